"""Integrals, and primitives between their limits."""

from dataclasses import dataclass, replace

from solgen.exact import Real
from solgen.maths.boxes import (
    THIN,
    Fence,
    Glyph,
    Line,
    Scripts,
    Upright,
)
from solgen.maths.quadrature import by_halving, gauss
from solgen.maths.tree.leaves import Valued
from solgen.maths.tree.node import Node, Reading, Style, guarded, walk
from solgen.maths.tree.operations import Exponential, Function, RootOfPosition, Sum


@dataclass(frozen=True)
class Integral(Node):
    lower: Node
    upper: Node
    integrand: Node
    variable: Node

    def spell(self, style: Style) -> Line:
        flat = replace(style, flat=True)
        sign = Scripts((Glyph("∫"),), self.lower.spell(flat), self.upper.spell(flat))
        body = guarded(self.integrand, style, isinstance(self.integrand, Sum))
        return (sign, *body, THIN, Upright("d"), *self.variable.spell(style))

    def value(self, reading: Reading) -> Real:
        low, high = (limit.value(replace(reading, absolute=False)) for limit in (self.lower, self.upper))
        rule = by_halving if is_curve(self.integrand) and not reading.absolute else gauss
        return rule(lambda position: self.integrand.value(replace(reading, position=position)), low, high)


@dataclass(frozen=True)
class BetweenLimits(Node):
    """A primitive in square brackets, with its limits."""

    lower: Node
    upper: Node
    primitive: Node

    def spell(self, style: Style) -> Line:
        flat = replace(style, flat=True)
        return (Scripts((Fence(self.primitive.spell(style), "[]"),), self.lower.spell(flat), self.upper.spell(flat)),)

    def value(self, reading: Reading) -> Real:
        limits = (limit.value(replace(reading, absolute=False)) for limit in (self.lower, self.upper))
        low, high = (self.primitive.value(replace(reading, position=limit)) for limit in limits)
        return high + low if reading.absolute else high - low


def is_curve(formula: Node) -> bool:
    """Whether it has a function that no polynomial has."""
    return any(
        isinstance(node, RootOfPosition | Exponential)
        or (isinstance(node, Function) and node.in_radians)
        or (isinstance(node, Valued) and node.is_curve)
        for node in walk(formula)
    )
