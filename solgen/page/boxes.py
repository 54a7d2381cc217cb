"""Each answer is boxed once: where it first stands as the result of a line."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from solgen.maths.tree import Node, Relation, Symbol, walk
from solgen.page.blocks import Beside, Block, SideBySide, WorkingLine, WorkingLines
from solgen.page.page import Answer
from solgen.page.shown import Meaning


def with_boxes(blocks: Sequence[Block], answers: Iterable[Answer], also: Sequence[Relation] = ()) -> list[Block]:
    waiting = {_identity(answer.line.sides[0]) for answer in answers}

    def boxed(line: WorkingLine) -> WorkingLine:
        boxes = set()
        for index, result in enumerate(line.results):
            if any(result is other for other in also):
                boxes.add(index)
            elif (
                isinstance(result, Relation)
                and _is_final(result)
                and (names := waiting.intersection(map(_identity, result.sides[:-1])))
            ):
                waiting.difference_update(names)
                boxes.add(index)
        return replace(line, boxes=frozenset(boxes))

    def changed(block: Block) -> Block:
        match block:
            case WorkingLines():
                return replace(block, lines=tuple(map(boxed, block.lines)))
            case Beside():
                return replace(block, blocks=tuple(map(changed, block.blocks)))
            case SideBySide():
                return SideBySide(tuple(tuple(map(changed, column)) for column in block.columns))
        return block

    return list(map(changed, blocks))


def _is_final(result: Relation) -> bool:
    """Not one unknown in terms of another."""
    symbols = [node for node in walk((result.sides[-1],)) if isinstance(node, Symbol)]
    return not any(isinstance(symbol.meaning, Meaning) for symbol in symbols)


def _identity(name: Node) -> tuple[Node, object]:
    """X₁ may stand for the same force as A_y, and is no answer."""
    return name, getattr(name, "meaning", None)
