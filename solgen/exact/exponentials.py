"""Powers of e."""

from solgen.exact.number import ONE, Exact
from solgen.exact.polynomial import Atom

LARGEST_DRAWN_OUT = 8
"""Up to this whole n, eⁿᵘ is kept as (eᵘ)ⁿ, so that like terms meet."""


def exp(exponent: Exact) -> Exact:
    # eᵘ⁺ᵛ = eᵘ·eᵛ and e⁻ᵘ = 1/eᵘ
    result = ONE
    for monomial, number in exponent.numerator.items():
        is_drawn_out = number.denominator == 1 and abs(number) <= LARGEST_DRAWN_OUT
        power = int(number) if is_drawn_out else int(number / abs(number))
        result *= _atom(Exact({monomial: number / power}, exponent.denominator)) ** power
    return result


def _atom(exponent: Exact) -> Exact:
    atom = Atom(f"exp({exponent})")
    atom.kind, atom.argument, atom.rebuild = "exp", exponent, exp
    atom.symbols, atom.opaque = frozenset(exponent.symbols), True
    return Exact.atom(atom)
