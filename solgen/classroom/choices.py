"""`{choose: [...]}` and `{from, to, step}`, which may stand for any value in a problem file."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation

from solgen.errors import refusal
from solgen.reading import limits
from solgen.reading.fields import FaultLog, Fields, canonical, names, scalar
from solgen.reading.spelling import ExpressionError, plain_spelling
from solgen.reading.yaml_tree import Item, Items, Scalar, Table

RANGE_KEYS = ("from", "to", "step")


@dataclass(frozen=True)
class Choice:
    name: str
    """A symbol's name under `values`, and elsewhere a path such as loads.1.force."""
    options: tuple[str, ...]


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


def find_choices(item: Item, log: FaultLog, path: str = "") -> Iterator[Choice]:
    for inner, child in _children(item, path):
        if _is_choice(child) and not re.fullmatch(r"(?i)\.loads?(\.\d+)?", inner):
            if options := log.attempt(_options, child, log):
                yield Choice(_name(inner), options)
        else:
            yield from find_choices(child, log, inner)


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
    if len({isinstance(entry, Scalar) and entry.after_comma for entry in entries[1:]}) > 1:
        cause = "a comma in this list could be a decimal comma, or could separate two values"
        raise refusal(
            item.where, cause, "Write decimals with a point or in quotes, and a blank after every other comma."
        )
    return tuple(dict.fromkeys(scalar(entry, "a value to choose") for entry in entries))


def _range(fields: Fields) -> tuple[str, ...]:
    (first, a), (last, b) = (_number(fields.require(key, "4"), key) for key in ("from", "to"))
    step, c = _number(fields["step"], "step") if "step" in fields else (Decimal(1), "")
    if len(units := {a.strip(), b.strip(), c.strip()} - {""}) > 1:
        raise refusal(
            fields.where, f"this range mixes {' and '.join(sorted(units))}", "Use one unit for from, to and step."
        )
    if step <= 0 or last < first:
        raise refusal(fields.where, "this range holds no value", "It needs from <= to, and a step above zero.")
    if (last - first) / step >= limits.OPTIONS:
        raise refusal(
            fields.where, f"this range has more than the limit of {limits.OPTIONS} values", "Take a larger step."
        )
    return tuple(
        f"{(first + index * step).normalize():f}{a or b or c}" for index in range(int((last - first) / step) + 1)
    )


def _number(item: Item, key: str) -> tuple[Decimal, str]:
    """With whatever unit follows it."""
    try:
        parts = re.fullmatch(
            r"([-+]?[\d.]{1,30}(?:[eE][-+]?\d{1,2})?)(\s*[^\d\s.+*/-].*)?", plain_spelling(scalar(item, key))
        )
        return Decimal(parts[1] if parts else ""), (parts and parts[2]) or ""
    except ExpressionError as error:
        raise refusal(item.where, error.cause, error.mend) from None
    except InvalidOperation:
        raise refusal(
            item.where, f"{key} must be a number here", "Write it like {from: 4, to: 9, step: 0.5}."
        ) from None
