"""Equations that the solution did not use, and that can check its reactions."""

from collections.abc import Mapping, Sequence

from solgen.exact import Assumptions, Exact
from solgen.mechanics.statics.actions import HingeForce, PointAction, Unknown
from solgen.mechanics.statics.choices import Chooser, Option
from solgen.mechanics.statics.equations import Balance, Equation, write_equation
from solgen.model.structure import Restraint


def spare_on_a_part(
    parts: Sequence[Chooser], written: Sequence[Equation], values: Mapping[Unknown, Exact], known: Assumptions
) -> Equation | None:
    """Moments about the hinge of a part that no equation was written for, if they test two reactions or more."""
    used = {equation.body for equation in written}
    for body in (part.body for part in parts if part.body.kind == "part" and part.body not in used):
        for action in body.actions:
            if isinstance(action, PointAction) and isinstance(action.unknown, HingeForce):
                equation = write_equation(body, Balance(None, action.point, action.unknown.node), known)
                are_reactions = all(isinstance(unknown, Restraint) for unknown in equation.unknowns)
                if are_reactions and len([unknown for unknown in equation.unknowns if values[unknown]]) > 1:
                    return equation
    return None


def spare_on_the_whole(
    whole: Chooser, written: Sequence[Equation], values: Mapping[Unknown, Exact], known: Assumptions
) -> Equation | None:
    """One that tests as many reactions as any."""
    used = [equation.balance for equation in written if equation.body is whole.body]

    def tested(option: Option) -> int:
        return len([unknown for unknown in option.unknowns if values[unknown]])

    spare = [option for option in whole.plain if option.balance not in used and tested(option)]
    if not spare:
        return None
    # A sum of forces is shorter than a sum of moments, and will do if it tests several reactions.
    short = [option for option in spare if option.balance.pivot is None and tested(option) > 1]

    def merit(option: Option) -> tuple[int, bool, bool]:
        """A sum with a load in it shows more than one of two opposite reactions."""
        has_loads = any(not term.unknown for term in write_equation(whole.body, option.balance, known).terms)
        return tested(option), option.balance.pivot is None, has_loads

    return write_equation(whole.body, max(short or spare, key=merit).balance, known)
