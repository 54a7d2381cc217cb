"""Whether a line gives its result on a calculator, read from the digits that are printed."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from math import prod
from typing import TypeAlias

from solgen.exact import Real, mp
from solgen.maths.rounding import Precision
from solgen.maths.tree import (
    Matrix,
    Node,
    NoValueError,
    Number,
    Product,
    Reading,
    Relation,
    Sum,
    walk,
)
from solgen.page.blocks import WorkingLine

HUNDREDTHS = -2
LARGE, DIGITS_OF_A_LARGE_NUMBER = 10_000, 4
"""200 098 is printed whole, but only its first four digits are asked of a line."""
SLACK, ROUGH_SLACK, WIDEST_SLACK = 2.5, 7.5, 100
"""In units of the result's last digit."""
_PRINTED = Reading(lambda number: number.printed)
Miss: TypeAlias = tuple[Real, Real]
"""How far a calculator would be off, and how far it may be."""


def follows(step: WorkingLine) -> bool:
    """Whether the printed numbers give the printed result."""
    return all(off <= allowed for off, allowed in _misses(step))


def follows_roughly(step: WorkingLine) -> bool:
    """As in a textbook, where 12.83 · 10 − 120 is 8.33. One more digit on one force would look worse than this."""
    # Where forces nearly cancel, a small result is no sharper than they are. Its first digits must still follow.
    forces = [node for node in walk(step.formula) if isinstance(node, Number) and is_rounded(node) and node.exact >= 1]
    least = min(max((force.last_digit for force in forces), default=0), mp.mpf(10) ** HUNDREDTHS)
    return all(
        off <= max(ROUGH_SLACK / SLACK * allowed, min(least, WIDEST_SLACK / SLACK * allowed))
        for off, allowed in _misses(step)
    )


def _misses(step: WorkingLine) -> list[Miss]:
    if not isinstance(step.formula, Relation) or step.formula.sign != "=":
        return []
    nodes = list(walk(step.formula))
    if any(isinstance(node, Matrix) for node in nodes) or not any(map(is_rounded, nodes)):
        return []
    misses = [*_within(step.formula), *_term_by_term(step.formula)]
    return misses + [miss for result in step.results for miss in _across(step.formula, result)]


def key_of(number: Number) -> str:
    """Its leading digits, by which it is known all over its sheet."""
    return str(mp.nstr(number.exact, 15))


def is_rounded(node: Node) -> bool:
    return (
        isinstance(node, Number) and node.precision is not None and abs(node.printed - node.exact) > 1e-30 * node.exact
    )


def _allowance(side: Node) -> Real:
    """How far a calculator may be off: two in the last digit of each decimal."""
    value = side.value(_PRINTED)
    decimals = (node for node in walk(side) if isinstance(node, Number) and node.precision)
    bumped = (side.value(_bumped(number, mp.mpf(10) ** _judged_place(number))) for number in decimals)
    return SLACK * sum(abs(other - value) for other in bumped)


def _judged_place(number: Number) -> int:
    """Guard digits beyond the second decimal are not asked of the line that gives them, so they do not cascade."""
    if number.exact >= LARGE:
        return max(_last_place(number), Decimal(key_of(number)).adjusted() - DIGITS_OF_A_LARGE_NUMBER + 1)
    if number.exact >= 1 and not is_rounded(number):  # −9 is judged as −9.00, and not as −9.000
        return max(_last_place(number), HUNDREDTHS)
    # Nor are the digits that the terms of a check have only so that they add up.
    ordinary = usual_place(replace(number, precision=Precision()))
    is_padded = number.precision is not None and not number.precision.generous
    return max(_last_place(number), ordinary if is_padded else min(usual_place(number), HUNDREDTHS))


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


def _term_by_term(relation: Relation) -> Iterator[Miss]:
    """A sum against the same sum with its products worked out: 18.65 · 20 − 300 = 373 − 300."""
    for left, right in pairwise(relation.sides):
        if isinstance(left, Sum) and isinstance(right, Sum) and len(left.terms) == len(right.terms):
            for (_, product), (_, size) in zip(left.terms, right.terms, strict=True):
                if isinstance(size, Number) and size.precision and _has_value(product, size.exact):
                    yield abs(abs(product.value(_PRINTED)) - size.printed), _allowance(size)


def _has_value(term: Node, value: Real) -> bool:
    try:
        return bool(mp.almosteq(abs(term.value(Reading())), value, 1e-20))
    except NoValueError:
        return False


def _across(equation: Relation, result: Node) -> Iterator[Miss]:
    """An equation against the value of the unknown that is said to follow from it."""
    if not isinstance(result, Relation):
        return
    name = result.sides[0]
    try:
        printed, allowed = result.sides[-1].value(_PRINTED), _allowance(result.sides[-1])
        if isinstance(name, Product):  # EIθ = 198 gives θ the value 198/EI
            *factors, name = name.factors
            scale = prod(factor.value(_PRINTED) for factor in factors)
            printed, allowed = printed / scale, allowed / scale
        readings = (replace(_PRINTED, overrides={name: value}) for value in (printed, printed + allowed))
        here, there = (equation.sides[0].value(r) - equation.sides[-1].value(r) for r in readings)
    except NoValueError:
        return
    if there != here:
        yield abs(here), abs(there - here)


def _last_place(number: Number) -> int:
    assert number.precision
    return number.precision.last_place(Decimal(mp.nstr(number.exact, 20)))


def usual_place(number: Number) -> int:
    assert number.precision
    return _last_place(number) + number.precision.extra
