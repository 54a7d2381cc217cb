"""Forces that equilibrium leaves open and no deformation settles, because the members that carry them are rigid."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from solgen.errors import refusal
from solgen.exact import ZERO, Exact, total
from solgen.mechanics.lines import Run, runs_from
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.mechanics.state import State, integral_over
from solgen.model.geometry import Vector
from solgen.model.loads import Force, LineLoad, Load, Misfit, Settlement, Temperature
from solgen.model.problem import Problem
from solgen.model.quantities import EndForce
from solgen.model.structure import Member, Restraint, Structure

SelfStress: TypeAlias = Mapping[str, Exact]
"""Axial forces, by member, that are in equilibrium without loads."""


@dataclass(frozen=True, eq=False)
class LimitEquation:
    """Σ ∫ n·N dx = 0 for a self-stress n. It holds for any one EA common to the members, and so in the limit."""

    coefficients: tuple[Exact, ...]
    constant: Exact


def limit_equation(stress: SelfStress, load_state: State, unit_forces: Sequence[SelfStress]) -> LimitEquation:
    constant = total(n * integral_over(load_state.members[name], "N") for name, n in stress.items())
    weights = {name: n * total(s.length for s in load_state.members[name]) for name, n in stress.items()}
    row = (total(weight * unit.get(name, ZERO) for name, weight in weights.items()) for unit in unit_forces)
    return LimitEquation(tuple(row), constant)


def unstretched_runs(problem: Problem, node: str, direction: Vector) -> Iterator[Run]:
    """To every node that moves in this direction just as the given one does."""
    for run in runs_from(problem.structure, node, direction, problem.assumptions):
        if not any(member.EA or free_elongation(member, problem.loads) for member in run.members):
            yield run


def free_elongation(member: Member, loads: Iterable[Load]) -> Exact:
    """From misfit, and α·ΔT·L from temperature."""
    elongation = ZERO
    for load in loads:
        if isinstance(load, Misfit) and load.member == member.name:
            elongation += load.excess
        elif isinstance(load, Temperature) and load.member == member.name:
            elongation += load.alpha * load.mean * member.length
    return elongation


def free_curvature(member: Member, loads: Iterable[Load]) -> Exact:
    """From temperature gradients."""
    return total(load.curvature for load in loads if isinstance(load, Temperature) and load.member == member.name)


def support_movement(restraint: Restraint, loads: Iterable[Load]) -> Exact:
    settlements = [load for load in loads if isinstance(load, Settlement) and load.node == restraint.node]
    return total(load.size * load.share(restraint.direction) for load in settlements)


def idle_restraints(problem: Problem) -> list[Restraint] | None:
    """For a straight beam in which nothing causes axial force: its horizontal restraints beyond the first.

    Axial releases part it into lengths that each need one.
    """
    structure = problem.structure
    if structure.kind != "beam" or any(restraint.axis == "n" for restraint in structure.restraints):
        return None
    if any(isinstance(load, Force | LineLoad) and load.direction.x for load in problem.loads):
        return None
    # The one that is kept is rigid, if any is.
    sideways = sorted((r for r in structure.restraints if r.axis == "x"), key=lambda r: r.stiffness is not None)
    idle = beyond_the_first(sideways, structure)
    lengths_change = any(free_elongation(member, problem.loads) for member in structure.members.values())
    supports_move = any(support_movement(restraint, problem.loads) for restraint in sideways)
    if idle and (lengths_change or supports_move):
        return None
    return idle


def beyond_the_first(sideways: Sequence[Restraint], structure: Structure) -> list[Restraint]:
    """Those of a beam's horizontal restraints that an earlier one is tied to, with no axial release between them."""
    tied = {node: {node} for node in structure.nodes}
    for member in structure.members.values():
        if not any((node, "N") in member.releases for node in member.nodes):
            length = tied[member.start] | tied[member.end]
            tied |= dict.fromkeys(length, length)
    return [r for index, r in enumerate(sideways) if any(other.node in tied[r.node] for other in sideways[:index])]


def is_free_to_slide(problem: Problem) -> bool:
    """Whether it is a beam without axial force that nothing holds along its axis."""
    is_held = any(restraint.axis == "x" for restraint in problem.structure.restraints)
    return not is_held and idle_restraints(problem) is not None


def open_stresses(problem: Problem, sampled: EquilibriumMatrix) -> dict[str, SelfStress]:
    """The self-stresses of members that do not stretch, each under the member in which it is 1.

    Refuses a problem in which rigid members leave moments open, or would have to change their length.
    """
    members = problem.structure.members
    supports = [restraint for restraint in problem.structure.restraints if restraint.stiffness is None]
    end_forces = [force for force in sampled.columns if isinstance(force, EndForce)]
    axial_forces = [force for force in end_forces if force.component == "N" and members[force.member].EA is None]
    moments = [force for force in end_forces if force.component == "M" and members[force.member].EI is None]
    moments = [moment for moment in moments if moment.node not in members[moment.member].springs]
    left_open = sampled.spanning([*supports, *axial_forces, *moments]).surplus
    for moment in moments:
        if moment in left_open:
            cause = f"{moment.member} is rigid, and that leaves its bending moments open"
            raise refusal(members[moment.member].where, cause, f"Give {moment.member} an EI.")
    if not left_open:
        return {}
    system = EquilibriumMatrix(problem, exact=True).self_stresses([*supports, *axial_forces])
    if len(system.free) < len(left_open):
        cause = "at just these values, members that do not stretch line up and leave their axial forces open"
        raise refusal(problem.where("values"), cause, "Put the numbers into the nodes, or give the members an EA.")
    found: dict[str, SelfStress] = {}
    for free in system.free:
        assert isinstance(free, EndForce)
        # The matrix's axial unknowns are N/L. Scale them so that N is 1 in the free member.
        values, scale = system.null_vector(free), members[free.member].length.inverse()
        stress = {f.member: values[f] * members[f.member].length * scale for f in axial_forces if values[f]}
        _require_fit(stress, {support: values[support] * scale for support in supports}, problem)
        found[free.member] = stress
    return found


def _require_fit(stress: SelfStress, reactions: Mapping[Restraint, Exact], problem: Problem) -> None:
    """Members that do not stretch fit between their supports only if Σ n·Δℓ = Σ r·Δ for each self-stress."""
    members = problem.structure.members
    inner_work = total(n * free_elongation(members[name], problem.loads) for name, n in stress.items())
    outer_work = total(r * support_movement(support, problem.loads) for support, r in reactions.items())
    if inner_work != outer_work:
        where = next(load.where for load in problem.loads if isinstance(load, Temperature | Misfit | Settlement))
        names = ", ".join(stress)
        cause = f"{names} would have to change length against the supports, but cannot stretch"
        raise refusal(where, cause, f"{names} needs an EA: give it one, or free a support along its axis.")
