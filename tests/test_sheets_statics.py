"""The statement, free bodies and trusses on the page, against course sheets and hand calculations."""

import pytest
from helpers import BEAM, blocks_of, example, has, labels_of, lines_of, spelt

from solgen.page.blocks import WorkingLines

HOWE = """nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 6], H: [12, 3]}
bars: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
supports: {A: pin, E: roller}
loads: [{force: 12, at: F}, {force: 12, at: G}, {force: 12, at: H}]
find: [reactions, bar_forces]
"""
BRACKET = """nodes: {A: [0, 3], B: [0, 0], C: [4, 0]}
bars: [AC, BC]
supports: {A: pin, B: pin}
loads: [{force: 12, at: C}]
find: [bar_forces]
"""


def boxed(problem):
    lines = [line for block in blocks_of(problem) if isinstance(block, WorkingLines) for line in block.lines]
    return [spelt(line.results[place]) for line in lines for place in sorted(line.boxes)]


def test_two_equations_are_solved_together():
    has(
        lines_of(example("three-hinged-gable")),
        "E_x=−260+8E_y",
        "Part CDE",
        "6E_x+4E_y=52",
        "6(−260+8E_y)+4E_y=52 | E_y=31 kN ↑",
        "E_x=−12 kN (12 kN ←)",
    )


def test_the_method_of_joints():
    lines = lines_of(example("roof-truss"))
    has(lines, "so BE is a zero-force bar", "N_BE=0", "√(4^2+3^2)=5", "15+0.6N_AE=0 | N_AE=−25 kN (compression)")
    assert "γ" in labels_of(example("roof-truss"))[0]
    assert "γ" not in labels_of(example("roof-truss"), "handout")[0]


def test_one_section_gives_three_bars():
    section = lines_of(example("pratt-truss-section"))
    has(section, "Cut through BC, FG and FC", "ΣM_C:", "N_FG=−3P (compression)")
    assert len([line for line in section if "Σ" in line]) == 5


def test_a_symmetric_truss_is_worked_by_half():
    # A_y = 36/2, and at A: N_AF = −18/0.6, N_AB = 0.8 · 30.
    has(lines_of(HOWE), "symmetric", "A_y=E_y=18 ↑", "N_AF=N_HE=−30", "N_AB=N_DE=24", "Check", "12−6−6=0")
    in_full = lines_of(HOWE + "symmetry: false")
    assert not any("symmetric" in line for line in in_full)
    has(in_full, "ΣM_A", "E_y=18 ↑", "| N_HE=−30")


def test_an_uneven_load_is_not_called_symmetric():
    assert not any("symmetric" in line for line in lines_of(HOWE.replace("12, at: H", "6, at: H")))


def test_a_bracket_needs_no_reactions():
    sums = [line for line in lines_of(BRACKET) if "Σ" in line]
    has(sums, "N_AC=20 (tension)", "N_BC=−16 (compression)")
    assert len(sums) == 2


def test_each_answer_is_boxed_once():
    assert boxed(BEAM + "find: [reactions]") == ["A_x=0", "C_y=8 ↑", "A_y=4 ↑"]
    assert boxed(BRACKET) == ["N_AC=20 (tension)", "N_BC=−16 (compression)"]


def test_a_reaction_that_nothing_needs_is_left_out():
    assert not any("A_x" in line for line in lines_of(BEAM + "find: [{deflection: B}]"))


def test_a_check_shows_the_terms_that_cancel():
    has(lines_of(BEAM + "find: [reactions]"), "ΣM_A", "ΣM_C", "Check", "ΣF_y: | 4−12+8=0")


def test_a_line_load_has_its_resultant_and_its_arm_on_the_figure():
    beam = "nodes: {A: 0, B: 9}\nsupports: {A: pin, B: roller}\nloads: [{distributed: [0, 4], member: AB}]\n"
    assert {"6", "3"} <= set(labels_of(beam + "find: [reactions]")[1])
    has(lines_of(beam + "find: [reactions]"), "a third of the way", "1/2⋅4⋅9=18", "−18⋅6+B_y⋅9=0 | B_y=12")


def test_an_inclined_force_is_resolved_once():
    lines = lines_of(BEAM.replace("at: B", "at: B, angle: -30") + "find: [reactions]")
    has(lines, "12 cos 30°=10.39", "12 sin 30°=6", "−6⋅4+C_y⋅6=0")
    assert "".join(lines).count("30°") == 2


