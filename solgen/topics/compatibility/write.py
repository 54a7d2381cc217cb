"""The check of compatibility, with the terms that cancel."""

from collections.abc import Sequence

from solgen.exact import ZERO
from solgen.maths.compose import equal, times, whole
from solgen.mechanics.energy.products import Area
from solgen.page.page import Page, is_bulky
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.area_table import Multiplier, beside_the_areas
from solgen.page.sections.cancelling import cancelling
from solgen.page.sections.redundants import ForceNames
from solgen.study.study import Step


def write(page: Page, steps: Sequence[Step]) -> None:
    (step,) = steps
    unit, work = step.working
    names = ForceNames(page, page.study.working)
    writer = names.writer(work, page.lettering, unit)
    terms = [*writer.bending_terms(), *writer.other_terms()]
    if not terms or any(is_bulky(page.write(term.value)) for term in terms):
        return
    sides = writer.sides(terms)
    if len(values := [term.value for term in terms if term.value]) > 1:
        sides[-1] = times(whole(work.halves), cancelling(page, values))
    no_gap, start = names.no_gap([names.leaders[unit]]), [writer.folded_principle()]
    if areas := writer.products_of(Area):
        page.end_paragraph()
        with beside_the_areas(page, page.lettering, [Multiplier(names.unknowns[unit], writer.virtual, areas)]):
            page.say("compatibility_check", no_gap=no_gap)
            page.say("final_areas", M=page.lettering.name.diagram("M"))
    elif writer.is_plain:
        page.say("check_by_formula", no_gap=no_gap, formula=start.pop())
    else:
        page.say("compatibility_check", no_gap=no_gap)
    nought = phrases.given(page.write(writer.folded_value), ZERO)
    page.line(equal(*start, *sides, nought), tag="✓")


SECTION = Section(write)
