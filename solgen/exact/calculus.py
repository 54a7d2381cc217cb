"""Values that are polynomials in the position x."""

import math
from collections.abc import Iterable, Mapping

from solgen.exact.number import ZERO, Exact, symbol, total
from solgen.exact.polynomial import Polynomial, Real

X = symbol("x")


def coefficients(value: Exact, name: str = "x") -> list[Exact]:
    """From the constant term upward, without trailing zeros."""
    parts: dict[int, Polynomial] = {}
    for monomial, coefficient in value.numerator.items():
        power = next((n for atom, n in monomial if atom == name), 0)
        parts.setdefault(power, {})[tuple(item for item in monomial if item[0] != name)] = coefficient
    below = Exact.of(1) if not value.denominator else Exact(Exact.of(1).numerator, value.denominator)
    found = [Exact(parts.get(power, {})) * below for power in range(max(parts, default=-1) + 1)]
    while found and not found[-1]:
        found.pop()
    return found


def degree(value: Exact) -> int:
    """−1 for zero."""
    return len(coefficients(value)) - 1


def at(value: Exact, position: Exact) -> Exact:
    return value.substitute({"x": position})


def derivative(value: Exact) -> Exact:
    return total(c * n * X ** (n - 1) for n, c in enumerate(coefficients(value)) if n)


def primitive(value: Exact) -> Exact:
    """The antiderivative that is zero at x = 0."""
    return total(c * X ** (n + 1) / (n + 1) for n, c in enumerate(coefficients(value)))


def integral(value: Exact, end: Exact, start: Exact = ZERO) -> Exact:
    antiderivative = primitive(value)
    return at(antiderivative, end) - at(antiderivative, start)


def is_constant(function: Exact) -> bool:
    return "x" not in function.symbols


def is_polynomial(function: Exact, highest_degree: int) -> bool:
    return degree(function) <= highest_degree


def ordinates(function: Exact, places: Iterable[float], sample: Mapping[str, Real]) -> list[float]:
    """The function at many places, for drawing. `sample` has the numbers of the other symbols."""
    factors = [float(c.evaluate(sample)) for c in coefficients(function)]
    return [math.fsum(c * x**power for power, c in enumerate(factors)) for x in places]
