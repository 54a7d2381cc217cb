"""The working of an equilibrium solution."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from solgen.exact import Exact
from solgen.mechanics.statics.actions import FreeBody, HingeForce, PointAction, Unknown
from solgen.mechanics.statics.equations import Equation
from solgen.model.geometry import DOWN, LEFT
from solgen.model.quantities import AxialForce


@dataclass(frozen=True, eq=False)
class Solving:
    """One equation with one new unknown, or several that are solved together.

    Without results, it is an equation that loads in balance meet by themselves.
    """

    equations: tuple[Equation, ...]
    results: Mapping[Unknown, Exact]

    @property
    def has_twins(self) -> bool:
        """Whether symmetry gives more results than the equations do."""
        return len(self.results) > len(self.equations)

    @property
    def uses(self) -> set[Unknown]:
        return {unknown for equation in self.equations for unknown in equation.unknowns} - set(self.results)


@dataclass(frozen=True, eq=False)
class Inspection:
    """Bars that a look at one joint shows to carry nothing."""

    joint: str
    rule: Literal["two_bars", "third_bar", "load_in_line"]
    results: Mapping[Unknown, Exact]
    uses: set[Unknown]
    in_line: tuple[AxialForce, ...]
    """The joint's other bars that carry force."""


EquilibriumStep: TypeAlias = Solving | Inspection


def leading_to(steps: Iterable[EquilibriumStep], wanted: Iterable[Unknown]) -> list[EquilibriumStep]:
    """The steps without which some of the wanted unknowns could not be found."""
    needed, kept = set(wanted), list[EquilibriumStep]()
    for step in reversed(list(steps)):
        if not needed.isdisjoint(step.results):
            kept.append(_without_idle_twins(step, needed) if isinstance(step, Solving) else step)
            needed |= step.uses
    return list(reversed(kept))


def hinge_forces_on_the_way(steps: Sequence[EquilibriumStep], wanted: Iterable[Unknown]) -> list[Unknown]:
    """Those that need no other free body than the wanted unknowns do."""
    bodies = bodies_of(leading_to(steps, wanted))
    on_those = [step for step in steps if bodies_of([step]) <= bodies]
    return [unknown for step in on_those for unknown in step.results if isinstance(unknown, HingeForce)]


def bodies_of(steps: Iterable[EquilibriumStep]) -> set[FreeBody]:
    return {equation.body for step in steps if isinstance(step, Solving) for equation in step.equations}


def _without_idle_twins(step: Solving, needed: Set[Unknown]) -> Solving:
    own = {unknown for equation in step.equations for unknown in equation.unknowns}
    return replace(step, results={u: value for u, value in step.results.items() if u in own or u in needed})


def with_upward_hinge_forces(
    steps: Sequence[EquilibriumStep], turned_before: Mapping[Unknown, Exact]
) -> tuple[list[EquilibriumStep], dict[Unknown, Exact]]:
    """The same steps, with each hinge force assumed up or to the right on the body that finds it.

    Also returns the new values of those that were turned round. Those that earlier steps turned stay so.
    """
    turned = {**turned_before, **_downward_hinge_forces(steps)}
    if not turned:
        return list(steps), turned
    bodies: dict[FreeBody, FreeBody] = {}  # equations that shared a body still share one

    def rewritten(equation: Equation) -> Equation:
        if not any(isinstance(a, PointAction) and a.unknown in turned for a in equation.body.actions):
            return equation
        actions = (
            a.reversed() if isinstance(a, PointAction) and a.unknown in turned else a for a in equation.body.actions
        )
        body = bodies.setdefault(equation.body, replace(equation.body, actions=tuple(actions)))
        terms = (replace(term, sign=-term.sign) if term.unknown in turned else term for term in equation.terms)
        return Equation(body, equation.balance, tuple(terms))

    def changed(step: Solving) -> Solving:
        return Solving(tuple(map(rewritten, step.equations)), {u: turned.get(u, v) for u, v in step.results.items()})

    return [changed(step) if isinstance(step, Solving) else step for step in steps], turned


def _downward_hinge_forces(steps: Sequence[EquilibriumStep]) -> dict[Unknown, Exact]:
    """Those assumed down or to the left on the body that finds them, each with its value the other way round."""
    found: dict[Unknown, Exact] = {}
    for step in steps:
        if not isinstance(step, Solving):
            continue
        for action in step.equations[-1].body.actions:
            if not isinstance(action, PointAction) or not isinstance(action.unknown, HingeForce):
                continue
            if action.unknown in step.results and action.direction in (DOWN, LEFT):
                found[action.unknown] = -step.results[action.unknown]
    return found
