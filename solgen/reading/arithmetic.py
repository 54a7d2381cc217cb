"""The value of a part of an expression: an amount with the dimension of its units, kept within the limits."""

from dataclasses import dataclass

from solgen.exact import ONE, Exact
from solgen.model.units import NUMBER, Dimension
from solgen.reading import limits
from solgen.reading.dimensions import dimension_of_product
from solgen.reading.spelling import ExpressionError

_LARGEST_EXPONENT = 4 * limits.NUMBER_DIGITS
"""A digit takes fewer than 4 bits, so beyond this even a power of 2 is too long."""


@dataclass(frozen=True)
class Value:
    amount: Exact
    """In the file's units."""
    dimension: Dimension | None = None
    """Of the units written in it; None where there are none."""


def too_large() -> ExpressionError:
    mend = f"Keep numbers within {limits.NUMBER_DIGITS} digits and powers of symbols within {limits.SYMBOL_POWER}."
    return ExpressionError("the number is too large, or the formula too long", mend)


def bounded(amount: Exact, dimension: Dimension | None) -> Value:
    terms = amount.numerator.items()
    if (
        amount.size > limits.EXPRESSION_TERMS
        or any(max(abs(c.numerator), c.denominator) > 10**limits.NUMBER_DIGITS for _, c in terms)
        or any(abs(power) > limits.SYMBOL_POWER for monomial, _ in terms for _, power in monomial)
        or any(power > limits.SYMBOL_POWER for power in amount.denominator.values())
    ):
        raise too_large()
    return Value(amount, dimension)


def times(a: Value, b: Value) -> Value:
    if a.dimension is None and b.dimension is None:
        return bounded(a.amount * b.amount, None)
    both = dimension_of_product([(a.dimension or NUMBER, 1), (b.dimension or NUMBER, 1)])
    return bounded(a.amount * b.amount, both)


def raised(base: Value, power: int) -> Value:
    if abs(power) > _LARGEST_EXPONENT:
        raise too_large()
    if power < 0:
        dimension = None if base.dimension is None else dimension_of_product([(base.dimension, -1)])
        base = Value(base.amount.inverse(), dimension)
    result = Value(ONE)
    for _ in range(abs(power)):
        result = times(result, base)
    return result
