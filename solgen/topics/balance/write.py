"""The conditions on the loads, as the first section of a sheet."""

from collections.abc import Sequence

from solgen.mechanics.statics.actions import PointAction, Unknown
from solgen.mechanics.statics.equations import Equation
from solgen.mechanics.statics.steps import Solving
from solgen.model.quantity import Quantity
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.conditions import say_condition
from solgen.page.sections.free_bodies import EquilibriumWriter
from solgen.study.study import Step


def write(page: Page, steps: Sequence[Step]) -> None:
    (step,) = steps
    conditions: list[Equation] = step.working
    page.heading("balance")
    if not any(condition.terms for condition in conditions):
        for condition in conditions:
            say_condition(page, condition)
        return
    actions = [action for each in conditions for action in each.body.actions if isinstance(action, PointAction)]
    unknowns: list[Unknown] = [action.unknown for action in actions if action.unknown]
    values = {unknown: page.study.value(unknown) for unknown in unknowns if isinstance(unknown, Quantity)}
    writer = EquilibriumWriter(
        page, page.lettering, {unknown: values[unknown] for unknown in unknowns if unknown in values}
    )
    writer.write([Solving((condition,), {}) for condition in conditions])


SECTION = Section(write)
