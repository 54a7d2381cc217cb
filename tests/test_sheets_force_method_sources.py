"""Each number and letter of the force method has its source on the sheet. The values are calculated by hand."""

from helpers import blocks_of, has, labels_of, lines_of

from solgen.maths import plain_text
from solgen.page.blocks import Figures, Heading, Table, WorkingLines

FORCE = "method: force\nunits: {force: kN, length: m}\n"
DIAGRAMS = "find: [reactions, diagrams]\n"
TIED_PORTAL = (
    FORCE + DIAGRAMS + "nodes: {a: [0, 0], c: [0, 4], d: [8, 4], b: [8, 0]}\nsupports: {a: pin, b: roller}\n"
    "members: {ac: {EI: 20000}, cd: {EI: 40000}, db: {EI: 20000}}\nbars: {ab: {EA: 60000}}\n"
    "loads: [{distributed: 12, member: cd}]"
)
TRUSS = (
    FORCE + "nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}\n"
    "bars: [AB, BC, CD, AE, EF, FD, BE, CF, BF, CE]\nsupports: {A: pin, C: roller, D: roller}\n"
    "loads: [{force: 90, at: B}]\nfind: [bar_forces]"
)


def test_a_cantilever_is_integrated_from_nought_and_its_check_shows_its_terms():
    """From B, M₀ = −40(x + 2) − 7.5x² and m = x. With X = 100, ∫M·m dx is −7.5·8⁴/4 + 60·8³/3 − 80·8²/2."""
    beam = "nodes: {A: 0, B: 8, C: 10}\nsupports: {A: fixed, B: roller}\n"
    lines = lines_of(FORCE + DIAGRAMS + beam + "loads: [{distributed: 15, from: A, to: B}, {force: 40, at: C}]")
    has(lines, "∫_0^8(−7.5x_1^2−40x_1−80)⋅x_1", "M=M_0+X_1m_1", "(−7.5x_1^2+60x_1−80)", "=−7680+10240−2560=0")


def test_a_frame_is_integrated_from_nought_in_each_segment():
    """Left of the force, M₀ = −24x and m = x + 10. The unit moment alone is one triangle, with 20³/3."""
    frame = "nodes: {A: [0, 0], B: [0, 15], C: [20, 15]}\nmembers: [AB, BC]\nsupports: {A: fixed, C: roller}\n"
    lines = lines_of(FORCE + DIAGRAMS + frame + "loads: [{force: 24, member: BC, distance: 10}]")
    has(lines, "∫_0^10(−24x_2)⋅(x_2+10)", "−20000", "m_1=x_3 holds over all of BC", "∫_0^20x_3^2", "+2667")


def test_a_span_under_a_triangle_is_drawn_and_cut():
    """The resultant acts at 2L/3, and V is zero at √0.3·L."""
    beam = "method: force\nnodes: {A: 0, B: L}\nsupports: {A: fixed, B: fixed}\n"
    beam += DIAGRAMS + "loads: [{distributed: [0, w0], from: A, to: B}]"
    assert {"2L/3", "L/3", "x/3", "0.5477L", "0.02144"} <= {label for figure in labels_of(beam) for label in figure}
    has(lines_of(beam), "surplus reaction B_x is zero", "The unit moments are linear.")


def test_the_apex_of_a_triangle_gives_its_shares():
    beam = "nodes: {A: 0, B: 6, C: 11}\nsupports: {A: fixed, B: roller, C: roller}\nloads: [{force: 50, at: 8}]"
    has(lines_of(FORCE + beam, integration="table"), "α=2/5=0.4", "β=3/5=0.6", "(1+0.6)=80")


def test_a_settlement_keeps_every_sign():
    """The unit moment pulls B down by 1/20 + 1/24."""
    beam = "method: force\nunits: {force: kip, length: ft}\nnodes: {A: 0, B: 20, C: 44}\nEI: 1200\n"
    beam += "supports: {A: pin, B: roller, C: roller}\nloads: [{settlement: 0.5 in, at: B}]"
    has(lines_of(beam), "Δ_s=−0.5 in=−0.04167 ft", "−1200⋅(−0.09167)⋅(−0.04167)")


def test_a_tie_is_counted_by_a_free_letter_and_its_force_is_boxed():
    """X = (2/3·8·96·4/2)/(2·64/3 + 64 + 8/3) = 1024/109.33"""
    has(lines_of(TIED_PORTAL), "r+t−3", "tension in ab", "reactions are zero", "9.366 kN")
    lines = [line for block in blocks_of(TIED_PORTAL) if isinstance(block, WorkingLines) for line in block.lines]
    assert any(plain_text.text((line.results[box],)).startswith("N_ab") for line in lines for box in line.boxes)


def test_every_unit_state_of_a_truss_is_worked_in_the_names_of_the_table():
    """The unit diagonal has the components 0.8 and 0.6. At D, the unit force is carried by FD alone."""
    has(lines_of(TRUSS), "n_1^BC=−1⋅0.8=−0.8", "n_2^FD=−1/0.6=−5/3", "BC | −0.8X_1+4X_2/3")


