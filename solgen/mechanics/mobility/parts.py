"""A structure as rigid parts, and the ties between two of them."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from solgen.exact import ONE, ZERO, Exact
from solgen.model.geometry import Vector
from solgen.model.structure import Member, Restraint, Structure


class Motion(NamedTuple):
    """A small movement of a rigid part: the shift of its point at the origin, and its counter-clockwise turn."""

    shift: Vector
    turn: Exact

    def at(self, point: Vector) -> Vector:
        return self.shift + point.left * self.turn

    def against(self, other: "Motion") -> "Motion":
        return Motion(self.shift - other.shift, self.turn - other.turn)

    @property
    def pole(self) -> Vector | None:
        """A part that turns by 1 while the origin shifts by (u, v) stands still at (−v, u)."""
        return self.shift.left * self.turn.inverse() if self.turn else None


STILL = Motion(Vector(ZERO, ZERO), ZERO)


class Line(NamedTuple):
    """What one restraint can exert: a force with its moment about the origin, or a couple."""

    force: Vector
    moment: Exact

    def work(self, motion: Motion) -> Exact:
        return self.force.dot(motion.shift) + self.moment * motion.turn


COUPLE = Line(Vector(ZERO, ZERO), ONE)


def line_through(point: Vector, direction: Vector) -> Line:
    return Line(direction, point.cross(direction))


def allowed_by(first: Line, second: Line) -> Motion:
    """The motion on which neither does work: a turn about the point where they meet. `STILL` if they are one."""
    shift = (second.force * first.moment - first.force * second.moment).left
    return Motion(shift, first.force.cross(second.force))


@dataclass(frozen=True, eq=False)
class Part:
    members: tuple[Member, ...]
    points: frozenset[str]
    """The nodes that move with it."""
    turning: frozenset[str]
    """The nodes that turn with it."""

    def joined(self, *others: "Part") -> "Part":
        members = (*self.members, *(member for other in others for member in other.members))
        points = self.points.union(*(other.points for other in others))
        return Part(members, points, self.turning.union(*(other.turning for other in others)))

    @property
    def nodes(self) -> set[str]:
        return {node for member in self.members for node in member.nodes}


class Tie(NamedTuple):
    """A link is a bar, or a part that is hinged to the rest at just two nodes. A slide is a shear or axial release."""

    kind: Literal["support", "hinge", "link", "slide"]
    nodes: tuple[str, ...]
    lines: tuple[Line, ...]
    link: Part | None = None


def lines_of(ties: Iterable[Tie]) -> list[Line]:
    return [line for tie in ties for line in tie.lines]


class Assembly:
    """The parts that are still loose, and the ground with all that is known to be fixed to it."""

    def __init__(self, structure: Structure, with_numbers: Callable[[Vector], Vector]) -> None:
        self.structure, self.with_numbers = structure, with_numbers
        self.places: Mapping[str, Vector] = {node: with_numbers(point) for node, point in structure.nodes.items()}
        self.loose = rigid_parts(structure)
        self._of_one_piece = set(self.loose)
        self.pinned = {node for node in structure.nodes if _is_pinned(structure.restraints_at(node))}
        clamped = {restraint.node for restraint in structure.restraints if restraint.direction is None}
        self.ground = Part((), frozenset(self.pinned), frozenset(clamped))

    def join(self, base: Part, *others: Part) -> Part:
        whole = base.joined(*others)
        self.loose = [whole if part is base else part for part in self.loose if part not in others]
        if base is self.ground:
            self.ground = whole
        return whole

    def is_bar(self, part: Part) -> bool:
        """Or a frame's member with a hinge at each end, which holds no more than a bar."""
        is_hinged = len(part.members) == 1 and not part.turning and part.nodes.isdisjoint(self.structure.sliding)
        return is_hinged and not self._is_a_beam

    @property
    def _is_a_beam(self) -> bool:
        return self.structure.kind == "beam"

    def line_of(self, restraint: Restraint) -> Line:
        if restraint.direction is None:
            return COUPLE
        return line_through(self.places[restraint.node], self.with_numbers(restraint.direction))

    def line_between(self, first: str, second: str) -> Line:
        return line_through(self.places[first], self.places[second] - self.places[first])

    def hinge_lines(self, node: str) -> tuple[Line, ...]:
        return tuple(line_through(self.places[node], way) for way in (Vector(ONE, ZERO), Vector(ZERO, ONE)))

    def slide_lines(self, member: Member, node: str) -> tuple[Line, ...]:
        """The force that a sliding end does pass."""
        chord = self.places[member.end] - self.places[member.start]
        passed = [way for force, way in (("N", chord), ("V", chord.left)) if force not in member.slides_at(node)]
        return tuple(line_through(self.places[node], way) for way in passed)

    def ties(self, base: Part, part: Part) -> list[Tie]:
        """All that joins a part straight to another, or to the ground."""
        hinges = base.points & part.points
        supports: list[Tie] = []
        if base is self.ground:
            hinges -= self.pinned
            supports = self.supports_of(replace(part, points=part.points - hinges))
        found = [Tie("hinge", (node,), self.hinge_lines(node)) for node in self.structure.nodes if node in hinges]
        return [*found, *supports, *self._slides(base, part), *self._slides(part, base), *self._links(base, part)]

    def supports_of(self, part: Part) -> list[Tie]:
        lines: dict[str, list[Line]] = {}
        for restraint in self.structure.restraints:
            if restraint.node in (part.turning if restraint.direction is None else part.points):
                lines.setdefault(restraint.node, []).append(self.line_of(restraint))
        return [Tie("support", (node,), tuple(own)) for node, own in lines.items()]

    def _slides(self, base: Part, part: Part) -> Iterator[Tie]:
        for node, member in self.structure.sliding.items():
            if member in part.members and node in base.points:
                couple = [COUPLE] if node in base.turning and member.turns_with(node) else []
                yield Tie("slide", (node,), (*self.slide_lines(member, node), *couple))

    def _links(self, base: Part, part: Part) -> Iterator[Tie]:
        """A beam has none, since they would all lie along its axis."""
        if self._is_a_beam:
            return
        for link in self.loose:
            if link in self._of_one_piece and link not in (base, part):
                here, there = link.points & base.points, link.points & part.points
                if len(here) == len(there) == 1 and here != there and self._is_hinged_only_at(link, here | there):
                    ends = tuple(node for node in self.structure.nodes if node in here | there)
                    yield Tie("link", ends, (self.line_between(*ends),), link)

    def _is_hinged_only_at(self, link: Part, ends: frozenset[str]) -> bool:
        """It runs from one end to the other, straight or bent, and touches nothing on its way."""
        meeting = Counter(node for member in link.members for node in member.nodes)
        is_a_chain = all(count == (1 if node in ends else 2) for node, count in meeting.items())
        turns_freely = link.turning.isdisjoint({*self.ground.turning, *self.structure.sliding})
        return is_a_chain and turns_freely and self.contacts(link) == ends

    def contacts(self, part: Part) -> set[str]:
        """The nodes at which it meets a support or another part."""
        structure, own = self.structure, set(part.members)
        return {n for n in part.nodes if structure.restraints_at(n) or not own.issuperset(structure.members_at[n])}


def _is_pinned(held: Sequence[Restraint]) -> bool:
    return len([restraint for restraint in held if restraint.direction is not None]) > 1


def rigid_parts(structure: Structure) -> list[Part]:
    parts = [
        Part(
            (member,),
            frozenset(node for node in member.nodes if not member.slides_at(node)),
            frozenset(node for node in member.nodes if member.turns_with(node)),
        )
        for member in structure.members.values()
    ]
    ends = [(member, node) for node, meeting in structure.members_at.items() for member in meeting]
    for member, node in ends:
        welded = {other for other in structure.joined_to(member, node) if not other.slides_at(node)}
        meeting = [part for part in parts if not welded.isdisjoint(part.members)]
        if len(meeting) > 1:
            first, *others = meeting
            parts = [first.joined(*others) if part is first else part for part in parts if part not in others]
    return parts
