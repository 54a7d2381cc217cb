"""The displacement method and the elastic curve on the page, against course sheets and hand calculations."""

from helpers import example, has, labels_of, lines_of, solved, spelt
from random_problems import random_sprung_problem

from solgen.editions import write_editions

PORTAL = "nodes: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}\nsupports: {A: fixed, D: fixed}\nmethod: displacement\n"
BEAM = "nodes: {A: 0, B: 4, C: 8}\nsupports: {A: fixed, B: roller, C: fixed}\nloads: [{distributed: 3, member: AB}]\n"


def mentions(lines, text):
    return any(text in line for line in lines)


def test_sway_portal_matrix():
    has(
        lines_of(example("sway-portal")),
        "The unknowns are Δ, θ_B and θ_C.",
        "V_BA+V_CD=P",
        "M_BA+M_BC=0",
        "12EI/L_BA^3+12EI/L_CD^3, −6EI/L_BA^2, −6EI/L_CD^2; −6EI/L_BA^2, 4EI/L_BA+4EI/L_BC, 2EI/L_BC; "
        "−6EI/L_CD^2, 2EI/L_BC, 4EI/L_BC+4EI/L_CD",
        "{D}=[K]^−1{F}",
    )


def test_a_beam_from_its_fixed_end_moments_to_its_reactions():
    # wL²/12 = 4, and (4EI/4 + 4EI/4)·θ = −4.
    has(
        lines_of(BEAM),
        "M_AB^F=−M_BA^F=−wL^2/12=−3⋅4^2/12=−4",
        "M_BA=(2EI/4)(2θ_B)+4=EIθ_B+4",
        "EIθ_B=−2",
        "M_AB=0.5⋅(−2)−4=−5",
        "V_AB=(3⋅4⋅2−M_AB−M_BA)/4=(3⋅4⋅2+5−2)/4=6.75",
        "B_y=−V_BA+V_BC=5.25+0.75",
    )


def test_end_moments_alone_need_no_shears():
    assert not mentions(lines_of(BEAM + "find: [end_moments]"), "V_")


def test_an_overhang_and_a_settlement():
    # (4/6 + 3/6)·EIθ − 72 + 30 + 12 + 12 + 48 = 0
    has(lines_of(example("continuous-beam-settlement")), "M_CD=−12⋅2=−24", "ψ_AB=Δ_B/6=0.006/6=0.001", "7EIθ_B/6=−30")


def test_a_symmetric_portal_has_one_unknown():
    # (4/4 + 2/8)·EIθ = 15·8²/12
    portal = PORTAL + "loads: [{distributed: 15, member: BC}]\nfind: [reactions]\n"
    has(lines_of(portal), "θ_C=−θ_B", "The only unknown is θ_B", "EIθ_B=64", "V_BC=15⋅8/2=60")
    has(lines_of(portal + "symmetry: false"), "The unknowns are θ_B, θ_C and the sway Δ")


def test_an_antisymmetric_portal_is_solved_by_steps():
    # 0.375Δ − 0.75θ = 12 and −0.375Δ + 1.75θ = 0
    halves = "loads: [{force: 6, at: B, direction: right}, {force: 6, at: C, direction: right}]"
    for loads in (halves, "loads: [{force: 12, at: B, direction: right}]"):
        has(lines_of(PORTAL + loads), "θ_C=θ_B", "EIθ_B=−16+0.5EIΔ", "(3) in (1):", "EIΔ=56", "EIθ_B=12")


def test_the_tip_of_an_overhang_needs_no_unit_load():
    # (4EI/L + 4EI/L)·θ = PL, and the tip drops by θ·L + PL³/3EI.
    frame = "nodes: {A: [0, 0], B: [L, 0], C: [2*L, 0], D: [L, -L]}\nmembers: [AB, BC, DB]\n"
    frame += "supports: {A: fixed, D: fixed}\nloads: [{force: P, at: C}]\n"
    lines = lines_of(frame + "find: [{deflection: C}]")
    has(lines, "θ_B=PL^2/(8EI)", "11PL^3/(24EI)")
    assert not mentions(lines, "unit force")