def test_the_final_force_of_each_bar_stands_in_a_box():
    *_, figure = (figure for block in blocks_of(TRUSS) if isinstance(block, Figures) for figure in block.figures)
    boxes = [sum(stroke.points[:4]) / 4 for stroke in figure.strokes if len(stroke.points) == 5]
    assert len([label for label in figure.labels if any(abs(label.centre - box) < 0.01 for box in boxes)]) == 10


KNEE = (
    FORCE + DIAGRAMS + "nodes: {A: [0, 0], C: [0, 4], B: [6, 4]}\nmembers: {AC: {EI: EI}, CB: {EI: 2EI}}\n"
    "supports: {A: fixed, B: pin}\n"
    "loads: [{distributed: 12, member: CB}, {force: 20, member: AC, distance: 2, direction: right}]"
)


def test_the_cuts_share_the_section_of_the_primary_structure():
    blocks = blocks_of(KNEE)
    headings = [plain_text.text(block.text) for block in blocks if isinstance(block, Heading)]
    assert headings[:2] == ["Primary structure and cuts", "Load state and unit states"]


def test_segments_keep_one_order_and_each_line_of_a_cut_has_a_tag():
    """With B_x = −18.25 and B_y = 92/3, the column has M = 18.25x − 32 above the force, and 8 − 1.75x below it."""
    lines = lines_of(KNEE, integration="table")
    assert [line[:2] for line in lines if line.startswith(("AD", "DC"))][:4] == ["AD", "DC"] * 2
    has(lines, "(a) to (d)", "M(2)=4.5; M(4)=1", "M(0)=−32; M(2)=4.5")


def test_a_unit_diagram_has_the_ordinate_at_which_two_rows_meet():
    """The unit force at B has the arm 4 at the clamp, and 2 at the load."""
    assert any({"−4", "−2", "m_1"} <= set(figure) for figure in labels_of(KNEE, integration="table"))


def test_an_idle_overhang_is_stated_and_the_redundant_is_boxed_before_its_use():
    """B_y = (19wL⁴/72)/(L³/3)."""
    beam = "method: force\nnodes: {A: 0, B: L, C: 4L/3}\nsupports: {A: fixed, B: roller}\n"
    lines = lines_of(beam + DIAGRAMS + "loads: [{distributed: w, from: A, to: C}]")
    has(lines, "BC: m_1=0", "equilibrium gives the rest", "B_y=19wL/24", "A_y=13wL/24")


def test_the_walk_has_the_redundant_from_which_a_peak_starts():
    """Three equal spans have −ql²/10 = −25 over B. With 2 kN/m more on CD, that is less by 2l²/60."""
    beam = "nodes: {A: 0, B: 5, C: 10, D: 15}\nsupports: {A: pin, B: roller, C: roller, D: roller}\n"
    loads = "loads: [{distributed: 10, from: A, to: C}, {distributed: 12, from: C, to: D}]"
    has(lines_of(FORCE + DIAGRAMS + beam + loads), "at B: | M=X_1=−24.17", "M=−24.17+")


def test_the_final_bar_forces_stand_in_one_table():
    """Under two loads in symbols, they are too long for the figure."""
    truss = "method: force\nnodes: {A: [0, 0], B: [2a, 0], C: [2a, a], D: [0, a]}\nbars: [AB, BC, CD, DA, AC, BD]\n"
    truss += "supports: {A: pin, B: roller}\nloads: [{force: P, at: D, direction: right}, {force: Q, at: C}]\n"
    blocks = blocks_of(truss + "find: [bar_forces]")
    last_heading = max(index for index, block in enumerate(blocks) if isinstance(block, Heading))
    assert len([block for block in blocks[last_heading:] if isinstance(block, Table)]) == 1


def test_each_label_of_the_figure_of_areas_stands_at_its_own_ordinate():
    """M₀ is −12·6·3 − 20·2 = −256 at A and −216 from the force on. At A, m₁ = −4 and m₂ = 6."""
    blocks = blocks_of(KNEE, integration="areas")
    figures = (figure for block in blocks if isinstance(block, Figures) for figure in block.figures)
    labelled = ([(plain_text.maths(label.line), label) for label in figure.labels] for figure in figures)
    labels = next(each for each in labelled if "Ω_1" in dict(each))
    leftmost = dict(sorted(labels, key=lambda pair: -pair[1].centre.real))
    real, first, second = (leftmost[text].centre for text in ("−256", "−4", "6"))
    assert real.imag > first.imag > second.imag
    assert max(abs(real.real - first.real), abs(real.real - second.real)) < 5
    for text, row in (("−256", "M_0"), ("−4", "m_1"), ("6", "m_2")):
        level = leftmost[text].centre.imag - leftmost[row].centre.imag
        assert (level < 0) == text.startswith("−"), f"{text} is on the empty side of {row}"
    assert leftmost["η_11"].centre.imag > leftmost["η_12"].centre.imag
