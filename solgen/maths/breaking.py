"""Long formulas broken into lines, before a sign."""

from solgen.maths.boxes import Box, Digits, Fence, Glyph, Line, Marked, Scripts, Space, Stack
from solgen.maths.metrics import advances, extent, is_tall, spacing

INDENT = Space(1.0)


def break_line(line: Line, room: float) -> list[Line]:
    """Lines of at most `room` ems. Those after the first are indented."""
    if extent(line).width <= room:
        return [line]
    opened = _opened(line, room - 3.0, 0)
    boxes, depths = tuple(box for box, _ in opened), [depth for _, depth in opened]
    widths, lines, start = advances(boxes), list[Line](), 0
    while start < len(boxes):
        end = _next_break(boxes, depths, widths, start, room - INDENT.ems * bool(lines))
        lines.append((INDENT,) * bool(lines) + boxes[start:end])
        start = end
    return lines


def _next_break(boxes: Line, depths: list[int], widths: list[float], start: int, room: float) -> int:
    used, best, least = 0.0, None, float("inf")
    for index in range(start, len(boxes)):
        if index > start and (cost := _cost(boxes, index)) is not None:
            cost += 1.5 * depths[index] + 10 * (1 - used / room) ** 2
            if cost <= least:
                best, least = index, cost
        used += widths[index]
        if used > room and index > start:
            return best or index
    return len(boxes)


def _cost(boxes: Line, index: int) -> float | None:
    box, kind = boxes[index], spacing(boxes, index)
    if kind == "relation":
        return 0.0 if len(boxes) - index > 2 else 20.0  # "= 0" makes a poor line
    if kind == "binary":
        return 3.0 if box in (Glyph("+"), Glyph("−")) else 9.0
    if isinstance(boxes[index - 1], Space) and index > 1 and boxes[index - 2] == Glyph(","):
        return -3.0
    return 12.0 if isinstance(box, Fence) or box == Glyph("(", True) else None


def _opened(line: Line, room: float, depth: int) -> list[tuple[Box, int]]:
    """The boxes with their depth in brackets, after taking apart each that could not stand on a line."""
    result: list[tuple[Box, int]] = []
    for box in line:
        width = extent((box,)).width
        if isinstance(box, Fence) and width > room * 0.7:
            left, right = (Glyph(char, is_tall(box.inner)) for char in box.pair)
            result += [(left, depth), *_opened(box.inner, room, depth + 1), (right, depth)]
        elif width > room and (parts := _in_parts(box, room)):
            result += _opened(parts, room, depth)
        else:
            result.append((box, depth))
    return result


def _in_parts(box: Box, room: float) -> Line:
    match box:
        case Stack(above, below) if extent(below).width < room - 1:
            times = (Glyph("⋅"),)
            is_sum = any(part in (Glyph("+"), Glyph("−")) for part in above)
            return (Stack((Digits("1"),), below), *((Fence(above, "[]"),) if is_sum else times + above))
        case Stack(above, below):
            return Fence(above, "[]"), Glyph("/"), Fence(below, "[]")
        case Marked("root", inner):
            return Glyph("["), *inner, Scripts((Glyph("]"),), sup=(Digits("1"), Glyph("/"), Digits("2")))
        case Scripts((Fence(inner, pair),), sub, sup):
            return Glyph(pair[0]), *inner, Scripts((Glyph(pair[1]),), sub, sup)
    return ()
