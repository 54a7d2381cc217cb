"""Notes on what a file may have meant otherwise. Each names its line, and the spelling of either reading."""

import re
from collections.abc import Mapping
from itertools import permutations

from solgen.errors import Location
from solgen.exact import Exact
from solgen.maths.glyphs import GREEK
from solgen.model import units as u
from solgen.model.loads import Load, Misfit, Settlement, Temperature
from solgen.model.structure import Structure
from solgen.reading.fields import scalar
from solgen.reading.scope import Scope
from solgen.reading.unit_names import SPELLINGS
from solgen.reading.yaml_tree import Item

_STIFFNESS_LETTERS = ("E", "I", "J", "A")
_MODULI = (1e6, 2e12)
"""In Pa: from rubber to beyond diamond."""
_LONGEST_STRUCTURE = 900.0
"""In m."""
_LARGEST_STIFFNESS_RATIO = 200
_MOST_COMPARED = 12
_LARGEST_EXPANSION = 1e-3
_LARGEST_IMPOSED_SHARE = 0.1
"""Of the structure's size, for a settlement or a misfit."""


def doubt_symbols(scope: Scope, is_drawn_in_numbers: bool, sought: frozenset[str]) -> None:
    _doubt_words(scope)
    valued, lines = scope.assumptions.values, dict[Location, list[str]]()
    for name, where in scope.first_use.items():
        is_like_a_unit = name in ("k", "t", "m", "N") and name in scope.after_a_blank and is_drawn_in_numbers
        is_like_a_digit = name in ("O", "o")
        is_left_over = scope.units and not name.startswith(_STIFFNESS_LETTERS)
        if name not in {*valued, *sought} and (is_left_over or is_like_a_unit or is_like_a_digit):
            lines.setdefault(where, []).append(name)
    for where, names in lines.items():
        cause = f"read as symbols, not as units or numbers: {', '.join(sorted(names))}"
        scope.log.note(where, cause, "For a number, give it under values. For a unit, check the spelling and units.")
    if {"l", "L"} <= scope.first_use.keys():
        later = max(scope.first_use["l"], scope.first_use["L"], key=lambda where: where.line)
        scope.log.note(later, "l and L are read as two symbols", "For one length, spell it one way.")


def _doubt_words(scope: Scope) -> None:
    """Letters side by side multiply. That is in doubt where the rest of the file does not explain them."""
    explained = {*scope.valued, *_STIFFNESS_LETTERS, "x"}
    explained |= {product[0] for product, _ in scope.products if len(product) == 1}
    for product, where in scope.products:
        unexplained = [name for name in product if name not in explained]
        last = product[-1]
        ends_like_a_subscript = last in unexplained and last.islower() and last not in GREEK
        if len(product) > 1 and (len(unexplained) > 1 or ends_like_a_subscript):
            scope.log.note(where, f"{''.join(product)} is read as the product {'*'.join(product)}", _respelt(product))


def _respelt(product: list[str]) -> str:
    word, (first, *rest) = "".join(product), product
    if word in SPELLINGS or word in ("deg", "gon"):
        return "A unit stands straight after its number. Put it there, or leave it out for the file's own."
    if power := re.fullmatch(r"(\D+)([2-4])", word):
        return f"Write {'*'.join(product)} for that, or {power[1]}^{power[2]} for a power."
    return f"Write {'*'.join(product)} for that, or {first}_{''.join(rest)} for one symbol."


def doubt_stiffnesses(structure: Structure, scope: Scope) -> None:
    """A bare 2 for one member is a stiffness of its own, and not twice that of the others."""
    members = {scope.assumptions.given(member.EI): member for member in structure.members.values() if member.EI}
    for small, large in permutations(list(members)[:_MOST_COMPARED], 2):
        ratio = large / small
        lacks_a_factor = small.symbols < large.symbols and ratio.symbols <= set(_STIFFNESS_LETTERS)
        if lacks_a_factor or (not small.symbols and (ratio.rational or 0) >= _LARGEST_STIFFNESS_RATIO):
            cause = f"EI is read as {small} for {members[small].name}, and as {large} for {members[large].name}"
            scope.log.note(members[small].where, cause, "For a multiple of the others' stiffness, write it like 2EI.")
            return


