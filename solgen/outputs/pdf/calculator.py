"""One precision for each number of a sheet, with which its lines give their results on a calculator.

A line with a system's numbers may be two off in its last decimal, and any other line a little more. Beyond that, the
numbers that cause it get guard digits, and have them everywhere, in boxes and figures too. The line that gave such a
number need give two decimals only.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import groupby
from typing import TypeAlias

from solgen.maths.tree import (
    Node,
    Number,
    Relation,
    Style,
    Sum,
    Symbol,
    rewrite,
    walk,
)
from solgen.outputs.pdf.decimals import dropped_digits, shared_in_sums
from solgen.outputs.pdf.reading_back import follows, follows_roughly, is_rounded, key_of, usual_place
from solgen.outputs.pdf.recurring import rounded_coefficients, unknown_values, with_fractions
from solgen.page.blocks import Block, Heading, WorkingLine, formulas, working_lines
from solgen.page.rewriting import rewritten, with_lines

MOST_DIGITS = 12
GuardDigits: TypeAlias = Mapping[str, int]
"""How many each number has, by its leading digits. One that drops digits has a negative count."""


def with_guard_digits(blocks: Sequence[Block], style: Style) -> list[Block]:
    """Each problem of a set has its own."""
    problems: list[list[Block]] = [[]]
    for block in blocks:
        if isinstance(block, Heading) and block.level == 0:
            problems.append([])
        problems[-1].append(block)
    guarded: list[Block] = []
    for problem in problems:
        written: Sequence[Block] = problem
        digits = _guard_digits(written)
        if any(digits.get(key_of(number), 0) > 0 for number in rounded_coefficients(problem)):
            written = with_fractions(problem, style)
            digits = _guard_digits(written)
        printed = rewritten(written, partial(_with_digits, digits), style) if digits else written
        guarded += with_lines(printed, partial(_tidied, style), style)
    return guarded


def _guard_digits(blocks: Sequence[Block]) -> GuardDigits:
    coefficients = set(map(key_of, rounded_coefficients(blocks)))
    digits: GuardDigits = {key: extra for key, extra in dropped_digits(blocks).items() if key not in coefficients} | {
        key_of(node): node.precision.extra
        for node in formulas(blocks)
        if isinstance(node, Number) and node.precision and node.precision.extra
    }
    steps = [step for line in working_lines(blocks) for step in _steps(_without_products(line))]
    usual, of_the_system = digits, coefficients | unknown_values(blocks)
    for step in steps:
        if of_the_system.intersection(_rounded(step.formula)) or not follows_roughly(_printed(digits, step)):
            digits = _enough_for(step, digits)
    if (most := max((digits.get(key, 0) for key in coefficients), default=0)) > 0:
        digits = {**digits, **dict.fromkeys(coefficients, most)}
    # 4800 + 1333 does not give a coefficient that has since become 6133.3.
    for step in reversed(steps):
        if any(digits.get(key, 0) > 0 for key in of_the_system.intersection(_rounded((step.formula, step.results)))):
            digits = _enough_for(step, digits)
    return shared_in_sums(blocks, usual, digits)


def _without_products(line: WorkingLine) -> WorkingLine:
    """A check without the side in which its products are worked out. No number gets a digit for that side's sake."""
    if line.tag != "✓" or not isinstance(line.formula, Relation):
        return line
    sides = line.formula.sides
    if len(sides) < 3 or not all(isinstance(side, Sum) for side in sides[-3:-1]):
        return line
    if any(isinstance(node, Symbol) for node in walk(sides[-3])):
        return line
    return replace(line, formula=replace(line.formula, sides=(*sides[:-2], sides[-1])))


def _tidied(style: Style, line: WorkingLine) -> WorkingLine:
    """Without products that a calculator would not give, and without a side that now prints like its neighbour."""
    if (shorter := _without_products(line)) is not line and not follows(line):
        line = shorter
    if not isinstance(line.formula, Relation):
        return line
    first, *others = line.formula.sides
    sides = [first, *(list(alike)[-1] for _, alike in groupby(others, key=lambda side: side.spell(style)))]
    return replace(line, formula=replace(line.formula, sides=tuple(sides)))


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
    fewest = min((own + digits.get(key, 0) for key, own in usual.items()), default=MOST_DIGITS)
    for wanted in range(fewest + 1, MOST_DIGITS + 1):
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


def _with_digits(digits: GuardDigits, node: Node) -> Node | None:
    if not isinstance(node, Number) or not node.precision or key_of(node) not in digits:
        return None
    return replace(node, precision=replace(node.precision, extra=digits[key_of(node)], matches_others=True))


def _printed(digits: GuardDigits, line: WorkingLine) -> WorkingLine:
    formula, results = rewrite((line.formula, line.results), partial(_with_digits, digits))
    return replace(line, formula=formula, results=results)
