"""The displacement method: the joints' movements are the unknowns."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from solgen.exact import Exact
from solgen.mechanics.rigidity import SelfStress, open_stresses
from solgen.mechanics.stiffness.elements import Skeleton, skeleton_of
from solgen.mechanics.stiffness.kinematics import Kinematics, kinematics_of
from solgen.model.quantities import Movement, Rotation, Translation
from solgen.reading.fields import Keyword
from solgen.study.study import Study
from solgen.study.topic import Method, Topic
from solgen.topics.displacement_method.solve import DisplacementMethod, displacement_method


class JointMovement(NamedTuple):
    """A movement that the unknowns give at once."""

    value: Exact


def objection(study: Study) -> str | None:
    return None if study.degree else "the structure is determinate"


@lru_cache(maxsize=1)
def _freedoms(study: Study) -> tuple[Mapping[str, SelfStress], Skeleton, Kinematics]:
    stresses, skeleton = open_stresses(study.problem, study.matrix), skeleton_of(study.problem)
    return stresses, skeleton, kinematics_of(skeleton, study.problem)


def unknowns(study: Study) -> int:
    *_, kinematics = _freedoms(study)
    return len(kinematics.modes)


def work_out(study: Study) -> DisplacementMethod:
    stresses, skeleton, kinematics = _freedoms(study)
    return displacement_method(study.problem, skeleton, kinematics, stresses)


def joint_movement(study: Study, movement: Movement) -> JointMovement | None:
    if not isinstance(study.working, DisplacementMethod) or (value := study.working.movement(movement)) is None:
        return None
    return JointMovement(value)


TOPIC = Topic(
    __name__,
    solvers={Translation: joint_movement, Rotation: joint_movement},
    method=Method(
        Keyword("displacement", "displacements", "stiffness", "displacement_method"),
        objection,
        unknowns,
        work_out,
        free_bodies=lambda method: method.joints,
        conventions=frozenset({"rotations", "end_moments"}),
    ),
)
