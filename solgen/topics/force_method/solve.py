"""The force method."""

from collections.abc import Mapping
from dataclasses import dataclass

from solgen.exact import ONE, Exact, total
from solgen.exact.linear import Echelon
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.energy.work import Work, virtual_work
from solgen.mechanics.rigidity import LimitEquation, limit_equation
from solgen.mechanics.state import State
from solgen.mechanics.statics.solve import Statics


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
    check: tuple[int, Work] | None
    """The movement along one redundant in the final state, which must vanish."""

    def flexibility(self, i: int, j: int) -> Exact:
        return self.flexibilities[min(i, j), max(i, j)].value


def force_method(primary: Primary) -> ForceMethod:
    problem, indices = primary.problem, range(len(primary.redundants))
    load_state = primary.solve(problem.loads)
    units = tuple(primary.solve((), {redundant: ONE}) for redundant in primary.redundants)
    states = [unit.state for unit in units]
    acting = [state.in_axes_of(load_state.state) if problem.integration == "direct" else state for state in states]
    deltas = {(i, j): virtual_work(acting[j], states[i], (), problem.integration) for i in indices for j in indices[i:]}
    load_terms = tuple(virtual_work(load_state.state, state, problem.loads, problem.integration) for state in states)

    system = Echelon(indices)
    rows = [{j: deltas[min(i, j), max(i, j)].value for j in indices} for i in indices]
    dependent = [i for i in indices if system.add(rows[i], load_terms[i].value) is not None]
    axial = [{name: segments[0].forces["N"] for name, segments in state.members.items()} for state in states]
    limits = {}
    for i, mix in zip(dependent, [system.null_vector(free) for free in system.free], strict=True):
        stress = {name: n for name in axial[0] if (n := total(mix[j] * axial[j][name] for j in indices))}
        limits[i] = limit_equation(stress, load_state.state, axial)
    for limit in limits.values():
        system.add(dict(enumerate(limit.coefficients)), limit.constant)

    values = tuple(system.solution().values())
    final = load_state.state.plus(list(zip(values, states, strict=True)))
    tested = next((i for i in sorted(indices, key=lambda i: not values[i]) if i not in limits), None)
    check = (
        None if tested is None else (tested, virtual_work(final, states[tested], problem.loads, problem.integration))
    )
    return ForceMethod(primary, load_state, units, deltas, load_terms, limits, values, final, check)
