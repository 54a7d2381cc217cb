"""The coordinate of a function along a member."""

from dataclasses import dataclass

from solgen.exact import ZERO, Exact, X, at


@dataclass(frozen=True)
class Axis:
    """The coordinate in which a segment's functions are printed."""

    origin: Exact = ZERO
    """As a distance along the member from its first node."""
    sense: int = 1
    node: str | None = None
    """The node at the origin, if there is one."""

    @property
    def distance(self) -> Exact:
        """Along the member, as a function of this coordinate."""
        return self.origin + X * self.sense

    def coordinate(self, distance: Exact) -> Exact:
        return (distance - self.origin) * self.sense

    def express(self, function: Exact) -> Exact:
        return at(function, self.distance)
