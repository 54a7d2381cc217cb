"""Exact arithmetic: ratios of polynomials in symbols, square roots and sines, with a reliable test for zero."""

from solgen.exact.assumptions import Assumptions
from solgen.exact.calculus import (
    X,
    at,
    coefficients,
    degree,
    derivative,
    integral,
    is_constant,
    is_polynomial,
    ordinates,
    primitive,
)
from solgen.exact.functions import PI, UndecidedSignError, approximate, cos, sin, sqrt
from solgen.exact.number import HALF, ONE, ZERO, Exact, symbol, total
from solgen.exact.polynomial import Real, mp

__all__ = [
    "HALF",
    "ONE",
    "PI",
    "ZERO",
    "Assumptions",
    "Exact",
    "Real",
    "UndecidedSignError",
    "X",
    "approximate",
    "at",
    "coefficients",
    "cos",
    "degree",
    "derivative",
    "integral",
    "is_constant",
    "is_polynomial",
    "mp",
    "ordinates",
    "primitive",
    "sin",
    "sqrt",
    "symbol",
    "total",
]
