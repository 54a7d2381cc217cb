"""The displacement method and the elastic curve on the page, against course sheets and hand calculations."""

from helpers import example, has, lines_of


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


def test_auto_says_why():
    beam = "nodes: {A: 0, B: 4, C: 8}\nsupports: {A: fixed, B: roller, C: fixed}\nloads: [{distributed: 2, member: AB}]"
    has(lines_of(beam), "displacement method, which has fewer unknowns (1) than the force method (3)")


def test_elastic_curve():
    has(lines_of(example("elastic-curve")), "v(0)=0 | C_2=0", "C_1=−M_0L/6", "x=√(3)L/3", "√(3)M_0L^2/(27EI)")


def test_an_assumption_settles_the_largest_deflection():
    beam = "nodes: {A: 0, C: a, B: a + b}\nsupports: {A: pin, B: roller}\n"
    beam += "loads: [{force: P, at: C}]\nfind: [max_deflection]"
    has(lines_of(beam + "\nassume: [a > b]"), "x=√(3)√(a(a+2b))/3")
    has(lines_of(beam, "key"), "depends on the proportions of a and b")


def test_the_sway_of_a_skew_frame_is_explained():
    frame = "nodes: {A: [0, 0], B: [3, 4], C: [8, 4], D: [8, 0]}\nsupports: {A: fixed, D: fixed}\n"
    lines = lines_of(frame + "loads: [{force: 20, at: B, direction: right}]", method="displacement")
    has(lines, "v_B=−0.75Δ", "ψ_AB=0.25Δ | ψ_BC=−0.15Δ", "virtual work")
