"""Guard digits, so that the numbers printed in a line give that line's result on a calculator.

A reader expects the last digit of a result to differ, so only a line whose terms nearly cancel needs more. A number
that gets them has them all over its sheet.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import TypeAlias

from solgen.exact import Real, mp
from solgen.maths.compose import split_sign
from solgen.maths.tree import (
    Matrix,
    Node,
    NoValueError,
    Number,
    Reading,
    Relation,
    Style,
    Sum,
    rewrite,
    walk,
)
from solgen.outputs.pdf.recurring import coefficients_of_system, with_fractions
from solgen.page.blocks import Beside, Block, Heading, SideBySide, Table, WorkingLine, formulas, working_lines
from solgen.page.rewriting import rewritten
from solgen.page.shown import Wrapper

MOST_GUARD_DIGITS = 8
SLACK = 1.5
"""In units of the result's last digit."""
HARMLESS_SHARE = 2e-3
MOST_LAST_DIGITS = 10
"""A result may be off by this share of itself, up to so many units of its usual last digit."""
UNNOTICED_SHARE = 5e-4
"""By this share it may be off in any case, as it must be if it comes from numbers of four digits."""
_PRINTED = Reading(lambda number: number.printed)
Miss: TypeAlias = tuple[Real, Real]
"""How far a calculator would be off, and how far it may be."""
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
        if any(_key(number) in digits for number in coefficients_of_system(problem)):
            written = with_fractions(problem, style)
            digits = _guard_digits(written)
        guarded += rewritten(written, partial(_sharpened, digits), style) if digits else written
    return guarded


def _guard_digits(blocks: Sequence[Block]) -> GuardDigits:
    """A sharper result may ask more of the line that gave it, so the lines are read until none changes."""
    digits: GuardDigits = {
        _key(node): node.precision.extra
        for node in formulas(blocks)
        if isinstance(node, Number) and node.precision and node.precision.extra
    }
    waiting = lines = list(working_lines(blocks))
    while waiting:
        before = digits
        for line in waiting:
            digits = _enough_for(line, digits)
        sharper = {key for key in digits if digits[key] != before.get(key)}
        waiting = [line for line in lines if sharper and sharper.intersection(_rounded((line.formula, line.results)))]
    return _evened(blocks, digits) if digits else digits


def _evened(blocks: Sequence[Block], digits: GuardDigits) -> GuardDigits:
    """In a table, the rounded numbers that usually end at one decimal place still do: 30.667 and 41.333."""
    evened = dict(digits)
    for table in _tables(blocks):
        numbers = [node for node in walk(table.rows) if isinstance(node, Number) and _is_rounded(node)]
        for number in numbers:
            alike = (
                other for other in numbers if _key(other) in digits and _usual_place(other) == _usual_place(number)
            )
            if extra := max((digits[_key(other)] for other in alike), default=0):
                evened[_key(number)] = max(extra, evened.get(_key(number), 0))
    return evened


def _tables(blocks: Sequence[Block]) -> Iterator[Table]:
    for block in blocks:
        if isinstance(block, Table):
            yield block
        elif isinstance(block, Beside):
            yield from _tables(block.blocks)
        elif isinstance(block, SideBySide):
            yield from _tables([inner for column in block.columns for inner in column])


def _last_place(number: Number) -> int:
    assert number.precision
    return number.precision.last_place(Decimal(mp.nstr(number.exact, 20)))


def _usual_place(number: Number) -> int:
    assert number.precision
    return _last_place(number) + number.precision.extra


def _enough_for(line: WorkingLine, digits: GuardDigits) -> GuardDigits:
    """More digits for all that the line starts from, and then back again for each number that can do without."""
    if not isinstance(line.formula, Relation) or follows(_printed(line, digits)):
        return digits
    results = _rounded(line.results or line.formula.sides[-1])
    before = {key: digits.get(key, 0) for key in _rounded(line.formula) if key not in results}
    for extra in range(1, MOST_GUARD_DIGITS + 1):
        enough = {**digits, **{key: max(count, extra) for key, count in before.items()}}
        if follows(_printed(line, enough)):
            break
    else:
        return digits
    for key, count in before.items():
        if follows(_printed(line, fewer := {**enough, key: count})):
            enough = fewer
    return {key: count for key, count in enough.items() if count}


