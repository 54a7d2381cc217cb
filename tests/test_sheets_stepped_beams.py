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
