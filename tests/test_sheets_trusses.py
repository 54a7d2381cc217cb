"""Joints and sections on the page, against hand calculations."""

from helpers import has, labels_of, lines_of

UNITS = "units: {force: kN, length: m}\n"
ROOF = (
    UNITS
    + """
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [12, 3], G: [8, 4], H: [4, 3]}
bars: [AB, BC, CD, DE, EF, FG, GH, AH, BH, CG, DF, CH, CF]
supports: {A: pin, E: roller}
loads: [{force: 20, at: B}, {force: 30, at: C}, {force: 10, at: D}]
find: [{bar_forces: [GH, CH, BC, CG]}]
"""
)


def test_a_section_is_checked_and_a_joint_is_named():
    """A_y = 32.5. The chords' horizontal forces are 130/3 and −180/4, and G holds twice a quarter of the latter."""
    has(lines_of(ROOF), "Cut through BC, GH and CH", "Check:", "=43.33−45+1.667=0", "Joint G:", "N_CG=22.5 kN")


def test_a_section_shows_the_angles_of_its_bars():
    (section,) = (labels for labels in labels_of(ROOF) if "N_CH" in labels)
    assert {"γ", "γ′"} <= set(section)


def test_the_support_of_a_tie_needs_no_free_body():
    """The tie holds 60·3/4 = 45 upward, so it pulls with 75."""
    beam = UNITS + "nodes: {A: [0, 0], B: [4, 0], C: [6, 0], D: [0, 3]}\nmembers: [AB, BC]\nbars: [BD]\n"
    beam += "supports: {A: pin, D: pin}\nloads: [{distributed: 10, from: A, to: C}]\nfind: [reactions]"
    has(lines_of(beam), "The support D takes the force in BD:", "D_x=−0.8⋅75", "D_y=0.6⋅75 | D_y=45 kN")
    assert not any("D_y" in labels for labels in labels_of(beam))


def test_a_force_runs_through_a_joint_whose_third_bar_is_idle():
    """A_y = 12/4, and AH is 4 long and 3 high, so the chord has 4."""
    truss = ROOF.split("loads:")[0] + "loads: [{force: 12, at: F}]"
    has(lines_of(truss), "N_AB=4 kN", "At B, the force in AB runs straight on:", "N_BC=N_AB | N_BC=4 kN")


def test_a_symmetric_unit_state_is_worked_by_half():
    """Each support takes 1/2, and the rafter (1/2)/0.6."""
    truss = ROOF.replace("{bar_forces: [GH, CH, BC, CG]}", "{deflection: C}")
    has(lines_of(truss), "This state is symmetric", "A_y^′=E_y^′=1/2", "n_AH=n_EF=−A_y^′/0.6=−0.8333")


def test_a_bracket_starts_at_its_free_joint():
    """The tie rises 3 in 5, so it has 5P/3 and the strut 4P/3."""
    bracket = "nodes: {A: [0, 0], B: [4a, 0], C: [0, 3a]}\nbars: [AB, BC]\nsupports: {A: pin, C: pin}\n"
    lines = lines_of(bracket + "loads: [{force: P, at: B}]")
    has(lines, "Joint B:", "N_BC=5P/3", "A_x=−N_AB | A_x=4P/3", "C_y=P ↑", "Check, on the whole")
