"""Seeded random expressions in symbols, surds and sines, built once as `Exact` and once in SymPy."""

import operator
import random
from fractions import Fraction
from typing import NamedTuple

import pytest
import sympy

from solgen.exact import Assumptions, Exact, cos, mp, sin, sqrt, symbol
from solgen.exact.to_sympy import to_sympy

DIGITS = 50
TOLERANCE = mp.mpf("1e-30")


class Twin(NamedTuple):
    ours: Exact
    theirs: sympy.Expr


def named(name):
    return Twin(symbol(name), sympy.Symbol(name))


def constant(number):
    return Twin(Exact.of(number), sympy.Rational(number))


def combined(operation, left, right):
    return Twin(operation(left.ours, right.ours), operation(left.theirs, right.theirs))


def random_angle(chance):
    angle = constant(chance.choice([0, 0, 0, -30, 20, 45, 90, -135]))
    for name, factors in (("alpha", [0, 1, 1, 1, 2, -1]), ("beta", [0, 0, 0, 1, -1])):
        angle = combined(operator.add, angle, combined(operator.mul, constant(chance.choice(factors)), named(name)))
    return angle


def random_leaf(chance):
    kind = chance.choice(["number", "symbol", "symbol", "surd", "root", "sine", "sine"])
    if kind == "number":
        return constant(Fraction(chance.randint(-6, 6), chance.randint(1, 4)))
    if kind == "symbol":
        return named(chance.choice("abL"))
    if kind == "sine":
        angle = random_angle(chance)
        ours, theirs = chance.choice([(sin, sympy.sin), (cos, sympy.cos)])
        return Twin(ours(angle.ours), theirs(sympy.rad(angle.theirs), evaluate=False))
    radicand = constant(chance.choice([2, 3, 6, 8, Fraction(5, 4)]))
    if kind == "root":
        radicand = combined(chance.choice([operator.add, operator.mul]), radicand, named(chance.choice("ab")))
    return Twin(sqrt(radicand.ours), sympy.sqrt(radicand.theirs))


def random_expression(chance, depth):
    if depth == 0:
        return random_leaf(chance)
    left, right = (random_expression(chance, chance.randrange(depth)) for _ in range(2))
    operation = chance.choice([operator.add, operator.sub, operator.mul, operator.mul, operator.truediv])
    if operation is operator.truediv and abs(value_at(right.theirs, random_point(chance))) < TOLERANCE:
        return left
    return combined(operation, left, right)


def random_point(chance):
    """It obeys `KNOWN`. The denominator is a prime, so that no angle is a round one."""

    def between(low, high):
        return low + (high - low) * Fraction(chance.randint(1, 1008), 1009)

    a, alpha = between(0, 5), between(50, 90)
    return {"a": a, "b": between(0, 5), "L": a + between(0, 5), "alpha": alpha, "beta": between(0, alpha)}


KNOWN = Assumptions((symbol("L") - symbol("a"), symbol("alpha") - 50, symbol("alpha") - symbol("beta")))


def real(fraction):
    return mp.mpf(fraction.numerator) / fraction.denominator


def value_at(expression, point):
    floats = {sympy.Symbol(name): sympy.Float(sympy.Rational(value), DIGITS) for name, value in point.items()}
    return mp.mpf(str(expression.xreplace(floats).evalf(DIGITS)))


def agree(ours, theirs):
    return abs(ours - theirs) < TOLERANCE * (1 + abs(theirs))


def cases(seed, count, depth=3):
    chance = random.Random(seed)
    for _ in range(count):
        yield random_expression(chance, depth), chance


def test_arithmetic_and_substitution():
    for (ours, theirs), chance in cases(seed=1, count=150):
        point = random_point(chance)
        expected = value_at(theirs, point)
        assert agree(ours.evaluate({name: real(value) for name, value in point.items()}), expected), theirs
        assert agree(value_at(to_sympy(ours), point), expected), theirs
        assert agree(ours.substitute({name: Exact.of(v) for name, v in point.items()}).evaluate({}), expected), theirs
        assert bool(ours) == (abs(expected) > TOLERANCE), theirs
        moved = ours.substitute({"L": symbol("a") + symbol("b"), "beta": symbol("alpha") / 7})
        expected = value_at(theirs, point | {"L": point["a"] + point["b"], "beta": point["alpha"] / 7})
        assert agree(moved.evaluate({name: real(value) for name, value in point.items()}), expected), theirs


def from_sympy(expression):
    if expression.is_Rational:
        return Exact.of(Fraction(expression.p, expression.q))
    if expression.is_Symbol:
        return symbol(expression.name)
    if isinstance(expression, sympy.sin | sympy.cos):
        degrees = from_sympy(sympy.expand(sympy.deg(expression.args[0])))
        return sin(degrees) if isinstance(expression, sympy.sin) else cos(degrees)
    if expression.is_Pow:
        base = from_sympy(expression.base)
        return (sqrt(base) if expression.exp.q == 2 else base) ** expression.exp.p
    result, *others = map(from_sympy, expression.args)
    for other in others:
        result = result + other if expression.is_Add else result * other
    return result


def with_sines_expanded(expression):
    """SymPy splits sin(α + β) and sin 2α only if the angles are in radians."""
    in_radians = {sympy.Symbol(name): sympy.deg(sympy.Symbol(name)) for name in ("alpha", "beta")}
    in_degrees = {sympy.Symbol(name): sympy.rad(sympy.Symbol(name)) for name in ("alpha", "beta")}
    return sympy.expand_trig(sympy.expand(expression.xreplace(in_radians))).xreplace(in_degrees)


def test_another_form_is_equal_and_hashes_alike():
    spelt_apart = 0
    for (ours, theirs), _ in cases(seed=2, count=120, depth=2):
        other = from_sympy(with_sines_expanded(theirs))
        assert ours == other and hash(ours) == hash(other), theirs
        assert hash(ours - other + Fraction(2, 7)) == hash(Fraction(2, 7)), theirs
        assert ours != other + Fraction(1, 10**12), theirs
        if repr(ours) != repr(other):
            spelt_apart += 1
    assert spelt_apart > 20


@pytest.mark.parametrize("known", [KNOWN, Assumptions()], ids=["assumptions", "none"])
def test_a_decided_sign_holds_at_every_admissible_point(known):
    decided = 0
    for (ours, theirs), chance in cases(seed=3, count=120):
        if (sign := known.sign(ours)) is None:
            continue
        decided += 1
        for _ in range(6):
            point = random_point(chance)
            if not known.positive:
                point |= {"alpha": Fraction(chance.randint(1, 9000), 101), "L": Fraction(chance.randint(1, 500), 103)}
            value = value_at(theirs, point)
            assert sign == (0 if abs(value) < TOLERANCE else mp.sign(value)), (theirs, point)
    assert decided > 30
