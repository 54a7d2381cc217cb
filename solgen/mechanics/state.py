"""The forces in a structure under one set of loads."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import TypeVar

from solgen.exact import Assumptions, Exact, UndecidedSignError, at, integral, is_constant, total
from solgen.model.axis import Axis
from solgen.model.geometry import ORIGIN, Vector
from solgen.model.structure import COMPONENTS, Component, Member, Restraint

ROUNDING = 1e-12
Item = TypeVar("Item")


@dataclass(frozen=True, eq=False)
class Segment:
    """A stretch of a member on which N, V and M are each one function of x, measured from the member's first node."""

    member: Member
    start: Exact
    end: Exact
    forces: Mapping[Component, Exact]
    axis: Axis

    @property
    def length(self) -> Exact:
        return self.end - self.start

    def ends(self, component: Component) -> tuple[Exact, Exact]:
        return at(self.forces[component], self.start), at(self.forces[component], self.end)

    def with_values(self, known: Assumptions) -> "Segment":
        forces = {component: known.given(function) for component, function in self.forces.items()}
        return replace(self, start=known.given(self.start), end=known.given(self.end), forces=forces)

    @property
    def range(self) -> tuple[Exact, Exact]:
        """In the printed coordinate, the lower limit first."""
        start, end = self.axis.coordinate(self.start), self.axis.coordinate(self.end)
        return (start, end) if self.axis.sense > 0 else (end, start)


def integral_over(segments: Sequence[Segment], component: Component) -> Exact:
    """The area of a diagram."""
    return total(integral(segment.forces[component], segment.end, segment.start) for segment in segments)


def along_coordinates(items: Iterable[Item], segment_of: Callable[[Item], Segment]) -> list[Item]:
    """From the order of the members to that in which x reaches the segments that share it."""

    def coordinate(item: Item) -> tuple[Vector, Vector, int]:
        segment = segment_of(item)
        return segment.member.point(segment.axis.origin), segment.member.tangent_at(segment.start), segment.axis.sense

    ordered: list[Item] = []
    for (_, _, sense), sharing in groupby(items, key=coordinate):
        run = list(sharing)
        ordered += run if sense > 0 else run[::-1]
    return ordered


@dataclass(frozen=True, eq=False)
class State:
    members: Mapping[str, tuple[Segment, ...]]
    reactions: Mapping[Restraint, Exact]
    known: Assumptions = field(default_factory=Assumptions)
    """These settle the order of its load points against those of another state."""

    def __iter__(self) -> Iterator[Segment]:
        return (segment for segments in self.members.values() for segment in segments)

    def force_over(self, stretch: Segment, component: Component) -> Exact:
        """N, V or M over a segment of another state, inside which this state has no load point of its own."""
        return self._holding(stretch).forces[component]

    def _holding(self, stretch: Segment) -> Segment:
        *earlier, last = self.members[stretch.member.name]
        holder = next((s for s in earlier if self.known.number(stretch.end - s.end) <= ROUNDING), last)
        if earlier and self.known.number(holder.start - stretch.start) > ROUNDING:
            raise ValueError(f"a load point lies inside this stretch of {stretch.member.name}")
        return holder

    def bar_force(self, name: str) -> Exact:
        """N of a member that has no load along its axis."""
        return self.members[name][0].forces["N"]

    def mean_axial_force(self, name: str) -> Exact:
        first, *others = segments = self.members[name]
        if not others and is_constant(first.forces["N"]):
            return first.forces["N"]
        return integral_over(segments, "N") / first.member.length

    def has(self, component: Component) -> bool:
        return any(segment.forces[component] for segment in self)

    def end_force(self, member: Member, node: str, component: Component) -> Exact:
        segments = self.members[member.name]
        segment = segments[0] if node == member.start else segments[-1]
        return at(segment.forces[component], member.distance_of(node))

    def segment_at(self, member: str, distance: Exact, known: Assumptions) -> Segment:
        """The one that begins at or holds the position."""
        segments = self.members[member]
        return next((s for s in segments if known.number(s.end - distance) > ROUNDING), segments[-1])

    def reaction_at(self, node: str) -> tuple[Vector, Exact]:
        """The force, and the counter-clockwise couple."""
        here = [(r.direction, value) for r, value in self.reactions.items() if r.node == node]
        force = sum((direction * value for direction, value in here if direction is not None), ORIGIN)
        return force, total(value for direction, value in here if direction is None)

    def split_like(self, other: "State") -> "State":
        """The same forces, with a new segment beginning at each of the other's load points too."""
        members = {}
        for name, segments in self.members.items():
            for following in other.members[name][1:]:
                segments = self._split(segments, following.start)
            members[name] = segments
        return replace(self, members=members)

    def split_at(self, member: str, distance: Exact) -> "State":
        """The same forces, with a new segment beginning at a place inside a member."""
        return replace(self, members={**self.members, member: self._split(self.members[member], distance)})

    def _split(self, segments: tuple[Segment, ...], place: Exact) -> tuple[Segment, ...]:
        """`place` lies inside the member."""
        before = []
        for segment in segments[:-1]:
            side = self.known.sign(place - segment.end)
            if side is None:
                raise UndecidedSignError(place - segment.end)
            if side == 0:
                return segments
            if side < 0:
                break
            before.append(segment)
        holder, *after = segments[len(before) :]
        return (*before, replace(holder, end=place), replace(holder, start=place), *after)

    def in_axes_of(self, other: "State") -> "State":
        """The same forces in the coordinates that another state uses, split only where those change."""
        members, stretches = {}, other.split_like(self).members
        for name, segments in other.members.items():
            axis = segments[0].axis
            if all(segment.axis == axis for segment in segments):
                members[name] = tuple(replace(own, axis=axis) for own in self.members[name])
            else:
                members[name] = tuple(replace(s, forces=self._holding(s).forces) for s in stretches[name])
        return replace(self, members=members)

    def plus(self, others: Sequence[tuple[Exact, "State"]]) -> "State":
        """Add multiples of other states."""
        split = self
        for _, state in others:
            split = split.split_like(state)

        def summed(segment: Segment) -> Segment:
            parts = [(factor, state._holding(segment).forces) for factor, state in others]
            forces = {c: segment.forces[c] + total(factor * part[c] for factor, part in parts) for c in COMPONENTS}
            return replace(segment, forces=forces)

        members = {name: tuple(map(summed, segments)) for name, segments in split.members.items()}
        reactions = {
            restraint: own + total(factor * state.reactions[restraint] for factor, state in others)
            for restraint, own in self.reactions.items()
        }
        return replace(self, members=members, reactions=reactions)
