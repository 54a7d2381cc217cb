"""How far the members of a frame are drawn apart, so that their diagrams do not overlap. Lengths are in mm."""

from solgen.model.structure import Member
from solgen.page.drawing.figure import dot, unit
from solgen.page.drawing.plot import Plot
from solgen.page.drawing.scene import Scene

LEAST_GAP = 3.5
UNDER_AN_ORDINATE = 6.0
"""From its tip to the next member, with room for its value."""


def _inward(scene: Scene, member: Member, node: str) -> complex:
    return unit(scene.node(member.other(node)) - scene.node(node))


def _bending_at(scene: Scene, node: str) -> list[Member]:
    return [member for member in scene.structure.members_at[node] if not member.is_bar]


def _gives_way(scene: Scene, member: Member, node: str) -> bool:
    """At a joint the flattest members stay, and the steeper ones move up or down."""
    flattest = min((abs(_inward(scene, other, node).imag) for other in _bending_at(scene, node)), default=1.0)
    return not member.is_bar and abs(_inward(scene, member, node).imag) > flattest + 1e-6


def gap_needed(plot: Plot) -> float:
    """Zero if no end ordinate leans toward another member. Else enough for those that hang into a gap."""
    scene, state, gap = plot.scene, plot.diagram.state, 0.0
    for node in scene.structure.nodes:
        for member in (members := _bending_at(scene, node)):
            ordinate = plot.ordinate(member, scene.number(state.end_force(member, node, plot.diagram.component)))
            if any(dot(ordinate, _inward(scene, other, node)) > 0.3 * abs(ordinate) + 0.01 for other in members):
                gap = max(gap, LEAST_GAP if _gives_way(scene, member, node) else abs(ordinate) + UNDER_AN_ORDINATE)
    return gap


def joint_offsets(scene: Scene, gap: float) -> dict[str, complex]:
    """From joint to joint along the members, bars last."""
    offsets = {next(iter(scene.structure.nodes)): 0j}
    members = sorted(scene.structure.members.values(), key=lambda member: member.is_bar)
    while link := next((m for m in members if (m.start in offsets) != (m.end in offsets)), None):
        near, far = link.nodes if link.start in offsets else link.nodes[::-1]
        offsets[far] = offsets[near] + step_to_end(scene, link, near, gap) - step_to_end(scene, link, far, gap)
    return {node: offsets.get(node, 0j) for node in scene.structure.nodes}


def step_to_end(scene: Scene, member: Member, node: str, gap: float) -> complex:
    """From a joint to the end of one of its members. At a ridge they part sideways, unless a bar ties them."""
    inward = _inward(scene, member, node)
    if _gives_way(scene, member, node):
        return gap * unit(1j * inward.imag)
    mirrored = -inward.conjugate()
    is_ridge = any(abs(_inward(scene, other, node) - mirrored) < 1e-6 for other in _bending_at(scene, node))
    is_sloping = min(abs(inward.real), abs(inward.imag)) > 1e-6
    is_tied = any(other.is_bar for other in scene.structure.members.values())
    return min(gap, LEAST_GAP) * unit(inward.real) if is_ridge and is_sloping and not is_tied else 0j
