"""Line loads on a free body, and their splitting into simple shapes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from solgen.exact import (
    HALF,
    ONE,
    Assumptions,
    Exact,
    Real,
    X,
    at,
    coefficients,
    integral,
    is_constant,
    is_polynomial,
    ordinates,
)
from solgen.mechanics.statics.lobes import Lobe, lobes_of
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
    function: Exact
    """The intensity, with x for the distance from the origin. An x in the length is another: the place of a cut."""
    direction: Vector
    projection: Exact
    number: int = 0
    """That of its `LineLoad`."""

    @property
    def end(self) -> Vector:
        return self.origin + self.tangent * self.length

    @cached_property
    def is_integrated(self) -> bool:
        """Whether it is not a polynomial, and so has no simple shapes."""
        return not is_polynomial(self.function)

    @cached_property
    def profile(self) -> tuple[Exact, ...]:
        """The coefficients of a polynomial."""
        return tuple(coefficients(self.function))

    @property
    def is_zero(self) -> bool:
        return not self.function

    @property
    def is_uniform(self) -> bool:
        return not self.is_integrated and len(self.profile) <= 1

    @property
    def is_curved(self) -> bool:
        """Whether it varies more than linearly."""
        return self.is_integrated or len(self.profile) > 2

    @property
    def ends_at_cut(self) -> bool:
        return not is_constant(self.length)

    def intensity(self, distance: Exact) -> Exact:
        return at(self.function, distance)

    def ordinates(self, places: Iterable[float], sample: Mapping[str, Real]) -> list[float]:
        """The intensity at distances from the origin, for drawing. `sample` has the numbers of the symbols."""
        return ordinates(self.function, places, sample)

    def backwards(self) -> "LineAction":
        return replace(self, origin=self.end, tangent=-self.tangent, function=self.intensity(self.length - X))

    def as_it_acts(self, known: Assumptions) -> "LineAction":
        """Turned round, if its intensity is known to be negative throughout."""
        if not self.is_integrated and all(known.sign(c) in (-1, 0) for c in self.profile):
            return replace(self, function=-self.function, direction=-self.direction)
        return self

    def continued_by(self, other: "LineAction") -> bool:
        return (
            not self.ends_at_cut
            and (self.is_uniform, self.number) == (other.is_uniform, other.number)
            and (self.tangent, self.direction, self.projection) == (other.tangent, other.direction, other.projection)
            and self.end == other.origin
            and self._goes_on_as(other.function)
        )

    def _goes_on_as(self, function: Exact) -> bool:
        try:
            return self.intensity(self.length + X) == function
        except ValueError:  # a root that runs out at the end
            return False

    @cached_property
    def lobes(self) -> list[Lobe]:
        return lobes_of(self.function, self.length)

    @cached_property
    def force_to_end(self) -> Exact:
        """R = ∫ w ds"""
        return integral(self.function, self.length) * self.projection

    @cached_property
    def moment_about_end(self) -> Exact:
        """∫ w·(l − s) ds, as if the load were square to its stretch."""
        return self.length * self.force_to_end - integral(X * self.function, self.length) * self.projection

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
        function=at(load.intensity, first + X * sense),
        direction=load.direction,
        projection=load.projection,
        number=load.number,
    )
