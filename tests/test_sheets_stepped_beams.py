"""Beams whose EI changes at a node."""

from helpers import has, lines_of

CANTILEVER = """
nodes: {A: 0, C: L/2, B: L}
members: {AC: {EI: 2EI}, CB: {EI: EI}}
supports: {A: fixed}
loads: [{distributed: q, from: A, to: B}, {force: P, at: B}]
find: [{deflection: B}]
"""


def test_x_runs_on_where_only_the_stiffness_changes():
    """From the free end, M = −qx²/2 − Px and m = −x over the whole length."""
    has(lines_of(CANTILEVER), "AB, 0≤x≤L", "∫_0^L/2(−qx^2/2−Px)⋅(−x) dx+(1/2)∫_L/2^L(−qx^2/2−Px)⋅(−x) dx")


def test_x_starts_anew_under_a_force():
    has(lines_of(CANTILEVER.replace("P, at: B", "P, at: C")), "AC, 0≤x_1≤L/2", "CB, 0≤x_2≤L/2")


def test_the_first_integral_has_its_antiderivative_even_if_that_is_long():
    """With x from C, M·m = (qx²/2 + (qL/2 + P)x + qL²/8 + PL/2)(x + L/2), whose antiderivative opens with qx⁴/8."""
    lines = lines_of(CANTILEVER + "notation: {origins: segment}")
    has(lines, "EI Δ_B=", "=(1/2)[qx_1^4/8+")
