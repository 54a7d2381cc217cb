"""A straight run of members, by which a load says where it acts: AB, BA, AC across B, or a whole beam."""

from dataclasses import dataclass
from typing import NamedTuple

from solgen.errors import Location, refusal
from solgen.exact import ZERO, Exact, total
from solgen.model import units as u
from solgen.model.loads import OnMember, Place
from solgen.model.structure import Member
from solgen.reading.fields import canonical, scalar
from solgen.reading.scope import Scope
from solgen.reading.spelling import file_spelling
from solgen.reading.yaml_tree import Item


class Leg(NamedTuple):
    member: Member
    forward: bool
    """Whether the run goes the same way as the member."""

    @property
    def nodes(self) -> tuple[str, str]:
        """In the order of the run."""
        start, end = self.member.nodes
        return (start, end) if self.forward else (end, start)

    def own(self, distance: Exact) -> Exact:
        """From the member's first node, where `distance` is from the node at which the run enters it."""
        return distance if self.forward else self.member.length - distance


class Part(NamedTuple):
    """Of one member, by distances from its first node."""

    member: Member
    start: Exact
    end: Exact
    forward: bool


@dataclass(frozen=True)
class Stretch:
    name: str
    legs: tuple[Leg, ...]
    scope: Scope

    @property
    def members(self) -> list[Member]:
        return [leg.member for leg in self.legs]

    @property
    def length(self) -> Exact:
        return total(member.length for member in self.members)

    @property
    def stations(self) -> dict[str, Exact]:
        """Each node's distance from the first."""
        first, _ = self.legs[0].nodes
        stations, covered = {first: ZERO}, ZERO
        for leg in self.legs:
            covered += leg.member.length
            stations[leg.nodes[1]] = covered
        return stations

    def named_distance(self, typed: str) -> Exact | None:
        """That of start, mid or end."""
        named = {"start": ZERO, "mid": self.length / 2, "end": self.length}
        word = canonical(typed, named)
        return named[word] if word else None

    def distance(self, item: Item, what: str, offset: Exact = ZERO) -> Exact:
        """A length, or start, mid or end. A length counts from a point that lies `offset` before the start."""
        if (named := self.named_distance(scalar(item, what))) is not None:
            return named
        distance, known = self.scope.quantity(item, what, u.LENGTH) - offset, self.scope.assumptions
        for gap, side in ((distance, "before the start of"), (self.length - distance, "beyond")):
            if not self.scope.order(gap) and self.scope.assumptions.sign(gap) != 0:
                length = known.given(self.length)
                shown = length if length.symbols else f"{known.number(length):g}"
                cause = f"{what} {scalar(item, what)} is {side} {self.name}, which is {shown} long"
                mend = f"Measure from {next(iter(self.stations))}, or name the member that the load is on."
                raise refusal(item.where, cause, mend)
        return distance

    def on_member(self, distance: Exact, where: Location) -> OnMember:
        """At an inner node, it is on the member after."""
        stations = self.stations
        leg = next(leg for leg in self.legs if leg is self.legs[-1] or self._side(distance, leg.nodes[1], where) < 0)
        return OnMember(leg.member.name, leg.own(distance - stations[leg.nodes[0]]))

    def place(self, distance: Exact, where: Location, with_ends: bool = False) -> Place:
        """An inner node if it falls on one, and `with_ends` also an outer one."""
        nodes = list(self.stations)
        for node in nodes if with_ends else nodes[1:-1]:
            if self.scope.assumptions.sign(distance - self.stations[node]) == 0:
                return node
        return self.on_member(distance, where)

    def parts(self, start: Exact, end: Exact, where: Location) -> list[Part]:
        """What lies between two distances."""
        stations, parts = self.stations, list[Part]()
        for leg in self.legs:
            first, last = leg.nodes
            is_first, is_last = leg is self.legs[0], leg is self.legs[-1]
            if not is_last and self._side(start, last, where) >= 0:
                continue
            if not is_first and self._side(end, first, where) <= 0:
                break
            near = start - stations[first] if not parts else ZERO
            far = end - stations[first] if is_last or self._side(end, last, where) <= 0 else leg.member.length
            low, high = (near, far) if leg.forward else (far, near)
            parts.append(Part(leg.member, leg.own(low), leg.own(high), leg.forward))
        return parts

    def _side(self, distance: Exact, node: str, where: Location) -> int:
        """−1 before the node, 0 at it and 1 beyond."""
        station = self.stations[node]
        if (sign := self.scope.assumptions.sign(distance - station)) is None:
            mend = f"Say which comes first, like assume: [{file_spelling(distance)} < {file_spelling(station)}]."
            raise refusal(where, f"it is open on which side of {node} the position {distance} lies", mend)
        return sign
