"""Signs, zeros and functions of x in the exact numbers. Expected values come from trigonometry and from `math`."""

import math
import pickle
import re
from fractions import Fraction

import pytest
import sympy
from helpers import BEAM, lines_of, refused, solved

from solgen.exact import (
    ONE,
    ZERO,
    Assumptions,
    Exact,
    NotPolynomialError,
    UndecidedSignError,
    X,
    at,
    coefficients,
    cos,
    degree,
    integral,
    is_constant,
    is_polynomial,
    magnitude,
    ordinates,
    sin,
    sqrt,
    symbol,
)
from solgen.exact.to_sympy import to_sympy
from solgen.maths import plain_text
from solgen.maths.from_exact import Formatter
from solgen.maths.tree import Reading

alpha, beta, a, b, c, L, P, q = map(symbol, ["alpha", "beta", "a", "b", "c", "L", "P", "q"])
TYPICAL = {"alpha": 35.0, "beta": 25.0, "a": 1.6, "b": 2.2, "c": 1.9, "L": 4.2, "P": 5.0, "q": 2.1}


def assuming(*positive, **values):
    pinned = {name: Exact.of(number) for name, number in values.items()}
    return Assumptions(positive, pinned, TYPICAL, frozenset({"alpha", "beta"}))


def number(value, **point):
    return float(value.evaluate(point))


def printed(value):
    return plain_text.text((Formatter(assuming())(value),))


@pytest.mark.parametrize(
    ("value", "positive", "sign"),
    [
        (sin(alpha) * cos(alpha), [], 1),
        (sin(2 * alpha), [], 1),
        (sin(alpha + beta), [], 1),
        (cos(alpha - 30), [], 1),
        (cos(alpha - beta), [], 1),
        (cos(alpha + 90), [], -1),
        (cos(2 * alpha) ** 2, [], 1),
        (sin(alpha - 30), [], None),
        (cos(alpha + 30), [], None),
        (cos(2 * alpha), [], None),
        (P / cos(2 * alpha), [], None),
        (P + q * cos(2 * alpha), [], None),
        (sin(3 * alpha), [], None),
        (sin(X), [], None),
        (sin(100 * a / L), [], None),
        (sin(100 * a / L), [L - a], 1),
        (cos(2 * alpha), [alpha - 50], -1),
        (cos(2 * alpha), [alpha - 40], None),
        (cos(2 * alpha), [45 - alpha], 1),
        (sin(3 * alpha), [alpha - 60], -1),
        (sin(alpha - 30), [alpha - 30], 1),
        (sin(alpha - beta), [beta - alpha], -1),
        (P - q * cos(2 * alpha), [alpha - 50], 1),
        # A common factor, or a term of a condition, is not positive just because it is one term.
        ((L - a) * cos(2 * alpha), [L - a], None),
        ((L - a) * cos(2 * alpha), [L - a, alpha - 50], -1),
        (L - a + b * cos(2 * alpha), [L - a], None),
        (L + a * cos(2 * alpha), [L - a * cos(2 * alpha)], None),
        (P * cos(2 * alpha), [-cos(2 * alpha)], -1),
        ((a * a - a * b + b * b) * cos(2 * alpha), [], None),
    ],
    ids=str,
)
def test_a_sine_has_a_sign_only_where_it_can_be_proved(value, positive, sign):
    assert assuming(*positive).sign(value) == sign


def test_an_angle_with_a_value_need_not_be_acute():
    assert assuming(alpha=120).sign(cos(alpha)) == -1
    beam = BEAM.replace("force: 12", "force: 12 sqrt(cos(alpha)^2)") + "values: {alpha: 120}"
    solution = solved(beam).study
    force, _ = solution.real.state.reaction_at("C")
    assert solution.problem.assumptions.given(force.y) == 4  # 12 · ½ · 4/6


def test_a_root_gives_up_a_factor_only_with_its_sign():
    with pytest.raises(UndecidedSignError):
        sqrt(P**2 * cos(2 * alpha) ** 2)
    assert sqrt(P**2 * cos(2 * alpha) ** 2, assuming(alpha - 50).sign) == -P * cos(2 * alpha)
    # At 80°, both factors are negative.
    product = sqrt(cos(2 * alpha) * cos(alpha + 30))
    expected = math.sqrt(math.cos(math.radians(160)) * math.cos(math.radians(110)))
    assert number(product, alpha=80) == pytest.approx(expected)


def test_the_root_of_a_quotient_is_positive():
    assert number(sqrt(1 / (a - b)), a=5, b=1) == pytest.approx(0.5)
    assert number(sqrt(1 / (b - a)), a=1, b=5) == pytest.approx(0.5)
    with pytest.raises(UndecidedSignError):
        sqrt((a - b) / (a - c))