def doubt_units_of_factors(factors: Mapping[str, Item], scope: Scope) -> None:
    """E in ksi beside a bare I: that I is in the file's units, which is seldom meant."""
    values = {name: scope.value(item, name, is_stiffness=True) for name, item in factors.items()}
    with_unit = [
        name for name, value in values.items() if value.dimension and _is_converted(factors[name], value.amount)
    ]
    for name, value in values.items():
        if with_unit and scope.units and value.dimension is None and not value.amount.symbols:
            unit = _unit_of(name, scope.units)
            typed = scalar(factors[name], name)
            cause = f"{with_unit[0]} has a unit and {name} has none, so {name} is read as {typed} {unit}"
            scope.log.note(factors[name].where, cause, f"Give {name} its unit. For that reading, write {typed} {unit}.")
    modulus = values.get("E")
    if modulus and scope.units and not modulus.amount.symbols:
        in_pascals = float(modulus.amount.evaluate({})) * scope.units.in_si(u.STRESS)
        if not _MODULI[0] <= in_pascals <= _MODULI[1] and (modulus.dimension or not with_unit):
            cause = f"E is read as {in_pascals / 1e9:.3g} GPa, which no building material has"
            scope.log.note(factors["E"].where, cause, "Give it with its unit, like 200 GPa or 29000 ksi.")


def _is_converted(item: Item, amount: Exact) -> bool:
    number = re.match(r"[\d.]+(e[-+]?\d+)?(?= [^\dx*×·])", scalar(item, "a value"))
    return number is None or amount.symbols != set() or float(number[0]) != float(amount.evaluate({}))


def _unit_of(factor: str, units: u.Units) -> str:
    if factor.startswith("E"):
        return f"{units.force}/{units.length}^2"
    return f"{units.length}^2" if factor.startswith("A") else f"{units.length}^4"


def doubt_valued_factors(valued: Mapping[str, Item], scope: Scope) -> None:
    dimensions = scope.dimensions()
    if "E" in valued and dimensions.get("E") == u.STRESS:
        of_section = [name for name in valued if dimensions.get(name) in (u.AREA, u.SECOND_MOMENT)]
        doubt_units_of_factors({name: valued[name] for name in ("E", *of_section)}, scope)


def doubt_sizes(structure: Structure, loads: list[Load], where: Location, scope: Scope) -> None:
    """Sizes that come of a missing unit or power of ten. `where` is the line of the nodes."""
    known = scope.assumptions

    def number(value: Exact) -> float:
        """0 where it depends on a symbol."""
        given = known.given(value)
        return 0.0 if given.symbols else abs(float(given.evaluate({})))

    size = max(number(member.length) for member in structure.members.values())
    if scope.units and size * scope.units.in_si(u.LENGTH) > _LONGEST_STRUCTURE:
        cause = f"a member is {size:g} {scope.units.length} long"
        scope.log.note(where, cause, "If the positions are in another unit, say so under units.")
    for load in loads:
        if isinstance(load, Temperature) and number(load.alpha) > _LARGEST_EXPANSION:
            cause = f"alpha is {number(load.alpha):g} for each degree, far more than any material has"
            scope.log.note(load.where, cause, "Give it with its power of ten, like 12e-6.")
        is_a_shift = isinstance(load, Misfit) or (isinstance(load, Settlement) and load.direction is not None)
        if scope.units and size and is_a_shift and isinstance(load, Misfit | Settlement):
            shift = number(load.excess if isinstance(load, Misfit) else load.size)
            if shift > _LARGEST_IMPOSED_SHARE * size:
                cause = f"{shift:g} {scope.units.length} is large beside members of up to {size:g} {scope.units.length}"
                scope.log.note(load.where, cause, "Give it with its unit, like 10 mm or 0.5 in.")
