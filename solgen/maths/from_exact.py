"""Exact values as formulas, in the form that a person would write."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import prod
from typing import Literal, NamedTuple

from solgen.exact import ONE, Assumptions, Exact, Real, X, coefficients, is_polynomial
from solgen.exact import polynomial as poly
from solgen.exact.polynomial import POSITION, Atom, Monomial, Polynomial
from solgen.maths import curves
from solgen.maths.compose import NOUGHT, UNITY, add, juxtaposed, over, signed, split_sign
from solgen.maths.factors import readable_factors
from solgen.maths.glyphs import GREEK
from solgen.maths.metrics import extent
from solgen.maths.rounding import Precision
from solgen.maths.tree import Function, Node, Number, Power, Root, Style, Sum, Symbol

BULKY_EMS = 11.0
SHORT_FRACTION, LONGEST_COEFFICIENT, LONGEST_FRACTION = 2, 5, 9
"""Digits in a numerator and its denominator together."""
LARGEST_SURD_COEFFICIENT = 998
LARGEST_WHOLE_COEFFICIENT = 99_999
LARGEST_SIMPLE_NUMERATOR, LARGEST_NUMERATOR_OF_POWER = 30, 9
DRAWN_OUT_DIVISORS = range(2, 10)
WIDTH_WITH_COMMON_FACTOR, WIDTH_OTHERWISE = 1.35, 0.85
"""The factored form is taken if it is narrower than this share of the expanded one."""
USUAL_RANK, POSITION_RANK, FUNCTION_RANK = 50, 90, 95
_GREEK_NAME = re.compile("|".join(sorted([*GREEK, "lamda"], key=len, reverse=True)))
(_POSITION_ATOM,) = X.atoms


class _Place(NamedTuple):
    """Sorts the factors of a product, and by them the terms of a sum."""

    rank: int
    is_capital: bool = False
    name: str = ""
    falling_power: int = 0


_END_OF_TERM = _Place(rank=999)
"""It ranks last, so that qa stands before q, and a constant at the end."""


class _Coefficient(NamedTuple):
    """A number in three parts, as in 3√2 · qa · cos 20° / 4."""

    before_symbols: Node
    after_symbols: list[Node]
    below: Node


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
    """How x is written. If it has a sample, that is where formulas are evaluated."""
    abbreviate: Callable[[Exact, Node], Node] | None = None
    """Gives a name to a bulky denominator."""
    named_roots: Mapping[str, Symbol] = field(default_factory=dict)
    spares_recurring_decimals: bool = False
    """Among decimals, x/6 stands for 0.1667x."""
    stiffnesses: frozenset[str] = frozenset()
    """Symbols such as E, I and A. Terms that are divided by different ones stay apart."""
    loads: frozenset[str] = frozenset()
    """Symbols such as P and w. A few terms of different ones stay apart too: wL²/8 + PL."""
    has_curves: bool = False
    """Whether a line load is not a polynomial. Then π and e stay in sums and below the line: (π − 2)/π²."""

    def at_sample(self, value: Exact) -> Real:
        return value.evaluate(self.assumptions.sample)

    def keeps_fractions(self, function: Exact) -> bool:
        """Whether it is written in fractions, though the sheet has decimals."""
        return self.numbers == "decimals" and self.spares_recurring_decimals and _has_recurring_slope(function)

    def fraction_of_power(self, coefficient: Exact, power: int) -> Fraction | None:
        """The −2/27 of −2x³/27, which stands for −0.07407x³ even where the other terms have decimals."""
        number = coefficient.rational
        if self.numbers != "decimals" or not self.spares_recurring_decimals or power < 2 or number is None:
            return None
        return number if abs(number.numerator) <= LARGEST_NUMERATOR_OF_POWER and _recurs(number) else None

    def __call__(self, value: Exact) -> Node:
        """The shorter of the expanded and the factored form. A function of x goes by powers of x."""
        if not value:
            return NOUGHT
        if self.keeps_fractions(value):
            return replace(self, numbers="fractions")(value)
        if POSITION in value.symbols and len(value.numerator) > 1 and is_polynomial(value):
            return self._function(value)
        if curves.has_kernels(value):
            return self._by_kernels(value)
        if self.has_curves and self.numbers != "decimals" and (quotient := curves.over_a_constant(self, value)):
            return quotient
        value, divisor = self._without_constant_factors(value)
        if len(poly.by_symbols(value.numerator)) == 1 and not value.denominator:
            return self._sum(value.numerator, divisor)
        if value.denominator:
            return self._factored(value, divisor)
        if len({self._stiffness_under(monomial) for monomial in value.numerator}) > 1:
            return self._sum(value.numerator, divisor)
        if self._is_by_loads(value.numerator):
            return self._sum(value.numerator, divisor)
        expanded, compact = self._sum(value.numerator, divisor), self._factored(value, divisor)
        _, common, _ = poly.content(value.numerator)
        shares_symbol = any(atom.symbols and power > 0 for atom, power in common)
        divisors = {number.denominator for number in value.numerator.values()}
        shares_factor = shares_symbol or (len(divisors) == 1 and divisors != {1})
        allowance = WIDTH_WITH_COMMON_FACTOR if shares_factor and self.numbers != "decimals" else WIDTH_OTHERWISE
        return compact if _width(compact) < allowance * _width(expanded) else expanded

    def _stiffness_under(self, monomial: Monomial) -> frozenset[str]:
        return frozenset(atom for atom, power in monomial if power < 0 and atom in self.stiffnesses)

    def _is_by_loads(self, p: Polynomial) -> bool:
        """Whether each term has a load of its own, and they do not all have one divisor, as (P + Q)/2 has."""
        owners = {self.loads.intersection(atom for atom, _ in monomial) for monomial in p}
        return len(owners) == len(p) and all(owners) and len({number.denominator for number in p.values()}) > 1

    def expanded(self, value: Exact) -> Node:
        if curves.has_kernels(value):
            return self(value)
        plain, divisor = self._without_constant_factors(value)
        return self(value) if plain.denominator or not plain else self._sum(plain.numerator, divisor)

    def compact(self, value: Exact) -> Node:
        """With a common divisor drawn out, as a lever arm is written: (x − 4)/2."""
        whole_terms = all(c.denominator == 1 for c in value.numerator.values())
        if POSITION in value.symbols and not value.denominator and not whole_terms and is_polynomial(value):
            slope = coefficients(value)[-1].rational
            if slope and slope.denominator in DRAWN_OUT_DIVISORS:
                inner = self(value / abs(slope))
                return over(juxtaposed(Number(abs(slope.numerator)), inner), Number(slope.denominator))
        return self(value)

    def from_its_zero(self, function: Exact) -> Node | None:
        """q(L − x)²/(2L), for a function in symbols that is a power of the distance to a point. Else None."""
        if not function.symbols - {POSITION} or function.denominator or not is_polynomial(function):
            return None
        *lower, highest = coefficients(function)
        if not lower or not lower[-1] or len(highest.numerator) > 1:
            return None
        # c(a − x)ⁿ has (−1)ⁿc·xⁿ and −(−1)ⁿc·n·a·xⁿ⁻¹ as its highest terms.
        power = len(lower)
        zero, size = -lower[-1] / (power * highest), highest * (-1) ** power
        if function != size * (zero - X) ** power or self.assumptions.sign(zero) != 1:
            return None
        ((monomial, constant),) = poly.by_symbols(size.numerator).items()
        return self._term(constant, monomial, 1, above=(_raised(self(zero - X), power),))

    def decimal(self, value: Real) -> Node:
        return signed(-1 if value < 0 else 1, Number(abs(value), self.precision))

    def _function(self, value: Exact) -> Node:
        """By powers of x, unless each power would repeat a denominator: P(x − a)/(a + b)."""
        by_powers = self.by_powers(value)
        plain, divisor = self._without_constant_factors(value)
        if not plain.denominator:
            return by_powers
        compact = self._factored(plain, divisor)
        return compact if _width(compact) < WIDTH_OTHERWISE * _width(by_powers) else by_powers

    def _by_kernels(self, value: Exact) -> Node:
        """(2wL/π) sin(πx/L) + wx²/2"""
        terms = []
        for kernel, factor in curves.in_written_order(self, value):
            if not kernel:
                terms.append(self(factor))
                continue
            factor, functions = curves.kernel_apart(self, kernel, factor)
            sign, size = split_sign(self.from_its_zero(factor) or self._with_common_factor(factor, kernel))
            terms.append(signed(sign, juxtaposed(size, *functions)))
        return add(terms)

    def _with_common_factor(self, value: Exact, kernel: Monomial) -> Node:
        """Among decimals only beside a root, whose radicand is one of the factors."""
        plain, divisor = self._without_constant_factors(value)
        has_whole_factors = self.numbers != "decimals" or any(atom.kind == "sqrt" for atom, _ in kernel)
        is_a_sum = len(poly.by_symbols(plain.numerator)) > 1
        return self._factored(plain, divisor) if is_a_sum and has_whole_factors else self(value)

    def by_powers(self, value: Exact) -> Node:
        if curves.has_kernels(value):
            return self(value)
        terms = []
        for power, coefficient in reversed(list(enumerate(coefficients(value)))):
            if self.fraction_of_power(coefficient, power):
                terms.append(replace(self, numbers="fractions")(coefficient * X**power))
            elif len(poly.by_symbols(coefficient.numerator)) == 1 and not coefficient.denominator:
                terms.append(self._sum((coefficient * X**power).numerator, 1))
            elif len(coefficient.numerator) == 1:  # x/(a + b)
                terms.append(self(coefficient * X**power))
            else:
                sign = -1 if power and all(number < 0 for number in coefficient.numerator.values()) else 1
                variable = _raised(self._atom(_POSITION_ATOM), power)
                terms.append(signed(sign, juxtaposed(self(coefficient * sign), variable)))
        return positive_first(add(terms))

    def _without_constant_factors(self, value: Exact) -> tuple[Exact, Real]:
        """A denominator without symbols is only a number."""
        constant = {f: n for f, n in value.denominator.items() if not Exact(dict(f)).symbols}
        if not constant:
            return value, 1
        is_single_term = len(value.numerator) == 1 and all(len(factor) == 1 for factor in constant)
        if is_single_term and self.numbers != "decimals":
            return value, 1
        rest = {f: n for f, n in value.denominator.items() if f not in constant}
        return Exact(value.numerator, rest), 1 / Exact(ONE.numerator, constant).evaluate({})

    def _sum(self, p: Polynomial, divisor: Real, whole: bool = False) -> Node:
        groups = poly.by_symbols(p)
        monomials = [monomial for monomial in sorted(groups, key=self._term_order) if Exact(groups[monomial])]
        terms = [self._term(groups[monomial], monomial, divisor, whole=whole) for monomial in monomials]
        leader = next((place for place, term in enumerate(terms) if split_sign(term)[0] > 0), 0)
        return add([*terms[leader : leader + 1], *terms[:leader], *terms[leader + 1 :]])

    def _term_order(self, monomial: Monomial) -> list[_Place]:
        return [*sorted(map(self._place, monomial)), _END_OF_TERM]

    def _place(self, factor: tuple[Atom, int]) -> _Place:
        atom, power = factor
        if atom == POSITION:
            rank = POSITION_RANK
        elif atom.kind == "symbol":
            rank = self.rank.get(atom, USUAL_RANK)
        else:
            rank = FUNCTION_RANK
        return _Place(rank, is_capital=atom[0].isupper(), name=str(atom), falling_power=-power)

    def _term(
        self,
        constant: Polynomial,
        monomial: Monomial,
        divisor: Real,
        above: tuple[Node, ...] = (),
        below: tuple[Node, ...] = (),
        whole: bool = False,
    ) -> Node:
        """constant · monomial · above / (divisor · below)"""
        number = self._coefficient(constant, divisor, whole)
        roots = [a for a, n in monomial if a.kind == "sqrt" and n == 1 and a not in self.named_roots]
        if len(roots) > 1:  # √a·√(a + b) under one sign
            roots.sort(key=lambda root: (root.argument or ONE).size)
            above = (*above, Root(juxtaposed(*map(self._radicand, roots))))
            monomial = tuple((atom, power) for atom, power in monomial if atom not in roots)
        factors = sorted(monomial, key=self._place)
        ups = [_raised(self._atom(atom), power) for atom, power in factors if power > 0]
        downs = [_raised(self._atom(atom), -power) for atom, power in factors if power < 0]
        top = juxtaposed(number.before_symbols, *ups, *above, *number.after_symbols)
        return over(top, juxtaposed(number.below, *downs, *below))

    def _wants_fraction(self, p: Polynomial, number: Fraction, whole: bool) -> bool:
        if whole and number.denominator == 1 and not poly.atoms(p):
            return True
        if self.numbers == "short fractions":
            return _digits(number) <= LONGEST_FRACTION
        return self.numbers == "fractions"

    def _coefficient(self, p: Polynomial, divisor: Real, whole: bool) -> _Coefficient:
        number, monomial, rest = poly.content(p)
        atoms = poly.atoms(p)
        is_short_sum = (  # such as 1 + 2√2
            len(rest) == 2
            and all(atom.is_surd for atom in atoms)
            and max(map(abs, rest.values())) <= LARGEST_SURD_COEFFICIENT
        )
        if self.has_curves and not all(atom.is_surd for atom in atoms):
            if divisor == 1 and curves.is_short_constant(p) and self._wants_fraction(p, number, whole):
                return self._with_pi_or_e(p)
            if not curves.is_sine_of_degrees(p):
                return _Coefficient(self.decimal(poly.evaluate(p, {}) / divisor), [], UNITY)
        has_exact_form = (
            divisor == 1
            and (len(rest) == 1 or is_short_sum)
            and all(atom.kind not in ("decimal", "atan") for atom in atoms)
            and all(power > 0 for _, power in monomial)
        )
        if not (has_exact_form and self._wants_fraction(p, number, whole)):
            return _Coefficient(self.decimal(poly.evaluate(p, {}) / divisor), [], UNITY)
        before: list[Node] = [Number(abs(number.numerator))]
        after: list[Node] = []
        # √2 √3 = √6
        radicand = prod(_surd_radicand(atom) for atom, _ in monomial if atom.is_surd)
        if radicand > 1:
            before.append(Root(Number(radicand)))
        if is_short_sum:
            # The bracket is made positive, and its sign goes in front.
            side = poly.constant_sign(rest)
            number *= side
            before.append(positive_first(add(self._term({m: c * side}, (), 1) for m, c in sorted(rest.items()))))
        for atom, power in monomial:
            if atom.kind == "pi":
                before.append(_raised(self._atom(atom), power))
            elif not atom.is_surd:
                after.append(_raised(self._atom(atom), power))
        return _Coefficient(signed(poly.sign_of(number), juxtaposed(*before)), after, Number(number.denominator))

    def _with_pi_or_e(self, p: Polynomial) -> _Coefficient:
        """2(π − 2)/π², with a positive bracket."""
        number, monomial, rest = poly.content(p)
        side = poly.constant_sign(rest)
        above = tuple((atom, power) for atom, power in monomial if power > 0)
        below = tuple((atom, -power) for atom, power in monomial if power < 0)
        terms = [curves.constant_term(self, m, c * side) for m, c in sorted(rest.items(), reverse=True)]
        terms.sort(key=lambda term: -split_sign(term)[0])
        front = curves.constant_term(self, above, Fraction(number.numerator * side))
        return _Coefficient(front, [add(terms)], curves.constant_term(self, below, Fraction(number.denominator)))

    def _factored(self, value: Exact, divisor: Real) -> Node:
        term, sums = readable_factors(value)
        above: list[Node] = []
        below: list[Node] = []
        for base, power in sums:
            if not base.symbols and len(base.numerator) > 1:
                term *= base**power
                continue
            if self.assumptions.sample_sign(base) < 0:
                # bⁿ = (−1)ⁿ (−b)ⁿ
                base = -base
                if power % 2 == 1:
                    term = -term
            if self.numbers == "decimals" and power > 0 and (size := _awkward_size(base)):
                base, term = base / size, term * size**power
            node = self._sum(base.numerator, 1, whole=True)
            if power < 0 and self.abbreviate and _width(node) > BULKY_EMS:
                node = self.abbreviate(base, node)
            if power > 0:
                above.append(_raised(node, power))
            else:
                below.append(_raised(node, -power))
        ((monomial, constant),) = poly.by_symbols(term.numerator).items()
        return self._term(constant, monomial, divisor, tuple(above), tuple(below))

    def _atom(self, atom: Atom) -> Node:
        sample = atom.evaluate(self.assumptions.sample)
        if atom == POSITION:
            fixed = self.position.sample
            return replace(self.position, sample=sample if fixed is None else fixed, is_position=True)
        if atom in self.named_roots:
            return replace(self.named_roots[atom], sample=sample)
        if atom.argument is None:
            return named_symbol(atom, sample)
        if atom.kind == "sqrt":
            return Root(self._radicand(atom))
        if atom.kind == "exp" or (self.has_curves and curves.is_in_radians(atom)):
            return curves.function_node(self, atom)
        return Function(atom.kind, replace(self, numbers="decimals")(atom.argument))

    def _radicand(self, root: Atom) -> Node:
        if root.size_of is None:
            return self.expanded(root.argument or ONE)
        return Power(self.expanded(root.size_of * self.assumptions.sample_sign(root.size_of)), 2)


def _raised(node: Node, power: int) -> Node:
    if power == 0:
        return UNITY
    return node if power == 1 else Power(node, power)


def _surd_radicand(surd: Atom) -> int:
    assert surd.square is not None
    return int(surd.square[()])


def _digits(number: Fraction) -> int:
    return len(f"{abs(number.numerator)}{number.denominator}")


def _recurs(number: Fraction) -> bool:
    return 10**30 % number.denominator != 0


def _has_recurring_slope(value: Exact) -> bool:
    """Whether it is like 7/3 − x/3, 20x − x²/12 or 4x³/9: simple in fractions, and endless in decimals."""
    if value.atoms != X.atoms or not is_polynomial(value):
        return False
    *lower, highest = (coefficient.rational or Fraction(0) for coefficient in coefficients(value))
    return (
        _recurs(highest)
        and (len(lower) < 2 or all(number.denominator == 1 for number in lower[:2]))  # reactions stay decimals
        and (abs(highest.numerator) == 1 or _digits(highest) <= SHORT_FRACTION)
        and all(highest.denominator % number.denominator == 0 for number in lower)
        and all(number.denominator == 1 or abs(number.numerator) <= LARGEST_SIMPLE_NUMERATOR for number in lower)
    )


def are_better_as_fractions(functions: Sequence[Exact]) -> bool:
    """Whether polynomials in x are like 64x³/15 and 2x⁴/3: short in fractions, and long in decimals."""
    if not all(map(is_polynomial, functions)):
        return False
    numbers = [coefficient.rational for function in functions for coefficient in coefficients(function)]
    ratios = [number for number in numbers if number is not None]
    are_short = len(ratios) == len(numbers) and all(_digits(ratio) <= LONGEST_COEFFICIENT for ratio in ratios)
    come_from_decimals = any(ratio.denominator % 25 == 0 for ratio in ratios)
    return are_short and not come_from_decimals and any(1000 % ratio.denominator for ratio in ratios)


def _awkward_size(base: Exact) -> Fraction | None:
    """The smallest coefficient of a sum, where its whole coefficients are too long to read."""
    sizes = [abs(c) for c in base.numerator.values()]
    return min(sizes) if max(sizes) > LARGEST_WHOLE_COEFFICIENT else None


def _width(node: Node) -> float:
    return extent(node.spell(Style())).width


def positive_first(node: Node) -> Node:
    """L − a, not −a + L. A longer sum keeps its order."""
    match node:
        case Sum(((first_sign, first), (second_sign, second))) if first_sign < 0 < second_sign:
            return Sum(((second_sign, second), (first_sign, first)))
    return node
