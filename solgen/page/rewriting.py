"""A change made to every formula of a page, wherever it stands."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from solgen.maths.tree import Node, Style, rewrite
from solgen.page import blocks as b
from solgen.page.drawing.figure import Figure, Label


def rewritten(blocks: Iterable[b.Block], change: Callable[[Node], Node | None], style: Style) -> tuple[b.Block, ...]:
    """Each node for which `change` returns something is replaced by that. Labels keep their centres."""
    return _Rewriter(change, style).blocks(blocks)


@dataclass(frozen=True)
class _Rewriter:
    change: Callable[[Node], Node | None]
    style: Style

    def blocks(self, blocks: Iterable[b.Block]) -> tuple[b.Block, ...]:
        return tuple(map(self._block, blocks))

    def _block(self, block: b.Block) -> b.Block:
        match block:
            case b.Heading() | b.Paragraph():
                return replace(block, text=rewrite(block.text, self.change))
            case b.WorkingLines():
                return replace(block, lines=tuple(map(self._line, block.lines)))
            case b.Table():
                rows = tuple(tuple(map(self._cell, row)) for row in block.rows)
                return replace(block, header=rewrite(block.header, self.change), rows=rows)
            case b.Figures():
                return b.Figures(tuple(map(self._figure, block.figures)))
            case b.Beside():
                return replace(block, figure=self._figure(block.figure), blocks=self.blocks(block.blocks))
            case b.SideBySide():
                return replace(block, columns=tuple(map(self.blocks, block.columns)))
        return block

    def _line(self, line: b.WorkingLine) -> b.WorkingLine:
        formula, results, label = rewrite((line.formula, line.results, line.label), self.change)
        return replace(line, formula=formula, results=results, label=label)

    def _cell(self, cell: b.Cell) -> b.Cell:
        return self._figure(cell) if isinstance(cell, Figure) else rewrite(cell, self.change)

    def _figure(self, figure: Figure) -> Figure:
        labels = tuple(map(self._label, figure.labels))
        return replace(figure, labels=labels, legend=rewrite(figure.legend, self.change))

    def _label(self, label: Label) -> Label:
        text = rewrite(label.text, self.change)
        if text == label.text:
            return label
        return label._replace(text=text, line=text.spell(replace(self.style, flat=True)))
