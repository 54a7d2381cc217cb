"""Where a function with sines, powers of e or roots changes sign between 0 and 1."""

from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from solgen.exact import ZERO, Exact, approximate, at, mp, ordinates
from solgen.exact.polynomial import POSITION, Monomial

STEPS = 240
NEAR_AN_END = (1e-5, 1e-4, 1e-3)
NOISE = 1e-40
"""As a share of the largest ordinate."""
LARGEST_GUESSED_DENOMINATOR = 1000


class SignChanges(NamedTuple):
    places: tuple[Exact, ...]
    """Those that hold whatever the symbols are: exact where they are simple fractions, and else decimals."""
    depends_on: frozenset[str] = frozenset()
    """The symbols that decide whether, or where, there are more."""


class _Course(NamedTuple):
    starts_positive: bool
    changes: tuple[Exact, ...]


def sign_changes(function: Exact) -> SignChanges:
    """Written as g·p(x) + w·q(x) + … in positive symbols, it has the signs that p, q, … all share."""
    symbols = frozenset(function.symbols - {POSITION})
    parts = [part for part in _by_symbols(function) if part]
    if not parts:
        return SignChanges(())
    if any(part.symbols - {POSITION} for part in parts):
        return SignChanges((), symbols)
    first, *others = map(_course, parts)
    shared = tuple(place for place in first.changes if all(place in other.changes for other in others))
    if all(other == first for other in others):
        return SignChanges(shared)
    return SignChanges(shared, symbols)


def _by_symbols(function: Exact) -> list[Exact]:
    """A denominator holds no x, and so moves no root. A sine of symbols stays, since its sign may be open."""
    parts: dict[Monomial, Exact] = {}
    for monomial, number in function.numerator.items():
        symbols = tuple((a, n) for a, n in monomial if a.symbols and POSITION not in a.symbols and a.sign == 1)
        rest = tuple(factor for factor in monomial if factor not in symbols)
        parts[symbols] = parts.get(symbols, ZERO) + Exact({rest: number})
    return list(parts.values())


def _course(function: Exact) -> _Course:
    places = sorted([*NEAR_AN_END, *(step / STEPS for step in range(1, STEPS)), *(1 - gap for gap in NEAR_AN_END)])
    values = ordinates(function, places, {})
    noise = NOISE * max(map(abs, values))
    clear = [(place, value > 0) for place, value in zip(places, values, strict=True) if abs(value) > noise]
    changes = (_root(function, low, high) for (low, before), (high, after) in pairwise(clear) if before != after)
    return _Course(clear[0][1], tuple(changes))


def _root(function: Exact, low: float, high: float) -> Exact:
    bracket = mp.mpf(low), mp.mpf(high)
    root = mp.findroot(lambda x: function.evaluate({POSITION: x}), bracket, solver="anderson", verify=False)
    guess = Fraction(float(root)).limit_denominator(LARGEST_GUESSED_DENOMINATOR)
    return Exact.of(guess) if low < guess < high and not at(function, Exact.of(guess)) else approximate(root)
