"""Members round a node: straight runs of them, and the side of a hinge."""

from collections.abc import Iterator
from typing import NamedTuple

from solgen.exact import Assumptions
from solgen.model.geometry import Vector
from solgen.model.structure import Member, Structure


class Run(NamedTuple):
    members: tuple[Member, ...]
    end: str
    sense: int
    """1 if it leads along the direction, and −1 if against it."""

    @property
    def start(self) -> str:
        node = self.end
        for member in reversed(self.members):
            node = member.other(node)
        return node


def runs_from(structure: Structure, node: str, direction: Vector, known: Assumptions) -> Iterator[Run]:
    """To every node that members reach in a straight line, both ways along a direction. An axial release ends a run."""
    for sense in (-1, 1):
        run = Run((), node, sense)
        while member := _next_member(structure, run.end, direction * sense, known):
            if any((end, "N") in member.releases for end in member.nodes):
                break
            run = Run((*run.members, member), member.other(run.end), sense)
            yield run


def _next_member(structure: Structure, node: str, direction: Vector, known: Assumptions) -> Member | None:
    for member in structure.members_at[node]:
        step = structure.nodes[member.other(node)] - structure.nodes[node]
        if not step.cross(direction) and known.number(step.dot(direction)) > 0:
            return member
    return None


def side_at_hinge(structure: Structure, node: str) -> Member | None:
    """A member that turns with a node at which another, that bends too, is hinged or on a spring."""
    bending = [member for member in structure.members_at[node] if not member.is_bar]
    has_hinge = any(not member.turns_with(node) or node in member.springs for member in bending)
    turning = (member for member in structure.joined_at(node) if node not in member.springs)
    return next(turning, None) if has_hinge else None
