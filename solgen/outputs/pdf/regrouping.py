"""Blocks taken apart and put together again, as they move between a column and the full width."""

from collections.abc import Sequence
from itertools import takewhile

from solgen.page import blocks as b

MOST_LINES_OF_A_LABEL = 3
FEWEST_LINES_PARTED = 4


def turned_sideways(column: Sequence[b.Block]) -> Sequence[b.Block]:
    """A column that has the page's width to itself sets its working beside its figure."""
    first, *rest = column
    if isinstance(first, b.Figures) and len(first.figures) == 1 and rest:
        return [b.Beside(first.figures[0], tuple(rest))]
    return column


def lines_in_one_column(blocks: Sequence[b.Block]) -> list[b.Block]:
    """Beside a figure there is no room for short lines to stand side by side."""
    found: list[b.Block] = []
    for block in blocks:
        inner = [part for column in block.columns for part in column] if isinstance(block, b.SideBySide) else [block]
        found += inner if all(isinstance(part, b.WorkingLines) for part in inner) else [block]
    return found


def one_by_one(blocks: Sequence[b.Block]) -> list[b.Block]:
    """The places at which working may leave a column. A line without a label stays with the labelled one before it."""
    found: list[b.Block] = []
    for block in blocks:
        if not isinstance(block, b.WorkingLines) or block.together:
            found.append(block)
            continue
        groups: list[list[b.WorkingLine]] = []
        for line in block.lines:
            if groups and groups[-1][0].label and not line.label and len(groups[-1]) < MOST_LINES_OF_A_LABEL:
                groups[-1].append(line)
            else:
                groups.append([line])
        found += [b.WorkingLines(tuple(group)) for group in groups]
    return found


def joined(blocks: Sequence[b.Block]) -> list[b.Block]:
    """Lines that follow one another share the width of their labels."""
    found: list[b.Block] = []
    for block in blocks:
        last = found[-1] if found else None
        if (
            isinstance(block, b.WorkingLines)
            and isinstance(last, b.WorkingLines)
            and not (block.together or last.together)
        ):
            found[-1] = b.WorkingLines(last.lines + block.lines)
        else:
            found.append(block)
    return found


def has_working_of_its_own(block: b.Block) -> bool:
    return isinstance(block, b.Beside) and any(isinstance(inner, b.WorkingLines) for inner in block.blocks)


def up_to_a_figure(blocks: Sequence[b.Block]) -> list[b.Block]:
    return list(takewhile(lambda block: isinstance(block, b.Paragraph | b.WorkingLines | b.Table), blocks))


def parts_a_list(before: b.Block, after: b.Block) -> bool:
    """Whether a break between them comes inside a run of lines. A row of boxed results is a thing of its own."""
    if not isinstance(before, b.WorkingLines) or not isinstance(after, b.WorkingLines):
        return False
    first = after.lines[0]
    return first.formula is not None or len(first.boxes) < 2


def is_only_a_check(blocks: Sequence[b.Block]) -> bool:
    """A lead-in and one line with a tick, which reads its numbers from the figure."""
    lines = [line for block in blocks if isinstance(block, b.WorkingLines) for line in block.lines]
    return [line.tag for line in lines] == ["✓"]


def to_a_clean_break(taken: list[b.Block], rest: Sequence[b.Block], may_hold_sections: bool) -> list[b.Block]:
    """Of the blocks that have room beside an earlier figure, those that a reader would look for there.

    A section starts at the left margin, unless all of it stands beside the problem's figure.
    """
    starts = [index for index, block in enumerate(taken) if _starts_a_section(block)]
    if starts and not may_hold_sections:
        return taken[: starts[0]]
    if not rest or _starts_a_section(rest[0]):
        return taken
    if starts:
        return taken[: starts[-1]]
    run = list(takewhile(lambda block: isinstance(block, b.WorkingLines), reversed(taken)))
    if isinstance(rest[0], b.WorkingLines) and len(run) < FEWEST_LINES_PARTED:
        taken = taken[: len(taken) - len(run)]
        if taken and isinstance(taken[-1], b.Paragraph):  # it introduces those lines
            taken = taken[:-1]
    return without_lead_in(taken)


def _starts_a_section(block: b.Block) -> bool:
    return isinstance(block, b.Heading) and block.level < 2


def without_lead_in(blocks: list[b.Block]) -> list[b.Block]:
    """A heading, or a sentence that ends in a colon, stays with what it introduces."""
    while blocks and (isinstance(blocks[-1], b.Heading) or _ends_in_colon(blocks[-1])):
        blocks = blocks[:-1]
    return blocks


def _ends_in_colon(block: b.Block) -> bool:
    return (
        isinstance(block, b.Paragraph) and isinstance(last := block.text[-1], str) and not last.rstrip().endswith(".")
    )
