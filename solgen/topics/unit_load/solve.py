"""A displacement or rotation by the unit-load method."""

from dataclasses import dataclass

from solgen.exact import ONE, Exact
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.energy.work import Work, virtual_work
from solgen.mechanics.state import State
from solgen.mechanics.statics.solve import Statics
from solgen.model.loads import Couple, Force, Load, OnMember
from solgen.model.quantities import Movement, Rotation, Translation
from solgen.model.structure import Structure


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
    problem, sense = primary.problem, 1 if isinstance(movement, Translation) else turn
    loads = _unit_loads(movement, sense, problem.structure)
    virtual = primary.solve(loads)
    return UnitLoad(
        movement, sense, loads, virtual, virtual_work(real, virtual.state, problem.loads, problem.integration)
    )


def _unit_loads(movement: Movement, sense: int, structure: Structure) -> tuple[Load, ...]:
    def on_end(name: str | None, turn: int) -> tuple[Load, ...]:
        if name is None:
            return (Couple(movement.node, ONE, turn),)
        member = structure.members[name]
        if not member.is_bar:
            return (Couple(OnMember(name, member.distance_of(movement.node)), ONE, turn),)
        across = member.straight.tangent.left * turn
        return Force(member.end, 1 / member.length, across), Force(member.start, 1 / member.length, -across)

    if isinstance(movement, Translation):
        return (Force(movement.node, ONE, movement.direction),)
    if isinstance(movement, Rotation):
        return on_end(movement.member, sense)
    return on_end(movement.after, sense) + on_end(movement.before, -sense)
