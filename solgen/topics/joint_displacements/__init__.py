"""`displacements`: those of every joint, in one table. A truss's follow from the changes in length of its bars."""

from collections.abc import Iterable
from dataclasses import dataclass

from solgen.model.quantities import AxialForce, Movement, Translation
from solgen.model.requests import JointDisplacements, Request
from solgen.reading.fields import Keyword
from solgen.reading.keys import FindKey
from solgen.study.study import Study
from solgen.study.topic import Topic
from solgen.topics.joint_displacements.solve import Found, Walk, free_movements, movements_of, walk


@dataclass(frozen=True)
class JointByJoint(Request):
    """The walk through a truss."""


def work_out(study: Study, request: JointDisplacements) -> list[Movement]:
    """Returns those that no support prescribes."""
    movements = free_movements(study)
    for movement in movements:
        study.movement(movement)
    return movements


def walk_through(study: Study, request: JointByJoint) -> Walk:
    found = walk(study)
    study.forces(*(AxialForce(*bar.nodes) for bar in found.bars if bar.EA))
    return found


def from_the_walk(study: Study, movement: Translation) -> Found | None:
    """What the walk itself asks for is left to the other topics."""
    if study.structure.kind != "truss" or not study.asks(JointDisplacements()) or study.is_under_way(JointByJoint):
        return None
    if movement not in free_movements(study):
        return None
    found: Walk = study.need(JointByJoint())
    return Found(found.values[movement])


def first_answers(study: Study) -> Iterable[Movement]:
    """The same columns, whichever way each is found."""
    return movements_of(study.problem) if study.asks(JointDisplacements()) else ()


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("displacements", "joint_displacements"), lambda item, so_far: JointDisplacements()),),
    asks=(JointDisplacements,),
    solvers={JointDisplacements: work_out, JointByJoint: walk_through, Translation: from_the_walk},
    has_first_offer=True,
    first_answers=first_answers,
)
