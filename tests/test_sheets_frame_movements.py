"""Displacements of frames by Vereshchagin's rule, against hand calculations."""

from helpers import has, labels_of, lines_of

from solgen.maths.boxes import Glyph
from solgen.maths.breaking import break_line
from solgen.maths.compose import add, equal
from solgen.maths.tree import Style, Symbol

BRACKET = """
nodes: {A: [0, 0], B: [0, 2l], C: [l, 2l]}
members: {AB: {EI: 2EI}, BC: {EI: EI}}
supports: {A: fixed}
loads: [{distributed: q, member: BC}, {force: ql, member: AB, distance: l, direction: right}]
integration: areas
find: [{displacement: C, direction: right}, {rotation: C}]
"""
KNEE = """
EI: EI
nodes: {A: [0, 0], B: [0, l], C: [2l, l]}
members: [AB, BC]
supports: {A: pin, C: roller}
loads: [{distributed: q, member: BC}, {force: ql, at: B, direction: right}]
integration: areas
find: [{displacement: C, direction: right}, {rotation: A}]
"""


def test_a_cantilever_is_cut_from_its_free_end_and_sums_its_factors():
    """The load point D lies l under the unit force. EI·u = (5/4 + 1/3 + 1/4)·ql⁴/2 = 11ql⁴/12."""
    has(
        lines_of(BRACKET),
        "BC, 0≤x_1",
        "DB, 0≤x_2",
        "AD, l≤x_2",
        "m_1(D)=−1⋅l",
        "leaves the factor k_i",
        "∑",
        "k_i",
        "11",
    )


def test_each_state_has_ordinates_of_its_own():
    names = [label for figure in labels_of(KNEE) for label in figure if label.startswith("η")]
    assert len(names) == len(set(names)) == 6


def test_a_unit_couple_on_two_supports_has_its_reactions():
    """The couple is held by a pair of forces 2l apart, and nothing pushes sideways."""
    has(lines_of(KNEE), "State 2", "A_x", "1/(2l)", "m_2(B)=", "⋅2l=1")


def test_a_side_that_fits_a_line_is_not_broken():
    """The first side needs two lines. The second would begin at the end of those, and has a line of its own."""
    letters = [Symbol("m", str(index)) for index in range(19)]
    lines = break_line(equal(add(letters[:10]), add(letters[13:])).spell(Style()), 21.0)
    assert len(lines) == 3 and lines[2][1] == Glyph("=")


def test_a_unit_couple_that_leaves_a_leg_straight_has_its_reactions():
    """Nothing acts sideways, so AB has no moment. The supports, 4 apart, answer the couple with 1/4 each."""
    frame = """
    nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 2]}
    members: [AB, BC, CD]
    supports: {A: pin, D: roller}
    loads: [{force: 6, at: D, direction: right}]
    integration: areas
    find: [{rotation: D}]
    """
    has(lines_of(frame), "unit couple", "ΣF_x", "=0", "⋅4−1=0", "=0.25", "m(B)=0")
