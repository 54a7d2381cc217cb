"""Entries of the table of integrals, for several displacements in one table."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from solgen.maths.tree import Node
from solgen.mechanics.energy.products import Lookup
from solgen.page.blocks import Cell, Table
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections.work import WorkWriter
from solgen.page.sections.work_tables import explain_lookups, lookup_table, write_middle_heights
from solgen.page.shown import Principle

MOST_SHARED_ROWS = 9


def write_shared_lookups(page: Page, displacements: Mapping[Node, WorkWriter]) -> bool:
    """Returns False, and writes nothing, for a single displacement or a long table."""
    writers = {name: writer for name, writer in displacements.items() if writer.products_of(Lookup)}
    row_count = sum(len(product.parts) for writer in writers.values() for product in writer.products_of(Lookup))
    if len(writers) < 2 or row_count > MOST_SHARED_ROWS:
        return False
    for name, writer in writers.items():
        if not writer.is_plain:
            writer.explain(name)
    explain_lookups(page)
    tables, rows = [], list[list[Cell]]()
    for name, writer in writers.items():
        write_middle_heights(page, writer.products_of(Lookup))
        tables.append(lookup_table(page, writer.products_of(Lookup), writer.real, writer.virtual))
        first, *others = tables[-1].rows
        rows += [[Principle(name), *first], *([(), *row] for row in others)]
    segment, real, _, *rest = tables[0].header
    unit = replace(writer.virtual.name.diagram("M"), sub=page.lettering.name.letter("M", "i").sub)
    page.table([(), segment, real, Principle(unit), *rest], rows, partial(_each_part_is_true, tables), flat=True)
    return True


def _each_part_is_true(parts: Sequence[Table], proof: Proof, table: Table) -> None:
    rows = iter(table.rows)
    for part in parts:
        assert part.check
        part.check(proof, replace(part, rows=tuple(next(rows)[1:] for _ in part.rows)))
