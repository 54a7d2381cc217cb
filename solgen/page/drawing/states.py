"""The primary structure: with its redundants, under the loads, and under a unit load."""

from collections.abc import Mapping, Sequence

from solgen.exact import ONE
from solgen.maths.tree import Node
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import Action, PointAction
from solgen.model.problem import Redundant
from solgen.model.quantities import EndForce
from solgen.model.structure import Component, Member, Restraint
from solgen.page.drawing import symbols
from solgen.page.drawing.actions import Actions
from solgen.page.drawing.bar_forces import truss_figure
from solgen.page.drawing.diagrams import STEP_BOX, Diagram, frame_diagram, stack_under
from solgen.page.drawing.figure import HEAVY, LIGHT, MEDIUM, Arrow, Figure, Role, unit
from solgen.page.drawing.problem import load_actions, points_of
from solgen.page.drawing.scene import Scene, scale_for
from solgen.page.drawing.supports import draw_supports
from solgen.page.lettering import Lettering
from solgen.page.proof.bodies import balances, is_positive_on_face
from solgen.page.proof.proof import Proof
from solgen.page.shown import Captioned

GAP = 15.0


def primary_figure(lettering: Lettering, primary: Primary, names: Mapping[Redundant, Node]) -> Figure:
    scene = Scene(lettering, scale_for(lettering, 70.0, 40.0))
    _released(scene, primary, names, (), supported=True)
    return scene.figure()


def state_figures(
    lettering: Lettering,
    primary: Primary,
    names: Mapping[Redundant, Node],
    components: Sequence[Component],
    drawn: bool,
) -> list[Figure]:
    """A state with its reactions, and its diagrams. `names` are the redundants that act in it.

    If its free body is `drawn` already, only a beam is drawn again, to stand over its diagrams.
    """
    scene, loads, state = (
        Scene(lettering, scale_for(lettering, *STEP_BOX)),
        lettering.loading.loads,
        lettering.loading.state,
    )
    held = [(r, value) for r, value in state.reactions.items() if value and r not in primary.redundants]
    reactions = [
        PointAction(lettering.structure.nodes[r.node], r.direction, v, role="reaction").as_it_acts(lettering.known)
        for r, v in held
    ]
    _released(scene, primary, names, (*load_actions(lettering, loads), *reactions), supported=False)
    diagrams = [Diagram(lettering, component, final=False) for component in components if state.has(component)]
    if not lettering.structure.beam_line:
        body = [] if drawn and all(isinstance(force, Restraint) for force in primary.redundants) else [scene.figure()]
        return body + (
            [truss_figure(lettering)] if lettering.structure.kind == "truss" else list(map(frame_diagram, diagrams))
        )
    stack_under(scene, diagrams, 9.0 if lettering.name.virtual else 13.0)
    return [scene.figure()]


def _released(
    scene: Scene, primary: Primary, names: Mapping[Redundant, Node], actions: Sequence[Action], supported: bool
) -> None:
    inner = [force for force in primary.redundants if isinstance(force, EndForce)]
    for name in names.values():
        if isinstance(name, Captioned):
            scene.check(Proof.is_given, name, ONE)
    role: Role = "virtual" if scene.lettering.name.virtual or supported else "load"
    loaded = [scene.at(point) for point in points_of(actions)]
    cuts = {force.member: force.node for force in inner if force.component != "M"}
    for member in scene.structure.members.values():
        if member.name in cuts:
            _cut_member(
                scene,
                member,
                cuts[member.name],
                {
                    f.component: name
                    for f, name in names.items()
                    if isinstance(f, EndForce) and f.member == member.name and f.node == cuts[member.name]
                },
            )
        else:
            scene.members([member], through=loaded)
    if supported:
        draw_supports(scene, without=(*primary.redundants, *primary.dismissed))
    scene.hinges()
    for force in inner:
        if cuts.get(force.member) != force.node:
            _hinge_pair(scene, force, names.get(force))
    captions = {
        PointAction(scene.structure.nodes[r.node], r.direction): name
        for r, name in names.items()
        if isinstance(r, Restraint)
    }
    arrows = Actions(scene, captions.get, role)
    arrows.draw([*captions, *actions])
    if not supported:
        scene.check(balances, arrows.drawn, scene.frame)
    scene.name_nodes(optional=True)


