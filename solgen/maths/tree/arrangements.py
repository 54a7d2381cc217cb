"""Formulas set side by side, in brackets or in a grid, which work nothing out."""

from dataclasses import dataclass

from solgen.exact import Real, mp
from solgen.maths.boxes import (
    Fence,
    Glyph,
    Grid,
    Line,
    Space,
)
from solgen.maths.tree.node import Node, Reading, Style


@dataclass(frozen=True)
class Plain(Node):
    """Boxes and formulas side by side, with no value: a label, a principle, or the user's own mathematics."""

    parts: tuple[Node | Line, ...]

    def spell(self, style: Style) -> Line:
        return tuple(box for part in self.parts for box in (part.spell(style) if isinstance(part, Node) else part))


@dataclass(frozen=True)
class Bracket(Node):
    inner: Node
    pair: str = "()"

    def spell(self, style: Style) -> Line:
        return (Fence(self.inner.spell(style), self.pair),)

    def value(self, reading: Reading) -> Real:
        return self.inner.value(reading)


@dataclass(frozen=True)
class Aside(Node):
    """A value, and the same put another way: −5 kN (5 kN ←)."""

    amount: Node
    remark: Node

    def spell(self, style: Style) -> Line:
        return (*self.amount.spell(style), Space(0.8), Fence(self.remark.spell(style)))

    def value(self, reading: Reading) -> Real:
        return self.amount.value(reading)


@dataclass(frozen=True)
class Matrix(Node):
    rows: tuple[tuple[Node, ...], ...]
    pair: str = "[]"
    tall: bool = True

    def spell(self, style: Style) -> Line:
        return (Grid(tuple(tuple(cell.spell(style) for cell in row) for row in self.rows), self.pair, self.tall),)

    def value(self, reading: Reading) -> Real:
        return mp.matrix([[cell.value(reading) for cell in row] for row in self.rows])


@dataclass(frozen=True)
class Relation(Node):
    """A chain such as a = b = c, or 0 < x < l."""

    sides: tuple[Node, ...]
    sign: str = "="
    repeats: tuple[Node, ...] = ()
    """Sides that are left out, because they would print just like their neighbours."""

    def spell(self, style: Style) -> Line:
        return tuple(box for side in self.sides for box in (Glyph(self.sign), *side.spell(style)))[1:]
