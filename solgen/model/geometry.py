"""Points and directions: x to the right, y up."""

from dataclasses import dataclass

from solgen.exact import ONE, ZERO, Exact
from solgen.exact.number import Operand


@dataclass(frozen=True)
class Vector:
    x: Exact
    y: Exact

    def __add__(self, other: "Vector") -> "Vector":
        return Vector(self.x + other.x, self.y + other.y)

    def __sub__(self, other: "Vector") -> "Vector":
        return Vector(self.x - other.x, self.y - other.y)

    def __neg__(self) -> "Vector":
        return Vector(-self.x, -self.y)

    def __mul__(self, factor: Operand) -> "Vector":
        return Vector(self.x * factor, self.y * factor)

    def __bool__(self) -> bool:
        return bool(self.x or self.y)

    def dot(self, other: "Vector") -> Exact:
        return self.x * other.x + self.y * other.y

    def cross(self, other: "Vector") -> Exact:
        """Positive where `other` lies counter-clockwise of this."""
        return self.x * other.y - self.y * other.x

    @property
    def left(self) -> "Vector":
        """Turned a quarter counter-clockwise."""
        return Vector(-self.y, self.x)


ORIGIN = Vector(ZERO, ZERO)
RIGHT, UP, LEFT, DOWN = Vector(ONE, ZERO), Vector(ZERO, ONE), Vector(-ONE, ZERO), Vector(ZERO, -ONE)
