"""A release of the primary structure, with the pair of forces that acts across it."""

from collections.abc import Mapping

from solgen.maths.tree import Node
from solgen.mechanics.statics import actions as act
from solgen.model.quantities import EndForce
from solgen.model.structure import Component, Member
from solgen.page.drawing import symbols
from solgen.page.drawing.figure import HEAVY, LIGHT, MEDIUM, Arrow, unit
from solgen.page.drawing.scene import Scene
from solgen.page.proof.bodies import is_positive_on_face

GAP = 15.0


def draw_hinge_pair(scene: Scene, force: EndForce, name: Node | None) -> None:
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
        is_over_support = straight and bool(scene.structure.restraints_at(force.node))
        lift = 0.75 * way if is_over_support else 0j
        for side, turn, outward in ((inward, sense, -inward), (beyond, -sense, inward)):
            arrow = scene.arc(
                centre,
                radius + 1.2 if lift else radius,
                unit(side + lift),
                (2.0 if straight and not lift else 1.25) * turn,
                "virtual",
                0.33,
            )
            scene.check(is_positive_on_face, "M", arrow, outward, scene.way(member.straight.tangent))
        scene.take(here, way, radius + 1.5)
        scene.label(name, (centre + way * radius, way), role="virtual", urgency=3)


def draw_cut(scene: Scene, member: Member, node: str, names: Mapping[Component, Node]) -> None:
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
