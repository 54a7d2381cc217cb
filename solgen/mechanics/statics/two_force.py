"""Two-force members: loaded only by the forces of two pins, which must then act along the line between them."""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass

from solgen.exact import Assumptions, UndecidedSignError, sqrt
from solgen.mechanics.statics.actions import PointAction
from solgen.model.centreline import StraightLine
from solgen.model.quantities import AxialForce, ChordForce
from solgen.model.structure import Member, Structure


@dataclass(frozen=True)
class TwoForceMember:
    pieces: tuple[Member, ...]
    chord: Member
    """The straight line between its pins, as a bar. A member of one piece is its own chord."""

    @property
    def force(self) -> AxialForce:
        if len(self.pieces) == 1:
            return AxialForce(*self.chord.nodes)
        return ChordForce(*self.chord.nodes, self.piece_at(self.chord.start).name)

    def piece_at(self, pin: str) -> Member:
        return next(piece for piece in self.pieces if pin in piece.nodes)


def rigid_parts(structure: Structure) -> Iterator[list[Member]]:
    """The members, gathered into the parts that no pin divides."""
    seen: set[Member] = set()
    for first in structure.members.values():
        if first not in seen:
            part = [first]
            for member in part:
                part += [m for node in member.nodes for m in structure.joined_to(member, node) if m not in part]
            seen.update(part)
            yield part


def two_force_members(
    structure: Structure, loaded: Set[str], on_node: Mapping[str, Sequence[PointAction]], known: Assumptions
) -> Iterator[TwoForceMember]:
    """`loaded` names the members with a load of their own, and `on_node` has the loads and the reactions."""
    for part in rigid_parts(structure):
        if any(member.name in loaded or any(force != "M" for _, force in member.releases) for member in part):
            continue
        nodes = dict.fromkeys(node for member in part for node in member.nodes)
        pins = [node for node in nodes if on_node[node] or not set(structure.members_at[node]) <= set(part)]
        if len(pins) != 2 or not all(_is_pinned_end(part, pin, on_node[pin]) for pin in pins):
            continue
        if len(part) == 1:
            yield TwoForceMember((part[0],), part[0])
        elif chord := _chord(structure, pins[0], pins[1], known):
            yield TwoForceMember(tuple(part), chord)


def _is_pinned_end(part: Sequence[Member], node: str, actions: Sequence[PointAction]) -> bool:
    piece, *others = (member for member in part if node in member.nodes)
    takes_couple = not piece.hinged_at(node) and any(action.direction is None for action in actions)
    return not others and not takes_couple


def _chord(structure: Structure, start: str, end: str, known: Assumptions) -> Member | None:
    """None where it has no certain length, or where its force would have the name of a member's."""
    span = structure.nodes[end] - structure.nodes[start]
    if not known.given(span.dot(span)) or any(member.other(start) == end for member in structure.members_at[start]):
        return None
    try:
        length = sqrt(span.dot(span), known.sign)
    except UndecidedSignError:
        return None
    line = StraightLine(structure.nodes[start], span * length.inverse(), length)
    return Member(f"{start}-{end}", start, end, line, None, None, is_bar=True)
