"""Where a function changes sign inside a stretch, without ever passing sample numbers off as a result.

A polynomial is held here as its coefficients c, from the constant term upward.
"""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import accumulate, pairwise
from math import comb

from solgen.exact import (
    ONE,
    ZERO,
    Assumptions,
    Exact,
    Real,
    UndecidedSignError,
    X,
    approximate,
    at,
    coefficients,
    is_polynomial,
    mp,
    sqrt,
    total,
)
from solgen.exact.polynomial import Monomial, by_symbols
from solgen.mechanics.curve_roots import sign_changes

MOST_TERMS_UNDER_A_ROOT = 6
MOST_TERMS_TO_FACTOR = 24
LARGEST_GUESSED_DENOMINATOR = 1000
CLOSE_TO_A_GUESS = 1e-18
ROUNDING = 1e-45
"""As a share of the largest coefficient."""
BISECTIONS = 200


@dataclass(frozen=True, eq=False)
class Crossings:
    certain: tuple[Exact, ...] = ()
    """Positions at which the sign changes, whatever the symbols are."""
    possible: Exact | None = None
    """A position that is one only for some ratios of the symbols."""
    depends_on: frozenset[str] = frozenset()
    """The symbols whose ratios decide whether, or where, there are more."""


def crossings(function: Exact, start: Exact, end: Exact, known: Assumptions) -> Crossings:
    """The problem's values are put in first."""
    function, start, end = map(known.given, (function, start, end))
    # In ξ, which runs from 0 at the start to 1 at the end.
    length = end - start
    in_ratio = at(function, start + X * length)
    if is_polynomial(in_ratio):
        found = _in_unit_interval(_without_end_roots(coefficients(in_ratio)), known)
    else:
        places, depends_on = sign_changes(in_ratio)
        found = Crossings(places, depends_on=depends_on)
    certain = tuple(start + length * root for root in found.certain)
    possible = None if found.possible is None else start + length * found.possible
    return Crossings(certain, possible, found.depends_on)


def with_whole_coefficients(function: Exact) -> Exact | None:
    """The multiple of a polynomial that has the smallest whole coefficients, if it has one."""
    if not is_polynomial(function):
        return None
    c = coefficients(function)
    ratios = [ratio for k in c if (ratio := (k / c[-1]).rational) is not None]
    if len(ratios) < len(c):
        return None
    common = math.lcm(*(ratio.denominator for ratio in ratios))
    return total(Exact.of(ratio * common) * X**power for power, ratio in enumerate(ratios))


def biquadratic(function: Exact) -> tuple[Exact, Exact, Exact] | None:
    """The smallest whole a, b and c, if it is a multiple of a·x⁴ + b·x² + c."""
    c = coefficients(with_whole_coefficients(function) or ZERO)
    return (c[4], c[2], c[0]) if len(c) == 5 and c[2] and not c[1] and not c[3] else None


def _without_end_roots(c: list[Exact]) -> list[Exact]:
    while c and not c[0]:  # divide by ξ
        c = c[1:]
    while c and not total(c):  # divide by 1 − ξ
        c = list(accumulate(c))[:-1]
    return c


def _in_unit_interval(c: list[Exact], known: Assumptions) -> Crossings:
    if len(c) <= 1:
        return Crossings()
    if not any(k.symbols for k in c):
        return Crossings(_numeric(c))
    # A factor common to all coefficients moves no root.
    scale = next((k for k in c if k and len(k.numerator) == 1), c[-1])
    ratios = [k / scale for k in c]
    symbols = frozenset(name for ratio in ratios for name in ratio.symbols)
    if not symbols:
        return Crossings(_numeric(ratios if scale.symbols else c))
    found = _symbolic(c, symbols, known)
    if not found.depends_on:
        return found
    # Some roots may still stay where they are, as the shear's zero does in the middle under any symmetric load.
    fixed = _factor_without_symbols(c)
    if len(fixed) <= 1:
        return found
    quotient, _ = _divided(c, fixed)
    others = _in_unit_interval(quotient, known)
    return replace(others, certain=tuple(sorted((*_numeric(fixed), *others.certain), key=known.number)))


def _symbolic(c: list[Exact], symbols: frozenset[str], known: Assumptions) -> Crossings:
    # Between 0 and 1 a polynomial is a weighted mean of its Bernstein coefficients, the first and last of which are
    # its end values. If they share a sign, it has that sign throughout.
    signs = [known.sign(coefficient) for coefficient in _bernstein(c)]
    if None not in signs and len(set(signs) - {0}) == 1:
        return Crossings()
    ends_differ = {signs[0], signs[-1]} == {1, -1}
    degree = len(c) - 1
    if degree == 1:
        root = -c[0] / c[1]
        return Crossings((root,)) if ends_differ else Crossings(possible=root, depends_on=symbols)
    if degree == 2 and (roots := _quadratic(c, known)) is not None:
        always_one_inside = ends_differ and known.sign(c[2])
        if always_one_inside or all(known.sign(root) and known.sign(1 - root) for root in roots):
            return Crossings(tuple(root for root in roots if 0 < known.number(root) < 1))
    return Crossings(depends_on=symbols)


