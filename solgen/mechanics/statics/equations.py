"""Equilibrium equations, term by term: each a force, or a force times its lever arm."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import prod
from typing import Literal, NamedTuple, TypeAlias

from solgen.exact import HALF, ONE, ZERO, Assumptions, Exact, at, total
from solgen.mechanics.statics.actions import Action, FreeBody, LineAction, PointAction, Unknown
from solgen.model.geometry import RIGHT, UP, Vector

Role: TypeAlias = Literal["force", "moment", "intensity", "length", "ratio", "cos", "sin"]


class Factor(NamedTuple):
    value: Exact
    role: Role
    unknown: Unknown | None = None


@dataclass(frozen=True, eq=False)
class Term:
    sign: int
    factors: tuple[Factor, ...]

    @property
    def unknown(self) -> Unknown | None:
        return self.factors[0].unknown

    @property
    def value(self) -> Exact:
        """With 1 for its unknown."""
        return prod((factor.value for factor in self.factors), start=ONE) * self.sign


@dataclass(frozen=True)
class Balance:
    """Forces along a unit vector, or counter-clockwise moments about a point."""

    direction: Vector | None = None
    pivot: Vector | None = None
    node: str | None = None
    """The node at the pivot, if there is one."""


SIDEWAYS, VERTICAL = Balance(RIGHT), Balance(UP)


@dataclass(frozen=True, eq=False)
class Equation:
    body: FreeBody
    balance: Balance
    terms: tuple[Term, ...]

    @property
    def unknowns(self) -> list[Unknown]:
        return list(dict.fromkeys(term.unknown for term in self.terms if term.unknown))

    def linear(self, solved: Mapping[Unknown, Exact]) -> tuple[dict[Unknown, Exact], Exact]:
        """The coefficients of what is still unknown, and the sum of the rest."""
        row: dict[Unknown, Exact] = {}
        rest = ZERO
        for term in self.terms:
            if term.unknown is None or term.unknown in solved:
                rest += term.value * (solved[term.unknown] if term.unknown else ONE)
            else:
                row[term.unknown] = row.get(term.unknown, ZERO) + term.value
        return {unknown: c for unknown, c in row.items() if c}, rest


class Resultant(NamedTuple):
    factors: tuple[Factor, ...]
    point: Vector
    direction: Vector

    @property
    def size(self) -> Exact:
        return Term(1, self.factors).value


def write_equation(body: FreeBody, balance: Balance, known: Assumptions, x: Exact = ZERO) -> Equation:
    """`x` is a position inside the segment, at which lever arms that hold x get their signs."""
    return Equation(body, balance, tuple(t for action in body.actions for t in terms_of(action, balance, known, x)))


def sum_of(actions: tuple[Action, ...], balance: Balance, known: Assumptions) -> Exact:
    return total(term.value for action in actions for term in terms_of(action, balance, known))


def terms_of(action: Action, balance: Balance, known: Assumptions, x: Exact = ZERO) -> Iterator[Term]:
    if isinstance(action, PointAction) and action.direction is None:
        if balance.pivot is not None:
            yield Term(action.sense, (Factor(action.size, "moment", action.unknown),))
        return
    for factors, point, direction in resultants(action, known, x):
        for more in _further_factors(point, direction, balance):
            if all(factor.value for factor in more):
                signs = [known.sample_sign(at(factor.value, x)) for factor in more]
                sizes = [f._replace(value=f.value * sign) for f, sign in zip(more, signs, strict=True)]
                yield Term(prod(signs), (*factors, *(f for f in sizes if f.role == "length" or f.value != ONE)))


def _further_factors(point: Vector, direction: Vector, balance: Balance) -> list[tuple[Factor, ...]]:
    """What turns a force into its component, or into its moment: one term or two."""
    if balance.direction is not None:
        return [(Factor(direction.dot(balance.direction), "cos" if balance.direction.x else "sin"),)]
    assert balance.pivot is not None
    arm = point - balance.pivot
    if not arm.cross(direction):
        return []
    if not arm.dot(direction):
        return [(Factor(arm.cross(direction), "length"),)]
    return [
        (Factor(direction.x, "cos"), Factor(-arm.y, "length")),
        (Factor(direction.y, "sin"), Factor(arm.x, "length")),
    ]


def resultants(action: Action, known: Assumptions, x: Exact = ZERO) -> list[Resultant]:
    if isinstance(action, PointAction):
        assert action.direction is not None
        return [Resultant((Factor(action.size, "force", action.unknown),), action.point, action.direction)]
    loaded = Factor(action.length * action.projection, "length")
    found = []
    for share, peak, centroid in _simple_shapes(action, known):
        side = -1 if known.sign(at(peak, x)) == -1 else 1
        factors = (*[Factor(share, "ratio")] * (share != ONE), Factor(peak * side, "intensity"), loaded)
        found.append(
            Resultant(factors, action.origin + action.tangent * (action.length * centroid), action.direction * side)
        )
    return found


def _simple_shapes(line_load: LineAction, known: Assumptions) -> list[tuple[Exact, Exact, Exact]]:
    """A rectangle, a triangle and higher parabolas: each as its fullness, its peak and where its centroid lies."""
    if len(line_load.profile) == 2 and "x" not in line_load.length.symbols:
        first, last = line_load.profile[0], line_load.intensity(line_load.length)
        if first and (not last or known.sign(first - last) == 1 == known.sign(last)):
            return [shape for shape in [(ONE, last, HALF), (HALF, first - last, ONE / 3)] if shape[1]]
    return [
        (ONE / (n + 1), c * line_load.length**n, ONE * (n + 1) / (n + 2)) for n, c in enumerate(line_load.profile) if c
    ]
