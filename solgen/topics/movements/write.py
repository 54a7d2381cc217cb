"""How the statement asks for movements. Those of one kind share a phrase, and so do the two of one node."""

from solgen.maths.tree import Text
from solgen.model.quantities import Movement
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.movements import described


def wish(page: Page, movement: Movement) -> Text:
    key, fillings = described(page, movement)
    if key == "hinge_rotation" and any(movement.node in m.springs for m in page.structure.members_at[movement.node]):
        return page.words("wish_kink", **fillings)
    asked = [described(page, request) for request in page.problem.find if isinstance(request, Movement)]
    alike = [others for other_key, others in asked if other_key == key]
    if len(alike) > 1 and key in ("deflection", "sideways", "rotation"):
        return page.words(f"wish_{key}_several", names=page.words.series([others["name"] for others in alike]))
    shifts = [(other_key, others) for other_key, others in asked if other_key in ("sideways", "deflection")]
    both = dict(shifts)
    if key in both and len(shifts) == len(both) == 2 and both["sideways"]["node"] == both["deflection"]["node"]:
        names = page.words.series([both["sideways"]["name"], both["deflection"]["name"]])
        return page.words("wish_both_ways", names=names, node=fillings["node"])
    return page.words(f"wish_{key}", **fillings)


SECTION = Section(wish=wish)
