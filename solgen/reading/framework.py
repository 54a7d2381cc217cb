"""The nodes and members of a problem, and the ways in which other entries name them."""

import re
from itertools import pairwise
from typing import NamedTuple

from solgen.errors import Fault, Location, refusal
from solgen.exact import ZERO, Exact, UndecidedSignError, sqrt
from solgen.model import units as u
from solgen.model.centreline import StraightLine
from solgen.model.geometry import Vector
from solgen.model.structure import Component, Member
from solgen.reading import limits, vocabulary
from solgen.reading.fields import Fields, already_reported, is_blank, names, needed, pairs, scalar, suggestion
from solgen.reading.scope import Scope
from solgen.reading.spelling import file_spelling
from solgen.reading.yaml_tree import Item, Items, Scalar, Table

_DASHES = "-–— "
_MOST_CUTS = 40
"""A member's name is tried as two nodes at no more places than this."""
_RIGID = ("rigid", "inf", "infinite", "infinity", "∞", ".inf")


class _Entry(NamedTuple):
    """A member as the file lists it."""

    key: str
    """members or bars."""
    name: Item
    options: Item | None = None


class Framework:
    """A node or member that has a fault is known by name, but has no geometry."""

    def __init__(self, top: Fields, scope: Scope) -> None:
        self.scope, self.top = scope, top
        self.declared: dict[str, Location] = {}
        self.points: dict[str, Vector] = {}
        self.ends: dict[str, tuple[str, str]] = {}
        self.members: dict[str, Member] = {}
        self._defaults: dict[str, Exact | None] = {}
        with scope.log.catching():
            self._read_nodes(top.require("nodes", "{A: 0, B: 6}"))
        self.hinges = {node for item in names(top.get("hinges")) if (node := scope.log.attempt(self.node, item))}
        for key in ("EI", "EA"):
            if key in top:
                self._defaults[key] = scope.log.attempt(self._stiffness, top[key], key)
        with scope.log.catching():
            self._read_members()

    def node(self, item: Item) -> str:
        name = scalar(item, "a node")
        if name in self.declared:
            return name
        if not self.declared:
            raise already_reported()
        raise refusal(item.where, f"there is no node {name}", suggestion(name, self.declared, "The nodes are"))

    def point(self, node: str) -> Vector:
        return needed(self.points.get(node))

    def member(self, item: Item, either_way: bool = False) -> Member:
        name = scalar(item, "a member")
        splits = self._splits(name)
        for known, (start, end) in self.ends.items():
            if known == name or (start, end) in splits or (either_way and (end, start) in splits):
                return needed(self.members.get(known))
        if not self.ends or self.top.misspelt("members", "bars"):
            raise already_reported()
        mend = suggestion(name, self.ends, "The members are")
        for known, (start, end) in self.ends.items():
            if (end, start) in splits:
                mend = f"It runs the other way: write {known}, and measure from {start}."
                break
        raise refusal(item.where, f"there is no member {name}", mend)

    def members_named(self, item: Item) -> list[Member]:
        """One member in either direction, or the straight run of them between two nodes."""
        splits = self._splits(scalar(item, "a member"))
        if len(splits) == 1 and (run := self.run(*splits[0])):
            return [member for member, _ in run]
        return [self.member(item, either_way=True)]

    def run(self, first: str, last: str) -> list[tuple[Member, bool]]:
        """The bending members on the straight line between two nodes, each with whether it points along it."""
        line = self.point(last) - self.point(first)
        here = first
        found: list[tuple[Member, bool]] = []
        while here != last:
            member = self._next_along(line, here, [member.name for member, _ in found])
            if member is None:
                return []
            found.append((member, member.start == here))
            here = member.other(here)
        return found

    def _next_along(self, line: Vector, node: str, passed: list[str]) -> Member | None:
        for name, ends in self.ends.items():
            if node not in ends or name in passed:
                continue
            member = needed(self.members.get(name))
            step = self.point(member.other(node)) - self.point(node)
            # It is parallel to the line if step × line = 0, and leads back if step · line < 0.
            if not member.is_bar and not step.cross(line) and self.scope.assumptions.sign(step.dot(line)) != -1:
                return member
        return None

    def _splits(self, name: str) -> list[tuple[str, str]]:
        """The ways to read a name as two nodes."""
        cuts = [(name[:i].rstrip(_DASHES), name[i:].lstrip(_DASHES)) for i in range(1, min(len(name), _MOST_CUTS))]
        return list(dict.fromkeys((a, b) for a, b in cuts if a in self.declared and b in self.declared))

    def _read_nodes(self, item: Item) -> None:
        entries = pairs(item, "nodes", "{A: 0, B: 6}")
        if not 2 <= len(entries) <= limits.MEMBERS + 1:
            cause = f"there are {len(entries)} nodes; a structure needs two, and the limit is {limits.MEMBERS} members"
            raise refusal(item.where, cause, "Write them like {A: 0, B: 6}." if len(entries) < 2 else "Use fewer.")
        on_axis = []
        for key, value in entries:
            self.declared[key.text] = key.where
            with self.scope.log.catching():
                if not re.fullmatch(r"\w{1,12}['′]{0,2}", key.text):
                    raise refusal(key.where, f"{key.text} cannot name a node", "Use up to 12 letters and digits.")
                self.points[key.text] = self._coordinates(key.text, value)
                if isinstance(value, Scalar):
                    on_axis.append(key.text)
        for left, right in pairwise(on_axis):
            self._check_order(left, right)

    def _check_order(self, left: str, right: str) -> None:
        """The nodes of a beam are listed from left to right, unless `members` says how they are joined."""
        gap = self.points[right].x - self.points[left].x
        if self.scope.order(gap) or not gap or ("members" in self.top and self.scope.assumptions.sign(gap)):
            return
        valued = sorted(gap.symbols & self.scope.assumptions.values.keys())
        reason = f"with the values of {', '.join(valued)}, " if valued else ""
        cause = f"{reason}{right} does not lie to the right of {left}, which is listed before it"
        where = self.top["values"].where if valued else self.declared[right]
        mend = "List the nodes from left to right, and check their positions."
        self.scope.log.faults.append(Fault(where, cause, mend))
        del self.points[left]

    def _coordinates(self, name: str, item: Item) -> Vector:
        what = f"the position of {name}"
        if isinstance(item, Table):
            fields = Fields(item, ("x", "y"), what, self.scope.log)
            item = Items((fields.require("x", "0"), fields.require("y", "0")), item.where)
        if isinstance(item, Scalar):
            return Vector(self.scope.quantity(item, what, u.LENGTH), ZERO)
        if len(item.items) != 2:
            count = {1: "one coordinate", 3: "three coordinates"}.get(len(item.items), f"{len(item.items)} coordinates")
            mend = "Write [x, y]. Inside brackets, a decimal comma needs quotes or a point: '2,5' or 2.5."
            raise refusal(item.where, f"{name} has {count}", mend)
        return Vector(*(self.scope.quantity(part, what, u.LENGTH) for part in item.items))

    def _read_members(self) -> None:
        entries = [entry for key in ("members", "bars") for entry in _entries(key, self.top.get(key))]
        if not entries and not self.top.misspelt("members", "bars"):
            for a, b in pairwise(self.declared):
                name = a + b if len(a) == len(b) == 1 else f"{a}-{b}"
                with self.scope.log.catching():
                    self._add(Scalar(name, self.declared[b]), (a, b), "members", None)
        if len(entries) > limits.MEMBERS:
            cause = f"there are {len(entries)} members and bars, and the limit is {limits.MEMBERS}"
            raise refusal(entries[limits.MEMBERS].name.where, cause, "Use fewer.")
        if not self.declared:
            return
        for key, item, options in entries:
            with self.scope.log.catching():
                text = scalar(item, "a member")
                if len(splits := self._splits(text)) != 1:
                    mend = f"Write its two nodes, like A-B. The nodes are: {', '.join(self.declared)}."
                    cause = "can be split into nodes in two ways" if splits else "does not name two nodes"
                    raise refusal(item.where, f"{text} {cause}", mend)
                self._add(Scalar(text, item.where), splits[0], key, options)

    def _add(self, name: Scalar, ends: tuple[str, str], key: str, options: Item | None) -> None:
        if twin := next((known for known, others in self.ends.items() if set(others) == set(ends)), None):
            raise refusal(name.where, f"{name.text} joins the same nodes as {twin}", "Keep one of them.")
        self.ends[name.text] = ends
        start, end = ends
        is_bar = key == "bars"
        fields = Fields(options or Table((), name.where), vocabulary.MEMBER_KEYS[key], name.text, self.scope.log)
        hinged = {node for node in ends if is_bar or node in self.hinges}
        for item in names(fields.get("release")):
            if (node := self.node(item)) not in ends:
                raise refusal(item.where, f"{node} is not an end of {name.text}", f"Release {start} or {end}.")
            hinged.add(node)
        bending = None if is_bar else self._stiffness_of(fields, "EI", "EI", name.where)
        axial = self._stiffness_of(fields, "EA", "EA" if is_bar else "rigid", name.where)
        origin = self.point(start)
        span = self.point(end) - origin
        length = self._length(span, start, end, name.where)
        releases: frozenset[tuple[str, Component]] = frozenset((node, "M") for node in hinged)
        tangent = span * length.inverse()
        self.members[name.text] = Member(
            name.text, *ends, StraightLine(origin, tangent, length), bending, axial, is_bar, releases, name.where
        )

    def _length(self, span: Vector, start: str, end: str, where: Location) -> Exact:
        known = self.scope.assumptions
        if known.sign(span.dot(span)) == 0:
            raise refusal(where, f"{start} and {end} are the same point", "Move one of them, or remove it.")
        try:
            if span.x and span.y:
                return sqrt(span.dot(span), known.sign)
            # One of the two is zero, so the length is |Δx + Δy|.
            if (sign := known.sign(span.x + span.y)) is None:
                raise UndecidedSignError(span.x + span.y)
            return (span.x + span.y) * sign
        except UndecidedSignError as error:
            undecided = file_spelling(error.value)
            cause = f"the way from {start} to {end} depends on the sign of {undecided}"
            raise refusal(where, cause, f"Settle it under assume, like assume: [0 < {undecided}].") from None

    def _stiffness_of(self, fields: Fields, key: str, default: str, where: Location) -> Exact | None:
        if key in fields:
            return self._stiffness(fields[key], key)
        return self._defaults[key] if key in self._defaults else self._stiffness(Scalar(default, where), key)

    def _stiffness(self, item: Item, key: str) -> Exact | None:
        if scalar(item, key).lower() in _RIGID:
            return None
        return self.scope.positive(item, key, u.BENDING_STIFFNESS if key == "EI" else u.FORCE, is_stiffness=True)


def _entries(key: str, item: Item | None) -> list[_Entry]:
    """From a list, a mapping, or a list with mappings in it."""
    entries = []
    for part in names(item):
        if isinstance(part, Table):
            entries += [_Entry(key, name, None if is_blank(options) else options) for name, options in part.pairs]
        else:
            entries.append(_Entry(key, part))
    return entries