def test_auto_does_not_quote_the_table_entry_that_is_asked_for():
    span = "nodes: {A: 0, B: 4}\nsupports: {A: fixed, B: fixed}\nloads: [{distributed: 2, member: AB}]"
    assert not mentions(lines_of(span), "Fixed-end")
    assert mentions(lines_of(BEAM), "Slope-deflection")


def test_elastic_curve():
    has(lines_of(example("elastic-curve")), "v(0)=0:", "C_1=−M_0L/6", "x=√(3)L/3", "√(3)M_0L^2/(27EI)")


def test_continuity_ties_a_piece_to_the_one_before():
    # EIv′ is 5x² + C₁ on the left and 120x − 10x² + C₃ on the right; C₁ = −Pb(L² − b²)/6L.
    beam = "nodes: {A: 0, C: 4, B: 6}\nsupports: {A: pin, B: roller}\nloads: [{force: 30, at: C}]\n"
    has(lines_of(beam + "find: [elastic_curve]"), "80+C_1=320+C_3", "C_3=C_1−240", "C_1=−53.33")


def test_an_assumption_settles_the_largest_deflection():
    beam = "nodes: {A: 0, C: a, B: a + b}\nsupports: {A: pin, B: roller}\n"
    beam += "loads: [{force: P, at: C}]\nfind: [max_deflection]"
    has(lines_of(beam + "\nassume: [a > b]"), "x=√(3)√(a(a+2b))/3")
    has(lines_of(beam, "key"), "depends on the proportions of a and b")


def test_the_sway_of_a_skew_frame_is_explained():
    frame = "nodes: {A: [0, 0], B: [3, 4], C: [8, 4], D: [8, 0]}\nsupports: {A: fixed, D: fixed}\n"
    lines = lines_of(frame + "loads: [{force: 20, at: B, direction: right}]", method="displacement")
    has(lines, "v_B=−0.75Δ", "ψ_AB=(0.8Δ−0.6v_B)/5=1.25Δ/5", "ψ_BC=−0.75Δ/5", "virtual work")


def test_asked_movements_are_read_from_the_curve():
    # The tables give 5wL⁴/768EI at midspan and 3wL³/128EI at the loaded end.
    lines = lines_of(
        "nodes: {A: 0, C: L/2, B: L}\nsupports: {A: pin, B: roller}\nloads: [{distributed: w, from: A, to: C}]\n"
        "find: [elastic_curve, {deflection: C}, {rotation: A}]"
    )
    assert all(mentions(lines, text) for text in ("Δ_C=−v_1(L/2)", "5wL^4/(768EI)", "3wL^3/(128EI)"))
    assert not mentions(lines, "∫")


def test_partial_and_peaked_loads_take_the_formulas_of_the_table():
    beam = "nodes: {A: 0, E: 3, B: 6, C: 10}\nsupports: {A: fixed, B: roller, C: fixed}\nmethod: displacement\n"
    # Over half the span, 11wL²/192 = 33 and 5wL²/192 = 15.
    lines = lines_of(beam + "loads: [{distributed: 16, from: A, to: E}]")
    assert mentions(lines, "wa^2(6L^2−8aL+3a^2)/(12L^2)") and mentions(lines, "=−33") and mentions(lines, "=15")
    peaked = "loads: [{distributed: [0, 8], from: A, to: E}, {distributed: [8, 0], from: E, to: B}]"
    assert mentions(lines_of(beam + peaked), "−5wL^2/96=−5⋅8⋅6^2/96=−15")


def test_a_node_inside_a_span_ends_no_member():
    # As above, M_AB = −5 and M_BA = 2.
    beam = BEAM.replace("B: 4", "E: 2, B: 4").replace("member: AB", "from: A, to: B")
    for edition in ("solution", "key"):
        lines = lines_of(beam + "method: displacement\nfind: [end_moments]", edition)
        has(lines, "M_AB=−5", "M_BA=2")
        assert not any(mentions(lines, name) for name in ("M_AE", "M_EA", "M_EB", "M_BE"))


