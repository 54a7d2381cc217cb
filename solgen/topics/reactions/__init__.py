"""`reactions`. The method finds and boxes them; this topic makes them answers."""

from solgen.mechanics.state import State
from solgen.model.requests import Reactions
from solgen.reading.fields import Keyword
from solgen.reading.keys import FindKey
from solgen.study.study import Study
from solgen.study.topic import Topic


def work_out(study: Study, request: Reactions) -> State:
    return study.forces(*study.structure.restraints)


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("reactions", "reaction"), alone=lambda item, so_far: Reactions()),),
    asks=(Reactions,),
    solvers={Reactions: work_out},
)
