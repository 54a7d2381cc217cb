"""Letters that the working uses are named where the reader first meets them."""

import pytest
from helpers import has, labels_of, lines_of

STEPPED = """
units: {force: kN, length: m}
nodes: {A: 0, B: 3, C: 6}
members: {AB: {EI: 30000}, BC: {EI: %d}}
loads: [{force: 60, at: B}]
"""
SIMPLE = "supports: {A: pin, C: roller}\nfind: [{deflection: B}]"
CONTINUOUS = "supports: {A: fixed, B: roller, C: fixed}\nmethod: displacement\nfind: [end_moments]"
LOADED_SPAN = STEPPED.replace("at: B", "member: AB, distance: 1")


@pytest.mark.parametrize(("stiffness", "name"), [(60000, "2EI_0"), (45000, "1.5EI_0"), (40000, "4EI_0/3")])
@pytest.mark.parametrize("problem", [STEPPED + SIMPLE, LOADED_SPAN + CONTINUOUS])
def test_a_stepped_beam_is_stated_and_drawn_in_multiples(problem, stiffness, name):
    has(
        lines_of(problem % stiffness, "handout"),
        "In AB, ",
        "EI_0=30000 kN·m^2. In BC, ",
        f"it is {name}={stiffness} kN·m^2.",
    )


def test_the_reference_stiffness_is_stated_first():
    statement = "\n".join(lines_of(STEPPED % 15000 + SIMPLE, "handout"))
    assert "In BC, the bending stiffness is EI_0=15000 kN·m^2. In AB, it is 2EI_0=30000 kN·m^2." in statement


def test_the_force_in_a_tabled_formula_is_named_unless_it_is_the_problems_own():
    beam = "nodes: {A: 0, B: L, C: 2L}\nloads: [{force: %s, member: AB, distance: mid}]\n" + CONTINUOUS
    has(lines_of(beam % "wL"), "The point load on AB is P=wL.", "−PL/8")
    has(lines_of(beam % "2P"), "The point load on AB is Q=2P.", "−QL/8")
    assert "The point load" not in "\n".join(lines_of(beam % "P"))


def test_an_unknown_stands_over_a_divisor_in_letters():
    """At C: (EI/h)θ_B + (2 + 3)(EI/h)θ_C − (3EI/h²)Δ = 0, so θ_C = −θ_B/5 + 3Δ/(5h)."""
    portal = "nodes: {A: [0, 0], B: [0, h], C: [2h, h], D: [2h, 0]}\nsupports: {A: fixed, D: pin}\n"
    portal += "loads: [{force: P, at: B, direction: right}]\nmethod: displacement\nfind: [end_moments]"
    has(lines_of(portal), "+3Δ/(5h)")


def test_a_truss_is_stated_in_multiples_of_its_reference():
    truss = "units: {force: kN, length: m}\nnodes: {A: [0, 0], B: [4, 0], C: [0, 3]}\n"
    truss += "bars: {AB: {EA: 20000}, BC: {EA: 60000}}\nsupports: {A: pin, C: pin}\n"
    lines = lines_of(truss + "loads: [{force: 9, at: B}]\nfind: [{deflection: B}]", "handout")
    has(lines, "EA_0=20000 kN in AB", "3EA_0=60000 kN in BC")


TWO_FORCES = "nodes: {%s: 0, %s: 6}\nsupports: {%s: pin, %s: roller}\nloads: [{force: %s, at: [2.5, 4.5]}]\nfind: [%s]"


@pytest.mark.parametrize(
    ("left", "right", "force", "names"),
    [("A", "B", "P", "CD"), ("A", "D", "C", "BE"), ("a", "b", "P", "cd"), ("1", "2", "P", "34")],
)
def test_load_points_take_the_next_free_letters(left, right, force, names):
    problem, (first, second) = TWO_FORCES % (left, right, left, right, force, "equations"), names
    has(lines_of(problem), f"{left}{first}, 0≤x≤5/2", f"{first}{second}, 5/2≤x≤9/2", f"{second}{right}, 9/2≤x≤6")
    assert {first, second} <= set(labels_of(problem)[0])


def test_a_load_point_that_the_working_does_not_name_has_no_letter():
    figures = labels_of(TWO_FORCES % ("A", "B", "A", "B", "P", "reactions"))
    assert not any({"C", "D"} & set(labels) for labels in figures)
