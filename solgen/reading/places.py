"""Where a load acts or a result is asked for: its points, or the stretches that it covers."""

import re
from contextlib import suppress

from solgen.errors import ProblemError, refusal
from solgen.exact import ZERO, Exact
from solgen.model import units as u
from solgen.model.loads import Place
from solgen.model.structure import Member
from solgen.reading.fields import Fields, canonical, means_all, names, needed, scalar
from solgen.reading.framework import Framework
from solgen.reading.stretches import Leg, Part, Stretch
from solgen.reading.yaml_tree import Item, Table


class Places:
    def __init__(self, framework: Framework) -> None:
        self.framework, self.scope = framework, framework.scope

    def points(self, fields: Fields) -> list[Place]:
        if "member" not in fields and not fields.misspelt("member"):
            fields.forbid(["distance"], "without member")
            if "x" in fields:
                fields.forbid(["at"], "beside x")
                return [self._at_x(fields["x"])]
            item = fields.require("at", "B")
            entries = (item,) if self._is_position(item) else names(item) or (item,)
            return [place for entry in entries for place in self._at(entry)]
        fields.forbid(["x"], "beside member")
        stretches = [self._bending(item) for item in self._member_items(fields)]
        if "at" in fields and "distance" not in fields:
            return [self._at_on(stretch, fields["at"]) for stretch in stretches]
        fields.forbid(["at"], "beside member and distance")
        item = fields.require("distance", "2")
        entries = (item,) if self._is_position(item) else names(item) or (item,)
        return [each.place(each.distance(entry, "distance"), item.where) for each in stretches for entry in entries]

    def asked(self, item: Item, member: Item | None) -> list[Place]:
        """The points of a request. Beside `member`, a length is a place on that member."""
        places: list[Place] = []
        for entry in (item,) if self._is_position(item) else names(item) or (item,):
            if member is not None and self._is_position(entry):
                places.append(self._at_on(self._bending(member), entry))
            else:
                places += self._at(entry)
        return places

    def _at(self, item: Item) -> list[Place]:
        if isinstance(item, Table):
            return self.points(Fields(item, ("x", "member", "distance"), "this point", self.scope.log))
        return [self._at_x(item)] if self._is_position(item) else list(self.framework.nodes(item))

    def _at_on(self, stretch: Stretch, item: Item) -> Place:
        """`at` beside `member`: a node of it, its middle, or a length that is both a distance and an x."""
        typed, stations = scalar(item, "at"), stretch.stations
        if node := self.framework.node_named(typed):
            if node not in stations:
                raise refusal(item.where, f"{node} is not an end of {stretch.name}", "For a point in it, use distance.")
            return stretch.place(stations[node], item.where)
        is_clear = not self.framework.is_beam or not self.framework.point(next(iter(stations))).x
        if not canonical(typed, ("start", "mid", "end")) and not is_clear:
            cause = f"at: {typed} could be a distance along {stretch.name}, or an x along the beam"
            raise refusal(item.where, cause, f"Write distance: {typed}, or leave out member.")
        return stretch.place(stretch.distance(item, "at"), item.where)

    def _is_position(self, item: Item) -> bool:
        """Whether it is a length, and not a node that may be misspelt."""
        with suppress(ProblemError):
            typed = scalar(item, "at")
            if self.framework.node_named(typed):
                return False
            if typed.isdecimal() and any(node.isdecimal() for node in self.framework.declared):
                return False
            if canonical(typed, ["mid"]):
                return True
            symbols = self.scope.peek(item, u.LENGTH).symbols
            is_name = re.fullmatch(r"[^\W\d]\w*", typed) is not None
            return not is_name or symbols <= {*self.scope.first_use, *self.scope.valued}
        return False

    def _at_x(self, item: Item) -> Place:
        beam = self._beam(item)
        return beam.place(self._x(beam, item), item.where, with_ends=True)

    def _x(self, beam: Stretch, item: Item) -> Exact:
        """An x, as the distance from the beam's left end."""
        return beam.distance(item, "x", offset=self.framework.point(next(iter(beam.stations))).x)

    def _beam(self, item: Item) -> Stretch:
        if (beam := self.framework.beam()) is None:
            cause = f"there is no node {scalar(item, 'at')}, and only on a level beam does a length name a point"
            mend = f"Name a member and a distance along it, or a node: {', '.join(self.framework.declared)}."
            raise refusal(item.where, cause, mend)
        return beam

    def runs(self, fields: Fields) -> list[list[Part]]:
        """Each stretch that a line load covers, as its members with their loaded parts."""
        if "member" not in fields and not fields.misspelt("member"):
            fields.forbid(["start", "end"], "without member: they are distances along one")
            return [self._from_to(fields)]
        fields.forbid(["from", "to"], "beside member")
        runs = []
        for stretch in self._stretches(fields, with_bars=False):
            start = stretch.distance(fields["start"], "start") if "start" in fields else ZERO
            end = stretch.distance(fields["end"], "end") if "end" in fields else stretch.length
            if not self.scope.order(end - start):
                raise refusal(fields.where, "the load does not end after it starts", "Make end greater than start.")
            runs.append(stretch.parts(start, end, fields.where))
        return runs

    def _from_to(self, fields: Fields) -> list[Part]:
        attempt = self.scope.log.attempt
        first, last = attempt(fields.require, "from", "A"), attempt(fields.require, "to", "B")
        ends = needed(first), needed(last)
        if not (position := next((end for end in ends if self._is_position(end)), None)):
            stretch = self._between(fields)
            return stretch.parts(ZERO, stretch.length, fields.where)
        beam = self._beam(position)
        start, end = (
            self._x(beam, each) if self._is_position(each) else beam.stations[self.framework.node(each)]
            for each in ends
        )
        if self.scope.order(end - start):
            return beam.parts(start, end, fields.where)
        if not self.scope.order(start - end):
            raise refusal(fields.where, "the load ends where it starts", "Make to greater than from.")
        return [part._replace(forward=not part.forward) for part in reversed(beam.parts(end, start, fields.where))]

    def _between(self, fields: Fields) -> Stretch:
        attempt = self.scope.log.attempt
        first = attempt(lambda: self.framework.node(fields.require("from", "A")))
        last = attempt(lambda: self.framework.node(fields.require("to", "B")))
        if not (legs := self.framework.run(needed(first), needed(last))):
            cause = f"no straight run of bending members leads from {first} to {last}"
            raise refusal(fields.where, cause, "Give one load for each straight part. Bars take loads at nodes only.")
        return Stretch(f"{first}{last}", tuple(legs), self.scope)

    def members(self, fields: Fields, with_bars: bool = True) -> list[Member]:
        """Those that a temperature or a misfit names."""
        if "member" not in fields and ("from" in fields or "to" in fields):
            return self._between(fields).members
        fields.forbid(["from", "to"], "beside member")
        return [member for stretch in self._stretches(fields, with_bars) for member in stretch.members]

    def _stretches(self, fields: Fields, with_bars: bool) -> list[Stretch]:
        items = self._member_items(fields)
        if not means_all(fields["member"]):
            return [self.framework.stretch(item) if with_bars else self._bending(item) for item in items]
        every = [member for member in self.framework.members.values() if with_bars or not member.is_bar]
        if not every:
            raise refusal(fields.where, "bars are loaded at their nodes only", "Load the nodes.")
        return [Stretch(member.name, (Leg(member, forward=True),), self.scope) for member in every]

    @staticmethod
    def _member_items(fields: Fields) -> tuple[Item, ...]:
        item = fields.require("member", "AB")
        if not names(item):
            raise refusal(item.where, "member names no member", "Write it like member: AB.")
        return names(item)

    def _bending(self, item: Item) -> Stretch:
        stretch = self.framework.stretch(item)
        if any(member.is_bar for member in stretch.members):
            cause = f"{stretch.name} is a bar, which is loaded at its nodes only"
            raise refusal(item.where, cause, "Load its nodes, or list it under members with release at both ends.")
        return stretch
