"""Mechanisms that shear and axial releases make."""

from solgen.errors import refusal
from solgen.exact import ONE
from solgen.mechanics.rank import EquilibriumMatrix, Freedom
from solgen.model.problem import Problem

_KINDS = {"N": "axial", "V": "shear"}


def refuse_free_slip(problem: Problem, matrix: EquilibriumMatrix) -> None:
    """Where the structure would stand if its releases could not slide, and moves because they can."""
    structure = problem.structure
    slips = [Freedom(node, slide) for node, member in structure.sliding.items() for slide in member.slides_at(node)]
    if not slips:
        return
    movements = matrix.spanning(matrix.columns).movements
    if not movements.free:
        return
    motion = movements.null_vector(movements.free[0])
    for slip in slips:
        movements.add({slip: ONE})
    if movements.free:
        return
    slipping = [slip for slip in slips if motion[slip]]
    places = " and ".join(f"the {_KINDS[slip.axis]} release at {slip.node}" for slip in slipping)
    cause = f"the {structure.kind} is a mechanism: nothing keeps {places} from sliding"
    mend = "Remove a release, or add a support that holds the part which slides."
    raise refusal(structure.sliding[slipping[0].node].where, cause, mend)