def _bernstein(c: list[Exact]) -> list[Exact]:
    n = len(c) - 1
    return [total(c[j] * Fraction(comb(i, j), comb(n, j)) for j in range(i + 1)) for i in range(n + 1)]


def _factor_without_symbols(c: list[Exact]) -> list[Exact]:
    """Written as g·p(ξ) + w·q(ξ) + …, the polynomial has the greatest common divisor of p, q, … as a factor."""
    without_denominator = Exact(total(k * X**power for power, k in enumerate(c)).numerator)
    parts: dict[Monomial, Exact] = {}
    for power, k in enumerate(coefficients(without_denominator)):
        for symbols, number in by_symbols(k.numerator).items():
            parts[symbols] = parts.get(symbols, ZERO) + Exact(number) * X**power
    divisor: list[Exact] = []
    for part in parts.values():
        other = coefficients(part)
        while other:  # Euclid's algorithm
            _, remainder = _divided(divisor, other)
            divisor, other = other, remainder
        if len(divisor) == 1:
            break
    return divisor


def _divided(dividend: list[Exact], divisor: list[Exact]) -> tuple[list[Exact], list[Exact]]:
    """The quotient and the remainder, by long division."""
    quotient: list[Exact] = []
    remainder = list(dividend)
    while len(remainder) >= len(divisor):
        factor = remainder.pop() / divisor[-1]
        quotient.insert(0, factor)
        lowest_power = len(remainder) - (len(divisor) - 1)
        for power, k in enumerate(divisor[:-1], lowest_power):
            remainder[power] -= factor * k
    while remainder and not remainder[-1]:
        remainder.pop()
    return quotient, remainder


def _quadratic(c: list[Exact], known: Assumptions) -> list[Exact] | None:
    """The simple roots in rising order. None where they may not exist, or would be too long to print."""
    discriminant = c[1] * c[1] - 4 * c[0] * c[2]
    if known.sign(discriminant) in (0, -1):
        return []
    if discriminant.size > MOST_TERMS_TO_FACTOR or known.number(discriminant) <= 0:
        return None
    try:
        root = sqrt(discriminant, known.sign)
    except UndecidedSignError:
        return None
    if any(atom.argument and atom.argument.size > MOST_TERMS_UNDER_A_ROOT for atom in root.atoms):
        return None
    return sorted(((side * root - c[1]) / (2 * c[2]) for side in (ONE, -ONE)), key=known.number)


def _numeric(c: list[Exact]) -> tuple[Exact, ...]:
    """Exact up to a quadratic and for simple fractions; decimals beyond."""
    places, degree = _sign_changes([k.evaluate({}) for k in c]), len(c) - 1
    if not places:
        return ()
    if degree == 1 and not any(k.denominator for k in c):
        return (-c[0] / c[1],)
    if degree == 2 and all(k.rational is not None for k in c):
        roots = _quadratic(c, Assumptions()) or []
        return tuple(root for root in roots if 0 < root.evaluate({}) < 1)
    return tuple(_fraction_or_decimal(place, c) for place in places)


def _fraction_or_decimal(root: Real, c: list[Exact]) -> Exact:
    guess = Exact.of(Fraction(float(root)).limit_denominator(LARGEST_GUESSED_DENOMINATOR))
    is_close = abs(guess.evaluate({}) - root) < CLOSE_TO_A_GUESS
    if is_close and not total(k * guess**power for power, k in enumerate(c)):
        return guess
    return approximate(root)


def _sign_changes(c: list[Real]) -> list[Real]:
    """Between the turning points, a polynomial crosses at most once."""
    if len(c) <= 1:
        return []
    slope = [power * k for power, k in enumerate(c)][1:]
    noise = ROUNDING * max(map(abs, c))
    places = [place for place in (mp.zero, *_sign_changes(slope), mp.one) if abs(_value(c, place)) > noise]
    return [_bisected(c, low, high) for low, high in pairwise(places) if _value(c, low) * _value(c, high) < 0]


def _bisected(c: list[Real], low: Real, high: Real) -> Real:
    rising = _value(c, high) > 0
    for _ in range(BISECTIONS):
        middle = (low + high) / 2
        if (_value(c, middle) > 0) == rising:
            high = middle
        else:
            low = middle
    return low


def _value(c: list[Real], x: Real) -> Real:
    """By Horner's rule."""
    value = c[-1]
    for k in reversed(c[:-1]):
        value = value * x + k
    return value
