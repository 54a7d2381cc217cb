"""Forces that equilibrium leaves open and no deformation settles, because the members that carry them are rigid."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from solgen.errors import refusal
from solgen.exact import ZERO, Exact, integral, total
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.mechanics.state import State
from solgen.model.loads import Force, LineLoad, Load, Misfit, Settlement, Temperature
from solgen.model.problem import Problem, Redundant
from solgen.model.quantities import EndForce
from solgen.model.structure import Member, Restraint

SelfStress: TypeAlias = Mapping[str, Exact]
"""Axial forces, by member, that are in equilibrium without loads."""


@dataclass(frozen=True, eq=False)
class LimitEquation:
    """Σ ∫ n·N dx = 0 for a self-stress n. It holds for any one EA common to the members, and so in the limit."""

    coefficients: tuple[Exact, ...]
    constant: Exact


def limit_equation(stress: SelfStress, load_state: State, unit_forces: Sequence[SelfStress]) -> LimitEquation:
    lengths = {name: load_state.members[name][0].member.length for name in stress}
    pulls = (
        n * integral(s.forces["N"], s.end, s.start) for name, n in stress.items() for s in load_state.members[name]
    )
    row = (total(n * unit.get(name, ZERO) * lengths[name] for name, n in stress.items()) for unit in unit_forces)
    return LimitEquation(tuple(row), total(pulls))


def free_elongation(member: Member, loads: Iterable[Load]) -> Exact:
    """From temperature and misfit."""
    own = [load for load in loads if isinstance(load, Temperature | Misfit) and load.member == member.name]
    return total(load.excess if isinstance(load, Misfit) else load.alpha * load.mean * member.length for load in own)


def free_curvature(member: Member, loads: Iterable[Load]) -> Exact:
    """From temperature gradients."""
    return total(load.curvature for load in loads if isinstance(load, Temperature) and load.member == member.name)


def support_movement(restraint: Restraint, loads: Iterable[Load]) -> Exact:
    settlements = [load for load in loads if isinstance(load, Settlement) and load.node == restraint.node]
    return total(load.size * load.share(restraint.direction) for load in settlements)


def idle_restraints(problem: Problem) -> list[Restraint] | None:
    """For a straight beam in which nothing causes axial force: its horizontal restraints beyond the first."""
    structure = problem.structure
    sideways = sorted((r for r in structure.restraints if r.axis == "x"), key=lambda r: r.stiffness is not None)
    pushed = any(isinstance(load, Force | LineLoad) and load.direction.x for load in problem.loads)
    strained = any(free_elongation(member, problem.loads) for member in structure.members.values())
    strained |= any(support_movement(restraint, problem.loads) for restraint in sideways)
    if structure.kind != "beam" or pushed or any(r.axis == "n" for r in structure.restraints):
        return None
    return None if strained and len(sideways) > 1 else sideways[1:]


def open_stresses(problem: Problem, sampled: EquilibriumMatrix) -> dict[str, SelfStress]:
    """The self-stresses of members that do not stretch, each under the member in which it is 1.

    Refuses a problem in which rigid members leave moments open, or would have to change their length.
    """
    members = problem.structure.members

    def is_rigid(force: Redundant) -> bool:
        if isinstance(force, Restraint):
            return force.stiffness is None
        return (members[force.member].EA if force.component == "N" else members[force.member].EI) is None

    forces = sorted(
        filter(is_rigid, sampled.columns), key=lambda f: 0 if isinstance(f, Restraint) else 1 + (f.component == "M")
    )
    dependent = sampled.spanning(forces)[1]
    if bent := next((f for f in dependent if isinstance(f, EndForce) and f.component == "M"), None):
        cause = f"{bent.member} is rigid, and that leaves its bending moments open"
        raise refusal(members[bent.member].where, cause, f"Give {bent.member} an EI.")
    if not dependent:
        return {}
    system = EquilibriumMatrix(problem, exact=True).self_stresses(
        [f for f in forces if isinstance(f, Restraint) or f.component == "N"]
    )
    if len(system.free) < len(dependent):
        cause = "at just these values, members that do not stretch line up and leave their axial forces open"
        raise refusal(problem.where("values"), cause, "Put the numbers into the nodes, or give the members an EA.")
    found: dict[str, SelfStress] = {}
    for free in system.free:
        assert isinstance(free, EndForce)
        vector, scale = system.null_vector(free), members[free.member].length.inverse()
        stress = {
            f.member: n * members[f.member].length * scale for f, n in vector.items() if isinstance(f, EndForce) and n
        }
        gap = total(n * free_elongation(members[name], problem.loads) for name, n in stress.items())
        gap -= total(
            r * scale * support_movement(f, problem.loads) for f, r in vector.items() if isinstance(f, Restraint)
        )
        if gap:
            cause_at = next(load.where for load in problem.loads if isinstance(load, Temperature | Misfit | Settlement))
            names = ", ".join(stress)
            cause = f"{names} would have to change length against the supports, but cannot stretch"
            raise refusal(cause_at, cause, f"{names} needs an EA: give it one, or free a support along its axis.")
        found[free.member] = stress
    return found
