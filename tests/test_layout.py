"""Where blocks stand on the page."""

from solgen.maths.compose import plain
from solgen.outputs.pdf import galley as g
from solgen.outputs.pdf.layout import PageLayout
from solgen.page import blocks as b
from solgen.page.drawing.figure import Figure
from solgen.page.measures import width_of
from solgen.reading.sheet import Settings

SENTENCE = b.Paragraph(("A sentence.",))
BESIDE_A_TALL_FIGURE = b.Beside(Figure((), (), 60.0, 50.0), (SENTENCE,))


def items_of(*blocks):
    return [item for item in PageLayout(Settings()).galley(blocks).items if not isinstance(item, g.Give)]


def numbers_at_the_margin(*blocks):
    return [item.number for item in items_of(*blocks) if isinstance(item, g.Heading)]


def test_a_section_does_not_start_beside_the_figure_of_the_one_before():
    blocks = b.Heading(("First",)), BESIDE_A_TALL_FIGURE, b.Heading(("Second",)), SENTENCE
    assert numbers_at_the_margin(*blocks) == ["1", "2"]


def test_only_a_whole_section_stands_beside_the_problem():
    assert numbers_at_the_margin(BESIDE_A_TALL_FIGURE, b.Heading(("Short",)), SENTENCE) == []
    assert numbers_at_the_margin(BESIDE_A_TALL_FIGURE, b.Heading(("Long",)), *[SENTENCE] * 20) == ["1"]


def test_results_stand_under_one_another():
    lines = (b.WorkingLine(plain(formula), (plain("c"),)) for formula in ("a", "a+b+d"))
    (equations,) = items_of(b.WorkingLines(tuple(lines)))
    first, second = (width_of(line.formula) for line in equations.lines)
    assert abs(first - second) < 0.02


def test_no_page_breaks_after_the_first_line_or_before_the_last():
    (equations,) = items_of(b.WorkingLines(tuple(b.WorkingLine(plain(letter)) for letter in "abcde")))
    assert [line.continues for line in equations.lines] == [False, True, False, False, True]
