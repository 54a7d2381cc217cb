"""A result that is absurd in size, which points to a slip in a unit."""

from collections.abc import Iterator

from solgen.errors import Fault
from solgen.model.geometry import RIGHT, UP
from solgen.model.loads import Couple, Force, LineLoad
from solgen.model.quantities import Movement
from solgen.model.units import Units
from solgen.study.study import Study

LARGEST_SHARE, SMALLEST_SHARE = 0.5, 1e-7
"""Of the structure's size, for its largest movement. A rotation in radians is such a share."""


def absurd_movements(study: Study, units: Units | None) -> Iterator[Fault]:
    problem, structure = study.problem, study.structure
    moves = any(request.stiffness == "values" for request in problem.find)
    sizes = [load.size for load in problem.loads if isinstance(load, Force | Couple)]
    sizes += [load.intensity for load in problem.loads if isinstance(load, LineLoad)]
    symbols = structure.symbols | {name for size in sizes for name in size.symbols}
    if units is None or not moves or len(sizes) < len(problem.loads) or symbols - {"x", *study.known.values}:
        return
    reference = study.real.reference
    shifts = [reference.movement(node, way) for node in structure.nodes for way in (RIGHT, UP)]
    turns = [reference.end_rotation(member, node) for member in structure.members.values() for node in member.nodes]
    shift, turn = max(map(abs, shifts)), max(map(abs, turns))
    share = max(shift / reference.size, turn)
    # What is rigid or held moves by no more than the numeric solution's own noise.
    asked = [request for request in problem.find if isinstance(request, Movement)]
    is_tiny = share < SMALLEST_SHARE and any(study.value(movement) for movement in asked)
    if share > LARGEST_SHARE or is_tiny:
        amount = (
            f"moves by {shift:.3g} {units.length}"
            if shift > turn * reference.size / 100
            else f"turns by {turn:.3g} rad"
        )
        cause = f"the {structure.kind} {amount}, which is absurdly {'little' if is_tiny else 'much'}"
        where = problem.where("EI", "E", "EA", "values", "members", "bars")
        yield Fault(where, cause, "Check the units of the stiffnesses and the loads.")
