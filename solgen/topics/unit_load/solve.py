"""A displacement or rotation by the unit-load method."""

from dataclasses import dataclass

from solgen.exact import ONE, Exact
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.energy.work import Work, virtual_work
from solgen.mechanics.lines import side_at_hinge
from solgen.mechanics.state import State
from solgen.mechanics.statics.solve import Statics
from solgen.model.loads import Couple, Force, Load, OnMember
from solgen.model.quantities import Movement, Rotation, Translation
from solgen.model.structure import Member, Structure


@dataclass(frozen=True, eq=False)
class UnitLoad:
    movement: Movement
    sense: int
    """The unit load acts in the movement's positive sense (1), or against it (−1)."""
    loads: tuple[Load, ...]
    virtual: Statics
    work: Work

    @property
    def value(self) -> Exact:
        return self.work.value * self.sense


def unit_load(movement: Movement, real: State, primary: Primary, turn: int = 1) -> UnitLoad:
    """A unit couple acts counter-clockwise, or with `turn` = −1 clockwise."""
    problem = primary.problem
    sense = 1 if isinstance(movement, Translation) else turn
    loads = _unit_loads(movement, sense, problem.structure)
    virtual = primary.solve(loads)
    work = virtual_work(real, virtual.state, problem.loads, problem.integration)
    return UnitLoad(movement, sense, loads, virtual, work)


def _unit_loads(movement: Movement, sense: int, structure: Structure) -> tuple[Load, ...]:
    if isinstance(movement, Translation):
        return (Force(movement.node, ONE, movement.direction),)
    if isinstance(movement, Rotation):
        side = structure.members[movement.member] if movement.member else side_at_hinge(structure, movement.node)
        return _unit_couple(side, movement.node, sense) if side else (Couple(movement.node, ONE, sense),)
    # The angle that opens at a hinge takes a pair of opposite couples.
    after, before = structure.members[movement.after], structure.members[movement.before]
    return _unit_couple(after, movement.node, sense) + _unit_couple(before, movement.node, -sense)


def _unit_couple(member: Member, node: str, sense: int) -> tuple[Load, ...]:
    """On a member's end. A bar takes it as two forces 1/L across its ends."""
    if not member.is_bar:
        return (Couple(OnMember(member.name, member.distance_of(node)), ONE, sense),)
    across = member.straight.tangent.left * sense
    return Force(member.end, 1 / member.length, across), Force(member.start, 1 / member.length, -across)
