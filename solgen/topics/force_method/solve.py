"""The force method."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement
from typing import NamedTuple

from solgen.exact import ONE, Exact, total
from solgen.exact.linear import Echelon
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.energy.work import Work, virtual_work
from solgen.mechanics.rigidity import LimitEquation, limit_equation
from solgen.mechanics.state import State
from solgen.mechanics.statics.solve import Statics
from solgen.model.problem import Problem


class Check(NamedTuple):
    """The movement along one redundant in the final state, which must vanish."""

    redundant: int
    work: Work


@dataclass(frozen=True, eq=False)
class ForceMethod:
    primary: Primary
    load_state: Statics
    unit_states: tuple[Statics, ...]
    flexibilities: Mapping[tuple[int, int], Work]
    """For i ≤ j, counted from 0."""
    load_terms: tuple[Work, ...]
    limits: Mapping[int, LimitEquation]
    """In place of the compatibility equations that follow from the others, because members do not stretch."""
    redundants: tuple[Exact, ...]
    state: State
    check: Check | None

    def flexibility(self, i: int, j: int) -> Exact:
        return self.flexibilities[min(i, j), max(i, j)].value


def force_method(primary: Primary) -> ForceMethod:
    problem, indices = primary.problem, range(len(primary.redundants))
    load_state = primary.solve(problem.loads)
    units = tuple(primary.solve((), {redundant: ONE}) for redundant in primary.redundants)
    unit_states = [unit.state for unit in units]
    flexibilities = _flexibilities(unit_states, load_state.state, problem)
    load_terms = tuple(virtual_work(load_state.state, unit, problem.loads, problem.integration) for unit in unit_states)

    # Compatibility: Σ δ_ij·X_j + δ_i0 = 0 for each redundant i.
    system, dependent = Echelon(indices), []
    for i in indices:
        row = {j: flexibilities[min(i, j), max(i, j)].value for j in indices}
        if system.add(row, load_terms[i].value) is not None:
            dependent.append(i)
    limits = dict(zip(dependent, _limit_equations(system, unit_states, load_state.state), strict=True))
    for limit in limits.values():
        system.add(dict(enumerate(limit.coefficients)), limit.constant)
    values = tuple(system.solution().values())

    final = load_state.state.plus(list(zip(values, unit_states, strict=True)))
    check = None
    if testable := [i for i in indices if i not in limits]:
        tested = next((i for i in testable if values[i]), testable[0])
        check = Check(tested, virtual_work(final, unit_states[tested], problem.loads, problem.integration))
    return ForceMethod(primary, load_state, units, flexibilities, load_terms, limits, values, final, check)


def _flexibilities(unit_states: Sequence[State], load_state: State, problem: Problem) -> dict[tuple[int, int], Work]:
    """δ_ij is the work of unit state i on the deformations of unit state j. By Maxwell's theorem, δ_ji = δ_ij."""
    deforming = unit_states
    if problem.integration == "direct":  # all integrals are written in the same coordinates
        deforming = [state.in_axes_of(load_state) for state in unit_states]
    return {
        (i, j): virtual_work(deforming[j], unit_states[i], (), problem.integration)
        for i, j in combinations_with_replacement(range(len(unit_states)), 2)
    }


def _limit_equations(system: Echelon[int], unit_states: Sequence[State], load_state: State) -> list[LimitEquation]:
    """One for each mix of the redundants that deforms nothing, because it only loads members that do not stretch."""
    if not system.free:
        return []
    axial_forces = [{name: state.mean_axial_force(name) for name in state.members} for state in unit_states]
    equations = []
    for free in system.free:
        mix, self_stress = system.null_vector(free), {}
        for name in load_state.members:
            if n := total(share * axial_forces[j][name] for j, share in mix.items()):
                self_stress[name] = n
        equations.append(limit_equation(self_stress, load_state, axial_forces))
    return equations
