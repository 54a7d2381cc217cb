"""Springs whose forces the equilibrium of the joints does not give."""

from fractions import Fraction

import pytest
from helpers import labels_of, lines_of, solved

TIED_SPRINGS = """
nodes: {A: [0, 0], B: [0, 3], C: [4, 3]}
EI: 2000
supports: {A: {type: spring, ky: 200}, B: {type: spring, ky: 200}, C: fixed}
loads: [{distributed: 4, member: BC}]
"""
RIGID_LEVER = """
nodes: {A: 0, B: 2, C: 4}
EI: rigid
supports: {A: {type: pin, kr: 400}, B: {type: spring, ky: 100}, C: {type: spring, ky: 100}}
loads: [{force: 12, at: C}]
"""
RIGID_LINK = """
nodes: {A: 0, B: 4, C: 6}
EI: 1000
members: {AB: {}, BC: {EI: rigid, release: C}}
hinges: [B]
supports: {A: fixed, B: {type: spring, kr: 100, ky: 140.625}, C: fixed}
loads: [{distributed: 4, member: BC}]
"""


def reactions(text, method):
    state = solved(text, method=method).study.real.state
    return {f"{restraint.node}.{restraint.axis}": value for restraint, value in state.reactions.items()}


@pytest.mark.parametrize("method", ["force", "displacement"])
def test_springs_tied_by_a_column_share_the_load(method):
    """A cantilever on one spring 2k: R = (wL⁴/8EI) / (L³/3EI + 1/2k) = 384/79."""
    found = reactions(TIED_SPRINGS, method)
    assert found["A.y"] == found["B.y"] == Fraction(192, 79)


@pytest.mark.parametrize("method", ["force", "displacement"])
def test_springs_under_a_rigid_lever(method):
    """It turns by θ = 12·4 / (400 + 100·2² + 100·4²) = 0.02."""
    found = reactions(RIGID_LEVER, method)
    assert [found[name] for name in ("A.m", "B.y", "C.y", "A.y")] == [8, 4, 8, 0]


@pytest.mark.parametrize("method", ["force", "displacement"])
def test_a_rigid_link_that_turns_with_neither_of_its_nodes(method):
    """It puts 4 on B, where the spring is three times as stiff as the cantilever's 3EI/L³."""
    found = reactions(RIGID_LINK, method)
    assert [found[name] for name in ("A.y", "B.y", "C.y")] == [1, 3, 4]


def test_the_sheet_finds_a_spring_force_from_its_movement():
    """A sinks by R/k = 0.01215."""
    lines = lines_of(TIED_SPRINGS, method="displacement")
    assert any("A_y−200⋅0.01215=0" in line and "A_y=2.430" in line for line in lines)
    assert not any("No load is horizontal" in line for line in lines)


PROPPED = """
nodes: {A: 0, B: L, C: 3L/2}
supports: {A: fixed, B: {type: spring, ky: 12EI/L^3}}
loads: [{distributed: w, from: A, to: C}]
method: force
find: [reactions, diagrams, {deflection: B}]
"""


@pytest.mark.parametrize(("stiffness", "label"), [("12EI/L^3", "k=12EI/L^3"), ("c", "c"), ("2k", "2k")])
def test_a_spring_is_called_k_unless_it_has_a_letter_of_its_own(stiffness, label):
    assert label in labels_of(PROPPED.replace("12EI/L^3", stiffness), "handout")[0]


@pytest.mark.parametrize(("stiffness", "name"), [("12EI/L^3", "k"), ("c", "c"), ("2k", "(2k)")])
def test_a_released_spring_enters_the_formulas_in_the_letters_of_the_problem(stiffness, name):
    text = "\n".join(lines_of(PROPPED.replace("12EI/L^3", stiffness)))
    assert f"yields by 1/{name}." in text
    assert f"+B_y/{name}=0" in text
    assert "forces R" not in text


def test_the_deflection_of_a_spring_brings_no_primes_to_the_coordinates():
    assert "′" not in "\n".join(lines_of(PROPPED))
