"""The reactions of a continuous beam from its support moments, on the pieces that cuts at the supports leave."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from solgen.exact import ZERO, Exact
from solgen.mechanics.energy.spans import Span
from solgen.mechanics.state import State
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import Action, AtCut, FreeBody, PointAction, Stretch, Unknown
from solgen.mechanics.statics.equations import VERTICAL, Balance, write_equation
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.steps import Solving
from solgen.mechanics.statics.twins import twins_of
from solgen.model.loads import Couple
from solgen.model.problem import Problem, Redundant
from solgen.model.quantities import EndForce
from solgen.model.structure import Member

MOST_SPANS = 3
"""With more, the pieces and their equations grow too long."""


class BeamPiece(NamedTuple):
    body: FreeBody
    member: Member
    distance: Exact
    """Of the cut, along that member."""
    pivot: str | None
    """The support at the cut. None for the left half, which ends on the axis of symmetry."""


class PieceByPiece(NamedTuple):
    pieces: list[BeamPiece]
    moments: list[Solving]
    """Each about a cut."""
    forces: Solving
    """The sum on the left half if that is a piece, and else on the whole."""
    values: dict[Unknown, Exact]
    """The vertical reactions, and the moments at the cuts."""


def piece_by_piece(problem: Problem, real: State, spans: Sequence[Span]) -> PieceByPiece | None:
    """None also where a couple acts at an inner support, which then has two moments."""
    inner = [span.right for span in spans[:-1]]
    has_two_moments = any(isinstance(load, Couple) and load.place in inner for load in problem.loads)
    if not inner or len(spans) > MOST_SPANS or has_two_moments:
        return None
    beam, upward = _Beam(problem, real), {r.node: r for r in problem.structure.restraints if r.axis == "y"}
    values: dict[Unknown, Exact] = {r: real.reactions[r] for r in upward.values()}
    twins = twins_of(problem, list(values))

    def solving(body: FreeBody, pivot: str | None, support: str) -> Solving:
        balance = Balance(pivot=problem.structure.nodes[pivot], node=pivot) if pivot else VERTICAL
        found = (upward[support], twins.get(upward[support], upward[support]))
        return Solving((write_equation(body, balance, real.known),), {each: values[each] for each in found})

    cut_spans = spans[:1] if twins else spans[:-1]
    pieces = [beam.left_of(span.right) for span in cut_spans]
    moments = [solving(piece.body, span.right, span.left) for piece, span in zip(pieces, cut_spans, strict=True)]
    last = cut_spans[-1].right
    for piece, span in zip(pieces, cut_spans, strict=True):
        values[EndForce(piece.member.name, span.right, "M")] = real.end_force(piece.member, span.right, "M")
    if twins and (half := beam.left_half()):
        return PieceByPiece([*pieces, half], moments, solving(half.body, None, last), values)
    left, right = pieces[-1], beam.from_support(last)
    if not twins:
        moments.append(solving(right.body, last, spans[-1].right))
    outer = [a for a in (*left.body.actions, *right.body.actions) if not (isinstance(a, PointAction) and a.outward)]
    whole = FreeBody("whole", (), (), tuple(outer))
    return PieceByPiece([*pieces, right], moments, solving(whole, None, last), values)


class _Beam:
    """It is cut just left of a point, so that a force there acts on the right piece."""

    def __init__(self, problem: Problem, real: State) -> None:
        self.structure, self.real, self.line = problem.structure, real, problem.structure.beam_line
        # The fixing moments are redundants, and nothing acts along the beam.
        given: dict[Redundant, Exact] = {r: real.reactions[r] for r in self.structure.restraints if r.axis != "y"}
        self.network = Network(self.structure, problem.loads, real.known, given)
        self.start, self.end = self.line[0].origin.x, self.structure.nodes[self.line[-1].end].x

    def left_of(self, support: str) -> BeamPiece:
        member = next(member for member in self.line if member.end == support)
        body = self._body(self.start, self.structure.nodes[support].x, self._face(member, support))
        return BeamPiece(body, member, member.length, support)

    def from_support(self, support: str) -> BeamPiece:
        member = next(member for member in self.line if member.end == support)
        face = [act.on_other_side(action) for action in self._face(member, support)]
        return BeamPiece(self._body(self.structure.nodes[support].x, self.end, face), member, member.length, support)

    def left_half(self) -> BeamPiece | None:
        """Under a symmetric load, V is zero on the axis unless a force acts there. None if one does."""
        axis = (self.start + self.end) / 2
        if any(action.point.x == axis for action in self._point_actions()):
            return None
        member = [member for member in self.line if self._is_before(member.origin.x, axis)][-1]
        distance = axis - member.origin.x
        moment = replace(act.end_action(member, member.end, "M", distance), unknown=AtCut("M"))
        return BeamPiece(self._body(self.start, axis, [moment]), member, distance, None)

    def _face(self, member: Member, node: str) -> list[PointAction]:
        """In their positive senses. The moment is a redundant, and the shear has no arm."""
        shear, moment = act.end_action(member, node, "V"), act.end_action(member, node, "M")
        return [replace(shear, unknown=AtCut("V")), replace(moment, unknown=EndForce(member.name, node, "M"))]

    def _point_actions(self) -> list[PointAction]:
        actions = self.network.actions_on(self.structure.nodes, self.line)
        return [action for action in actions if isinstance(action, PointAction) and action.size]

    def _is_before(self, x: Exact, other: Exact) -> bool:
        return x != other and self.real.known.number(x - other) < 0

    def _overlap(self, member: Member, part: tuple[Exact, Exact], start: Exact, end: Exact) -> Stretch | None:
        """Of a part of a member with the beam between two values of x."""
        number = self.real.known.number
        first = max(part[0], start - member.origin.x, key=number)
        last = min(part[1], end - member.origin.x, key=number)
        return Stretch(member, first, last) if self._is_before(first, last) else None

    def _body(self, start: Exact, end: Exact, face: Sequence[PointAction]) -> FreeBody:
        def holds(x: Exact) -> bool:
            return not self._is_before(x, start) and not self._is_before(end, x)

        actions: list[Action] = [
            action for action in self._point_actions() if holds(x := action.point.x) and (x != end or end == self.end)
        ]
        for member in self.line:
            for load in self.network.line_loads[member.name]:
                if loaded := self._overlap(member, (load.start, load.end), start, end):
                    actions.append(act.line_action(load, member, loaded.start, loaded.end))
        lines = (self._overlap(member, (ZERO, member.length), start, end) for member in self.line)
        nodes = tuple(node for node, place in self.structure.nodes.items() if holds(place.x))
        return FreeBody("part", nodes, tuple(filter(None, lines)), act.tidied([*actions, *face], self.real.known))
