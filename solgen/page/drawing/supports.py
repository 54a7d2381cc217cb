"""Supports, each turned away from the members that it holds."""

from collections.abc import Collection, Mapping, Sequence

from solgen.maths.tree import Symbol
from solgen.model import units as u
from solgen.model.structure import Restraint
from solgen.page.drawing import symbols
from solgen.page.drawing.figure import dot
from solgen.page.drawing.scene import Scene
from solgen.page.drawing.slants import show_slant
from solgen.page.drawing.symbols import Stamp
from solgen.page.proof.proof import Proof
from solgen.page.shown import Captioned

DEPTH = 6.5


def draw_supports(
    scene: Scene, without: Collection[object] = (), labelled: bool = False, moved: Mapping[str, complex] | None = None
) -> None:
    """`labelled` adds the stiffness of springs and the slope of tracks. Rigid supports follow `moved` nodes."""
    pinned_roller = scene.lettering.problem.pinned_roller
    for node in scene.structure.nodes:
        held = [r for r in scene.structure.restraints_at(node) if r not in without]
        held = [r for r in held if not (labelled and node == pinned_roller and r.axis == "x")]
        if rigid := [restraint for restraint in held if restraint.stiffness is None]:
            _rigid(scene, node, rigid, labelled, moved[node] if moved else 0)
        for spring in (restraint for restraint in held if restraint.stiffness is not None):
            _spring(scene, spring, labelled)


def _clear(scene: Scene, here: complex, options: Sequence[complex]) -> complex:
    """The first direction in which a symbol lies on no member, or else the freest."""
    taken = scene.rays(here)
    return next((way for way in options if all(dot(way, ray) < 0.75 for ray in taken)), scene.freest(here, options))


def _rigid(scene: Scene, node: str, held: Sequence[Restraint], labelled: bool, shift: complex) -> None:
    here, clamped = scene.node(node), any(restraint.direction is None for restraint in held)
    forces = [restraint.direction for restraint in held if restraint.direction is not None]
    rays = scene.rays(here, solid_only=True)
    options = [-1j, 1j, -1, 1] if len(forces) != 1 else [-scene.way(forces[0]), scene.way(forces[0])]
    if len(forces) == 2 and not clamped and _is_over_a_support(scene, node):  # on a wall, not a ceiling
        wall = min((-1, 1), key=lambda way: sum(dot(way, ray) for ray in rays))
        is_a_post = any(not (m.is_bar or m.straight.tangent.x) for m in scene.structure.members_at[node])
        options = [-1j, wall, 1j] if is_a_post else [wall, -1j, 1j]
    if clamped or abs(options[0].imag) < 0.1:  # a wall stands on the side away from the members
        options.sort(key=lambda way: round(sum(dot(way, ray) for ray in rays), 2))
    way = _clear(scene, here, options)
    # Under a member that runs through, a circle on its axis would be taken for a hinge in it.
    under = 1.25 if not clamped and len(scene.structure.joined_at(node)) > 1 else 0.0
    stamp = Stamp(scene, here + shift + under * way, way)
    stem = 0.0 if all(dot(way, ray) < -0.3 for ray in rays) else 2.5
    if clamped:
        (stamp.wall if len(forces) == 2 else stamp.slider)(stem)
    else:
        (stamp.pin if len(forces) == 2 else stamp.roller)()
        scene.circle(stamp.origin, 0.7 if under else symbols.HINGE_RADIUS)
    scene.take(here, way, stem + 2.5 if clamped and len(forces) == 2 else DEPTH + under)
    if labelled and len(forces) == 1:
        show_slant(
            scene, stamp.at(3.6 - (stem + 1.7 if clamped else 4.8) * 1j), forces[0].left, 1j * way, "note", extend=True
        )


def _is_over_a_support(scene: Scene, node: str) -> bool:
    nodes = scene.structure.nodes
    return any(other.node != node and nodes[other.node].x == nodes[node].x for other in scene.structure.restraints)


def _spring(scene: Scene, spring: Restraint, labelled: bool) -> None:
    here = scene.node(spring.node)
    if spring.direction is None:
        way = scene.freest(here, [-1, 1, -1j, 1j, *((1j**k) * (1 + 1j) / 2**0.5 for k in range(4))])
        middle = Stamp(scene, here, way).spiral()
    else:
        way = _clear(scene, here, [-scene.way(spring.direction), scene.way(spring.direction)])
        middle = Stamp(scene, here, way).spring()
    scene.take(here, way, 9.5)
    stiffnesses = {r.stiffness for r in scene.structure.restraints if r.stiffness is not None}
    if labelled and spring.stiffness and not (len(stiffnesses) == 1 and _springs(scene)[0] is not spring):
        dimension = u.MOMENT if spring.direction is None else u.LINE_LOAD
        write = scene.lettering.value
        amount = scene.short(
            write.per_radian(spring.stiffness) if spring.direction is None else write(spring.stiffness, dimension)
        )
        text = Captioned(amount, Symbol("k")) if scene.lettering.is_called_k(spring.stiffness) else amount
        scene.check(Proof.is_given, text, spring.stiffness, dimension)
        scene.label(text, (middle + 1.5j * way, 1j * way), (middle - 1.5j * way, -1j * way), (here + 9.5 * way, way))


def _springs(scene: Scene) -> list[Restraint]:
    return [restraint for restraint in scene.structure.restraints if restraint.stiffness is not None]
