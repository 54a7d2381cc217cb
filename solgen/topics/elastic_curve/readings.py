"""A beam's deflections and rotations, read from its elastic curve."""

from dataclasses import dataclass
from typing import NamedTuple

from solgen.exact import Exact, at, total
from solgen.model.geometry import UP
from solgen.model.quantities import HingeRotation, Movement, Translation
from solgen.model.structure import Structure
from solgen.topics.elastic_curve.solve import DEFLECTION, SLOPE, Curve, Piece


class CurvePoint(NamedTuple):
    piece: Piece
    place: Exact
    """In the coordinate of the curve."""
    sign: int


@dataclass(frozen=True, eq=False)
class Reading:
    """A movement as the signed sum of the curve's deflections, or of its slopes, at one or two points."""

    curve: Curve
    order: int
    points: tuple[CurvePoint, ...]

    @property
    def value(self) -> Exact:
        return total(at(piece.derived(self.order), place) * sign for piece, place, sign in self.points)


def reading_of(curve: Curve, movement: Movement, structure: Structure) -> Reading | None:
    """The curve counts upward, so its slope is the counter-clockwise rotation. None for an axial movement."""
    node = movement.node

    def end_of(name: str, sign: int) -> CurvePoint:
        member = structure.members[name]
        own = [piece for piece in curve.pieces if piece.segment.member is member]
        piece = own[0] if node == member.start else own[-1]
        return CurvePoint(piece, piece.segment.axis.coordinate(member.distance_of(node)), sign)

    meeting = [member for member in structure.beam_line if node in member.nodes]
    if isinstance(movement, Translation):
        if movement.direction.x:
            return None
        return Reading(curve, DEFLECTION, (end_of(meeting[0].name, 1 if movement.direction == UP else -1),))
    if isinstance(movement, HingeRotation):
        return Reading(curve, SLOPE, (end_of(movement.after, 1), end_of(movement.before, -1)))
    turning = [movement.member] if movement.member else [m.name for m in meeting if not m.hinged_at(node)]
    return Reading(curve, SLOPE, (end_of(turning[0], 1),)) if turning else None
