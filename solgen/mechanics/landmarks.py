"""The governing points of the diagrams: peaks, zeros of the moment, and the largest values."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from solgen.exact import Assumptions, Exact, X, at, coefficients, derivative
from solgen.mechanics.roots import Crossings, crossings
from solgen.mechanics.state import Segment, State
from solgen.model.structure import Component, Structure


@dataclass(frozen=True, eq=False)
class Ordinate:
    segment: Segment
    distance: Exact
    value: Exact


@dataclass(frozen=True, eq=False)
class Largest:
    """The ordinate that is largest, or those among which it lies, where that depends on the symbols."""

    candidates: tuple[Ordinate, ...]
    depends_on: frozenset[str] = frozenset()


class Landmarks:
    """Positions and values have the problem's values put in."""

    def __init__(self, state: State, known: Assumptions) -> None:
        self.state, self.known = state, known
        self._found: dict[tuple[Segment, Component, bool], Crossings] = {}

    def _crossings(self, segment: Segment, component: Component, of_slope: bool) -> Crossings:
        if (key := (segment, component, of_slope)) not in self._found:
            function = derivative(segment.forces[component]) if of_slope else segment.forces[component]
            self._found[key] = crossings(function, segment.start, segment.end, self.known)
        return self._found[key]

    def turning(self, segment: Segment, component: Component) -> Crossings:
        return self._crossings(segment, component, of_slope=True)

    def zeros(self, segment: Segment) -> Crossings:
        return self._crossings(segment, "M", of_slope=False)

    def ordinate(self, segment: Segment, component: Component, distance: Exact) -> Ordinate:
        distance = self.known.given(distance)
        return Ordinate(segment, distance, at(self.known.given(segment.forces[component]), distance))

    def ordinates(self, segment: Segment, component: Component) -> list[Ordinate]:
        """At the start, at each peak and at the end."""
        places = (segment.start, *self.turning(segment, component).certain, segment.end)
        return [self.ordinate(segment, component, place) for place in places]

    def zeros_between_segments(self, structure: Structure) -> list[Ordinate]:
        """Changes of sign that fall just where two segments meet, hinges apart."""
        runs = [list(self.state)] if structure.beam_line else list(map(list, self.state.members.values()))
        found = []
        for before, after in (pair for run in runs for pair in pairwise(run)):
            node = before.member.end
            hinged = before.member is not after.member and len(structure.joined_at(node)) < 2
            sides = self._side_of_zero(before, before.end, -1), self._side_of_zero(after, after.start, 1)
            if not hinged and set(sides) == {1, -1}:
                found.append(self.ordinate(before, "M", before.end))
        return found

    def _side_of_zero(self, segment: Segment, place: Exact, way: int) -> int | None:
        """The sign of M next to a place where it is zero."""
        c = coefficients(self.known.given(at(segment.forces["M"], place + X * way)))
        return self.known.sign(next(k for k in c if k)) if c and not c[0] else None

    def _candidates(self, component: Component) -> tuple[list[Ordinate], frozenset[str]]:
        """All ordinates, and the symbols that decide whether there are more peaks."""
        ordinates = [ordinate for segment in self.state for ordinate in self.ordinates(segment, component)]
        open_peaks = frozenset(name for segment in self.state for name in self.turning(segment, component).depends_on)
        return ordinates, open_peaks

    def extreme(self, component: Component, sense: int) -> Largest:
        """The largest positive (1) or negative (−1) value. There is no candidate if the diagram never has that sign."""
        ordinates, open_peaks = self._candidates(component)
        return _largest(ordinates, [sense * ordinate.value for ordinate in ordinates], open_peaks, self.known)

    def extreme_size(self, component: Component) -> Largest:
        return largest_size(*self._candidates(component), self.known)


def largest_size(candidates: Sequence[Ordinate], open_peaks: frozenset[str], known: Assumptions) -> Largest:
    sizes = [sense * candidate.value for sense in (1, -1) for candidate in candidates]
    found = _largest([*candidates, *candidates], sizes, open_peaks, known)
    return replace(found, candidates=tuple(dict.fromkeys(found.candidates)))


def _largest(
    ordinates: Sequence[Ordinate], sizes: Sequence[Exact], open_peaks: frozenset[str], known: Assumptions
) -> Largest:
    ranked = sorted(zip(ordinates, sizes, strict=True), key=lambda pair: -float(f"{known.number(pair[1]):.11e}"))
    kept: list[tuple[Ordinate, Exact]] = []
    for ordinate, size in ranked:
        if known.sign(size) not in (0, -1) and not any(known.sign(top - size) in (0, 1) for _, top in kept[:3]):
            kept.append((ordinate, size))
    unsure = len(kept) > 1 or any(known.sign(size) is None for _, size in kept)
    symbols = _deciding([size for _, size in kept]) if unsure else frozenset()
    return Largest(tuple(ordinate for ordinate, _ in kept), symbols | open_peaks)


def _deciding(sizes: Sequence[Exact]) -> frozenset[str]:
    """The symbols, but for those that are a factor common to all the sizes."""
    symbols = frozenset(name for size in sizes for name in size.symbols)
    terms = [dict[str, int](monomial) for size in sizes for monomial in size.numerator]
    below = {name for size in sizes for factor in size.denominator for name in Exact(dict(factor)).symbols}
    common = {
        name for name in symbols - below if len({term.get(name) for term in terms} | {terms[0].get(name, 0)}) == 1
    }
    return symbols - common or symbols
