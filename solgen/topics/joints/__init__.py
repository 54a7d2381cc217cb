"""`{joint: C}`: the equilibrium of a joint, as a check."""

from dataclasses import dataclass

from solgen.mechanics.statics.equations import Equation
from solgen.mechanics.statics.solve import joint_equations
from solgen.model.requests import Request
from solgen.reading.fields import Fields, Keyword
from solgen.reading.keys import FindKey, ReadSoFar
from solgen.reading.requests import nodes_named
from solgen.study.study import Study
from solgen.study.topic import Topic


@dataclass(frozen=True)
class Joint(Request):
    node: str


def read(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    return [Joint(node) for node in nodes_named(fields["joint"], so_far.framework)]


def work_out(study: Study, request: Joint) -> tuple[Equation, ...]:
    return joint_equations(study.problem, study.forces(), request.node)


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("joint"), with_argument=read),),
    asks=(Joint,),
    solvers={Joint: work_out},
)
