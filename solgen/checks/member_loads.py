"""One member's loads as numbers in its own axes: along it, across it (to the left), and counter-clockwise."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from solgen.exact import Assumptions, Exact, Real, mp
from solgen.model.loads import Couple, Force, LineLoad, Load, Misfit, OnMember, Temperature
from solgen.model.structure import Member

_GAUSS = list(zip(*mp.gauss_quadrature(7, "legendre"), strict=True))
_NODES = chebyshev.chebpts1(12)
_FIT = np.linalg.inv(chebyshev.chebvander(_NODES, len(_NODES) - 1))
"""From a function's values at the nodes to its Chebyshev series."""
LEFT_OUT = 1e-13
"""What a piece's series may miss of the whole load."""


class PointLoad(NamedTuple):
    place: Real
    along: Real = 0
    across: Real = 0
    couple: Real = 0


class Distributed(NamedTuple):
    start: Real
    end: Real
    intensity: Exact
    along: Real
    across: Real
    """Like `along`, for an intensity of 1."""


class MemberLoads:
    def __init__(self, member: Member, loads: Iterable[Load], known: Assumptions) -> None:
        self.sample, self.length = known.sample, member.length.evaluate(known.sample)
        self.points: list[PointLoad] = []
        self.distributed: list[Distributed] = []
        self.strain = self.curvature = mp.zero
        for load in loads:
            if isinstance(load, Force | Couple):
                if isinstance(load.place, OnMember) and load.place.member == member.name:
                    self.points.append(self._point_load(load, load.place.distance, member))
            elif isinstance(load, LineLoad | Temperature | Misfit) and load.member == member.name:
                self._add(load, member)

    def _real(self, value: Exact) -> Real:
        return value.evaluate(self.sample)

    def _components(self, load: Force | LineLoad, size: Exact, member: Member) -> list[Real]:
        tangent = member.straight.tangent
        return [self._real(size * load.direction.dot(axis)) for axis in (tangent, tangent.left)]

    def _point_load(self, load: Force | Couple, distance: Exact, member: Member) -> PointLoad:
        if isinstance(load, Couple):
            return PointLoad(self._real(distance), couple=self._real(load.size) * load.sense)
        return PointLoad(self._real(distance), *self._components(load, load.size, member))

    def _add(self, load: LineLoad | Temperature | Misfit, member: Member) -> None:
        if isinstance(load, LineLoad):
            along, across = self._components(load, load.projection, member)
            whole = Distributed(self._real(load.start), self._real(load.end), load.intensity, along, across)
            self.distributed += self._in_smooth_pieces(whole)
        elif isinstance(load, Misfit):
            self.strain += self._real(load.excess) / self.length
        else:
            # ε = α·(T_top + T_bottom)/2 and κ = α·(T_bottom − T_top)/h
            alpha, top, bottom = map(self._real, (load.alpha, load.top, load.bottom))
            self.strain += alpha * (top + bottom) / 2
            if load.depth is not None:
                self.curvature += alpha * (bottom - top) / self._real(load.depth)

    def _in_smooth_pieces(self, load: Distributed) -> list[Distributed]:
        """Halved until a short series fits each piece. They get very short where a root has an infinite slope."""
        if not any(atom.is_function_of_position for atom in load.intensity.atoms):
            return [load]
        allowed = LEFT_OUT * abs(self.series(load, load.start, load.end)).max() * (load.end - load.start)

        def marks_after(start: Real, end: Real) -> list[Real]:
            if abs(self.series(load, start, end)[-2:]).max() * (end - start) <= allowed:
                return [end]
            return [*marks_after(start, (start + end) / 2), *marks_after((start + end) / 2, end)]

        marks = [load.start, *marks_after(load.start, load.end)]
        return [load._replace(start=start, end=end) for start, end in pairwise(marks)]

    def series(self, load: Distributed, start: Real, end: Real) -> np.ndarray:
        """Of the intensity between two places."""
        middle, half = (start + end) / 2, (end - start) / 2
        return np.asarray(_FIT @ [float(self.intensity(load, middle + half * float(node))) for node in _NODES])

    def intensity(self, load: Distributed, place: Real) -> Real:
        return load.intensity.evaluate({**self.sample, "x": mp.mpf(place)})

    def as_point_loads(self) -> list[PointLoad]:
        """A line load becomes forces at Gauss points."""
        found = list(self.points)
        for load in self.distributed:
            middle, half = (load.start + load.end) / 2, (load.end - load.start) / 2
            for share, weight in _GAUSS:
                place = middle + half * share
                size = self.intensity(load, place) * weight * half
                found.append(PointLoad(place, size * load.along, size * load.across))
        return found

    def on_the_ends(self, ea: Real, ei: Real, phi: Real) -> list[Real]:
        """The equivalent loads on the element's six freedoms: each load times the cubic shape functions.

        With shear strain they hold Φ = 12EI/(GA·L²), and a couple works through the rotation of the section.
        """
        length = self.length
        found = [-ea * self.strain, 0, -ei * self.curvature, ea * self.strain, 0, ei * self.curvature]
        for place, along, across, couple in self.as_point_loads():
            s = place / length
            across, couple = across / (1 + phi), couple / (1 + phi)
            shares = [
                along * (1 - s),
                across * (1 - 3 * s**2 + 2 * s**3 + phi * (1 - s)) + couple * 6 * (s**2 - s) / length,
                across * length * s * (1 - s) * (1 - s + phi / 2) + couple * (1 - 4 * s + 3 * s**2 + phi * (1 - s)),
                along * s,
                across * (3 * s**2 - 2 * s**3 + phi * s) + couple * 6 * (s - s**2) / length,
                across * length * s * (s - 1) * (s + phi / 2) + couple * (3 * s**2 - 2 * s + phi * s),
            ]
            found = [old + share for old, share in zip(found, shares, strict=True)]
        return found
