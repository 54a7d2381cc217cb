"""`{joint: C}`: the equilibrium of a joint, as a check."""

from dataclasses import dataclass

from solgen.mechanics.statics.equations import Equation
from solgen.mechanics.statics.solve import joint_equations
from solgen.model.requests import InternalForces, Request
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


def unasked(study: Study) -> list[Request]:
    """The joint at which most members meet, where the method ends with checks."""
    if not study.method.ends_with_checks or not study.asks(InternalForces()) or study.asked(Joint):
        return []
    structure = study.structure

    def interest(node: str) -> tuple[int, int, bool]:
        # In a beam a support makes a joint worth checking; in a frame a free joint tests more.
        is_supported = bool(structure.restraints_at(node))
        return (
            len(structure.members_at[node]),
            len(structure.joined_at(node)),
            is_supported == (structure.kind == "beam"),
        )

    node = max(structure.nodes, key=interest)
    return [Joint(node)] if len(structure.members_at[node]) > 1 else []


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("joint"), with_argument=read),),
    asks=(Joint,),
    solvers={Joint: work_out},
    unasked=unasked,
)
