"""A determinate structure, by equilibrium alone."""

from collections.abc import Sequence

from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.solve import Statics, solve_statics
from solgen.mechanics.symmetry import symmetry_of
from solgen.model.problem import Problem
from solgen.model.quantities import AxialForce
from solgen.reading.fields import Keyword
from solgen.study.study import Study
from solgen.study.topic import Method, Topic


def objection(study: Study) -> str | None:
    return "the structure is indeterminate" if study.degree else None


def work_out(study: Study) -> Statics:
    problem = study.problem
    bars = [force for request in problem.find for force in request.singled_out if isinstance(force, AxialForce)]
    network = Network(problem.structure, problem.loads, problem.assumptions)
    return solve_statics(network, problem.origins, bars, twins=_twins(problem, network.unknowns()))


def _twins(problem: Problem, unknowns: Sequence[Unknown]) -> dict[Unknown, Unknown]:
    """Each reaction and bar force with its mirror image, where symmetric loads make the two equal."""
    symmetry = symmetry_of(problem)
    if symmetry is None or symmetry.sign != 1:
        return {}
    twins: dict[Unknown, Unknown] = {
        restraint: image.quantity for restraint, image in symmetry.restraints.items() if image.sign == 1
    }
    for name, member in problem.structure.members.items():
        twins[AxialForce(*member.nodes)] = AxialForce(*symmetry.members[name].member.nodes)
    return {unknown: twin for unknown, twin in twins.items() if twin != unknown and twin in unknowns}


TOPIC = Topic(
    __name__,
    method=Method(
        Keyword("statics"), objection, unknowns=lambda study: 0, solve=work_out, free_bodies=lambda statics: statics
    ),
)
