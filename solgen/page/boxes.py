"""Each answer is boxed once: where it first stands as the result of a line."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from solgen.maths.tree import Node, Relation
from solgen.page.blocks import Beside, Block, SideBySide, WorkingLine, WorkingLines
from solgen.page.page import Answer


def with_boxes(blocks: Sequence[Block], answers: Iterable[Answer]) -> list[Block]:
    waiting = {_identity(answer.line.sides[0]) for answer in answers}

    def boxed(line: WorkingLine) -> WorkingLine:
        boxes = set()
        for index, result in enumerate(line.results):
            if isinstance(result, Relation) and (names := waiting.intersection(map(_identity, result.sides[:-1]))):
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


def _identity(name: Node) -> tuple[Node, object]:
    """X₁ may stand for the same force as A_y, and is no answer."""
    return name, getattr(name, "meaning", None)
