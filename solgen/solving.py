"""From a file's tree to a checked solution."""

from dataclasses import dataclass

from solgen.checks.reference import Reference
from solgen.sheet import Sheet
from solgen.study.expectations import check_expectations
from solgen.study.results_check import check_results
from solgen.study.solution import Solution, solve


@dataclass(frozen=True, eq=False)
class Solved:
    sheet: Sheet
    solution: Solution
    reference: Reference

    @property
    def notices(self) -> tuple[str, ...]:
        problem, found = self.sheet.problem, list(self.sheet.notices)
        if not self.solution.degree and problem.method != "auto":
            found.append(
                f"the structure is determinate, so it is solved by statics and not by the {problem.method} method"
            )
        if problem.redundants and self.solution.method == "displacement":
            found.append("the displacement method has no redundants; those named serve only for unit loads")
        if (maximum := self.solution.max_deflection) and (names := maximum.largest.depends_on):
            found.append(f"the largest deflection depends on {', '.join(sorted(names))}; `values` would settle it")
        return tuple(found)


def solve_sheet(sheet: Sheet) -> Solved:
    solution = solve(sheet.problem, sheet.settings.notation.turn)
    reference = check_results(solution)
    check_expectations(solution)
    return Solved(sheet, solution, reference)
