"""A structure that could move: whether its loads are in balance, and which of its movements they settle."""

from collections.abc import Mapping
from dataclasses import replace

from solgen.errors import ProblemError, refusal
from solgen.exact import Exact
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.mechanics.stability import require_stable
from solgen.mechanics.statics.actions import FreeBody, Unknown
from solgen.mechanics.statics.conditions import conditions_on_loads, left_over
from solgen.mechanics.statics.equations import Balance, Equation
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.planner import Planner
from solgen.model.problem import Problem
from solgen.model.structure import Structure


def require_equilibrium(problem: Problem, matrix: EquilibriumMatrix) -> None:
    """The structure is stable, or else the file says that its loads are in balance, and they are."""
    if problem.balanced and problem.asks_for_stability:
        cause = "balanced: true takes for granted that the structure can move, and stability asks whether it can"
        raise refusal(problem.where("balanced"), cause, "Remove one of the two, or make two problems.")
    if problem.balancing in problem.sought:  # its value is still to be found
        return
    if problem.balanced:
        _require_balance(problem, matrix)
        return
    try:
        require_stable(problem, matrix)
    except ProblemError as error:
        if not _would_balance(problem):
            raise
        hint = "Or, since the loads are in balance, write balanced: true."
        raise ProblemError(replace(fault, mend=f"{fault.mend} {hint}") for fault in error.faults) from None


def _require_balance(problem: Problem, matrix: EquilibriumMatrix) -> None:
    for condition, rest in left_overs(problem, matrix).items():
        if problem.assumptions.given(rest):
            cause = f"the loads are not in balance: {_described(condition, rest, problem)}"
            raise refusal(problem.where("loads"), cause, _mend(problem.assumptions.given(rest)))


def _mend(rest: Exact) -> str:
    if len(rest.symbols) == 1 and rest.size > 1:
        return f"Find the value that balances them with {{solve: {min(rest.symbols)}, when: balanced}}."
    return "Change a load so that nothing is left, or add a support."


def _would_balance(problem: Problem) -> bool:
    """Whether `balanced: true` is all that a mechanism lacks."""
    balanced = replace(problem, balanced=True)
    try:
        rests = left_overs(balanced, EquilibriumMatrix(balanced))
    except ProblemError:
        return False
    return bool(problem.loads) and not any(problem.assumptions.given(rest) for rest in rests.values())


def symbols_of_the_balance(problem: Problem) -> set[str]:
    """Those that have values, if only the values make the structure movable or its loads balance."""
    values = problem.assumptions.values
    if not problem.balanced or not values:
        return set()
    matrix = EquilibriumMatrix(problem)
    if EquilibriumMatrix(problem, exact=True).mobility < matrix.mobility:
        return set(values)
    return {name for rest in left_overs(problem, matrix).values() for name in rest.symbols} & values.keys()


def is_a_linkage(network: Network, mobility: int) -> bool:
    """Whether its balance shows only once its forces are found."""
    return len(conditions_on_loads(network, mobility)) < mobility


def left_overs(problem: Problem, matrix: EquilibriumMatrix) -> dict[Equation, Exact]:
    """What the loads leave in each equation that they should meet by themselves."""
    if not matrix.mobility:
        return {}
    _refuse_loose_nodes(problem.structure)
    network = Network(problem.structure, problem.loads, problem.assumptions)
    conditions = conditions_on_loads(network, matrix.mobility)
    values: Mapping[Unknown, Exact] = {}
    if len(conditions) < matrix.mobility and not matrix.degree:
        planner = Planner(network)
        planner.solve()
        conditions, values = conditions_on_loads(network, matrix.mobility, planner.steps), planner.values
    if len(conditions) < matrix.mobility:
        cause = "the structure is a linkage with forces that equilibrium leaves open, and its balance cannot be shown"
        raise refusal(problem.where("balanced"), cause, "Add a support that stops the linkage.")
    return {condition: left_over(condition, values) for condition in conditions}


def _refuse_loose_nodes(structure: Structure) -> None:
    for node, member in structure.sliding.items():
        held = [restraint.direction for restraint in structure.restraints_at(node) if restraint.direction]
        slides = [member.slide(node, component) for component in member.slides_at(node)]
        is_loose = any(all(not way.dot(slide) for way in held) for slide in slides)
        if len(structure.members_at[node]) == 1 and is_loose:
            cause = f"{member.name} is released at {node}, where it has nothing to slide against"
            raise refusal(member.where, cause, "Remove that release.")


def _described(condition: Equation, rest: Exact, problem: Problem) -> str:
    known, balance = problem.assumptions, condition.balance
    rest = known.given(rest)
    sign = known.sign(rest) or 1
    size = f"{rest * sign}" if rest.symbols else f"{known.number(rest * sign):.6g}"
    body = _named(condition.body, problem)
    if balance.direction is not None:
        return f"the forces on {body} leave {size} {_way(balance, sign)}"
    pivot = balance.node or "the point where its reactions meet"
    return f"the moments about {pivot} on {body} leave {size} {'counter-clockwise' if sign > 0 else 'clockwise'}"


def _named(body: FreeBody, problem: Problem) -> str:
    if body.kind == "whole":
        return f"the {problem.structure.kind}"
    return f"the joint {body.nodes[0]}" if body.kind == "joint" else f"the part {'-'.join(body.nodes)}"


def _way(balance: Balance, sign: int) -> str:
    assert balance.direction is not None
    if not balance.direction.y:
        return "to the right" if sign > 0 else "to the left"
    way = "upward" if sign > 0 else "downward"
    return f"{way}, square to the forces that hold it" if balance.direction.x else way
