"""Slope and deflection by integrating the curvature twice. The deflection counts toward a member's top side."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest
from typing import NamedTuple

from solgen.exact import ONE, ZERO, Assumptions, Exact, X, at, derivative, primitive
from solgen.exact.linear import Echelon
from solgen.mechanics.landmarks import Largest, Ordinate, largest_size
from solgen.mechanics.rigidity import free_curvature, support_movement
from solgen.mechanics.roots import crossings
from solgen.mechanics.state import Segment, State
from solgen.model.axis import Axis
from solgen.model.geometry import Vector
from solgen.model.problem import Problem
from solgen.model.quantities import Translation
from solgen.model.structure import Member, Restraint

DEFLECTION, SLOPE = 0, 1
"""The orders of a condition."""
DOWN_OR_RIGHT = Vector(ONE, Exact.of(-1000))
"""The side to which a unit load across a member points: down, and on a vertical member to the right."""


@dataclass(frozen=True, eq=False)
class Piece:
    """All functions are in the coordinate of the segment's axis. Piece i has the constants 2i and 2i + 1."""

    segment: Segment
    thermal: Exact
    """The curvature that a temperature gradient gives."""
    bare: Exact
    """The second integral of the curvature, without constants."""
    constants: tuple[Exact, Exact] = (ZERO, ZERO)

    @property
    def deflection(self) -> Exact:
        slope_at_origin, deflection_at_origin = self.constants
        return self.bare + slope_at_origin * X + deflection_at_origin

    def derived(self, order: int) -> Exact:
        """Its DEFLECTION or its SLOPE."""
        return derivative(self.deflection) if order == SLOPE else self.deflection


@dataclass(frozen=True, eq=False)
class Condition:
    """One piece takes a known value, or two pieces agree. `order` is DEFLECTION or SLOPE."""

    order: int
    pieces: tuple[int, ...]
    place: Exact
    target: Exact
    row: dict[int, Exact]
    constant: Exact
    """Σ row · C + constant = target."""


@dataclass(frozen=True, eq=False)
class Curve:
    pieces: tuple[Piece, ...]
    conditions: tuple[Condition, ...]


@dataclass(frozen=True, eq=False)
class MaxDeflection:
    candidates: tuple[Ordinate, ...]
    """Where the slope is zero, and the ends and kinks that move. Distances are along the member."""
    largest: Largest


class _MemberEnd(NamedTuple):
    piece: int
    member: Member
    node: str
    place: Exact
    """In the coordinate of the curve."""

    @property
    def bottom(self) -> Vector:
        return self.member.bottom_at(self.member.distance_of(self.node))


class _Held(NamedTuple):
    """A direction in which a node's movement is known."""

    direction: Vector
    movement: Exact


def elastic_curve(
    members: Sequence[Member], problem: Problem, state: State, move: Callable[[Translation], Exact]
) -> Curve:
    """For one member, or for a beam's members from the left. `move` finds an end's movement where supports do not."""
    pieces = [piece for member in members for piece in _pieces(member, members[0], problem, state)]
    system, used = Echelon(range(2 * len(pieces))), list[Condition]()
    for condition in _conditions(pieces, problem, state, move):
        if system.add(condition.row, condition.constant - condition.target) is None:
            used.append(condition)
        if not system.free:
            break
    c = system.solution()
    solved = tuple(replace(piece, constants=(c[2 * i], c[2 * i + 1])) for i, piece in enumerate(pieces))
    return Curve(solved, tuple(sorted(used, key=lambda condition: problem.assumptions.number(condition.place))))


def _pieces(member: Member, first: Member, problem: Problem, state: State) -> Iterator[Piece]:
    axis = Axis((first.origin - member.origin).dot(member.straight.tangent), 1, first.start)
    thermal = free_curvature(member, problem.loads)
    for segment in state.members[member.name]:
        # v″ = M/EI + κ
        curvature = thermal
        if member.EI is not None:
            curvature += axis.express(segment.forces["M"]) / member.EI
        yield Piece(replace(segment, axis=axis), thermal, primitive(primitive(curvature)))


def _condition(
    pieces: Sequence[Piece], order: int, indices: tuple[int, ...], place: Exact, target: Exact = ZERO
) -> Condition:
    """The first piece, less the second if there is one, takes the target value."""
    row, constant = dict[int, Exact](), ZERO
    for index, sign in zip(indices, (ONE, -ONE), strict=False):
        bare, first_constant, second_constant = pieces[index].bare, 2 * index, 2 * index + 1
        if order == SLOPE:
            # v′ = bare′ + C₁
            row[first_constant] = sign
            constant += sign * at(derivative(bare), place)
        else:
            # v = bare + C₁·x + C₂
            row |= {first_constant: sign * place, second_constant: sign}
            constant += sign * at(bare, place)
    return Condition(order, indices, place, target, {index: c for index, c in row.items() if c}, constant)


