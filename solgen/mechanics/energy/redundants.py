"""The force method: the states of the primary structure, their work on one another, and the redundants."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations_with_replacement

from solgen.exact import ZERO, Exact, is_polynomial, total
from solgen.exact.linear import Echelon
from solgen.mechanics.energy.cantilevers import from_free_ends, from_segment_ends
from solgen.mechanics.energy.gathering import in_long_stretches
from solgen.mechanics.energy.pairing import Group
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.energy.shapes import HIGHEST_DEGREE
from solgen.mechanics.energy.spans import Span, in_span_axes, simple_spans
from solgen.mechanics.energy.work import Work, virtual_work
from solgen.mechanics.rigidity import LimitEquation, limit_equation, support_movement
from solgen.mechanics.state import State
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.symmetry import Symmetry
from solgen.model.loads import Load, Misfit, Settlement, Temperature
from solgen.model.problem import Redundant
from solgen.model.requests import InternalForces, Reactions
from solgen.model.structure import Restraint


@dataclass(frozen=True, eq=False)
class States:
    """The primary structure under the load, and under each unknown X = 1."""

    primary: Primary
    load: Statics
    units: tuple[Statics, ...]
    spans: tuple[Span, ...]

    @cached_property
    def ruler(self) -> State:
        """The load state, in the coordinates in which all integrals are written."""
        problem = self.primary.problem
        if self.spans:
            return in_span_axes(self.load.state, self.spans, problem.structure)
        if self.has_own_origins:
            return from_segment_ends(self.load.state)
        return self.cantilevers or self.load.state

    @property
    def has_own_origins(self) -> bool:
        """Whether a frame's x starts anew in each segment, so that every integral runs from 0.

        Functions and movements that are asked for keep their coordinate from the member's end.
        """
        problem = self.primary.problem
        only_forces = all(request in (Reactions(), InternalForces()) for request in problem.find)
        return only_forces and problem.integration == "direct" and not problem.structure.beam_line

    @cached_property
    def cantilevers(self) -> State | None:
        return from_free_ends(self.load.state, self.primary)

    def is_moved(self, unit: int) -> bool:
        """Whether it stands for rigid supports that settle, and do so only along it."""
        group, problem = self.primary.pairing.groups[unit], self.primary.problem
        nodes = {force.node for force in group if isinstance(force, Restraint)}
        moved = [r for r in problem.structure.restraints if r.node in nodes and support_movement(r, problem.loads)]
        return bool(moved) and all(restraint in group and restraint.stiffness is None for restraint in moved)

    def movement(self, unit: int) -> Exact:
        """Of the real structure along an unknown: the right side of its equation."""
        if not self.is_moved(unit):
            return ZERO
        group, loads = self.primary.pairing.groups[unit], self.primary.problem.loads
        whole = total(support_movement(r, loads) * sign for r, sign in group.items() if isinstance(r, Restraint))
        return whole / 2 if self.is_halved else whole

    @cached_property
    def loads(self) -> list[Load]:
        """Those that the primary structure feels: all but the settlements of released supports."""
        groups = self.primary.pairing.groups
        nodes = {force.node for unit, group in enumerate(groups) if self.is_moved(unit) for force in group}
        loads = self.primary.problem.loads
        return [load for load in loads if not (isinstance(load, Settlement) and load.node in nodes)]

    @property
    def is_halved(self) -> bool:
        """The work of one half is the movement at one release of a pair. A single release needs both halves."""
        return self.half is not None and all(len(group) > 1 for group in self.primary.pairing.groups)

    @cached_property
    def half(self) -> Symmetry | None:
        """The symmetry, where the work of the left half is just half of the whole and is shorter to write."""
        symmetry, problem = self.primary.pairing.symmetry, self.primary.problem
        if symmetry is None or len(problem.structure.members) == 1:
            return None
        strained = {load.member for load in problem.loads if isinstance(load, Temperature | Misfit)}
        for name, member in problem.structure.members.items():
            side, stretches = symmetry.side_of_member(member), member.EA is not None or name in strained
            # Half of a parabola is no simple shape.
            is_curved = not all(is_polynomial(segment.forces["M"], 1) for segment in self.load.state.members[name])
            if side == "across" and (stretches or (is_curved and problem.integration != "direct")):
                return None
            bends = any(segment.forces["M"] for unit in self.units for segment in unit.state.members[name])
            if side == "on axis" and (stretches or bends):
                return None
        yielding = [restraint.node for restraint in problem.structure.restraints if restraint.stiffness]
        yielding += [load.node for load in self.loads if isinstance(load, Settlement)]
        if any(symmetry.side_of_node(node) == "on axis" for node in yielding) or (yielding and symmetry.idle):
            return None
        return symmetry

    def work(self, real: State, unit: int, loads: Sequence[Load]) -> Work:
        """Of a unit state, counted from 0, on a real one."""
        integration = self.primary.problem.integration
        # A moment that no table has is integrated directly too.
        if integration == "direct" or not all(is_polynomial(s.forces["M"], HIGHEST_DEGREE) for s in real):
            real = real.in_axes_of(self.ruler)
        work = virtual_work(real, self.units[unit].state, loads, integration, self.half)
        return replace(work, halves=2) if self.half and not self.is_halved else work

    def flexibility(self, i: int, j: int) -> Work:
        """δ_ij is the work of unit state i on the deformations of unit state j."""
        real, integration = self.units[j].state, self.primary.problem.integration
        work = self.work(real, i, ())
        return replace(work, bending=tuple(in_long_stretches(work.bending, real, self.units[i].state, integration)))


@dataclass(frozen=True, eq=False)
class ForceMethod:
    states: States
    flexibilities: Mapping[tuple[int, int], Work]
    """For i ≤ j, counted from 0."""
    load_terms: tuple[Work, ...]
    limits: Mapping[int, LimitEquation]
    """In place of the compatibility equations that follow from the others, because members do not stretch."""
    unknowns: tuple[Exact, ...]
    state: State

    @property
    def primary(self) -> Primary:
        return self.states.primary

    @property
    def groups(self) -> tuple[Group, ...]:
        return self.primary.pairing.groups

    @property
    def redundants(self) -> dict[Redundant, Exact]:
        pairs = zip(self.groups, self.unknowns, strict=True)
        found = {force: value * sign for group, value in pairs for force, sign in group.items()}
        return {**self.primary.pairing.settled, **found}

    def flexibility(self, i: int, j: int) -> Exact:
        return self.flexibilities[min(i, j), max(i, j)].value


def force_method(primary: Primary) -> ForceMethod:
    problem, pairing = primary.problem, primary.pairing
    indices = range(len(pairing.groups))
    is_mirrored = pairing.symmetry is not None
    units = tuple(
        primary.solve((), {f: Exact.of(sign) for f, sign in group.items()}, is_mirrored) for group in pairing.groups
    )
    states = States(primary, primary.solve(problem.loads, pairing.settled, is_mirrored), units, simple_spans(primary))
    load_state, unit_states = states.load.state, [unit.state for unit in units]
    # By Maxwell's theorem, δ_ji = δ_ij.
    flexibilities = {(i, j): states.flexibility(i, j) for i, j in combinations_with_replacement(indices, 2)}
    load_terms = tuple(states.work(load_state, i, states.loads) for i in indices)

    # Compatibility: Σ δ_ij·X_j + δ_i0 = the movement of the support, for each unknown i.
    system, dependent = Echelon(indices), []
    for i in indices:
        row = {j: flexibilities[min(i, j), max(i, j)].value for j in indices}
        if system.add(row, load_terms[i].value - states.movement(i)) is not None:
            dependent.append(i)
    limits = dict(zip(dependent, _limit_equations(system, unit_states, load_state), strict=True))
    for limit in limits.values():
        system.add(dict(enumerate(limit.coefficients)), limit.constant)
    values = tuple(system.solution().values())
    final = load_state.plus(list(zip(values, unit_states, strict=True)))
    if states.has_own_origins:
        final = final.in_axes_of(states.ruler)
    return ForceMethod(states, flexibilities, load_terms, limits, values, final)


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
