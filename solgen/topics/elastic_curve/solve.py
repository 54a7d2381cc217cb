"""Slope and deflection by integrating the curvature twice. The deflection counts toward a member's top side."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from solgen.exact import ONE, ZERO, Exact, X, at, derivative, primitive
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
        return self.bare + self.constants[0] * X + self.constants[1]


@dataclass(frozen=True, eq=False)
class Condition:
    """One piece takes a known value, or two pieces agree. `order` is 0 for the deflection and 1 for the slope."""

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
        curvature = thermal + (axis.express(segment.forces["M"]) / member.EI if member.EI else ZERO)
        yield Piece(replace(segment, axis=axis), thermal, primitive(primitive(curvature)))


def _condition(
    pieces: Sequence[Piece], order: int, indices: tuple[int, ...], place: Exact, target: Exact = ZERO
) -> Condition:
    row, constant = dict[int, Exact](), ZERO
    for index, sign in zip(indices, (ONE, -ONE), strict=False):
        row |= {2 * index: sign} if order else {2 * index: sign * place, 2 * index + 1: sign}
        constant += sign * at(derivative(pieces[index].bare) if order else pieces[index].bare, place)
    return Condition(order, indices, place, target, {index: c for index, c in row.items() if c}, constant)


def _conditions(
    pieces: Sequence[Piece], problem: Problem, state: State, move: Callable[[Translation], Exact]
) -> Iterator[Condition]:
    """Continuity, then the supports, and only then movements that have to be found."""
    for index, (before, after) in enumerate(pairwise(piece.segment for piece in pieces)):
        yield _condition(pieces, 0, (index, index + 1), before.range[1])
        node = before.member.end
        if before.member is after.member or not (before.member.hinged_at(node) or after.member.hinged_at(node)):
            yield _condition(pieces, 1, (index, index + 1), before.range[1])
    ends = [
        (index, segment.member, node, segment.axis.coordinate(segment.member.distance_of(node)))
        for index, segment in enumerate(piece.segment for piece in pieces)
        for node in segment.member.nodes
        if segment.member.distance_of(node) in (segment.start, segment.end)
    ]
    for index, member, node, place in ends:
        held = {r: _yielding(r, problem, state) for r in problem.structure.restraints_at(node)}
        forces = [(r.direction, amount) for r, amount in held.items() if r.direction is not None]
        if (across := _across(forces, -member.straight.bottom)) is not None:
            yield _condition(pieces, 0, (index,), place, across)
        for restraint, amount in held.items():
            if restraint.direction is None and not member.hinged_at(node):
                yield _condition(pieces, 1, (index,), place, amount)
    for index, member, node, place in sorted(ends, key=lambda end: not problem.structure.restraints_at(end[2])):
        if (
            _across(
                [(r.direction, ZERO) for r in problem.structure.restraints_at(node) if r.direction],
                member.straight.bottom,
            )
            is None
        ):
            sense = problem.assumptions.sample_sign(member.straight.bottom.x - 1000 * member.straight.bottom.y)
            yield _condition(
                pieces, 0, (index,), place, -sense * move(Translation(node, member.straight.bottom * sense))
            )


def _yielding(restraint: Restraint, problem: Problem, state: State) -> Exact:
    squeezed = state.reactions[restraint] / restraint.stiffness if restraint.stiffness else ZERO
    return support_movement(restraint, problem.loads) - squeezed


def _across(held: Sequence[tuple[Vector, Exact]], direction: Vector) -> Exact | None:
    """A node's movement in a direction, if its movements along its restraints give it."""
    for along, amount in held:
        if not along.cross(direction):
            return amount * along.dot(direction)
    if len(held) < 2:
        return None
    (a, first), (b, second) = held[:2]
    return (first * direction.cross(b) + second * a.cross(direction)) / a.cross(b)


def max_deflection(curves: Sequence[Curve], problem: Problem) -> MaxDeflection:
    known, candidates, open_peaks = problem.assumptions, list[Ordinate](), frozenset[str]()
    for curve in curves:
        for index, piece in enumerate(curve.pieces):
            segment, deflection = piece.segment, known.given(piece.deflection)
            level = crossings(derivative(deflection), *segment.range, known)
            open_peaks |= level.depends_on
            start, end = map(known.given, segment.range)
            following = curve.pieces[index + 1].deflection if index + 1 < len(curve.pieces) else None
            slope = at(derivative(deflection), end)
            passes = following is not None and known.sign(slope * at(derivative(known.given(following)), end)) == 1
            for place in (*[start] * (index == 0), *level.certain, *[end] * (not passes)):
                if value := at(deflection, place):
                    candidates.append(Ordinate(segment, place + known.given(segment.axis.origin), value))
    return MaxDeflection(tuple(candidates), largest_size(candidates, open_peaks, known))
