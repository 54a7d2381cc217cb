"""The widths, in ems, of columns that stand side by side."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from solgen.page import blocks as b
from solgen.page.measures import EM

GUTTER = 4.0
NARROWEST_TEXT = 13.0
"""In ems, of a column beside a figure."""

Fits: TypeAlias = Callable[[b.Block, float, float, int], bool]
"""Whether a block can stand in a narrow room instead of a wide one, with so many lines more for each step."""


def column_widths(row: Sequence[Sequence[b.Block]], room: float, block_fits: Fits) -> list[float] | None:
    """Two columns may break a line, but lists of lines first try to do without."""
    if len(row) != 2:
        return _shares(row, room, block_fits, spare_lines=0)
    are_lists = all(isinstance(block, b.WorkingLines) for column in row for block in column)
    unbroken = _shares(row, room, block_fits, spare_lines=0) if are_lists else None
    return unbroken or _shares(row, room, block_fits, spare_lines=1)


def _shares(row: Sequence[Sequence[b.Block]], room: float, block_fits: Fits, spare_lines: int) -> list[float] | None:
    """Equal if that will do, and else each the least that its column needs, with the rest shared out."""
    free = room - (len(row) - 1) * GUTTER / EM

    def fits(column: Sequence[b.Block], width: float) -> bool:
        has_text = any(isinstance(block, b.Paragraph) for block in column)
        return (width >= NARROWEST_TEXT or not has_text) and all(
            block_fits(part, width, room, spare_lines) for part in column
        )

    if all(fits(column, free / len(row)) for column in row):
        return [free / len(row)] * len(row)
    needs = (
        [next((width for width in range(8, int(free)) if fits(column, width)), free) for column in row]
        if len(row) <= 3
        else [free] * 2
    )
    return [need + (free - sum(needs)) / len(row) for need in needs] if sum(needs) <= free else None
