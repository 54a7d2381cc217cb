"""`loads`."""

import re
from collections.abc import Mapping
from itertools import count
from typing import Literal

from solgen.errors import refusal
from solgen.exact import ONE, ZERO, Exact, X, at, cos, is_polynomial, sin, sqrt, total
from solgen.model import units as u
from solgen.model.geometry import DOWN, LEFT, RIGHT, UP, Vector
from solgen.model.loads import Couple, Force, LineLoad, Load, Misfit, OnMember, Place, Settlement, Temperature
from solgen.model.structure import Member, Restraint
from solgen.reading import limits, vocabulary
from solgen.reading.curves import require_defined, require_integrable
from solgen.reading.fields import (
    Fields,
    already_reported,
    as_list,
    canonical,
    keyword,
    means_all,
    names,
    needed,
    scalar,
    suggestion,
)
from solgen.reading.framework import Framework
from solgen.reading.places import Places
from solgen.reading.scope import Scope
from solgen.reading.slips import NUMBER_DASH_NUMBER
from solgen.reading.spelling import file_spelling
from solgen.reading.stretches import Part
from solgen.reading.yaml_tree import Item, Items, Scalar, Table

DIRECTIONS = dict(zip(vocabulary.DIRECTIONS, (DOWN, UP, LEFT, RIGHT), strict=True))
_SENSES = {"cw": -1, "ccw": 1}
"""A couple or a rotation is positive counterclockwise."""


