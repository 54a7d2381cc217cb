"""The steps on the page, against the course sheets and hand calculations."""

import pytest
from helpers import BEAM, ROOT, blocks_of, example, labels_of, lines_of, spelt

from solgen.maths import plain_text
from solgen.page.blocks import Figures


def has(lines, *wanted):
    """Each is found, in this order."""
    text, start = "\n".join(lines), 0
    for phrase in wanted:
        assert phrase in text[start:], f"{phrase}\nis not in\n{text[start:]}"
        start = text.index(phrase, start)


def test_cut_equations_and_nothing_unasked():
    lines = lines_of(example("cantilever-equations"))
    has(lines, "4≤x≤13", "−5⋅x+10−V(x)=0 | V(x)=(10−5x) kip", "5⋅x⋅x/2−10⋅(x−4)+M(x)=0", "M(x)=(−2.5x^2+10x−40) kip·ft")
    has(lines, "V_C=−55 kip", "M_C=−332.5 kip·ft")
    assert "Reactions" not in lines


def test_hinged_beam():
    lines = lines_of(example("hinged-beam"))
    has(lines, "n=r−3−c=4−3−1=0", "The load on the hinge B is taken with the side AB", "Part AB")
    has(lines, "−5 kip/ft⋅20 ft⋅10 ft−12 kip⋅20 ft+B_y⋅20 ft=0 | B_y=62 kip ↑", "A_y=50 kip ↑", "Part BCD")
    has(lines, "D_y=40.75 kip ↑", "C_y=171.25 kip ↑", "Check")
    has(
        lines,
        "s_1=10 ft",
        "M(s_1)=250 kip·ft",
        "from D",
        "s_2=8.15 ft",
        "M(s_2)=166.06 kip·ft",
        "inflection",
        "s=7.7 ft",
    )
    assert any(
        {"50", "−50", "−62", "−92", "79.25", "−40.75", "250", "−462", "166.06"} <= set(f)
        for f in labels_of(example("hinged-beam"))
    )


def test_vereshchagin_has_the_eight_terms():
    lines = lines_of(example("overhang-rotation"))
    has(
        lines, "Z_A=0", "Y_D=9ql/2 ↑", "Y_A=ql/2 ↑", "CD | D → C | 0≤z_3≤l | qz_3−5ql/2", "DG | G → D", "Y_D^′=1/(3l) ↑"
    )
    rows = [line.split(" | ") for line in lines if line[:1].isdigit() and line[1:3] == " |"]
    assert [row[4] for row in rows] == ["−2/9", "−1/2", "−1/2", "−7/9", "−8/9", "−5/6", "−1", "−1"]
    products = ["−ql^3/18", "−ql^3/4", "−ql^3/24", "−7ql^3/36", "2ql^3/3", "−5ql^3/72", "3ql^3/4", "−ql^3/12"]
    assert [row[5] for row in rows] == products
    has(lines, "θ_G=13ql^3/(18EJ_x) ↻", "clockwise")


def test_the_table_takes_the_simplest_entry():
    beam = "nodes: {A: 0, B: L/2, C: L}\nsupports: {A: pin, C: roller}\n"
    beam += "loads: [{distributed: q, from: A, to: C}]\nfind: [{deflection: B}]"
    has(lines_of(beam, integration="table"), "AC | 7e | (5a/12)jk", "5qL^4/(384EI) ↓")


def test_a_shape_without_an_entry_is_integrated():
    beam = "nodes: {A: 0, B: L}\nsupports: {A: fixed}\n"
    beam += "loads: [{distributed: q x^2/L^2, member: AB}]\nfind: [{deflection: B}]"
    has(lines_of(beam, integration="table"), "integrated directly", "13qL^4/(180EI) ↓")


def test_sway_portal_matrix():
    has(
        lines_of(example("sway-portal")),
        "V_BA+V_CD=P",
        "M_BA+M_BC=0",
        "12EI/L_BA^3+12EI/L_CD^3, −6EI/L_BA^2, −6EI/L_CD^2; −6EI/L_BA^2, 4EI/L_BA+4EI/L_BC, 2EI/L_BC; "
        "−6EI/L_CD^2, 2EI/L_BC, 4EI/L_BC+4EI/L_CD",
        "Λ=",
    )


def test_member_equations_with_an_overhang_and_a_settlement():
    lines = lines_of(example("continuous-beam-settlement"))
    has(
        lines,
        "This leaves θ_B,",
        "The overhang CD",
        "M_AB^F=−fL^2/12=−10⋅6^2/12=−30 kN·m",
        "ψ_AB=0.001",
        "28000θ_B=−30",
    )


def test_force_method():
    lines = lines_of(example("propped-cantilever"))
    has(lines, "release the reaction B_y", "=L^3/(3EI)", "=−qL^4/(8EI)", "X_1=3qL/8", "M_A=qL^2/8 ↺", "must vanish")


def test_a_continuous_beam_gets_hinges_over_its_supports():
    beam = "nodes: {A: 0, B: 4, C: 8}\nsupports: {A: pin, B: roller, C: pin}\nloads: [{distributed: 2, from: A, to: C}]"
    has(
        lines_of(beam, method="force"), "surplus horizontal reactions (C_x) are zero", "the moment in AB at B", "X_1=−4"
    )


