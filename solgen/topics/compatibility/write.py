"""The check of compatibility, with the terms that cancel."""

from collections.abc import Sequence

from solgen.exact import ZERO, X, coefficients, integral, is_polynomial
from solgen.maths.compose import add, equal
from solgen.maths.tree import Node
from solgen.mechanics.energy.products import Direct
from solgen.page.page import Page, is_bulky
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.redundants import ForceNames
from solgen.page.sections.work import WorkWriter
from solgen.study.study import Step


def write(page: Page, steps: Sequence[Step]) -> None:
    (step,) = steps
    unit, work = step.working
    names = ForceNames(page, page.study.working)
    writer = names.writer(work, page.lettering, unit)
    terms = [*writer.bending_terms(), *writer.other_terms()]
    if not terms or any(is_bulky(page.write(term.value)) for term in terms):
        return
    sides = [*writer.sides(terms), *([] if len(terms) > 1 else _power_by_power(page, writer))]
    page.say("compatibility_check", no_gap=names.no_gap([names.leaders[unit]]))
    nought = phrases.given(page.write(writer.folded_value), ZERO)
    page.line(equal(writer.folded_principle(), *sides, nought), tag="✓")


def _power_by_power(page: Page, writer: WorkWriter) -> list[Node]:
    """Of a single integral, whose terms then cancel."""
    for product in writer.work.bending:
        (part, *_), factor = product.parts, writer.fold.value / product.stiffness
        if isinstance(part, Direct) and is_polynomial(part.real):
            powers = (size * X**power for power, size in enumerate(coefficients(part.real * part.virtual)))
            return [add(page.write(factor * integral(term, part.end, part.start)) for term in powers)]
    return []


SECTION = Section(write)
