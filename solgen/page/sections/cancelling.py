"""The terms of a check, written so that a reader sees them cancel."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from solgen.exact import Exact
from solgen.maths.compose import add, times, whole
from solgen.maths.tree import Bracket, Node, Number, Ratio, rewrite, walk
from solgen.page.page import Page

MOST_TERMS_AT_A_GLANCE = 2
HUNDREDTHS = -2


def cancelling(page: Page, terms: Sequence[Exact]) -> Node:
    summed = add(map(page.write.format.expanded, terms), keep_zeros=True)
    denominators = {node.below for node in walk(summed) if isinstance(node, Ratio)}
    if len(terms) > MOST_TERMS_AT_A_GLANCE and len(denominators) > 1:
        return _over_one_denominator(page, terms) or summed
    return _to_one_place(summed)


def _over_one_denominator(page: Page, terms: Sequence[Exact]) -> Node | None:
    """(−84 + 12 + 72)·ql⁴/192. None unless the terms are multiples of one another."""
    first = next(term for term in terms if term)
    shares = [share for term in terms if (share := (term / first).rational) is not None]
    if len(shares) < len(terms):
        return None
    multiple = math.lcm(*(share.denominator for share in shares)) * page.known.sample_sign(first)
    numerators = add((whole(int(share * multiple)) for share in shares), keep_zeros=True)
    return times(Bracket(numerators), page.write(first / multiple))


def _to_one_place(summed: Node) -> Node:
    """A large term keeps as many decimals as the small ones, up to two."""

    def place_of(number: Number) -> int:
        assert number.precision
        return number.precision.last_place(Decimal(float(number.exact)))

    places = [place_of(node) for node in walk(summed) if isinstance(node, Number) and node.precision]
    wanted = max(min(places, default=0), HUNDREDTHS)

    def sharpened(node: Node) -> Node | None:
        if isinstance(node, Number) and node.precision and place_of(node) > wanted:
            return replace(node, precision=replace(node.precision, extra=place_of(node) - wanted))
        return None

    sharper: Node = rewrite(summed, sharpened)
    return sharper
