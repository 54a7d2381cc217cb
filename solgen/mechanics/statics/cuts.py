"""N, V and M along the members, each from the equilibrium of a piece that is cut off."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

from solgen.exact import ZERO, Exact, X, at, degree
from solgen.mechanics.state import Segment
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import Action, AtCut, FreeBody, PointAction, Unknown
from solgen.mechanics.statics.equations import Balance, Equation, write_equation
from solgen.mechanics.statics.network import Body, Network
from solgen.model.axis import Axis
from solgen.model.problem import Origins
from solgen.model.quantities import AxialForce
from solgen.model.structure import COMPONENTS, Component, Member

MOST_ACTIONS = 7
"""With more on a piece than this, it begins at the last cut, whose forces stand for all that lies behind."""


@dataclass(frozen=True, eq=False)
class Cut:
    segment: Segment
    body: FreeBody
    equations: Mapping[Component, Equation]
    """In the coordinate of the segment's axis."""
    sense: int
    """1 where the piece lies before the cut, −1 where after it."""

    @property
    def uses(self) -> set[Unknown]:
        return {action.source for action in self.body.actions if isinstance(action, PointAction) and action.source}


class Cutter:
    def __init__(self, network: Network, values: Mapping[Unknown, Exact], origins: Origins) -> None:
        self.network, self.values, self.origins = network, values, origins
        self.structure, self.known = network.structure, network.known
        self.marks = {name: self._marks(member) for name, member in self.structure.members.items()}
        self.done: dict[tuple[str, int], Segment] = {}

    def _marks(self, member: Member) -> list[Exact]:
        places = [ZERO, member.length, *(distance for distance, _ in self.network.on_member[member.name])]
        places += [end for load in self.network.line_loads[member.name] for end in (load.start, load.end)]
        return sorted(dict.fromkeys(places), key=self.known.number)

    def cut_all(self) -> list[Cut]:
        """From the free ends inward, or along a beam from the left."""
        bending = [member for member in self.structure.members.values() if member.name not in self.network.two_force]
        tasks = [
            (m, i, self._side(m, i))
            for m in self.structure.beam_line or bending
            for i in range(len(self.marks[m.name]) - 1)
        ]
        if not self.structure.beam_line:
            tasks.sort(key=lambda task: (len(self._behind(task[0], task[2]).members), bending.index(task[0])))
        cuts = []
        for member, index, sense in tasks:
            cuts.append(self.cut(member, index, sense, self._axis(member, index, sense)))
            self.done[member.name, index] = cuts[-1].segment
        for name in self.network.two_force:
            bar = self.structure.members[name]
            release = self.network.cut_of(bar)
            force = self.network.released[release] if release else self.values[AxialForce(*bar.nodes)]
            self.done[name, 0] = Segment(
                bar, ZERO, bar.length, {"N": force, "V": ZERO, "M": ZERO}, Axis(node=bar.start)
            )
        return cuts

    def segments(self) -> dict[str, tuple[Segment, ...]]:
        members = self.structure.beam_line or self.structure.members.values()
        return {m.name: tuple(self.done[m.name, i] for i in range(len(self.marks[m.name]) - 1)) for m in members}

    def measured_from(self, member: Member, origin: str) -> list[Cut]:
        """A member's cuts, with x from a node on its line and the piece on that node's side."""
        offset = (self.structure.nodes[origin] - member.origin).dot(member.straight.tangent)
        sense = self.known.sample_sign(member.length / 2 - offset)
        return [
            self.cut(member, i, sense, Axis(offset, sense, origin)) for i in range(len(self.marks[member.name]) - 1)
        ]

    def _behind(self, member: Member, sense: int) -> Body:
        node = member.start if sense > 0 else member.end
        return self.network.reach(node, member) if (member.name, node) in self.network.attached else Body((), ())

    def _on_member(self, member: Member, index: int, sense: int) -> list[tuple[int, PointAction]]:
        """The point actions on the member that belong to the piece, each with the index of its mark."""
        placed = [(self.marks[member.name].index(d), action) for d, action in self.network.on_member[member.name]]
        return [(mark, action) for mark, action in placed if (mark <= index) == (sense > 0)]

    def _burden(self, member: Member, index: int, sense: int) -> tuple[bool, int]:
        """Whether a side needs reactions, and how many actions it has."""
        behind = self._behind(member, sense)
        points = [action for node in behind.nodes for action in self.network.on_node[node]]
        points += [action for other in behind.members for _, action in self.network.on_member[other.name]]
        points += [action for _, action in self._on_member(member, index, sense)]
        strips = sum(len(self.network.line_loads[other.name]) for other in behind.members)
        needs = any(action.unknown or action.source for action in points)
        return needs, strips + sum(bool(action.solved(self.values).size) for action in points)

    def _side(self, member: Member, index: int) -> int:
        before, after = self._burden(member, index, 1), self._burden(member, index, -1)
        if not (line := self.structure.beam_line):
            return 1 if before <= after else -1
        if any(degree(load.intensity) > 1 for loads in self.network.line_loads.values() for load in loads):
            return 1  # from the right, a curved load would have to be expanded anew
        if after[1] > MOST_ACTIONS or self.origins == "common" or before[0] != after[0]:
            return -1 if before[0] and not after[0] and after[1] <= MOST_ACTIONS else 1
        middle = member.origin.x + (self.marks[member.name][index] + self.marks[member.name][index + 1]) / 2
        ends = line[0].origin.x + self.structure.nodes[line[-1].end].x
        return 1 if self.known.number(2 * middle - ends) < 1e-9 else -1

    def _axis(self, member: Member, index: int, sense: int) -> Axis:
        if not (line := self.structure.beam_line):
            node = member.start if sense > 0 else member.end
            return Axis(member.distance_of(node), sense, node)
        if self.origins == "common":
            return Axis(line[0].origin.x - member.origin.x, 1, line[0].start)
        origin = self.marks[member.name][index + (sense < 0)]
        return Axis(origin, sense, next((node for node in member.nodes if member.distance_of(node) == origin), None))

    def cut(self, member: Member, index: int, sense: int, axis: Axis) -> Cut:
        start, end = self.marks[member.name][index : index + 2]
        behind, actions, first = self._piece(member, index, sense)
        toward = member.end if sense > 0 else member.start
        actions += self._strips(member, first, index, sense, axis.distance)
        actions = [a.solved(self.values).as_it_acts(self.known) if isinstance(a, PointAction) else a for a in actions]
        faces = [replace(act.end_action(member, toward, c, axis.distance), unknown=AtCut(c)) for c in COMPONENTS]
        lines = [(other, ZERO, other.length) for other in behind.members]
        lines.append((member, self.marks[member.name][first], axis.distance))
        named = {*behind.nodes, *(node for other in behind.members for node in other.nodes)}
        named |= {node for node in member.nodes if member.distance_of(node) == self.marks[member.name][first]}
        known_actions = act.tidied(actions, self.known, member.straight.tangent * sense)
        body = FreeBody(
            "cut", tuple(n for n in self.structure.nodes if n in named), tuple(lines), (*known_actions, *faces)
        )
        inside = axis.coordinate((start + end) / 2)
        along, across = (
            d * self.known.sample_sign(d.x * 1000 + d.y) for d in (member.straight.tangent, member.straight.bottom)
        )
        across *= self.known.sample_sign(across.y) if across.y else 1
        balances = Balance(along), Balance(across), Balance(None, member.point(axis.distance))
        equations = {c: write_equation(body, b, self.known, inside) for c, b in zip(COMPONENTS, balances, strict=True)}
        forces = {}
        for component, equation in equations.items():
            row, rest = equation.linear({})
            forces[component] = at(-rest / row[AtCut(component)], axis.coordinate(X))
        return Cut(Segment(member, start, end, forces, axis), body, equations, sense)

    def _piece(self, member: Member, index: int, sense: int) -> tuple[Body, list[Action], int]:
        """What lies behind the member, the actions but for the member's line loads, and the mark where it begins."""
        behind, last = self._behind(member, sense), len(self.marks[member.name]) - 1
        own = self._on_member(member, index, sense)
        near = index + (sense < 0)
        if self._burden(member, index, sense)[1] + len(self.network.line_loads[member.name]) > MOST_ACTIONS:
            at_joint = near in (0, last)
            here = Body(behind.nodes[:1] if at_joint else (), ())
            beyond = self._neighbours(member, here.nodes) if at_joint else [(member, index - sense, near)]
            if all((other.name, i) in self.done for other, i, _ in beyond):
                actions = self.network.actions_on(here.nodes, ()) + [action for mark, action in own if mark == near]
                for other, i, mark in beyond:
                    actions += self._faces(other, i, mark, with_end_loads=at_joint)
                return here, actions, near
        actions = self.network.actions_on(behind.nodes, behind.members) + [action for _, action in own]
        return behind, actions, 0 if sense > 0 else last

    def _neighbours(self, member: Member, nodes: tuple[str, ...]) -> list[tuple[Member, int, int]]:
        found = []
        for node in nodes:
            for other in self.structure.members_at[node]:
                if other is not member and (other.name, node) in self.network.attached:
                    last = len(self.marks[other.name]) - 1
                    found.append((other, 0, 0) if node == other.start else (other, last - 1, last))
        return found

    def _faces(self, member: Member, index: int, mark: int, with_end_loads: bool) -> list[Action]:
        """What a segment that is already solved does to the piece beyond one of its ends."""
        distance, forces = self.marks[member.name][mark], self.done[member.name, index].forces
        node = member.start if mark > index else member.end
        faces: list[Action] = [
            replace(act.end_action(member, node, c, distance), size=at(forces[c], distance)) for c in COMPONENTS
        ]
        return faces + [action for d, action in self.network.on_member[member.name] if with_end_loads and d == distance]

    def _strips(self, member: Member, first: int, index: int, sense: int, cut: Exact) -> list[Action]:
        marks, found = self.marks[member.name], list[Action]()
        covered = range(first, index + 1) if sense > 0 else range(index, first)
        for load in self.network.line_loads[member.name]:
            inside = [
                i
                for i, _ in enumerate(pairwise(marks))
                if i in covered and marks.index(load.start) <= i < marks.index(load.end)
            ]
            if inside:
                begin, finish = (marks[inside[0]], marks[inside[-1] + 1])[::sense]
                found.append(act.line_action(load, member, begin, cut if index in inside else finish, sense))
        return found
