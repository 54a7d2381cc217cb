"""When a fraction reads better than its decimal."""

from collections.abc import Sequence
from fractions import Fraction

from solgen.exact import Exact, X, coefficients, is_polynomial

SHORT_FRACTION, LONGEST_COEFFICIENT = 2, 5
"""Digits in a numerator and its denominator together."""
LARGEST_SIMPLE_NUMERATOR = 30


def digits(number: Fraction) -> int:
    return len(f"{abs(number.numerator)}{number.denominator}")


def recurs(number: Fraction) -> bool:
    return 10**30 % number.denominator != 0


def has_recurring_slope(value: Exact) -> bool:
    """Whether it is like 7/3 − x/3, 20x − x²/12 or 4x³/9: simple in fractions, and endless in decimals."""
    if value.atoms != X.atoms or not is_polynomial(value):
        return False
    *lower, highest = (coefficient.rational or Fraction(0) for coefficient in coefficients(value))
    return (
        recurs(highest)
        and (len(lower) < 2 or all(number.denominator == 1 for number in lower[:2]))  # reactions stay decimals
        and (abs(highest.numerator) == 1 or digits(highest) <= SHORT_FRACTION)
        and all(highest.denominator % number.denominator == 0 for number in lower)
        and all(number.denominator == 1 or abs(number.numerator) <= LARGEST_SIMPLE_NUMERATOR for number in lower)
    )


def are_better_as_fractions(functions: Sequence[Exact]) -> bool:
    """Whether polynomials in x are like 64x³/15 and 2x⁴/3: short in fractions, and long in decimals."""
    if not all(map(is_polynomial, functions)):
        return False
    numbers = [coefficient.rational for function in functions for coefficient in coefficients(function)]
    ratios = [number for number in numbers if number is not None]
    are_short = len(ratios) == len(numbers) and all(digits(ratio) <= LONGEST_COEFFICIENT for ratio in ratios)
    come_from_decimals = any(ratio.denominator % 25 == 0 for ratio in ratios)
    return are_short and not come_from_decimals and any(1000 % ratio.denominator for ratio in ratios)
