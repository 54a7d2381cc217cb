"""The statement, free bodies and trusses on the page, against course sheets and hand calculations."""

from helpers import BEAM, example, has, labels_of, lines_of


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


def test_rollers_alone():
    has(lines_of(BEAM.replace("pin", "roller")), "the roller at A is taken as a pin")


def test_an_obtuse_angle_is_not_drawn_as_its_symbol():
    beam = BEAM.replace("at: B", "at: B, angle: beta") + "values: {beta: 240}"
    assert "60°" in labels_of(beam)[0] and "β" not in labels_of(beam)[0]
    has(lines_of(beam), "β=240°")


def test_a_stiffness_is_given_as_it_was_typed():
    has(lines_of(example("truss-deflection"), "handout"), "EA=200 GPa⋅500 mm^2=100000 kN")
