"""What acts on a structure. Sizes are kept as the file gave them, so a negative one reverses its load."""

from dataclasses import dataclass
from typing import TypeAlias

from solgen.errors import NOWHERE, Location
from solgen.exact import ONE, ZERO, Exact
from solgen.model.geometry import Vector


@dataclass(frozen=True)
class OnMember:
    """A point of a member. At distance 0 or the full length it is on the member's side of the joint."""

    member: str
    distance: Exact


Place: TypeAlias = str | OnMember
"""A node's name, or a point of a member."""


@dataclass(frozen=True, eq=False)
class Force:
    place: Place
    size: Exact
    direction: Vector
    """A unit vector."""


@dataclass(frozen=True, eq=False)
class Couple:
    place: Place
    size: Exact
    sense: int
    """1 for counter-clockwise, −1 for clockwise."""


@dataclass(frozen=True, eq=False)
class LineLoad:
    """A distributed load on one member. A load along a run of members is one of these for each."""

    member: str
    start: Exact
    end: Exact
    """Distances from the member's first node, with start < end."""
    intensity: Exact
    """A function of x, measured from the member's first node."""
    direction: Vector
    """A unit vector."""
    projection: Exact = ONE
    """The loaded length for each unit of the member's length: less than one for a load per projection."""
    number: int = 0
    """Those that are no polynomials are counted from 1. The parts of one load along a run share their number."""


@dataclass(frozen=True, eq=False)
class Temperature:
    member: str
    top: Exact
    bottom: Exact
    alpha: Exact
    depth: Exact | None = None
    """None for a uniform change, in which top and bottom are equal."""
    where: Location = NOWHERE

    @property
    def mean(self) -> Exact:
        return (self.top + self.bottom) / 2

    @property
    def curvature(self) -> Exact:
        """Positive in the sense of a positive moment."""
        return ZERO if self.depth is None else self.alpha * (self.bottom - self.top) / self.depth


@dataclass(frozen=True, eq=False)
class Misfit:
    member: str
    excess: Exact
    where: Location = NOWHERE


@dataclass(frozen=True, eq=False)
class Settlement:
    node: str
    size: Exact
    direction: Vector | None
    """A unit vector, or None for a rotation."""
    sense: int = 1
    """For a rotation: 1 for counter-clockwise, −1 for clockwise."""
    where: Location = NOWHERE

    def share(self, direction: Vector | None) -> Exact:
        """How much of it lies along a restraint's direction."""
        if direction is None or self.direction is None:
            return Exact.of(self.sense if direction is self.direction else 0)
        return self.direction.dot(direction)


Load: TypeAlias = Force | Couple | LineLoad | Temperature | Misfit | Settlement
