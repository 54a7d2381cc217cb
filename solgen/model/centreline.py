"""The line that a member follows. Working asks it for a point or a tangent at a distance from the start node."""

from dataclasses import dataclass
from typing import Protocol

from solgen.exact import Exact
from solgen.model.geometry import Vector


class Centreline(Protocol):
    @property
    def origin(self) -> Vector: ...

    @property
    def length(self) -> Exact: ...

    def point(self, distance: Exact) -> Vector: ...

    def tangent_at(self, distance: Exact) -> Vector: ...


@dataclass(frozen=True)
class StraightLine:
    origin: Vector
    tangent: Vector
    """The unit vector from start to end."""
    length: Exact

    @property
    def bottom(self) -> Vector:
        """The unit vector to the right of someone walking from start to end."""
        return -self.tangent.left

    def point(self, distance: Exact) -> Vector:
        return self.origin + self.tangent * distance

    def tangent_at(self, distance: Exact) -> Vector:
        return self.tangent
