"""`diagrams`: N, V and M drawn, with their peaks, zeros and extremes."""

from solgen.mechanics.state import State
from solgen.model.requests import InternalForces
from solgen.reading.fields import Keyword
from solgen.reading.keys import FindKey
from solgen.study.study import Study
from solgen.study.topic import Topic


def work_out(study: Study, request: InternalForces) -> State:
    return study.forces()


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("diagrams", "diagram"), alone=lambda item, so_far: InternalForces()),),
    asks=(InternalForces,),
    solvers={InternalForces: work_out},
)
