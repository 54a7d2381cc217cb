"""The numbers of the sections, and the places at which a page may break."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from solgen.outputs.pdf import galley as g


def numbered(items: Sequence[g.Item], sections: list[int]) -> tuple[g.Item, ...]:
    """Sections count from 1 in each problem, in columns too. `sections` holds the count so far."""
    found: list[g.Item] = []
    for item in items:
        if isinstance(item, g.Heading) and item.level < 2:
            sections[0] = sections[0] + 1 if item.level == 1 else 0
            item = replace(item, number=str(sections[0] or ""))
        elif isinstance(item, g.Beside):
            item = replace(item, items=numbered(item.items, sections))
        elif isinstance(item, g.Columns):
            item = g.Columns(tuple(replace(column, items=numbered(column.items, sections)) for column in item.columns))
        found.append(item)
    return tuple(found)


def _ends_in_colon(paragraph: g.Paragraph) -> bool:
    return any(isinstance(last, str) and last.rstrip().endswith(":") for last in paragraph.words[-1:])


def _without_lone_lines(equations: g.Equations) -> g.Equations:
    """Neither the first line nor the last stands alone on a page."""
    held = (1, len(equations.lines) - 1)
    lines = (replace(line, continues=True) if index in held else line for index, line in enumerate(equations.lines))
    return replace(equations, lines=tuple(lines))


def with_page_breaks(items: Sequence[g.Item]) -> Iterator[g.Item]:
    """Hold each lead-in to what follows it, and a figure to its table. Where a page may break, the space may give."""
    before: g.Item | None = None
    for item, after in pairwise([*items, None]):
        assert item is not None
        if isinstance(item, g.Paragraph):
            closes = after is None or isinstance(after, g.Blank | g.Heading)
            leads = isinstance(after, g.Equations | g.Table) or isinstance(before, g.Heading) or _ends_in_colon(item)
            item = replace(item, keep=leads and not closes)
        elif isinstance(item, g.Pictures):
            first = after.columns[0].items[0] if isinstance(after, g.Columns) else after
            item = replace(item, keep=isinstance(first, g.Table))
        elif isinstance(item, g.Equations) and len(item.lines) > 1:
            item = _without_lone_lines(item)
        is_held = isinstance(before, g.Heading) or (isinstance(before, g.Paragraph | g.Pictures) and before.keep)
        is_apart = isinstance(before, g.Blank) or isinstance(item, g.Blank)
        if before and not is_held and not is_apart and not isinstance(item, g.Equations):
            yield g.Give(before_heading=isinstance(item, g.Heading) and item.level < 2)
        yield item
        before = item
