"""N, V and M along the members, each from the equilibrium of a piece that is cut off."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from solgen.exact import ZERO, Exact, X, at, is_polynomial
from solgen.mechanics.state import Segment
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import READING_ORDER, Action, AtCut, FreeBody, PointAction, Stretch, Unknown
from solgen.mechanics.statics.equations import Balance, Equation, Term, write_equation
from solgen.mechanics.statics.network import Body, Network
from solgen.model.axis import Axis
from solgen.model.problem import Origins
from solgen.model.quantities import AxialForce
from solgen.model.structure import COMPONENTS, Component, Member

MOST_ACTIONS = 7
"""With more on a piece than this, it begins at the last cut, whose forces stand for all that lies behind."""
ROUNDING = 1e-9
BEFORE, AFTER = 1, -1
"""The senses of a cut: where its piece lies, seen along the member."""


@dataclass(frozen=True, eq=False)
class Cut:
    segment: Segment
    body: FreeBody
    equations: Mapping[Component, Equation]
    """In the coordinate of the segment's axis."""
    sense: int
    """BEFORE (1) or AFTER (−1)."""

    @property
    def uses(self) -> set[Unknown]:
        return {action.source for action in self.body.actions if isinstance(action, PointAction) and action.source}

    @property
    def starts_at_another_cut(self) -> bool:
        inner = [action for action in self.body.actions if isinstance(action, PointAction) and action.role == "inner"]
        return any(not action.unknown and not action.source for action in inner)

    def terms(self, component: Component) -> list[Term]:
        """Those whose sum is N, V or M: the others of its equation, brought to the other side."""
        terms = self.equations[component].terms
        (own,) = (term for term in terms if term.unknown == AtCut(component))
        return [Term(-term.sign * own.sign, term.factors) for term in terms if term is not own]


class Slot(NamedTuple):
    """A segment that is still without forces. Segment i lies between the marks i and i + 1 of its member."""

    member: Member
    number: int

    def mark_behind(self, sense: int) -> int:
        """Its mark on the side of the piece."""
        return self.number if sense == BEFORE else self.number + 1


class _Face(NamedTuple):
    """One end of a segment."""

    slot: Slot
    mark: int


class _Burden(NamedTuple):
    """What it costs to take one side of a cut. The smaller is the better, and reactions count most."""

    needs_reactions: bool
    action_count: int


class Piece(NamedTuple):
    behind: Body
    """What lies beyond the member that is cut."""
    actions: list[Action]
    """All but that member's line loads."""
    first_mark: int
    """Where it begins on that member."""


