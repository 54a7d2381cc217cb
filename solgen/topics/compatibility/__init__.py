"""The check that closes the force method: the final forces leave no gap at a release."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from solgen.mechanics.energy.redundants import ForceMethod
from solgen.mechanics.energy.work import Work
from solgen.model.requests import InternalForces, Request
from solgen.model.structure import COMPONENTS
from solgen.study.study import Study
from solgen.study.topic import Topic


@dataclass(frozen=True)
class CompatibilityCheck(Request):
    pass


class Closure(NamedTuple):
    """The work of one unit state, counted from 0, on the final state."""

    unit: int
    work: Work


def unasked(study: Study) -> list[Request]:
    """Only where the sheet has the final forces everywhere."""
    method = study.working
    if not isinstance(method, ForceMethod) or len(method.limits) == len(method.unknowns):
        return []
    if len(method.unknowns) == 1 and not any(map(method.states.load.state.has, COMPONENTS)):
        return []  # the final forces are X times the unit state, so the check would repeat the equation
    return [CompatibilityCheck()] if study.asks(InternalForces()) else []


def work_out(study: Study, request: CompatibilityCheck) -> Closure:
    method: ForceMethod = study.working
    testable = [index for index in range(len(method.unknowns)) if index not in method.limits]
    # The unit state that reaches farthest tests the most.
    unit = max(testable, key=lambda index: len(method.flexibilities[index, index].bending))
    work = method.states.work(method.state, unit, method.states.loads)
    # Where the sum is nought, so is that of one half.
    return Closure(unit, work if method.states.movement(unit) else replace(work, halves=1))


TOPIC = Topic(__name__, solvers={CompatibilityCheck: work_out}, unasked=unasked)
