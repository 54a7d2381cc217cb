"""The signs that need no assumption but that symbols are positive and symbolic angles acute."""

from collections.abc import Callable
from typing import TypeAlias

from solgen.exact import polynomial as poly
from solgen.exact.number import Exact
from solgen.exact.polynomial import Atom, Monomial, Polynomial

SignOf: TypeAlias = Callable[[Exact], int | None]
"""1, −1 or 0, or None where the sign is open. A square counts as positive, though it may touch zero."""
SignOfAtom: TypeAlias = Callable[[Atom], int | None]


class UndecidedSignError(ArithmeticError):
    """The result depends on the sign of `value`, which nothing settles."""

    def __init__(self, value: Exact) -> None:
        super().__init__(value)
        self.value = value


def _own_sign(atom: Atom) -> int | None:
    return atom.sign


def evident_sign(value: Exact, atom_sign: SignOfAtom = _own_sign) -> int | None:
    """The sign that shows term by term. `atom_sign` is asked about sines such as sin(α − 30°)."""
    sign = _shared_sign(value.numerator, atom_sign)
    if sign is None:
        # Terms of both signs may still cancel, as in sin 2α − 2 sin α cos α.
        return 0 if poly.has_compound_angle(value.numerator) and not value else None
    for factor, power in value.denominator.items():
        if power % 2 == 1:
            below = _shared_sign(dict(factor), atom_sign)
            if below is None:
                return None
            sign *= below
    return sign


def _shared_sign(p: Polynomial, atom_sign: SignOfAtom) -> int | None:
    """A sum has a sign if all its terms have that sign."""
    shared = 0
    for monomial, constant in poly.by_symbols(p).items():
        of_constant = poly.constant_sign(constant)
        if of_constant == 0:
            continue
        of_symbols = monomial_sign(monomial, atom_sign)
        if of_symbols is None or of_constant * of_symbols == -shared:
            return None
        shared = of_constant * of_symbols
    return shared


def monomial_sign(monomial: Monomial, atom_sign: SignOfAtom) -> int | None:
    """Of a product of atoms that hold symbols. Only an odd power of an opaque sine can be negative."""
    sign = 1
    for atom, power in monomial:
        if atom.opaque and power % 2 == 1:
            of_atom = atom_sign(atom)
            if of_atom is None:
                return None
            sign *= of_atom
    return sign
