"""The working of an equilibrium solution."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from solgen.analysis.statics.actions import Unknown
from solgen.analysis.statics.equations import Equation
from solgen.exact import Exact


@dataclass(frozen=True, eq=False)
class Solving:
    """One equation with one new unknown, or several that are solved together."""

    equations: tuple[Equation, ...]
    results: Mapping[Unknown, Exact]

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


Step: TypeAlias = Solving | Inspection


def leading_to(steps: Iterable[Step], wanted: Iterable[Unknown]) -> list[Step]:
    """The steps without which some of the wanted unknowns could not be found."""
    needed, kept = set(wanted), list[Step]()
    for step in reversed(list(steps)):
        if not needed.isdisjoint(step.results):
            kept.append(step)
            needed |= step.uses
    return kept[::-1]
