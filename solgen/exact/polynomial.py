"""Sparse polynomials with rational coefficients, in which a squared root gives way to its radicand.

Other atoms may have negative powers, so that the everyday q·l³/(E·I) is a single term and needs no cancelling.
"""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from math import gcd, lcm
from typing import TYPE_CHECKING, Any, TypeAlias

import mpmath

if TYPE_CHECKING:
    from solgen.exact.number import Exact

mp = mpmath.mp.clone()
mp.dps = 70
Real: TypeAlias = Any  # an mpmath number of the context above


class Atom(str):
    """A symbol, or a function of a value. The string is its spelling in Python syntax."""

    kind = "symbol"  # or sqrt, cos, sin, pi, decimal
    argument: "Exact | None" = None
    rebuild: "Callable[[Exact], Exact] | None" = None
    square: "Polynomial | None" = None
    symbols: frozenset[str] = frozenset()
    opaque = False
    """Whether it may obey relations that the algebra does not know, as cos 20° and cos 40° do."""

    @property
    def is_surd(self) -> bool:
        """Whether it is the square root of a prime."""
        return self.kind == "sqrt" and not self.symbols and not self.opaque

    def evaluate(self, point: Mapping[str, Real]) -> Real:
        if self.kind == "symbol":
            return point[self]
        if self.argument is None:
            return +mp.pi if self.kind == "pi" else mp.mpf(str(self))
        argument = self.argument.evaluate(point)
        return mp.sqrt(argument) if self.kind == "sqrt" else getattr(mp, self.kind)(mp.radians(argument))


Monomial: TypeAlias = tuple[tuple[Atom, int], ...]
Polynomial: TypeAlias = dict[Monomial, Fraction]
Frozen: TypeAlias = tuple[tuple[Monomial, Fraction], ...]
UNIT: Polynomial = {(): Fraction(1)}


def freeze(p: Polynomial) -> Frozen:
    return tuple(sorted(p.items()))


def atoms(p: Iterable[Monomial]) -> set[Atom]:
    return {atom for monomial in p for atom, _ in monomial}


def add(p: Polynomial, q: Polynomial) -> Polynomial:
    result = dict(p)
    for monomial, coefficient in q.items():
        _accumulate(result, monomial, coefficient)
    return result


def _accumulate(p: Polynomial, monomial: Monomial, coefficient: Fraction) -> None:
    if monomial not in p:
        p[monomial] = coefficient
    elif summed := p[monomial] + coefficient:
        p[monomial] = summed
    else:
        del p[monomial]


def multiply(p: Polynomial, q: Polynomial) -> Polynomial:
    result: Polynomial = {}
    for left, a in p.items():
        for right, b in q.items():
            if not left or not right:
                _accumulate(result, left or right, a * b)
                continue
            powers, squares = dict(left), []
            for atom, power in right:
                powers[atom] = powers.get(atom, 0) + power
                if atom.square is not None and powers[atom] == 2:
                    powers[atom] = 0
                    squares.append(atom.square)
            term = {tuple(sorted(item for item in powers.items() if item[1])): a * b}
            for square in squares:
                term = multiply(term, square)
            for monomial, coefficient in term.items():
                _accumulate(result, monomial, coefficient)
    return result


def content(p: Polynomial) -> tuple[Fraction, Monomial, Polynomial]:
    """Split into a number, a monomial and a rest that has coprime whole coefficients and no common atom."""
    tables = [dict(monomial) for monomial in p]
    lowest = {atom: min(table.get(atom, 0) for table in tables) for atom in sorted(atoms(p))}
    number = Fraction(gcd(*(c.numerator for c in p.values())), lcm(*(c.denominator for c in p.values())))
    rest = {
        tuple((atom, table.get(atom, 0) - low) for atom, low in lowest.items() if table.get(atom, 0) != low): c / number
        for table, c in zip(tables, p.values(), strict=True)
    }
    if rest[max(rest)] < 0:
        number, rest = -number, {monomial: -c for monomial, c in rest.items()}
    return number, tuple(item for item in lowest.items() if item[1]), rest


def exponent_vectors(p: Polynomial, order: list[Atom]) -> dict[tuple[int, ...], Fraction]:
    return {tuple(table.get(atom, 0) for atom in order): c for monomial, c in p.items() for table in [dict(monomial)]}


def from_exponents(vector: Iterable[int], order: list[Atom]) -> Monomial:
    return tuple((atom, power) for atom, power in zip(order, vector, strict=True) if power)


def quotient(p: Polynomial, divisor: Polynomial) -> Polynomial | None:
    """p / divisor where that leaves no remainder. The divisor has no common atom."""
    if len(p) == 1 and len(divisor) > 1:
        return None
    order = sorted(atoms(p) | atoms(divisor))
    rest, by = exponent_vectors(p, order), exponent_vectors(divisor, order)
    floor = [min(column) for column in zip(*rest, strict=True)]
    ceiling = [max(a) - max(b) for a, b in zip(zip(*rest, strict=True), zip(*by, strict=True), strict=True)]
    lead = max(by)
    result: Polynomial = {}
    while rest:
        top = max(rest)
        shift = [a - b for a, b in zip(top, lead, strict=True)]
        if not all(low <= power <= high for low, power, high in zip(floor, shift, ceiling, strict=True)):
            return None
        ratio = result[from_exponents(shift, order)] = rest[top] / by[lead]
        for vector, coefficient in by.items():
            key = tuple(a + b for a, b in zip(vector, shift, strict=True))
            if left := rest.get(key, 0) - ratio * coefficient:
                rest[key] = left
            else:
                del rest[key]
    return result


def evaluate(p: Polynomial, point: Mapping[str, Real]) -> Real:
    """The value at a point. Sums of surds cancel to as many digits as their coefficients have, so allow for those."""
    bits = max((c.numerator.bit_length() for c in p.values()), default=0) if len(p) > 1 else 0
    with mp.extraprec(2 * bits if bits > 40 else 0):
        values = {atom: atom.evaluate(point) for atom in atoms(p)}
        result = mp.zero
        for monomial, coefficient in p.items():
            term = mp.mpf(coefficient.numerator) / coefficient.denominator
            for atom, power in monomial:
                term *= values[atom] ** power
            result += term
        return result


def by_symbols(p: Polynomial) -> dict[Monomial, Polynomial]:
    """Collect the terms that differ only by constant factors such as √2."""
    groups: dict[Monomial, Polynomial] = {}
    for monomial, coefficient in p.items():
        symbolic = tuple(item for item in monomial if item[0].symbols)
        groups.setdefault(symbolic, {})[tuple(item for item in monomial if not item[0].symbols)] = coefficient
    return groups


def constant_sign(p: Polynomial) -> int:
    value = evaluate(p, {})
    if any(atom.opaque for atom in atoms(p)) and abs(value) < 1e-45 * max(abs(c) for c in p.values()):
        return 0
    return int(mp.sign(value))


def spell(p: Polynomial) -> str:
    """Python syntax."""
    text = ""
    for monomial, c in sorted(p.items(), reverse=True):
        above, below = (
            [str(number)] * (number != 1)
            + [atom + f"**{abs(power)}" * (abs(power) > 1) for atom, power in monomial if power * side > 0]
            for number, side in ((abs(c.numerator), 1), (c.denominator, -1))
        )
        text += (" - " if c < 0 else " + ") if text else "-" * (c < 0)
        text += "*".join(above) or "1"
        if below:
            text += f"/{below[0]}" if len(below) == 1 else f"/({'*'.join(below)})"
    return text or "0"
