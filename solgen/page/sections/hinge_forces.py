"""The final forces at hinges. The force method gives only the reactions and the redundants, and a cut may need more."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from solgen.exact import ONE
from solgen.maths.boxes import THIN
from solgen.maths.compose import NOUGHT, equal, plain
from solgen.maths.tree import Node, Relation
from solgen.mechanics.statics.actions import FreeBody, HingeForce, PointAction, Unknown
from solgen.mechanics.statics.equations import SIDEWAYS, VERTICAL, Equation, write_equation
from solgen.mechanics.statics.recut import Solved
from solgen.page.lettering.names import span
from solgen.page.page import Page
from solgen.page.sections.equilibrium import balance_label, sum_node


class HingeStep(NamedTuple):
    force: HingeForce
    equation: Equation
    """A sum of the forces on one part, in which all others are known."""


def hinge_steps(page: Page, solved: Solved, on_pieces: Iterable[Unknown]) -> list[HingeStep]:
    """For the hinge forces on pieces of the real structure, and for those that lead to them."""
    if not (page.study.degree and page.study.method.takes_redundants):
        return []
    wanted = set(on_pieces)
    needed: list[HingeStep] = []
    for step in reversed(list(_all_steps(page, solved))):
        if step.force in wanted:
            needed.insert(0, step)
            wanted.update(step.equation.unknowns)
    return needed


def _all_steps(page: Page, solved: Solved) -> Iterator[HingeStep]:
    """One force at a time, each from the shortest equation that gives it."""
    network = solved.network
    parts = [network.free_body(frozenset({index})) for index in range(len(network.bodies))]
    equations = [write_equation(part, balance, page.known) for part in parts for balance in (SIDEWAYS, VERTICAL)]
    equations.sort(key=lambda equation: len(equation.terms))
    unknown = {force for force, value in solved.values.items() if isinstance(force, HingeForce) and value}
    while equation := next((e for e in equations if len(unknown.intersection(e.unknowns)) == 1), None):
        (force,) = unknown.intersection(equation.unknowns)
        unknown.remove(force)
        yield HingeStep(force, equation)


def hinge_name(page: Page, solved: Solved, force: HingeForce) -> Node:
    return page.lettering.valued(page.lettering.name.unknown(force), solved.values[force])


def write_hinge_steps(page: Page, solved: Solved, steps: Sequence[HingeStep], letters: Mapping[Unknown, Node]) -> None:
    """The forces in `letters` stand as their names."""
    if steps:
        page.say("hinge_forces_first")
    for force, equation in steps:
        names = {**letters, force: hinge_name(page, solved, force)}
        body = _with_values(page, solved, equation.body, names)
        left = sum_node(page.lettering, write_equation(body, equation.balance, page.known), names)
        label = plain(balance_label(page.lettering, equation.balance, ending=""), (THIN,), "(", span(*body.nodes), "):")
        page.line(Relation((left, NOUGHT)), equal(names[force], page.write(solved.values[force])), label=label)


def _with_values(page: Page, solved: Solved, body: FreeBody, letters: Collection[Unknown]) -> FreeBody:
    def shown(action: PointAction) -> PointAction:
        if (force := action.unknown or action.source) in letters:
            return replace(action, size=ONE, unknown=force, source=None)
        return action.solved(solved.values).as_it_acts(page.known)

    actions = (shown(action) if isinstance(action, PointAction) else action for action in body.actions)
    return replace(body, actions=tuple(a for a in actions if not isinstance(a, PointAction) or a.size))
