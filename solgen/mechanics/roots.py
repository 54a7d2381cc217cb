"""Where a polynomial changes sign inside a stretch, without ever passing sample numbers off as a result."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, pairwise
from math import comb

from solgen.exact import (
    ONE,
    Assumptions,
    Exact,
    Real,
    UndecidedSignError,
    X,
    approximate,
    at,
    coefficients,
    mp,
    sqrt,
    total,
)

MOST_TERMS_UNDER_A_ROOT = 6
MOST_TERMS_TO_FACTOR = 24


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
    c = _without_end_roots(coefficients(at(function, start + X * (end - start))))
    if len(c) < 2:
        return Crossings()
    found = _in_unit_interval(c, known)
    certain = tuple(start + (end - start) * root for root in found.certain)
    return Crossings(certain, found.possible and start + (end - start) * found.possible, found.depends_on)


def _without_end_roots(c: list[Exact]) -> list[Exact]:
    while c and not c[0]:
        c = c[1:]
    while c and not total(c):
        c = list(accumulate(c))[:-1]
    return c


def _in_unit_interval(c: list[Exact], known: Assumptions) -> Crossings:
    n = len(c) - 1
    lead = next((k for k in c if k and len(k.numerator) == 1), c[-1])
    symbols = frozenset(name for k in c for name in (k / lead).symbols) if any(k.symbols for k in c) else frozenset()
    if not symbols:
        return Crossings(_numeric([k / lead for k in c] if lead.symbols else c))
    bernstein = [known.sign(total(c[j] * Fraction(comb(i, j), comb(n, j)) for j in range(i + 1))) for i in range(n + 1)]
    if None not in bernstein and len(set(bernstein) - {0}) == 1:
        return Crossings()
    once = {bernstein[0], bernstein[-1]} == {1, -1}
    if n == 1:
        return Crossings((-c[0] / c[1],)) if once else Crossings((), -c[0] / c[1], symbols)
    if n == 2 and (roots := _quadratic(c, known)) is not None:
        inside = tuple(root for root in roots if 0 < known.number(root) < 1)
        if (once and known.sign(c[2])) or all(known.sign(root) and known.sign(1 - root) for root in roots):
            return Crossings(inside)
    return Crossings(depends_on=symbols)


def _quadratic(c: list[Exact], known: Assumptions) -> list[Exact] | None:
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
    places = _sign_changes([k.evaluate({}) for k in c])
    if len(c) == 2 and not any(k.denominator for k in c):
        return (-c[0] / c[1],) if places else ()
    if places and len(c) == 3 and all(k.rational is not None for k in c):
        roots = _quadratic(c, Assumptions()) or []
        return tuple(root for root in roots if 0 < root.evaluate({}) < 1)
    guesses = [Exact.of(Fraction(float(place)).limit_denominator(1000)) for place in places]
    return tuple(
        g if abs(g.evaluate({}) - p) < 1e-18 and not total(k * g**i for i, k in enumerate(c)) else approximate(p)
        for g, p in zip(guesses, places, strict=True)
    )


def _sign_changes(c: list[Real]) -> list[Real]:
    """Between the turning points, a polynomial crosses at most once."""
    if len(c) < 2:
        return []

    def value(x: Real) -> Real:
        return mp.polyval(c[::-1], x)

    marks = [mp.zero, *_sign_changes([i * k for i, k in enumerate(c)][1:]), mp.one]
    marks = [mark for mark in marks if abs(value(mark)) > 1e-45 * max(map(abs, c))]
    found = []
    for low, high in pairwise(marks):
        if (rising := value(high) > 0) != (value(low) > 0):
            for _ in range(200):
                middle = (low + high) / 2
                low, high = (low, middle) if (value(middle) > 0) == rising else (middle, high)
            found.append(low)
    return found
