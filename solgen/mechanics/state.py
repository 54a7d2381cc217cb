"""The forces in a structure under one set of loads."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from solgen.exact import Assumptions, Exact, at, total
from solgen.model.axis import Axis
from solgen.model.geometry import ORIGIN, Vector
from solgen.model.structure import COMPONENTS, Component, Member, Restraint


@dataclass(frozen=True, eq=False)
class Segment:
    """A stretch of a member on which N, V and M are polynomials in x, measured from the member's first node."""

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
        first, last = (self.start, self.end)[:: self.axis.sense]
        return self.axis.coordinate(first), self.axis.coordinate(last)


@dataclass(frozen=True, eq=False)
class State:
    members: Mapping[str, tuple[Segment, ...]]
    reactions: Mapping[Restraint, Exact]

    def __iter__(self) -> Iterator[Segment]:
        return (segment for segments in self.members.values() for segment in segments)

    def force_over(self, stretch: Segment, component: Component) -> Exact:
        """N, V or M over a segment of another state, inside which this state has no load point of its own."""
        own = self.members[stretch.member.name]
        if len(own) == 1:
            return own[0].forces[component]
        return next(s for s in own if (s.start, s.end) == (stretch.start, stretch.end)).forces[component]

    def has(self, component: Component) -> bool:
        return any(segment.forces[component] for segment in self)

    def end_force(self, member: Member, node: str, component: Component) -> Exact:
        segment = self.members[member.name][0 if node == member.start else -1]
        return at(segment.forces[component], member.distance_of(node))

    def segment_at(self, member: str, distance: Exact, known: Assumptions) -> Segment:
        """The one that begins at or holds the position."""
        segments = self.members[member]
        return next((s for s in segments if known.number(s.end - distance) > 1e-12), segments[-1])

    def reaction_at(self, node: str) -> tuple[Vector, Exact]:
        """The force, and the counter-clockwise couple."""
        here = [(r.direction, value) for r, value in self.reactions.items() if r.node == node]
        force = sum((direction * value for direction, value in here if direction is not None), ORIGIN)
        return force, total(value for direction, value in here if direction is None)

    def in_axes_of(self, other: "State") -> "State":
        """A state with one segment for each member, in the coordinates that another uses."""
        members = {}
        for name, segments in other.members.items():
            own = self.members[name][0]
            if all(segment.axis == segments[0].axis for segment in segments):
                members[name] = [replace(own, axis=segments[0].axis)]
            else:
                members[name] = [replace(segment, forces=own.forces) for segment in segments]
        return State({name: tuple(segments) for name, segments in members.items()}, self.reactions)

    def plus(self, others: Sequence[tuple[Exact, "State"]]) -> "State":
        """Add multiples of states that have one segment for each member."""

        def summed(segment: Segment) -> Segment:
            parts = [(factor, state.members[segment.member.name][0].forces) for factor, state in others]
            forces = {c: segment.forces[c] + total(factor * part[c] for factor, part in parts) for c in COMPONENTS}
            return replace(segment, forces=forces)

        return State(
            {name: tuple(map(summed, segments)) for name, segments in self.members.items()},
            {r: v + total(factor * state.reactions[r] for factor, state in others) for r, v in self.reactions.items()},
        )