@pytest.mark.parametrize("least", [50, 85, Fraction("89.999")])
def test_the_sample_keeps_angles_acute(least):
    known = assuming(alpha - least)
    assert known.consistent and least < float(known.sample["alpha"]) < 90


def test_an_angle_cannot_be_assumed_obtuse():
    beam = BEAM.replace("force: 12", "force: P, angle: alpha") + "assume: [alpha > 100]"
    assert "no values of the symbols fit" in refused(beam)


def test_a_sign_that_the_sample_contradicts_is_an_error(monkeypatch):
    monkeypatch.setattr(Assumptions, "_proved_sign", lambda self, value: 1)
    assert assuming().sign(L - a) == 1
    with pytest.raises(ArithmeticError, match="contradict"):
        assuming().sign(a - L)


def test_a_sign_decided_while_reading_is_compared_afterwards(monkeypatch):
    beam = "nodes: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{force: P, member: AB, distance: 4a}]"
    monkeypatch.setattr(Assumptions, "_proved_sign", lambda self, value: 1)
    reading = Assumptions(unconfirmed=[])
    assert reading.sign(-a) == 1 and "sample" not in vars(reading)
    with pytest.raises(ArithmeticError, match="contradict"):
        solved(beam)


CANTILEVER = """
nodes: {A: 0, B: L}
supports: {A: fixed}
loads: [{force: P, at: B, angle: alpha - 30}]
"""
BRACKET = """
nodes: {A: [0, 0], B: [a, 0], C: [a, a]}
bars: [AB, BC]
supports: {A: pin, C: pin}
loads: [{force: P, at: B, angle: 2alpha}]
"""


def test_the_largest_shear_under_an_angle_of_either_sign():
    """V = −P sin(α − 30°) throughout, so which of ±V is the size depends on α."""

    def page(assumption):
        return "\n".join(lines_of(CANTILEVER + assumption))

    assert "|V|_max=P sin (α−30°)" in page("assume: [alpha > 30]")
    assert "|V|_max=−P sin (α−30°)" in page("assume: [alpha < 30]")
    assert not re.search(r"\|V\|_max=−?P (sin|cos)", page(""))


@pytest.mark.parametrize(
    ("assumption", "sense"), [("alpha > 50", " (compression)"), ("alpha < 40", " (tension)"), ("alpha > 40", "")]
)
def test_the_sense_of_a_bar_under_a_double_angle(assumption, sense):
    """At joint B, N_AB = P cos 2α, which changes sign at α = 45°, and N_BC = −P sin 2α, which never does."""
    lines = lines_of(BRACKET + f"assume: [{assumption}]")
    results = [line.rpartition(" | ")[2] for line in lines]
    assert f"N_AB=P cos (2α){sense}" in results
    assert "N_BC=−P sin (2α) (compression)" in results


@pytest.mark.parametrize("place", ["[L, L tan(2alpha)]", "[2L cos(alpha + 30), 0]"])
def test_the_advice_for_a_length_of_open_sign_can_be_typed_in(place):
    frame = f"nodes: {{A: [0, 0], B: {place}}}\nmembers: [AB]\nsupports: {{A: fixed}}\nloads: [{{force: P, at: B}}]\n"
    advice = re.search(r"assume: \[.*\]", refused(frame)).group()
    assert lines_of(frame + advice)


@pytest.mark.parametrize(
    ("left", "right"),
    [
        (sin(2 * alpha), 2 * sin(alpha) * cos(alpha)),
        (cos(2 * alpha), 1 - 2 * sin(alpha) ** 2),
        (sin(alpha - 30), sin(alpha) * sqrt(Exact.of(3)) / 2 - cos(alpha) / 2),
        (sin(alpha - 20), -cos(alpha + 70)),
        (sin(alpha + beta), sin(alpha) * cos(beta) + cos(alpha) * sin(beta)),
        (sin(alpha - beta), -sin(beta - alpha)),
        (P * L * sin(alpha) + q, 2 * P * L * sin(alpha / 2) * cos(alpha / 2) + q),
        (sin(2 * alpha) / (3 * sin(alpha) * cos(alpha)), Fraction(2, 3)),
        (sin(2 * alpha) - 2 * sin(alpha) * cos(alpha), 0),
        (8 * cos(Exact.of(20)) * cos(Exact.of(40)) * cos(Exact.of(80)), 1),
        (cos(Exact.of(36)) - cos(Exact.of(72)), Fraction(1, 2)),
        (sqrt(3 + 2 * sqrt(Exact.of(2))) - sqrt(Exact.of(2)), ONE),
    ],
    ids=str,
)
def test_equal_values_are_equal_and_hash_alike(left, right):
    assert not left - right and left == right
    assert hash(left) == hash(right)
    assert assuming().sign(left - right) == 0
    assert left != right + Fraction(1, 10**20) and left != right + sin(3 * alpha)
    with pytest.raises(ZeroDivisionError):
        ONE / (left - right)


