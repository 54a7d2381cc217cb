"""The request, and its condition: an equation between sums of results."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from solgen.checks.reference import Reference
from solgen.checks.values import reference_value
from solgen.errors import Location
from solgen.exact import Exact, total
from solgen.model.quantity import Quantity
from solgen.model.requests import SoughtSymbol

if TYPE_CHECKING:
    from solgen.topics.unknown.solve import Solution


class Term(NamedTuple):
    factor: Exact
    quantity: Quantity


class Side(NamedTuple):
    """Σ factor · quantity + constant."""

    terms: tuple[Term, ...]
    constant: Exact

    def value(self, values: Mapping[Quantity, Exact]) -> Exact:
        return total(term.factor * values[term.quantity] for term in self.terms) + self.constant


@dataclass(frozen=True)
class Solve(SoughtSymbol):
    left: Side
    right: Side
    where: Location = field(compare=False)
    solution: "Solution | None" = field(default=None, compare=False)
    """How the value was found, once the problem has it put in."""

    @property
    def quantities(self) -> list[Quantity]:
        return list(dict.fromkeys(term.quantity for term in (*self.left.terms, *self.right.terms)))

    def miss(self, reference: Reference) -> float:
        """By how much the sides differ in the numeric solution, as a share of what is large for them."""
        difference = scale = 0.0
        for side, sign in ((self.left, 1), (self.right, -1)):
            difference += sign * reference.number(side.constant)
            for factor, quantity in side.terms:
                difference += sign * reference.number(factor) * reference_value(quantity, reference)
                scale += abs(reference.number(factor)) * reference.scale(quantity.dimension)
        return abs(difference) / scale if scale else abs(difference)


@dataclass(frozen=True)
class SolveForBalance(Solve):
    """Its condition is that the loads are in balance, so its sides are empty. The numeric solution exists only then."""

    balances = True


@dataclass(frozen=True)
class SolveForMovement(Solve):
    """Its condition names a movement, so the statement must give the stiffnesses."""

    stiffness = "values"
