"""The ways in which rigid parts can move."""

from collections.abc import Iterable, Mapping
from copy import copy
from random import Random
from typing import NamedTuple, TypeAlias

from solgen.exact import Exact
from solgen.exact.linear import Echelon
from solgen.mechanics.mobility.parts import COUPLE, STILL, Assembly, Line, Motion, Part
from solgen.model.geometry import Vector
from solgen.model.structure import Member

Mechanism: TypeAlias = Mapping[Member, Motion]
_AXES = ("x", "y", "turn")


class _Unknown(NamedTuple):
    owner: Part | str
    """A part or a node."""
    axis: str


def _work(owner: Part | str, line: Line, sign: int = 1) -> dict[_Unknown, Exact]:
    shares = (line.force.x, line.force.y, line.moment)
    return {_Unknown(owner, axis): share * sign for axis, share in zip(_AXES, shares, strict=True)}


def _motion(owner: Part | str, values: Mapping[_Unknown, Exact]) -> Motion:
    x, y, turn = (values[_Unknown(owner, axis)] for axis in _AXES)
    return Motion(Vector(x, y), turn)


def as_one_body(lines: Iterable[Line]) -> Motion | None:
    """A motion that these restraints would leave to one rigid body: a shift, if they leave one."""
    system = Echelon([_Unknown("", axis) for axis in _AXES])
    for line in lines:
        system.add(_work("", line))
    return _motion("", system.null_vector(system.free[0])) if system.free else None


def mechanisms(assembly: Assembly) -> list[Mechanism]:
    """Independent ones. Each node counts as a small body, and no tie or support does work on the motions."""
    structure, ground = assembly.structure, assembly.ground
    owners: list[Part | str] = [*structure.nodes, ground, *assembly.loose]
    system = Echelon([_Unknown(owner, axis) for owner in owners for axis in _AXES])
    for axis in _AXES:
        system.add({_Unknown(ground, axis): Exact.of(1)})
    for restraint in structure.restraints:
        system.add(_work(restraint.node, assembly.line_of(restraint)))
    for node in structure.nodes:
        if not structure.turns(node):
            system.add(_work(node, COUPLE))
    part_of = {member: part for part in (ground, *assembly.loose) for member in part.members}
    for member, part in part_of.items():
        for node in member.nodes:
            forces = assembly.slide_lines(member, node) if member.slides_at(node) else assembly.hinge_lines(node)
            for line in (*forces, COUPLE) if member.turns_with(node) else forces:
                system.add(_work(part, line) | _work(node, line, -1))
    found = [system.null_vector(free) for free in system.free]
    return [{member: _motion(part_of[member], values) for member in structure.members.values()} for values in found]


def moving(mechanism: Mechanism) -> list[Member]:
    return [member for member, motion in mechanism.items() if motion != STILL]


def is_a_critical_form(assembly: Assembly) -> bool:
    """Whether it moves only because of where its nodes lie, so that it would be stable with them scattered."""
    scattered, draw = copy(assembly), Random(0).randrange
    scattered.places = {node: Vector(Exact.of(draw(10**6)), Exact.of(draw(10**6))) for node in assembly.places}
    return not mechanisms(scattered)
