"""Every variant's values and answers as a spreadsheet."""

import csv
import io
import re
from collections.abc import Mapping, Sequence

from solgen.classroom.draws import Variant


def _as_text(cell: str, may_be_number: bool = True) -> str:
    """An apostrophe keeps a spreadsheet from taking the cell for a formula."""
    is_number = may_be_number and re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?", cell)
    return "'" + cell if cell[:1] in ("=", "+", "-", "@") and not is_number else cell


def answers_csv(variants: Sequence[Variant], answers: Sequence[Mapping[str, str]]) -> bytes:
    heads, buffer = list(dict.fromkeys(head for row in answers for head in row)), io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(["variant", "name", "id", *map(_as_text, heads)])
    for variant, row in zip(variants, answers, strict=True):
        who = (_as_text(cell, may_be_number=False) for cell in (variant.student.name, variant.student.id))
        writer.writerow([variant.number, *who, *(_as_text(row.get(head, "")) for head in heads)])
    return buffer.getvalue().encode("utf-8-sig")
