"""`deflected_shape`: the computed shape, much enlarged."""

from dataclasses import dataclass

from solgen.model.requests import InternalForces, Request
from solgen.reading.fields import Keyword
from solgen.reading.keys import FindKey
from solgen.study.topic import Topic


@dataclass(frozen=True)
class DeflectedShape(Request):
    stiffness = "ratios"


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("deflected_shape"), alone=lambda item, so_far: DeflectedShape()),),
    asks=(DeflectedShape,),
    solvers={DeflectedShape: lambda study, request: study.need(InternalForces("shape"))},
)
