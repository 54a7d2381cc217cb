"""Any displacement or rotation, by the work of a unit load."""

from solgen.mechanics.state import State
from solgen.model.quantities import HingeRotation, Movement, Rotation, Translation
from solgen.model.requests import InternalForces
from solgen.study.study import Study
from solgen.study.topic import Topic
from solgen.topics.unit_load.solve import UnitLoad, unit_load


def work_out(study: Study, movement: Movement) -> UnitLoad:
    real: State = study.need(InternalForces("integrals"))
    return unit_load(movement, real, study.primary, study.turn)


TOPIC = Topic(__name__, solvers={Translation: work_out, Rotation: work_out, HingeRotation: work_out})
