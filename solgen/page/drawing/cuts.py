"""A piece that ends at a cut, with the forces on its face, its coordinate and the arms of its forces."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from solgen.exact import X, is_constant
from solgen.maths.tree import Node, Symbol
from solgen.mechanics.state import Segment
from solgen.mechanics.statics.actions import AtCut, LineAction, PointAction, Unknown
from solgen.mechanics.statics.cuts import Cut
from solgen.mechanics.statics.equations import Resultant, resultants
from solgen.model.geometry import Vector
from solgen.model.quantities import InternalForce
from solgen.page.drawing.dimensions import CLEAR, ROOM, dimension, draw_dimensions, stacked_dimension
from solgen.page.drawing.figure import HAIR, Figure, dot, unit
from solgen.page.drawing.free_body import body_scale, body_scene
from solgen.page.drawing.line_loads import KnownLoads
from solgen.page.drawing.piece_scale import least_scale
from solgen.page.drawing.scene import Scene, scale_for
from solgen.page.lettering import Lettering
from solgen.page.proof.plots import measures_truly, runs_as_its_axis

PIECE_BOX, KEY_BOX = (24.0, 20.0), (36.0, 26.0)
BESIDE_THE_MEMBER, OVER_THE_LOAD, UNDER_THE_BEAM = 3.2, 5.6, 7.6
NEXT_LEVEL, NEXT_COLUMN, UNDER_A_CHAIN = 5.6, 8.5, 2.8
BEYOND_A_REACTION = 10.5
SHORTEST_ARM, RIGHT_OF_A_BEAM, CLEAR_OF_A_GUIDE = 3.0, 4.0, 3.0


def cut_figure(
    lettering: Lettering,
    cut: Cut,
    position: Symbol,
    names: Mapping[Unknown, Node],
    loads: KnownLoads,
    with_idle_axial: bool,
    scale: float | None = None,
) -> Figure:
    """`names` are those of the forces that stand as letters. An N that nothing calls for is drawn only on demand."""
    segment, member = cut.segment, cut.segment.member
    # The piece takes in four fifths of its segment.
    distance = segment.start + segment.length * (5 + 3 * cut.sense) / 10
    lettering = lettering.unitless().along(position, segment.axis.coordinate(distance))
    idle = [] if cut.terms("N") or with_idle_axial else [AtCut("N")]
    actions = (a for a in cut.body.actions if not (isinstance(a, PointAction) and a.unknown in idle))

    def caption(action: PointAction) -> Node | None:
        if not isinstance(action.unknown, AtCut):
            return names[action.unknown] if action.unknown else None
        force = InternalForce(member.name, action.unknown.component, distance)
        return lettering.valued(lettering.name.unknown(action.unknown), lettering.exact(force), force)

    origin = member.point(segment.axis.origin)
    loads = replace(loads, at_cut={value: lettering.valued(name, value) for value, name in loads.at_cut.items()})
    body = replace(cut.body, actions=tuple(actions))
    scale = scale or max(body_scale(lettering, body, PIECE_BOX, (origin,)), least_scale(lettering, cut))
    scene = body_scene(lettering, body, caption, PIECE_BOX, (origin,), known=loads, scale=scale)
    if segment.axis.node and segment.axis.node not in cut.body.nodes:
        scene.circle(scene.at(origin), 0.45, "solid")
        scene.name_nodes([segment.axis.node])
    moving, fixed = _forces(lettering, cut)
    load_side = _arms_of_moving(scene, segment, moving, fixed)
    if lettering.structure.kind == "beam":
        _measure_beam(scene, cut, fixed)
    else:
        _measure_frame(scene, segment, fixed, load_side)
    return scene.figure()


def _forces(lettering: Lettering, cut: Cut) -> tuple[list[Resultant], list[Resultant]]:
    """Those that have a moment about the cut: first those whose arms are measured along the member, then the rest."""
    member = cut.segment.member
    face, tangent = member.point(cut.segment.axis.distance), member.straight.tangent
    moving, fixed = [], []
    for action in cut.body.actions:
        if isinstance(action, LineAction) or action.direction is not None:
            for force in resultants(action, lettering.known):
                if not (force.point - face).cross(force.direction):
                    continue
                stands_still = is_constant(force.point.x) and is_constant(force.point.y)
                is_on_the_slope = tangent.x and tangent.y and not (force.point - face).cross(tangent)
                is_past_the_origin = force.point != member.point(cut.segment.axis.origin)
                if force.direction.dot(tangent) or (stands_still and not (is_on_the_slope and is_past_the_origin)):
                    fixed.append(force)
                else:
                    moving.append(force)
    return moving, fixed


def _arms_of_moving(scene: Scene, segment: Segment, forces: Sequence[Resultant], fixed: Sequence[Resultant]) -> complex:
    """From each resultant to the cut, over the load if there is room. Returns the side of the load, or 0."""
    if not forces:
        return 0j
    face, tangent = segment.member.point(segment.axis.distance), segment.member.straight.tangent
    places = {(face - force.point).dot(tangent): force.point for force in forces}
    arms = []
    for arm in sorted(places, key=lambda arm: abs(scene.number(arm))):
        if abs(scene.number(arm)) * scene.scale > SHORTEST_ARM:
            size = arm if scene.number(arm) > 0 else -arm
            arms.append((scene.at(places[arm]), scene.short(scene.lettering.value.format.compact(size))))
    load_side, end = -scene.way(forces[0].direction), scene.at(face)
    is_uneven = any(factor.role == "ratio" for force in forces for factor in force.factors)
    is_cramped = len(forces) > 1 or any(scene.width_of(text) > 0.6 * abs(end - start) for start, text in arms)
    points = (scene.at(force.point) for force in (*forces, *fixed) if force.factors[0].role == "force")
    has_a_force_over_them = any(_lies_between(point, start, end) for point in points for start, _ in arms)
    step = NEXT_LEVEL if abs(load_side.imag) > 0.5 else NEXT_COLUMN
    if scene.structure.kind == "beam" and (is_uneven or is_cramped):
        side, level = -1j, _clear_of_reactions(scene, [start for start, _ in arms], end)
    elif is_uneven or (scene.structure.kind != "beam" and has_a_force_over_them):  # beyond the arrow of x
        side, level = -load_side, BESIDE_THE_MEMBER + step
    else:
        side, level = load_side, OVER_THE_LOAD
    measure = stacked_dimension if len(arms) > 1 else dimension
    for start, text in arms:
        measure(scene, start + level * side, end + level * side, text, 1j if side == -1j else side)
        scene.guide(start, start + level * side)
        level += step
    return load_side


def _lies_between(point: complex, start: complex, end: complex) -> bool:
    return abs(point - start) + abs(end - point) < abs(end - start) + 1e-6


def _clear_of_reactions(scene: Scene, starts: Sequence[complex], end: complex) -> float:
    """How far under a beam the arms can be measured."""
    places = [point.real for point in (*starts, end)]
    hangs = end.imag - scene.lowest_between(min(places) + 1.0, max(places) - 1.0)
    return max(UNDER_THE_BEAM, hangs + ROOM) if hangs > OVER_THE_LOAD else UNDER_THE_BEAM


def _coordinate(
    scene: Scene, segment: Segment, offset: complex, side: complex, forces: Sequence[Resultant] = ()
) -> None:
    """An arrow from the origin to the cut, with its name toward `side` and off the guides of the `forces`."""
    start = scene.at(segment.member.point(segment.axis.origin)) + offset
    end = scene.at(segment.member.point(segment.axis.distance)) + offset
    text, across = scene.lettering.value.format(X), unit(end - start) * 1j
    scene.check(measures_truly, scene.line(start, end, role="note", width=HAIR), text, scene.scale)
    scene.head(end, unit(end - start), "note", 1.7)
    scene.line(start - 1.1 * across, start + 1.1 * across, role="note", width=HAIR)
    places = [start + (end - start) * share for share in (0.5, 0.7, 0.3)]
    places.sort(key=lambda place: any(abs(place - offset - scene.at(f.point)) < CLEAR_OF_A_GUIDE for f in forces))
    scene.label(text, *((place, side) for place in places), urgency=2)


def _measure_beam(scene: Scene, cut: Cut, fixed: Sequence[Resultant]) -> None:
    """A chain through the forces, with x in line with it or under it."""
    member, axis = cut.segment.member, cut.segment.axis
    origin, face = member.point(axis.origin), member.point(axis.distance)
    points = [*(force.point for force in fixed), origin if cut.sense == axis.sense else face]
    low, high = sorted(scene.number(end.x) for end in (origin, face))
    is_in_the_way = any(low + 1e-9 < scene.number(point.x) < high - 1e-9 for point in points)
    scene.settle()
    middle = (scene.at(origin) + scene.at(face)).real / 2
    lowest = scene.lowest_between(middle - 3, middle + 3)
    is_under_an_arm = scene.at(face).imag - lowest > UNDER_THE_BEAM and not is_in_the_way
    level = min(scene.bounds()[0].imag - CLEAR, lowest - (CLEAR if is_under_an_arm else ROOM - 0.8))
    has_chain = len({point.x for point in points}) > 1
    if has_chain:
        level = draw_dimensions(scene, points, []) - (UNDER_A_CHAIN if is_in_the_way else 0.0)
    # Close under a chain or an arm, the name stands below its arrow.
    is_close = is_under_an_arm or (has_chain and is_in_the_way)
    _coordinate(scene, cut.segment, complex(0, level - scene.at(face).imag), -1j if is_close else 1j)
    scene.guide(scene.at(face) - 5j, complex(scene.at(face).real, level))
    # The figure is as wide as the whole beam, so that the working of all cuts lines up.
    right = max(scene.node(node).real for node in scene.structure.nodes) + RIGHT_OF_A_BEAM
    scene.line(complex(right, level), complex(right, level + 0.1), width=0.0, soft=True)


def _measure_frame(scene: Scene, segment: Segment, fixed: Sequence[Resultant], load_side: complex) -> None:
    """x beside its member, and the other arms in chains below the piece and at its side."""
    member = segment.member
    origin, face = member.point(segment.axis.origin), member.point(segment.axis.distance)
    side = -load_side or scene.way(member.straight.bottom)
    if not load_side and dot(side, 0.1 - 1j) < 0:
        side = -side
    if not load_side and _is_crossed(scene, origin, face, side) and not _is_crossed(scene, origin, face, -side):
        side = -side
    offset = side * BESIDE_THE_MEMBER
    if _has_a_force_alongside(scene, origin, face, side):
        offset = side * BEYOND_A_REACTION
        for end in (scene.at(origin), scene.at(face)):
            scene.guide(end, end + offset)
    _coordinate(scene, segment, offset, side, fixed)
    tangent = member.straight.tangent
    ends = [origin, face] if tangent.x and tangent.y else [origin]

    def chain(points: list[Vector]) -> list[Vector]:
        return [*points, *ends] if points else []

    # A force that is square to the member, at the origin, has the arm x itself.
    others = [force for force in fixed if force.point != origin or force.direction.dot(tangent)]
    across = chain([force.point for force in others if force.direction.y])
    upward = chain([force.point for force in others if force.direction.x])
    if across or upward:
        draw_dimensions(scene, across, upward)


def _has_a_force_alongside(scene: Scene, origin: Vector, face: Vector, side: complex) -> bool:
    """Whether an arrow at the origin runs beside the member, just where the line of x would."""
    start = scene.at(origin) + side * BESIDE_THE_MEMBER
    along = unit(scene.at(face) - scene.at(origin))
    return all(scene.ink_near(start + along * step, 1.2, with_soft=False).size for step in (1.5, 3.5, 5.5))


def _is_crossed(scene: Scene, origin: Vector, face: Vector, side: complex) -> bool:
    """Whether an arrow at the origin slants across the line of x, if that is drawn on this side."""
    start = scene.at(origin)
    along = unit(scene.at(face) - start)
    return any(dot(ray, side) > 0.1 and dot(ray, along) > 0.1 for ray in scene.rays(start))


def coordinates_figure(lettering: Lettering, positions: Mapping[Segment, Symbol]) -> Figure:
    """The outline, with a short arrow from the origin of each coordinate."""
    scene = Scene(lettering, scale_for(lettering, *KEY_BOX))
    scene.members(width=0.5)
    scene.hinges()
    mark_coordinates(scene, positions)
    scene.name_nodes()
    return scene.figure()


def mark_coordinates(scene: Scene, positions: Mapping[Segment, Symbol], below: float = 2.2) -> None:
    """An arrow for each name, on the member's bottom side."""
    marked: dict[Symbol, Segment] = {}
    for segment, position in positions.items():
        marked.setdefault(position, segment)
    for position, segment in marked.items():
        member = segment.member
        way, side = scene.way(member.straight.tangent) * segment.axis.sense, scene.way(member.straight.bottom)
        start = scene.at(member.point(segment.axis.origin)) + side * below
        length = min(7.0, 0.45 * scene.number(member.length) * scene.scale)
        arrow = scene.arrow(start, start + way * length, "note", HAIR)
        scene.check(runs_as_its_axis, scene.baseline(member), segment.axis, arrow)
        scene.line(start - 0.9 * side, start + 0.9 * side, role="note", width=HAIR)
        spots = [(start + way * length * 0.7, side), (start + way * length, way)]
        if scene.structure.kind == "beam":  # at the tip, the name takes no height of its own
            spots.reverse()
        scene.label(replace(position, sample=None), *spots)
