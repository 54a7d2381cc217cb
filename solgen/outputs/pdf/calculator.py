"""Guard digits, so that the numbers printed in a line give that line's result on a calculator.

The last digit of a result may be one off. Where it would be more, the numbers that it depends on get more digits
together, and have them all through the working. Boxed results and figures keep the sheet's usual precision.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from functools import partial
from itertools import count
from typing import TypeAlias

from solgen.exact import Real, mp
from solgen.maths.tree import (
    Node,
    Number,
    Relation,
    Style,
    rewrite,
    walk,
)
from solgen.outputs.pdf.reading_back import follows, is_rounded, key_of, usual_place
from solgen.outputs.pdf.recurring import rounded_coefficients, with_fractions
from solgen.page.blocks import Beside, Block, Heading, SideBySide, Table, WorkingLine, formulas, working_lines
from solgen.page.rewriting import with_working

MOST_DIGITS = 12
GuardDigits: TypeAlias = Mapping[str, int]
"""How many each number has, by its leading digits."""


def with_guard_digits(blocks: Sequence[Block], style: Style) -> list[Block]:
    """Each problem of a set has its own."""
    problems: list[list[Block]] = [[]]
    for block in blocks:
        if isinstance(block, Heading) and block.level == 0:
            problems.append([])
        problems[-1].append(block)
    guarded: list[Block] = []
    for problem in problems:
        digits = _guard_digits(problem)
        written: Sequence[Block] = problem
        if any(key_of(number) in digits for number in rounded_coefficients(problem)):
            written = with_fractions(problem, style)
            digits = _guard_digits(written)
        guarded += (
            with_working(written, partial(_printed, digits), partial(_sharpened, digits), style) if digits else written
        )
    return guarded


def _guard_digits(blocks: Sequence[Block]) -> GuardDigits:
    digits: GuardDigits = {
        key_of(node): node.precision.extra
        for node in formulas(blocks)
        if isinstance(node, Number) and node.precision and node.precision.extra
    }
    lines = list(working_lines(blocks))
    digits = _settled(lines, digits)
    evened = _evened(blocks, digits) if digits else digits
    return digits if evened == digits else _settled(lines, evened)


def _settled(lines: Sequence[WorkingLine], digits: GuardDigits) -> GuardDigits:
    """A sharper result may ask more of the line that gave it, so the lines are read until none changes."""
    waiting = lines
    while waiting:
        before = digits
        for line in waiting:
            for step in _steps(line):
                digits = _enough_for(step, digits)
        sharper = {key for key in digits if digits[key] != before.get(key)}
        waiting = [line for line in lines if sharper and sharper.intersection(_rounded((line.formula, line.results)))]
    return digits


def _evened(blocks: Sequence[Block], digits: GuardDigits) -> GuardDigits:
    """A system's coefficients share their guard digits, as do a table's numbers of like size: 30.667 and 41.333."""
    evened = dict(digits)
    coefficients = list(map(key_of, rounded_coefficients(blocks)))
    if most := max((digits.get(key, 0) for key in coefficients), default=0):
        evened |= dict.fromkeys(coefficients, most)
    for table in _tables(blocks):
        numbers = [node for node in walk(table.rows) if isinstance(node, Number) and is_rounded(node)]
        for number in numbers:
            alike = (
                other for other in numbers if key_of(other) in digits and usual_place(other) == usual_place(number)
            )
            if extra := max((digits[key_of(other)] for other in alike), default=0):
                evened[key_of(number)] = max(extra, evened.get(key_of(number), 0))
    return evened


def _tables(blocks: Sequence[Block]) -> Iterator[Table]:
    for block in blocks:
        if isinstance(block, Table):
            yield block
        elif isinstance(block, Beside):
            yield from _tables(block.blocks)
        elif isinstance(block, SideBySide):
            yield from _tables([inner for column in block.columns for inner in column])


def _steps(line: WorkingLine) -> Iterator[WorkingLine]:
    """The line, and each of its results that has working of its own: M = 14 + 11.35 · 7.566/2 = 56.94."""
    yield line
    for result in line.results:
        if isinstance(result, Relation) and len(result.sides) > 2:
            yield WorkingLine(result)


def _enough_for(line: WorkingLine, digits: GuardDigits) -> GuardDigits:
    """All that the line starts from is filled up to the fewest significant digits that give its result."""
    if not isinstance(line.formula, Relation) or follows(_printed(digits, line)):
        return digits
    results = _rounded(tuple(map(_outcome, line.results or (line.formula,))))
    numbers = [node for node in walk(line.formula) if isinstance(node, Number) and is_rounded(node)]
    usual = {key_of(number): _usual_digits(number) for number in numbers if key_of(number) not in results}
    for wanted in range(min(usual.values(), default=MOST_DIGITS) + 1, MOST_DIGITS + 1):
        more = {key: wanted - own for key, own in usual.items() if wanted - own > digits.get(key, 0)}
        if follows(_printed({**digits, **more}, line)):
            return {**digits, **_needed(line, digits, more)}
    return digits


def _needed(line: WorkingLine, digits: GuardDigits, more: GuardDigits) -> GuardDigits:
    """Without the numbers whose rounding the line does not feel, such as the place of a peak."""
    for spare in list(more):
        fewer = {key: extra for key, extra in more.items() if key != spare}
        if follows(_printed({**digits, **fewer}, line)):
            more = fewer
    return more


def _outcome(result: Node) -> Node:
    return result.sides[-1] if isinstance(result, Relation) else result


def _usual_digits(number: Number) -> int:
    return Decimal(key_of(number)).adjusted() - usual_place(number) + 1


def _rounded(formula: object) -> list[str]:
    return [key_of(node) for node in walk(formula) if isinstance(node, Number) and is_rounded(node)]


def _sharpened(digits: GuardDigits, node: Node) -> Node | None:
    """10.1447 is not cut to 10.145, which a reader would round to 10.15 where the diagram has 10.14."""
    if not isinstance(node, Number) or not node.precision or key_of(node) not in digits:
        return None
    usual = replace(node.precision, extra=0)
    longer = (replace(node, precision=replace(usual, extra=extra)) for extra in count(digits[key_of(node)]))
    return next(
        number for number in longer if _at_usual_place(number.printed, node) == _at_usual_place(node.exact, node)
    )


def _at_usual_place(value: Real, number: Number) -> Decimal:
    return Decimal(mp.nstr(value, 25)).scaleb(-usual_place(number)).to_integral_value(ROUND_HALF_UP)


def _printed(digits: GuardDigits, line: WorkingLine) -> WorkingLine:
    if not digits:
        return line
    sharpen = partial(_sharpened, digits)

    def printed(place: int, result: Node) -> Node:
        sharper: Node = rewrite(result, sharpen)
        is_remark = line.boxes and not isinstance(result, Relation)
        if place not in line.boxes and not is_remark:
            return sharper
        if isinstance(result, Relation) and isinstance(sharper, Relation) and len(result.sides) > 2:
            return replace(sharper, sides=(*sharper.sides[:-1], result.sides[-1]))
        return result

    results = tuple(printed(place, result) for place, result in enumerate(line.results))
    return replace(line, formula=rewrite(line.formula, sharpen), results=results)