def test_each_equation_stands_under_the_name_of_its_own_body():
    frame = """nodes: {A: [0, 0], B: [0, 5], C: [3, 5], D: [7, 5], E: [7, 2]}
hinges: [C]
supports: {A: pin, E: pin}
loads: [{distributed: 10, from: B, to: D}]
find: [reactions]"""
    lines = lines_of(frame)
    last_heading = {}
    for line in lines:
        if line.endswith(("structure:", "CDE:")):
            heading = line
        last_heading |= {name: heading for name in ("A_x", "C_x") if f"| {name}=" in line}
    assert last_heading["A_x"].endswith("whole structure:") and last_heading["C_x"].endswith("CDE:")


def test_a_pivot_off_the_truss_is_located():
    truss = """nodes: {A: [0, 0], B: [12, 0], C: [24, 0], D: [36, 0], E: [48, 0], F: [12, 9], G: [24, 14], H: [36, 9]}
bars: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, CH]
supports: {A: pin, E: roller}
loads: [{force: 20, at: B}]
find: [{bar_forces: [FC]}]"""
    has(lines_of(truss), "meet at O", "from G is 14⋅12/5=33.6", "ΣM_O")


def test_the_terms_of_a_check_have_the_same_decimals():
    # A_y = 3001/3 + 0.25 and C_y = 2 · 3001/3.
    beam = BEAM.replace("{force: 12, at: B}", "{force: 3001, at: B}, {force: 0.25, at: A}")
    has(lines_of(beam + "find: [reactions]"), "Check", "1000.58", "−3001+2000.67=0")


def test_a_truss_that_neither_joints_nor_sections_open():
    truss = """nodes: {A: [0, 0], B: [6, 0], C: [8, 3], D: [5, 6], E: [1, 7], F: [-1, 3]}
bars: [AB, BC, CD, DE, EF, FA, AD, BE, CF]
supports: {A: pin, B: roller}
loads: [{force: 10, at: D}]"""
    has(lines_of(truss), "B_y=8.333 ↑", "solve several together", "Solved together")


@pytest.mark.parametrize(
    ("find", "said", "unsaid"),
    [("reactions", "Find the reactions", "Positive as sketched"), ("diagrams", "Positive as sketched", "Rotations")],
)
def test_only_the_sign_rules_that_are_used_are_stated(find, said, unsaid):
    text = " ".join(lines_of(BEAM + f"find: [{find}]"))
    assert said in text and unsaid not in text


def test_joint_check():
    has(lines_of(example("frame-diagrams")), "joint C", "6−6=0", "−26.9−17+43.9=0", "138−66−72=0")


def test_rollers_alone():
    has(lines_of(BEAM.replace("pin", "roller")), "the roller at A is taken as a pin")


def test_an_obtuse_angle_is_not_drawn_as_its_symbol():
    beam = BEAM.replace("at: B", "at: B, angle: beta") + "values: {beta: 240}"
    assert "60°" in labels_of(beam)[0] and "β" not in labels_of(beam)[0]
    has(lines_of(beam), "β=240°")


def test_a_stiffness_is_given_as_it_was_typed():
    has(lines_of(example("truss-deflection"), "handout"), "EA=200 GPa⋅500 mm^2=100000 kN")


def test_a_three_hinged_frame_is_drawn_whole_only_once():
    """Moments about A give E_y = 80·4/8 = 40, and the half ABC the thrust (40·3 − 30·1.5)/4 = 18.75."""
    frame = """nodes: {A: [0, 0], B: [0, 4], C: [3, 4], D: [8, 4], E: [8, 0]}
hinges: [C]
supports: {A: pin, E: pin}
loads: [{distributed: 10, from: B, to: D}]
find: [reactions]"""
    has(lines_of(frame), "E_y=40", "cut the structure at C.", "A_x=18.75", "Back to the whole structure")
    assert len(labels_of(frame)) == 3


def test_components_and_an_inclined_reaction_have_their_slopes():
    """5, 12 and 13 make a right triangle. A track at 30° takes its force at 60°."""
    beam = "nodes: {A: 0, B: 2, C: 4}\nsupports: {A: pin, C: {type: roller, angle: 30}}\nfind: [reactions]\n"
    beam += "loads: [{force: 26, at: B, slope: [5, -12]}]"
    has(lines_of(beam), "26⋅5/13=10 and 26⋅12/13=24")
    assert "60°" in labels_of(beam)[1]


def test_the_length_of_a_loaded_rafter_comes_once_and_before_its_resultant():
    frame = "nodes: {A: [0, 0], B: [4, 3]}\nsupports: {A: pin, B: roller}\nloads: [{distributed: 2, member: AB}]"
    lines = lines_of(frame)
    has(lines, "The length of AB is √(4^2+3^2)=5.", "2⋅5⋅2", "For AB, cos γ=4/5")
    assert len([line for line in lines if "The length of" in line]) == 1
