"""The steps of an equilibrium solution that a person leaves out."""

from collections.abc import Collection, Sequence, Set

from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.equations import SIDEWAYS, VERTICAL, Equation, write_equation
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import EquilibriumStep, Solving
from solgen.model.problem import Problem
from solgen.model.structure import Restraint


def by_symmetry(problem: Problem, statics: Statics) -> tuple[list[EquilibriumStep], dict[Unknown, Unknown]]:
    return list(statics.steps), {}


def without_idle_reactions(
    steps: Sequence[EquilibriumStep], wanted: Collection[Unknown]
) -> tuple[list[EquilibriumStep], set[Unknown]]:
    """The steps but those like A_x = 0, where nothing else acts that way, and the reactions that they gave."""
    idle: set[Unknown] = set()
    for step in steps:
        if isinstance(step, Solving) and len(step.equations) == 1 and len(step.equations[0].terms) == 1:
            is_sideways = step.equations[0].balance == SIDEWAYS
            idle.update(u for u in step.results if is_sideways and isinstance(u, Restraint) and u not in wanted)
    return [step for step in steps if idle.isdisjoint(step.results)], idle


def spare_joint_equation(statics: Statics, steps: Sequence[EquilibriumStep], found: Set[Unknown]) -> Equation | None:
    """An equation that was not used, of the last joint that has one in which several forces cancel."""
    used = [equation for step in steps if isinstance(step, Solving) for equation in step.equations]
    for body in reversed(dict.fromkeys(equation.body for equation in used if equation.body.kind == "joint")):
        for balance in (SIDEWAYS, VERTICAL):
            if any(equation.body is body and equation.balance == balance for equation in used):
                continue
            spare = write_equation(body, balance, statics.network.known)
            acting = [term for term in spare.terms if not term.unknown or statics.values[term.unknown]]
            if len(acting) > 1 and found >= set(spare.unknowns):
                return spare
    return None