def _key(number: Number) -> str:
    return str(mp.nstr(number.exact, 15))


def _rounded(formula: object) -> list[str]:
    return [_key(node) for node in walk(formula) if isinstance(node, Number) and _is_rounded(node)]


def _sharpened(digits: GuardDigits, node: Node) -> Node | None:
    if isinstance(node, Number) and node.precision and _key(node) in digits:
        return replace(node, precision=replace(node.precision, extra=digits[_key(node)]))
    return None


def _printed(line: WorkingLine, digits: GuardDigits) -> WorkingLine:
    if not digits:
        return line
    return WorkingLine(*rewrite((line.formula, line.results), partial(_sharpened, digits)))


def follows(step: WorkingLine) -> bool:
    """Whether the printed numbers give the printed result."""
    if not isinstance(step.formula, Relation) or step.formula.sign != "=":
        return True
    nodes = list(walk(step.formula))
    if any(isinstance(node, Matrix) for node in nodes) or not any(map(_is_rounded, nodes)):
        return True
    if any(_lacks_places(side, step.formula.sides[-1]) for side in step.formula.sides[:-1]):
        return False
    misses = [*_within(step.formula), *(miss for result in step.results for miss in _across(step.formula, result))]
    return all(off <= allowed for off, allowed in misses)


def _lacks_places(side: Node, result: Node) -> bool:
    """Whether a sum of bare numbers misses its result for a term with fewer decimals: 20.65 − 30 = −9.347."""
    side, result = (node.look if isinstance(node, Wrapper) else node for node in (side, result))
    _, size = split_sign(result)
    if not isinstance(side, Sum) or not isinstance(size, Number) or not size.precision:
        return False
    terms = [term for _, term in side.terms if isinstance(term, Number)]
    if len(terms) < len(side.terms):
        return False
    place = _usual_place(size)
    misses = abs(side.value(_PRINTED) - result.value(_PRINTED)) > mp.mpf(10) ** place / 2
    return bool(misses) and any(_is_rounded(term) and _last_place(term) > place for term in terms)


def _is_rounded(node: Node) -> bool:
    return (
        isinstance(node, Number) and node.precision is not None and abs(node.printed - node.exact) > 1e-30 * node.exact
    )


def _allowance(side: Node) -> Real:
    """How far a calculator may be off: a little more than the last digit of each decimal, or a harmless share."""
    value, change, usual_change = side.value(_PRINTED), mp.zero, mp.zero
    for number in (node for node in walk(side) if isinstance(node, Number) and node.precision):
        assert number.precision
        by_last_digit = abs(side.value(_bumped(number, mp.mpf(10) ** _last_place(number))) - value)
        change += by_last_digit
        usual_change += by_last_digit * 10**number.precision.extra
    harmless = HARMLESS_SHARE * abs(value)
    if change:
        harmless = min(harmless, MOST_LAST_DIGITS * usual_change)
    return max(SLACK * change, harmless, UNNOTICED_SHARE * abs(value))


def _bumped(chosen: Number, step: Real) -> Reading:
    return Reading(lambda number: number.printed + step if number is chosen else number.printed)


def _within(relation: Relation) -> Iterator[Miss]:
    """Each side against the last."""
    for side in relation.sides[:-1]:
        try:
            if allowed := _allowance(relation.sides[-1]):
                yield abs(side.value(_PRINTED) - relation.sides[-1].value(_PRINTED)), allowed
        except NoValueError:
            continue


def _across(equation: Relation, result: Node) -> Iterator[Miss]:
    """An equation against the value of the unknown that is said to follow from it."""
    if not isinstance(result, Relation):
        return
    name = result.sides[0]
    try:
        printed, allowed = result.sides[-1].value(_PRINTED), _allowance(result.sides[-1])
        readings = (replace(_PRINTED, overrides={name: value}) for value in (printed, printed + allowed))
        here, there = (equation.sides[0].value(r) - equation.sides[-1].value(r) for r in readings)
    except NoValueError:
        return
    if there != here:
        yield abs(here), abs(there - here)
