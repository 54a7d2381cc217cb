"""The end moments as answers, with a section of their own unless the method has listed them."""

from collections.abc import Sequence

from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.determinacy import names_the_positive_turn
from solgen.study.study import Step


def write(page: Page, steps: Sequence[Step]) -> None:
    (step,) = steps
    results = [page.answer(page.words("end_moments"), moment) for moment in step.working]
    if "end forces" not in page.has_shown:
        page.heading("end_moments")
        page.claim("end_moments_sense", names_the_positive_turn, way=page.positive_turn)
        page.line(None, *results)


SECTION = Section(write, wish=lambda page, request: page.words("wish_end_moments"))
