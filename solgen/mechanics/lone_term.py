"""Equations with x in one term only, which are solved by undoing that term."""

from fractions import Fraction
from typing import NamedTuple

from solgen.exact import ONE, ZERO, Exact, at, is_constant, is_polynomial, powers_of
from solgen.exact.antiderivatives import by_kernels


class LoneTerm(NamedTuple):
    """The equation term = value, as in x√x = 4.8 or cos(πx/L) = 2/π."""

    term: Exact
    value: Exact


def lone_term(function: Exact) -> LoneTerm | None:
    """For function = 0, if it is a constant plus one power, sine or power of e. Else None."""
    if is_polynomial(function):
        return _lone_power(function)
    factors = by_kernels(function)
    constant = factors.pop((), ZERO)
    if len(factors) != 1 or not is_constant(constant):
        return None
    ((kernel, factor),) = factors.items()
    (atom, _), *other_functions = kernel
    if other_functions:
        return None
    term = Exact({kernel: Fraction(1)})
    if atom.kind == "sqrt" and atom.argument is not None and is_polynomial(atom.argument, 1):
        # c·uⁿ·√u is one power of u.
        while not is_constant(factor) and (lower := _divided(factor, atom.argument)) is not None:
            term, factor = term * atom.argument, lower
    return LoneTerm(term, -constant / factor) if is_constant(factor) else None


def _lone_power(polynomial: Exact) -> LoneTerm | None:
    constant = at(polynomial, ZERO)
    if len(powers_of(polynomial - constant)) != 1:
        return None
    factor = at(polynomial - constant, ONE)
    return LoneTerm((polynomial - constant) / factor, -constant / factor)


def _divided(polynomial: Exact, linear: Exact) -> Exact | None:
    """None if it leaves a remainder."""
    quotient, remainder = ZERO, polynomial
    while not is_constant(remainder):
        highest = powers_of(remainder)[0] / powers_of(linear)[0]
        quotient, remainder = quotient + highest, remainder - highest * linear
    return None if remainder else quotient
