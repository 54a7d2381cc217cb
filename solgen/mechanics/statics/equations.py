"""Equilibrium equations, term by term: each a force, or a force times its lever arm."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import prod
from typing import Literal, NamedTuple, TypeAlias

from solgen.exact import ONE, ZERO, Assumptions, Exact, at, is_constant, total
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
        """An unknown always stands first."""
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


class Linear(NamedTuple):
    """Σ row · unknown + rest = 0."""

    row: dict[Unknown, Exact]
    rest: Exact


@dataclass(frozen=True, eq=False)
class Equation:
    body: FreeBody
    balance: Balance
    terms: tuple[Term, ...]

    @property
    def unknowns(self) -> list[Unknown]:
        return list(dict.fromkeys(term.unknown for term in self.terms if term.unknown))

    def linear(self, solved: Mapping[Unknown, Exact]) -> Linear:
        """The coefficients of what is still unknown, and the sum of the rest."""
        row: dict[Unknown, Exact] = {}
        rest = ZERO
        for term in self.terms:
            if term.unknown is None:
                rest += term.value
            elif term.unknown in solved:
                rest += term.value * solved[term.unknown]
            else:
                row[term.unknown] = row.get(term.unknown, ZERO) + term.value
        return Linear({unknown: c for unknown, c in row.items() if c}, rest)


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
    if isinstance(action, LineAction) and action.is_integrated and action.ends_at_cut:
        yield from _terms_up_to_cut(action, balance, known, x)
    for resultant in resultants(action, known, x):
        for further in _further_factors(action, resultant.point, resultant.direction, balance):
            if all(factor.value for factor in further):
                yield _term(resultant.factors, further, known, x)


def _terms_up_to_cut(load: LineAction, balance: Balance, known: Assumptions, x: Exact) -> Iterator[Term]:
    """The load's force, or its moment about the cut. Their ratio, the arm, would be no function to print."""
    if balance.direction is not None:
        size = Factor(load.force_to_end, "force")
        share = Factor(load.direction.dot(balance.direction), "cos" if balance.direction.x else "sin")
    else:
        assert balance.pivot == load.end
        # Each piece of the load lies back along the tangent from the cut.
        size, share = Factor(load.moment_about_end, "moment"), Factor(-load.tangent.cross(load.direction), "cos")
    if share.value:
        yield _term((size,), (share,), known, x)


def has_one_arm(action: Action, arm: Vector, direction: Vector) -> bool:
    """Whether a force is square to its arm. A point load with plain components turns by those, except about a cut."""
    is_a_point_load = isinstance(action, PointAction) and action.role == "load"
    has_plain_components = is_a_point_load and direction.x.rational and direction.y.rational
    return not arm.dot(direction) and not (has_plain_components and is_constant(arm.x))


def _term(force: tuple[Factor, ...], further: tuple[Factor, ...], known: Assumptions, x: Exact) -> Term:
    """With the signs of the further factors drawn out in front, and without a sine or cosine that is 1."""
    sign, factors = 1, list(force)
    for factor in further:
        own_sign = known.sample_sign(at(factor.value, x))
        size = factor.value * own_sign
        sign *= own_sign
        if factor.role == "length" or size != ONE:
            factors.append(Factor(size, factor.role))
    return Term(sign, tuple(factors))


def _further_factors(action: Action, point: Vector, direction: Vector, balance: Balance) -> list[tuple[Factor, ...]]:
    """What turns a force into its component, or into its moment: one term or two."""
    if balance.direction is not None:
        return [(Factor(direction.dot(balance.direction), "cos" if balance.direction.x else "sin"),)]
    assert balance.pivot is not None
    arm = point - balance.pivot
    if not arm.cross(direction):  # its line passes through the pivot
        return []
    if has_one_arm(action, arm, direction):
        return [(Factor(arm.cross(direction), "length"),)]
    # M = −Fx·y + Fy·x
    return [
        (Factor(direction.x, "cos"), Factor(-arm.y, "length")),
        (Factor(direction.y, "sin"), Factor(arm.x, "length")),
    ]


def resultants(action: Action, known: Assumptions, x: Exact = ZERO) -> list[Resultant]:
    if isinstance(action, PointAction):
        assert action.direction is not None
        return [Resultant((Factor(action.size, "force", action.unknown),), action.point, action.direction)]
    if action.is_integrated:
        return [] if action.ends_at_cut else _of_lobes(action, known)
    loaded_length = Factor(action.length * action.projection, "length")
    found = []
    for shape in action.simple_shapes(known):
        # A shape that is known to be negative is written with a positive peak, and turned round.
        sense = -1 if known.sign(at(shape.peak, x)) == -1 else 1
        factors: tuple[Factor, ...] = (Factor(shape.peak * sense, "intensity"), loaded_length)
        if shape.fullness != ONE:
            factors = (Factor(shape.fullness, "ratio"), *factors)
        centroid = action.origin + action.tangent * (action.length * shape.centroid)
        found.append(Resultant(factors, centroid, action.direction * sense))
    return found


def _of_lobes(load: LineAction, known: Assumptions) -> list[Resultant]:
    found = []
    for lobe in load.lobes:
        sense = -1 if known.sign(lobe.area) == -1 else 1
        size = Factor(lobe.area * load.projection * sense, "force")
        found.append(Resultant((size,), load.origin + load.tangent * lobe.centroid, load.direction * sense))
    return found
