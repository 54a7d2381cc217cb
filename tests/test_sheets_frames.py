"""Determinate frames with hinges and sloping members, against hand calculations."""

from helpers import has, labels_of, lines_of

GABLE = """
nodes: {A: [0, 0], B: [0, 3], C: [4, 6], D: [8, 3], E: [8, 0]}
hinges: [C]
supports: {A: pin, E: pin}
loads: [{distributed: 6, member: BC, per: projection}]
find: [reactions, diagrams]
"""
INCLINED_LEG = """
nodes: {A: [0, 0], B: [3, 4], C: [10, 4]}
supports: {A: roller, C: pin}
loads: [{force: 20, member: AB, distance: mid, direction: normal}]
find: [reactions, diagrams]
"""


def test_a_three_hinged_frame_is_checked_on_the_part_that_was_not_used():
    """E_y = 24·2/8 = 6, and the thrust is 6·4/6 = 4."""
    has(lines_of(GABLE), "Check, on part CDE:", "ΣM_C: | −4⋅6+6⋅4=−24+24=0")


def test_a_frame_has_its_corner_moments_and_an_extreme_of_each_sign():
    """M_B = −4·3. At s from C on plan, M = 6s + 4·0.75s − 3s², which peaks at s = 1.5."""
    has(lines_of(GABLE), "M_B=M(3)=−12", "Diagrams", "M_max=6.75", "M_min=−12")


def test_a_sloping_force_turns_by_its_components():
    """They are 16 and 12, at (1.5, 2) from A."""
    has(lines_of(INCLINED_LEG), "−16⋅2−12⋅1.5")


def test_the_triangle_resolves_the_reaction_and_a_cut_shows_the_arms_of_its_moment():
    """A_y = (16·2 + 12·8.5)/10 = 13.4."""
    figures = labels_of(INCLINED_LEG)
    labels = {label.replace(" ", "") for figure in figures for label in figure}
    assert {"13.4cosγ", "13.4sinγ", "0.6x_1", "x_1−2.5"} <= labels
    assert "0.6x_1−1.5" not in labels


def test_the_arm_of_a_load_square_to_a_slope_is_measured_along_it():
    rafter = "nodes: {A: [0, 0], B: [4, 3], C: [8, 3]}\nsupports: {A: pin, C: roller}\nfind: [reactions]\n"
    rafter += "loads: [{distributed: 4, member: AB, direction: normal}]"
    has(lines_of(rafter), "−4⋅5⋅2.5+C_y⋅8=0")
    assert "2.5" in labels_of(rafter)[-1]


def test_a_thrust_of_one_term_stands_as_its_value():
    """H = wL²/(8h), and the corner has −H·h."""
    portal = "nodes: {A: [0, 0], B: [0, h], C: [L/2, h], D: [L, h], E: [L, 0]}\nhinges: [C]\n"
    portal += "supports: {A: pin, E: pin}\nloads: [{distributed: w, from: B, to: D}]"
    has(lines_of(portal), "equal in size", "N=−wL/2", "M_B=M(h)=−wL^2/8")


def test_a_cantilever_is_numbered_from_its_free_end():
    bracket = "nodes: {A: [0, 0], B: [0, 4], C: [4, 4]}\nsupports: {A: fixed}\n"
    bracket += "loads: [{force: 5, at: C}, {force: 6, member: BC, distance: 1}]"
    has(lines_of(bracket), "x_1 from C toward B", "C→D | 0≤x_1≤3", "D→B | 3≤x_1≤4", "0≤x_2≤4")


def test_one_corner_moment_is_not_both_extremes():
    """With ED drawn upward, the moment 4·3 at D has a plus on it and a minus on CD."""
    has(lines_of(GABLE + "members: [AB, BC, CD, ED]"), "|M|_max=12")


def test_a_rafter_is_resolved_just_before_its_own_cut():
    # A unit length of the 3:4 rafter carries 10·0.8² = 6.4 across it.
    gable = "nodes: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}\nhinges: [C]\nsupports: {A: pin, E: pin}\n"
    loads = "loads: [{distributed: 10, member: BC, per: projection}, {force: 14, at: B, direction: right}]"
    lines = lines_of(gable + loads)
    has(lines, "AB, 0≤x_1≤4", "γ=6.4", "BC, 0≤x_2≤5")
