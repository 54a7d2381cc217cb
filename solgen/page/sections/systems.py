"""A few linear equations solved by substitution, one visible step to a line."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from solgen.exact import ZERO, Exact
from solgen.exact.linear import solve
from solgen.maths.compose import add, equal, plain, times
from solgen.maths.tree import Bracket, Node, Relation
from solgen.page.page import Page, as_maths, is_bulky

MOST_SUBSTITUTIONS = 3
"""As many as three full equations take."""
MOST_EQUATIONS = 6
LARGE_FACTOR = 3
ROUND = 1000
"""A factor whose denominator divides this is a short decimal."""


@dataclass(frozen=True, eq=False)
class _Equation:
    """Σ row · unknown = constant. The row has no zeros, and its keys are the places of the unknowns."""

    number: int
    row: dict[int, Exact]
    constant: Exact


class _Expression(NamedTuple):
    """An equation solved for one of its unknowns: unknown = constant + Σ factor · other unknown."""

    number: int
    source: _Equation
    unknown: int
    constant: Exact
    factors: dict[int, Exact]


class _Substitution(NamedTuple):
    expression: _Expression
    target: _Equation
    reduced: _Equation


class _Finding(NamedTuple):
    """An equation or an expression in which all unknowns but one are known by now."""

    source: _Equation | _Expression
    unknown: int


_Step: TypeAlias = _Expression | _Substitution | _Finding


def solve_by_steps(
    page: Page,
    names: Sequence[Node],
    rows: Sequence[Sequence[Exact]],
    constants: Sequence[Exact],
    results: Sequence[Node],
    first_number: int = 1,
) -> None:
    """Solve Σ row · unknown = constant. The equations stand on the page already, numbered from `first_number`.

    A system that is large, or whose symbols swell, has only its solution given.
    """
    equations = [
        _Equation(number, {place: entry for place, entry in enumerate(row) if entry}, constant)
        for number, (row, constant) in enumerate(zip(rows, constants, strict=True), first_number)
    ]
    if len(equations) > MOST_EQUATIONS:
        _give_solution(page, equations, results)
        return
    values = solve(range(len(names)), ((equation.row, -equation.constant) for equation in equations))
    steps = None if any(is_bulky(page.write(value)) for value in values.values()) else _plan(equations)
    if steps is None or any(_swells(page, step) for step in steps):
        _give_solution(page, equations, results)
        return
    substitutions = [step for step in steps if isinstance(step, _Substitution)]
    if len(equations) > 1:
        page.say("system_substitute" if substitutions else "system_in_turn")
    writer = _Writer(page, names, values, results)
    for step in steps:
        if isinstance(step, _Expression):
            writer.expression(step)
        elif isinstance(step, _Substitution):
            writer.substitution(step, in_full=step is substitutions[0] or page.in_full)
        else:
            writer.finding(step)


def _give_solution(page: Page, equations: Sequence[_Equation], results: Sequence[Node]) -> None:
    if len(equations) > 2:
        page.say("system_together", first=plain(_tag(equations[0])), last=plain(_tag(equations[-1])))
    else:
        page.say("system_solution")
    page.line(None, *results)


def _plan(equations: Sequence[_Equation]) -> list[_Step] | None:
    """None if it takes too many steps."""
    steps: list[_Step] = []
    active, expressions, found = list(equations), list[_Expression](), set[int]()
    number = equations[-1].number
    while active:
        if ready := [equation for equation in active if len(equation.row.keys() - found) == 1]:
            equation = min(ready, key=lambda equation: len(equation.row))
            (unknown,) = equation.row.keys() - found
            steps.append(_Finding(equation, unknown))
            found.add(unknown)
            active.remove(equation)
            continue
        number += 1
        expression = _simplest_expression(active, found, number)
        active.remove(expression.source)
        expressions.append(expression)
        steps.append(expression)
        for place, target in enumerate(active):
            if expression.unknown in target.row:
                active[place] = _reduced(target, expression, number + 1)
                steps.append(_Substitution(expression, target, active[place]))
                if len(active[place].row) > 1:  # else it is solved on the spot, and needs no number
                    number += 1
        if len([step for step in steps if isinstance(step, _Substitution)]) > MOST_SUBSTITUTIONS:
            return None
    return [*steps, *(_Finding(expression, expression.unknown) for expression in reversed(expressions))]


def _simplest_expression(equations: Sequence[_Equation], found: set[int], number: int) -> _Expression:
    """For the unknown that stands in the fewest equations, from the equation that gives it the roundest factors."""

    def solved_for(equation: _Equation, unknown: int) -> _Expression:
        own = equation.row[unknown]
        factors = {place: -entry / own for place, entry in equation.row.items() if place != unknown}
        return _Expression(number, equation, unknown, equation.constant / own, factors)

    def effort(expression: _Expression) -> tuple[int, int, int, int]:
        holders = [equation for equation in equations if expression.unknown in equation.row]
        awkward = [value for value in (expression.constant, *expression.factors.values()) if not _is_round(value)]
        # A large factor would magnify the rounding of what is put in.
        large = [f for f in expression.factors.values() if f.rational is not None and abs(f.rational) > LARGE_FACTOR]
        return len(holders), len(expression.factors), len(large), len(awkward)

    return min((solved_for(e, unknown) for e in equations for unknown in e.row if unknown not in found), key=effort)


def _is_round(value: Exact) -> bool:
    return not value.denominator and all(ROUND % number.denominator == 0 for number in value.numerator.values())


def _reduced(target: _Equation, expression: _Expression, number: int) -> _Equation:
    weight = target.row[expression.unknown]
    row = {
        place: entry
        for place in sorted({*target.row, *expression.factors} - {expression.unknown})
        if (entry := target.row.get(place, ZERO) + weight * expression.factors.get(place, ZERO))
    }
    return _Equation(number, row, target.constant - weight * expression.constant)


def _swells(page: Page, step: _Step) -> bool:
    if not isinstance(step, _Substitution):
        return False
    factors = list(step.expression.factors.values())
    written = [*factors, step.expression.constant, step.reduced.constant, *step.reduced.row.values()]
    has_sums_below = any(factor.symbols and factor.denominator for factor in factors)
    return has_sums_below or any(is_bulky(page.write(value)) for value in written)


def _tag(numbered: _Equation | _Expression) -> str:
    return f"({numbered.number})"


class _Writer:
    def __init__(self, page: Page, names: Sequence[Node], values: Mapping[int, Exact], results: Sequence[Node]) -> None:
        self.page, self.write, self.names, self.values, self.results = page, page.write, names, values, results
        self.solved_on_the_spot: list[_Equation] = []

    def _right_side(self, expression: _Expression) -> Node:
        terms = ((factor, self.names[place]) for place, factor in expression.factors.items())
        return self.write.linear(terms, expression.constant)

    def expression(self, step: _Expression) -> None:
        """from (2): θ_C = 8 − 0.25θ_B"""
        label = as_maths(self.page.words("system_from", equation=plain(_tag(step.source))))
        self.page.line(equal(self.names[step.unknown], self._right_side(step)), label=label, tag=_tag(step))

    def substitution(self, step: _Substitution, in_full: bool) -> None:
        """(3) in (1): 4θ_B + 2(8 − 0.25θ_B) = 30, and then with its terms collected."""
        page, write, (expression, target, reduced) = self.page, self.write, step
        label = as_maths(page.words("system_into", expression=plain(_tag(expression)), equation=plain(_tag(target))))
        if in_full:
            names = {**dict(enumerate(self.names)), expression.unknown: Bracket(self._right_side(expression))}
            put_in = add(times(write(entry), names[place], dots=False) for place, entry in target.row.items())
            page.line(Relation((put_in, write(target.constant))), label=label)
        left = write.linear((entry, self.names[place]) for place, entry in reduced.row.items())
        collected = Relation((left, write(reduced.constant)))
        if len(reduced.row) == 1:
            (unknown,) = reduced.row
            page.line(collected, self.results[unknown], label=None if in_full else label)
            self.solved_on_the_spot.append(reduced)
        else:
            page.line(collected, label=None if in_full else label, tag=_tag(reduced))

    def finding(self, step: _Finding) -> None:
        write, (source, unknown) = self.write, step
        if source in self.solved_on_the_spot:
            return

        def term(place: int, factor: Exact) -> Node:
            if place == unknown:
                return write.linear([(factor, self.names[place])])
            return times(write(factor), write(self.values[place]))

        if isinstance(source, _Expression):
            terms = [write(source.constant), *(term(*item) for item in source.factors.items())]
            formula = Relation((self.names[unknown], add(terms)))
        else:
            formula = Relation((add(term(*item) for item in source.row.items()), write(source.constant)))
        label = as_maths(self.page.words("system_from", equation=plain(_tag(source))))
        self.page.line(formula, self.results[unknown], label=label)
