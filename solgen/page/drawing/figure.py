"""What a finished drawing consists of."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from solgen.maths.boxes import Line
from solgen.maths.metrics import MM_PER_POINT, extent
from solgen.maths.tree import Node

Role: TypeAlias = Literal["structure", "load", "reaction", "inner", "real", "virtual", "guide", "note"]
Fill: TypeAlias = Literal["none", "solid", "white", "tint"]

TEXT_WIDTH = 170.0
LABEL_EM = 9 * MM_PER_POINT
HEAVY, MEDIUM, LIGHT, HAIR = 0.75, 0.4, 0.25, 0.13

COLOURS: dict[Role, str] = {
    "structure": "000000",
    "load": "B3261E",
    "reaction": "1B6E3C",
    "inner": "1F4E8C",
    "real": "1F4E8C",
    "virtual": "8F5F00",
    "guide": "9A9A9A",
    "note": "222222",
}
GREYS: dict[Role, str] = {role: colour if role == "guide" else "000000" for role, colour in COLOURS.items()}


class Stroke(NamedTuple):
    points: tuple[complex, ...]
    role: Role
    width: float
    dashed: bool = False
    fill: Fill = "none"
    """Anything with a fill is closed."""
    soft: bool = False
    """Hatching and guide lines, which give way to a label."""


class Label(NamedTuple):
    line: Line
    centre: complex
    role: Role

    @property
    def size(self) -> complex:
        width, above, below = extent(self.line)
        return complex(width, above + below) * LABEL_EM

    @property
    def baseline(self) -> float:
        return self.centre.imag - self.size.imag / 2 + extent(self.line).below * LABEL_EM


@dataclass(frozen=True, eq=False)
class Figure:
    """Its lower left corner is the origin."""

    strokes: tuple[Stroke, ...]
    labels: tuple[Label, ...]
    width: float
    height: float
    legend: tuple[tuple[int, Node], ...] = ()
    """The values that were too long to stand in the drawing, each with the number that it has there."""
