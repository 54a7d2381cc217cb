"""Every variant's values and answers as a spreadsheet."""

import csv
import io
import re
from collections.abc import Mapping, Sequence

from solgen.classroom.draws import Variant

_NUMBER = re.compile(r"-?[\d.]+(e[-+]?\d+)?")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


def _as_text(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from taking the cell for a formula."""
    return "'" + cell if cell[:1] in ("=", "+", "-", "@") else cell


def _as_value(cell: str, has_decimal_commas: bool) -> str:
    spelt = _DECIMAL_POINT.sub(",", cell) if has_decimal_commas else cell
    return spelt if _NUMBER.fullmatch(cell) else _as_text(spelt)


def answers_csv(variants: Sequence[Variant], answers: Sequence[Mapping[str, str]], has_decimal_commas: bool) -> bytes:
    """A spreadsheet with decimal commas expects semicolons between its cells. The roster's own columns come last."""
    heads = list(dict.fromkeys(head for row in answers for head in row))
    of_roster = dict.fromkeys(head for variant in variants for head, _ in variant.student.cells)
    taken = ["variant", "name", "id", *heads]
    kept = [head for head in of_roster if not _only_repeats(head, variants)]
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if has_decimal_commas else ",")
    writer.writerow(map(_as_text, [*taken, *(f"{head} (roster)" if head in taken else head for head in kept)]))
    for variant, row in zip(variants, answers, strict=True):
        student, cells = variant.student, dict(variant.student.cells)
        values = (_as_value(row.get(head, ""), has_decimal_commas) for head in heads)
        own = (_as_text(cells.get(head, "")) for head in kept)
        writer.writerow([variant.number, _as_text(student.name), _as_text(student.id), *values, *own])
    return buffer.getvalue().encode("utf-8-sig")


def _only_repeats(head: str, variants: Sequence[Variant]) -> bool:
    """Whether a column of the roster is the spreadsheet's own name or id over again."""
    own = [{"name": variant.student.name, "id": variant.student.id}.get(head.casefold()) for variant in variants]
    return own == [dict(variant.student.cells).get(head, "") for variant in variants]