class LoadReader:
    def __init__(self, framework: Framework, supports: Mapping[str, list[Restraint] | None], scope: Scope) -> None:
        self.framework, self.supports, self.scope, self.attempt = framework, supports, scope, scope.log.attempt
        self.places = Places(framework)
        self._curve_numbers = count(1)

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
                entry = with_components_gathered(entry)
                kind = _kind(entry)
                fields = Fields(entry, (kind, *vocabulary.LOAD_KEYS[kind]), f"this {kind} load", self.scope.log)
                loads += readers[kind](fields)
        return loads

    def _force(self, fields: Fields) -> list[Load]:
        if not isinstance(fields["force"], Scalar):
            return self._components(fields)
        size = self.attempt(lambda: self.scope.quantity(fields["force"], "force", u.FORCE))
        direction = self.attempt(lambda: self._direction(fields))
        return [
            Force(place, needed(size), self._normal(place, fields) if isinstance(direction, str) else needed(direction))
            for place in self.places.points(fields)
        ]

    def _normal(self, place: Place, fields: Fields) -> Vector:
        if not isinstance(place, OnMember):
            raise refusal(fields.where, "at a node, normal has no meaning", "Give member and distance, or an angle.")
        return self.framework.members[place.member].straight.bottom

    def _components(self, fields: Fields) -> list[Load]:
        """To the right and upward. Each is a force of its own, with a positive size where its sign is known."""
        item = fields["force"]
        parts: Mapping[str, Item]
        if isinstance(item, Table):
            parts = Fields(item, ("x", "y"), "this force", self.scope.log)
        elif len(as_list(item)) == 2:
            parts = dict(zip("xy", as_list(item), strict=True))
        else:
            mend = "Write [x, y] for its components, or {choose: [...]} to have one size drawn for each variant."
            raise refusal(item.where, "a force has one size, or two components", mend)
        if beside := [key for key in ("direction", "angle", "slope") if key in fields]:
            mend = "Give the components their signs, with x to the right and y up. Or write force with one size."
            raise refusal(fields.where, f"{beside[0]} has no meaning beside the components of a force", mend)
        places = self.places.points(fields)
        if isinstance(item, Items) and len(places) == len(parts):
            mend = "Give each force its own line, or write force: {x: ..., y: ...} for components."
            raise refusal(item.where, "these could be two components, or a force for each of the two points", mend)
        forces: list[Load] = []
        for axis, direction in (("x", RIGHT), ("y", UP)):
            if axis in parts and (size := self.scope.quantity(parts[axis], "force", u.FORCE)):
                sign = self.scope.assumptions.sign(size) or 1
                forces += [Force(place, size * sign, direction * sign) for place in places]
        if not forces:
            raise refusal(item.where, "both components are zero", "Correct them, or remove the load.")
        return forces

    def _moment(self, fields: Fields) -> list[Load]:
        size = self.attempt(lambda: self.scope.quantity(fields["moment"], "moment", u.MOMENT))
        sense = self.attempt(
            lambda: keyword(fields.require("direction", "cw or ccw"), _SENSES, "direction of a couple")
        )
        couples: list[Load] = []
        for place in self.places.points(fields):
            if isinstance(place, str):
                meeting = [member for member in self.framework.members.values() if place in member.nodes]
                is_crossed = any(place in member.crosses for member in meeting)
                if is_crossed or (meeting and all(member.hinged_at(place) for member in meeting)):
                    place = self._side_of_hinge(place, [member for member in meeting if not member.is_bar], fields)
            else:
                self._refuse_couple_on_spring(place, fields)
            couples.append(Couple(place, needed(size), _SENSES[needed(sense)]))
        return couples

    def _refuse_couple_on_spring(self, place: OnMember, fields: Fields) -> None:
        member = self.framework.members[place.member]
        for node in member.springs:
            if place.distance == member.distance_of(node):
                cause = f"the couple stands on the spring of {member.name} at {node}"
                raise refusal(fields.where, cause, f"Put it on the joint, with at: {node}, or further into the member.")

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
        runs = self.places.runs(fields)
        self._doubt_saw_tooth(runs, needed(sizes), fields)
        for run in runs:
            length = total(part.end - part.start for part in run)
            along_run = _along(needed(sizes), length)
            require_defined(along_run, length, self.scope.assumptions, fields["distributed"].where)
            number = 0 if is_polynomial(along_run) else next(self._curve_numbers)
            covered = ZERO
            for member, start, end, forward in run:
                # The member's x lies this far into the loaded part, as the load runs.
                into_part = X - start if forward else end - X
                intensity = at(along_run, covered + into_part)
                toward = member.straight.bottom if isinstance(direction, str) else needed(direction)
                share = self._projection(member, toward, fields) if per == "projection" else ONE
                loads.append(LineLoad(member.name, start, end, intensity, toward, share, number))
                covered += end - start
        return loads

    def _intensities(self, item: Item) -> list[Exact]:
        parts = as_list(item) or (item,)
        if isinstance(item, Scalar):
            self._refuse_two_ends_with_a_dash(item)
        if len(parts) > 2:
            raise refusal(
                item.where, "a line load takes one value, or two for its ends", "Inside brackets, write 2.5 for 2,5."
            )
        sizes = [self.scope.quantity(part, "a line load", u.LINE_LOAD, with_x=len(parts) == 1) for part in parts]
        self.scope.doubt_pair(parts, u.LINE_LOAD)
        require_integrable(sizes[0], scalar(parts[0], "a line load"), item.where)
        return sizes

    def _refuse_two_ends_with_a_dash(self, item: Scalar) -> None:
        """As a difference, 2-6 or 0-q would be a load that points the other way."""
        found = NUMBER_DASH_NUMBER.fullmatch(item.text) or re.fullmatch(r"(0) ?[-–—] ?([^\W\d]\w*)", item.text)
        if found and "x" not in item.text:
            difference = self.scope.peek(item, u.LINE_LOAD)
            if self.scope.assumptions.sign(difference) == -1:
                first, second = (end.replace(",", ".") for end in found.groups())
                mend = f"Write [{first}, {second}] for a load that rises, or {file_spelling(difference)}."
                raise refusal(item.where, f"{item.text} could be the two ends of the load, or a difference", mend)

    def _doubt_saw_tooth(self, runs: list[list[Part]], sizes: list[Exact], fields: Fields) -> None:
        """A load that varies starts anew on each member of a list."""
        if len(runs) < 2 or (len(set(sizes)) == 1 and "x" not in sizes[0].symbols):
            return
        first, last = runs[0][0], runs[-1][-1]
        start = first.member.start if first.forward else first.member.end
        end = last.member.end if last.forward else last.member.start
        if len(self.framework.run(start, end)) > 1:
            mend = f"For one load over them all, write from: {start}, to: {end}. Else give each its own line."
            self.scope.log.note(fields.where, "this load starts anew on each of its members, like a saw-tooth", mend)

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
            members = self.places.members(fields, with_bars=False)
        else:
            fields.forbid(["depth"], "for a uniform change of temperature")
            top = bottom = self.scope.quantity(change, "temperature", u.TEMPERATURE)
            members = self.places.members(fields)
        return [Temperature(member.name, top, bottom, needed(alpha), depth, fields.where) for member in members]

    def _misfit(self, fields: Fields) -> list[Load]:
        excess = self.attempt(lambda: self.scope.quantity(fields["misfit"], "misfit", u.LENGTH))
        members = self.places.members(fields)
        if any(len(self.framework.stretch(item).legs) > 1 for item in names(fields["member"]) if not means_all(item)):
            raise refusal(fields.where, "a misfit belongs to one member", "Name the piece that is too long or short.")
        return [Misfit(member.name, needed(excess), fields.where) for member in members]

    def _settlement(self, fields: Fields) -> list[Load]:
        word = keyword(fields["direction"], (*DIRECTIONS, *_SENSES), "direction") if "direction" in fields else "down"
        if word in _SENSES:
            size = self.scope.quantity(fields["settlement"], "settlement", u.NUMBER, angle="radians")
        else:
            size = self.scope.quantity(fields["settlement"], "settlement", u.LENGTH)
        return [self._settles(node, size, word, fields) for node in self.framework.nodes(fields.require("at", "B"))]

    def _settles(self, node: str, size: Exact, word: str, fields: Fields) -> Settlement:
        settlement = Settlement(node, size, DIRECTIONS.get(word), _SENSES.get(word, 1), fields.where)
        if node not in self.supports and self.framework.top.misspelt("supports"):
            raise already_reported()
        if not any(settlement.share(restraint.direction) for restraint in needed(self.supports.get(node, []))):
            cause = f"{node} is not held in the direction {word}, so it cannot settle that way"
            raise refusal(fields.where, cause, f"Change the direction, or give {node} a support that holds it.")
        return settlement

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


def with_components_gathered(entry: Item) -> Item:
    """{Fx: 3, Fy: -4} is {force: {x: 3, y: -4}}."""
    if not isinstance(entry, Table):
        return entry
    components, others = [], []
    for key, value in entry.pairs:
        if axis := vocabulary.component_of(key.text):
            components.append((Scalar(axis, key.where), value))
        else:
            others.append((key, value))
    if not components:
        return entry
    return Table(((Scalar("force", entry.where), Table(tuple(components), entry.where)), *others), entry.where)


def _kind(entry: Item) -> str:
    keys = [key.text for key, _ in entry.pairs] if isinstance(entry, Table) else []
    kinds = [kind for key in keys if (kind := canonical(key, vocabulary.LOAD_KEYS))]
    if len(kinds) == 1:
        return kinds[0]
    if kinds:
        raise refusal(entry.where, f"one load is both {' and '.join(kinds)}", "Start each load with its own dash.")
    mend = suggestion(keys[0], vocabulary.LOAD_KEYS, "The kinds are") if keys else "Write it like - {force: 10, at: B}."
    raise refusal(entry.where, "this load does not say what kind it is", mend)
