"""The springs at members' ends: where they are, and their twists as terms."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.maths.compose import add, over, plain, signed
from solgen.maths.tree import Node
from solgen.mechanics.twists import Twist
from solgen.page.lettering.names import span
from solgen.page.page import Page
from solgen.page.sections import phrases


class TwistTerms(NamedTuple):
    in_letters: Node
    in_numbers: Node


def twist_terms(page: Page, twists: Sequence[Twist], sign: int) -> TwistTerms:
    """±M_B/k for each, times `sign`."""
    lettering, in_letters, in_numbers = page.lettering, [], []
    for twist in twists:
        stiffness = page.write(twist.stiffness)
        is_k = not twist.stiffness.symbols and len(twists) == 1
        name = lettering.valued(plain("k"), twist.stiffness) if is_k else stiffness
        in_letters.append(signed(sign * twist.sign, over(lettering.named(twist.moment), name)))
        in_numbers.append(signed(sign * twist.sign, over(page.write(lettering.exact(twist.moment)), stiffness)))
    return TwistTerms(add(in_letters), add(in_numbers))


def say_end_springs(page: Page) -> None:
    """In the statement. The figure has their stiffnesses."""
    sprung = [member for member in page.structure.members.values() if member.springs]
    ends = [
        page.words("sprung_end", member=span(*member.nodes), nodes=phrases.nodes(page, member.springs))
        for member in sprung
    ]
    if ends:
        is_single = sum(len(member.springs) for member in sprung) == 1
        page.say("end_spring" if is_single else "end_springs", ends=page.words.series(ends))
