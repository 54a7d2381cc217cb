"""Line loads on a free body, and their splitting into simple shapes. Only this knows that they are polynomials."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from solgen.exact import HALF, ONE, Assumptions, Exact, Real, X, at, coefficients, is_constant, ordinates, total
from solgen.model.geometry import Vector
from solgen.model.loads import LineLoad
from solgen.model.structure import Member


class SimpleShape(NamedTuple):
    """A part of a line load, whose resultant is fullness · peak · length."""

    fullness: Exact
    peak: Exact
    centroid: Exact
    """As a share of the length."""


@dataclass(frozen=True, eq=False)
class LineAction:
    """A line load on a straight stretch."""

    origin: Vector
    tangent: Vector
    length: Exact
    profile: tuple[Exact, ...]
    """The intensity, as coefficients of the distance from the origin. The length may hold x; these do not."""
    direction: Vector
    projection: Exact

    @property
    def end(self) -> Vector:
        return self.origin + self.tangent * self.length

    @property
    def is_zero(self) -> bool:
        return not self.profile

    @property
    def is_uniform(self) -> bool:
        return len(self.profile) <= 1

    @property
    def is_curved(self) -> bool:
        """Whether it varies more than linearly."""
        return len(self.profile) > 2

    @property
    def ends_at_cut(self) -> bool:
        return not is_constant(self.length)

    def intensity(self, distance: Exact) -> Exact:
        return total(c * distance**power for power, c in enumerate(self.profile))

    def ordinates(self, places: Iterable[float], sample: Mapping[str, Real]) -> list[float]:
        """The intensity at distances from the origin, for drawing. `sample` has the numbers of the symbols."""
        return ordinates(self.intensity(X), places, sample)

    def backwards(self) -> "LineAction":
        profile = tuple(coefficients(self.intensity(self.length - X)))
        return replace(self, origin=self.end, tangent=-self.tangent, profile=profile)

    def as_it_acts(self, known: Assumptions) -> "LineAction":
        """Turned round, if its intensity is known to be negative throughout."""
        if all(known.sign(c) in (-1, 0) for c in self.profile):
            return replace(self, profile=tuple(-c for c in self.profile), direction=-self.direction)
        return self

    def continued_by(self, other: "LineAction") -> bool:
        return (
            not self.ends_at_cut
            and len(self.profile) == len(other.profile)
            and self.profile[-1] == other.profile[-1]
            and (self.tangent, self.direction, self.projection) == (other.tangent, other.direction, other.projection)
            and self.end == other.origin
            and self.intensity(self.length + X) == other.intensity(X)
        )

    def simple_shapes(self, known: Assumptions) -> list[SimpleShape]:
        """A rectangle, a triangle and higher parabolas."""
        if not self.is_uniform and not self.is_curved and not self.ends_at_cut:
            # A falling trapezoid is a rectangle as high as its low end, and a triangle that falls to zero.
            first, last = self.profile[0], self.intensity(self.length)
            if first and not last:
                return [SimpleShape(HALF, first, ONE / 3)]
            if first and known.sign(first - last) == 1 and known.sign(last) == 1:
                return [SimpleShape(ONE, last, HALF), SimpleShape(HALF, first - last, ONE / 3)]
        # c·xⁿ rises to c·Lⁿ, fills 1/(n + 1) of its rectangle, and has its centroid at (n + 1)/(n + 2) of L.
        return [
            SimpleShape(ONE / (n + 1), c * self.length**n, ONE * (n + 1) / (n + 2))
            for n, c in enumerate(self.profile)
            if c
        ]


def line_action(
    load: LineLoad, member: Member, first: Exact | None = None, last: Exact | None = None, sense: int = 1
) -> LineAction:
    """The part of a line load from `first` to `last`, which is walked along the member or (−1) against it."""
    first = load.start if first is None else first
    last = load.end if last is None else last
    return LineAction(
        origin=member.point(first),
        tangent=member.straight.tangent * sense,
        length=(last - first) * sense,
        profile=tuple(coefficients(at(load.intensity, first + X * sense))),
        direction=load.direction,
        projection=load.projection,
    )
