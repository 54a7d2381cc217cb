"""The tables that open a class's key: one for each problem, with a row for each student."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solgen.building.class_row import Entry, Row
from solgen.classroom.draws import Variant
from solgen.maths.boxes import THIN, Fence, Glyph
from solgen.maths.compose import plain
from solgen.maths.metrics import text_width
from solgen.maths.tree import Style, Text
from solgen.outputs.pdf.tables import COLUMN_GAP
from solgen.page.blocks import Block, Heading, Paragraph, Span, Table
from solgen.page.measures import FULL, width_of
from solgen.page.wording import Wording


@dataclass(frozen=True)
class _Column:
    head: Text
    cells: tuple[Text, ...]
    upper_head: Text = ()
    """A name, where `head` holds its unit. Two lines keep the column narrow."""
    align: str = "c"

    @property
    def width(self) -> float:
        return max(map(_width, (self.head, self.upper_head, *self.cells))) + COLUMN_GAP


def class_tables(variants: Sequence[Variant], rows: Sequence[Sequence[Row]], words: Wording) -> Iterator[Block]:
    """`rows` holds, for each variant, a row for each problem."""
    students = [_Column(words("class_number"), tuple((str(variant.number),) for variant in variants), align="r")]
    if any(variant.student.name for variant in variants):
        names = tuple((variant.student.name,) for variant in variants)
        students.append(_Column(words("class_student"), names, align="l"))
    yield Paragraph(words("class_signs"))
    for problem in zip(*rows, strict=True):
        if problem[0].problem:
            yield Heading(problem[0].problem, 0)
        drawn = list(_columns([row.drawn for row in problem]))
        answers = list(_columns([row.answers for row in problem]))
        for part in _parts(drawn, answers, FULL - sum(column.width for column in students)):
            yield _table([*students, *part])


def _columns(rows: Sequence[dict[str, Entry]]) -> Iterator[_Column]:
    for key in dict.fromkeys(key for row in rows for key in row):
        yield _column([row.get(key) for row in rows])


def _column(entries: Sequence[Entry | None]) -> _Column:
    """What all entries share goes into the head, and the rest stays in the cells. A nought has no unit or arrow."""
    present = [entry for entry in entries if entry]
    places = {entry.place for entry in present}
    units = {entry.unit for entry in present if entry.unit or not _is_nought(entry)}
    ways = {entry.positive_way for entry in present if entry.positive_way}
    head = present[0].name
    if len(places) == 1 and (place := next(iter(places))):
        head += (plain(place),)
    if len(ways) == 1:
        head += (plain((THIN, Glyph(next(iter(ways))))),)
    shared_unit = next(iter(units)) if len(units) == 1 else ()
    unit_head = (plain((Fence(shared_unit, "[]"),)),) if shared_unit else ()

    def cell(entry: Entry | None) -> Text:
        if entry is None:
            return ("–",)
        before: Text = (*entry.name, plain(entry.place), " = ") if len(places) > 1 else ()
        after: Text = (plain((THIN, *entry.unit)),) if len(units) > 1 and entry.unit else ()
        return (*before, *entry.value, *after)

    return _Column(unit_head, tuple(map(cell, entries)), head)


def _is_nought(entry: Entry) -> bool:
    return entry.value == (plain("0"),)


def _parts(drawn: list[_Column], answers: list[_Column], room: float) -> list[list[_Column]]:
    """As few tables as fit the page, about equally wide. The answers start one of their own if that costs none."""
    together = _evenly([*drawn, *answers], room)
    apart = [*_evenly(drawn, room), *_evenly(answers, room)]
    return apart if len(apart) <= len(together) else together


def _evenly(columns: list[_Column], room: float) -> list[list[_Column]]:
    fewest = _packed(columns, room)
    narrowest_first = (_packed(columns, width) for width in range(int(room)))
    return next((parts for parts in narrowest_first if len(parts) == len(fewest)), fewest)


def _packed(columns: list[_Column], room: float) -> list[list[_Column]]:
    parts: list[list[_Column]] = []
    for column in columns:
        if parts and sum(other.width for other in parts[-1]) + column.width <= room:
            parts[-1].append(column)
        else:
            parts.append([column])
    return parts


def _table(columns: Sequence[_Column]) -> Table:
    return Table(
        tuple(column.head for column in columns),
        tuple(zip(*(column.cells for column in columns), strict=True)),
        flat=True,
        align="".join(column.align for column in columns),
        spans=tuple(Span(column.upper_head, place, 1) for place, column in enumerate(columns) if column.upper_head),
    )


def _width(text: Text) -> float:
    return sum(text_width(part) if isinstance(part, str) else width_of(part.spell(Style())) for part in text)
