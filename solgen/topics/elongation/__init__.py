"""The check that closes the displacements of a truss: those of a bar's ends must lengthen it by N·L/EA."""

from dataclasses import dataclass
from typing import NamedTuple

from solgen.exact import Exact
from solgen.mechanics.rigidity import support_movement
from solgen.model.loads import Misfit, Temperature
from solgen.model.quantities import AxialForce, Translation
from solgen.model.requests import Request
from solgen.model.structure import Member
from solgen.study.study import Study
from solgen.study.topic import Topic

FEWEST_TESTED = 3
"""With fewer displacements at the bar's ends, the check tests too little for its room."""


@dataclass(frozen=True)
class ElongationCheck(Request):
    bar: str


class Share(NamedTuple):
    """A displacement, and by how much it lengthens the bar per unit."""

    movement: Translation
    cosine: Exact


class Elongation(NamedTuple):
    bar: Member
    shares: list[Share]


def _shares(study: Study, bar: Member) -> list[Share]:
    """Empty unless each end is asked for, or held fast, in two directions square to each other."""
    shares, tangent = [], bar.straight.tangent
    for node, outward in ((bar.start, -tangent), (bar.end, tangent)):
        asked = [movement for movement in study.asked(Translation) if movement.node == node]
        held = [
            restraint.direction
            for restraint in study.structure.restraints_at(node)
            if restraint.direction and not restraint.stiffness and not support_movement(restraint, study.problem.loads)
        ]
        moving = [movement for movement in asked if all(movement.direction.cross(way) for way in held)]
        ways = [*held, *(movement.direction for movement in moving)]
        if len(ways) != 2 or ways[0].dot(ways[1]):
            return []
        shares += [Share(movement, movement.direction.dot(outward)) for movement in moving]
    return shares


def unasked(study: Study) -> list[Request]:
    """A sloping bar, since a level or upright one may have given a displacement itself."""
    if study.structure.kind != "truss":
        return []
    strained = {load.member for load in study.problem.loads if isinstance(load, Temperature | Misfit)}
    tested = {
        bar.name: len(_shares(study, bar))
        for bar in study.structure.members.values()
        if bar.EA and bar.name not in strained and bar.straight.tangent.x and bar.straight.tangent.y
    }
    best = max(tested, key=tested.__getitem__, default=None)
    return [ElongationCheck(best)] if best and tested[best] >= FEWEST_TESTED else []


def work_out(study: Study, request: ElongationCheck) -> Elongation:
    bar = study.structure.members[request.bar]
    study.forces(AxialForce(*bar.nodes))
    return Elongation(bar, _shares(study, bar))


TOPIC = Topic(__name__, solvers={ElongationCheck: work_out}, unasked=unasked)