class Cutter:
    def __init__(self, network: Network, values: Mapping[Unknown, Exact], origins: Origins) -> None:
        self.network, self.values, self.origins = network, values, origins
        self.structure, self.known = network.structure, network.known
        self.marks = {name: self._marks(member) for name, member in self.structure.members.items()}
        """For each member, the distances at which segments begin and end."""
        self.done: dict[Slot, Segment] = {}

    def _marks(self, member: Member) -> list[Exact]:
        places = [ZERO, member.length, *(placed.distance for placed in self.network.on_member[member.name])]
        places += [end for load in self.network.line_loads[member.name] for end in (load.start, load.end)]
        return sorted(dict.fromkeys(places), key=self.known.number)

    def _last_mark(self, member: Member) -> int:
        return len(self.marks[member.name]) - 1

    def _slots(self, member: Member) -> list[Slot]:
        return [Slot(member, number) for number in range(self._last_mark(member))]

    def _limits(self, slot: Slot) -> tuple[Exact, Exact]:
        marks = self.marks[slot.member.name]
        return marks[slot.number], marks[slot.number + 1]

    def cut_all(self) -> list[Cut]:
        """From the free ends inward, or along a beam from the left."""
        bending = [member for member in self.structure.members.values() if member.name not in self.network.two_force]
        slots = [slot for member in self.structure.beam_line or bending for slot in self._slots(member)]
        senses = {slot: self._sense(slot) for slot in slots}
        if not self.structure.beam_line:
            slots.sort(key=lambda slot: len(self._behind(slot.member, senses[slot]).members))
        cuts = []
        for slot in slots:
            cut = self._cut(slot, senses[slot], self._axis(slot, senses[slot]))
            self.done[slot] = cut.segment
            cuts.append(cut)
        for name in self.network.two_force:
            bar = self.structure.members[name]
            release = self.network.cut_of(bar)
            force = self.network.released[release] if release else self.values[AxialForce(*bar.nodes)]
            forces: dict[Component, Exact] = {"N": force, "V": ZERO, "M": ZERO}
            self.done[Slot(bar, 0)] = Segment(bar, ZERO, bar.length, forces, Axis(node=bar.start))
        return cuts

    def segments(self) -> dict[str, tuple[Segment, ...]]:
        members = self.structure.beam_line or self.structure.members.values()
        return {member.name: tuple(self.done[slot] for slot in self._slots(member)) for member in members}

    def measured_from(self, member: Member, origin: str) -> list[Cut]:
        """A member's cuts, with x from a node on its line and the piece on that node's side."""
        offset = (self.structure.nodes[origin] - member.origin).dot(member.straight.tangent)
        sense = self.known.sample_sign(member.length / 2 - offset)
        return [self._cut(slot, sense, Axis(offset, sense, origin)) for slot in self._slots(member)]

    def _behind(self, member: Member, sense: int) -> Body:
        node = member.start if sense == BEFORE else member.end
        return self.network.reach(node, member) if (member.name, node) in self.network.attached else Body((), ())

    def _point_actions_on(self, slot: Slot, sense: int) -> list[PointAction]:
        """Those on the member that belong to the piece."""
        marks, placed = self.marks[slot.member.name], self.network.on_member[slot.member.name]
        if sense == BEFORE:
            return [p.action for p in placed if marks.index(p.distance) <= slot.number]
        return [p.action for p in placed if marks.index(p.distance) > slot.number]

    def _point_actions_at(self, member: Member, mark: int) -> list[PointAction]:
        distance = self.marks[member.name][mark]
        return [placed.action for placed in self.network.on_member[member.name] if placed.distance == distance]

    def _burden(self, slot: Slot, sense: int) -> _Burden:
        behind = self._behind(slot.member, sense)
        points = [action for node in behind.nodes for action in self.network.on_node[node]]
        points += [placed.action for other in behind.members for placed in self.network.on_member[other.name]]
        points += self._point_actions_on(slot, sense)
        not_zero = [action for action in points if action.solved(self.values).size]
        line_loads = [load for other in behind.members for load in self.network.line_loads[other.name]]
        return _Burden(any(action.unknown or action.source for action in points), len(not_zero) + len(line_loads))

    def _sense(self, slot: Slot) -> int:
        """On which side of the cut a person would take the piece."""
        before, after = self._burden(slot, BEFORE), self._burden(slot, AFTER)
        if not self.structure.beam_line:
            return BEFORE if before <= after else AFTER
        line_loads = [load for loads in self.network.line_loads.values() for load in loads]
        if not all(is_polynomial(load.intensity, 1) for load in line_loads):
            return BEFORE  # from the right, a curved load would have to be expanded anew
        if after.action_count > MOST_ACTIONS:
            return BEFORE
        if before.needs_reactions != after.needs_reactions:
            return AFTER if before.needs_reactions else BEFORE
        return BEFORE if self.origins == "common" or self._is_in_left_half(slot) else AFTER

    def _is_in_left_half(self, slot: Slot) -> bool:
        line, (start, end) = self.structure.beam_line, self._limits(slot)
        middle_of_segment = slot.member.origin.x + (start + end) / 2
        middle_of_beam = (line[0].origin.x + self.structure.nodes[line[-1].end].x) / 2
        return self.known.number(middle_of_segment - middle_of_beam) < ROUNDING

    def _axis(self, slot: Slot, sense: int) -> Axis:
        member, line = slot.member, self.structure.beam_line
        if not line:
            node = member.start if sense == BEFORE else member.end
            return Axis(member.distance_of(node), sense, node)
        if self.origins == "common":
            return Axis(line[0].origin.x - member.origin.x, 1, line[0].start)
        origin = self.marks[member.name][slot.mark_behind(sense)]
        return Axis(origin, sense, next((node for node in member.nodes if member.distance_of(node) == origin), None))

    def _cut(self, slot: Slot, sense: int, axis: Axis) -> Cut:
        start, end = self._limits(slot)
        body = self._free_body(slot, sense, axis.distance)
        middle = axis.coordinate((start + end) / 2)
        equations, forces = {}, {}
        for component, balance in self._balances(slot.member, axis.distance).items():
            equations[component] = write_equation(body, balance, self.known, middle)
            row, rest = equations[component].linear(self.values)
            # Solve for the force, and write it in the distance from the member's first node.
            forces[component] = at(-rest / row[AtCut(component)], axis.coordinate(X))
        return Cut(Segment(slot.member, start, end, forces, axis), body, equations, sense)

    def _balances(self, member: Member, cut: Exact) -> dict[Component, Balance]:
        """Along the member and to the right, across it and up, and about the cut."""
        along, across = member.tangent_at(cut), member.bottom_at(cut)
        along *= self.known.sample_sign(along.dot(READING_ORDER))
        across *= self.known.sample_sign(across.y or across.x)
        return {"N": Balance(along), "V": Balance(across), "M": Balance(None, member.point(cut))}

    def _free_body(self, slot: Slot, sense: int, cut: Exact) -> FreeBody:
        member, piece = slot.member, self._piece(slot, sense)
        actions = [
            self._as_drawn(action) if isinstance(action, PointAction) else action
            for action in (*piece.actions, *self._line_actions(slot, sense, piece.first_mark, cut))
        ]
        loads = act.tidied(actions, self.known, member.tangent_at(cut) * sense)
        facing = member.end if sense == BEFORE else member.start
        at_cut = [replace(act.end_action(member, facing, c, cut), unknown=AtCut(c)) for c in COMPONENTS]
        beginning = self.marks[member.name][piece.first_mark]
        lines = (*map(Stretch.whole, piece.behind.members), Stretch(member, beginning, cut))
        named = {*piece.behind.nodes, *(node for other in piece.behind.members for node in other.nodes)}
        named |= {node for node in member.nodes if member.distance_of(node) == beginning}
        return FreeBody("cut", tuple(node for node in self.structure.nodes if node in named), lines, (*loads, *at_cut))

    def _as_drawn(self, action: PointAction) -> PointAction:
        return action.solved(self.values).as_it_acts(self.known)

    def _piece(self, slot: Slot, sense: int) -> Piece:
        member = slot.member
        action_count = self._burden(slot, sense).action_count + len(self.network.line_loads[member.name])
        if action_count > MOST_ACTIONS and (short := self._short_piece(slot, sense)):
            return short
        behind = self._behind(member, sense)
        actions = self.network.actions_on(behind.nodes, behind.members) + self._point_actions_on(slot, sense)
        return Piece(behind, actions, 0 if sense == BEFORE else self._last_mark(member))

    def _short_piece(self, slot: Slot, sense: int) -> Piece | None:
        """One that begins with the segment itself. None unless the segments that adjoin it there are solved."""
        member, mark = slot.member, slot.mark_behind(sense)
        at_joint = mark in (0, self._last_mark(member))
        if at_joint:
            joint = self._behind(member, sense).nodes[:1]
            faces = [face for node in joint for face in self._faces_round(node, member)]
        else:
            joint = ()
            faces = [_Face(Slot(member, slot.number - sense), mark)]
        if not all(face.slot in self.done for face in faces):
            return None
        actions = self.network.actions_on(joint, ()) + self._point_actions_at(member, mark)
        for face in faces:
            actions += self._forces_from(face)
            if at_joint:
                actions += self._point_actions_at(face.slot.member, face.mark)
        return Piece(Body(joint, ()), actions, mark)

    def _faces_round(self, node: str, without: Member) -> list[_Face]:
        faces = []
        for member in self.structure.members_at[node]:
            if member is not without and (member.name, node) in self.network.attached:
                slots = self._slots(member)
                faces.append(_Face(slots[0], 0) if node == member.start else _Face(slots[-1], self._last_mark(member)))
        return faces

    def _forces_from(self, face: _Face) -> list[PointAction]:
        """What a segment that is already solved does to the piece beyond one of its ends."""
        member = face.slot.member
        distance, forces = self.marks[member.name][face.mark], self.done[face.slot].forces
        facing = member.start if face.mark > face.slot.number else member.end
        return [replace(act.end_action(member, facing, c, distance), size=at(forces[c], distance)) for c in COMPONENTS]

    def _line_actions(self, slot: Slot, sense: int, first_mark: int, cut: Exact) -> list[Action]:
        """The member's line loads on the piece, each walked toward the cut."""
        marks, found = self.marks[slot.member.name], list[Action]()
        on_piece = range(first_mark, slot.number + 1) if sense == BEFORE else range(slot.number, first_mark)
        for load in self.network.line_loads[slot.member.name]:
            loaded = [number for number in range(marks.index(load.start), marks.index(load.end)) if number in on_piece]
            if not loaded:
                continue
            low, high = marks[loaded[0]], marks[loaded[-1] + 1]
            far, near = (low, high) if sense == BEFORE else (high, low)
            found.append(act.line_action(load, slot.member, far, cut if slot.number in loaded else near, sense))
        return found
