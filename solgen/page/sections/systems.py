"""A few linear equations solved by elimination and back-substitution, one visible step to a line."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from solgen.checks.values import require_same
from solgen.exact import ONE, ZERO, Exact
from solgen.exact.linear import solve
from solgen.maths.compose import add, is_number, plain, signed, split_sign, times
from solgen.maths.tree import Bracket, Node, Relation, Sum
from solgen.page.page import Page, is_bulky
from solgen.page.proof.proof import Proof
from solgen.page.shown import Checked

MOST_ELIMINATIONS = 3
"""As many as three full equations take."""
MOST_EQUATIONS = 6
LARGEST_MULTIPLIER = 30


@dataclass(frozen=True, eq=False)
class _Equation:
    """Σ row · unknown = constant. The row has no zeros, and its keys are the places of the unknowns."""

    number: int
    row: dict[int, Exact]
    constant: Exact

    @property
    def tag(self) -> str:
        return f"({self.number})"


class _Elimination(NamedTuple):
    """reduced = own_factor · target − pivot_factor · pivot"""

    target: _Equation
    pivot: _Equation
    own_factor: Exact
    pivot_factor: Exact
    reduced: _Equation


class _Substitution(NamedTuple):
    """An equation in which all unknowns but one are known by now."""

    equation: _Equation
    unknown: int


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
        _give_solution(page, results)
        return
    values = solve(range(len(names)), ((equation.row, -equation.constant) for equation in equations))
    steps = None if any(is_bulky(page.write(value)) for value in values.values()) else _plan(equations)
    if steps is None or any(_swells(page, step) for step in steps):
        _give_solution(page, results)
        return
    if len(equations) > 1:
        page.say("system_eliminate" if any(isinstance(step, _Elimination) for step in steps) else "system_in_turn")
    just_reduced = None
    for step, following in zip(steps, [*steps[1:], None], strict=True):
        if isinstance(step, _Elimination):
            formula, label = _written(page, step.reduced, names), _combination(page, step)
            if (
                isinstance(following, _Substitution)
                and following.equation is step.reduced
                and len(step.reduced.row) == 1
            ):
                just_reduced = step.reduced
                page.line(formula, results[following.unknown], label=label)
            else:
                page.line(formula, label=label, tag=step.reduced.tag)
        elif step.equation is not just_reduced:
            formula = _substituted(page, step, names, values)
            page.line(formula, results[step.unknown], label=plain(step.equation.tag, ":"))


def _give_solution(page: Page, results: Sequence[Node]) -> None:
    page.say("system_solution")
    page.line(None, *results)


def _plan(equations: Sequence[_Equation]) -> list[_Elimination | _Substitution] | None:
    """None if it takes too many steps."""
    steps: list[_Elimination | _Substitution] = []
    active, set_aside, found = list(equations), list[_Equation](), set[int]()
    eliminations = 0
    while active or set_aside:
        if ready := [equation for equation in (*active, *set_aside) if len(equation.row.keys() - found) == 1]:
            equation = min(ready, key=lambda equation: len(equation.row))
            (unknown,) = equation.row.keys() - found
            steps.append(_Substitution(equation, unknown))
            found.add(unknown)
            (active if equation in active else set_aside).remove(equation)
            continue
        pivot, unknown = _best_pivot(active, found)
        active.remove(pivot)
        set_aside.append(pivot)
        for place, target in enumerate(active):
            if unknown in target.row:
                eliminations += 1
                if eliminations > MOST_ELIMINATIONS:
                    return None
                elimination = _eliminated(unknown, target, pivot, equations[-1].number + eliminations)
                steps.append(elimination)
                active[place] = elimination.reduced
    return steps


def _best_pivot(equations: Sequence[_Equation], found: set[int]) -> tuple[_Equation, int]:
    """The unknown that stands in the fewest equations, and of those the one that gives the simplest multipliers."""
    holders = {
        unknown: [equation for equation in equations if unknown in equation.row]
        for unknown in sorted({unknown for equation in equations for unknown in equation.row} - found)
    }

    def effort(choice: tuple[_Equation, int]) -> tuple[int, int, int]:
        pivot, unknown = choice
        multipliers = [equation.row[unknown] / pivot.row[unknown] for equation in holders[unknown]]
        awkward = [multiplier for multiplier in multipliers if _whole_multiplier(multiplier) is None]
        return len(holders[unknown]), len(pivot.row), len(awkward)

    return min(((equation, unknown) for unknown in holders for equation in holders[unknown]), key=effort)


def _whole_multiplier(ratio: Exact) -> Exact | None:
    """The small whole number that clears its fraction."""
    if len(ratio.numerator) > 1 or ratio.denominator:
        return None
    (fraction,) = ratio.numerator.values()
    is_small = max(abs(fraction.numerator), fraction.denominator) <= LARGEST_MULTIPLIER
    return Exact.of(fraction.denominator) if is_small else None


def _eliminated(unknown: int, target: _Equation, pivot: _Equation, number: int) -> _Elimination:
    ratio = target.row[unknown] / pivot.row[unknown]
    own_factor = _whole_multiplier(ratio) or ONE
    pivot_factor = ratio * own_factor
    row = {
        place: entry
        for place in sorted({*target.row, *pivot.row})
        if (entry := own_factor * target.row.get(place, ZERO) - pivot_factor * pivot.row.get(place, ZERO))
    }
    reduced = _Equation(number, row, own_factor * target.constant - pivot_factor * pivot.constant)
    return _Elimination(target, pivot, own_factor, pivot_factor, reduced)


def _swells(page: Page, step: _Elimination | _Substitution) -> bool:
    if isinstance(step, _Substitution):
        return False
    written = [step.pivot_factor, step.reduced.constant, *step.reduced.row.values()]
    return bool(step.pivot_factor.symbols and step.pivot_factor.denominator) or any(
        is_bulky(page.write(value)) for value in written
    )


def _written(page: Page, equation: _Equation, names: Sequence[Node]) -> Relation:
    left = page.write.linear((entry, names[place]) for place, entry in equation.row.items())
    return Relation((left, page.write(equation.constant)))


def _substituted(page: Page, step: _Substitution, names: Sequence[Node], values: dict[int, Exact]) -> Relation:
    terms = [
        page.write.linear([(entry, names[place])])
        if place == step.unknown
        else times(page.write(entry), page.write(values[place]))
        for place, entry in step.equation.row.items()
    ]
    return Relation((add(terms), page.write(step.equation.constant)))


def _combination(page: Page, step: _Elimination) -> Node:
    """7×(2) − 2×(1):"""
    own, (sign, other) = page.write(step.own_factor), split_sign(page.write(-step.pivot_factor))

    def multiple(factor: Node, equation: _Equation) -> Node:
        if is_number(factor, 1):
            return plain(equation.tag)
        return plain(Bracket(factor) if isinstance(factor, Sum) else factor, "×", equation.tag)

    label = plain(multiple(own, step.target), "−" if sign < 0 else "+", multiple(other, step.pivot), ":")
    return Checked(label, partial(_combines_as_labelled, step, own, signed(sign, other)))


def _combines_as_labelled(step: _Elimination, own: Node, other: Node, proof: Proof, label: Node) -> None:
    factors = {step.target: proof.read(own), step.pivot: proof.read(other)}
    for place in {*step.target.row, *step.pivot.row}:
        parts = [factor * proof.number(equation.row.get(place, ZERO)) for equation, factor in factors.items()]
        reduced = proof.number(step.reduced.row.get(place, ZERO))
        require_same(f"a coefficient of {step.reduced.tag}", sum(parts), reduced, max(map(abs, parts)))
    proof.note_tested(label)
