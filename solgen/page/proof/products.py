"""The tables of virtual work, read by their rows and columns."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from solgen.checks.values import require_same
from solgen.maths.tree import Node, Relation
from solgen.mechanics.energy.products import Bending
from solgen.model import units as u
from solgen.model.structure import Member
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


def areas_multiply(proof: Proof, table: Table) -> None:
    for row in table.rows:
        area, ordinate, product = (proof.read(formula_in(cell)) for cell in row[-3:])
        require_same("an area times its ordinate", product, area * ordinate, 0.0)


def bars_multiply(members: Sequence[Member], proof: Proof, table: Table) -> None:
    """The columns are the member, N, n, L, EA and N·n·L. A further row is the sum."""
    products = []
    for member, (_, *cells) in zip(members, table.rows, strict=False):
        real, virtual, length, stiffness, product = map(formula_in, cells)
        for head, cell in zip(table.header[1:3], (real, virtual), strict=True):
            reference = _title(head).loading.reference
            proof.is_worth(cell, reference.along(member.name).mean("N"), u.FORCE, reference)
        assert member.EA is not None
        proof.is_given(length, member.length)
        proof.is_given(stiffness, member.EA)
        products.append(proof.read(real) * proof.read(virtual) * proof.read(length))
        require_same(f"N·n·L of {member.name}", proof.read(product), products[-1], 0.0)
    for *_, summed in table.rows[len(members) :]:
        require_same("the sum of N·n·L", proof.read(formula_in(summed)), sum(products), sum(map(abs, products)))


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
