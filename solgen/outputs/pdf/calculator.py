"""Guard digits, so that the numbers printed in a line give that line's result on a calculator.

A number has the same digits all over a sheet, and a reader expects the last digit of a result to differ. So only a
line whose terms nearly cancel gets more.
"""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import TypeAlias

from solgen.exact import Real, mp
from solgen.maths.tree import Matrix, Node, NoValueError, Number, Reading, Relation, rewrite, walk
from solgen.page.blocks import WorkingLine

MOST_GUARD_DIGITS = 8
SLACK = 1.5
"""In units of the result's last digit."""
HARMLESS_SHARE = 2e-3
"""By this share of itself a result may be off in any case."""
_PRINTED = Reading(lambda number: number.printed)
Miss: TypeAlias = tuple[Real, Real]
"""How far a calculator would be off, and how far it may be."""


def with_guard_digits(step: WorkingLine) -> WorkingLine:
    for extra in range(1, MOST_GUARD_DIGITS + 1):
        if follows(step):
            break
        step = replace(step, formula=_sharper(step.formula, extra, bool(step.results)))
    return step


def follows(step: WorkingLine) -> bool:
    """Whether the printed numbers give the printed result."""
    if not isinstance(step.formula, Relation) or step.formula.sign != "=":
        return True
    nodes = list(walk(step.formula))
    if any(isinstance(node, Matrix) for node in nodes) or not any(map(_is_rounded, nodes)):
        return True
    misses = [*_within(step.formula), *(miss for result in step.results for miss in _across(step.formula, result))]
    return all(off <= allowed for off, allowed in misses)


def _is_rounded(node: Node) -> bool:
    return (
        isinstance(node, Number) and node.precision is not None and abs(node.printed - node.exact) > 1e-30 * node.exact
    )


def _sharper(formula: Node | None, extra: int, whole: bool) -> Node | None:
    """More digits everywhere, or everywhere but in the last side."""

    def change(node: Node) -> Node | None:
        if isinstance(node, Number) and node.precision:
            return replace(node, precision=replace(node.precision, extra=extra))
        return None

    assert isinstance(formula, Relation)
    kept = () if whole else formula.sides[-1:]
    return replace(formula, sides=rewrite(formula.sides[: len(formula.sides) - len(kept)], change) + kept)


def _allowance(side: Node) -> Real:
    """How far a calculator may be off: a little more than the last digit of each decimal, or a harmless share."""
    value, change = side.value(_PRINTED), mp.zero
    for number in (node for node in walk(side) if isinstance(node, Number) and node.precision):
        assert number.precision
        place = number.precision.last_place(Decimal(mp.nstr(number.exact, 20)))
        change += abs(side.value(_bumped(number, mp.mpf(10) ** place)) - value)
    return max(SLACK * change, HARMLESS_SHARE * abs(value))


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
