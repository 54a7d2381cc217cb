"""What a finished drawing consists of."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from solgen.maths.boxes import Line
from solgen.maths.metrics import MM_PER_POINT, extent
from solgen.maths.tree import Node

if TYPE_CHECKING:
    from solgen.page.proof.proof import Proof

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


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1


def dot(a: complex, b: complex) -> float:
    return (a * b.conjugate()).real


def cross(a: complex, b: complex) -> float:
    """Positive where `b` lies counter-clockwise of `a`."""
    return (a.conjugate() * b).imag


class Frame(NamedTuple):
    """How the structure lies in a drawing."""

    scale: float
    shift: complex

    def in_structure(self, point: complex) -> complex:
        return (point - self.shift) / self.scale


class Stroke(NamedTuple):
    points: tuple[complex, ...]
    role: Role
    width: float
    dashed: bool = False
    fill: Fill = "none"
    """Anything with a fill is closed."""
    soft: bool = False
    """Hatching and guide lines, which give way to a label."""
    on_top: bool = False
    """Of a sign in its circle, which no other stroke may run through."""


class Arrow(NamedTuple):
    """The strokes of an arrow. Its direction is read from them, as the eye does."""

    shaft: Stroke
    head: Stroke

    @property
    def tip(self) -> complex:
        return self.head.points[0]

    @property
    def direction(self) -> complex:
        tip, left, right = self.head.points
        return unit(tip - (left + right) / 2)

    @property
    def is_curved(self) -> bool:
        return len(self.shaft.points) > 2

    @property
    def sense(self) -> int:
        """Of a curved arrow: 1 for counter-clockwise, where its middle lies to the left of someone at its tip."""
        middle = self.shaft.points[len(self.shaft.points) // 2]
        return 1 if cross(self.direction, middle - self.tip) > 0 else -1


class Label(NamedTuple):
    line: Line
    centre: complex
    role: Role
    text: Node
    """The formula that `line` spells."""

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
    keeps_left: bool = False
    """It lines up with other figures of the same beam, so it is not centred."""
    checks: tuple[Callable[["Proof"], None], ...] = ()
    """Each reads some of the strokes and labels back."""
    has_siblings: bool = False
    """They stand under one another, and the working beside all of them starts at one place."""
    is_to_scale: bool = True
    """Not where small ordinates are enlarged."""


def of_one_width(figures: Sequence[Figure | None]) -> list[Figure | None]:
    """As wide as the widest, so that the working beside them lines up."""
    width = max((figure.width for figure in figures if figure), default=0.0)
    return [figure and replace(figure, width=width, has_siblings=len(figures) > 1) for figure in figures]


def levelled(figures: Sequence[Figure]) -> list[Figure]:
    """Of one height, and with the lowest ends of their members at one level, however they are then set in a row."""
    feet = [_foot(figure) for figure in figures]
    lifts = [max(feet) - foot for foot in feet]
    height = max(figure.height + lift for figure, lift in zip(figures, lifts, strict=True))
    return [replace(_lifted(figure, lift), height=height) for figure, lift in zip(figures, lifts, strict=True)]


def _foot(figure: Figure) -> float:
    strokes = [stroke for stroke in figure.strokes if stroke.role == "structure"]
    width = max((stroke.width for stroke in strokes), default=0.0)
    return min((point.imag for stroke in strokes if stroke.width == width for point in stroke.points), default=0.0)


def _lifted(figure: Figure, lift: float) -> Figure:
    strokes = tuple(stroke._replace(points=tuple(p + 1j * lift for p in stroke.points)) for stroke in figure.strokes)
    labels = tuple(label._replace(centre=label.centre + 1j * lift) for label in figure.labels)
    return replace(figure, strokes=strokes, labels=labels)