def test_auto_says_why():
    beam = "nodes: {A: 0, B: 4, C: 8}\nsupports: {A: fixed, B: roller, C: fixed}\nloads: [{distributed: 2, member: AB}]"
    has(lines_of(beam), "displacement method, which has fewer unknowns (1) than the force method (3)")


def test_two_equations_are_solved_together():
    has(lines_of(example("three-hinged-gable")), "−E_x+8E_y=260", "Part CDE", "Solved together", "E_x=−12 kN (12 kN ←)")


def test_trusses():
    has(lines_of(example("roof-truss")), "At B, two of the three", "N_BE=0", "Joint A", "N_AE=−25 kN (compression)")
    section = lines_of(example("pratt-truss-section"))
    has(section, "Cut through BC, FG and FC", "ΣM_C=0:", "N_FG=−3P (compression)")
    assert not any(line.startswith("Joint") for line in section)


def test_a_truss_that_neither_joints_nor_sections_open():
    truss = """nodes: {A: [0, 0], B: [6, 0], C: [8, 3], D: [5, 6], E: [1, 7], F: [-1, 3]}
bars: [AB, BC, CD, DE, EF, FA, AD, BE, CF]
supports: {A: pin, B: roller}
loads: [{force: 10, at: D}]"""
    has(lines_of(truss), "B_y=8.333 ↑", "solve several together", "Solved together")


def test_joint_check():
    has(
        lines_of(example("frame-diagrams")),
        "joint C",
        "6 kip−6 kip=0",
        "−26.9 kip−17 kip+43.9 kip=0",
        "138 kip·ft−66 kip·ft−72 kip·ft=0",
    )


def test_elastic_curve():
    has(lines_of(example("elastic-curve")), "v(0)=0 | C_2=0", "C_1=−M_0L/6", "x=√(3)L/3", "√(3)M_0L^2/(27EI)")


def test_sample_numbers_never_pass_for_a_result():
    beam = "nodes: {A: 0, B: L, C: L + a}\nsupports: {A: pin, B: roller}\n"
    beam += "loads: [{distributed: q, member: AB}, {force: P, at: C}]"
    has(lines_of(beam), "peak of the moment inside AB depends on the proportions of L, P, a and q")
    assert not any("." in label for figure in labels_of(beam) for label in figure)


def test_values_follow_the_formula_in_a_small_unit():
    has(lines_of(example("frame-deflection-by-table")), "u_C=qa^2h^2/(8EI)=7.5 mm →")


def test_rollers_alone():
    has(lines_of(BEAM.replace("pin", "roller")), "the roller at A is taken as a pin")


@pytest.mark.parametrize(
    ("notation", "reaction", "shear", "moment_above"),
    [
        ("us", "A_y=4", "V", True),
        ("de", "A_V=4", "V", False),
        ("ru", "Y_A=4", "Q_y", True),
        ("cz", "R_az=4", "V", False),
    ],
)
def test_presets(notation, reaction, shear, moment_above):
    has(lines_of(BEAM, notation=notation), reaction)
    (figure,) = [block for block in blocks_of(BEAM, notation=notation) if isinstance(block, Figures)][-1].figures
    heights = {plain_text.maths(label.line): label.centre.imag for label in figure.labels}
    assert shear in heights
    assert (heights["16"] > heights["M_x" if notation == "ru" else "M"]) == moment_above


def test_overriding_a_preset():
    beam = BEAM.replace("12", "10") + "notation: {preset: de, numbers: fractions, symbols: {Ry: 'V_#'}}"
    has(lines_of(beam), "V_A=10/3 ↑")
    has(lines_of(BEAM.replace("12", "10") + "notation: {digits: 2}"), "A_y=3.3 ↑")


def test_an_assumption_settles_the_largest_deflection():
    beam = "nodes: {A: 0, C: a, B: a + b}\nsupports: {A: pin, B: roller}\n"
    beam += "loads: [{force: P, at: C}]\nfind: [max_deflection]"
    has(lines_of(beam + "\nassume: [a > b]"), "x=√(3)√(a(a+2b))/3")
    has(lines_of(beam, "key"), "depends on the proportions of a and b")


def test_an_obtuse_angle_is_not_drawn_as_its_symbol():
    beam = BEAM.replace("at: B", "at: B, angle: beta") + "values: {beta: 240}"
    assert "60°" in labels_of(beam)[0] and "β" not in labels_of(beam)[0]
    has(lines_of(beam), "β=240°")


def test_a_stiffness_is_given_as_it_was_typed():
    has(lines_of(example("truss-deflection"), "handout"), "EA=200 GPa⋅500 mm^2=100000 kN")


def test_a_number_in_a_legend_has_one_meaning():
    path = ROOT / "tests/published/fixed-portal-off-centre-force.yaml"
    figures = [figure for block in blocks_of(path) if isinstance(block, Figures) for figure in block.figures]
    entries = {tuple(map(spelt, entry.sides)) for figure in figures for _, entry in figure.legend}
    assert len(dict(entries)) == len(entries) > 5


def test_the_sway_of_a_skew_frame_is_explained():
    frame = "nodes: {A: [0, 0], B: [3, 4], C: [8, 4], D: [8, 0]}\nsupports: {A: fixed, D: fixed}\n"
    lines = lines_of(frame + "loads: [{force: 20, at: B, direction: right}]", method="displacement")
    has(lines, "v_B=−0.75Δ", "ψ_AB=0.25Δ | ψ_BC=−0.15Δ", "virtual work")
