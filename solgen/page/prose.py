"""The user's own text, in the lines in which it was meant."""

import re

from solgen.maths.tree import Node, Text
from solgen.page.blocks import Paragraph

_NEW_LINE = re.compile(
    r"\s*\n\s*\n\s*|(?<=[.:;?!])\s*\n\s*|\s*\n\s*(?=\(?(?:\w|[ivx]+)\)|\d+\.\s|[-–•*]\s|[^\W\d_]\w* ?=)"
)
"""A blank line, a break after a sentence, or one before an item of a list. Any other only wraps a long line."""


def paragraphs(text: Text) -> list[Paragraph]:
    lines: list[list[str | Node]] = [[]]
    for part in text:
        if not isinstance(part, str):
            lines[-1].append(part)
            continue
        first, *others = (re.sub(r"\s*\n\s*", " ", words) for words in _NEW_LINE.split(part))
        lines[-1].append(first)
        lines += [[words] for words in others]
    filled = (tuple(part for part in line if part != "") for line in lines)
    return [Paragraph(line) for line in filled if line]
