"""How the statement asks for a slip."""

from solgen.maths.tree import Text
from solgen.model.quantities import Slip
from solgen.page.lettering.names import point
from solgen.page.page import Page
from solgen.page.section import Section


def wish(page: Page, slip: Slip) -> Text:
    return page.words("wish_slip", name=page.lettering.name.movement(slip), node=point(slip.node))


SECTION = Section(wish=wish)