def test_the_spreadsheet_names_end_moments_by_the_members_of_the_file():
    beam = BEAM.replace("B: 4", "E: 2, B: 4").replace("member: AB", "from: A, to: B")
    answers = write_editions(solved(beam + "method: displacement\nfind: [end_moments]"), ["key"]).answers
    heads = [spelt(answer.column_name or answer.line.sides[0]) for answer in answers]
    assert heads == ["M_AE", "M_EA", "M_EB", "M_BE", "M_BC", "M_CB"]


def test_a_given_stiffness_goes_in_at_once_under_a_settlement():
    # EIψ = 1000·0.005 = 5, so M_AB = −6EIψ/4 − 4 + EIθ/2.
    beam = BEAM.replace("loads: [", "loads: [{settlement: 0.02, at: B}, ") + "values: {E: 500, I: 2}\n"
    has(lines_of(beam + "method: displacement"), "EIψ_AB=1000⋅0.005=5", "0.5EIθ_B−11.5")


def test_the_closing_check_depends_on_the_unknowns():
    assert mentions(lines_of(BEAM), "5−3⋅4⋅2+6⋅4−0.75⋅8+1")  # moments about A
    swaying = PORTAL.replace("D: fixed", "D: pin") + "loads: [{force: 10, at: B, direction: right}]\nnotation: cz"
    lines = lines_of(swaying)
    assert mentions(lines, "ψ_AB=−u_B/4") and not mentions(lines, "w_B")


def test_a_cubic_for_the_level_point_is_solved_in_a_ratio():
    # A simple beam loaded over its left half deflects most at 0.4598L, by 0.006563wL⁴/EI.
    lines = lines_of(
        "nodes: {A: 0, C: L/2, B: L}\nsupports: {A: pin, B: roller}\n"
        "loads: [{distributed: w, from: A, to: C}]\nfind: [max_deflection]"
    )
    has(lines, "64ξ^3−72ξ^2+9=0", "ξ=0.4598", "=−0.006563wL^4/(EI)")


def test_a_plain_pin_has_no_moment_and_a_span_boxes_one_name():
    # 3EI/4·θ + 3EI/4·θ = 3PL/16 = 12, so each span takes 6 at B.
    lines = lines_of(
        "nodes: {A: 0, B: 4, E: 6, C: 8}\nsupports: {A: pin, B: roller, C: roller}\n"
        "loads: [{force: 16, at: E}]\nmethod: displacement\nfind: [end_moments]"
    )
    has(lines, "M_AB=M_CB=0", "M_BC=−6")
    assert not mentions(lines, "counts as hinged")


def test_the_reactions_of_a_frame_stand_on_its_free_body():
    figures = labels_of(PORTAL + "loads: [{force: 12, at: B, direction: right}]\nfind: [reactions]")
    assert {"A_x", "A_y", "M_A", "D_x", "D_y", "M_D", "12", "8", "4"} <= set(figures[-1])


def test_a_settlement_has_a_sketch_of_its_chords():
    # B sinks, so AB turns clockwise and BC the other way.
    beam = BEAM.replace("loads: [", "loads: [{settlement: 0.02, at: B}, ") + "EI: 1000\nmethod: displacement"
    assert any({"ψ_AB", "−ψ_BC", "θ_B"} <= set(labels) for labels in labels_of(beam))
    has(lines_of(beam), "ψ_AB=0.02/4=0.005", "ψ_BC=−0.02/4=−0.005")


def test_many_member_equations_go_into_a_table():
    # On CD, 2EI/L = 0.4EI and wL²/12 = 25.
    beam = "nodes: {A: 0, B: 4, C: 8, D: 13, E: 17}\nsupports: {A: fixed, B: roller, C: roller, D: roller, E: fixed}\n"
    beam += "loads: [{distributed: 12, member: CD}]\nmethod: displacement\nfind: [end_moments]\n"
    row = "CD | 2EI/5 | 2θ_C+θ_D | −25 | M_CD=0.8EIθ_C+0.4EIθ_D−25"
    has(lines_of(beam), "M_AB=(2EI/4)θ_B", row)
    assert row not in lines_of(beam + "detail: full")