def test_angles_print_as_they_were_typed():
    assert printed(P * sin(2 * alpha)) == "P sin (2α)"
    assert printed(sin(alpha - 30)) == "sin (α−30°)"


NOT_POLYNOMIALS = [
    (q * sin(30 * X) + 1, lambda x: 3 * math.sin(math.radians(30 * x)) + 1),
    (X * sqrt(X + q), lambda x: x * math.sqrt(x + 3)),
    (X / (X + q), lambda x: x / (x + 3)),
    (X / 2 + q / X, lambda x: x / 2 + 3 / x),
]


@pytest.mark.parametrize(("function", "expected"), NOT_POLYNOMIALS)
def test_what_is_no_polynomial_is_never_taken_for_one(function, expected):
    for operation in (coefficients, degree):
        with pytest.raises(NotPolynomialError, match="is not a polynomial in x"):
            operation(function)
    assert not is_polynomial(function) and not is_polynomial(function, 9) and not is_constant(function)
    assert number(at(function, Exact.of(2)), q=3) == pytest.approx(expected(2))
    assert ordinates(function, [0.5, 2.0], {"q": 3}) == pytest.approx([expected(0.5), expected(2)])
    write = Formatter(assuming(q=3))
    for formula in (write(function), write.compact(function)):
        assert float(formula.value(Reading(position=2))) == pytest.approx(expected(2))


def test_other_symbols_may_stand_anywhere_in_a_polynomial():
    factor = sin(alpha) * sqrt(a) / (L * (a + b))
    assert coefficients(factor * X**2 + P) == [P, ZERO, factor]
    assert integral(factor * X**2, L) == factor * L**3 / 3
    assert is_polynomial(factor * X**2, 2) and not is_polynomial(factor * X**2, 1)


@pytest.mark.parametrize(
    ("x", "y", "positive", "expected"),
    [
        (ZERO, ZERO, [], ZERO),
        (3 * P, -4 * P, [], 5 * P),
        (P * cos(2 * alpha), P * sin(2 * alpha), [], P),
        (ZERO, -P * sin(alpha), [], P * sin(alpha)),
        (3 * P * sin(alpha), -4 * P * sin(alpha), [], 5 * P * sin(alpha)),
        (P - q * a, ZERO, [q * a - P], q * a - P),
        (P - q * a, P - q * a, [P - q * a], sqrt(Exact.of(2)) * (P - q * a)),
    ],
    ids=str,
)
def test_a_magnitude_simplifies_where_signs_allow(x, y, positive, expected):
    assert magnitude(x, y, assuming(*positive).sign) == expected


@pytest.mark.parametrize(
    ("x", "y"),
    [
        (P - q * a, ZERO),
        (3 * (P - q * a), 4 * (P - q * a)),
        (ZERO, -L * (P - q * a) ** 3 / (a - 1)),
        (P / (a - 1), q / (a - 1)),
        (P * sin(alpha - 30), ZERO),
        (P * cos(2 * alpha), q * cos(2 * alpha)),
    ],
    ids=str,
)
@pytest.mark.parametrize("point", [{"P": 9, "a": 2, "alpha": 20}, {"P": 1, "a": Fraction(1, 2), "alpha": 70}])
def test_a_magnitude_of_open_sign_is_right_on_both_sides(x, y, point):
    point = point | {"q": 3, "L": 5}
    floats = {name: float(value) for name, value in point.items()}
    expected = pytest.approx(math.hypot(number(x, **floats), number(y, **floats)))
    size = pickle.loads(pickle.dumps(magnitude(x, y, assuming().sign)))
    assert size * size == x * x + y * y
    assert number(size, **floats) == expected
    assert float(to_sympy(size).subs(point)) == expected
    assert float(Formatter(assuming(**point))(size).value(Reading())) == expected
    for name, value in point.items():  # one at a time, so that the sign stays open in between
        size = size.substitute({name: Exact.of(value)})
    assert number(size) == expected


def test_a_magnitude_of_open_sign_stays_the_root_of_the_square():
    size = magnitude(P - q * a, ZERO, assuming().sign)
    assert printed(size) == "√((P−aq)^2)"
    assert to_sympy(size) in sympy.sympify(["sqrt((P - q*a)**2)", "sqrt((q*a - P)**2)"])
