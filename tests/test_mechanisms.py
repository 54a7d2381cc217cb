"""A mechanism is blamed on its true cause."""

from helpers import refused


def test_an_unbraced_panel_is_not_three_hinges():
    """The left panel has both diagonals and the right one none, so the count is enough. A, B and C lie in a line."""
    message = refused("""
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], F: [4, 3], G: [8, 3]}
bars: [AB, BC, DF, FG, AD, BF, CG, AF, BD]
supports: {A: pin, C: roller}
loads: [{force: 10, at: B}]
""")
    assert "three hinges" not in message
    assert "Add a diagonal to the panel that folds" in message


def test_two_bars_in_line_are_three_hinges():
    message = refused("""
nodes: {A: [0, 0], B: [4, 0], C: [8, 0]}
bars: [AB, BC]
supports: {A: pin, C: pin}
loads: [{force: 10, at: B}]
""")
    assert "three hinges (A, B and C) lie in a line" in message
