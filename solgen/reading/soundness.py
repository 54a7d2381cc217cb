"""Checks on a structure whose entries have each been read."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from solgen.errors import Fault
from solgen.exact import ZERO, Assumptions, Exact
from solgen.model.loads import Couple, Force, LineLoad, Load, OnMember
from solgen.model.structure import Structure
from solgen.reading.framework import Framework

_ON_THE_LINE = 1e-9
"""A node counts as on a member's line if it is nearer to it than this share of the length."""


def connection_faults(structure: Structure, framework: Framework, known: Assumptions) -> Iterator[Fault]:
    if apart := _unconnected(structure):
        cause = f"{', '.join(apart)} {'is' if len(apart) == 1 else 'are'} not connected to the rest of the structure"
        yield Fault(framework.declared[apart[0]], cause, "Add the missing member, or remove what is left over.")
    places = {node: complex(known.number(p.x), known.number(p.y)) for node, p in structure.nodes.items()}
    for member in structure.members.values():
        start, end = (places[node] for node in member.nodes)
        if start == end:
            continue
        for node in places.keys() - set(member.nodes) - set(apart):
            # As a complex number, this is the node's place along the member and, times i, across it.
            relative = (places[node] - start) / (end - start)
            if abs(relative.imag) >= _ON_THE_LINE:
                continue
            distance = (structure.nodes[node] - member.origin).dot(member.straight.tangent)
            if known.sign(distance) == 1 and known.sign(member.length - distance) == 1:
                mend = f"Split it into {member.start}-{node} and {node}-{member.end}."
                yield Fault(member.where, f"{member.name} passes through {node} without being joined to it", mend)


def _unconnected(structure: Structure) -> list[str]:
    """The nodes that cannot be reached from the first member."""
    reached = {next(iter(structure.members.values())).start}
    frontier = list(reached)
    while frontier:
        node = frontier.pop()
        fresh = {member.other(node) for member in structure.members_at[node]} - reached
        reached |= fresh
        frontier += fresh
    return [node for node in structure.nodes if node not in reached]


def position_pairs(
    structure: Structure, loads: Sequence[Load], points: Iterable[OnMember]
) -> Iterator[tuple[str, Exact, Exact]]:
    """Every two different distances at which something happens, or is asked for, on one member."""
    marks = {name: [ZERO, member.length] for name, member in structure.members.items()}
    for load in loads:
        if isinstance(load, LineLoad):
            marks[load.member] += [load.start, load.end]
        elif isinstance(load, Force | Couple) and isinstance(load.place, OnMember):
            marks[load.place.member].append(load.place.distance)
    for point in points:
        marks[point.member].append(point.distance)
    for name, distances in marks.items():
        for a, b in combinations(dict.fromkeys(distances), 2):
            if a.symbols or b.symbols:
                yield name, a, b
