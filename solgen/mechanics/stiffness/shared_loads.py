"""A horizontal force on a girder that keeps its length bends a frame alike, wherever on the girder it stands."""

from dataclasses import replace

from solgen.mechanics.symmetry import Symmetry, mirror_of, symmetry_of
from solgen.model.loads import Force, Load
from solgen.model.problem import Problem
from solgen.model.structure import Structure


def symmetry_of_bending(problem: Problem) -> Symmetry | None:
    """With each such force shared between its joint and that joint's image. It says nothing of the girders' N."""
    structure, mirror = problem.structure, mirror_of(problem)
    is_plain = all(
        member.EA is None and not (member.straight.tangent.x and member.straight.tangent.y)
        for member in structure.members.values()
    )
    if mirror is None or structure.kind != "frame" or not is_plain:
        return None
    loads: list[Load] = []
    for load in problem.loads:
        if isinstance(load, Force) and isinstance(load.place, str) and not load.direction.y:
            girder, image = _girder_through(load.place, structure), mirror.nodes[load.place]
            if image in girder and not any(structure.restraints_at(node) for node in girder):
                loads += [replace(load, place=node, size=load.size / 2) for node in (load.place, image)]
                continue
        loads.append(load)
    symmetry = symmetry_of(replace(problem, loads=tuple(loads)))
    return symmetry if symmetry and symmetry.sign < 0 else None


def _girder_through(start: str, structure: Structure) -> list[str]:
    """The nodes that level members tie to one."""
    nodes = [start]
    for node in nodes:
        for member in structure.members_at[node]:
            passes_force = all(component != "N" for _, component in member.releases)
            if passes_force and not member.straight.tangent.y and member.other(node) not in nodes:
                nodes.append(member.other(node))
    return nodes
