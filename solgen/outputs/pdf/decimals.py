"""Like quantities have the same decimals: 23.17 − 32 = −8.83, and not −8.826."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from solgen.maths.compose import split_sign
from solgen.maths.tree import Node, Number, Relation, Sum, walk
from solgen.outputs.pdf.reading_back import HUNDREDTHS, is_rounded, key_of, usual_place
from solgen.page.blocks import Beside, Block, Figures, SideBySide, WorkingLine, working_lines
from solgen.page.shown import Wrapper

MOST_DROPPED = 2
THOUSANDTHS = -3


def dropped_digits(blocks: Sequence[Block]) -> dict[str, int]:
    """As a count of zero or less, for each number that takes the decimals of the largest of its sum or its figure."""
    dropped: dict[str, int] = {}
    families = _families(blocks)
    for group in (*families, *map(_long, _drawn(blocks))):
        if any(map(is_rounded, group)):
            _drop_to(min(max(map(usual_place, group)), HUNDREDTHS), group, dropped)
    for family in families:  # a figure may have shortened one of them
        if places := [usual_place(each) - dropped[key_of(each)] for each in family if key_of(each) in dropped]:
            _drop_to(min(max(places), HUNDREDTHS), family, dropped)
    return dropped


def _drop_to(place: int, numbers: Sequence[Number], dropped: dict[str, int]) -> None:
    for number in numbers:
        if -MOST_DROPPED <= (extra := usual_place(number) - place) <= dropped.get(key_of(number), 0):
            dropped[key_of(number)] = extra


def shared_in_sums(blocks: Sequence[Block], before: Mapping[str, int], guarded: Mapping[str, int]) -> dict[str, int]:
    """Where one term has gained a guard digit, the others gain it too: 12.833 + 20.167."""
    shared = dict(guarded)
    for family in _families(blocks):
        gained = [each for each in family if guarded.get(key_of(each), 0) > before.get(key_of(each), 0)]
        if gained:
            place = max(min(usual_place(each) - guarded[key_of(each)] for each in gained), THOUSANDTHS)
            for number in family:
                shared[key_of(number)] = max(usual_place(number) - place, guarded.get(key_of(number), 0))
    return shared


def _families(blocks: Sequence[Block]) -> list[list[Number]]:
    """The numbers that are added to one another, in one line or through a chain of lines."""
    families: list[dict[str, Number]] = []
    for line in working_lines(blocks):
        if family := {key_of(number): number for number in _long(_added(line))}:
            related = [other for other in families if other.keys() & family.keys()]
            for other in related:
                families.remove(other)
                family |= other
            families.append(family)
    return [list(family.values()) for family in families]


def _long(numbers: Sequence[Number]) -> list[Number]:
    """Those that are rounded, or would be if they did not end with the next digit."""
    return [
        number
        for number in numbers
        if number.precision
        and number.precision.generous
        and is_rounded(replace(number, precision=replace(number.precision, matches_others=True)))
    ]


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
