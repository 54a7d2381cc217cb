"""The pieces that a cut at one point leaves, and which of them a person would take."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from solgen.exact import Exact
from solgen.mechanics.state import State
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import Action, FreeBody, LineAction, PointAction, Unknown
from solgen.mechanics.statics.cuts import Cutter
from solgen.mechanics.statics.equations import Equation, write_equation
from solgen.mechanics.statics.network import Body, Network
from solgen.mechanics.statics.pieces import AFTER, BEFORE, Piece, Slot
from solgen.model.quantities import InternalForce
from solgen.model.structure import COMPONENTS, Component, Member


class Face(NamedTuple):
    """A cross-section just before or just after a point of a member."""

    member: Member
    distance: Exact
    side: Literal["before", "after"]

    def force(self, component: Component) -> InternalForce:
        return InternalForce(self.member.name, component, self.distance, self.side)


@dataclass(frozen=True, eq=False)
class CutPiece:
    face: Face
    sense: int
    """BEFORE or AFTER: where the piece lies, seen along the member."""
    body: FreeBody
    equations: Mapping[Component, Equation]
    uses: tuple[Unknown, ...]
    """The reactions and inner forces that act on it, also those that turn out to be zero."""

    @property
    def has_length(self) -> bool:
        return any(start != end for _, start, end in self.body.lines)


class PointCutter(Cutter):
    """Each piece takes in all that is one body with it."""

    def __init__(self, network: Network, values: Mapping[Unknown, Exact], faces: Sequence[Face]) -> None:
        self.faces = faces
        super().__init__(network, values, "common")

    def pieces(self) -> Iterator[CutPiece]:
        """Of two faces, each goes with the piece on its own side, which leaves out what acts between them."""
        if len(self.faces) == 1:
            choices = [(self.faces[0], BEFORE), (self.faces[0], AFTER)]
        else:
            choices = [(self.faces[0], BEFORE), (self.faces[1], AFTER)]
        return (self._cut_off(face, sense) for face, sense in choices if self._comes_free(face.member))

    def _comes_free(self, member: Member) -> bool:
        """Whether one cut through it parts its body, which it does not in a closed ring."""
        return set(self._behind(member, BEFORE).members).isdisjoint(self._behind(member, AFTER).members)

    def _marks(self, member: Member) -> list[Exact]:
        places = [*super()._marks(member), *(face.distance for face in self.faces if face.member is member)]
        return sorted(dict.fromkeys(places), key=self.known.number)

    def _short_piece(self, slot: Slot, sense: int) -> Piece | None:
        return None

    def _line_actions(self, slot: Slot, sense: int, first_mark: int, cut: Exact) -> list[Action]:
        loads = super()._line_actions(slot, sense, first_mark, cut)
        return [load for load in loads if isinstance(load, LineAction) and load.length]

    def _cut_off(self, face: Face, sense: int) -> CutPiece:
        member, distance, side = face
        mark = self.marks[member.name].index(distance)
        slot = Slot(member, mark - 1 if side == "before" else mark)
        body = self._free_body(slot, sense, distance)
        balances = self._balances(member, distance)
        equations = {c: write_equation(body, balance, self.known) for c, balance in balances.items()}
        held = [action for action in self._piece(slot, sense).actions if isinstance(action, PointAction)]
        uses = [force for action in held if (force := action.unknown or action.source)]
        return CutPiece(face, sense, body, equations, tuple(dict.fromkeys(uses)))


class MemberCutter(PointCutter):
    """Each piece begins at an end of the member, whose forces are known and stand for all that lies behind."""

    def __init__(self, network: Network, state: State, faces: Sequence[Face]) -> None:
        self.state = state
        super().__init__(network, {}, faces)

    def _comes_free(self, member: Member) -> bool:
        return True

    def _piece(self, slot: Slot, sense: int) -> Piece:
        member = slot.member
        node = member.start if sense == BEFORE else member.end
        forces = [
            replace(act.end_action(member, node, c), size=self.state.end_force(member, node, c)) for c in COMPONENTS
        ]
        # The forces just inside the end already hold what acts on the very end.
        end = member.point(member.distance_of(node))
        loads = [action for action in self._point_actions_on(slot, sense) if action.point != end]
        return Piece(Body((), ()), [*forces, *loads], 0 if sense == BEFORE else self._last_mark(member))