def _conditions(
    pieces: Sequence[Piece], problem: Problem, state: State, move: Callable[[Translation], Exact]
) -> Iterator[Condition]:
    """Continuity, then the supports, and only then movements that have to be found."""
    yield from _continuity(pieces)
    not_held = []
    for end in _member_ends(pieces):
        movements = {r: _movement_along(r, problem, state) for r in problem.structure.restraints_at(end.node)}
        held = [_Held(r.direction, movement) for r, movement in movements.items() if r.direction is not None]
        deflection = _movement_toward(-end.bottom, held)
        if deflection is None:
            not_held.append(end)
        else:
            yield _condition(pieces, DEFLECTION, (end.piece,), end.place, deflection)
        for restraint, rotation in movements.items():
            if restraint.direction is None and not end.member.hinged_at(end.node):
                yield _condition(pieces, SLOPE, (end.piece,), end.place, rotation)
    supported_first = sorted(not_held, key=lambda end: not problem.structure.restraints_at(end.node))
    for end in supported_first:
        sense = problem.assumptions.sample_sign(end.bottom.dot(DOWN_OR_RIGHT))
        toward_bottom = sense * move(Translation(end.node, end.bottom * sense))
        yield _condition(pieces, DEFLECTION, (end.piece,), end.place, -toward_bottom)


def _continuity(pieces: Sequence[Piece]) -> Iterator[Condition]:
    """Neighbouring pieces share their deflection, and but for a hinge their slope."""
    for index, (before, after) in enumerate(pairwise(piece.segment for piece in pieces)):
        place, node = before.axis.coordinate(before.end), before.member.end
        yield _condition(pieces, DEFLECTION, (index, index + 1), place)
        if before.member is after.member or not (before.member.hinged_at(node) or after.member.hinged_at(node)):
            yield _condition(pieces, SLOPE, (index, index + 1), place)


def _member_ends(pieces: Sequence[Piece]) -> Iterator[_MemberEnd]:
    for index, piece in enumerate(pieces):
        segment, member = piece.segment, piece.segment.member
        for node in member.nodes:
            distance = member.distance_of(node)
            if distance in (segment.start, segment.end):
                yield _MemberEnd(index, member, node, segment.axis.coordinate(distance))


def _movement_along(restraint: Restraint, problem: Problem, state: State) -> Exact:
    """The settlement, less R/k for a spring."""
    settlement = support_movement(restraint, problem.loads)
    if restraint.stiffness is None:
        return settlement
    return settlement - state.reactions[restraint] / restraint.stiffness


def _movement_toward(direction: Vector, held: Sequence[_Held]) -> Exact | None:
    """A node's movement in a direction, if its movements along its restraints give it."""
    for one in held:
        if not one.direction.cross(direction):
            return one.movement * one.direction.dot(direction)
    if len(held) < 2:
        return None
    # With d = α·a + β·b by Cramer's rule, u·d = α·(u·a) + β·(u·b).
    (a, along_a), (b, along_b) = held[:2]
    return (along_a * direction.cross(b) + along_b * a.cross(direction)) / a.cross(b)


def max_deflection(curves: Sequence[Curve], problem: Problem) -> MaxDeflection:
    known, candidates, open_peaks = problem.assumptions, list[Ordinate](), frozenset[str]()
    for curve in curves:
        for piece, following in zip_longest(curve.pieces, curve.pieces[1:]):
            segment, deflection = piece.segment, known.given(piece.deflection)
            start, end = map(known.given, segment.range)
            level = crossings(derivative(deflection), start, end, known)
            open_peaks |= level.depends_on
            places = list(level.certain)
            if piece is curve.pieces[0]:
                places.insert(0, start)
            if following is None or not _slope_keeps_sign(piece, following, end, known):
                places.append(end)
            for place in places:
                if value := at(deflection, place):
                    candidates.append(Ordinate(segment, place + known.given(segment.axis.origin), value))
    return MaxDeflection(tuple(candidates), largest_size(candidates, open_peaks, known))


def _slope_keeps_sign(before: Piece, after: Piece, place: Exact, known: Assumptions) -> bool:
    slope_before, slope_after = (at(derivative(known.given(piece.deflection)), place) for piece in (before, after))
    return known.sign(slope_before * slope_after) == 1
