"""The resultants of a line load that is not a polynomial, by its integrals."""

from itertools import pairwise
from typing import NamedTuple

from solgen.exact import ONE, ZERO, Exact, X, at, integral
from solgen.mechanics.curve_roots import sign_changes


class Lobe(NamedTuple):
    """A part of a load that is not a polynomial, between two distances from its origin."""

    start: Exact
    end: Exact
    area: Exact
    first_moment: Exact
    """∫ x·w dx, about the load's origin."""

    @property
    def centroid(self) -> Exact:
        return self.first_moment / self.area


def lobes_of(intensity: Exact, length: Exact) -> list[Lobe]:
    """One for the whole, unless the load changes sign at simple places, or adds up to nothing."""
    changes = sign_changes(at(intensity, X * length)).places
    if integral(intensity, length) and any(share.rational is None for share in changes):
        changes = ()
    marks = [share * length for share in (ZERO, *changes, ONE)]
    return [lobe for start, end in pairwise(marks) for lobe in _between(intensity, start, end)]


def _between(intensity: Exact, start: Exact, end: Exact) -> list[Lobe]:
    if area := integral(intensity, end, start):
        return [Lobe(start, end, area, integral(X * intensity, end, start))]
    # A couple has no centroid, but its parts have.
    mark = (2 * start + end) / 3
    return [*_between(intensity, start, mark), *_between(intensity, mark, end)]
