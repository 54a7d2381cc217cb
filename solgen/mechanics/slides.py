"""What shear and axial releases pass on, and the mechanisms that they make."""

from solgen.errors import refusal
from solgen.exact.linear import Echelon
from solgen.mechanics.rank import Freedom
from solgen.model.loads import Couple, Force, OnMember
from solgen.model.problem import Problem
from solgen.model.quantities import EndForce
from solgen.model.structure import COMPONENTS

_KINDS = {"N": "axial", "V": "shear"}


def passed_on(problem: Problem) -> frozenset[EndForce]:
    """At the releases in straight runs: the end forces that no point load makes differ between the two sides."""
    structure, found = problem.structure, set[EndForce]()
    for node, member in structure.sliding.items():
        meeting = structure.members_at[node]
        if not structure.slides_in_line(node) or len({other.start == node for other in meeting}) == 1:
            continue
        places = [node, *(OnMember(other.name, other.distance_of(node)) for other in meeting)]
        loads = [load for load in problem.loads if isinstance(load, Force | Couple) and load.place in places]
        forces, tangent = [load.direction for load in loads if isinstance(load, Force)], member.straight.tangent
        jumps = {
            "N": any(force.dot(tangent) for force in forces),
            "V": any(force.cross(tangent) for force in forces),
            "M": any(isinstance(load, Couple) for load in loads),
        }
        found |= {EndForce(member.name, node, component) for component in COMPONENTS if not jumps[component]}
    return frozenset(found)


def refuse_free_slip(problem: Problem, movements: Echelon[Freedom]) -> None:
    """Where a release slips in one of the `movements` that nothing prevents."""
    structure = problem.structure
    slips = [Freedom(node, slide) for node, member in structure.sliding.items() for slide in member.slides_at(node)]
    motions = map(movements.null_vector, movements.free if slips else ())
    slipping = next(filter(None, ([slip for slip in slips if motion[slip]] for motion in motions)), None)
    if slipping is None:
        return
    places = " and ".join(f"the {_KINDS[slip.axis]} release at {slip.node}" for slip in slipping)
    cause = f"the {structure.kind} is a mechanism: nothing keeps {places} from sliding"
    mend = "Remove a release, or add a support that holds the part which slides."
    raise refusal(structure.sliding[slipping[0].node].where, cause, mend)
