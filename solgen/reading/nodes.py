"""`nodes`, and the ways in which other entries name them."""

import re
from collections.abc import Sequence
from itertools import pairwise

from solgen.errors import Fault, Location, refusal
from solgen.exact import ZERO
from solgen.exact.polynomial import generic_point
from solgen.model import units as u
from solgen.model.geometry import Vector
from solgen.reading import limits
from solgen.reading.fields import Fields, already_reported, means_all, names, needed, pairs, scalar, suggestion
from solgen.reading.look_alikes import in_latin
from solgen.reading.pairs import parts_of_pair
from solgen.reading.scope import Scope
from solgen.reading.yaml_tree import Item, Items, Scalar, Table

_DASHES = "-–— "
_MOST_CUTS = 40
"""A member's name is tried as two nodes at no more places than this."""
_NEARLY_ON_A_LINE = 1e-6
_COMMA_BETWEEN_NUMBERS = re.compile(r"-?\d+,\d+")


class Nodes:
    """A node that has a fault is known by name, but has no place."""

    def __init__(self, top: Fields, scope: Scope) -> None:
        self.scope, self.top = scope, top
        self.declared: dict[str, Location] = {}
        self.points: dict[str, Vector] = {}
        self._in_latin: dict[str, str] = {}
        with scope.log.catching():
            self._read_nodes(top.require("nodes", "{A: 0, B: 6}"))
        # With arbitrary numbers for the symbols, as complex numbers. They only tell what is worth an exact test.
        sample = generic_point(name for point in self.points.values() for name in point.x.symbols | point.y.symbols)
        self._roughly = {
            node: complex(point.x.evaluate(sample) + 1j * point.y.evaluate(sample))
            for node, point in self.points.items()
        }

    def node_named(self, name: str) -> str | None:
        return name if name in self.declared else self._in_latin.get(in_latin(name))

    def node(self, item: Item) -> str:
        name = scalar(item, "a node")
        if node := self.node_named(name):
            return node
        if not self.declared:
            raise already_reported()
        raise refusal(item.where, f"there is no node {name}", suggestion(name, self.declared, "The nodes are"))

    def nodes(self, item: Item) -> list[str]:
        """One, a list, or all."""
        if names(item) and means_all(item) and not self.node_named("all"):
            return list(self.declared)
        return [self.node(name) for name in names(item) or [item]]

    def point(self, node: str) -> Vector:
        return needed(self.points.get(node))

    def splits(self, name: str) -> list[tuple[str, str]]:
        """The ways to read a name as two nodes."""
        cuts = [(name[:i].rstrip(_DASHES), name[i:].lstrip(_DASHES)) for i in range(1, min(len(name), _MOST_CUTS))]
        named = [(self.node_named(first), self.node_named(second)) for first, second in cuts]
        return list(dict.fromkeys((first, second) for first, second in named if first and second))

    def chains(self, name: str) -> list[tuple[str, ...]]:
        """The ways to read a name as a row of nodes: none, one, or two of several."""
        # From the end backward: the ways to read what follows each place in the name.
        readings: dict[int, list[tuple[str, ...]]] = {len(name): [()]}
        for start in reversed(range(len(name))):
            found = list(readings[start + 1]) if name[start] in _DASHES else []
            for end in range(start + 1, min(len(name), start + _MOST_CUTS) + 1):
                if readings[end] and (node := self.node_named(name[start:end])):
                    found += [(node, *rest) for rest in readings[end]]
            readings[start] = found[:2]
        return readings[0]

    def between(self, start: str, end: str) -> list[str]:
        """The nodes that lie on the straight line between two others, in their order from `start`."""
        if not {start, end} <= self.points.keys() or self._roughly[start] == self._roughly[end]:
            return []
        origin, line, known = self.points[start], self.points[end] - self.points[start], self.scope.assumptions
        found: dict[str, Vector] = {}
        for node, point in self.points.items():
            # As a complex number, this is the node's place along the line and, times i, across it.
            relative = (self._roughly[node] - self._roughly[start]) / (self._roughly[end] - self._roughly[start])
            if node in (start, end) or abs(relative.imag) > _NEARLY_ON_A_LINE or (point - origin).cross(line):
                continue
            if known.sign((point - origin).dot(line)) == 1 and known.sign((self.points[end] - point).dot(line)) == 1:
                found[node] = point

        def count_before(node: str) -> int:
            return len([other for other in found.values() if known.sign((found[node] - other).dot(line)) == 1])

        return sorted(found, key=count_before)

    def _read_nodes(self, item: Item) -> None:
        entries = pairs(item, "nodes", "{A: 0, B: 6}")
        if not 2 <= len(entries) <= limits.MEMBERS + 1:
            cause = f"there are {len(entries)} nodes; a structure needs two, and the limit is {limits.MEMBERS} members"
            raise refusal(item.where, cause, "Write them like {A: 0, B: 6}." if len(entries) < 2 else "Use fewer.")
        on_axis: dict[str, Scalar] = {}
        for key, value in entries:
            self.declared[key.text] = key.where
            self._in_latin.setdefault(in_latin(key.text), key.text)
            if isinstance(value, Scalar) and (parts := parts_of_pair(value.text)):
                value = Items(tuple(Scalar(part, value.where) for part in parts), value.where)
            with self.scope.log.catching():
                if not re.fullmatch(r"\w{1,12}['′]{0,2}", key.text):
                    raise refusal(key.where, f"{key.text} cannot name a node", "Use up to 12 letters and digits.")
                self.points[key.text] = self._coordinates(key.text, value)
                if isinstance(value, Scalar):
                    on_axis[key.text] = value
        doubt = _pairs_or_decimals(list(on_axis.values()))
        if doubt:
            self.scope.log.notes.append(doubt)
        for left, right in pairwise(on_axis):
            if fault := self._out_of_order(left, right):
                self.scope.log.faults.append(doubt or fault)
                del self.points[left]

    def _out_of_order(self, left: str, right: str) -> Fault | None:
        """The nodes of a beam are listed from left to right, unless `members` says how they are joined."""
        gap = self.points[right].x - self.points[left].x
        if self.scope.order(gap) or not gap or ("members" in self.top and self.scope.assumptions.sign(gap)):
            return None
        valued = sorted(gap.symbols & self.scope.assumptions.values.keys())
        reason = f"with the values of {', '.join(valued)}, " if valued else ""
        cause = f"{reason}{right} does not lie to the right of {left}, which is listed before it"
        where = self.top["values"].where if valued else self.declared[right]
        return Fault(where, cause, "List the nodes from left to right, and check their positions.")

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
        point = Vector(*(self.scope.quantity(part, what, u.LENGTH) for part in item.items))
        self.scope.doubt_pair(item.items, u.LENGTH)
        return point


def _pairs_or_decimals(positions: Sequence[Scalar]) -> Fault | None:
    """4,3 is a decimal. But where every position has such a comma, they may be pairs without their brackets."""
    if not positions or not all(_COMMA_BETWEEN_NUMBERS.fullmatch(position.text) for position in positions):
        return None
    last = positions[-1]
    x, y = last.text.split(",")
    cause = f"{last.text} is read as the decimal {x}.{y}, and so is each such position"
    return Fault(last.where, cause, f"Write [{x}, {y}] for a point of the plane, or {x}.{y} for the decimal.")
