"""Line loads with sines, powers of e and square roots."""

import math

import pytest
from helpers import example, has, labels_of, lines_of, numbers, refused, solved

from solgen.exact import PI, Exact, X, at, cos, derivative, exp, integral, mp, primitive, sin, sqrt, symbol
from solgen.mechanics.curve_roots import sign_changes

L = symbol("L")
SIMPLE, CANTILEVER = "{A: pin, B: roller}", "{A: fixed}"


def beam(load, supports=SIMPLE, find="reactions", length="L", more=""):
    loads = f'[{{distributed: "{load}", from: A, to: B}}]'
    return f"nodes: {{A: 0, B: {length}}}\nsupports: {supports}\nloads: {loads}\nfind: [{find}]\n{more}"


@pytest.mark.parametrize(
    ("function", "plain"),
    [
        (X**2 * sin(45 * X), lambda x: x**2 * mp.sin(mp.pi * x / 4)),
        (sin(45 * X) * cos(30 * X + 10), lambda x: mp.sin(mp.pi * x / 4) * mp.cos(mp.radians(30 * x + 10))),
        (cos(45 * X) ** 2, lambda x: mp.cos(mp.pi * x / 4) ** 2),
        (X * exp(1 - X / 2), lambda x: x * mp.exp(1 - x / 2)),
        (X * sqrt(3 - X), lambda x: x * mp.sqrt(3 - x)),
    ],
)
def test_integrals_against_quadrature(function, plain):
    assert float(integral(function, Exact.of(3)).evaluate({})) == pytest.approx(
        float(mp.quad(plain, [0, 3])), rel=1e-12
    )
    assert derivative(primitive(function)) == function


def test_powers_of_e_obey_their_laws():
    assert exp(X / (2 * L)) ** 2 == exp(X / L)
    assert at(exp(X / L) * exp(1 - X / L), L / 3) == exp(Exact.of(1))
    assert exp(30 * X / L) - exp(15 * X / L) ** 2 + 1


def test_a_root_is_exact_where_it_is_simple():
    assert sign_changes(L * cos(180 * X)).places == (Exact.of(1) / 2,)
    (place,) = sign_changes(cos(180 * X / PI) - X).places
    assert float(place.evaluate({})) == pytest.approx(0.7390851332151607)  # the fixed point of the cosine
    assert sign_changes(L * cos(180 * X) + symbol("P")).depends_on == {"L", "P"}


def test_a_cantilever_under_a_quarter_cosine():
    """The values are those of becalc.com, "Cantilever beam, cosinusoidal distributed load"."""
    expect = "expect: {A.M: 2 w0 L^2 (pi - 2)/pi^2, B.uy: -2 w0 L^4 (pi^3 - 24)/(3 pi^4 EI)}"
    lines = lines_of(beam("w0 cos(pi x/(2L))", CANTILEVER, "reactions, equations, {deflection: B}", more=expect))
    has(lines, "w(x)=w_0 cos(πx/(2L))", "F_R=∫", "=2w_0L/π", "x_R=", "=L(π−2)/π", "F_w(x)=∫", "M_w(x)=∫", "(π^3−24)")


def test_a_load_with_an_infinite_slope():
    """By hand: 2wL/3 acts at 3L/5, M = 4wL²(ξ − ξ^2.5)/15, and ∫ M (1 − ξ) dx = 26wL³/945."""
    expect = "expect: {A.Fy: 4 w0 L/15, AB.M(L/4): 7 w0 L^2/120, A.rz: -26 w0 L^3/(945 EI)}"
    lines = lines_of(beam("w0 sqrt(x/L)", find="reactions, diagrams, {rotation: A}", more=expect))
    # V = 0 at ξ = 0.4^(2/3)
    has(lines, "w(x)=w_0√(x/L)", "=3L/5", "x√(x)=2L√(L)/5", f"{0.4 ** (2 / 3):.4f}L")
    assert "numerically" not in "\n".join(lines)


def peak_under(load, start=0):
    """On a span of 6, with the load over a length of 4."""
    nodes, ends = ("A: 0, C: 2, B: 6", "from: C, to: B") if start else ("A: 0, C: 4, B: 6", "from: A, to: C")
    loads = f'[{{distributed: "{load}", {ends}}}]'
    return lines_of(f"nodes: {{{nodes}}}\nsupports: {SIMPLE}\nloads: {loads}\nfind: [equations, diagrams]")


