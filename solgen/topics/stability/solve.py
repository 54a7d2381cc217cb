"""The verdict, exactly and from the numeric test, and the argument for it."""

from solgen.checks.mobility import Mobility
from solgen.checks.reference import Reference
from solgen.checks.values import reference_value
from solgen.exact import ONE, ZERO, Exact
from solgen.mechanics.mobility.build_up import BuildUp
from solgen.mechanics.mobility.diagnosis import Diagnosis, diagnose
from solgen.mechanics.mobility.mechanisms import mechanisms, moving
from solgen.mechanics.mobility.parts import Assembly
from solgen.mechanics.slides import refuse_free_slip
from solgen.model.geometry import Vector
from solgen.model.quantities import Stable
from solgen.model.requests import Stability
from solgen.study.loading import Loading
from solgen.study.study import Study
from solgen.study.values import exact_value


def work_out(study: Study, request: Stability) -> BuildUp | Diagnosis:
    if study.structure.sliding and not study.is_stable:
        _refuse_a_loose_node(study)
    if not study.value(Stable()):
        return diagnose(study.problem, study.matrix)
    given = study.known.given
    return BuildUp(Assembly(study.structure, lambda vector: Vector(given(vector.x), given(vector.y))))


def _refuse_a_loose_node(study: Study) -> None:
    """One that slides off its member while no member moves is a slip in the file, and no mechanism to draw."""
    matrix = study.matrix
    if not all(map(moving, mechanisms(Assembly(study.structure, matrix.at_sample)))):
        refuse_free_slip(study.problem, matrix.spanning(matrix.columns).movements)


@exact_value.register
def _exact_verdict(stable: Stable, study: Study, loading: Loading) -> Exact:
    return ONE if study.is_stable else ZERO


@reference_value.register
def _numeric_verdict(stable: Stable, reference: Reference) -> float:
    return 0.0 if Mobility(reference.stiffness).freedoms else 1.0
