"""The values that a set of inequalities admits, as a cone.

Each distinct term of the inequalities is a coordinate, so 0 < a < L has the coordinates a and L. Every admissible
point is a positive mix of the cone's edges, its rays. What is linear in the terms and positive along every ray is
therefore positive throughout.
"""

from collections.abc import Iterable
from fractions import Fraction
from typing import TypeAlias

from solgen.exact import polynomial as poly
from solgen.exact.number import ONE, ZERO, Exact, symbol, total
from solgen.exact.polynomial import Atom, Monomial, Real, mp
from solgen.exact.signs import SignOfAtom, evident_sign, monomial_sign

MOST_RAYS = 60
MOST_MIXED_RAYS = 8

Coordinates: TypeAlias = dict[Monomial, Exact]
"""A constant for each term: a ray, or the coefficients of a sum."""


class Cone:
    def __init__(self, positive: Iterable[Exact], atom_sign: SignOfAtom) -> None:
        self._atom_sign = atom_sign
        forms = [_linear_form(condition) for condition in positive]
        self.rays: list[Coordinates] = []
        for term in sorted({term for form in forms for term in form}):
            # A term of open sign, such as cos 2α, may run both ways along its axis.
            sign = monomial_sign(term, atom_sign)
            ways = (1, -1) if sign is None else (sign,)
            self.rays += [{term: Exact.of(way)} for way in ways]
        for form in forms:
            rays = _cut(self.rays, form)
            if len(rays) <= MOST_RAYS:  # a condition left out only makes fewer signs provable
                self.rays = rays
        self._terms = {term for ray in self.rays for term in ray}

    def sign_by_rays(self, value: Exact) -> int | None:
        """Decide a polynomial that is linear in the terms of the conditions, but for a common factor."""
        if (sign := self._sign_of_linear(value)) is not None:
            return sign
        _, common, _ = poly.content(value.numerator)
        common = tuple((atom, power) for atom, power in common if atom.symbols)
        common_sign = monomial_sign(common, self._atom_sign)
        if not common or common_sign is None:
            return None
        sign = self._sign_of_linear(value / Exact({common: Fraction(1)}))
        return None if sign is None else sign * common_sign

    def _sign_of_linear(self, value: Exact) -> int | None:
        form = _linear_form(value)
        signs = {evident_sign(_dot(form, ray)) for ray in self.rays}
        for term, coefficient in form.items():
            if term not in self._terms:
                signs.add(evident_sign(coefficient * Exact({term: Fraction(1)}), self._atom_sign))
        signs.discard(0)
        return signs.pop() if len(signs) == 1 else None

    def sign_by_substitution(self, value: Exact) -> int | None:
        """Write each symbol as a positive mix of the rays, and see whether all terms then share a sign."""
        symbols = self._symbols()
        has_functions = any(atom.argument is not None and atom.symbols for atom in value.atoms)
        if not symbols or len(self.rays) > MOST_MIXED_RAYS or has_functions:
            return None
        weights = [symbol(f"_{index}") for index in range(len(self.rays))]
        mixes = {
            term: total(weight * ray.get(term, ZERO) for weight, ray in zip(weights, self.rays, strict=True))
            for term in self._terms
        }
        # The constant term is a coordinate too, and it must come out as 1.
        scale = mixes.get((), ONE)
        return evident_sign(value.substitute({name: mixes[term] / scale for term, name in symbols.items()}))

    def inner_point(self) -> dict[str, Real]:
        """A mix of all rays, with weights that are near 1 but uneven."""
        weights = [1 + mp.sqrt(index + 2) / 9 for index in range(len(self.rays))]
        mixes = {
            term: sum(ray.get(term, ZERO).evaluate({}) * weight for weight, ray in zip(weights, self.rays, strict=True))
            for term in self._terms
        }
        scale = mixes.get(()) or 1
        return {name: mixes[term] / scale for term, name in self._symbols().items() if mixes[term] > 0}

    def _symbols(self) -> dict[Monomial, Atom]:
        """The coordinates that are a single atom."""
        return {term: atom for term in self._terms if (atom := poly.lone_atom(term)) is not None}


def _cut(rays: list[Coordinates], form: Coordinates) -> list[Coordinates]:
    """The rays of that part of a cone in which `form` is positive."""
    kept, above, below = [], [], []
    for ray in rays:
        height = _dot(form, ray)
        side = evident_sign(height)
        if side == -1:
            below.append((ray, height))
        else:
            kept.append(ray)
        if side == 1:
            above.append((ray, height))
    # Between a ray at height a > 0 and one at height b < 0, the mix a · low − b · high lies in the cutting plane.
    for high, a in above:
        for low, b in below:
            kept.append({term: a * low.get(term, ZERO) - b * high.get(term, ZERO) for term in high | low})
    return kept


def _linear_form(value: Exact) -> Coordinates:
    return {term: Exact(part) for term, part in poly.by_symbols(value.numerator).items()}


def _dot(form: Coordinates, ray: Coordinates) -> Exact:
    return total(coefficient * ray[term] for term, coefficient in form.items() if term in ray)
