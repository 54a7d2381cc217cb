"""Many short lines of one kind, set in two columns."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.maths.tree import Node
from solgen.page.page import Page


class Line(NamedTuple):
    formula: Node | None
    results: tuple[Node, ...] = ()


def write_in_columns(page: Page, lines: Sequence[Line]) -> None:
    """They are read downward. The layout stacks the columns where they are too wide."""
    half = (len(lines) + 1) // 2
    with page.side_by_side():
        for part in (lines[:half], lines[half:]):
            with page.column():
                for line in part:
                    page.line(line.formula, *line.results)
