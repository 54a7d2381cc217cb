"""The free bodies and the ordinates of the force method's primary structures, against hand calculations."""

from helpers import has, labels_of, lines_of

UNITS = "units: {force: kN, length: m}\nmethod: force\n"
TWO_SPANS = UNITS + "nodes: {A: 0, B: 4, C: 10}\nsupports: {A: pin, B: roller, C: roller}\n"
TWO_SPANS += "loads: [{distributed: 10, from: A, to: C}]"
THREE_SPANS = UNITS + "nodes: {A: 0, B: 5, C: 10, D: 15}\nsupports: {A: pin, B: roller, C: roller, D: roller}\n"
OVERHANG = UNITS + "nodes: {A: 0, B: 4, C: 10, D: 12}\nsupports: {A: pin, B: roller, C: roller}\n"
PORTAL = "nodes: {A: [0, 0], B: [0, l], C: [l, l], D: [l, 0]}\nsupports: {A: fixed, D: pin}\nmethod: force\n"
PORTAL += "loads: [{distributed: q, member: BC}, {force: ql, at: B, direction: right}]"


def test_two_spans_are_cut_beside_their_middle_support():
    """M_B = −10·(4³ + 6³)/(8·10) = −35, so A_y = 20 − 35/4 and C_y = 30 − 35/6."""
    has(lines_of(TWO_SPANS), "−A_y⋅4+10⋅4⋅2+(−35)=0", "11.25 kN", "C_y⋅6=0", "24.17 kN", "whole beam", "B_y=64.58 kN")
    assert any({"A_y", "B_y", "C_y", "M_B"} <= set(labels) for labels in labels_of(TWO_SPANS))


def test_a_symmetric_beam_is_cut_on_its_axis():
    """Three equal spans have the reactions 0.4wL and 1.1wL."""
    lines = lines_of(THREE_SPANS + "loads: [{distributed: 10, from: A, to: D}]")
    has(lines, "on the axis, where V=0", "A_y−10⋅7.5+B_y=0", "A_y=D_y=20 kN", "B_y=C_y=55 kN")


def test_a_force_on_the_axis_needs_the_whole_beam():
    """M_B = −3PL/40 = −15, so A_y = −3 and B_y = 20 + 3."""
    has(lines_of(THREE_SPANS + "loads: [{force: 40, at: 7.5}]"), "A_y=D_y=−3 kN", "whole beam", "B_y=C_y=23 kN")


def test_an_overhang_needs_no_functions_where_diagrams_are_multiplied():
    """At C, M₀ = −10·2. Under the force it is 30·2·4/6, less a third of that."""
    lines = lines_of(OVERHANG + "loads: [{force: 30, at: 6}, {force: 10, at: D}]", integration="table")
    has(lines, "M_0=−10⋅2=−20 at C", "30⋅2⋅4/6", "=33.33")
    assert not any("lever rule" in line for line in lines)


def test_the_parabola_of_a_span_stands_on_the_line_from_its_overhang():
    """The overhang has 8·2 at an arm of 1, and the span the rise 8·6²/8."""
    lines = lines_of(OVERHANG + "loads: [{distributed: 8, from: B, to: D}]", integration="areas")
    has(lines, "=−16 at C", "8⋅6^2/8=36")


def test_a_cantilevered_frame_needs_no_reactions_for_its_states():
    assert not any("^(0)" in line for line in lines_of(PORTAL))


def test_a_wide_table_of_areas_has_its_common_factors_in_the_heads():
    """On BC, the area is −ql³/6. The ordinates under it are l and 3l/4."""
    has(lines_of(PORTAL, integration="areas"), "=−ql^3/6 | 1 | −1/6 | 3/4 | −1/8")


def test_a_symmetric_clamped_beam_has_mirrored_moments_and_equal_reactions():
    beam = "nodes: {A: 0, B: L}\nsupports: {A: fixed, B: fixed}\nloads: [{distributed: w, from: A, to: B}]"
    has(lines_of(beam, method="force"), "no rotation at A and B", "M_A=wL^2/12", "A_y=B_y=wL/2")
    assert ["X_1", "X_1"] in [[label for label in labels if "X" in label] for labels in labels_of(beam, method="force")]


def test_a_fan_of_bars_has_its_reactions_only_at_the_end():
    """AD rises by 4 in 5, so its support takes 3/5 and 4/5 of its force."""
    fan = UNITS + "nodes: {A: [0, 0], B: [3, 0], C: [6, 0], D: [3, 4]}\nbars: [AD, BD, CD]\n"
    lines = lines_of(fan + "supports: {A: pin, B: pin, C: pin}\nloads: [{force: [20, -50], at: D}]")
    has(lines, "A_x=−0.6N_AD", "A_y=−0.8N_AD")
    assert not any("A_x^(0)" in line for line in lines)


def test_a_fixing_moment_is_said_to_hog_only_at_the_left_end():
    beam = UNITS + "nodes: {A: 0, B: 4, C: 10}\nloads: [{distributed: 10, from: A, to: C}]\nsupports: "
    has(lines_of(beam + "{A: fixed, B: roller, C: roller}"), "X_1 is positive as drawn", "negative bending moment")
    assert not any("Being a reaction" in line for line in lines_of(beam + "{A: roller, B: roller, C: fixed}"))


def test_a_span_that_ends_on_the_axis_is_named_as_a_half():
    """M₀ = 10·x·(5 − x)/2."""
    has(lines_of(THREE_SPANS + "loads: [{distributed: 10, from: A, to: D}]"), "half of BC", "2.5", "25x_2−5x_2^2")


def test_a_product_of_two_brackets_has_its_antiderivative():
    """On AC, −8·(x + 1)·(x + 2) has the antiderivative −8x³/3 − 12x² − 16x, and the ranges are the cuts'."""
    beam = UNITS + "nodes: {A: 0, C: 2, B: 4}\nsupports: {A: fixed, B: roller}\nredundants: [By]\n"
    lines = lines_of(beam + "loads: [{distributed: 4, from: C, to: B}]")
    has(lines, "−12x_1^2−16x_1]_0^2", "m_1=x_2 holds over all of AB")
    assert not any("Range" in line for line in lines)


def test_the_check_names_its_factor_in_words():
    lines = lines_of(TWO_SPANS + "\nmembers: {AB: {EI: EI}, BC: {EI: 2EI}}")
    has(lines, "Check by ∑∫M m_1/(EI) dx, multiplied by EI")


def test_the_rise_of_a_tilted_parabola_is_worked_out_once_for_the_table():
    """j₂ = −16/2 + 8·6²/8."""
    beam = OVERHANG + "loads: [{distributed: 8, from: B, to: D}]"
    lines = lines_of(beam, integration="table")
    (line,) = (line for line in lines if line.startswith("BC") and "8⋅6^2/8" in line)
    has([line], "j_2=", "=28")
    assert not any("j_2=28" in labels for labels in labels_of(beam, integration="table"))
