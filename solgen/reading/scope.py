"""The state of reading one problem: its units, its symbols and what is known of them."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Literal

from solgen.errors import Location, refusal
from solgen.exact import ONE, PI, Assumptions, Exact
from solgen.model import units as u
from solgen.model.units import Dimension, Units
from solgen.reading.dimensions import TYPICAL_BY_USE, describe, infer, typical_size
from solgen.reading.expressions import Grammar, Value, parse
from solgen.reading.fields import FaultLog, scalar
from solgen.reading.sheet import Given
from solgen.reading.spelling import ExpressionError, plain_spelling
from solgen.reading.unit_names import SPELLINGS, Powers, unit_at
from solgen.reading.yaml_tree import Item

_AMBIGUOUS_STRESS = ("Pa", "psi")


def spellings_for(expected: Dimension | None, force_unit: str | None, is_stiffness: bool) -> dict[str, Powers]:
    """Pa is a product, k a symbol and K a symbol, except where the unit makes sense."""
    spellings = dict(SPELLINGS)
    if expected is not None and not is_stiffness:
        spellings = {name: powers for name, powers in spellings.items() if name not in _AMBIGUOUS_STRESS}
    if force_unit == "kip" and not is_stiffness and expected in (u.FORCE, u.MOMENT, u.LINE_LOAD):
        spellings["k"] = SPELLINGS["kip"]
    if expected in (u.TEMPERATURE, u.EXPANSION, None):
        spellings["K"] = SPELLINGS["°C"]
    return spellings


class Scope:
    def __init__(self, log: FaultLog, units: Units | None, long_names: Collection[str], fixed: Collection[str]) -> None:
        self.log, self.units, self.long_names = log, units, long_names
        self.fixed = fixed
        """Symbols that give way to their values at once, because the working would differ at just those values."""
        self.assumptions = Assumptions()
        self.stated: dict[str, Dimension] = {}
        """The dimensions of the `values` that carry a unit."""
        self.uses: list[tuple[Exact, Dimension]] = []
        self.first_use: dict[str, Location] = {}
        self.angles: set[str] = set()
        self.as_typed: dict[str | Exact, tuple[Given, ...]] = {}
        self.sizes: dict[str, float] = {}
        """For drawings: the symbols whose use shows them to be much smaller or larger than others of their kind."""

    def value(
        self,
        item: Item,
        what: str,
        expected: Dimension | None = None,
        angle: Literal["degrees", "radians"] | None = None,
        is_stiffness: bool = False,
    ) -> Value:
        spellings = spellings_for(expected, self.units.force if self.units else None, is_stiffness)
        degree = {None: None, "degrees": ONE, "radians": PI / 180}[angle]
        try:
            return parse(scalar(item, what), Grammar(self.units, spellings, self.long_names, degree))
        except ExpressionError as error:
            raise refusal(item.where, error.cause, error.mend) from None

    def quantity(
        self,
        item: Item,
        what: str,
        expected: Dimension,
        angle: Literal["degrees", "radians"] | None = None,
        is_stiffness: bool = False,
        with_x: bool = False,
    ) -> Exact:
        """A value of the model, in the file's units."""
        value = self.value(item, what, expected, angle, is_stiffness)
        amount = value.amount
        for name in amount.symbols - {"x"}:
            self.first_use.setdefault(name, item.where)
        if "x" in amount.symbols and not with_x:
            raise refusal(item.where, "x is reserved for the position along a line load", "Use another letter.")
        self._check_dimension(value, item, what, expected)
        if what in TYPICAL_BY_USE and len(amount.symbols) == 1 and self.first_use[min(amount.symbols)] == item.where:
            self.sizes.setdefault(min(amount.symbols), TYPICAL_BY_USE[what])
        if value.dimension is None:
            self.uses.append((amount, expected))
        self.angles |= {name for atom in amount.atoms if atom.kind in ("sin", "cos") for name in atom.symbols}
        self.angles |= amount.symbols if angle == "degrees" else set()
        try:
            self.assumptions.given(amount)
        except (ZeroDivisionError, ValueError):
            raise refusal(item.where, f"{what} has no value at the given values", "Change the values.") from None
        for atom in amount.atoms:
            if atom.kind == "sqrt" and atom.argument and "x" not in atom.symbols and not self.order(atom.argument):
                raise refusal(item.where, f"{what} takes the root of a negative number", "Check its signs.")
        return amount.substitute({name: self.assumptions.values[name] for name in self.fixed})

    def _check_dimension(self, value: Value, item: Item, what: str, expected: Dimension) -> None:
        if value.amount.denominator or (value.amount.symbols - self.stated.keys()):
            return
        if value.dimension is None and not value.amount.symbols:
            return
        for monomial in value.amount.numerator:
            if any(atom.argument and atom.symbols for atom, _ in monomial):
                continue
            named = [(self.stated[atom], power) for atom, power in monomial if atom.symbols]
            if value.dimension and len(value.amount.numerator) > 1 and value.amount.symbols:
                return  # the unit may belong to any of the terms
            parts = [(value.dimension or u.NUMBER, 1), *named]
            found = Dimension(*(sum(dimension[axis] * power for dimension, power in parts) for axis in range(3)))
            if found != expected and (named or value.dimension):
                cause = f"{describe(expected)} was expected here, but {scalar(item, what)} is {describe(found)}"
                raise refusal(item.where, cause, "Correct the unit, and give one to every factor of a product.")

    def positive(self, item: Item, what: str, expected: Dimension, is_stiffness: bool = False) -> Exact:
        amount = self.quantity(item, what, expected, is_stiffness=is_stiffness)
        if not self.order(amount):
            mend = "Give a positive value" + (", or write rigid." if what in ("EI", "EA") else ".")
            raise refusal(item.where, f"{what} must be positive, but {scalar(item, what)} is zero or negative", mend)
        if what in ("EI", "EA"):
            self.note_spelling(amount, scalar(item, what))
            if len(amount.symbols) == 1 and max(amount.numerator.values()) > 50:  # in 320000n, n is only a factor
                self.sizes.setdefault(min(amount.symbols), 1.3)
        return amount

    def note_spelling(self, key: str | Exact, typed: str) -> None:
        """Keep a quantity, or a product of quantities, as it was typed."""
        rest, factors = plain_spelling(typed), []
        while number := re.match(r"[\d.]+(?:[eE][-+]?\d+)?", rest):
            if not (unit := unit_at(rest, number.end(), spellings_for(None, None, False))):
                return
            factors.append(Given(parse(number[0], Grammar()).amount, unit[0].powers))
            rest = rest[unit[1] :].lstrip(" *")
        if factors and not rest:
            self.as_typed[key] = tuple(factors)

    def order(self, gap: Exact) -> bool:
        """Take it as known that `gap` is positive, unless it is known not to be."""
        sign = self.assumptions.sign(gap)
        if sign is None:
            self.assumptions = self.assumptions.assuming([gap])
        return sign is None or sign > 0

    def dimensions(self) -> dict[str, Dimension]:
        return infer(self.uses, self.stated) | dict.fromkeys(self.angles, u.NUMBER)

    def finished_assumptions(self) -> Assumptions:
        dimensions = self.dimensions()
        typical = {name: typical_size(name, dimensions.get(name), name in self.angles) for name in self.first_use}
        typical |= self.sizes
        for name in typical:  # L_1 and L_2 must not look equal in a drawing
            kin = sorted(other for other in typical if other[0] == name[0])
            typical[name] *= (1.0, 1.35, 0.72, 1.17)[kin.index(name) % 4]
        return replace(self.assumptions, typical=typical)
