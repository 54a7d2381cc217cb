"""How the statement asks for a movement."""

from solgen.maths.tree import Text
from solgen.model.quantities import Movement
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.movements import described


def wish(page: Page, movement: Movement) -> Text:
    key, fillings = described(page, movement)
    return page.words(f"wish_{key}", **fillings)


SECTION = Section(wish=wish)
