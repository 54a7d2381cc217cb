"""Square roots, sines and cosines of exact values."""

from collections.abc import Callable
from fractions import Fraction
from math import isqrt, trunc
from typing import Literal

from solgen.exact import polynomial as poly
from solgen.exact.factoring import irreducible_factors
from solgen.exact.number import HALF, ONE, ZERO, Exact
from solgen.exact.polynomial import POSITION, Atom, Real, mp
from solgen.exact.signs import SignOf, UndecidedSignError, evident_sign

LARGEST_TRIAL_PRIME = 20_000
DECIMAL_DIGITS = 60
RIGHT_ANGLE = 90
HALF_TURN = 180
MOST_ARC_TANGENTS = 4


def factored(value: Exact) -> tuple[Exact, list[tuple[Exact, int]]]:
    """A single term, and the sums that multiply it (positive powers) or divide it (negative powers)."""
    number, monomial, rest = poly.content(value.numerator)
    scale, above = irreducible_factors(poly.freeze(rest)) if len(rest) > 1 else (Fraction(1), ())
    sums = [*above, *((factor, -power) for factor, power in sorted(value.denominator.items()))]
    return Exact({monomial: number * scale}), [(Exact(dict(factor)), power) for factor, power in sums]


def as_product(value: Exact) -> tuple[Fraction, list[tuple[Exact, int]]]:
    """A value that is not zero as number · Π baseᵖᵒʷᵉʳ, where each base is an atom or an irreducible sum."""
    term, sums = factored(value)
    ((monomial, number),) = term.numerator.items()
    return number, [*((Exact.atom(atom), power) for atom, power in monomial), *sums]


def sqrt(value: Exact, sign: SignOf = evident_sign) -> Exact:
    """The positive root. `sign` settles what comes out from under it, as in √((L − a)²), or else this raises."""
    return _square_root(value, sign, _refuse_size)


def magnitude(x: Exact, y: Exact, sign: SignOf = evident_sign) -> Exact:
    """√(x² + y²). A factor whose sign is open stays as the root of its square: √((P − qa)²)."""
    if not y:
        return _absolute(x, sign)
    if not x:
        return _absolute(y, sign)
    # √(x² + (kx)²) = |x| √(1 + k²). Squaring would turn a common factor sin α into √(1 − cos² α).
    if any(atom.kind == "sin" for atom in x.atoms) and (slope := (y / x).rational) is not None:
        return _absolute(x, sign) * sqrt(Exact.of(1 + slope**2))
    return _square_root(x * x + y * y, sign, _root_of_square)


def _absolute(value: Exact, sign: SignOf) -> Exact:
    if not value:
        return ZERO
    if (whole_sign := sign(value)) is not None:
        return -value if whole_sign < 0 else value
    number, factors = as_product(value)
    result = Exact.of(abs(number))
    for base, power in factors:
        result *= _power_of_size(base, power, sign(base), _root_of_square)
    return result


def _refuse_size(base: Exact) -> Exact:
    raise UndecidedSignError(base)


def _root_of_square(base: Exact) -> Exact:
    return _root(base * base, size_of=base)


def _power_of_size(base: Exact, power: int, side: int | None, open_size: Callable[[Exact], Exact]) -> Exact:
    """|base|ᵖᵒʷᵉʳ, where `side` is the sign of the base. `open_size` gives |base| where that is open."""
    if power % 2 == 0:
        return base**power
    if side is None:
        return base ** (power - 1) * open_size(base)
    return (-base if side < 0 else base) ** power


