"""The results against the answers that the file itself claims."""

from solgen.errors import Fault, ProblemError
from solgen.exact import Exact, at, mp
from solgen.model import requests as r
from solgen.model.quantities import Translation
from solgen.study.solution import Solution


def result_for(expectation: r.Expectation, solution: Solution) -> Exact:
    subject = expectation.subject
    if subject == "degree":
        return Exact.of(solution.degree)
    if isinstance(subject, r.ReactionOf):
        force, couple = solution.state.reaction_at(subject.node)
        return {"Fx": force.x, "Fy": force.y, "M": couple}[subject.component]
    if isinstance(subject, r.ForceIn):
        segment = solution.state.segment_at(subject.member, subject.distance, solution.problem.assumptions)
        return at(segment.forces[subject.component], subject.distance)
    if isinstance(subject, Translation) and subject not in solution.movements:
        return -solution.movements[Translation(subject.node, -subject.direction)]
    assert not isinstance(subject, str)
    return solution.movements[subject]


def check_expectations(solution: Solution) -> None:
    known, faults = solution.problem.assumptions, []
    for expectation in solution.problem.expect:
        found, claimed = known.given(result_for(expectation, solution)), known.given(expectation.value)
        got, wanted = found.evaluate(known.sample), claimed.evaluate(known.sample)
        if abs(got - wanted) > (0.01 if expectation.rounded else 1e-9) * abs(wanted) + 1e-40:
            shown = [
                str(value) if value.symbols else mp.nstr(value.evaluate({}), 10).removesuffix(".0")
                for value in (claimed, found)
            ]
            cause = f"{expectation.key} is expected to be {shown[0]}, but the solution gives {shown[1]}"
            faults.append(
                Fault(expectation.where, cause, "Correct the problem or the answer. Put ~ before a rounded answer.")
            )
    if faults:
        raise ProblemError(faults)
