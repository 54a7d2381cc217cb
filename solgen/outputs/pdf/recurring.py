"""Fractions for the recurring coefficients of a system that four digits do not solve: 4/3 rather than 1.33333."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from solgen.exact import mp
from solgen.maths.tree import Node, Number, Product, Ratio, Style, Symbol, rewrite, walk
from solgen.page.blocks import Block, WorkingLine, working_lines
from solgen.page.rewriting import rewritten

LARGEST_DIVISOR, LARGEST_COEFFICIENT = 24, 10
"""Of the recurring decimals that a reader knows for fractions."""


def coefficients_of_system(blocks: Sequence[Block]) -> Iterator[Number]:
    """The recurring ones in the numbered equations."""
    return _coefficients(line for line in working_lines(blocks) if line.tag not in ("", "✓"))


def with_fractions(blocks: Sequence[Block], style: Style) -> tuple[Block, ...]:
    """Each recurring coefficient of an unknown, wherever it is a factor, also of that unknown's value."""
    fractions = {_fraction(number) for number in _coefficients(working_lines(blocks))}

    def change(node: Node) -> Node | None:
        if isinstance(node, Product) and (fraction := _fraction(node.factors[0])) and fraction in fractions:
            return replace(node, factors=(fraction, *rewrite(node.factors[1:], change)))
        return None

    return rewritten(blocks, change, style)


def _coefficients(lines: Iterable[WorkingLine]) -> Iterator[Number]:
    """A factor of x is none: it is a reaction or a load, which has its decimals elsewhere."""
    for node in walk(tuple((line.formula, line.results) for line in lines)):
        if isinstance(node, Product) and isinstance(first := node.factors[0], Number) and _fraction(first):
            symbols = [part for part in walk(node) if isinstance(part, Symbol)]
            if symbols and not any(symbol.is_position for symbol in symbols):
                yield first


def _fraction(node: Node) -> Ratio | None:
    if not isinstance(node, Number) or node.exact >= LARGEST_COEFFICIENT or abs(node.printed - node.exact) < 1e-20:
        return None
    for divisor in range(2, LARGEST_DIVISOR + 1):
        if abs(node.exact * divisor - (above := int(mp.nint(node.exact * divisor)))) < 1e-20:
            return Ratio(Number(above), Number(divisor))
    return None