def _square_root(value: Exact, sign: SignOf, open_size: Callable[[Exact], Exact]) -> Exact:
    if not value:
        return ZERO
    whole_sign = sign(value)
    if whole_sign == -1:
        raise ValueError("the square root of a negative number")
    number, factors = as_product(value)
    # √(p/q) = √(pq)/q
    result = _root_of_whole(abs(number.numerator) * number.denominator) / number.denominator
    open_factors: list[tuple[Exact, int]] = []
    # The sign that the open factors must have together, for the whole to be positive.
    open_sign = poly.sign_of(number)
    for base, power in factors:
        side = sign(base)
        if power % 2 == 0:
            # √(b²ᵏ) = |b|ᵏ
            result *= _power_of_size(base, power // 2, side, open_size)
        elif side is None:
            open_factors.append((base, power))
        else:
            # √(|b|²ᵏ⁺¹) = |b|ᵏ √|b|
            if side == -1:
                base, open_sign = -base, -open_sign
            result *= base ** (power // 2) * _root(base)
    if open_factors:
        return result * _root_of_open_factors(open_factors, open_sign, open_size)
    if open_sign == -1 and whole_sign != 0:
        raise ValueError("the square root of a negative number")
    return result


def _root_of_open_factors(factors: list[tuple[Exact, int]], sign: int, open_size: Callable[[Exact], Exact]) -> Exact:
    """Odd powers whose signs are open stay under one root, since two of them may both be negative."""
    side = sign if len(factors) == 1 else None
    radicand, outside = Exact.of(sign), ONE
    for base, power in factors:
        radicand *= base ** abs(power)
        if power < 0:
            # √(1/b) = √b / |b|
            outside *= _power_of_size(base, power, side, open_size)
    return outside * _root(radicand)


def _root_of_whole(n: int) -> Exact:
    """As a whole number times roots of primes: √24 = 2 √2 √3."""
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


def _root(radicand: Exact, size_of: Exact | None = None) -> Exact:
    atom = _function("sqrt", f"sqrt({radicand})", radicand, _root_anew)
    atom.square = radicand.numerator
    atom.size_of = size_of
    atom.opaque = not atom.symbols and radicand.rational is None
    return Exact.atom(atom)


def _root_anew(radicand: Exact) -> Exact:
    """After a substitution, which may leave a square of open sign under the root."""
    return _square_root(radicand, evident_sign, _root_of_square)


def _function(
    kind: Literal["sqrt", "cos", "sin", "atan"], spelling: str, argument: Exact, rebuild: Callable[[Exact], Exact]
) -> Atom:
    atom = Atom(spelling)
    atom.kind = kind
    atom.argument = argument
    atom.rebuild = rebuild
    atom.symbols = frozenset(argument.symbols)
    return atom


def cos(degrees: Exact) -> Exact:
    cosine, _ = _cos_and_sin(degrees)
    return cosine


def sin(degrees: Exact) -> Exact:
    _, sine = _cos_and_sin(degrees)
    return sine


def atan(tangent: Exact) -> Exact:
    """In degrees. The cosine and the sine of the result are exact."""
    if evident_sign(tangent) == -1:
        return -atan(-tangent)
    for degrees in (0, 30, 45, 60):
        if tangent * cos(Exact.of(degrees)) == sin(Exact.of(degrees)):
            return Exact.of(degrees)
    atom = _function("atan", f"(180*atan({tangent})/pi)", tangent, atan)
    atom.opaque, atom.sign = True, evident_sign(tangent)
    return Exact.atom(atom)


def _arc_tangent_in(angle: Exact) -> tuple[Atom, int] | None:
    """One that the angle holds a whole number of times, with the sign of that number."""
    for monomial, factor in angle.numerator.items():
        atom = poly.lone_atom(monomial)
        if atom is not None and atom.kind == "atan" and factor.denominator == 1 and not angle.denominator:
            return (atom, poly.sign_of(factor)) if abs(factor) <= MOST_ARC_TANGENTS else None
    return None


def _cos_and_sin(angle: Exact) -> tuple[Exact, Exact]:
    if found := _arc_tangent_in(angle):
        atom, sign = found
        assert atom.argument is not None
        # With t = tan φ: cos φ = 1/√(1 + t²) and sin φ = t cos φ. The addition theorems do the rest.
        cosine = magnitude(ONE, atom.argument).inverse()
        sine = atom.argument * cosine * sign
        cos_of_rest, sin_of_rest = _cos_and_sin(angle - Exact.atom(atom) * sign)
        return cosine * cos_of_rest - sine * sin_of_rest, sine * cos_of_rest + cosine * sin_of_rest
    if quarters := _quarter_turns(angle):
        cosine, sine = _cos_and_sin(angle - RIGHT_ANGLE * quarters)
        for _ in range(quarters % 4):
            # cos(φ + 90°) = −sin φ and sin(φ + 90°) = cos φ
            cosine, sine = -sine, cosine
        return cosine, sine
    if evident_sign(angle) == -1:
        # cos(−φ) = cos φ and sin(−φ) = −sin φ
        cosine, sine = _cos_and_sin(-angle)
        return cosine, -sine
    if not angle:
        return ONE, ZERO
    if angle == 45:
        return sqrt(HALF), sqrt(HALF)
    if angle == 30:
        return sqrt(Exact.of(3)) / 2, HALF
    if angle.rational is not None and angle.rational > 45:
        # cos φ = sin(90° − φ) and sin φ = cos(90° − φ)
        sine, cosine = _cos_and_sin(RIGHT_ANGLE - angle)
        return cosine, sine
    return _new_cos_and_sin(angle)


def _quarter_turns(angle: Exact) -> int:
    """How many to take out of the angle's constant term. A number becomes acute; α − 30° stays as it is."""
    if angle.denominator:
        return 0
    constant = angle.numerator.get((), Fraction(0))
    return trunc(constant / RIGHT_ANGLE) if angle.symbols else constant // RIGHT_ANGLE


def _new_cos_and_sin(angle: Exact) -> tuple[Exact, Exact]:
    radians = angle * PI / HALF_TURN
    cosine = _function("cos", f"cos({radians})", angle, cos)
    sine = _function("sin", f"sin({radians})", angle, sin)
    # sin² φ = 1 − cos² φ
    sine.square = (1 - Exact.atom(cosine) ** 2).numerator
    is_bare_symbol = any(angle == Exact.atom(atom) for atom in angle_symbols(angle))
    if not is_bare_symbol:
        cosine.opaque = sine.opaque = True
        # cos φ = sin(φ + 90°)
        cosine.sign, sine.sign = _sign_of_sine(angle + RIGHT_ANGLE), _sign_of_sine(angle)
    return Exact.atom(cosine), Exact.atom(sine)


def angle_symbols(angle: Exact) -> dict[Atom, Fraction]:
    """The symbols that are angles themselves, with their factors: α and β in 2α − β, but not a or L in 30a/L."""
    factors: dict[Atom, Fraction] = {}
    if angle.denominator:
        return factors
    for monomial, factor in angle.numerator.items():
        atom = poly.lone_atom(monomial)
        if atom is not None and atom.kind == "symbol" and atom != POSITION:
            factors[atom] = factor
    return factors


def _sign_of_sine(angle: Exact) -> int | None:
    """For a constant plus multiples of acute angles, from the range that the sum can take."""
    factors = angle_symbols(angle)
    constant = (angle - sum(Exact.atom(atom) * factor for atom, factor in factors.items())).rational
    if constant is None:
        return None
    lowest = constant + RIGHT_ANGLE * sum(factor for factor in factors.values() if factor < 0)
    highest = constant + RIGHT_ANGLE * sum(factor for factor in factors.values() if factor > 0)
    half_turns = lowest // HALF_TURN
    return sign_of_sine_after(half_turns) if highest <= HALF_TURN * (half_turns + 1) else None


def sign_of_sine_after(half_turns: int) -> int:
    """Between k · 180° and (k + 1) · 180°, the sine has the sign of (−1)ᵏ."""
    return 1 if half_turns % 2 == 0 else -1


def approximate(value: Real) -> Exact:
    """A constant that is known only as a decimal, such as a root of a cubic. It prints as a decimal."""
    atom = Atom(mp.nstr(abs(value), DECIMAL_DIGITS))
    atom.kind, atom.opaque = "decimal", True
    return Exact.atom(atom) * int(mp.sign(value))


_pi = Atom("pi")
_pi.kind = "pi"
PI = Exact.atom(_pi)
