"""Functions of the position x. This module is the one interface to them.

`coefficients`, `powers_of` and `degree` take polynomials, and raise `NotPolynomialError` for anything else. The rest
also take sines, cosines, powers of e and square roots.
"""

import math
from collections.abc import Iterable, Mapping

from solgen.exact.antiderivatives import RADIAN, antiderivative
from solgen.exact.functions import cos, sin
from solgen.exact.number import ONE, ZERO, Exact, symbol, total
from solgen.exact.polynomial import POSITION, Atom, Polynomial, Real, mp

X = symbol(POSITION)


class NotPolynomialError(ArithmeticError):
    """The variable stands inside a sine or a root, in a denominator, or with a negative power."""

    def __init__(self, value: Exact, name: str) -> None:
        super().__init__(value, name)
        self.value, self.name = value, name

    def __str__(self) -> str:
        return f"{self.value} is not a polynomial in {self.name}"


def coefficients(value: Exact, name: str = POSITION) -> list[Exact]:
    """From the constant term upward, without trailing zeros."""
    parts: dict[int, Polynomial] = {}
    for monomial, coefficient in value.numerator.items():
        power, others = 0, []
        for atom, exponent in monomial:
            if name not in atom.symbols:
                others.append((atom, exponent))
            elif atom == name and exponent > 0:
                power = exponent
            else:
                raise NotPolynomialError(value, name)
        parts.setdefault(power, {})[tuple(others)] = coefficient
    found = [Exact(parts.get(power, {})) for power in range(max(parts, default=-1) + 1)]
    if value.denominator:
        below = Exact(ONE.numerator, value.denominator)
        if name in below.symbols:
            raise NotPolynomialError(value, name)
        found = [part * below for part in found]
    while found and not found[-1]:
        found.pop()
    return found


def powers_of(value: Exact) -> list[Exact]:
    """Its terms c xⁿ, from the highest power down."""
    return [c * X**n for n, c in enumerate(coefficients(value)) if c][::-1]


def degree(value: Exact) -> int:
    """−1 for zero."""
    return len(coefficients(value)) - 1


def at(value: Exact, position: Exact) -> Exact:
    return value.substitute({POSITION: position})


def derivative(value: Exact) -> Exact:
    if not is_polynomial(value):
        return _by_the_chain_rule(value)
    # (c xⁿ)′ = n c xⁿ⁻¹
    return total(c * n * X ** (n - 1) for n, c in enumerate(coefficients(value)) if n > 0)


def _by_the_chain_rule(value: Exact) -> Exact:
    above, below = Exact(value.numerator), Exact(ONE.numerator, value.denominator)
    slope = ZERO
    for atom in sorted(atom for atom in above.atoms if POSITION in atom.symbols):
        # ∂(c uⁿ)/∂u = n c uⁿ⁻¹
        partial = ZERO
        for monomial, number in value.numerator.items():
            if power := dict(monomial).get(atom):
                lowered = ((other, n - 1 if other == atom else n) for other, n in monomial)
                partial += Exact({tuple((other, n) for other, n in lowered if n): number * power})
        slope += partial * _slope_of(atom)
    # (p/qⁿ)′ = (p′ − n p q′/q)/qⁿ
    for factor, power in value.denominator.items():
        if not is_constant(base := Exact(dict(factor))):
            slope -= above * power * derivative(base) / base
    return slope * below


def _slope_of(atom: Atom) -> Exact:
    if atom.argument is None:
        return ONE
    inner = derivative(atom.argument)
    match atom.kind:
        case "sin":
            return cos(atom.argument) * inner * RADIAN
        case "cos":
            return -sin(atom.argument) * inner * RADIAN
        case "exp":
            return Exact.atom(atom) * inner
        case "sqrt":
            return Exact.atom(atom) * inner / (2 * atom.argument)
    raise NotPolynomialError(Exact.atom(atom), POSITION)


def primitive(value: Exact) -> Exact:
    """An antiderivative, with no constant term. That of a polynomial is therefore zero at x = 0."""
    if not is_polynomial(value):
        return antiderivative(value)
    # ∫ c xⁿ dx = c xⁿ⁺¹ / (n + 1)
    return total(c * X ** (n + 1) / (n + 1) for n, c in enumerate(coefficients(value)))


def integral(value: Exact, end: Exact, start: Exact = ZERO) -> Exact:
    function = primitive(value)
    return at(function, end) - at(function, start)


def is_constant(function: Exact) -> bool:
    return POSITION not in function.symbols


def is_polynomial(function: Exact, highest_degree: int | None = None) -> bool:
    try:
        found = degree(function)
    except NotPolynomialError:
        return False
    return highest_degree is None or found <= highest_degree


def ordinates(function: Exact, places: Iterable[float], sample: Mapping[str, Real]) -> list[float]:
    """The function at many places, for drawing. `sample` has the numbers of the other symbols."""
    try:
        factors = [float(c.evaluate(sample)) for c in coefficients(function)]
    except NotPolynomialError:
        others = {name: sample[name] for name in function.symbols - {POSITION}}
        return [float(function.evaluate(others | {POSITION: mp.mpf(x)})) for x in places]
    return [math.fsum(c * x**power for power, c in enumerate(factors)) for x in places]
