"""Letters for the points inside a member at which a load stands, begins or ends."""

from collections.abc import Collection, Iterable, Iterator
from itertools import count
from string import ascii_uppercase
from typing import NamedTuple

from solgen.exact import Exact
from solgen.mechanics.state import Segment, State
from solgen.model.geometry import Vector
from solgen.model.structure import Member

_CAPITALS = [letter for letter in ascii_uppercase if letter not in "IJMNOQRVXYZ"]
"""Without those that stand for forces, or look like digits."""
_SMALL_LETTERS = "abcdefghk"


class LoadPoint(NamedTuple):
    member: Member
    distance: Exact

    @property
    def place(self) -> Vector:
        return self.member.point(self.distance)


def load_points_of(state: State) -> list[LoadPoint]:
    return [LoadPoint(segment.member, segment.start) for segment in state if segment.start]


def _free_names(nodes: Collection[str], symbols: Collection[str]) -> Iterator[str]:
    """In the manner of the nodes: capitals, small letters or numbers. E may stand beside the E of EI, as in books."""
    taken = {*nodes, *(symbol for symbol in symbols if symbol != "E")}
    if all(node.isdigit() for node in nodes):
        yield from (name for name in map(str, count(1)) if name not in taken)
    letters = _SMALL_LETTERS if all(node.islower() for node in nodes) else _CAPITALS
    yield from (letter for letter in letters if letter not in taken)
    yield from (name for number in count(1) if (name := f"K{number}") not in taken)


class PointNames:
    """The figures show all that have a letter. It also notes which of them the working has called by name."""

    def __init__(self, points: Iterable[LoadPoint], nodes: Collection[str], symbols: Collection[str]) -> None:
        self._free = _free_names(nodes, symbols)
        self.letters = {point: next(self._free) for point in points}
        self.called: set[LoadPoint] = set()

    def at(self, member: Member, distance: Exact) -> str:
        """The name of a member's node, or of one of its load points."""
        for node in member.nodes:
            if member.distance_of(node) == distance:
                return node
        point = LoadPoint(member, distance)
        if point not in self.letters:
            self.letters[point] = next(self._free)
        self.called.add(point)
        return self.letters[point]

    def start_of(self, segment: Segment) -> str:
        return self.at(segment.member, segment.start)

    def end_of(self, segment: Segment) -> str:
        return self.at(segment.member, segment.end)
