"""Where an extreme of the condition may lie, while the symbol is still open."""

from collections.abc import Iterator
from typing import NamedTuple

from solgen.exact import Exact, at
from solgen.model.quantities import Extreme, InternalForce
from solgen.study.extremes import landmarks_of
from solgen.study.study import Study
from solgen.topics.unknown.solve import Place


class Candidate(NamedTuple):
    place: Place
    value: Exact
    positive: tuple[Exact, ...] = ()
    """What must be positive for a peak to lie inside its segment."""


def candidates_for(extreme: Extreme, study: Study) -> list[Candidate]:
    """One for each different value that may have the extreme's sign."""
    sense = 1 if extreme.kind == "max" else -1
    found: dict[Exact, Candidate] = {}
    for candidate in _ordinates(extreme, study):
        if study.known.sign(candidate.value * sense) not in (0, -1):
            found.setdefault(candidate.value, candidate)
    return list(found.values())


def _ordinates(extreme: Extreme, study: Study) -> Iterator[Candidate]:
    component = extreme.component
    for segment in study.real.state:
        name, function = segment.member.name, segment.forces[component]
        for end in (
            InternalForce(name, component, segment.start),
            InternalForce(name, component, segment.end, "before"),
        ):
            yield Candidate(Place(end, is_peak=False), at(function, end.distance))
        turning = landmarks_of(study).turning(segment, component)
        for peak in (*turning.certain, turning.possible):
            if peak is not None:
                inside = () if peak in turning.certain else (peak - segment.start, segment.end - peak)
                yield Candidate(Place(InternalForce(name, component, peak), is_peak=True), at(function, peak), inside)
