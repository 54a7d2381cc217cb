"""Square roots, sines and cosines of exact values."""

from collections.abc import Callable
from fractions import Fraction
from math import isqrt

from solgen.exact import polynomial as poly
from solgen.exact.factoring import irreducible_factors
from solgen.exact.number import HALF, ONE, ZERO, Exact
from solgen.exact.polynomial import Atom, Real, mp

LARGEST_TRIAL_PRIME = 20_000


class UndecidedSignError(ArithmeticError):
    """The result depends on the sign of `value`, which nothing settles."""

    def __init__(self, value: Exact) -> None:
        super().__init__(value)
        self.value = value


def evident_sign(value: Exact) -> int | None:
    """The sign that follows from every symbol being positive."""
    sign = 1
    for p, power in [(value.numerator, 1), *((dict(f), n) for f, n in value.denominator.items())]:
        if power % 2:
            signs = {poly.constant_sign(part) for part in poly.by_symbols(p).values()} - {0}
            if len(signs) > 1:
                return None
            sign *= signs.pop() if signs else 0
    return sign


def factored(value: Exact) -> tuple[Exact, list[tuple[Exact, int]]]:
    """A single term, and the sums that multiply it (positive powers) or divide it (negative powers)."""
    number, monomial, rest = poly.content(value.numerator)
    scale, above = irreducible_factors(poly.freeze(rest)) if len(rest) > 1 else (Fraction(1), ())
    sums = [*above, *((factor, -power) for factor, power in sorted(value.denominator.items()))]
    return Exact({monomial: number * scale}), [(Exact(dict(factor)), power) for factor, power in sums]


def sqrt(value: Exact, sign: Callable[[Exact], int | None] = evident_sign) -> Exact:
    """The positive root. `sign` settles what comes out from under it, as in √((L − a)²)."""
    if not value:
        return ZERO
    if sign(value) == -1:
        raise ValueError("the square root of a negative number")
    term, sums = factored(value)
    ((monomial, number),) = term.numerator.items()
    result, mixed = _root_of_whole(abs(number.numerator) * number.denominator) / number.denominator, ONE
    negative = number < 0
    for base, power in [*((Exact.atom(atom), n) for atom, n in monomial), *sums]:
        side = sign(base)
        if side is None and power // 2 % 2 and not power % 2:
            raise UndecidedSignError(base)
        if side == -1:
            base, negative = -base, negative != bool(power % 2)
        if side is None and power % 2:
            mixed *= base ** abs(power)
            result *= base ** min(power, 0)
        else:
            result *= base ** (power // 2) * (_root(base) if power % 2 else ONE)
    return result if mixed == ONE else result * _root(-mixed if negative else mixed)


def _root_of_whole(n: int) -> Exact:
    result, prime = ONE, 2
    while isqrt(n) ** 2 != n:
        if prime * prime > n or prime > LARGEST_TRIAL_PRIME:
            return result * _root(Exact.of(n))
        while n % prime**2 == 0:
            n, result = n // prime**2, result * prime
        if n % prime == 0:
            n, result = n // prime, result * _root(Exact.of(prime))
        prime += 1
    return result * isqrt(n)


def _root(radicand: Exact) -> Exact:
    atom = _function("sqrt", f"sqrt({radicand})", radicand, sqrt)
    atom.square = radicand.numerator
    atom.opaque = not atom.symbols and radicand.rational is None
    return Exact.atom(atom)


def _function(kind: str, spelling: str, argument: Exact, rebuild: Callable[[Exact], Exact]) -> Atom:
    atom = Atom(spelling)
    atom.kind, atom.argument, atom.rebuild, atom.symbols = kind, argument, rebuild, frozenset(argument.symbols)
    return atom


def cos(degrees: Exact) -> Exact:
    return _cos_and_sin(degrees)[0]


def sin(degrees: Exact) -> Exact:
    return _cos_and_sin(degrees)[1]


def _cos_and_sin(angle: Exact) -> tuple[Exact, Exact]:
    if quarters := 0 if angle.denominator else angle.numerator.get((), Fraction(0)) // 90:
        c, s = _cos_and_sin(angle - 90 * quarters)
        return [(c, s), (-s, c), (-c, -s), (s, -c)][quarters % 4]
    if evident_sign(angle) == -1:
        c, s = _cos_and_sin(-angle)
        return c, -s
    if not angle:
        return ONE, ZERO
    if angle == 45:
        return sqrt(HALF), sqrt(HALF)
    if angle == 30:
        return sqrt(Exact.of(3)) / 2, HALF
    if (angle.rational or 0) > 45:
        return _cos_and_sin(90 - angle)[::-1]
    radians = angle * PI / 180
    cosine, sine = _function("cos", f"cos({radians})", angle, cos), _function("sin", f"sin({radians})", angle, sin)
    cosine.opaque = sine.opaque = not cosine.symbols
    sine.square = (1 - Exact.atom(cosine) ** 2).numerator
    return Exact.atom(cosine), Exact.atom(sine)


def approximate(value: Real) -> Exact:
    """A constant that is known only as a decimal, such as a root of a cubic. It prints as a decimal."""
    atom = Atom(mp.nstr(abs(value), 60))
    atom.kind, atom.opaque = "decimal", True
    return Exact.atom(atom) * int(mp.sign(value))


_pi = Atom("pi")
_pi.kind = "pi"
PI = Exact.atom(_pi)
