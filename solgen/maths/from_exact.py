"""Exact values as formulas, in the form that a person would write."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import prod
from typing import Literal

from solgen.exact import ONE, Assumptions, Exact, Real, coefficients
from solgen.exact import polynomial as poly
from solgen.exact.functions import factored
from solgen.exact.polynomial import Atom, Monomial, Polynomial
from solgen.maths.compose import NOUGHT, UNITY, add, juxtaposed, over, signed, split_sign
from solgen.maths.glyphs import GREEK
from solgen.maths.metrics import extent
from solgen.maths.rounding import Precision
from solgen.maths.tree import Function, Node, Number, Power, Root, Style, Sum, Symbol

BULKY_EMS = 11.0
LONGEST_FRACTION = 9
"""Digits in a numerator and its denominator together."""
_GREEK_NAME = re.compile("|".join(sorted([*GREEK, "lamda"], key=len, reverse=True)))


def named_symbol(name: str, sample: Real | None = None) -> Symbol:
    """The symbol that a problem file spells as `q0`, `L_BA` or `alpha_t`."""
    parts = re.fullmatch(r"(.*?)_?((?<=_).+|\d*)", name)
    assert parts
    base, sub = (_GREEK_NAME.sub(lambda found: GREEK.get(found[0], "λ"), part) for part in parts.groups())
    return Symbol(base, sub, sample=sample)


@dataclass(frozen=True)
class Formatter:
    assumptions: Assumptions
    numbers: Literal["decimals", "fractions", "short fractions"] = "short fractions"
    precision: Precision = field(default_factory=Precision)
    rank: Mapping[str, int] = field(default_factory=dict)
    """Symbols of lower rank stand first in a product."""
    position: Symbol = field(default_factory=lambda: Symbol("x"))
    """How x is written. If it has a worth, that is where formulas are evaluated."""
    abbreviate: Callable[[Exact, Node], Node] | None = None
    """Gives a name to a bulky denominator."""
    named_roots: Mapping[str, Symbol] = field(default_factory=dict)

    def at_sample(self, value: Exact) -> Real:
        return value.evaluate(self.assumptions.sample)

    def __call__(self, value: Exact) -> Node:
        """The shorter of the expanded and the factored form. A function of x goes by powers of x."""
        if not value:
            return NOUGHT
        if "x" in value.symbols and len(value.numerator) > 1:
            return self._by_powers(value)
        value, divisor = self._without_constant_factors(value)
        if len(poly.by_symbols(value.numerator)) == 1 and not value.denominator:
            return self._sum(value.numerator, divisor)
        if value.denominator:
            return self._factored(value, divisor)
        expanded, compact = self._sum(value.numerator, divisor), self._factored(value, divisor)
        shares_symbol = any(atom.symbols and power > 0 for atom, power in poly.content(value.numerator)[1])
        allowance = 1.35 if shares_symbol and self.numbers != "decimals" else 0.85
        return compact if _width(compact) < allowance * _width(expanded) else expanded

    def expanded(self, value: Exact) -> Node:
        plain, divisor = self._without_constant_factors(value)
        return self(value) if plain.denominator or not plain else self._sum(plain.numerator, divisor)

    def compact(self, value: Exact) -> Node:
        """With a common divisor drawn out, as a lever arm is written: (x − 4)/2."""
        whole_terms = all(c.denominator == 1 for c in value.numerator.values())
        if "x" in value.symbols and not value.denominator and not whole_terms:
            slope = coefficients(value)[-1].rational
            if slope and slope.denominator in range(2, 10):
                inner = self(value / abs(slope))
                return over(juxtaposed(Number(abs(slope.numerator)), inner), Number(slope.denominator))
        return self(value)

    def decimal(self, value: Real) -> Node:
        return signed(-1 if value < 0 else 1, Number(abs(value), self.precision))

    def _by_powers(self, value: Exact) -> Node:
        terms = []
        for power, coefficient in reversed(list(enumerate(coefficients(value)))):
            x = Atom("x")
            x.symbols = frozenset("x")
            if len(poly.by_symbols(coefficient.numerator)) == 1 and not coefficient.denominator:
                plain = coefficient * Exact.atom(x) ** power
                terms.append(self._sum(plain.numerator, 1))
            else:
                terms.append(juxtaposed(self(coefficient), self._raised(self._atom(x), power)))
        return _positive_first(add(terms))

    def _without_constant_factors(self, value: Exact) -> tuple[Exact, Real]:
        """A denominator without symbols is only a number."""
        constant = {f: n for f, n in value.denominator.items() if not Exact(dict(f)).symbols}
        if not constant or (
            self.numbers != "decimals" and len(value.numerator) == 1 and all(len(f) == 1 for f in constant)
        ):
            return value, 1
        rest = {f: n for f, n in value.denominator.items() if f not in constant}
        return Exact(value.numerator, rest), 1 / Exact(ONE.numerator, constant).evaluate({})

    def _sum(self, p: Polynomial, divisor: Real, whole: bool = False) -> Node:
        groups = sorted(poly.by_symbols(p).items(), key=lambda item: self._term_order(item[0]))
        terms = [self._term(part, monomial, divisor, whole=whole) for monomial, part in groups if Exact(part)]
        return _positive_first(add(terms))

    def _term_order(self, monomial: Monomial) -> list[tuple[int, ...] | tuple[int, bool, str, int]]:
        return [*((*self._order(atom), -power) for atom, power in sorted(monomial, key=self._item_order)), (999,)]

    def _order(self, atom: Atom) -> tuple[int, bool, str]:
        rank = 90 if atom == "x" else self.rank.get(atom, 50) if atom.kind == "symbol" else 95
        return rank, atom[0].isupper(), str(atom)

    def _item_order(self, item: tuple[Atom, int]) -> tuple[int, bool, str]:
        return self._order(item[0])

    def _term(
        self,
        constant: Polynomial,
        monomial: Monomial,
        divisor: Real,
        above: tuple[Node, ...] = (),
        below: tuple[Node, ...] = (),
        whole: bool = False,
    ) -> Node:
        front, back, under = self._constant(constant, divisor, whole)
        roots = [a for a, n in monomial if a.kind == "sqrt" and n == 1 and a not in self.named_roots]
        if len(roots) > 1:  # √a·√(a + b) under one sign
            radicands = sorted((atom.argument or ONE for atom in roots), key=lambda radicand: radicand.size)
            above = (*above, Root(juxtaposed(*map(self.expanded, radicands))))
            monomial = tuple(item for item in monomial if item[0] not in roots)
        ups, downs = (
            [self._raised(self._atom(a), n * side) for a, n in sorted(monomial, key=self._item_order) if n * side > 0]
            for side in (1, -1)
        )
        return over(juxtaposed(front, *ups, *above, *back), juxtaposed(under, *downs, *below))

    def _constant(self, p: Polynomial, divisor: Real, whole: bool) -> tuple[Node, list[Node], Node]:
        """A number in three parts: what stands before the symbols, what after them, and what below the line."""
        number, monomial, rest = poly.content(p)
        short = len(f"{abs(number.numerator)}{number.denominator}") <= LONGEST_FRACTION
        exactly = self.numbers == "fractions" or (self.numbers == "short fractions" and short)
        if whole and number.denominator == 1 and not poly.atoms(p):
            exactly = True
        two_surds = (
            len(rest) == 2 and all(atom.is_surd for atom in poly.atoms(p)) and max(map(abs, rest.values())) < 999
        )
        known = divisor == 1 and (len(rest) == 1 or two_surds) and all(a.kind != "decimal" for a in poly.atoms(p))
        if not (exactly and known and all(power > 0 for _, power in monomial)):
            return self.decimal(poly.evaluate(p, {}) / divisor), [], UNITY
        front: list[Node] = [Number(abs(number.numerator))]
        if (radicand := prod(int(a[5:-1]) for a, _ in monomial if a.is_surd)) > 1:
            front.append(Root(Number(radicand)))
        if two_surds:
            side = poly.constant_sign(rest)
            number *= side
            front.append(_positive_first(add(self._term({m: c * side}, (), 1) for m, c in sorted(rest.items()))))
        others = [(atom, self._raised(self._atom(atom), power)) for atom, power in monomial if not atom.is_surd]
        front += [node for atom, node in others if atom.kind == "pi"]
        back = [node for atom, node in others if atom.kind != "pi"]
        return signed(-1 if number < 0 else 1, juxtaposed(*front)), back, Number(number.denominator)

    def _factored(self, value: Exact, divisor: Real) -> Node:
        term, sums = self._factors(value)
        above: list[Node] = []
        below: list[Node] = []
        for base, power in sums:
            if not base.symbols and len(base.numerator) > 1:
                term *= base**power
                continue
            if self.assumptions.sample_sign(base) < 0:
                base, term = -base, term * (-1) ** (power % 2)
            if self.numbers == "decimals" and power > 0 and (size := _awkward_size(base)):
                base, term = base / size, term * size**power
            node = self._sum(base.numerator, 1, whole=True)
            if power < 0 and self.abbreviate and _width(node) > BULKY_EMS:
                node = self.abbreviate(base, node)
            (above if power > 0 else below).append(self._raised(node, abs(power)))
        ((monomial, constant),) = poly.by_symbols(term.numerator).items()
        return self._term(constant, monomial, divisor, tuple(above), tuple(below))

    def _factors(self, value: Exact) -> tuple[Exact, list[tuple[Exact, int]]]:
        if len(value.numerator) <= 16:
            return factored(value)
        number, monomial, rest = poly.content(value.numerator)
        below = [(Exact(dict(factor)), -power) for factor, power in sorted(value.denominator.items())]
        return Exact({monomial: number}), [(Exact(rest), 1), *below]

    def _atom(self, atom: Atom) -> Node:
        sample = atom.evaluate(self.assumptions.sample)
        if atom == "x":
            fixed = self.position.sample
            return replace(self.position, sample=sample if fixed is None else fixed, is_position=True)
        if atom in self.named_roots:
            return replace(self.named_roots[atom], sample=sample)
        if atom.argument is None:
            return named_symbol(atom, sample)
        if atom.kind == "sqrt":
            return Root(self.expanded(atom.argument))
        return Function(atom.kind, replace(self, numbers="decimals")(atom.argument))

    @staticmethod
    def _raised(node: Node, power: int) -> Node:
        return UNITY if not power else node if power == 1 else Power(node, power)


def _awkward_size(base: Exact) -> Fraction | None:
    """The smallest coefficient of a sum, where its whole coefficients are too long to read."""
    sizes = [abs(c) for c in base.numerator.values()]
    return min(sizes) if max(sizes) > 99999 else None


def _width(node: Node) -> float:
    return extent(node.spell(Style())).width


def _positive_first(node: Node) -> Node:
    """L − a, not −a + L. A longer sum keeps its order."""
    if isinstance(node, Sum) and len(node.terms) == 2 and split_sign(node)[0] > 0 > node.terms[0][0]:
        return Sum(node.terms[::-1]) if node.terms[1][0] > 0 else node
    return node
