"""How tall the items of a galley are, in mm. The estimates only decide what stands beside what."""

import math
from collections.abc import Iterable

from solgen.maths.boxes import Line
from solgen.maths.metrics import extent, text_width
from solgen.outputs.pdf import galley as g
from solgen.page.measures import EM, width_of

TEXT_LINE, BETWEEN_LINES, HEADING, RULES = 4.25, 1.4, 7.5, 4.0


def height_of_line(line: Line) -> float:
    size = extent(line)
    return (size.above + size.below) * EM


def height_of(items: Iterable[g.Item], room: float) -> float:
    """`room` is the width in ems."""
    return sum(_height(item, room) for item in items)


def _height(item: g.Item, room: float) -> float:
    match item:
        case g.Heading():
            return HEADING
        case g.Paragraph():
            width = sum(text_width(part) if isinstance(part, str) else width_of(part) for part in item.words)
            return math.ceil(width / (room - 1.5)) * TEXT_LINE + BETWEEN_LINES
        case g.Equations():
            return sum(max(height_of_line(line.formula), 3.8) + BETWEEN_LINES for line in item.lines)
        case g.Pictures():
            return max(picture.height for picture in item.row) + BETWEEN_LINES
        case g.Table():
            return RULES + sum(
                max(map(_cell_height, row), default=0.0) + BETWEEN_LINES for row in (item.header, *item.rows)
            )
        case g.Beside():
            return max(item.picture.height, height_of(item.items, item.width / EM)) + BETWEEN_LINES
        case g.Columns():
            return max(height_of(column.items, column.width / EM) for column in item.columns) + BETWEEN_LINES
        case g.Blank():
            return item.height
    return 0.0


def _cell_height(cell: g.Cell) -> float:
    return cell.picture.height if cell.picture else max(sum(map(height_of_line, cell.lines)), EM)
