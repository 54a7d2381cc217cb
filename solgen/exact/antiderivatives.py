"""Antiderivatives of a polynomial times sines, cosines and powers of e, or times a square root.

Every argument is linear in x. Integration by parts and the product formulas bring such a function down to a few
standard integrals, which SymPy works out once each.
"""

from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from math import prod
from typing import Any, Literal, NamedTuple

from solgen.exact.exponentials import exp
from solgen.exact.functions import HALF_TURN, PI, cos, sin
from solgen.exact.number import HALF, ONE, ZERO, Exact, symbol, total
from solgen.exact.polynomial import POSITION, Atom, Monomial, Polynomial

X = symbol(POSITION)
RADIAN = PI / HALF_TURN
"""Per degree."""


class NoClosedFormError(ArithmeticError):
    """The antiderivative is not made of polynomials, sines, powers of e and square roots."""


class _Wave(NamedTuple):
    """size · sin(angle) or size · cos(angle), with the angle in degrees."""

    size: Exact
    kind: Literal["sin", "cos"]
    angle: Exact

    def times(self, kind: str, angle: Exact) -> list["_Wave"]:
        half, summed, difference = self.size * HALF, self.angle + angle, self.angle - angle
        # 2 cos a cos b = cos(a − b) + cos(a + b), and 2 sin a sin b = cos(a − b) − cos(a + b)
        if kind == self.kind:
            return [_Wave(half, "cos", difference), _Wave(half if kind == "cos" else -half, "cos", summed)]
        # 2 sin a cos b = sin(a + b) + sin(a − b), and 2 cos a sin b = sin(a + b) − sin(a − b)
        return [_Wave(half, "sin", summed), _Wave(half if kind == "cos" else -half, "sin", difference)]


def by_kernels(function: Exact) -> dict[Monomial, Exact]:
    """Σ kernel · factor. A kernel is a product of functions of x, such as e⁻ˣ sin x; that of the rest is empty."""
    groups: dict[Monomial, Polynomial] = {}
    for monomial, number in function.numerator.items():
        kernel = tuple((atom, power) for atom, power in monomial if atom.is_function_of_position)
        groups.setdefault(kernel, {})[tuple(factor for factor in monomial if factor not in kernel)] = number
    below = Exact(ONE.numerator, function.denominator)
    return {kernel: Exact(factor) * below for kernel, factor in groups.items()}


def antiderivative(function: Exact) -> Exact:
    below = Exact(ONE.numerator, function.denominator)
    if POSITION in below.symbols:
        raise NoClosedFormError(function)
    found = ZERO
    for monomial, number in function.numerator.items():
        kernel = tuple((atom, power) for atom, power in monomial if atom.is_function_of_position)
        constant = tuple((atom, power) for atom, power in monomial if POSITION not in atom.symbols)
        found += Exact({constant: number}) * _of_term(dict[str, int](monomial).get(POSITION, 0), kernel)
    return found * below


@cache
def _of_term(power: int, kernel: Monomial) -> Exact:
    """∫ xⁿ·kernel dx"""
    if power < 0:
        raise NoClosedFormError(X**power)
    if not kernel:
        return X ** (power + 1) / (power + 1)
    if any(atom.kind == "sqrt" for atom, _ in kernel):
        return _with_root(power, kernel)
    once = _of_waves(kernel)
    # ∫ xⁿ g dx = xⁿ G − n ∫ xⁿ⁻¹ G dx
    return X**power * once - power * antiderivative(X ** (power - 1) * once) if power else once


def _argument(atom: Atom) -> Exact:
    assert atom.argument is not None
    return atom.argument


def _slope(argument: Exact) -> Exact:
    """The a of ax + b."""
    if any(atom.is_function_of_position for atom in argument.atoms):
        raise NoClosedFormError(argument)
    slope = argument.substitute({POSITION: X + 1}) - argument
    if slope and POSITION in slope.symbols:
        raise NoClosedFormError(argument)
    return slope or ZERO


def _with_root(power: int, kernel: Monomial) -> Exact:
    """With u = ax + b under the root: ∫ xⁿ√u dx = (1/a) ∫ ((u − b)/a)ⁿ √u du."""
    (root, _), *others = kernel
    if others:
        raise NoClosedFormError(Exact({kernel: Fraction(1)}))
    radicand = _argument(root)
    slope, at_zero = _slope(radicand), radicand.substitute({POSITION: ZERO})
    letters = {"u": radicand, "b": at_zero, "root": Exact.atom(root)}
    return _as_exact(_standard_root(power), letters) / slope ** (power + 1)


def _of_waves(kernel: Monomial) -> Exact:
    exponent, waves = ZERO, [_Wave(ONE, "cos", ZERO)]
    for atom, power in kernel:
        if atom.kind == "exp":
            exponent += _argument(atom) * power
        elif atom.is_sine_or_cosine and power > 0:
            for _ in range(power):
                waves = [part for wave in waves for part in wave.times(atom.kind, _argument(atom))]
        else:
            raise NoClosedFormError(Exact({kernel: Fraction(1)}))
    return total(wave.size * _of_wave(wave, exponent) for wave in waves)


def _of_wave(wave: _Wave, exponent: Exact) -> Exact:
    growth, frequency = _slope(exponent), _slope(wave.angle) * RADIAN
    letters = {"a": growth, "k": frequency, "exp": exp(exponent), "sin": sin(wave.angle), "cos": cos(wave.angle)}
    if not frequency:
        return letters[wave.kind] * (_as_exact(_standard_wave("1", True), letters) if growth else X * letters["exp"])
    if not growth:
        return letters["exp"] * _as_exact(_standard_wave(wave.kind, False), letters)
    return _as_exact(_standard_wave(wave.kind, True), letters)


@cache
def _standard_wave(kind: Literal["sin", "cos", "1"], grows: bool) -> Any:
    """∫ eᵃˣ sin kx dx and its kin, in letters that stand for the functions."""
    import sympy

    x, a, k = sympy.symbols("x a k", positive=True)
    functions = {"sin": sympy.sin(k * x), "cos": sympy.cos(k * x), "exp": sympy.exp(a * x)}
    found = sympy.integrate(functions.get(kind, 1) * (functions["exp"] if grows else 1), x)
    return found.xreplace({function: sympy.Symbol(name) for name, function in functions.items()})


@cache
def _standard_root(power: int) -> Any:
    """∫ (u − b)ⁿ √u du, with a letter for √u."""
    import sympy

    u, b, root = sympy.symbols("u b root", positive=True)
    terms = sympy.Add.make_args(sympy.expand((u - b) ** power * sympy.sqrt(u)))
    return sympy.Add(*(sympy.integrate(term, u) / sympy.sqrt(u) * root for term in terms))


def _as_exact(expression: Any, letters: Mapping[str, Exact]) -> Exact:
    if expression.is_Rational:
        return Exact.of(Fraction(expression.p, expression.q))
    if expression.is_Symbol:
        return letters[expression.name]
    if expression.is_Pow and expression.exp.is_Integer:
        return _as_exact(expression.base, letters) ** int(expression.exp)
    if not expression.is_Add and not expression.is_Mul:
        raise NoClosedFormError(expression)
    parts = [_as_exact(part, letters) for part in expression.args]
    return total(parts) if expression.is_Add else prod(parts, start=ONE)
