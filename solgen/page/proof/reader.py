"""The pass over a page's blocks. It runs every check, and refuses a number that no check has read."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from solgen.errors import CheckError
from solgen.maths import plain_text
from solgen.maths.tree import Matrix, Node, NoValueError, Number, Reading, Relation, Style, Symbol, Valued, walk
from solgen.model.quantity import Quantity
from solgen.model.structure import DIMENSIONS
from solgen.page.blocks import (
    Beside,
    Block,
    Cell,
    Figures,
    Heading,
    Paragraph,
    SideBySide,
    Table,
    WorkingLine,
    WorkingLines,
)
from solgen.page.drawing.figure import Figure
from solgen.page.proof.proof import Proof
from solgen.page.proof.relations import check_relation
from solgen.page.shown import AUXILIARY, Checked, Footnote, Meaning, Principle, Sentence, Shown, Title


def proofread(blocks: Iterable[Block], proof: Proof) -> None:
    reader = _Reader(proof)
    printed = list(reader.read(blocks))
    for node in printed:
        reader.check(node)
    for node in printed:
        if (unread := reader.unread(node)) is not None:
            raise CheckError(f"nothing checks {plain_text.text((unread,))[:200]} in {plain_text.text((node,))[:200]}")


def _meaning(node: Node) -> Meaning | None:
    meaning = getattr(node, "meaning", None)
    return meaning if isinstance(meaning, Meaning) else None


def _is_auxiliary(node: Node) -> bool:
    return isinstance(node, Symbol | Valued) and node.meaning == AUXILIARY


def _nodes_in(item: Any) -> Iterator[Node]:
    """The outermost formulas of a text, a tuple or a cell."""
    if isinstance(item, Node):
        yield item
    elif isinstance(item, tuple):
        for part in item:
            yield from _nodes_in(part)


class _Reader:
    def __init__(self, proof: Proof) -> None:
        self.proof = proof
        self._seen: set[int] = set()
        self._names: set[tuple[Meaning, object]] = set()
        self._numbers: set[Number] = set()

    def read(self, blocks: Iterable[Block]) -> Iterator[Node]:
        """Check the tables and figures as wholes, and yield every formula that is printed."""
        for block in blocks:
            match block:
                case Heading() | Paragraph():
                    yield from _nodes_in(block.text)
                case WorkingLines():
                    for line in block.lines:
                        self._line(line)
                        yield from _nodes_in((line.label, line.formula, line.results))
                case Table():
                    self._table(block)
                    yield from _nodes_in((block.header, block.rows, tuple(span.head for span in block.spans)))
                case Figures():
                    for figure in block.figures:
                        yield from self._figure(figure)
                case SideBySide():
                    yield from self.read(inner for column in block.columns for inner in column)
                case Beside():
                    yield from self._figure(block.figure)
                    yield from self.read(block.blocks)

    def _line(self, line: WorkingLine) -> None:
        """In "s = formula ⇒ s = value", the formula tests the value."""
        for result in line.results:
            if isinstance(line.formula, Relation) and isinstance(result, Relation):
                name = line.formula.sides[0]
                if name == result.sides[0] and len(check_relation(line.formula)) > 1:
                    self.proof.note_tested(name)

    def _figure(self, figure: Figure) -> Iterator[Node]:
        for check in figure.checks:
            check(self.proof)
        legend = {entry.spell(Style()) for _, entry in figure.legend}
        for label in figure.labels:
            for note in (part for part in walk(label.text) if isinstance(part, Footnote)):
                entry = Relation((note.mark, note.look)).spell(Style())
                self.proof.require(entry in legend, f"the legend does not explain {plain_text.text((note,))}")
            yield label.text

    def _table(self, table: Table) -> None:
        if table.check:
            table.check(self.proof, table)
        for head, *cells in zip(table.header, *table.rows, strict=True):
            for title in (node for node in walk(head) if isinstance(node, Title)):
                for cell in cells:
                    self._under(title, cell)

    def _under(self, title: Title, cell: Cell) -> None:
        """A column headed M holds moments, and those of the state that its head names."""
        if isinstance(cell, Shown):
            quantity: Quantity = cell.meaning.quantity
            fits = cell.meaning.loading is title.loading and getattr(quantity, "component", "N") == title.component
            self.proof.require(fits, f"{plain_text.text((cell,))} stands under {plain_text.text((title,))}")

    def check(self, printed: Node) -> None:
        proof = self.proof
        for node in walk(printed):
            if id(node) in self._seen:
                continue
            self._seen.add(id(node))
            match node:
                case Number():
                    self._digits(node)
                case Relation():
                    self._relation(node)
                case Shown():
                    proof.shows(node, node.meaning)
                    proof.check_remarks([node], node.meaning)
                case Symbol(meaning=Meaning() as meaning) | Valued(meaning=Meaning() as meaning):
                    if (meaning, node.sample) not in self._names:
                        self._names.add((meaning, node.sample))
                        proof.shows(node, meaning)
                case Checked():
                    node.check(proof, node.look)
                case Sentence():
                    node.check(proof, node)
                case Title():
                    proof.units.check_title(node, DIMENSIONS[node.component])

    def _digits(self, number: Number) -> None:
        if number.precision and number not in self._numbers:
            self._numbers.add(number)
            is_rounded = abs(number.printed - number.exact) <= number.last_digit * 0.500001
            self.proof.require(is_rounded, f"{float(number.exact)} is printed as {plain_text.text((number,))}")

    def _relation(self, relation: Relation) -> None:
        proof, sides = self.proof, check_relation(relation)
        proof.units.require_alike(relation.sides, relation)
        proof.check_remarks(sides, _meaning(relation.sides[0]))
        # A name that merely carries the value printed beside it tests nothing.
        witnesses = [side for side in sides if not _is_auxiliary(side)]
        is_anchored = any(_meaning(part) or isinstance(part, Checked) for part in walk(tuple(sides)))
        if relation.sign in ("=", "≈") and (len(witnesses) > 1 or (is_anchored and len(sides) > 1)):
            proof.note_tested(relation)

    def unread(self, node: Node) -> Node | None:
        """The first value in a formula that no check has read."""
        if id(node) in self.proof.tested or isinstance(node, Principle) or _meaning(node) or _is_auxiliary(node):
            return None
        if isinstance(node, Relation):
            name = node.sides[0]
            if isinstance(name, Symbol | Valued) and (name, name.sample) in self.proof.tested_names:
                return None
        elif not isinstance(node, Checked | Matrix):
            with suppress(NoValueError):
                node.value(Reading())
                return node
        inner = (self.unread(part) for part in _nodes_in(tuple(vars(node).values())))
        return next((part for part in inner if part is not None), None)
