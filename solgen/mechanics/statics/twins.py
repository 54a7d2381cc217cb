"""The unknowns that symmetry makes equal."""

from collections.abc import Sequence

from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.symmetry import symmetry_of
from solgen.model.problem import Problem
from solgen.model.quantities import AxialForce


def twins_of(problem: Problem, unknowns: Sequence[Unknown]) -> dict[Unknown, Unknown]:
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
