"""Every variant's values and answers as a spreadsheet."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from solgen.classroom.draws import Variant
from solgen.exact import mp
from solgen.maths import plain_text
from solgen.maths.tree import Node, Reading, Relation, Symbol, walk


def answer_cells(results: Iterable[Node]) -> Iterator[tuple[str, str]]:
    """Each answer under its printed name: a signed number in the file's units, or else a formula."""
    seen: Counter[str] = Counter()
    for result in results:
        assert isinstance(result, Relation)
        name, *sides = result.sides
        seen[head := plain_text.text((name,))] += 1
        number = next((side for side in sides if not any(isinstance(node, Symbol) for node in walk(side))), None)
        cell = (
            plain_text.text((sides[0],)) if number is None else mp.nstr(number.value(Reading()), 8).removesuffix(".0")
        )
        yield head + f" #{seen[head]}" * (seen[head] > 1), cell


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
