"""Blocks fitted to the width of the text. Both engines get the same lines, so neither decides anything."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from hashlib import sha256
from itertools import pairwise

from solgen.document import blocks as b
from solgen.document.calculator import with_guard_digits
from solgen.document.page import as_maths
from solgen.figures.figure import COLOURS, GREYS, TEXT_WIDTH, Figure
from solgen.figures.pdf import as_pdf
from solgen.maths.boxes import QUAD, Glyph, Line, Space
from solgen.maths.breaking import break_line
from solgen.maths.compose import framed, plain
from solgen.maths.metrics import MM_PER_POINT, extent, text_width
from solgen.maths.tree import Node, Relation, Style, Text
from solgen.sheet import Settings
from solgen.typeset import galley as g

EM = 10 * MM_PER_POINT
FULL = TEXT_WIDTH / EM - 0.3
INDENT, COLUMN_GAP, TAG_ROOM = 1.0, 1.3, 2.8
GUTTER = 5.0
NARROWEST_COLUMN = 21.0
MOST_KEPT_LINES = 8
TALLEST_PIECE = 95.0
"""Of a table, or of the working beside a figure: neither can break across pages."""
_THEREFORE = (Space(0.5), Glyph("⇒"), Space(0.5))


def width_of(line: Line) -> float:
    return extent(line).width


class Layout:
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
                items[index] = replace(
                    item,
                    keep=not isinstance(after, g.Heading | g.Blank)
                    and (not isinstance(after, g.Paragraph) or isinstance(items[index - 1], g.Heading)),
                )
            elif isinstance(item, g.Pictures):
                items[index] = replace(item, keep=isinstance(after, g.Equations))
        return g.Galley(tuple(items), self.files)

    def _items(self, blocks: Iterable[b.Block], room: float) -> Iterator[g.Item]:
        for block in blocks:
            match block:
                case b.Heading(text, level):
                    self.sections = self.sections + 1 if level == 1 else self.sections * bool(level)
                    yield g.Heading(self.text(text), level, str(self.sections) * (level == 1))
                case b.Paragraph(text):
                    yield from (g.Paragraph(self.text(part, room)) for part in _paragraphs(text))
                case b.Steps(steps, together):
                    yield self._equations(steps, room, together)
                case b.Table():
                    yield from self._table(block, room)
                case b.Figures(figures):
                    yield from self._rows(figures)
                case b.Beside():
                    yield from self._beside(block)
                case b.Blank(height):
                    yield g.Blank(height)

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
        for row in rows:
            yield g.Pictures(tuple(map(self.picture, row)))
            if legend := tuple(dict.fromkeys(entry for figure in row for entry in figure.legend)):
                yield self._equations([b.Step(None, legend, boxed=False)], FULL)

    def _beside(self, block: b.Beside) -> Iterator[g.Item]:
        room = FULL - (block.figure.width + GUTTER) / EM
        if room > NARROWEST_COLUMN and not block.figure.legend:
            narrow, wide = (list(self._items(block.blocks, width)) for width in (room, FULL))
            results = sum(bool(s.results) for inner in block.blocks if isinstance(inner, b.Steps) for s in inner.steps)
            more_lines = results + 2 * (block.figure.width < 55)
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

    def _equations(self, steps: Sequence[b.Step], room: float, together: bool = False) -> g.Equations:
        labels = [step.label.spell(replace(self.style, flat=True)) if step.label else () for step in steps]
        label_width = max(
            (width_of(label) + 0.8 for label in labels if label and width_of(label) < min(room / 2.6, 14)), default=0.0
        )
        lines: list[g.Equation] = []
        for number, (step, label) in enumerate(zip(steps, labels, strict=True), 1):
            if overlong := width_of(label) > label_width:
                lines += [g.Equation(piece, ()) for piece in break_line(label, room - INDENT)]
            tag = (QUAD, Glyph("✓")) if step.tag == "✓" else ()
            pieces = self._lines(with_guard_digits(step), room - INDENT - label_width - TAG_ROOM * bool(step.tag))
            for index, piece in enumerate(pieces):
                last = index == len(pieces) - 1
                first = not index and not overlong
                concludes = bool(lines) and number == len(steps) and step.formula is None
                lines.append(
                    g.Equation(
                        label * first,
                        piece + tag * last,
                        step.tag * (last and not tag),
                        (concludes or not first) and index % MOST_KEPT_LINES != MOST_KEPT_LINES - 1,
                    )
                )
        if together and len(lines) <= MOST_KEPT_LINES:
            lines[1:] = [replace(line, continues=True) for line in lines[1:]]
        return g.Equations(tuple(lines), label_width * EM)

    def _lines(self, step: b.Step, room: float) -> list[Line]:
        lines = break_line(step.formula.spell(self.style), room) if step.formula else []
        for index, result in enumerate(step.results):
            lead: Line = (Space(1.5),) if index else _THEREFORE if lines else ()
            *before, last = self._result(result, step.boxed, room - 2.6 * bool(step.formula))
            if lines and not before and width_of(lines[-1] + lead + last) <= room:
                lines[-1] += lead + last
            else:
                first, *more = *before, last
                lines += [_THEREFORE[1:] * (not index and bool(lines)) + first, *more]
        return lines

    def _result(self, result: Node, boxed: bool, room: float) -> list[Line]:
        """A box cannot break, so a result that is too long has only its last side boxed, or nothing."""
        line = result.spell(self.style)
        if boxed and width_of(framed(line)) <= room:
            return [framed(line)]
        if boxed and isinstance(result, Relation) and len(result.sides) > 2:
            short = framed(Relation((result.sides[0], result.sides[-1])).spell(self.style))
            if width_of(short) <= room:
                return [*break_line(Relation(result.sides[:-1]).spell(self.style), room), short]
        return break_line(line, room)

    def _cell(self, cell: b.Cell, style: Style, room: float = 1e9) -> tuple[g.Cell, float, float]:
        """With its width in ems and its height in mm."""
        if isinstance(cell, Figure):
            return g.Cell(picture=self.picture(cell)), cell.width / EM, cell.height
        if isinstance(cell, Node):
            if isinstance(cell, Relation):
                cell = with_guard_digits(b.Step(cell)).formula or cell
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
            if sum(_column_widths(cells)) > room or any(len(cell.lines) > 5 for row in cells for cell, *_ in row):
                yield from self._as_list(table)
                return
        header, *body = (tuple(cell for cell, *_ in row) for row in cells)
        heights = [max(height for *_, height in row) + 1.8 for row in cells[1:]]
        share = sum(heights) / (1 if table.whole else -(-sum(heights) // TALLEST_PIECE))
        start, used = 0, 0.0
        for index, height in enumerate(heights, 1):
            used += height
            if used >= share - 1e-6 or index == len(heights):
                yield g.Table(
                    header * any(table.header), tuple(body[start:index]), table.group, too_wide and table.whole
                )
                start, used = index, 0.0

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
                if cell != () and not isinstance(cell, Figure):
                    label, formula = (part if isinstance(part, Node) else as_maths(part) for part in (head, cell))
                    steps.append(b.Step(formula, label=plain(label, ":") if head else None))
            yield self._equations(steps, FULL, together=True)


def _formula_lines(items: Iterable[g.Item]) -> list[Line]:
    """Each line of working with the room for its label, and the lines of each table row's tallest cell."""
    lines: list[Line] = []
    for item in items:
        if isinstance(item, g.Equations):
            lines += [(Space(item.label_width / EM), *line.formula) for line in item.lines]
        elif isinstance(item, g.Table):
            lines += [line for row in item.rows for line in max((cell.lines for cell in row), key=len)]
    return lines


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
