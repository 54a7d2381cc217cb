"""Nodes, members and supports. A beam is a frame on one line, and a truss is a frame of bars."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from solgen.errors import NOWHERE, Location
from solgen.exact import Exact
from solgen.model.geometry import RIGHT, Vector

Component: TypeAlias = Literal["N", "V", "M"]
COMPONENTS: tuple[Component, ...] = ("N", "V", "M")


@dataclass(frozen=True, eq=False)
class Member:
    name: str
    start: str
    end: str
    origin: Vector
    """Where the start node lies."""
    tangent: Vector
    """The unit vector from start to end."""
    length: Exact
    EI: Exact | None
    """None for a member that does not bend."""
    EA: Exact | None
    """None for a member that does not stretch under force."""
    is_bar: bool = False
    releases: frozenset[tuple[str, Component]] = frozenset()
    """The end forces that are not passed to a node. A hinge at B is ("B", "M"); a bar has one at each end."""
    where: Location = NOWHERE

    @property
    def nodes(self) -> tuple[str, str]:
        return self.start, self.end

    @property
    def bottom(self) -> Vector:
        """The unit vector toward the bottom side, which is on the right of someone walking from start to end."""
        return -self.tangent.left

    def point(self, distance: Exact) -> Vector:
        return self.origin + self.tangent * distance

    def distance_of(self, node: str) -> Exact:
        return self.length * (node == self.end)

    def other(self, node: str) -> str:
        return self.end if node == self.start else self.start

    def hinged_at(self, node: str) -> bool:
        return (node, "M") in self.releases


@dataclass(frozen=True, eq=False)
class Restraint:
    """One reaction component."""

    node: str
    direction: Vector | None
    """The unit vector of a positive force (RIGHT, UP, or square to an inclined track); None for a couple."""
    stiffness: Exact | None = None
    """None for a rigid restraint."""

    @property
    def axis(self) -> Literal["x", "y", "n", "m"]:
        if self.direction is None:
            return "m"
        return "x" if not self.direction.y else "y" if not self.direction.x else "n"


@dataclass(frozen=True, eq=False)
class Structure:
    nodes: Mapping[str, Vector]
    members: Mapping[str, Member]
    restraints: tuple[Restraint, ...]

    @cached_property
    def members_at(self) -> Mapping[str, list[Member]]:
        meeting: dict[str, list[Member]] = {node: [] for node in self.nodes}
        for member in self.members.values():
            for node in member.nodes:
                meeting[node].append(member)
        return meeting

    def restraints_at(self, node: str) -> list[Restraint]:
        return [restraint for restraint in self.restraints if restraint.node == node]

    def joined_at(self, node: str) -> list[Member]:
        """The members that turn with the node."""
        return [member for member in self.members_at[node] if not member.hinged_at(node)]

    def turns(self, node: str) -> bool:
        """Whether the node has a rotation, and so a moment equation, of its own."""
        return bool(self.joined_at(node)) or any(r.direction is None for r in self.restraints_at(node))

    @property
    def rings(self) -> int:
        return len(self.members) - len(self.nodes) + 1

    @property
    def hinge_conditions(self) -> int:
        """Of the hinged ends round a node that nothing turns with, one follows from the others."""
        releases = sum(len(member.releases) for member in self.members.values())
        return releases - sum(not self.turns(node) for node in self.nodes)

    @property
    def symbols(self) -> set[str]:
        """Those of the geometry and the stiffnesses."""
        values = [part for point in self.nodes.values() for part in (point.x, point.y)]
        values += [value for member in self.members.values() for value in (member.EI, member.EA) if value]
        values += [restraint.stiffness for restraint in self.restraints if restraint.stiffness]
        return {name for value in values for name in value.symbols}

    @cached_property
    def kind(self) -> Literal["beam", "frame", "truss"]:
        members = self.members.values()
        if all(member.is_bar for member in members):
            return "truss"
        level = not any(member.is_bar or member.tangent.y for member in members)
        return "beam" if level and len(members) == len(self.nodes) - 1 else "frame"

    @cached_property
    def beam_line(self) -> tuple[Member, ...]:
        """A beam's members from left to right, if all run that way and so share one bottom side. Else empty."""
        if self.kind != "beam" or any(member.tangent != RIGHT for member in self.members.values()):
            return ()
        after = {member.start: member for member in self.members.values()}
        line = [after[(after.keys() - {member.end for member in after.values()}).pop()]]
        while line[-1].end in after:
            line.append(after[line[-1].end])
        return tuple(line)
