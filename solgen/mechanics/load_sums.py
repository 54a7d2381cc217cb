"""Loads added up: place by place, and in the horizontal."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from solgen.exact import Exact, integral, total
from solgen.model.geometry import ORIGIN, RIGHT, Vector
from solgen.model.loads import Couple, Force, LineLoad, Load, OnMember, Place


class _Entry(NamedTuple):
    kind: Literal["force", "couple", "line load"]
    place: Place


def tally(loads: Iterable[Load]) -> dict[_Entry, Vector]:
    """The loads in a form that does not depend on how the file divides them up."""
    sums: dict[_Entry, Vector] = defaultdict(lambda: ORIGIN)
    for load in loads:
        for entry, size in _entries(load):
            sums[entry] += size
    return {entry: size for entry, size in sums.items() if size}


def _entries(load: Load) -> Iterator[tuple[_Entry, Vector]]:
    if isinstance(load, Force):
        yield _Entry("force", load.place), load.direction * load.size
    elif isinstance(load, Couple):
        yield _Entry("couple", load.place), RIGHT * (load.size * load.sense)
    elif isinstance(load, LineLoad):
        # A line load sets in at its start, and its opposite at its end.
        intensity = load.direction * (load.intensity * load.projection)
        yield _Entry("line load", OnMember(load.member, load.start)), intensity
        yield _Entry("line load", OnMember(load.member, load.end)), -intensity


def horizontal_load(loads: Iterable[Load]) -> Exact:
    resultants = []
    for load in loads:
        if isinstance(load, Force):
            resultants.append(load.size * load.direction.x)
        elif isinstance(load, LineLoad):
            resultants.append(integral(load.intensity, load.end, load.start) * load.projection * load.direction.x)
    return total(resultants)
