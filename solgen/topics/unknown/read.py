"""`solve` and `when`."""

import re
from collections.abc import Iterator
from dataclasses import replace

from solgen.errors import Location, refusal
from solgen.exact import ONE, ZERO, Exact
from solgen.model import units as u
from solgen.model.geometry import DOWN, UP
from solgen.model.loads import OnMember
from solgen.model.quantities import AxialForce, Extreme, InternalForce, Reaction, Translation
from solgen.model.quantity import Quantity
from solgen.model.requests import Request
from solgen.reading.fields import Fields, needed, scalar, suggestion
from solgen.reading.keys import ReadSoFar
from solgen.reading.points import letter_of, node_at
from solgen.reading.references import read_quantity
from solgen.reading.scope import Scope
from solgen.reading.spelling import plain_spelling
from solgen.reading.symbol_names import symbol_name
from solgen.reading.yaml_tree import Item, Scalar
from solgen.topics.unknown.condition import Side, Solve, SolveForBalance, SolveForMovement, Term

_ARGUMENT = r"\((?:[^()]|\([^()]*\))*\)"
_RESULT = re.compile(rf"(?i)(?:max|min)\s*\[[^]]*\]|(?:[^\W\d]\w*|(?<![\w.])\d+)\.[^\W\d]\w*(?:{_ARGUMENT})?")
_EXAMPLE = "Write it like when: C.uy = 0, or A.Fy = 2 B.Fy."


def read(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    scope, item = so_far.framework.scope, fields.require("when", "C.uy = 0")
    symbol = _symbol(fields["solve"], scope)
    is_angle = symbol in scope.angles or any(solved.is_angle for solved in scope.solved)
    dimension = scope.dimensions().get(symbol, u.NUMBER)
    if scalar(item, "when").strip().lower() == "balanced":
        return [SolveForBalance(symbol, dimension, is_angle, Side((), ZERO), Side((), ZERO), item.where)]
    sides = re.split("==?", scalar(item, "when"))
    if len(sides) != 2 or not all(side.strip() for side in sides):
        raise refusal(item.where, "the condition must be one equation", _EXAMPLE)
    named = [[_quantity(name, item.where, so_far) for name in _RESULT.findall(side)] for side in sides]
    if not (quantities := [quantity for of_side in named for quantity in of_side]):
        raise refusal(item.where, "the condition names no result", _EXAMPLE)
    left, right = (
        _side(Scalar(side.strip(), item.where), own, quantities[0].dimension, so_far)
        for side, own in zip(sides, named, strict=True)
    )
    kind = SolveForMovement if any(isinstance(quantity, Request) for quantity in quantities) else Solve
    return [kind(symbol, dimension, is_angle, left, right, item.where)]


def _symbol(item: Item, scope: Scope) -> str:
    typed = scalar(item, "solve")
    symbol = symbol_name(plain_spelling(typed.replace(",", " ")))
    if symbol in scope.valued:
        raise refusal(item.where, f"{typed} has a value, so it cannot be solved for", "Remove it from values.")
    if symbol not in scope.first_use and symbol not in {solved.symbol for solved in scope.solved}:
        mend = suggestion(typed, sorted(scope.first_use), "The symbols in use are") if scope.first_use else ""
        cause = f"{typed} is no symbol of the structure or its loads"
        raise refusal(item.where, cause, mend or "Write a letter for the load, length or stiffness that is sought.")
    return symbol


def _quantity(name: str, where: Location, so_far: ReadSoFar) -> Quantity:
    quantity = read_quantity(Scalar(name, where), so_far)
    if not isinstance(quantity, Reaction | InternalForce | Extreme | Request):
        mend = "Use reaction components, internal forces, movements and their extremes."
        raise refusal(where, f"a condition cannot name {name}", mend)
    if isinstance(quantity, InternalForce) and not so_far.framework.members[quantity.member].is_bar:
        place = OnMember(quantity.member, quantity.distance)
        if node_at(place, so_far.framework) is None:
            letter_of(place, so_far)
    return quantity


def _side(side: Scalar, quantities: list[Quantity], dimension: u.Dimension, so_far: ReadSoFar) -> Side:
    """With 0 written for every result, a side gives its constant; with 1 for one of them, that one's factor too."""
    scope = so_far.framework.scope
    if not quantities:
        return Side((), scope.quantity(side, "the condition", dimension, "radians" if dimension == u.NUMBER else None))

    def with_numbers(numbers: list[int]) -> Scalar:
        written = iter(numbers)
        return Scalar(_RESULT.sub(lambda _: f"({next(written)})", side.text), side.where)

    def read_number(numbers: list[int]) -> Exact:
        return scope.value(with_numbers(numbers), "the condition").amount

    count = len(quantities)
    not_linear = refusal(side.where, "the results in a condition may only be added, with factors", _EXAMPLE)
    if re.search(r"[/|]\s*\(0\)", with_numbers([0] * count).text):
        raise not_linear
    constant = read_number([0] * count)
    factors = [read_number([1 if k == own else 0 for k in range(count)]) - constant for own in range(count)]
    if read_number([3] * count) != 3 * sum(factors, ZERO) + constant:
        raise not_linear
    if strangers := {name for value in (constant, *factors) for name in value.symbols} - scope.first_use.keys():
        cause = f"{min(strangers)} is neither a result nor a symbol of the problem"
        raise refusal(side.where, cause, "Name results like A.Fy, C.uy or AB.M(2).")
    terms = (
        Term(factor * share, shown)
        for factor, quantity in zip(factors, quantities, strict=True)
        for share, shown in _as_on_the_sheet(quantity, so_far)
    )
    return Side(tuple(term for term in terms if term.factor), constant)


def _as_on_the_sheet(quantity: Quantity, so_far: ReadSoFar) -> Iterator[Term]:
    """A sheet names each restraint's own reaction, a bar's force, and deflections downward."""
    members = so_far.framework.members
    if isinstance(quantity, Reaction):
        for restraint in needed(so_far.supports[quantity.node]):
            if quantity.direction and restraint.direction:
                yield Term(restraint.direction.dot(quantity.direction), restraint)
            elif quantity.direction is restraint.direction:
                yield Term(ONE, restraint)
    elif isinstance(quantity, Translation) and quantity.direction == UP:
        yield Term(-ONE, replace(quantity, direction=DOWN))
    elif isinstance(quantity, InternalForce) and members[quantity.member].is_bar and quantity.component == "N":
        yield Term(ONE, AxialForce(*members[quantity.member].nodes))
    else:
        yield Term(ONE, quantity)
