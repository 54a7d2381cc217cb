"""The check of compatibility, and what else closes a sheet of the force method, against hand calculations."""

import re
from decimal import Decimal

import pytest
from helpers import has, lines_of

UNITS = "units: {force: kN, length: m}\n"
KNEE = "nodes: {A: [0, 0], B: [0, l], C: [2l, l]}\nsupports: {A: fixed, C: pin}\nloads: [{distributed: q, member: BC}]"
SWAYING = UNITS + "nodes: {A: [0, 0], B: [0, 12], C: [10, 12], D: [20, 12]}\nsupports: {A: fixed, D: roller}\n"
SWAYING += "loads: [{distributed: 1.5, member: AB, direction: right}, {force: 20, at: C}]"
PORTAL = UNITS + "nodes: {A: [0, 0], B: [0, 5], C: [8, 5], D: [8, 0]}\nsupports: {A: pin, D: pin}\n"
PORTAL += "loads: [{distributed: 10, member: BC}, {force: 12, at: B, direction: right}]"
WEDGE = "nodes: {A: 0, B: L}\nsupports: {A: fixed, B: fixed}\nloads: [{distributed: [0, w], from: A, to: B}]"


def worked(problem, find="[reactions, diagrams]", **settings):
    return lines_of(f"{problem}\nfind: {find}", method="force", **settings)


def test_simpsons_rule_has_every_ordinate_in_a_table():
    """M_A = 2ql²/11 and M_B = −4ql²/11, so the middles are −ql²/11 and −2ql²/11 + ql²/2 = 7ql²/22."""
    text = "\n".join(worked(KNEE, integration="areas")).replace(" ", "")
    assert "B→A|l|−8|−2|4|2|2|2|−2ql^4/11" in text
    assert "C→B|2l|0|7|−8|0|1|2|2ql^4/11" in text


@pytest.mark.parametrize("integration", ["direct", "table"])
@pytest.mark.parametrize("problem", [SWAYING, PORTAL], ids=["swaying", "portal"])
def test_the_terms_add_up_as_printed(problem, integration):
    check = worked(problem, integration=integration)[-1]
    terms = re.findall(r"-?[\d.]+", check.split("=")[-2].replace("−", "-"))
    assert len(terms) > 1
    assert sum(map(Decimal, terms)) == 0


def test_a_long_check_is_left_out_and_the_peak_is_exact_once():
    """M = −wL²/30 + 3wLx/20 − wx³/(6L) peaks at x = √0.3·L with 0.02144wL². M·m has five powers of x."""
    lines = worked(WEDGE)
    assert not any(line.startswith("Check") for line in lines)
    has(lines, "0.5477^3", ")wL^2=0.02144wL^2")
    assert "\n".join(lines).count("/300") == 1


def test_a_rounded_integrand_has_its_antiderivative_in_decimals():
    """∫(0.75x³ + 3.643x) dx = 0.1875x⁴ + 1.821x²."""
    has(worked(SWAYING, find="[{displacement: B, direction: right}]"), "0.1875x_1^4+1.821x_1^2")


def test_simpsons_rule_for_one_segment_is_a_line():
    """The ordinates are −wL²/8 = −45 at the wall, and −45/2 + 45 in the middle. Those of m are 6 and 3."""
    beam = "nodes: {A: 0, B: 6}\nsupports: {A: fixed, B: roller}\nloads: [{distributed: 10, from: A, to: B}]"
    has(worked(UNITS + beam, integration="table")[-1:], "45⋅6+4⋅22.5⋅3", "(−270+270)=0")


def test_tags_are_no_names_of_nodes():
    has(worked(re.sub("[ABC]", lambda name: name[0].lower(), KNEE)), "(I) to (VI)")


def test_a_single_short_integral_shows_its_powers():
    """A propped cantilever has M = 45x/2 − 5x² and m = x from the prop, which give 1620 − 1620 over 6 m."""
    beam = "nodes: {A: 0, B: 6}\nsupports: {A: roller, B: fixed}\nloads: [{distributed: 10, from: A, to: B}]"
    assert worked(UNITS + beam)[-1].count("1620") == 2


def test_the_rows_of_the_table_of_integrals_are_added_in_sight():
    """The spans give 4/3·20·1 and 6/3·45·1."""
    beam = "nodes: {A: 0, B: 4, C: 10}\nsupports: {A: pin, B: roller, C: roller}\n"
    has(worked(UNITS + beam + "loads: [{distributed: 10, from: A, to: C}]", integration="table"), "=26.67+90=116.67")


def test_an_integral_that_is_zero_keeps_its_place_in_the_sum():
    """On AB, ∫M·x/L dx = (−1/8 + 23/168 − 3/112)wL³ = −5wL³/336. On DC, ∫(5wLx/14)(x/L) dx up to L/2 is 5wL³/336."""
    beam = "nodes: {A: 0, B: L, D: 3L/2, C: 2L}\nsupports: {A: fixed, B: roller, C: roller}\n"
    beam += "loads: [{distributed: w, from: A, to: B}, {force: wL, at: D}]"
    has(worked(beam), "m_2=1−x_2/L holds over all of BC", "=−5wL^3/336+0+5wL^3/336=0")
