"""The structure as the problem gives it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from solgen.maths.compose import equal, plain
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import Action, LineAction, PointAction
from solgen.model import units as u
from solgen.model.geometry import Vector
from solgen.model.loads import Couple, Force, LineLoad, Load, Misfit, OnMember, Settlement, Temperature
from solgen.page.drawing.actions import Actions
from solgen.page.drawing.canvas import unit
from solgen.page.drawing.dimensions import draw_dimensions
from solgen.page.drawing.figure import LIGHT, Figure
from solgen.page.drawing.scene import Scene, scale_for
from solgen.page.drawing.slants import show_slant
from solgen.page.drawing.supports import draw_supports
from solgen.page.lettering import Lettering

MOST_STRAINS = 3


def load_actions(lettering: Lettering, loads: Iterable[Load]) -> tuple[Action, ...]:
    found: list[Action] = []
    for load in loads:
        if isinstance(load, LineLoad):
            found.append(act.line_action(load, lettering.structure.members[load.member]))
        elif isinstance(load, Force | Couple):
            found.append(_beside_hinge(lettering, load, act.point_action(load, lettering.structure, lettering.known)))
    return act.tidied(found, lettering.known)


def _beside_hinge(lettering: Lettering, load: Force | Couple, action: PointAction) -> PointAction:
    """A couple on a hinged end is drawn a little way into its member, which shows the side that takes it."""
    if isinstance(load, Couple) and isinstance(load.place, OnMember):
        member = lettering.structure.members[load.place.member]
        for node in member.nodes:
            if member.distance_of(node) == load.place.distance and len(lettering.structure.members_at[node]) > 1:
                inward = member.straight.tangent * (1 if node == member.start else -1)
                if any(other.hinged_at(node) for other in lettering.structure.members_at[node]):
                    return replace(action, inward=inward)
    return action


def points_of(actions: Sequence[Action]) -> list[Vector]:
    return [p for a in actions for p in ((a.origin, a.end) if isinstance(a, LineAction) else (a.point,))]


def draw_loaded(scene: Scene, labelled: bool = False) -> tuple[Action, ...]:
    """Members, supports and loads."""
    actions = load_actions(scene.lettering, scene.lettering.problem.loads)
    scene.members(through=[scene.at(point) for point in points_of(actions)])
    draw_supports(scene, labelled=labelled)
    scene.hinges()
    Actions(scene).draw(actions)
    return actions


def problem_figure(lettering: Lettering, with_stiffness: bool) -> Figure:
    scene = Scene(lettering, scale_for(lettering, 90.0, 55.0))
    actions = draw_loaded(scene, labelled=True)
    if not lettering.structure.beam_line:
        scene.bottom_sides()
    _imposed(scene)
    for member in lettering.structure.members.values():
        if any(atom.kind in ("sin", "cos") for atom in member.straight.tangent.x.atoms) and member.length.size == 1:
            low, high = sorted(map(scene.node, member.nodes), key=lambda point: point.imag)
            show_slant(scene, low + (high - low) / 6, member.straight.tangent, unit(high - low), "note")
    bending = [member for member in lettering.structure.members.values() if not member.is_bar]
    if with_stiffness and len({member.EI for member in bending}) > 1:
        for member in bending:
            if member.EI is None or member.EI.symbols:
                text = equal(plain("EI"), plain("∞")) if member.EI is None else scene.amount(member.EI, None)
                scene.note(text, member, scene.way(member.straight.bottom))
    scene.name_nodes()
    nodes, loaded = list(lettering.structure.nodes.values()), points_of(actions)
    on_posts = [point for point in loaded if any(not m.straight.tangent.x and m.origin.x == point.x for m in bending)]
    draw_dimensions(scene, nodes + loaded, nodes + on_posts)
    return scene.figure()


def _imposed(scene: Scene) -> None:
    """The text states these in full, so the figure leaves out strains that would crowd it."""
    write = scene.lettering.value
    few = sum(isinstance(load, Temperature | Misfit) for load in scene.lettering.problem.loads) <= MOST_STRAINS
    for load in scene.lettering.problem.loads:
        if isinstance(load, Settlement):
            here = scene.node(load.node)
            sign = -1 if scene.lettering.known.sign(load.size) == -1 else 1
            if load.direction is None:
                way = scene.freest(here)
                scene.arc(here, 8.0, way, 1.3 * load.sense * sign, "load", LIGHT)
                tip = here + 8.0 * way
            else:
                way = scene.way(load.direction) * sign
                tail = (
                    here + way * min(scene.reach(here, way) + 0.5, 12.0)
                    if scene.reach(here, way) < 99
                    else here - way * 15
                )
                scene.arrow(tail, tip := tail + 7 * way, "load", LIGHT, dashed=True)
                tip, way = tip - 3 * way, way * 1j
            text = write.small(load.size * sign, u.NUMBER if load.direction is None else u.LENGTH)
            scene.label(scene.short(text), (tip, way), role="load")
        elif isinstance(load, Temperature | Misfit) and few:
            member = scene.structure.members[load.member]
            below = scene.way(member.straight.bottom)
            if isinstance(load, Misfit):
                scene.note(
                    equal(plain("Δℓ"), scene.short(write.small(load.excess, u.LENGTH))), member, -below, "load", 1
                )
            else:
                change = [] if load.depth else [scene.amount(load.top, u.TEMPERATURE)]
                scene.note(equal(plain("ΔT"), *change), member, -below, "load", 1)
