"""Cuts as a sheet shows them: in its coordinates, with some forces as letters and sloping loads resolved."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from solgen.exact import ONE, ZERO, Exact
from solgen.mechanics.state import State
from solgen.mechanics.statics.actions import Action, LineAction, PointAction, Unknown
from solgen.mechanics.statics.cuts import Cutter
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.pieces import Piece, Slot
from solgen.model.axis import Axis
from solgen.model.problem import Origins
from solgen.model.structure import Member


class Solved(NamedTuple):
    """A structure that can be cut anywhere, with the values of its unknown and its released forces."""

    network: Network
    values: Mapping[Unknown, Exact]


class Recutter(Cutter):
    """It has the segments and the coordinates of the state `like`."""

    def __init__(self, solved: Solved, origins: Origins, like: State, letters: Collection[Unknown] = ()) -> None:
        self.like, self.letters = like, letters
        super().__init__(solved.network, solved.values, origins)

    def _marks(self, member: Member) -> list[Exact]:
        places = [*super()._marks(member), *(segment.start for segment in self.like.members[member.name])]
        return sorted(dict.fromkeys(places), key=self.known.number)

    def _axis(self, slot: Slot, sense: int) -> Axis:
        start, _ = self._limits(slot)
        return self.like.segment_at(slot.member.name, start, self.known).axis

    def _sense(self, slot: Slot) -> int:
        """The piece is on the side from which x comes, unless one x serves the whole beam."""
        if self.structure.beam_line and self.origins == "common":
            return super()._sense(slot)
        return self._axis(slot, 1).sense

    def _as_drawn(self, action: PointAction) -> PointAction:
        force = action.unknown or action.source
        if force in self.letters:
            return replace(action, size=ONE, unknown=force, source=None)
        return super()._as_drawn(action)

    def _line_actions(self, slot: Slot, sense: int, first_mark: int, cut: Exact) -> list[Action]:
        loads = super()._line_actions(slot, sense, first_mark, cut)
        return [part for load in loads if isinstance(load, LineAction) for part in resolved(load)]


class LetterCutter(Recutter):
    """Its cuts hold for any values of the letters, so no piece begins at an earlier cut."""

    def _short_piece(self, slot: Slot, sense: int) -> Piece | None:
        return None


def is_resolved(load: LineAction) -> bool:
    """Whether it is a uniform load that lies neither along its member nor square to it."""
    return load.is_uniform and bool(load.direction.dot(load.tangent)) and bool(load.direction.cross(load.tangent))


def resolved(load: LineAction) -> list[LineAction]:
    """Across its member and along it, for each unit of the member's own length."""
    if not is_resolved(load):
        return [load]
    per_length = load.intensity(ZERO) * load.projection
    return [
        replace(load, direction=way, function=per_length * load.direction.dot(way), projection=ONE)
        for way in (load.tangent.left, load.tangent)
    ]


def has_closed_ring(network: Network) -> bool:
    """Whether a body holds a member that a cut would not divide it at."""
    for body in network.bodies:
        held_at_both_ends = [
            m for m in body.members if all((m.name, node) in network.attached or node in m.crosses for node in m.nodes)
        ]
        crossings = [member for member in body.members if member.end in member.crosses]
        if body.nodes and len(held_at_both_ends) >= len(body.nodes) + len(crossings):
            return True
    return False
