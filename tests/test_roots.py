"""Where polynomials with symbols change sign."""

from fractions import Fraction

from helpers import lines_of, solved

from solgen.exact import ONE, ZERO, Assumptions, X, sqrt, symbol
from solgen.mechanics.landmarks import Landmarks
from solgen.mechanics.roots import crossings

L, g, w = map(symbol, "Lgw")
KNOWN = Assumptions(typical={"L": 5.0, "g": 2.0, "w": 3.0})
SYMMETRIC_LOAD = """
nodes: {A: 0, B: L}
supports: {A: pin, B: roller}
loads: [{distributed: g + 4*w*x*(L - x)/L^2, from: A, to: B}]
find: [reactions, diagrams]
"""


def test_a_symmetric_load_has_its_peak_at_midspan():
    """gL²/8 from the uniform load, and 5wL²/48 from the parabolic one."""
    solution = solved(SYMMETRIC_LOAD).study
    largest = Landmarks(solution.real.state, solution.problem.assumptions).extreme("M", 1)
    (peak,) = largest.candidates
    assert (peak.distance, peak.value) == (L / 2, g * L**2 / 8 + 5 * w * L**2 / 48)
    assert not largest.depends_on
    assert not any("depend" in line for line in lines_of(SYMMETRIC_LOAD))


def test_a_fixed_root_is_found_beside_one_that_depends_on_the_symbols():
    found = crossings((3 * X - L) * (g * X - w * L), ZERO, L, KNOWN)
    assert found.certain == (L / 3,)
    assert found.possible == w * L / g
    assert found.depends_on == {"g", "w"}


def test_a_fixed_root_may_be_irrational():
    found = crossings((2 * X**2 - 1) * (g + w * X), ZERO, ONE, KNOWN)
    assert found.certain == (sqrt(ONE / 2),)
    assert not found.depends_on


def test_a_double_root_is_no_crossing():
    found = crossings((2 * X - 1) ** 2 * (g + w * X), ZERO, ONE, KNOWN)
    assert not found.certain
    assert not found.depends_on


def test_the_roots_of_a_cubic():
    found = crossings((5 * X - 1) * (3 * X - 2) * (X + 4), ZERO, ONE, KNOWN)
    assert found.certain == (Fraction(1, 5), Fraction(2, 3))
