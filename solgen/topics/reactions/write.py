"""The reactions as answers."""

from collections.abc import Sequence

from solgen.page.page import Page
from solgen.page.section import Section
from solgen.study.study import Step


def write(page: Page, steps: Sequence[Step]) -> None:
    for restraint in page.structure.restraints:
        page.answer(page.words("reactions"), restraint)


SECTION = Section(write, wish=lambda page, request: page.words("wish_reactions"))
