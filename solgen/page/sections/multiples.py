"""Stiffnesses that are numbers, named as multiples of the one that the working takes for reference: EI₀, 2EI₀."""

from solgen.exact import Exact
from solgen.maths.compose import juxtaposed, over, whole
from solgen.maths.tree import Node, Symbol
from solgen.page.page import Page

LARGEST_DIVISOR = 12


def as_multiple(page: Page, letters: str, stiffness: Exact) -> Node | None:
    """2EI₀, 1.5EI₀ or 4EI₀/3. None if the working takes no reference, or the ratio is not as simple as these."""
    reference = page.reference_stiffnesses.get(letters)
    if reference is None or (ratio := (stiffness / reference).rational) is None:
        return None
    name = page.lettering.valued(Symbol(letters, "0"), reference)
    if (100 * ratio).denominator == 1:
        return juxtaposed(page.lettering.value.in_full(stiffness / reference), name)
    if ratio.denominator <= LARGEST_DIVISOR:
        return over(juxtaposed(whole(ratio.numerator), name), whole(ratio.denominator))
    return None
