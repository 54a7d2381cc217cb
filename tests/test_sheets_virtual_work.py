"""The force method and the unit load on the page, against course sheets and hand calculations."""

from helpers import example, has, lines_of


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


def test_force_method():
    lines = lines_of(example("propped-cantilever"))
    has(lines, "release the reaction B_y", "=L^3/(3EI)", "=−qL^4/(8EI)", "X_1=3qL/8", "M_A=qL^2/8 ↺", "must vanish")


def test_a_continuous_beam_gets_hinges_over_its_supports():
    beam = "nodes: {A: 0, B: 4, C: 8}\nsupports: {A: pin, B: roller, C: pin}\nloads: [{distributed: 2, from: A, to: C}]"
    has(
        lines_of(beam, method="force"), "surplus horizontal reactions (C_x) are zero", "the moment in AB at B", "X_1=−4"
    )


def test_values_follow_the_formula_in_a_small_unit():
    has(lines_of(example("frame-deflection-by-table")), "u_C=qa^2h^2/(8EI)=7.5 mm →")
