"""How the statement asks for movements. Those of one kind share a phrase."""

from solgen.maths.tree import Text
from solgen.model.quantities import Movement
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.movements import described


def wish(page: Page, movement: Movement) -> Text:
    key, fillings = described(page, movement)
    asked = [described(page, request) for request in page.problem.find if isinstance(request, Movement)]
    alike = [others for other_key, others in asked if other_key == key]
    if len(alike) > 1 and key in ("deflection", "sideways", "rotation"):
        return page.words(f"wish_{key}_several", names=page.words.series([others["name"] for others in alike]))
    return page.words(f"wish_{key}", **fillings)


SECTION = Section(wish=wish)
