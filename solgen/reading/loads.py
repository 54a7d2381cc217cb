"""`loads`."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from solgen.errors import refusal
from solgen.exact import ONE, ZERO, Exact, X, at, cos, is_polynomial, sin, sqrt, total
from solgen.model import units as u
from solgen.model.geometry import DOWN, LEFT, RIGHT, UP, Vector
from solgen.model.loads import Couple, Force, LineLoad, Load, Misfit, OnMember, Place, Settlement, Temperature
from solgen.model.structure import Member, Restraint
from solgen.reading import limits, vocabulary
from solgen.reading.fields import (
    Fields,
    already_reported,
    as_list,
    canonical,
    keyword,
    names,
    needed,
    scalar,
    suggestion,
)
from solgen.reading.framework import Framework
from solgen.reading.scope import Scope
from solgen.reading.yaml_tree import Item, Items, Table

DIRECTIONS = dict(zip(vocabulary.DIRECTIONS, (DOWN, UP, LEFT, RIGHT), strict=True))
_SENSES = {"cw": -1, "ccw": 1}
"""A couple or a rotation is positive counterclockwise."""


class _LoadedPart(NamedTuple):
    member: Member
    start: Exact
    end: Exact
    forward: bool
    """Whether the load runs the same way as the member."""


class LoadReader:
    def __init__(self, framework: Framework, supports: Mapping[str, list[Restraint] | None], scope: Scope) -> None:
        self.framework, self.supports, self.scope, self.attempt = framework, supports, scope, scope.log.attempt

    def read(self, item: Item) -> list[Load]:
        entries = as_list(item)
        if not entries:
            raise refusal(item.where, "there are no loads", "Add one, like - {force: 10, at: B}.")
        if len(entries) > limits.LOADS:
            raise refusal(item.where, f"there are more loads than the limit of {limits.LOADS}", "Use fewer.")
        readers = {
            "force": self._force,
            "moment": self._moment,
            "distributed": self._distributed,
            "temperature": self._temperature,
            "misfit": self._misfit,
            "settlement": self._settlement,
        }
        loads: list[Load] = []
        for entry in entries:
            with self.scope.log.catching():
                kind = _kind(entry)
                fields = Fields(entry, (kind, *vocabulary.LOAD_KEYS[kind]), f"this {kind} load", self.scope.log)
                loads += readers[kind](fields)
        return loads

    def _force(self, fields: Fields) -> list[Load]:
        size = self.attempt(lambda: self.scope.quantity(fields["force"], "force", u.FORCE))
        direction = self.attempt(lambda: self._direction(fields))
        place = self._place(fields)
        if isinstance(direction, str):  # normal
            if not isinstance(place, OnMember):
                raise refusal(
                    fields.where, "at a node, normal has no meaning", "Give member and distance, or an angle."
                )
            direction = self.framework.members[place.member].straight.bottom
        return [Force(place, needed(size), needed(direction))]

    def _moment(self, fields: Fields) -> list[Load]:
        size = self.attempt(lambda: self.scope.quantity(fields["moment"], "moment", u.MOMENT))
        sense = self.attempt(
            lambda: keyword(fields.require("direction", "cw or ccw"), _SENSES, "direction of a couple")
        )
        place = self._place(fields)
        if isinstance(place, str):
            meeting = [member for member in self.framework.members.values() if place in member.nodes]
            if meeting and all(member.hinged_at(place) for member in meeting):
                place = self._side_of_hinge(place, [member for member in meeting if not member.is_bar], fields)
        return [Couple(place, needed(size), _SENSES[needed(sense)])]

    @staticmethod
    def _side_of_hinge(node: str, sides: list[Member], fields: Fields) -> OnMember:
        if len(sides) == 1:
            return OnMember(sides[0].name, sides[0].distance_of(node))
        if not sides:
            raise refusal(fields.where, f"only bars meet at {node}, and they take no couple", "Use a pair of forces.")
        options = ", or ".join(f"member: {side.name}, distance: {side.distance_of(node)}" for side in sides)
        cause = f"{node} is a hinge, so it is open which member takes the couple"
        raise refusal(fields.where, cause, f"In place of at, write {options}.")

    def _distributed(self, fields: Fields) -> list[Load]:
        sizes = self.attempt(lambda: self._intensities(fields["distributed"]))
        direction = self.attempt(lambda: self._direction(fields))
        per = keyword(fields["per"], ("length", "projection"), "per") if "per" in fields else "length"
        loads: list[Load] = []
        for run in self._runs(fields):
            along_run = _along(needed(sizes), total(part.end - part.start for part in run))
            covered = ZERO
            for member, start, end, forward in run:
                # The member's x lies this far into the loaded part, as the load runs.
                into_part = X - start if forward else end - X
                intensity = at(along_run, covered + into_part)
                toward = member.straight.bottom if isinstance(direction, str) else needed(direction)
                share = self._projection(member, toward, fields) if per == "projection" else ONE
                loads.append(LineLoad(member.name, start, end, intensity, toward, share))
                covered += end - start
        return loads

    def _intensities(self, item: Item) -> list[Exact]:
        parts = as_list(item) or (item,)
        if len(parts) > 2:
            raise refusal(
                item.where, "a line load takes one value, or two for its ends", "Inside brackets, write 2.5 for 2,5."
            )
        sizes = [self.scope.quantity(part, "a line load", u.LINE_LOAD, with_x=len(parts) == 1) for part in parts]
        if not is_polynomial(sizes[0], limits.LOAD_DEGREE):
            cause = f"{scalar(parts[0], 'a line load')} is not a polynomial in x of degree {limits.LOAD_DEGREE} or less"
            raise refusal(item.where, cause, "Write the load as such a polynomial, like 5 - 2x^2.")
        return sizes

    def _runs(self, fields: Fields) -> list[list[_LoadedPart]]:
        """Each stretch that the load covers, as its members with their loaded parts."""
        if "member" not in fields and not fields.misspelt("member"):
            fields.forbid(["start", "end"], "without member: they are distances along one")
            first = self.attempt(lambda: self.framework.node(fields.require("from", "A")))
            last = self.attempt(lambda: self.framework.node(fields.require("to", "A")))
            if not (run := self.framework.run(needed(first), needed(last))):
                cause = f"no straight run of bending members leads from {first} to {last}"
                mend = "Give one load for each straight part. Bars take loads at nodes only."
                raise refusal(fields.where, cause, mend)
            return [[_LoadedPart(member, ZERO, member.length, forward) for member, forward in run]]
        fields.forbid(["from", "to"], "beside member")
        runs = []
        for member in map(self._bending, self._member_items(fields)):
            start = self._distance(fields["start"], member, "start") if "start" in fields else ZERO
            end = self._distance(fields["end"], member, "end") if "end" in fields else member.length
            if not self.scope.order(end - start):
                raise refusal(fields.where, "the load does not end after it starts", "Make end greater than start.")
            runs.append([_LoadedPart(member, start, end, forward=True)])
        return runs

    def _projection(self, member: Member, direction: Vector, fields: Fields) -> Exact:
        # A unit length of the member, seen along the load, is |tangent × direction| long.
        share = member.straight.tangent.cross(direction)
        if not (sign := self.scope.assumptions.sign(share)):
            cause = f"the projection of {member.name} square to the load is zero, or its sign is open"
            raise refusal(fields.where, cause, "Check the direction, use per: length, or settle the sign under assume.")
        return share * sign

    def _temperature(self, fields: Fields) -> list[Load]:
        alpha = self.attempt(lambda: self.scope.quantity(fields.require("alpha", "1.2e-5"), "alpha", u.EXPANSION))
        change = fields["temperature"]
        depth = None
        if isinstance(change, Table):
            sides = Fields(change, ("top", "bottom"), "temperature", self.scope.log)
            top, bottom = (self.scope.quantity(sides.require(k, "20"), k, u.TEMPERATURE) for k in ("top", "bottom"))
            depth = self.scope.positive(fields.require("depth", "0.4"), "depth", u.LENGTH)
            members = [self._bending(item) for item in self._member_items(fields)]
        else:
            fields.forbid(["depth"], "for a uniform change of temperature")
            top = bottom = self.scope.quantity(change, "temperature", u.TEMPERATURE)
            members = [self.framework.member(item, either_way=True) for item in self._member_items(fields)]
        return [Temperature(member.name, top, bottom, needed(alpha), depth, fields.where) for member in members]

    def _misfit(self, fields: Fields) -> list[Load]:
        excess = self.attempt(lambda: self.scope.quantity(fields["misfit"], "misfit", u.LENGTH))
        members = [self.framework.member(item, either_way=True) for item in self._member_items(fields)]
        return [Misfit(member.name, needed(excess), fields.where) for member in members]

    def _settlement(self, fields: Fields) -> list[Load]:
        word = keyword(fields["direction"], (*DIRECTIONS, *_SENSES), "direction") if "direction" in fields else "down"
        if word in _SENSES:
            size = self.scope.quantity(fields["settlement"], "settlement", u.NUMBER, angle="radians")
        else:
            size = self.scope.quantity(fields["settlement"], "settlement", u.LENGTH)
        node = self.framework.node(fields.require("at", "B"))
        settlement = Settlement(node, size, DIRECTIONS.get(word), _SENSES.get(word, 1), fields.where)
        if node not in self.supports and self.framework.top.misspelt("supports"):
            raise already_reported()
        if not any(settlement.share(restraint.direction) for restraint in needed(self.supports.get(node, []))):
            cause = f"{node} is not held in the direction {word}, so it cannot settle that way"
            raise refusal(fields.where, cause, f"Change the direction, or give {node} a support that holds it.")
        return [settlement]

    def _member_items(self, fields: Fields) -> tuple[Item, ...]:
        item = fields.require("member", "AB")
        if not names(item):
            raise refusal(item.where, "member names no member", "Write it like member: AB.")
        return names(item)

    def _bending(self, item: Item) -> Member:
        if (member := self.framework.member(item)).is_bar:
            cause = f"{member.name} is a bar, which is loaded at its nodes only"
            raise refusal(item.where, cause, "Load its nodes, or list it under members with release at both ends.")
        return member

    def _place(self, fields: Fields) -> Place:
        if "member" not in fields and not fields.misspelt("member"):
            fields.forbid(["distance"], "without member")
            return self.framework.node(fields.require("at", "B"))
        member = self._bending(fields.require("member", "AB"))
        if "at" in fields and "distance" not in fields:
            if (node := scalar(fields["at"], "at")) in member.nodes:
                return OnMember(member.name, member.distance_of(node))
            raise refusal(
                fields.where, f"{node} is not an end of {member.name}", "For a point inside it, use distance."
            )
        fields.forbid(["at"], "beside member and distance")
        return OnMember(member.name, self._distance(fields.require("distance", "2"), member, "distance"))

    def _distance(self, item: Item, member: Member, what: str) -> Exact:
        distance = self.scope.quantity(item, what, u.LENGTH)
        for gap, side in ((distance, "before the start of"), (member.length - distance, "beyond")):
            if not self.scope.order(gap) and self.scope.assumptions.sign(gap) != 0:
                length = self.scope.assumptions.given(member.length)
                shown = length if length.symbols else f"{self.scope.assumptions.number(length):g}"
                cause = f"{what} {scalar(item, what)} is {side} {member.name}, which is {shown} long"
                raise refusal(
                    item.where, cause, f"Measure from {member.start}, or name the member that the load is on."
                )
        return distance

    def _direction(self, fields: Fields) -> Vector | Literal["normal"]:
        if "angle" in fields:
            fields.forbid(["direction", "slope"], "beside angle")
            angle = self.scope.quantity(fields["angle"], "angle", u.NUMBER, angle="degrees")
            return Vector(cos(angle), sin(angle))
        if "slope" in fields:
            fields.forbid(["direction"], "beside slope")
            item = fields["slope"]
            parts = [self.scope.value(part, "slope").amount for part in item.items] if isinstance(item, Items) else []
            if len(parts) != 2 or not any(parts) or any(part.symbols - self.scope.first_use.keys() for part in parts):
                raise refusal(item.where, "slope needs two components, not both zero", "Write it like slope: [3, -4].")
            slope = Vector(*parts)
            return slope * sqrt(slope.dot(slope), self.scope.assumptions.sign).inverse()
        word = keyword(fields["direction"], (*DIRECTIONS, "normal"), "direction") if "direction" in fields else "down"
        return "normal" if word == "normal" else DIRECTIONS[word]


def _along(sizes: list[Exact], span: Exact) -> Exact:
    """A line load as a function of the distance x from where it starts."""
    if len(sizes) == 1:
        return sizes[0]
    # q(x) = q₁ + (q₂ − q₁) x / span
    first, last = sizes
    return first + (last - first) * X / span


def _kind(entry: Item) -> str:
    keys = [key.text for key, _ in entry.pairs] if isinstance(entry, Table) else []
    kinds = [kind for key in keys if (kind := canonical(key, vocabulary.LOAD_KEYS))]
    if len(kinds) == 1:
        return kinds[0]
    if kinds:
        raise refusal(entry.where, f"one load is both {' and '.join(kinds)}", "Start each load with its own dash.")
    mend = suggestion(keys[0], vocabulary.LOAD_KEYS, "The kinds are") if keys else "Write it like - {force: 10, at: B}."
    raise refusal(entry.where, "this load does not say what kind it is", mend)
