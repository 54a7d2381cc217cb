"""Like quantities have the same decimals: 23.17 − 32 = −8.83, and not −8.826."""

from collections.abc import Iterator, Sequence

from solgen.maths.compose import split_sign
from solgen.maths.tree import Node, Number, Relation, Sum, walk
from solgen.outputs.pdf.reading_back import HUNDREDTHS, is_rounded, key_of, usual_place
from solgen.page.blocks import Beside, Block, Figures, SideBySide, WorkingLine, working_lines
from solgen.page.shown import Wrapper

MOST_DROPPED = 2


def dropped_digits(blocks: Sequence[Block]) -> dict[str, int]:
    """As a negative count, for each number that has more decimals than the largest of its sum or its figure."""
    dropped: dict[str, int] = {}
    for group in (*map(_added, working_lines(blocks)), *_drawn(blocks)):
        numbers = [number for number in group if number.precision and number.precision.generous and is_rounded(number)]
        place = min(max(map(usual_place, numbers), default=HUNDREDTHS), HUNDREDTHS)
        for number in numbers:
            if -MOST_DROPPED <= (extra := usual_place(number) - place) < dropped.get(key_of(number), 0):
                dropped[key_of(number)] = extra
    return dropped


def _flattened(blocks: Sequence[Block]) -> Iterator[Block]:
    """A figure with text beside it counts as a block of its own."""
    for block in blocks:
        if isinstance(block, Beside):
            yield from _flattened((Figures((block.figure,)), *block.blocks))
        elif isinstance(block, SideBySide):
            yield from _flattened([inner for column in block.columns for inner in column])
        else:
            yield block


def _added(line: WorkingLine) -> list[Number]:
    """The bare terms of a line's sums, and what they come to."""
    if not isinstance(line.formula, Relation):
        return []
    sides = list(map(_bare, line.formula.sides))
    terms = [_bare(term) for side in sides if isinstance(side, Sum) for _, term in side.terms]
    if not terms:
        return []
    name = line.formula.sides[0]
    stated = [result.sides[-1] for result in line.results if isinstance(result, Relation) and result.sides[0] == name]
    return [node for node in (*terms, *sides, *walk(tuple(stated))) if isinstance(node, Number)]


def _bare(node: Node) -> Node:
    if isinstance(node, Wrapper):
        return _bare(node.look)
    _, size = split_sign(node)
    return size


def _drawn(blocks: Sequence[Block]) -> Iterator[list[Number]]:
    """The numbers of each row of figures."""
    for block in _flattened(blocks):
        if isinstance(block, Figures):
            texts = tuple(label.text for figure in block.figures for label in figure.labels)
            yield [node for node in walk(texts) if isinstance(node, Number)]
