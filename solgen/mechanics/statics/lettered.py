"""Free bodies on which released forces stand as their letters, because their values are long formulas."""

from collections.abc import Mapping
from dataclasses import replace

from solgen.exact import ONE
from solgen.mechanics.statics.actions import Action, FreeBody, PointAction, Unknown
from solgen.mechanics.statics.equations import Equation, write_equation
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import EquilibriumStep, Solving, bodies_of


def steps_in_letters(statics: Statics, letters: Mapping[Unknown, Unknown]) -> list[EquilibriumStep]:
    """`letters` has, for each released force, the unknown that stands for it."""

    def as_letter(action: Action) -> Action:
        if isinstance(action, PointAction) and action.source and action.source in letters:
            return replace(action, size=ONE, unknown=letters[action.source], source=None)
        return action

    bodies: dict[FreeBody, FreeBody] = {
        body: replace(body, actions=tuple(map(as_letter, body.actions))) for body in bodies_of(statics.steps)
    }

    def rewritten(equation: Equation) -> Equation:
        return write_equation(bodies[equation.body], equation.balance, statics.network.known)

    return [
        replace(step, equations=tuple(map(rewritten, step.equations))) if isinstance(step, Solving) else step
        for step in statics.steps
    ]
