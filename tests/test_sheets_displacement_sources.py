"""Where the displacement method's numbers and signs come from, and the form of its coefficients."""

from helpers import has, labels_of, lines_of

METHOD = "units: {force: kN, length: m}\nmethod: displacement\n"
CORNER = METHOD + "nodes: {A: [0, 5], B: [6, 5], C: [6, 0]}\nsupports: {A: fixed, C: fixed}\n"
LOADED_CORNER = CORNER + "loads: [{distributed: 11, member: AB}]\n"


def test_one_unknown_has_all_its_coefficients_in_fractions():
    # 4EI/6 + 4EI/5 = 22EI/15, and wL²/12 = 33.
    has(lines_of(LOADED_CORNER), "=2EIθ_B/3+33", "=4EIθ_B/5", "22EIθ_B/15=−33")


def test_several_unknowns_have_all_their_coefficients_in_decimals():
    # 4EI/6 + 4EI/8 = 1.167EI, 2EI/8 = 0.25EI, and wL²/12 = 9.
    beam = "nodes: {A: 0, B: 6, C: 14, D: 18}\nsupports: {A: fixed, B: roller, C: roller, D: fixed}\n"
    has(lines_of(METHOD + beam + "loads: [{distributed: 3, member: AB}]"), "1.167EIθ_B+0.25EIθ_C=−9")


def test_end_moments_without_reactions_are_checked_at_a_joint():
    # EIθ = −22.5, so M_BA = −15 + 33.
    has(lines_of(LOADED_CORNER + "find: [end_moments]"), "M_BA+M_BC=18−18=0")


def test_a_column_has_its_free_body_and_the_rule_for_its_local_force():
    assert any({"V_BC", "V_CB", "M_BC", "M_CB"} <= set(labels) for labels in labels_of(LOADED_CORNER))
    has(lines_of(LOADED_CORNER + "notation: cz\nlanguage: en"), "positive toward its dashed side")


def test_inches_are_turned_into_feet_once():
    beam = "units: {force: kip, length: ft}\nmethod: displacement\nnodes: {A: 0, B: 24, C: 44}\n"
    beam += "E: 29000 ksi\nI: 750 in^4\nsupports: {A: fixed, B: roller, C: roller}\n"
    lines = lines_of(beam + "loads: [{settlement: 0.5 in, at: B}]")
    has(lines, "=29000⋅750/144 kip·ft^2", "Δ_B=0.5 in=0.5/12 ft=0.04167 ft", "ψ_AB=Δ_B/24=0.04167/24=0.001736")
    assert " ".join(lines).count("0.5/12") == 1


def test_a_frame_has_its_settlement_converted_with_the_units():
    has(lines_of(CORNER + "EI: 60000\nloads: [{settlement: 10 mm, at: C}]"), "with 10 mm=0.01 m", "v_B=v_C=−0.01")


def test_a_short_overhang_shares_the_stiffness_label_of_its_span():
    beam = "nodes: {A: 0, B: 6, C: 14, D: 16}\nmembers: {AB: {EI: EI}, BC: {EI: 2EI}, CD: {EI: 2EI}}\n"
    beam += "supports: {A: fixed, B: roller, C: roller}\nloads: [{force: 20, at: D}]"
    assert labels_of(METHOD + beam)[0].count("2EI") == 1


def test_the_girder_of_a_swaying_frame_is_said_to_lack_its_vertical_forces():
    portal = METHOD + "nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}\nsupports: {A: fixed, D: pin}\n"
    portal += "loads: [{force: 5, at: B, direction: right}, {force: 9, member: BC, distance: mid}]"
    has(lines_of(portal), "Vertical forces are not shown", "V_BA+V_CD=5")


TWO_SPANS = """
nodes: {A: 0, B: 4, C: 8}
supports: {A: fixed, B: roller, C: fixed}
loads: [{distributed: 3, member: AB}, {force: 8, at: 6}]
method: displacement
find: [reactions]
"""


def test_each_span_has_its_free_body():
    figures = [set(labels) for labels in labels_of(TWO_SPANS)]
    assert any({"V_AB", "V_BA"} <= labels for labels in figures)
    assert any({"V_BC", "V_CB", "M_CB"} <= labels for labels in figures)


def test_only_the_statement_gives_the_reference_stiffness():
    lines = lines_of(TWO_SPANS + "members: {AB: {EI: 3000}, BC: {EI: 6000}}")
    assert [index for index, line in enumerate(lines) if "EI_0=3000" in line] == [0]


def test_a_girder_between_two_supports_shares_a_force_by_its_lengths():
    # The 10 at B stretches AB and shortens BC alike: 6·N_AB + 4·N_BC = 0, with N_AB − N_BC = 10.
    frame = """
nodes: {A: [0, 3], B: [6, 3], C: [10, 3], D: [6, 0]}
members: [AB, BC, DB]
supports: {A: fixed, C: fixed, D: roller}
loads: [{force: 10, at: B, direction: right}, {distributed: 2, member: AB}]
method: displacement
"""
    has(lines_of(frame), "N_AB=N_BC+10", "(N_BC+10)⋅6+N_BC⋅4=0", "N_BC=−6")


def test_the_only_equation_shows_the_end_moments_put_in():
    # wL²/12 = 4 on AB and PL/8 = 6 on BC
    has(lines_of(TWO_SPANS.replace("force: 8", "force: 12")), "M_BA+M_BC=0", "(EIθ_B+4)+(EIθ_B−6)=0", "2EIθ_B=2")


def test_a_joint_with_one_member_and_an_overhang_is_drawn_for_its_equations():
    frame = "nodes: {A: [0, 4], B: [6, 4], C: [11, 4], D: [6, 0], E: [12, 4]}\nmembers: [AB, BC, CE, DB]\n"
    held = "supports: {A: fixed, C: roller, D: fixed}\nloads: [{distributed: 14, member: AB}, {force: 10, at: E}]"
    assert any({"N_BC", "C_y", "V_CB"} <= set(labels) for labels in labels_of(METHOD + frame + held))
