"""Which piece a cut keeps, what it states, and how diagrams are labelled, against hand calculations."""

from helpers import blocks_of, has, labels_of, lines_of, spelt

from solgen.maths.compose import plain
from solgen.maths.tree import Style
from solgen.outputs.pdf.lines import style_for
from solgen.page.blocks import Figures, WorkingLines
from solgen.page.drawing.figure import Figure, Label, Stroke
from solgen.page.rewriting import rewritten

INCLINED_LEG = """
nodes: {A: [0, 0], B: [9, 12], C: [25, 12], D: [25, 6], E: [25, 0]}
supports: {A: roller, E: pin}
loads: [{distributed: 1.5, member: BC}, {force: 10, at: D, direction: left}]
"""
GABLE = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [6, 6.5], D: [12, 4], E: [12, 0]}
hinges: [C]
supports: {A: pin, E: pin}
loads: [{distributed: 6, member: BC, per: projection}, {force: 12, at: B, direction: right}]
"""
TRAPEZOID = """
nodes: {A: 0, B: 3, C: 4.5}
supports: {A: fixed}
loads: [{distributed: [12, 6], member: AB}, {force: 10, at: C, direction: up}, {moment: 8, at: B, direction: cw}]
find: [reactions, diagrams]
"""
HOOK = """
nodes: {A: [0, 0], B: [0, 4], C: [3, 4], D: [3, 2.5]}
supports: {A: fixed}
loads: [{distributed: 10, member: BC}, {force: 8, at: D, direction: right}]
find: [reactions, diagrams]
"""
TEE = """
nodes: {A: [0, L], B: [L, L], C: [2L, L], D: [L, 0]}
members: [AB, BC, DB]
supports: {A: fixed, C: roller, D: fixed}
loads: [{distributed: w, member: AB}, {force: 2wL, member: BC, distance: L/2}]
method: displacement
find: [diagrams]
"""


def test_a_column_is_cut_from_its_own_foot():
    """E holds 10 against the force at D, and in the gable all 12 of the wind."""
    has(lines_of(INCLINED_LEG), "10(x_3+6)−10x_3=60")
    has(lines_of(GABLE), "M=−12x_4", "M(4)=−48")


def test_zeros_are_stated_and_drawn():
    """A has no thrust, so its column carries only the 23 of A_y. The rafter has cos γ = 6/6.5."""
    has(lines_of(GABLE), "12/13=0.9231", "N=−23 | V=M=0")
    axial, shear, moment = labels_of(GABLE)[-3:]
    assert "0" in shear and "0" in moment and "0" not in axial


def test_a_trapezoid_is_cut_from_the_origin_of_x():
    """The load falls by 2 for each unit of length, and A_y = 27 − 10."""
    has(lines_of(TRAPEZOID), "A triangle of height 12−w(x)=2x is taken off", "V=17−12x+1/2⋅2x⋅x")
    assert not any("[1]" in labels for labels in labels_of(TRAPEZOID))


def test_an_ordinate_stands_on_its_own_side_of_a_jump():
    """M is 10·1.5 right of B and 8 less on its left. At A it is 1, and keeps away from the diagram's name."""
    figure = [block for block in blocks_of(TRAPEZOID) if isinstance(block, Figures)][-1].figures[0]
    across = {spelt(label.text): label.centre.real for label in figure.labels}
    assert across["A"] <= across["1"] < across["7"] <= across["B"] <= across["15"]


def test_a_clamp_is_checked_and_rows_run_with_their_coordinate():
    """About C: the reactions 8, 30 and 65, the resultant 30 and the force 8. M is 12 at C and 12 − 45 at B."""
    has(lines_of(HOOK), "ΣM_C", "−32−90+65+45+12=0", "C→B | 0≤x_2≤3", "| 0 | 12 | 30 | −33")


def test_a_multiple_with_a_short_denominator_stays_a_fraction():
    """Under the force, M = C_y·L/2 with C_y = wL − 13wL/44. At A it is 1/33."""
    has(lines_of(TEE), "|M|_max=31wL^2/88 | at E")
    assert {"31/88", "−1/33"} <= set(labels_of(TEE)[-1])


def test_only_an_unwieldy_multiple_is_drawn_as_a_decimal():
    """By three moments, M_A = −3/56 and M_B = −1/7. With A_y = 23/56, the peak is −3/56 + (23/56)²/2 = 193/6272."""
    beam = "nodes: {A: 0, B: L, D: 3L/2, C: 2L}\nsupports: {A: fixed, B: roller, C: roller}\nmethod: force\n"
    beam += "loads: [{distributed: w, from: A, to: B}, {force: wL, at: D}]\nfind: [diagrams]"
    assert {"−3/56", "0.03077", "−1/7", "5/28"} <= set(labels_of(beam)[-1])
    has(lines_of(beam), "193wL^2/6272=0.03077wL^2")


