"""What the two stages work out: the results in the symbol, and then the symbol's value with its check."""

from collections.abc import Mapping
from dataclasses import dataclass

from solgen.checks.reference import Reference
from solgen.checks.values import reference_value
from solgen.exact import Exact
from solgen.model.quantities import AxialForce, Extreme, InternalForce, Movement
from solgen.model.requests import InternalForces, Request
from solgen.model.structure import Restraint
from solgen.reading.sheet import Sheet
from solgen.study.loading import Loading
from solgen.study.study import Study
from solgen.study.values import exact_value
from solgen.topics.unknown.condition import Solve
from solgen.topics.unknown.roots import Root


@dataclass(frozen=True)
class Place:
    """Where an extreme lies."""

    force: InternalForce
    is_peak: bool


@dataclass(frozen=True, eq=False)
class InTheSymbol(Request):
    """The results that the condition names, as formulas."""

    request: Solve
    places: Mapping[Extreme, Place]


@dataclass(frozen=True, eq=False)
class Solution:
    in_the_symbol: Sheet
    left: Exact
    right: Exact
    """The sides of the condition, as formulas in the symbol."""
    root: Root
    rejected: tuple[Root, ...]
    formulas: Mapping[Restraint | Movement, Exact]
    """The other answers that the first stage has found."""
    asks_for_reactions: bool


def work_in_the_symbol(study: Study, asked: InTheSymbol) -> InTheSymbol:
    for quantity in asked.request.quantities:
        if isinstance(quantity, Restraint | AxialForce):
            study.forces(quantity)
        elif isinstance(quantity, Request):
            study.need(quantity)
        else:
            study.need(InternalForces("curvature"))
    return asked


def work_at_the_value(study: Study, request: Solve) -> Solution:
    assert request.solution
    for quantity in request.solution.formulas:
        study.value(quantity)
    return request.solution


@exact_value.register
def _exact_root(request: Solve, study: Study, loading: Loading) -> Exact:
    return study.problem.solved[request.symbol]


@reference_value.register
def _numeric_root(request: Solve, reference: Reference) -> float:
    """The value that the problem was given, put off by as much as the numeric solution then misses the condition."""
    value = reference.number(reference.problem.solved[request.symbol])
    return value + request.miss(reference) * (abs(value) + reference.scale(request.dimension))
