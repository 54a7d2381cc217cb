"""Boxes and text as LaTeX."""

import re

from solgen.maths.boxes import Box, Digits, Fence, Glyph, Grid, Letter, Line, Marked, Scripts, Space, Stack, Upright
from solgen.maths.glyphs import GREEK, SIGNS
from solgen.maths.metrics import is_tall

_MARKS = {"root": r"\sqrt", "bar": r"\bar", "hat": r"\hat", "frame": r"\boxed"}
_SPACES = {0.17: r"\,", 0.3: r"\;", 1.0: r"\quad ", 2.0: r"\qquad "}
_MATRICES = {"[]": "bmatrix", "{}": "Bmatrix", "": "matrix"}
_AS_TYPED = {
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "\u00a0": "~",
    "·": r"\ensuremath{\cdot}",
    "\u200b": r"\allowbreak{}",
    **{char: f"${sign.latex}$" for char, sign in SIGNS.items() if char in GREEK.values() or ord(char) > 0x2100},
}


def text(words: str) -> str:
    """Words that print as typed."""
    from pylatex.utils import escape_latex

    escaped = "".join(_AS_TYPED.get(char) or ("-" if char == "-" else str(escape_latex(char))) for char in words)
    return re.sub(r"([-,])(?=\1)", r"\1{}", escaped)  # TeX would join these pairs into other characters


def maths(line: Line) -> str:
    result = ""
    for box in line:
        spelt = _box(box)
        if spelt[:1].isalpha() and re.search(r"\\[A-Za-z]+$", result[-24:]):
            result += " "
        if result == _SPACES[1.0] and isinstance(box, Glyph):  # a continued line: its sign is still a binary one
            result += "{}"
        spaced = isinstance(box, Glyph) and result and SIGNS[box.char].spacing in ("binary", "relation")
        result += f" {spelt} " if spaced and not result.endswith(" ") else spelt
    return result.strip()


def _box(box: Box) -> str:
    match box:
        case Glyph(char, tall):
            return (r"\biggl" if char in "([" else r"\biggr") * tall + SIGNS[char].latex
        case Letter(char):
            return char
        case Digits(digits):
            return digits.replace(",", "{,}")
        case Upright(words):
            return rf"\text{{{text(words)}}}"
        case Space(ems):
            return _SPACES.get(ems, rf"\hspace{{{ems:g}em}}")
        case Stack(above, below):
            return rf"\frac{{{maths(above)}}}{{{maths(below)}}}"
        case Scripts(base, sub, sup):
            simple = len(base) == 1 and not isinstance(base[0], Scripts | Space) and base[0] != Glyph("°")
            scripts = (f"{mark}{{{maths(part)}}}" for mark, part in (("_", sub), ("^", sup)) if part)
            return (maths(base) if simple else f"{{{maths(base)}}}") + "".join(scripts)
        case Fence(inner, pair):
            left, right = (SIGNS[char].latex for char in pair)
            return rf"\left{left}{maths(inner)}\right{right}" if is_tall(inner) else f"{left}{maths(inner)}{right}"
        case Marked(mark, inner):
            command = r"\overline" if mark == "bar" and len(inner) > 1 else _MARKS[mark]
            return f"{command}{{{maths(inner)}}}"
        case Grid(rows, pair, tall):
            cells = (" & ".join(rf"\displaystyle {maths(cell)}" for cell in row) for row in rows)
            body = " \\\\\n    ".join(row + (r"\tallstrut" if tall else r"\lowstrut") for row in cells)
            return f"\\begin{{{_MATRICES[pair]}}}\n    {body}\n  \\end{{{_MATRICES[pair]}}}"
