"""What the figures of a frame say about themselves."""

from helpers import blocks_of, labels_of, lines_of

from solgen.maths import plain_text
from solgen.page.blocks import Figures

GABLE = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 5], C: [6, 7.5], D: [12, 5], E: [12, 0]}
members: [AB, BC, CD, DE]
hinges: [C]
supports: {A: pin, E: pin}
loads: [{distributed: 10, member: [BC, CD], per: projection}, {force: 24, at: B, direction: right}]
find: [diagrams]
"""
BRACKET = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [3, 4]}
members: [AB, BC]
supports: {A: fixed}
loads: [{force: 100, at: C, direction: down}, {force: PULL, at: C, direction: right}]
find: [diagrams]
"""


def test_each_triangle_names_its_force():
    (labels,) = (labels for labels in labels_of(GABLE) if "line load" in labels)
    assert {"force at C", "32"} <= set(labels)


def test_enlarged_ordinates_are_mentioned_once():
    """N is −100 in the column, and the pull in the arm."""
    remark = "Small values are not drawn to scale."
    assert "\n".join(lines_of(BRACKET.replace("PULL", "1"))).count(remark) == 1
    assert remark not in "\n".join(lines_of(BRACKET.replace("PULL", "50")))


def test_the_line_of_x_is_clear_of_a_reaction_beside_the_member():
    """B_x is drawn under the girder, since that goes on to both sides of B. The line of x lies under its name."""
    frame = """
    nodes: {A: [0, 0], C: [0, 4], B: [6, 4], D: [7.5, 4]}
    members: [AC, CB, BD]
    supports: {A: pin, B: pin}
    loads: [{distributed: 12, from: C, to: D}, {force: 16, member: AC, distance: 2, direction: right}]
    method: force
    find: [diagrams]
    """
    figures = [figure for block in blocks_of(frame) if isinstance(block, Figures) for figure in block.figures]
    heights = [{plain_text.maths(label.line): label.centre.imag for label in figure.labels} for figure in figures]
    (piece,) = (each for each in heights if {"B_x", "x_3"} <= each.keys())
    assert piece["x_3"] < piece["B_x"] - 3