def test_a_load_on_a_turning_chord_has_its_movement_worked_out():
    # B drops by 3/4 of the sway and C stays level, so the middle of BC drops by 3/8.
    frame = "nodes: {A: [0, 0], B: [3, 4], C: [8, 4], D: [8, 0]}\nsupports: {A: fixed, D: fixed}\n"
    lines = lines_of(frame + "loads: [{distributed: 12, member: BC}]\nfind: [end_moments]", method="displacement")
    has(lines, "moves by 0.75⋅2.5/5=0.375", "=12⋅5⋅0.375")


def test_a_chord_between_two_settlements_shows_both():
    loads = "loads: [{settlement: 0.01, at: B}, {settlement: 0.03, at: C}, "
    has(lines_of(BEAM.replace("loads: [", loads) + "EI: 1000\nmethod: displacement"), "ψ_BC=(0.03−0.01)/4=0.005")


def test_a_hinge_force_keeps_its_sense_when_a_rigid_part_is_taken_up_again():
    # About B, C_y·6 + 12 = 0. The proofreader reads the part's second figure, which has the hinge forces as numbers.
    has(lines_of(random_sprung_problem(300) | {"method": "displacement"}), "C_y=−2", "Part BCD")


ON_A_ROLLER = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: {AB: {EI: 12000}, BC: {EI: 24000}}
supports: {A: fixed, C: roller}
loads: [{distributed: 10, member: BC}, {force: 16, member: AB, distance: 2, direction: right}]
method: displacement
"""


def test_unknowns_keep_their_stiffness_unless_they_are_asked_for():
    # 2EIθ − 0.375EIΔ = 37 and −0.375EIθ + 0.1875EIΔ = 8, so EIθ = 53/1.25.
    lines = lines_of(ON_A_ROLLER)
    assert mentions(lines, "EI_0θ_B=42.4") and not mentions(lines, " rad")


def test_a_shear_that_the_sway_equation_gives_is_not_found_again():
    lines = lines_of(ON_A_ROLLER)
    has(lines, "V_BA=0", "V_AB=V_BA+16=16")
    assert not mentions(lines, "V_BA=16−16")


def test_a_joint_keeps_a_member_whose_shear_is_zero():
    assert any({"V_BA", "V_BC", "N_AB", "N_BC"} <= set(labels) for labels in labels_of(ON_A_ROLLER))


def test_thirds_stay_fractions():
    # 2EI/6 and 4EI/6, with wL²/12 = 9; (2/3 + 2/3)·EIθ = −9.
    beam = BEAM.replace("B: 4, C: 8", "B: 6, C: 12")
    has(lines_of(beam), "=EIθ_B/3−9", "=2EIθ_B/3+9", "4EIθ_B/3=−9", "M_AB=−6.75/3−9=−11.25")


def test_a_shear_in_symbols_is_divided_term_by_term():
    # M_AB = −5wL²/48 and M_BA = wL²/24
    beam = BEAM.replace("B: 4, C: 8", "B: L, C: 2L").replace("distributed: 3", "distributed: w")
    has(lines_of(beam), "=wL/2+5wL/48−wL/24=9wL/16")


def test_an_inclined_member_has_its_direction_and_its_axial_load_stated():
    frame = "nodes: {A: [0, 0], B: [3, 4], C: [9, 4]}\nsupports: {A: fixed, C: roller}\nmethod: displacement\n"
    lines = lines_of(frame + "loads: [{distributed: 2, member: AB}]\nnotation: cz\nlanguage: en")
    has(lines, "cos α=0.6 and sin α=−0.8", "Along AB it is 0.8⋅2⋅5=8")


def test_a_hinge_is_named_as_the_reason_for_no_rotation():
    has(lines_of(PORTAL + "hinges: [C]\nloads: [{force: 8, at: B, direction: right}]"), "no moment, so M_CB=M_CD=0")
