"""Unit states and elastic curves on the page, against hand calculations."""

from helpers import has, labels_of, lines_of

UNITS = "units: {force: kN, length: m}\n"
SPAN = UNITS + "nodes: {A: 0, B: 3, C: 9}\nEI: 30000\nsupports: {A: pin, C: roller}\n"
SPAN += "loads: [{force: 45, at: B}, {distributed: 6, from: A, to: C}]\nfind: [{deflection: B}]\n"
KNEE = "nodes: {A: [0, 0], B: [0, h], C: [l, h]}\nsupports: {A: fixed}\nloads: [{force: F, at: C}]\n"


def test_a_unit_state_keeps_its_fractions_and_the_box_only_the_result():
    """45·9·36/27 = 540, and 6·3·(729 − 162 + 27)/24 = 445.5."""
    has(lines_of(SPAN), "=2/3", "m=2x_1/3", "m=x_2/3", "Δ_B=985.5/30000=0.03285 m | Δ_B=32.85 mm ↓")


def test_a_file_may_keep_one_origin():
    has(lines_of(SPAN + "notation: {origins: common}"), "=3−x/3", "∫_3^9")


def test_a_cantilever_has_no_virtual_reactions():
    beam = "nodes: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{distributed: q, member: AB}]\nfind: [{deflection: B}]"
    assert labels_of(beam)[-1].count("1") == 1 and "L" not in labels_of(beam)[-1]


def test_moments_that_are_a_multiple_of_a_redundants_are_not_solved_again():
    """The tie's unit force lifts B with 3/5."""
    beam = UNITS + "nodes: {A: [0, 0], B: [4, 0], D: [0, 3]}\nmembers: [AB]\nbars: {BD: {EA: 60000}}\nEI: 20000\n"
    beam += "supports: {A: fixed, D: pin}\nloads: [{distributed: 10, member: AB}]\nfind: [{deflection: B}]"
    has(lines_of(beam), "m=−m_1/0.6")


def test_a_frames_curves_hand_on_their_rotation_and_give_its_movements():
    """The column bends under Fl: θ_B = Flh/EI, u = Flh²/2EI, and Δ_C = θ_B·l + Fl³/3EI."""
    lines = lines_of(KNEE + "find: [{displacement: C}, elastic_curve]")
    has(lines, "u_C=Fh^2l/(2EI)", "θ_B=Fhl/(EI)", "The joint B is rigid", "C_3=−Fhl", "Δ_C=Fl^2(3h+l)/(3EI)")
    assert "unit" not in " ".join(lines)


def test_a_heading_names_only_the_movement_under_it():
    lines = lines_of(KNEE + "find: [{elastic_curve: AB}, {rotation: B}, {deflection: C}]")
    has(lines, "Vertical displacement of C", "Elastic curve", "θ_B=")


def test_a_curve_in_symbols_has_its_common_factor_in_front():
    beam = "nodes: {A: 0, B: L}\nsupports: {A: pin, B: roller}\nloads: [{distributed: q, member: AB}]\n"
    has(lines_of(beam + "find: [elastic_curve]"), "(q/(24EI))(−x^4+2Lx^3−L^3x)")


def test_each_piece_is_held_by_the_support_between_them():
    """EI v″ = 15x − 120 on the overhang integrates to 2.5·216 − 60·36 at B."""
    beam = UNITS + "nodes: {A: 0, B: 6, C: 8}\nsupports: {A: pin, B: roller}\nloads: [{force: 15, at: C}]\n"
    has(lines_of(beam + "find: [elastic_curve]"), "v_1(6)=0", "v_2(6)=0: | −1620+6C_3+C_4=0")


def test_a_symmetric_beam_is_level_in_its_middle():
    """EI v′ = Px²/4 + C₁ is nought at L/2."""
    beam = "nodes: {A: 0, B: L/2, C: L}\nsupports: {A: pin, C: roller}\nloads: [{force: P, at: B}]\n"
    lines = lines_of(beam + "find: [max_deflection]")
    has(lines, "By symmetry, the slope is zero", "PL^2/16+C_1=0", "peaks where the slope is zero", "PL^3/(48EI) ↓")


def test_a_frame_that_is_cut_from_its_free_end_needs_no_reactions():
    assert "Reactions" not in lines_of(KNEE + "find: [diagrams]")


def test_a_curve_keeps_one_form_of_its_coefficients():
    """M = −2x² + 2x − 8 integrates to −2x³/3 + x² − 8x, and the clamp at x = 5 gives 295/3."""
    beam = UNITS + "nodes: {A: 0, B: 2, C: 5}\nsupports: {C: fixed}\nfind: [elastic_curve]\n"
    lines = lines_of(beam + "loads: [{force: 6, at: A}, {distributed: 4, from: B, to: C}]")
    has(lines, "−2x^3/3+x^2−8x+C_3", "−2x^3/3+x^2−8x+98.33")