def test_values_between_two_close_jumps_stand_under_their_own_corners():
    """V is 50 − 100 − 12 right of B, and 30 less left of C."""
    beam = "nodes: {A: 0, B: 20, C: 26, D: 50}\nsupports: {A: pin, C: roller, D: roller}\nhinges: [B]\n"
    beam += "loads: [{distributed: 5, from: A, to: D}, {force: 12, at: B}]\nfind: [diagrams]"
    figure = [block for block in blocks_of(beam) if isinstance(block, Figures)][-1].figures[0]
    at = {spelt(label.text): label.centre for label in figure.labels}
    assert at["−62"].real < (at["B"].real + at["C"].real) / 2 < at["−92"].real
    assert max(at["−62"].imag, at["−92"].imag) < at["−50"].imag


def test_a_chain_of_slashes_is_stacked():
    beam = "nodes: {A: 0, B: 18}\nsupports: {A: pin, B: roller}\nloads: [{distributed: [0, 3], member: AB}]"
    lines = [line for block in blocks_of(beam) if isinstance(block, WorkingLines) for line in block.lines]
    (shear,) = (line.formula for line in lines if line.formula and spelt(line.formula).startswith("V=9−1/2⋅x/6⋅x"))
    assert not style_for([shear], Style()).flat


def test_a_largest_shear_at_an_end_and_along_a_member():
    """V falls from 2·2 − 2 at A to −2 at B, and stays there."""
    beam = "nodes: {A: 0, B: 2, C: 3}\nsupports: {A: fixed}\nloads: [{distributed: 2, member: AB}, {force: -2, at: C}]"
    has(lines_of(beam), "|V|_max=2 | at A and in BC")


def test_settlements_share_a_sentence():
    beam = """
units: {force: kN, length: m}
nodes: {A: 0, B: 4, C: 8}
supports: {A: fixed, B: roller, C: roller}
EI: 20000
loads: [{settlement: 0.01, at: B}, {settlement: 0.005, at: C}]
"""
    has(lines_of(beam, "handout"), "The supports move: B downward by 10 mm and C downward by 5 mm.")


def test_a_triangle_that_runs_out_is_measured_from_its_tip():
    """The piece carries half its length times q(x), with a third of its length as the arm."""
    beam = "nodes: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{distributed: [q0, 0], member: AB}]\nfind: [equations]"
    has(lines_of(beam), "q(x)=q_0(L−x)/L", "V(x)=q_0(L−x)^2/(2L)", "M(x)=−q_0(L−x)^3/(6L)")


def test_a_trapezoids_triangle_comes_from_its_ends():
    has(lines_of(TRAPEZOID), "1/2⋅(12−6)⋅3=9")


def test_a_varying_load_at_a_cut_comes_from_the_ends_of_the_whole_load():
    """The force parts the triangle, whose slope is 12/6 on both sides of it."""
    beam = "nodes: {A: 0, B: 6}\nsupports: {B: fixed}\nfind: [equations]\n"
    lines = lines_of(beam + "loads: [{distributed: [0, 12], member: AB}, {force: 5, at: 2}]")
    assert len([line for line in lines if "w(x)=12⋅x/6=2x" in line]) == 2


def test_a_label_that_gains_a_digit_grows_away_from_its_arrow():
    short, long = plain("33.22"), plain("33.222")
    label = Label(short.spell(Style()), 10 + 5j, "reaction", short)
    left = label.centre.real - label.size.real / 2
    figure = Figure((Stroke((left - 0.7, left - 0.7 + 10j), "reaction", 0.4),), (label,), 20.0, 10.0)
    (block,) = rewritten([Figures((figure,))], {short: long}.get, Style())
    (grown,) = block.figures[0].labels
    assert grown.size.real > label.size.real
    assert abs(grown.centre.real - grown.size.real / 2 - left) < 1e-9


FALLING_TRIANGLE = """
nodes: {A: 0, B: L, C: 4L}
hinges: [B]
supports: {A: fixed, C: roller}
loads: [{distributed: w, from: A, to: B}, {distributed: [w, 0], from: B, to: C}]
find: [diagrams]
"""


def test_a_triangle_is_cut_from_its_zero_end():
    # C_y = wL/2 = wx²/(6L) at x = √3·L from C.
    has(lines_of(FALLING_TRIANGLE), "from C toward B", "√(3)L")
    assert "1.732L" in labels_of(FALLING_TRIANGLE)[-1]


def test_a_peak_has_one_position_in_the_text_and_on_the_diagram():
    # From A it lies at 4L − √3·L.
    problem = FALLING_TRIANGLE + "notation: {origins: common}"
    has(lines_of(problem), "2.268L")
    assert "x=2.268L" in labels_of(problem)[-1]


def test_an_overhang_is_not_cut_again_after_the_displacement_method():
    problem = """
    nodes: {A: [0, 4], B: [6, 4], C: [8, 4], D: [6, 0]}
    members: [AB, BC, DB]
    supports: {A: fixed, D: fixed}
    loads: [{force: 10, at: C}]
    method: displacement
    find: [reactions, diagrams]
    """
    assert not any("≤" in line for line in lines_of(problem))
    assert "−20" in labels_of(problem)[-1]  # 10 · 2 at the root
