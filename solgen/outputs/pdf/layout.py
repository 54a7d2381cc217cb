"""Blocks fitted to the width of the text. Both engines get the same lines, so neither decides anything."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from hashlib import sha256
from itertools import pairwise

from solgen.maths.boxes import Glyph, Line, Space
from solgen.maths.breaking import break_line
from solgen.maths.compose import plain
from solgen.maths.metrics import extent, text_width
from solgen.maths.tree import Node, Relation, Style, Text
from solgen.outputs.pdf import galley as g
from solgen.outputs.pdf.calculator import with_guard_digits
from solgen.outputs.pdf.lines import INDENT, fit_steps
from solgen.outputs.pdf.strokes import as_pdf
from solgen.page import blocks as b
from solgen.page.drawing.figure import COLOURS, GREYS, TEXT_WIDTH, Figure
from solgen.page.measures import EM, FULL, width_of
from solgen.page.page import as_maths
from solgen.reading.sheet import Settings

COLUMN_GAP = 1.3
NARROWEST_COLUMN = 21.0
GUTTER = 5.0
TALLEST_PIECE = 95.0
"""In mm, of a table or of the working beside a figure: neither can break across pages."""


class PageLayout:
    def __init__(self, settings: Settings) -> None:
        self.style = Style(settings.notation.mark)
        self.colours = COLOURS if settings.style == "colour" else GREYS
        self.files: dict[str, bytes] = {}
        self._pictures: dict[Figure, g.Picture] = {}

    def galley(self, blocks: Sequence[b.Block]) -> g.Galley:
        self.files, self.sections = {}, 0
        items = list(self._items(blocks, FULL))
        for index, (item, after) in enumerate(pairwise(items)):
            if isinstance(item, g.Paragraph):
                closes = isinstance(after, g.Blank) or (isinstance(after, g.Heading) and after.level < 2)
                leads = not isinstance(after, g.Paragraph) or isinstance(items[index - 1], g.Heading)
                items[index] = replace(item, keep=leads and not closes)
            elif isinstance(item, g.Pictures):
                items[index] = replace(item, keep=item.keep or isinstance(after, g.Equations))
        return g.Galley(tuple(items), self.files)

    def _items(self, blocks: Iterable[b.Block], room: float) -> Iterator[g.Item]:
        for block in blocks:
            match block:
                case b.Heading(text, level):
                    yield g.Heading(self.text(text), level, self._number(level))
                case b.Paragraph(text):
                    yield from (g.Paragraph(self.text(part, room)) for part in _paragraphs(text))
                case b.WorkingLines(steps, together):
                    yield fit_steps(steps, self.style, room, together)
                case b.Table():
                    yield from self._table(block, room)
                case b.Figures(figures):
                    yield from self._rows(figures)
                case b.Beside():
                    yield from self._beside(block)
                case b.Blank(height):
                    yield g.Blank(height)

    def _number(self, level: int) -> str:
        """Sections are numbered from 1 in each problem."""
        if level == 0:
            self.sections = 0
        if level != 1:
            return ""
        self.sections += 1
        return str(self.sections)

    def text(self, text: Text, room: float = FULL) -> g.Words:
        parts: list[str | Line] = []
        for part in text:
            if isinstance(part, str):
                parts.append(re.sub(r"[^\s]{24}(?=[^\s]{6})", "\\g<0>\u200b", re.sub(r"[ \t\n]+", " ", part)))
            else:
                first, *more = break_line(part.spell(replace(self.style, flat=True)), room - 4)
                parts += [first, *(piece for line in more for piece in (" ", line[1:]))]
        return tuple(part for part in parts if part)

    def picture(self, figure: Figure) -> g.Picture:
        if figure not in self._pictures:
            data = as_pdf(figure, self.colours)
            labels = tuple(
                g.Label(label.line, label.centre.real, label.baseline, label.role) for label in figure.labels
            )
            self._pictures[figure] = g.Picture(
                f"figure-{sha256(data).hexdigest()[:10]}.pdf", data, figure.width, figure.height, labels
            )
        picture = self._pictures[figure]
        self.files[picture.file] = picture.data
        return picture

    def _rows(self, figures: Sequence[Figure]) -> Iterator[g.Item]:
        rows: list[list[Figure]] = []
        for figure in figures:
            if rows and sum(other.width + 2 for other in rows[-1]) + figure.width <= TEXT_WIDTH:
                rows[-1].append(figure)
            else:
                rows.append([figure])
        short = sum(max(figure.height for figure in row) for row in rows) < 1.2 * TALLEST_PIECE
        for row in rows:
            yield g.Pictures(tuple(map(self.picture, row)), keep=short and row is not rows[-1])
            if legend := dict(entry for figure in row for entry in figure.legend):
                entries = tuple(legend[number] for number in sorted(legend))
                yield fit_steps([b.WorkingLine(None, entries, boxed=False)], self.style, FULL)

    def _beside(self, block: b.Beside) -> Iterator[g.Item]:
        room = FULL - (block.figure.width + GUTTER) / EM
        if room > NARROWEST_COLUMN and not block.figure.legend:
            narrow, wide = (list(self._items(block.blocks, width)) for width in (room, FULL))
            results = [
                s for inner in block.blocks if isinstance(inner, b.WorkingLines) for s in inner.lines if s.results
            ]
            more_lines = len(results) + (2 if block.figure.width < 55 else 0)
            lines, least = _formula_lines(narrow), _formula_lines(wide)
            if (
                list(map(type, narrow)) == list(map(type, wide))
                and len(lines) <= len(least) + more_lines
                and max(map(width_of, lines), default=0.0) + INDENT <= room
                and sum(_height(line) + 2 for line in lines) < TALLEST_PIECE
            ):
                yield g.Beside(self.picture(block.figure), tuple(narrow), TEXT_WIDTH - block.figure.width - GUTTER)
                return
        lead = next(
            (i for i, inner in enumerate(block.blocks) if not isinstance(inner, b.Paragraph)), len(block.blocks)
        )
        yield from self._items((*block.blocks[:lead], b.Figures((block.figure,)), *block.blocks[lead:]), FULL)

    def _cell(self, cell: b.Cell, style: Style, room: float = 1e9) -> tuple[g.Cell, float, float]:
        """With its width in ems and its height in mm."""
        if isinstance(cell, Figure):
            return g.Cell(picture=self.picture(cell)), cell.width / EM, cell.height
        if isinstance(cell, Node):
            if isinstance(cell, Relation):
                cell = with_guard_digits(b.WorkingLine(cell)).formula or cell
            lines = break_line(cell.spell(style), room)
            return g.Cell(lines=tuple(lines)), max(map(width_of, lines)), sum(map(_height, lines))
        words = self.text(cell)
        return g.Cell(words), sum(text_width(p) if isinstance(p, str) else width_of(p) for p in words), EM

    def _table(self, table: b.Table, room: float) -> Iterator[g.Item]:
        style, rows = replace(self.style, flat=table.flat), [table.header, *table.rows]
        room -= COLUMN_GAP * len(table.header)
        cells = [[self._cell(cell, style) for cell in row] for row in rows]
        too_wide = sum(widths := _column_widths(cells)) > room
        if too_wide and not table.whole:
            limit = _widest_column(widths, room)
            cells = [[self._cell(cell, style, max(limit, 7.0)) for cell in row] for row in rows]
            if sum(_column_widths(cells)) > room or any(_is_torn(cell) for row in cells for cell, *_ in row):
                sketched = any(isinstance(cell, Figure) for row in table.rows for cell in row)
                yield from self._with_last_column_below(table) if sketched else self._as_list(table)
                return
        header, *body = (tuple(cell for cell, *_ in row) for row in cells)
        heights = [max(height for *_, height in row) + 1.8 for row in cells[1:]]
        share = sum(heights) / (1 if table.whole else -(-sum(heights) // TALLEST_PIECE))
        start, used = 0, 0.0
        for index, height in enumerate(heights, 1):
            used += height
            if used >= share - 1e-6 or index == len(heights):
                yield g.Table(
                    header if any(table.header) else (), tuple(body[start:index]), table.group, too_wide and table.whole
                )
                start, used = index, 0.0

    def _with_last_column_below(self, table: b.Table) -> Iterator[g.Item]:
        """A table that is too wide, and whose sketches would find no place in a list."""
        yield from self._table(replace(table, header=table.header[:-1], rows=tuple(r[:-1] for r in table.rows)), FULL)
        steps = [b.WorkingLine(_as_node(last), label=plain(_as_node(name), ":")) for name, *_, last in table.rows]
        yield fit_steps(steps, self.style, FULL)

    def _as_list(self, table: b.Table) -> Iterator[g.Item]:
        """A table that no breaking makes narrow enough, row by row."""
        for name, *cells in table.rows:
            first = table.header[0]
            words = (
                *(first if isinstance(first, tuple) else (first,)),
                " ",
                *(name if isinstance(name, tuple) else (name,)),
            )
            yield g.Heading(self.text(tuple(part for part in words if not isinstance(part, Figure))), 2, "")
            steps = []
            for head, cell in zip(table.header[1:], cells, strict=True):
                if cell != ():
                    steps.append(b.WorkingLine(_as_node(cell), label=plain(_as_node(head), ":") if head else None))
            yield fit_steps(steps, self.style, FULL, together=True)


def _as_node(cell: b.Cell) -> Node:
    assert not isinstance(cell, Figure)
    return cell if isinstance(cell, Node) else as_maths(cell)


def _formula_lines(items: Iterable[g.Item]) -> list[Line]:
    """Each line of working with the room for its label, and the lines of each table row's tallest cell."""
    lines: list[Line] = []
    for item in items:
        if isinstance(item, g.Equations):
            lines += [(Space(item.label_width / EM), *line.formula) for line in item.lines]
        elif isinstance(item, g.Table):
            lines += [line for row in item.rows for line in max((cell.lines for cell in row), key=len)]
    return lines


def _is_torn(cell: g.Cell) -> bool:
    """Whether it had to be broken too often, or inside a bracket."""
    return len(cell.lines) > 5 or (
        any(isinstance(box, Glyph) and box.char in "([" for line in cell.lines for box in line) and len(cell.lines) > 1
    )


def _height(line: Line) -> float:
    return sum(extent(line)[1:]) * EM


def _column_widths(cells: Sequence[Sequence[tuple[g.Cell, float, float]]]) -> list[float]:
    return [max(width for _, width, _ in column) for column in zip(*cells, strict=True)]


def _widest_column(widths: Sequence[float], room: float) -> float:
    """The width to which the widest columns must shrink for all to fit."""
    ordered = sorted(widths)
    return max((room - sum(ordered[:count])) / (len(ordered) - count) for count in range(len(ordered)))


def _paragraphs(text: Text) -> list[Text]:
    """Split at empty lines."""
    found: list[Text] = [()]
    for part in text:
        first, *more = re.split(r"\n\s*\n", part) if isinstance(part, str) else [part]
        found[-1] += (first,)
        found += [(piece,) for piece in more]
    return found
