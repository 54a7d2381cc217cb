"""The user's text, with its `$...$` read into boxes. Only a small subset of LaTeX exists here, and none of it runs."""

import re
from collections import deque
from dataclasses import replace
from string import digits

from solgen.maths.boxes import THIN, Digits, Glyph, Letter, Line, Marked, Scripts, Space, Stack, Upright
from solgen.maths.glyphs import ITALIC_WIDTHS, SIGNS
from solgen.maths.tree import Node, Plain, Text

DEEPEST = 12
_FUNCTIONS = ("sin", "cos", "tan", "cot", "arctan", "ln", "log", "exp", "max", "min")
_TURNS = {r"\circlearrowleft": "↺", r"\circlearrowright": "↻"}
_SYNONYMS = _TURNS | {
    r"\leq": "≤",
    r"\geq": "≥",
    r"\neq": "≠",
    r"\to": "→",
    r"\dots": "…",
    r"\degree": "°",
    "'": "′",
    "·": "⋅",
}
_SPACES = {r"\,": 0.17, r"\:": 0.22, r"\;": 0.3, r"\ ": 0.33, "~": 0.33, r"\!": -0.17, r"\quad": 1.0, r"\qquad": 2.0}
COMMANDS: dict[str, Line] = {
    **{char: (Glyph(char),) for char in SIGNS},
    **{re.sub(r"^\{(.*)\}$", r"\1", sign.latex): (Glyph(char),) for char, sign in SIGNS.items()},
    **{name: (Glyph(char),) for name, char in _SYNONYMS.items()},
    **{name: (Space(ems),) for name, ems in _SPACES.items()},
    **{f"\\{name}": (THIN, Upright(name), THIN) for name in _FUNCTIONS},
    **{f"\\{char}": (Upright(char),) for char in "#&_$"},
    **dict.fromkeys((r"\left", r"\right", r"\big", r"\Big", r"\displaystyle"), ()),
}
_WORDS = r"\\(?:text|textrm|mathrm|operatorname)\s*\{([^{}\\]*(?:\\[ ,;%#&_][^{}\\]*)*)\}"
_TOKEN = re.compile(_WORDS + r"|\\[A-Za-z]+|\\.|\d+(?:(?:\.|\{,\})\d+)?|\S")
# $$a$$ and $a$ are formulas, and so is $ a = b $. The prices in "$5 or $6" are not.
_MATHS = re.compile(
    r"\\\$|\$\$(?P<display>[^$]+)\$\$|\$(?P<tight>[^\s$](?:[^$]*[^\s$\\])?)\$(?!\d)|\$(?P<loose> [^$]*[\\_^=][^$]* )\$"
)


class MathsError(ValueError):
    """Its text says what is wrong between the dollar signs."""


def read_text(source: str) -> Text:
    """Split text at its dollar signs. One that does not open or close a formula stays a dollar sign."""
    parts: list[str | Node] = []
    done = 0
    for found in _MATHS.finditer(source):
        formula = found["display"] or found["tight"] or found["loose"]
        parts += [source[done : found.start()], Plain((read_maths(formula),)) if formula else "$"]
        done = found.end()
    return tuple(part for part in (*parts, source[done:]) if part)


def read_maths(source: str) -> Line:
    return _Parser(source).row(0)


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens = deque(found[0] for found in _TOKEN.finditer(source))

    def row(self, depth: int) -> Line:
        """Up to the closing brace, or at depth 0 to the end."""
        line: Line = ()
        while self.tokens:
            token = self.tokens.popleft()
            if token == "}" and depth:
                return line
            if token in ("_", "^", "'"):
                script = (Glyph("′"),) if token == "'" else self.argument(depth)
                last = line[-1] if line and isinstance(line[-1], Scripts) else Scripts(line[-1:])
                last = replace(last, sub=last.sub + script) if token == "_" else replace(last, sup=last.sup + script)
                line = (*line[:-1], last)
            else:
                line += self.item(token, depth)
        if depth:
            raise MathsError("a { is never closed")
        return line

    def next_is(self, token: str) -> bool:
        return next(iter(self.tokens), None) == token

    def argument(self, depth: int) -> Line:
        if not self.tokens:
            raise MathsError("the formula ends too early")
        token = self.tokens.popleft()
        if token.isdecimal() and len(token) > 1:  # as in \frac12
            self.tokens.appendleft(token[1:])
            token = token[0]
        return self.item(token, depth + 1)

    def item(self, token: str, depth: int) -> Line:
        if depth > DEEPEST:
            raise MathsError("the formula is nested too deeply")
        if token == "{":
            return self.row(depth + 1)
        if words := re.fullmatch(_WORDS, token):
            return (Upright(re.sub(r"\\(.)", r"\1", re.sub(r"\\[,;]|~", " ", words[1]))),)
        if token in (r"\frac", r"\dfrac", r"\tfrac"):
            return (Stack(self.argument(depth), self.argument(depth)),)
        if token == r"\sqrt" and not self.next_is("["):  # \sqrt[3] is not offered
            return (Marked("root", self.argument(depth)),)
        if token in (r"\bar", r"\overline", r"\hat"):
            return (Marked("hat" if token == r"\hat" else "bar", self.argument(depth)),)
        if token == r"\mathit":
            return self.argument(depth)
        if token == r"\mathrm":
            return tuple(Upright(box.char) if isinstance(box, Letter) else box for box in self.argument(depth))
        if token == "}":
            raise MathsError("a } closes nothing")
        if token in COMMANDS:
            return COMMANDS[token]
        if token.startswith("\\"):
            raise MathsError(f"{token} is not among the commands that a formula may use")
        if token.startswith(tuple(digits)):
            return (Digits(token.replace("{,}", ",")),)
        return (Letter(token) if token in ITALIC_WIDTHS else Upright(token),)
