"""One student's row in the table that opens a class's key: the values drawn, and the answers as they were printed."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from solgen.classroom.assignment import Task
from solgen.classroom.captions import caption
from solgen.classroom.dealer import Draw
from solgen.maths import plain_text
from solgen.maths.boxes import Fence, Glyph, Line, Space
from solgen.maths.compose import plain, signed, split_sign
from solgen.maths.glyphs import OPPOSITE_ARROW
from solgen.maths.tree import Aside, Node, Style, Suffixed, Symbol, Text, walk
from solgen.page.lettering.number_forms import amounts_of
from solgen.page.lettering.quantities import arrow_in_result
from solgen.page.measures import width_of
from solgen.page.page import Answer
from solgen.page.proof.suffixes import arrow_in, remark_in
from solgen.page.shown import Wrapper
from solgen.page.wording import Wording
from solgen.reading.fields import canonical
from solgen.reading.sheet import Sheet

WIDEST_FORMULA = 14.0
"""In ems. A longer answer stands only on its student's page."""
_ARROWS = {"up": "↑", "down": "↓", "left": "←", "right": "→", "cw": "↻", "ccw": "↺"}
_NUMBER_AND_UNIT = re.compile(r"(?P<number>[-+]?\d+(?:[.,]\d+)?)(?:\s+(?P<unit>[^\W\d]+(?:[/·][^\W\d]+)?))?")


@dataclass(frozen=True)
class Entry:
    name: Text
    value: Text
    unit: Line = ()
    positive_way: str = ""
    """An arrow."""
    place: Line = ()
    """The (2.5) of M(2.5), which may differ from student to student."""


@dataclass(frozen=True)
class Row:
    """Its entries stand under keys that are the same for every student."""

    problem: Text
    drawn: dict[str, Entry]
    answers: dict[str, Entry]


def row_of(title: Text, task: Task, draw: Draw, sheet: Sheet, answers: Sequence[Answer], words: Wording) -> Row:
    drawn = {choice: _drawn(choice, typed, task, sheet, words) for choice, typed in draw.items()}
    return Row(title, drawn, dict(_answers(answers, sheet)))


def _drawn(choice: str, typed: str, task: Task, sheet: Sheet, words: Wording) -> Entry:
    name, dimension, is_angle = caption(choice, task.source.tree, sheet, words)
    if choice.lower().endswith((".direction", ".dir", ".sense")) and (way := canonical(typed, _ARROWS)):
        return Entry(name, (plain(_ARROWS[way]),))
    if not (amount := _NUMBER_AND_UNIT.fullmatch(typed)):
        return Entry(name, (typed,))
    number = re.sub("[.,]", sheet.settings.notation.mark, amount["number"]).replace("-", "−")
    write = amounts_of(sheet, words.units)
    if amount["unit"]:
        return Entry(name, (number,), write.spelt_unit([(amount["unit"], 1)]))
    return Entry(name, (number,), (Glyph("°"),) if is_angle else write.unit(dimension))


def _answers(answers: Sequence[Answer], sheet: Sheet) -> Iterator[tuple[str, Entry]]:
    style, seen = Style(sheet.settings.notation.mark, flat=True), Counter[str]()
    for answer in answers:
        if not answer.is_printed or "x" in answer.value.symbols:
            continue
        name, last = answer.line.sides[0].spell(style), answer.line.sides[-1]
        place = name[-1:] if len(name) > 1 and isinstance(name[-1], Fence) else ()
        name = name[: len(name) - len(place)]
        key = plain_text.maths(name) + ("()" if place else "")
        seen[key] += 1
        amount, unit = _without_suffixes(last)
        if width_of(amount.spell(style)) <= WIDEST_FORMULA and not _has_short_name(amount):
            entry = Entry((plain(name),), (plain(amount.spell(style)),), unit, _positive_way(last), place)
            yield f"{key} {seen[key]}", entry


def _without_suffixes(side: Node) -> tuple[Node, Line]:
    """−5 and kN, of −5 kN (5 kN ←)."""
    sign, size = split_sign(side)
    if isinstance(size, Wrapper):
        return _without_suffixes(signed(sign, size.look))
    if isinstance(size, Aside):
        return _without_suffixes(signed(sign, size.amount))
    if not isinstance(size, Suffixed):
        return side, ()
    if arrow_in(size.suffix) or remark_in(size.suffix):
        return _without_suffixes(signed(sign, size.amount))
    return signed(sign, size.amount), tuple(box for box in size.suffix if not isinstance(box, Space))


def _positive_way(side: Node) -> str:
    """An arrow shows the true direction, and so in an aside to a negative value the opposite of the positive one."""
    if arrow := arrow_in_result(side):
        return OPPOSITE_ARROW[arrow] if isinstance(side, Aside) else arrow
    return ""


def _has_short_name(amount: Node) -> bool:
    """Only the student's own page says what it stands for."""
    return any(isinstance(node, Symbol) and node.name in ("Λ", "ℓ") for node in walk(amount))