def _hinge_pair(scene: Scene, force: EndForce, name: Node | None) -> None:
    member, here = scene.structure.members[force.member], scene.node(force.node)
    inward = unit(scene.node(member.other(force.node)) - here)
    others = [other for other in scene.structure.joined_at(force.node) if other is not member]
    through = len(others) == 1 and all(r.direction is not None for r in scene.structure.restraints_at(force.node))
    beyond = unit(scene.node(others[0].other(force.node)) - here) if through else -inward
    centre = here if through else here + 2.0 * inward
    symbols.hinge(scene, centre)
    if name is not None:
        sense = act.end_action(member, force.node, "M").sense
        radius = min(4.2 if through else 3.4, max(2.4, scene.number(member.length) * scene.scale / 3))
        way = scene.freest(centre, [inward * 1j, inward * -1j] if inward.real > 0 else [inward * -1j, inward * 1j])
        straight = abs(inward + beyond) < 0.5
        lift = 0.75 * way * (straight and bool(scene.structure.restraints_at(force.node)))  # clear of the support
        for side, turn, outward in ((inward, sense, -inward), (beyond, -sense, inward)):
            arrow = scene.arc(
                centre,
                radius + 1.2 * bool(lift),
                unit(side + lift),
                (2.0 if straight and not lift else 1.25) * turn,
                "virtual",
                0.33,
            )
            scene.check(is_positive_on_face, "M", arrow, outward, scene.way(member.straight.tangent))
        scene.take(here, way, radius + 1.5)
        scene.label(name, (centre + way * radius, way), role="virtual", urgency=3)


def _cut_member(scene: Scene, member: Member, node: str, names: Mapping[Component, Node]) -> None:
    """A bar is drawn cut at its middle, and a bending member next to the node."""
    here, far = scene.node(node), scene.node(member.other(node))
    way, length = unit(far - here), abs(far - here)
    gap = min(GAP, length * (0.4 if member.is_bar else 0.55)) if names else 1.6
    cramped = bool(names) and member.is_bar and gap < 8
    gap = 1.6 if cramped else gap
    lead = (length - gap) * (0.5 if cramped else 0.3) if member.is_bar else 2.5
    faces = [(here + way * lead, way), (here + way * (lead + gap), -way)]
    for end, (point, _) in zip((here, far), faces, strict=True):
        scene.stretch(end, point, MEDIUM if member.is_bar else HEAVY)
    sense = act.end_action(member, node, "M").sense
    for index, (point, outward) in enumerate(faces):
        scene.line(point + 0.9j * way, point - 0.9j * way, width=LIGHT)
        spots = {}
        arrows: dict[Component, Arrow] = {}
        if "N" in names and cramped:
            arrows["N"] = scene.arrow(
                point - 4.5 * outward + 2j * way, point + 0.4 * outward + 2j * way, "virtual", 0.33
            )
            spots["N"] = point + 2j * way, way * 1j
        elif "N" in names:
            arrows["N"] = scene.arrow(point + 0.6 * outward, point + outward * (gap / 2 - 0.4), "virtual", 0.33)
            spots["N"] = point + outward * gap / 2, way * -1j
        if "V" in names:
            down = outward * -1j
            arrows["V"] = scene.arrow(
                point + 1.3 * outward - 4.2 * down, point + 1.3 * outward + 4.2 * down, "virtual", 0.33
            )
            spots["V"] = point + 1.3 * outward + 4.2 * down, down
        if "M" in names:
            arrows["M"] = scene.arc(point, 3.6, outward, 1.7 * sense * (1 if index else -1), "virtual", 0.33)
            spots["M"] = point + 3.6 * outward * (0.7 + 0.7j), outward * 1j
        for component, arrow in arrows.items():
            scene.check(is_positive_on_face, component, arrow, outward, scene.way(member.straight.tangent))
        for component, name in names.items() if index else ():
            scene.label(name, spots[component], role="virtual", urgency=3)
