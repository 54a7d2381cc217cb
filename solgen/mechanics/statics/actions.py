"""What acts on a free body."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

from solgen.exact import ONE, ZERO, Assumptions, Exact, at
from solgen.mechanics.statics.line_loads import LineAction as LineAction
from solgen.mechanics.statics.line_loads import line_action as line_action
from solgen.model.geometry import Vector
from solgen.model.loads import Couple, Force, OnMember, Place
from solgen.model.problem import Redundant
from solgen.model.quantities import AxialForce, EndForce
from solgen.model.structure import Component, Member, Restraint, Structure

READING_ORDER = Vector(Exact.of(1000), ONE)
"""From left to right, and on a vertical line from the bottom up."""


@dataclass(frozen=True)
class HingeForce:
    """A component of the force that a pin puts on a member."""

    node: str
    member: str
    axis: Literal["x", "y"]
    alone: bool
    """No reaction or other hinge force at the node could be confused with it."""
    piece_of: tuple[str, ...] = ()
    """As for the member."""


@dataclass(frozen=True)
class AtCut:
    component: Component


Unknown: TypeAlias = Restraint | HingeForce | AxialForce | EndForce | AtCut


@dataclass(frozen=True, eq=False)
class PointAction:
    """A force or a couple."""

    point: Vector
    direction: Vector | None
    """None for a couple."""
    size: Exact = ONE
    sense: int = 1
    """Of a couple: 1 for counter-clockwise."""
    role: Literal["load", "reaction", "inner"] = "load"
    unknown: Unknown | None = None
    """What it is called, while its size is still to be found."""
    source: Unknown | None = None
    """What it was called, once its size is known."""
    outward: Vector | None = None
    """For a force on a cut face: the direction in which that face looks."""
    inward: Vector | None = None
    """For a couple beside a hinge, or a force beside a release: toward the member that takes it."""

    def reversed(self) -> "PointAction":
        if self.direction is None:
            return replace(self, sense=-self.sense)
        return replace(self, direction=-self.direction)

    def as_it_acts(self, known: Assumptions) -> "PointAction":
        """Turned round, if its size is known to be negative."""
        return replace(self.reversed(), size=-self.size) if known.sign(self.size) == -1 else self

    def solved(self, values: Mapping[Unknown, Exact]) -> "PointAction":
        if self.unknown is None:
            return self
        return replace(self, size=values[self.unknown], unknown=None, source=self.unknown)


Action: TypeAlias = PointAction | LineAction


class Stretch(NamedTuple):
    """A part of a member, between two distances from its start node."""

    member: Member
    start: Exact
    end: Exact

    @staticmethod
    def whole(member: Member) -> "Stretch":
        return Stretch(member, ZERO, member.length)


@dataclass(frozen=True, eq=False)
class FreeBody:
    kind: Literal["whole", "part", "joint", "section", "cut"]
    nodes: tuple[str, ...]
    """Those that are named in its drawing."""
    lines: tuple[tuple[Member, Exact, Exact], ...]
    """The parts of members that belong to it, each like a `Stretch`."""
    actions: tuple[Action, ...]
    spring: Restraint | None = None
    """Set where the body is only this spring, cut free of its node."""


def locate(place: Place, structure: Structure) -> Vector:
    if isinstance(place, OnMember):
        return structure.members[place.member].point(place.distance)
    return structure.nodes[place]


def point_action(load: Force | Couple, structure: Structure, known: Assumptions) -> PointAction:
    point = locate(load.place, structure)
    if isinstance(load, Force):
        inward = _side_of_release(load.place, structure)
        return PointAction(point, load.direction, load.size, inward=inward).as_it_acts(known)
    return PointAction(point, None, load.size, load.sense).as_it_acts(known)


def _side_of_release(place: Place, structure: Structure) -> Vector | None:
    """For a force right at a shear or an axial release: toward the side that takes it."""
    for node, member in structure.sliding.items():
        distance = member.distance_of(node)
        inward = member.tangent_at(distance) * (1 if node == member.start else -1)
        if place == OnMember(member.name, distance):
            return inward
        if place == node and structure.slides_in_line(node):
            return -inward
    return None


def end_action(member: Member, node: str, component: Component, distance: Exact | None = None) -> PointAction:
    """A positive internal force, as it acts on the face of the member that looks toward `node`."""
    if distance is None:
        distance = member.distance_of(node)
    # On a face that looks toward the end node, N points outward, V to the bottom side, and M turns counter-clockwise.
    side = 1 if node == member.end else -1
    outward = member.tangent_at(distance) * side
    directions = {"N": outward, "V": member.bottom_at(distance) * side, "M": None}
    return PointAction(member.point(distance), directions[component], ONE, side, "inner", outward=outward)


def on_other_side(action: PointAction) -> PointAction:
    """The equal and opposite action, on the other face of the cut."""
    outward = None if action.outward is None else -action.outward
    return replace(action.reversed(), outward=outward)


def released_as(action: PointAction, redundant: Redundant, values: Mapping[Redundant, Exact]) -> PointAction:
    return replace(action, size=values[redundant], source=redundant)


def tidied(actions: Iterable[Action], known: Assumptions, toward: Vector | None = None) -> tuple[Action, ...]:
    """Without what is zero, with line loads joined up, and in order from left to right (or along `toward`)."""
    points: list[Action] = []
    line_loads: list[LineAction] = []
    for action in actions:
        if isinstance(action, PointAction):
            if action.size:
                points.append(action)
        elif not action.is_zero:
            line_loads.append(_walked_forward(action, toward, known))
    everything = [*points, *(line_load.as_it_acts(known) for line_load in _joined(line_loads, known))]
    along = READING_ORDER if toward is None else toward

    def position(action: Action) -> float:
        point = action.origin if isinstance(action, LineAction) else action.point
        return known.number(point.dot(along))

    return tuple(sorted(everything, key=position))


def _walked_forward(line_load: LineAction, toward: Vector | None, known: Assumptions) -> LineAction:
    forward = READING_ORDER
    if toward is not None and not toward.cross(line_load.tangent):
        forward = toward
    return line_load if known.sample_sign(forward.dot(line_load.tangent)) > 0 else line_load.backwards()


def _joined(line_loads: Iterable[LineAction], known: Assumptions) -> list[LineAction]:
    """With each load that continues another made one with it."""
    joined: list[LineAction] = []
    for piece in sorted(line_loads, key=lambda load: known.number(at(load.origin.dot(load.tangent), ZERO))):
        for index, earlier in enumerate(joined):
            if earlier.continued_by(piece):
                joined[index] = replace(earlier, length=earlier.length + piece.length)
                break
        else:
            joined.append(piece)
    return joined
