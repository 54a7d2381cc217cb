"""`balanced: true`. The structure could move, and the sheet shows that its loads are in balance."""

from solgen.mechanics.statics.conditions import conditions_on_loads
from solgen.mechanics.statics.equations import Equation
from solgen.mechanics.statics.network import Network
from solgen.model.requests import BalanceShownFirst
from solgen.study.study import Study
from solgen.study.topic import Topic


def _conditions(study: Study) -> list[Equation]:
    return conditions_on_loads(Network(study.structure, study.problem.loads, study.known), study.matrix.mobility)


def unasked(study: Study) -> list[BalanceShownFirst]:
    """Where statics draws the body of a condition anyway, the condition stands beside that figure instead."""
    if not study.matrix.mobility or study.problem.balancing in study.problem.solved:
        return []
    conditions = _conditions(study)
    needs_no_forces = len(conditions) == study.matrix.mobility
    needs_no_figure = not any(condition.terms for condition in conditions)
    is_adrift = not study.structure.restraints and all(condition.body.kind == "whole" for condition in conditions)
    return [BalanceShownFirst()] if study.degree or (needs_no_forces and (needs_no_figure or is_adrift)) else []


def notices(study: Study) -> list[str]:
    is_needless = study.problem.balanced and not study.matrix.mobility
    return [f"the {study.structure.kind} cannot move, so balanced: true changes nothing"] if is_needless else []


TOPIC = Topic(
    __name__, solvers={BalanceShownFirst: lambda study, request: _conditions(study)}, unasked=unasked, notices=notices
)
