"""The size of a formula in ems, estimated from the metrics of Computer Modern. It errs on the large side."""

from functools import lru_cache
from typing import NamedTuple

from solgen.maths.boxes import Box, Digits, Fence, Glyph, Grid, Letter, Line, Marked, Scripts, Space, Stack, Upright
from solgen.maths.glyphs import ITALIC_WIDTHS, SIGNS, UPRIGHT_WIDTHS

MM_PER_POINT = 25.4 / 72
SCRIPT = 0.81
"""Scripts are set at 70 %, in letters that are cut wider."""
_GAPS = {"binary": 0.445, "relation": 0.556, "punctuation": 0.167}


class Extent(NamedTuple):
    width: float
    above: float = 0.72
    below: float = 0.22


def text_width(text: str) -> float:
    return sum(UPRIGHT_WIDTHS.get(char, 0.8 if char.isupper() else 0.6 if char < "\u2e80" else 1.0) for char in text)


def spacing(line: Line, index: int) -> str:
    """The spacing class of a box. A sign at the start, or after another sign, is not a binary one."""
    box = line[index]
    kind = SIGNS[box.char].spacing if isinstance(box, Glyph) else "none"
    before = line[index - 1] if index else Glyph("(")
    if kind == "binary" and isinstance(before, Glyph) and SIGNS[before.char].spacing != "none":
        return "none"
    return kind


def advances(line: Line) -> list[float]:
    return [_box(box).width + _GAPS.get(spacing(line, index), 0.0) for index, box in enumerate(line)]


@lru_cache(maxsize=8192)
def extent(line: Line) -> Extent:
    boxes = [Extent(0.0), *map(_box, line)]
    return Extent(sum(advances(line)), max(box.above for box in boxes), max(box.below for box in boxes))


def is_tall(line: Line) -> bool:
    return extent(line).above > 1.2


def _script(line: Line) -> float:
    return sum(_box(box).width for box in line) * SCRIPT


def _box(box: Box) -> Extent:
    match box:
        case Glyph("∫" | "∑" as char):
            return Extent(SIGNS[char].width, 1.3, 0.85)
        case Glyph(char, tall):
            return Extent(0.74, 1.45, 0.95) if tall else Extent(SIGNS[char].width)
        case Letter(char):
            return Extent(ITALIC_WIDTHS[char])
        case Digits(text) | Upright(text):
            return Extent(text_width(text))
        case Space(ems):
            return Extent(ems)
        case Stack(above, below):
            top, bottom = extent(above), extent(below)
            return Extent(max(top.width, bottom.width) + 0.24, 0.5 + sum(top[1:]), sum(bottom[1:]))
        case Scripts(base, sub, sup):
            width, above_base, below_base = extent(base)
            width += max(_script(sub), _script(sup)) + 0.06
            return Extent(width, above_base + 0.17 * bool(sup), below_base + 0.1 * bool(sub))
        case Fence(inner):
            width, height, depth = extent(inner)
            return Extent(width + (1.9 if is_tall(inner) else 0.8), max(height, 0.76), max(depth, 0.26))
        case Marked(mark, inner):
            width, height, depth = extent(inner)
            more = {"root": (0.86 + 0.16 * (height > 0.8), 0.22, 0.0), "frame": (0.72, 0.35, 0.35)}
            wider, higher, deeper = more.get(mark, (0.0, 0.17, 0.0))
            return Extent(width + wider, height + higher, depth + deeper)
        case Grid(rows):
            width = sum(max(extent(cell).width for cell in column) + 1.0 for column in zip(*rows, strict=True))
            return Extent(width + 1.4, 1.4 * len(rows), 1.4 * len(rows))
