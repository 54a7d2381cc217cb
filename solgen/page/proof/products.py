"""The tables of virtual work, read by their rows and columns."""

from collections.abc import Sequence
from itertools import groupby
from math import prod
from typing import NamedTuple

import numpy as np

from solgen.checks.values import require_same
from solgen.exact import ONE, Exact
from solgen.maths.tree import Node, Relation
from solgen.mechanics.energy.products import Bending
from solgen.page.blocks import Cell, Table
from solgen.page.drawing.figure import Figure
from solgen.page.proof.plots import sketches_add_up
from solgen.page.proof.proof import Proof
from solgen.page.shown import Title

SKETCH_STEPS = 10


def formula_in(cell: Cell) -> Node:
    """The last side, where the cell holds an equation."""
    assert isinstance(cell, Node)
    return cell.sides[-1] if isinstance(cell, Relation) else cell


def _title(cell: Cell) -> Title:
    assert isinstance(cell, Title)
    return cell


class ProductColumn(NamedTuple):
    """By the places of the columns in their table."""

    product: int
    factors: tuple[int, ...]
    scale: Exact = ONE
    """What the heads take out of the factors, over what they take out of the product."""


def areas_multiply(columns: Sequence[ProductColumn], count: int, proof: Proof, table: Table) -> None:
    """A row after the first `count` holds the sums."""
    for column in columns:
        _column_multiplies(proof, table, column, count)


def bars_multiply(columns: Sequence[ProductColumn], proof: Proof, table: Table) -> None:
    """The last row holds the sums."""
    for column in columns:
        _column_multiplies(proof, table, column, len(table.rows) - 1)


def _column_multiplies(proof: Proof, table: Table, column: ProductColumn, count: int) -> None:
    def read(cell: Cell) -> float:
        return proof.read(formula_in(cell)) if cell else 0.0

    scale = proof.number(column.scale)
    products = [scale * prod(read(row[place]) for place in column.factors) for row in table.rows[:count]]
    for row, product in zip(table.rows, products, strict=False):
        require_same("a product in a table", read(row[column.product]), product, 0.0)
    for row in table.rows[count:]:
        require_same("the sum of a column", read(row[column.product]), sum(products), sum(map(abs, products)))


def sketches_are_true(products: Sequence[Bending], proof: Proof, table: Table) -> None:
    """The rows of one product together sketch its real diagram, and each of them its virtual one."""
    real, virtual = _title(table.header[1]), _title(table.header[2])
    for product, group in groupby(zip(products, table.rows, strict=True), key=lambda pair: pair[0]):
        outlines = [[cell.strokes[1] for cell in row if isinstance(cell, Figure)] for _, row in group]
        sketches_add_up(proof, real, [first for first, _ in outlines], _moments(proof, real, product))
        for _, second in outlines:
            sketches_add_up(proof, virtual, [second], _moments(proof, virtual, product))


def _moments(proof: Proof, title: Title, product: Bending) -> np.ndarray:
    """At equal steps over the segments of a product."""
    found, lengths = [], [proof.number(segment.length) for segment in product.segments]
    for run in np.linspace(0, sum(lengths), SKETCH_STEPS + 1):
        segment, inside = product.segments[0], float(run)
        if len(lengths) > 1 and run > lengths[0]:
            segment, inside = product.segments[1], inside - lengths[0]
        along = title.loading.reference.along(segment.member.name)
        is_near_start = inside < proof.number(segment.length) / 2
        found.append(along.value("M", proof.number(segment.start) + inside, "after" if is_near_start else "before"))
    return np.array(found)
