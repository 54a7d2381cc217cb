"""The sentence of the statement that says which ends are joined by springs. The figure has their stiffnesses."""

from solgen.page.lettering.names import span
from solgen.page.page import Page
from solgen.page.sections import phrases


def say_end_springs(page: Page) -> None:
    sprung = [member for member in page.structure.members.values() if member.springs]
    ends = [
        page.words("sprung_end", member=span(*member.nodes), nodes=phrases.nodes(page, member.springs))
        for member in sprung
    ]
    if ends:
        is_single = sum(len(member.springs) for member in sprung) == 1
        page.say("end_spring" if is_single else "end_springs", ends=page.words.series(ends))
