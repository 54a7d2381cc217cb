"""How much of a figure's working stands beside it, and how much runs on below. Lengths are in mm."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.outputs.pdf.regrouping import is_only_a_check, parts_a_list, without_lead_in
from solgen.page import blocks as b
from solgen.page.drawing.figure import Figure

LONGEST_OVERRUN, WIDE_FIGURE = 28.0, 85.0
"""Working that hangs further below a wide figure counts double. Under a narrow one it is merely indented."""
BREAK, BEFORE_A_CHECK, PARTED_LINES = 3.0, 9.0, 16.0
"""The height that it is worth to avoid leaving the column: anywhere, before a last check, and between two lines."""
TORN_SUM = 7.0
"""Likewise, to avoid breaking a sum."""


class Extent(NamedTuple):
    """The heights of one block in the column and at the full width."""

    beside: float
    below: float
    tears: int
    """How often the column breaks a sum of it."""


def count_beside(figure: Figure, blocks: list[b.Block], extents: Sequence[Extent]) -> int:
    """`extents` are those of the first blocks, as far as they can stand in the column at all."""

    def cost(taken: int) -> float:
        """The height that it all takes below the figure, with a price for each blemish."""
        column = sum(extent.beside for extent in extents[:taken])
        total = max(column - figure.height, 0.0) + sum(extent.below for extent in extents[taken:])
        total += max(column - figure.height - LONGEST_OVERRUN, 0.0) * figure.width / WIDE_FIGURE
        total += TORN_SUM * sum(extent.tears for extent in extents[:taken])
        if taken < len(blocks):
            total += _price_of_leaving(blocks[taken - 1], blocks[taken:])
            total += max(figure.height - column, 0.0)  # the hole that is left beside the figure
        return total

    counts = [n for n in range(len(extents), 0, -1) if n == len(blocks) or len(without_lead_in(blocks[:n])) == n]
    return min(counts, key=cost, default=0)


def _price_of_leaving(last: b.Block, rest: Sequence[b.Block]) -> float:
    if parts_a_list(last, rest[0]):
        return PARTED_LINES
    return BEFORE_A_CHECK if is_only_a_check(rest) else BREAK
