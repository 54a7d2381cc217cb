"""The width of the text, by which sections choose between a wide and a narrow way to write something."""

from solgen.maths.boxes import Line
from solgen.maths.metrics import MM_PER_POINT, extent
from solgen.page.drawing.figure import TEXT_WIDTH

EM = 10 * MM_PER_POINT
FULL = TEXT_WIDTH / EM - 0.3
"""In ems."""


def width_of(line: Line) -> float:
    return extent(line).width