def test_a_zero_of_the_shear_with_x_in_one_term_is_solved_for_that_term():
    """By hand: 16 acts 2.4 from the start of the load, so A_y = 16·3.6/6 or 16·1.6/6, and the load sums to 2u√u."""
    from_the_support, further_on = peak_under("3 sqrt(x)"), peak_under("3 sqrt(x)", start=2)
    has(from_the_support, "x√(x)=4.8", f"x={4.8 ** (2 / 3):.3f}")
    has(further_on, " (x−2)√(x−2)=2.133")
    assert "numerically" not in "\n".join([*from_the_support, *further_on])


def test_a_zero_of_the_shear_with_x_in_two_terms_is_found_numerically():
    has(peak_under("2 + 3 sqrt(x)"), "numerically")


def test_a_zero_of_the_slope_with_x_in_one_term_is_solved_for_that_term():
    """By hand: M_B = −4, so EIθ_B = 4·4/3 − 6·4²/16 = −2/3, and on the overhang EIθ = −2/3 + (8 − x³)/3."""
    loads = "[{distributed: 2, from: A, to: B}, {force: 6, at: C}]"
    structure = "nodes: {A: 0, B: 2, C: 4, D: 6}\nsupports: {B: pin, D: roller}"
    lines = lines_of(f"{structure}\nloads: {loads}\nfind: [max_deflection]")
    has(lines, "x^3=6", f"x={6 ** (1 / 3):.3f}")


def test_the_numeric_solution_is_accurate_beside_an_infinite_slope():
    along = solved(beam("sqrt(x)", length=1)).study.real.reference.along("AB")
    for x in (1e-4, 0.3):
        assert along.value("M", x) == pytest.approx(4 * (x - x**2.5) / 15, abs=1e-13)


@pytest.mark.parametrize("method", ["force", "displacement"])
def test_fixed_ends_under_half_a_sine_wave(method):
    """By hand: the simple span's ends turn by wL³/(π³EI), and two end moments turn them back by ML/(2EI)."""
    text = beam("w0 sin(pi x/L)", "{A: fixed, B: fixed}", more="expect: {A.M: 2 w0 L^2/pi^3}")
    has(lines_of(text, method=method), "∫", "2w_0L^2/π^3")


def test_the_elastic_curve_of_half_a_sine_wave():
    """By hand: EI v'''' = −w gives v = −wL⁴ sin(πx/L)/(π⁴EI)."""
    has(lines_of(beam("w0 sin(pi x/L)", find="max_deflection")), "x=L/2", "w_0L^4/(π^4EI)")


def test_areas_give_way_to_an_integral():
    has(lines_of(beam("w0 sin(pi x/L)", find="{rotation: A}"), integration="areas"), "standard shapes", "w_0L^3/π^3")


def test_a_load_that_adds_up_to_nothing_has_two_resultants():
    """By hand: each half wave is wL/π, and the two are L/2 apart."""
    has(lines_of(beam("w0 sin(2 pi x/L)")), "changes sign", "x_R1=L/4", "x_R2=3L/4", "A_y=w_0L/(2π)")


def test_an_argument_with_x_is_in_radians_and_may_have_units():
    text = beam("500 exp(-x/(200 cm)) N/m + 2 kN/m * cos(x/4)", CANTILEVER, length=4)
    found = numbers("units: {force: kN, length: m}\n" + text)
    assert found["reactions"]["A"]["Fy"] == pytest.approx(1 - math.exp(-2) + 8 * math.sin(1))


def test_plain_text_keeps_an_exponent_together():
    has(lines_of(beam("w0 exp(-x/L)"), "handout"), "exp(−x/L)")


def test_the_handout_has_the_load_and_no_result():
    handout = example("sine-load")
    has(lines_of(handout, "handout"), "w(x)=w_0 sin(πx/L), with x measured from A")
    assert not any("π" in label for figure in labels_of(handout, "handout") for label in figure)


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        ("w0 exp(-x^2/L^2)", "no integral in a closed form"),
        ("w0 sqrt(x/L) sin(pi x/L)", "no integral in a closed form"),
        ("w0/(1 + x/L)", "divides by a function of x"),
        ("w0 sqrt(x/L - 1/2)", "may be negative along the load"),
        ("w0 e^(-x/L)", "like exp(-x/L)"),
        ("w0 ln(1 + x/L)", "cannot have the function ln"),
        ("w0 sin pi x/L", "where the argument ends"),
        ("w0 sin(180x/L)", "is in radians"),
        ("w0 exp(40x/L)", "goes beyond"),
    ],
)
def test_refusals(load, cause):
    message = refused(beam(load))
    assert message.startswith("test.yaml:3:") and cause in message
