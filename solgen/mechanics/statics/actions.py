"""What acts on a free body."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from solgen.exact import ONE, ZERO, Assumptions, Exact, X, at, coefficients, total
from solgen.model.geometry import Vector
from solgen.model.loads import Couple, Force, LineLoad, OnMember, Place
from solgen.model.problem import Redundant
from solgen.model.quantities import AxialForce, EndForce
from solgen.model.structure import Component, Member, Restraint, Structure


@dataclass(frozen=True)
class HingeForce:
    """A component of the force that a pin puts on a member."""

    node: str
    member: str
    axis: Literal["x", "y"]
    alone: bool
    """No reaction or other hinge force at the node could be confused with it."""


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
    """For a couple beside a hinge: toward the member that takes it."""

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


@dataclass(frozen=True, eq=False)
class LineAction:
    """A line load on a straight stretch."""

    origin: Vector
    tangent: Vector
    length: Exact
    profile: tuple[Exact, ...]
    """The intensity, as coefficients of the distance from the origin. The length may hold x; these do not."""
    direction: Vector
    projection: Exact

    @property
    def end(self) -> Vector:
        return self.origin + self.tangent * self.length

    def intensity(self, distance: Exact) -> Exact:
        return total(c * distance**power for power, c in enumerate(self.profile))

    def backwards(self) -> "LineAction":
        profile = tuple(coefficients(self.intensity(self.length - X)))
        return replace(self, origin=self.end, tangent=-self.tangent, profile=profile)

    def continued_by(self, other: "LineAction") -> bool:
        return (
            len(self.profile) == len(other.profile)
            and self.profile[-1] == other.profile[-1]
            and (self.tangent, self.direction, self.projection) == (other.tangent, other.direction, other.projection)
            and self.end == other.origin
            and self.intensity(self.length + X) == other.intensity(X)
        )


Action: TypeAlias = PointAction | LineAction


@dataclass(frozen=True, eq=False)
class FreeBody:
    kind: Literal["whole", "part", "joint", "section", "cut"]
    nodes: tuple[str, ...]
    """Those that are named in its drawing."""
    lines: tuple[tuple[Member, Exact, Exact], ...]
    """The stretches of members that belong to it."""
    actions: tuple[Action, ...]


def locate(place: Place, structure: Structure) -> Vector:
    return (
        structure.members[place.member].point(place.distance) if isinstance(place, OnMember) else structure.nodes[place]
    )


def point_action(load: Force | Couple, structure: Structure, known: Assumptions) -> PointAction:
    point = locate(load.place, structure)
    if isinstance(load, Force):
        return PointAction(point, load.direction, load.size).as_it_acts(known)
    return PointAction(point, None, load.size, load.sense).as_it_acts(known)


def line_action(
    load: LineLoad, member: Member, first: Exact | None = None, last: Exact | None = None, sense: int = 1
) -> LineAction:
    """The part of a line load from `first` to `last`, which is walked along the member or (−1) against it."""
    first, last = load.start if first is None else first, load.end if last is None else last
    profile = tuple(coefficients(at(load.intensity, first + X * sense)))
    return LineAction(
        member.point(first),
        member.straight.tangent * sense,
        (last - first) * sense,
        profile,
        load.direction,
        load.projection,
    )


def end_action(member: Member, node: str, component: Component, distance: Exact | None = None) -> PointAction:
    """A positive internal force, as it acts on the face of the member that looks toward `node`."""
    side = 1 if node == member.end else -1
    direction = {"N": member.straight.tangent * side, "V": member.straight.bottom * side, "M": None}[component]
    point = member.point(member.distance_of(node) if distance is None else distance)
    return PointAction(point, direction, ONE, side, "inner", outward=member.straight.tangent * side)


def on_other_side(action: PointAction) -> PointAction:
    return replace(action.reversed(), outward=action.outward and -action.outward)


def released_as(action: PointAction, redundant: Redundant, values: Mapping[Redundant, Exact]) -> PointAction:
    return replace(action, size=values[redundant], source=redundant)


def tidied(actions: Iterable[Action], known: Assumptions, toward: Vector | None = None) -> tuple[Action, ...]:
    """Without what is zero, with line loads joined up, and in order from left to right (or along `toward`)."""
    points: list[Action] = []
    strips: list[LineAction] = []
    for action in actions:
        if isinstance(action, PointAction):
            points += [action] if action.size else []
        elif action.profile:
            along = toward if toward is not None and not toward.cross(action.tangent) else _READING_ORDER
            strips.append(action if known.sample_sign(along.dot(action.tangent)) > 0 else action.backwards())
    joined: list[LineAction] = []
    for piece in sorted(strips, key=lambda s: known.number(s.origin.dot(s.tangent).substitute({"x": ZERO}))):
        if earlier := next(
            (other for other in joined if "x" not in other.length.symbols and other.continued_by(piece)), None
        ):
            joined[joined.index(earlier)] = replace(earlier, length=earlier.length + piece.length)
        else:
            joined.append(piece)
    everything = [*points, *(_upright(piece, known) for piece in joined)]
    along = _READING_ORDER if toward is None else toward
    return tuple(
        sorted(everything, key=lambda a: known.number((a.origin if isinstance(a, LineAction) else a.point).dot(along)))
    )


def _upright(piece: LineAction, known: Assumptions) -> LineAction:
    """Turn a load round whose intensity is negative throughout."""
    if all(known.sign(c) in (-1, 0) for c in piece.profile):
        return replace(piece, profile=tuple(-c for c in piece.profile), direction=-piece.direction)
    return piece


_READING_ORDER = Vector(Exact.of(1000), ONE)
