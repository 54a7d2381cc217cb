"""A statically determinate structure, or one that releases have made so."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from solgen.exact import ZERO, Exact
from solgen.mechanics.state import State
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import Action, FreeBody, PointAction, Unknown
from solgen.mechanics.statics.cuts import Cut, Cutter
from solgen.mechanics.statics.equations import SIDEWAYS, VERTICAL, Balance, Equation, write_equation
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.planner import Planner
from solgen.mechanics.statics.steps import EquilibriumStep
from solgen.model.loads import Couple, Force, LineLoad, OnMember
from solgen.model.problem import Origins, Problem
from solgen.model.structure import COMPONENTS, Member


@dataclass(frozen=True, eq=False)
class Statics:
    network: Network
    steps: tuple[EquilibriumStep, ...]
    check: Equation | None
    cuts: tuple[Cut, ...]
    state: State
    cutter: Cutter

    @property
    def values(self) -> dict[Unknown, Exact]:
        return {unknown: value for step in self.steps for unknown, value in step.results.items()}


def solve_statics(
    network: Network, origins: Origins, wanted: Collection[Unknown] = (), joints_only: bool = False
) -> Statics:
    planner = Planner(network, joints_only)
    planner.solve(wanted)
    cutter = Cutter(network, planner.values, origins)
    cuts = cutter.cut_all()
    reactions = {
        r: network.released[r] if r in network.released else planner.values[r] for r in network.structure.restraints
    }
    check = None if joints_only else planner.spare_equation()
    return Statics(network, tuple(planner.steps), check, tuple(cuts), State(cutter.segments(), reactions), cutter)


def _end_forces(member: Member, node: str, state: State) -> list[PointAction]:
    return [replace(act.end_action(member, node, c), size=state.end_force(member, node, c)) for c in COMPONENTS]


def _acting(actions: list[Action], problem: Problem) -> tuple[Action, ...]:
    known = problem.assumptions
    return act.tidied((a.as_it_acts(known) if isinstance(a, PointAction) else a for a in actions), known)


def _point_loads(problem: Problem) -> list[tuple[str, Force | Couple]]:
    """Each with the node that it stands at, or else with its member."""
    found = []
    for load in problem.loads:
        if isinstance(load, Force | Couple):
            if isinstance(place := load.place, OnMember):
                member = problem.structure.members[place.member]
                place = next(
                    (node for node in member.nodes if member.distance_of(node) == place.distance), f"in {member.name}"
                )
            found.append((place, load))
    return found


def joint_equations(problem: Problem, state: State, node: str) -> tuple[Equation, ...]:
    """The equilibrium of a joint under its loads, its reactions and the forces just inside its members."""
    structure, known = problem.structure, problem.assumptions
    actions: list[Action] = [
        act.point_action(load, structure, known) for at, load in _point_loads(problem) if at == node
    ]
    for restraint in structure.restraints_at(node):
        actions.append(
            PointAction(structure.nodes[node], restraint.direction, state.reactions[restraint], role="reaction")
        )
    actions += [act.on_other_side(a) for member in structure.members_at[node] for a in _end_forces(member, node, state)]
    body = FreeBody("joint", (node,), (), _acting(actions, problem))
    balances = [SIDEWAYS, VERTICAL, Balance(None, structure.nodes[node], node)]
    return tuple(write_equation(body, balance, known) for balance in balances[: 2 if structure.kind == "truss" else 3])


def member_body(problem: Problem, state: State, member: Member) -> FreeBody:
    """One member with its loads, and its end forces as they really act."""
    inside = [load for at, load in _point_loads(problem) if at == f"in {member.name}"]
    actions: list[Action] = [act.point_action(load, problem.structure, problem.assumptions) for load in inside]
    actions += [
        act.line_action(load, member)
        for load in problem.loads
        if isinstance(load, LineLoad) and load.member == member.name
    ]
    actions += [action for node in member.nodes for action in _end_forces(member, node, state)]
    return FreeBody("part", member.nodes, ((member, ZERO, member.length),), _acting(actions, problem))
