"""`{choose: [...]}` and `{from, to, step}`, which may stand for any value in a problem file."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from solgen.errors import refusal
from solgen.reading import limits
from solgen.reading.fields import FaultLog, Fields, canonical, names, scalar
from solgen.reading.spelling import ExpressionError, plain_spelling
from solgen.reading.yaml_tree import Item, Items, Scalar, Table

RANGE_KEYS = ("from", "to", "step")
_NUMBER_AND_UNIT = re.compile(r"(?P<number>[-+]?[\d.]{1,30}(?:[eE][-+]?\d{1,2})?)(?P<unit>\s*[^\d\s.+*/-].*)?")


@dataclass(frozen=True)
class Choice:
    name: str
    """A symbol's name under `values`, and elsewhere a path such as loads.1.force."""
    options: tuple[str, ...]


class _Amount(NamedTuple):
    number: Decimal
    unit: str = ""
    """As typed, with any blank before it."""


def _is_choice(item: Item) -> bool:
    keys = [key.text for key, _ in item.pairs] if isinstance(item, Table) else []
    is_range = len(keys) > 1 and all(canonical(key, RANGE_KEYS) for key in keys)
    return is_range or any(canonical(key, ["choose"]) for key in keys)


def _children(item: Item, path: str) -> Iterator[tuple[str, Item]]:
    if isinstance(item, Table):
        yield from ((f"{path}.{key.text}", value) for key, value in item.pairs)
    elif isinstance(item, Items):
        yield from ((f"{path}.{number}", child) for number, child in enumerate(item.items, 1))


def _name(path: str) -> str:
    return re.sub(r"(?i)^\.((values|given)\.)?", "", path)


def fixed_part(item: Item) -> object:
    """All but the options of its choices, and without regard to the order of keys."""
    if isinstance(item, Scalar):
        return item.text
    if isinstance(item, Items):
        return [fixed_part(child) for child in item.items]
    return None if _is_choice(item) else {key.text: fixed_part(value) for key, value in item.pairs}


def find_choices(item: Item, log: FaultLog, path: str = "") -> Iterator[Choice]:
    for inner, child in _children(item, path):
        is_load = re.fullmatch(r"(?i)\.loads?(\.\d+)?", inner)  # its from and to are nodes
        if _is_choice(child) and not is_load:
            if options := log.attempt(_options, child, log):
                _doubt_range(child, inner, log)
                yield Choice(_name(inner), options)
        else:
            yield from find_choices(child, log, inner)


def _doubt_range(item: Item, path: str, log: FaultLog) -> None:
    """On a line load, {from: 2, to: 6} looks like its two ends."""
    is_line_load = canonical(path.rpartition(".")[2], ["distributed"]) is not None
    fields = Fields(item, ("choose", *RANGE_KEYS), "a choice", log)
    if is_line_load and fields.keys() == {"from", "to"}:
        first, last = (scalar(fields[key], key) for key in ("from", "to"))
        cause = "from and to are read as a range, from which one uniform load is drawn"
        mend = f"Add step: 1 for that, or write [{first}, {last}] for a load that varies along the member."
        log.note(item.where, cause, mend)


def with_draw(item: Item, draw: Mapping[str, str], path: str = "") -> Item:
    if _is_choice(item) and _name(path) in draw:
        return Scalar(draw[_name(path)], item.where)
    children = [with_draw(child, draw, inner) for inner, child in _children(item, path)]
    if isinstance(item, Table):
        return replace(item, pairs=tuple(zip((key for key, _ in item.pairs), children, strict=True)))
    return replace(item, items=tuple(children)) if isinstance(item, Items) else item


def _options(item: Item, log: FaultLog) -> tuple[str, ...]:
    fields = Fields(item, ("choose", *RANGE_KEYS), "a choice", log)
    if "choose" not in fields:
        return _range(fields)
    fields.forbid(RANGE_KEYS, "beside choose")
    entries = names(fields["choose"])
    if not entries:
        raise refusal(item.where, "there is nothing to choose from", "Write it like {choose: [3, 4, 5]}.")
    # [3,4,5] and [3, 4, 5] are clear, and [2,5, 3] is not.
    tight_commas = [isinstance(entry, Scalar) and entry.after_comma for entry in entries[1:]]
    if any(tight_commas) and not all(tight_commas):
        cause = "a comma in this list could be a decimal comma, or could separate two values"
        raise refusal(
            item.where, cause, "Write decimals with a point or in quotes, and a blank after every other comma."
        )
    return tuple(dict.fromkeys(scalar(entry, "a value to choose") for entry in entries))


def _range(fields: Fields) -> tuple[str, ...]:
    first = _amount(fields.require("from", "4"), "from")
    last = _amount(fields.require("to", "4"), "to")
    step = _amount(fields["step"], "step") if "step" in fields else _Amount(Decimal(1))
    units = {amount.unit.strip() for amount in (first, last, step)} - {""}
    if len(units) > 1:
        cause = f"this range mixes {' and '.join(sorted(units))}"
        raise refusal(fields.where, cause, "Use one unit for from, to and step.")
    if step.number <= 0 or last.number < first.number:
        raise refusal(fields.where, "this range holds no value", "It needs from <= to, and a step above zero.")
    steps = (last.number - first.number) / step.number
    if steps >= limits.OPTIONS:
        cause = f"this range has more than the limit of {limits.OPTIONS} values"
        raise refusal(fields.where, cause, "Take a larger step.")
    unit = first.unit or last.unit or step.unit
    numbers = (first.number + index * step.number for index in range(int(steps) + 1))
    return tuple(f"{number.normalize():f}{unit}" for number in numbers)


def _amount(item: Item, key: str) -> _Amount:
    try:
        text = plain_spelling(scalar(item, key))
    except ExpressionError as error:
        raise refusal(item.where, error.cause, error.mend) from None
    if parts := _NUMBER_AND_UNIT.fullmatch(text):
        with suppress(InvalidOperation):
            return _Amount(Decimal(parts["number"]), parts["unit"] or "")
    raise refusal(item.where, f"{key} must be a number here", "Write it like {from: 4, to: 9, step: 0.5}.")
