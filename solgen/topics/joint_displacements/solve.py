"""The joints of a truss one after another: the ends of each bar part by its change in length."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from solgen.checks.reference import Reference
from solgen.checks.values import reference_value
from solgen.exact import ZERO, Exact, total
from solgen.mechanics.rigidity import free_elongation, support_movement
from solgen.model import units as u
from solgen.model.geometry import DOWN, RIGHT
from solgen.model.loads import Force, LineLoad, Settlement
from solgen.model.problem import Problem
from solgen.model.quantities import Movement, Rotation, Translation
from solgen.model.quantity import Quantity
from solgen.model.structure import Member, Restraint, Structure
from solgen.study.loading import Loading
from solgen.study.study import Study
from solgen.study.values import exact_value


@dataclass(frozen=True)
class Lengthening(Quantity):
    """Of a bar, from its force, its temperature and its misfit."""

    member: str
    dimension = u.LENGTH


@exact_value.register
def _exact_lengthening(quantity: Lengthening, study: Study, loading: Loading) -> Exact:
    bar = study.structure.members[quantity.member]
    elastic = loading.state.bar_force(bar.name) * bar.length / bar.EA if bar.EA else ZERO
    return elastic + free_elongation(bar, study.problem.loads)


@reference_value.register
def _numeric_lengthening(quantity: Lengthening, reference: Reference) -> float:
    bar = reference.structure.members[quantity.member]
    return reference.movement(bar.end, bar.straight.tangent) - reference.movement(bar.start, bar.straight.tangent)


class Found(NamedTuple):
    value: Exact


class Stride(NamedTuple):
    """One bar gives one displacement, or two bars give both of a joint."""

    bars: tuple[Member, ...]
    movements: tuple[Translation, ...]


@dataclass(frozen=True, eq=False)
class Walk:
    held: tuple[Translation, ...]
    """Those that the supports prescribe."""
    borrowed: tuple[Translation, ...]
    """Those that another method gives, where no bar leads on."""
    strides: tuple[Stride, ...]
    values: Mapping[Translation, Exact]
    spare: Member | None
    """A bar that was not used, and so checks the others."""

    @property
    def bars(self) -> list[Member]:
        return [*(bar for stride in self.strides for bar in stride.bars), *([self.spare] if self.spare else [])]


def movements_of(problem: Problem) -> list[Movement]:
    """A joint has a rotation if its bending members all turn alike. A beam's joints need not move along it."""
    structure, found = problem.structure, list[Movement]()
    for node, meeting in structure.members_at.items():
        found += [Translation(node, RIGHT), Translation(node, DOWN)]
        bending = [member for member in meeting if not member.is_bar]
        if structure.joined_at(node):
            found.append(Rotation(node))
        elif len(bending) == 1:
            found.append(Rotation(node, bending[0].name))
    if structure.kind == "beam" and not _may_move_lengthwise(problem):
        return [each for each in found if not (isinstance(each, Translation) and each.direction == RIGHT)]
    return found


def _may_move_lengthwise(problem: Problem) -> bool:
    """A beam does if it is strained or pushed along its axis, or rolls on a slope."""
    for load in problem.loads:
        if isinstance(load, Force | LineLoad | Settlement) and load.direction and load.direction.x:
            return True
    is_strained = any(free_elongation(member, problem.loads) for member in problem.structure.members.values())
    return is_strained or any(restraint.axis == "n" for restraint in problem.structure.restraints)


def holder_of(movement: Movement, structure: Structure) -> Restraint | None:
    """The rigid restraint that acts just along it."""
    rigid = [restraint for restraint in structure.restraints_at(movement.node) if restraint.stiffness is None]
    if isinstance(movement, Translation):
        return next((r for r in rigid if r.direction and not r.direction.cross(movement.direction)), None)
    is_of_the_node = isinstance(movement, Rotation) and movement.member is None
    return next((r for r in rigid if r.direction is None and is_of_the_node), None)


def free_movements(study: Study) -> list[Movement]:
    return [each for each in movements_of(study.problem) if not holder_of(each, study.structure)]


def shares_in(bar: Member) -> dict[Translation, Exact]:
    """Δℓ = (u_end − u_start) · t, with t the unit vector from the bar's start to its end."""
    tangent = bar.straight.tangent
    ends = ((bar.end, tangent), (bar.start, -tangent))
    shares = {Translation(node, way): outward.dot(way) for way in (RIGHT, DOWN) for node, outward in ends}
    return {movement: share for movement, share in shares.items() if share}


def walk(study: Study) -> Walk:
    structure, values = study.structure, dict[Translation, Exact]()
    translations = [each for each in movements_of(study.problem) if isinstance(each, Translation)]
    for movement in translations:
        if (holder := holder_of(movement, structure)) and holder.direction:
            values[movement] = support_movement(holder, study.problem.loads) * holder.direction.dot(movement.direction)
    held, borrowed, strides = tuple(values), list[Translation](), list[Stride]()
    shares = {bar: shares_in(bar) for bar in structure.members.values()}
    while waiting := [each for each in translations if each not in values]:
        if stride := _next_stride(shares, values):
            values |= _solved(stride, values, study)
            strides.append(stride)
        else:
            first = max(waiting, key=lambda each: _promise(each, shares, values, structure))
            values[first] = study.movement(first)
            borrowed.append(first)
    used = {bar for stride in strides for bar in stride.bars}
    spare = max((bar for bar in shares if bar not in used), key=lambda bar: len(shares[bar]), default=None)
    return Walk(held, tuple(borrowed), tuple(strides), values, spare)


def _next_stride(shares: Mapping[Member, Mapping[Translation, Exact]], known: Collection[Translation]) -> Stride | None:
    new = {bar: tuple(each for each in own if each not in known) for bar, own in shares.items()}
    if single := next((bar for bar in new if len(new[bar]) == 1), None):
        return Stride((single,), new[single])
    to_one_joint = [bar for bar in new if len({each.node for each in new[bar]}) == 1]
    for first, second in combinations(to_one_joint, 2):
        if new[first] == new[second] and first.straight.tangent.cross(second.straight.tangent):
            return Stride((first, second), new[first])
    return None


def _promise(
    movement: Translation,
    shares: Mapping[Member, Mapping[Translation, Exact]],
    known: Collection[Translation],
    structure: Structure,
) -> tuple[bool, int]:
    """A spring gives its movement in one line. Of the others, the best is that from which the walk gets furthest."""
    springs = [r.direction for r in structure.restraints_at(movement.node) if r.stiffness and r.direction]
    reached = {*known, movement}
    while stride := _next_stride(shares, reached):
        reached.update(stride.movements)
    return any(not way.cross(movement.direction) for way in springs), len(reached)


def _solved(stride: Stride, values: Mapping[Translation, Exact], study: Study) -> dict[Translation, Exact]:
    rows, sides = [], []
    for bar in stride.bars:
        shares = shares_in(bar)
        rows.append([shares[movement] for movement in stride.movements])
        known = total(share * values[movement] for movement, share in shares.items() if movement in values)
        sides.append(study.value(Lengthening(bar.name)) - known)
    if len(rows) == 1:
        return {stride.movements[0]: sides[0] / rows[0][0]}
    # Cramer's rule
    ((a, b), (c, d)), (e, f), (across, down) = rows, sides, stride.movements
    return {across: (e * d - b * f) / (a * d - b * c), down: (a * f - e * c) / (a * d - b * c)}
