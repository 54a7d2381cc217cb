"""Factors of polynomials, by SymPy, and division by a factor that holds square roots."""

from fractions import Fraction
from functools import lru_cache

from solgen.exact import polynomial as poly
from solgen.exact.polynomial import UNIT, Atom, Frozen, Polynomial

MOST_CONJUGATED_ROOTS = 3
"""Clearing n roots from a denominator can make 2ⁿ terms."""


@lru_cache(maxsize=4096)
def irreducible_factors(frozen: Frozen) -> tuple[Fraction, tuple[tuple[Frozen, int], ...]]:
    """Factor a polynomial that has no content, with its roots taken as further symbols."""
    p = dict(frozen)
    order = sorted(poly.atoms(p))
    if not any(atom.symbols for atom in order) or any(_stands_once(atom, p) for atom in order):
        return Fraction(1), ((frozen, 1),)
    from sympy import ZZ
    from sympy.polys.rings import PolyRing

    ring = PolyRing([f"g{index}" for index in range(len(order))], ZZ)
    whole = ring.from_dict({vector: int(c) for vector, c in poly.exponent_vectors(p, order).items()})
    lead, found = whole.factor_list()
    number, factors = Fraction(int(lead)), []
    for factor, power in found:
        scale, _, rest = poly.content({poly.from_exponents(v, order): Fraction(int(c)) for v, c in factor.items()})
        number *= scale**power
        factors.append((poly.freeze(rest), power))
    return number, tuple(sorted(factors))


def _stands_once(atom: Atom, p: Polynomial) -> bool:
    """A polynomial with an atom in one term only, to the first power, has no factors."""
    return [power for monomial in p for other, power in monomial if other == atom] == [1]


@lru_cache(maxsize=4096)
def _rationalised(frozen: Frozen) -> tuple[Polynomial, Polynomial]:
    """A multiplier and a divisor without roots, whose ratio is one over the factor."""
    multiplier, norm = UNIT, dict(frozen)
    if len(_roots(norm)) > MOST_CONJUGATED_ROOTS:
        return multiplier, norm
    while roots := _roots(norm):
        # (a + b√c)(a − b√c) = a² − b²c. A root that holds another has the longer spelling, and goes first.
        outermost = max(roots, key=lambda atom: (len(atom), atom))
        conjugate = {monomial: -c if (outermost, 1) in monomial else c for monomial, c in norm.items()}
        multiplier, norm = poly.multiply(multiplier, conjugate), poly.multiply(norm, conjugate)
    if not norm:
        return UNIT, dict(frozen)
    number, monomial, rest = poly.content(norm)
    return poly.multiply(multiplier, {tuple((atom, -power) for atom, power in monomial): 1 / number}), rest


def _roots(p: Polynomial) -> list[Atom]:
    return [atom for atom in poly.atoms(p) if atom.square is not None]


def divide(p: Polynomial, factor: Frozen) -> Polynomial | None:
    """p / factor where that leaves no remainder. A sum of a few surds always divides."""
    multiplier, norm = _rationalised(factor)
    if multiplier is not UNIT:
        p = poly.multiply(p, multiplier)
    return p if norm == UNIT else poly.quotient(p, norm)
