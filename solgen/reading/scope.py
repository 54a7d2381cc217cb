"""The state of reading one problem: its units, its symbols and what is known of them."""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Literal

from solgen.errors import Location, refusal
from solgen.exact import ONE, PI, Assumptions, Exact
from solgen.exact.signs import evident_sign
from solgen.model import units as u
from solgen.model.units import Dimension, Units
from solgen.reading.dimensions import PLAIN_SIZE, TYPICAL_BY_USE, describe, dimension_of_product, infer, typical_size
from solgen.reading.expressions import Grammar, Value, parse
from solgen.reading.fields import FaultLog, scalar
from solgen.reading.sheet import Given
from solgen.reading.spelling import ExpressionError, plain_spelling
from solgen.reading.unit_names import SPELLINGS, Powers, unit_at
from solgen.reading.yaml_tree import Item

_AMBIGUOUS_STRESS = ("Pa", "psi")
_LARGEST_PLAIN_FACTOR = 50
"""In EI: 320000n, the number is the stiffness and n is only a factor."""
_KIN_FACTORS = (1.0, 1.35, 0.72, 1.17)
"""For symbols with the same first letter: L_1 and L_2 must not look equal in a drawing."""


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
        self.assumptions = Assumptions(unconfirmed=[])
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
            return parse(
                scalar(item, what), Grammar(self.units, spellings, self.long_names, degree, self._sign_under_root)
            )
        except ExpressionError as error:
            raise refusal(item.where, error.cause, error.mend) from None

    def _sign_under_root(self, value: Exact) -> int | None:
        """An angle that has a value need not be acute, so the sign of a sine is asked of the assumptions."""
        if any(atom.is_sine_or_cosine and atom.symbols for atom in value.atoms):
            return self.assumptions.sign(value)
        return evident_sign(value)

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
        if value.dimension is None:
            self.uses.append((amount, expected))
        self._note_size(amount, item, what)
        self.angles |= {name for atom in amount.atoms if atom.is_sine_or_cosine for name in atom.symbols}
        if angle == "degrees":
            self.angles |= amount.symbols
        self._check_defined(amount, item, what)
        return amount.substitute({name: self.assumptions.values[name] for name in self.fixed})

    def _note_size(self, amount: Exact, item: Item, what: str) -> None:
        if what in TYPICAL_BY_USE and len(amount.symbols) == 1:
            (name,) = amount.symbols
            if self.first_use[name] == item.where:
                self.sizes.setdefault(name, TYPICAL_BY_USE[what])

    def _check_defined(self, amount: Exact, item: Item, what: str) -> None:
        try:
            self.assumptions.given(amount)
        except (ZeroDivisionError, ValueError):
            raise refusal(item.where, f"{what} has no value at the given values", "Change the values.") from None
        for atom in amount.atoms:
            if atom.kind == "sqrt" and atom.argument and "x" not in atom.symbols and not self.order(atom.argument):
                raise refusal(item.where, f"{what} takes the root of a negative number", "Check its signs.")

    def _check_dimension(self, value: Value, item: Item, what: str, expected: Dimension) -> None:
        """Term by term, where the dimension of every symbol is stated."""
        amount = value.amount
        if amount.denominator or (amount.symbols - self.stated.keys()):
            return
        if value.dimension is None and not amount.symbols:
            return
        if value.dimension and len(amount.numerator) > 1 and amount.symbols:
            return  # the unit may belong to any of the terms
        for monomial in amount.numerator:
            if any(atom.argument and atom.symbols for atom, _ in monomial):
                continue
            named = [(self.stated[atom], power) for atom, power in monomial if atom.symbols]
            found = dimension_of_product([(value.dimension or u.NUMBER, 1), *named])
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
            if len(amount.symbols) == 1 and max(amount.numerator.values()) > _LARGEST_PLAIN_FACTOR:
                (name,) = amount.symbols
                self.sizes.setdefault(name, PLAIN_SIZE)
        return amount

    def note_spelling(self, key: str | Exact, typed: str) -> None:
        """Keep a quantity, or a product of quantities, as it was typed."""
        rest, factors = plain_spelling(typed), []
        while number := re.match(r"[\d.]+(?:[eE][-+]?\d+)?", rest):
            found = unit_at(rest, number.end(), spellings_for(None, None, is_stiffness=False))
            if found is None:
                return
            unit, end = found
            factors.append(Given(parse(number[0], Grammar()).amount, unit.powers))
            rest = rest[end:].lstrip(" *")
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
        typical |= {name: size for name, size in self.sizes.items() if name not in self.angles}
        for name in typical:
            initial = name[0]
            kin = sorted(other for other in typical if other.startswith(initial))
            typical[name] *= _KIN_FACTORS[kin.index(name) % len(_KIN_FACTORS)]
        known = replace(self.assumptions, typical=typical, angles=frozenset(self.angles), unconfirmed=None)
        for value, sign in self.assumptions.unconfirmed or ():
            known.confirm(value, sign)
        return known
