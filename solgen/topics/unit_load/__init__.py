"""Any displacement or rotation, by the work of a unit load."""

from itertools import takewhile

from solgen.model.quantities import AxialForce, HingeRotation, Movement, Rotation, Slip, Translation
from solgen.model.quantity import Quantity
from solgen.model.requests import InternalForces
from solgen.study.study import Study
from solgen.study.topic import Topic
from solgen.topics.unit_load.solve import UnitLoad, unit_load
from solgen.topics.unit_load.twins import Twin, twin_among


def work_out(study: Study, movement: Movement) -> UnitLoad | Twin:
    earlier = takewhile(lambda request: request != movement, study.problem.find if study.asks(movement) else ())
    if twin := twin_among([request for request in earlier if isinstance(request, Movement)], movement, study):
        return twin
    unit = unit_load(movement, study.real.state, study.primary, study.turn)
    _ask_for_forces(study, unit)
    return unit


def _ask_for_forces(study: Study, unit: UnitLoad) -> None:
    """Those of the real state on whose deformations the unit load works."""
    real, virtual = study.real.state, unit.virtual.state
    if not any(real.reactions.values()) and not real.has("N") and not real.has("M"):
        return
    stretched = [segment.member for segment in virtual if segment.member.EA and segment.forces["N"]]
    bends = real.has("M") and any(segment.member.EI and segment.forces["M"] for segment in virtual)
    yields = any(share.kind in ("shear", "end_spring") for share in unit.work.shares)
    if bends or yields or any(not member.is_bar for member in stretched):
        study.need(InternalForces("integrals"))
    forces: list[Quantity] = [AxialForce(*member.nodes) for member in stretched if member.is_bar]
    forces += [spring for spring, reaction in virtual.reactions.items() if spring.stiffness and reaction]
    if forces:
        study.forces(*forces)


TOPIC = Topic(__name__, solvers={Translation: work_out, Rotation: work_out, HingeRotation: work_out, Slip: work_out})
