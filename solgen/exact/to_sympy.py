"""Exact values as SymPy expressions, for the Python API."""

from typing import Any

import sympy

from solgen.exact.number import Exact
from solgen.exact.polynomial import Atom, Polynomial


def to_sympy(value: Exact) -> Any:
    below = (_polynomial(dict(factor)) ** power for factor, power in value.denominator.items())
    return _polynomial(value.numerator) / sympy.Mul(*below)


def _polynomial(p: Polynomial) -> Any:
    terms = (sympy.Rational(c) * sympy.Mul(*(_atom(atom) ** n for atom, n in monomial)) for monomial, c in p.items())
    return sympy.Add(*terms)


def _atom(atom: Atom) -> Any:
    if atom.argument is not None:
        argument = to_sympy(atom.argument)
        return sympy.sqrt(argument) if atom.kind == "sqrt" else getattr(sympy, atom.kind)(sympy.rad(argument))
    return {"symbol": sympy.Symbol, "decimal": sympy.Float, "pi": lambda _: sympy.pi}[atom.kind](str(atom))
