"""Panels of bars that have no diagonal, and change their shape in a mechanism."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from solgen.mechanics.mobility.mechanisms import Mechanism
from solgen.model.problem import Problem
from solgen.model.structure import Member, Structure

MOST_CORNERS = 6
_SHARES = [step / 16 for step in range(1, 16)]
"""Where along a member it is tried for lying inside a panel."""


def open_panel(problem: Problem, mechanism: Mechanism) -> tuple[str, ...]:
    """The corners of the smallest, in their order. A ring of bars that other members run through is no panel."""
    structure, number = problem.structure, problem.assumptions.number
    places = {node: complex(number(point.x), number(point.y)) for node, point in structure.nodes.items()}
    rings = [ring for node in structure.nodes for ring in _rings(structure, [node], [])]
    for corners, sides in sorted(rings, key=lambda ring: len(ring[0])):
        others = [member for member in structure.members.values() if member not in sides]
        changes_shape = len({mechanism[side].turn for side in sides}) > 1
        if changes_shape and not any(_runs_through(member, corners, places) for member in others):
            return corners
    return ()


def _rings(
    structure: Structure, path: list[str], sides: list[Member]
) -> Iterator[tuple[tuple[str, ...], list[Member]]]:
    """Of four or more members with a hinge at each end, that go on from this path."""
    for member in structure.members_at[path[-1]]:
        if all(map(member.hinged_at, member.nodes)):
            node = member.other(path[-1])
            if node == path[0] and len(path) > 3:
                yield tuple(path), [*sides, member]
            elif node not in path and len(path) < MOST_CORNERS:
                yield from _rings(structure, [*path, node], [*sides, member])


def _runs_through(member: Member, corners: Sequence[str], places: Mapping[str, complex]) -> bool:
    start, end = (places[node] for node in member.nodes)
    outline = [places[corner] for corner in corners]
    is_a_diagonal = set(member.nodes) <= set(corners)
    return is_a_diagonal or any(_is_inside(start + (end - start) * share, outline) for share in _SHARES)


def _is_inside(point: complex, outline: Sequence[complex]) -> bool:
    """A ray from a point inside crosses the outline an odd number of times."""
    crossings = [
        a.real + (b.real - a.real) * (point.imag - a.imag) / (b.imag - a.imag)
        for a, b in pairwise([*outline, outline[0]])
        if (a.imag > point.imag) != (b.imag > point.imag)
    ]
    return len([x for x in crossings if x > point.real]) % 2 == 1
