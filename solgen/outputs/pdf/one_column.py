"""A document for a user's `blocks` template that knows neither columns nor heads over several table columns."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from solgen.outputs.pdf import galley as g


def in_one_column(document: g.Document) -> g.Document:
    copies = tuple(replace(copy, items=tuple(_stacked(copy.items))) for copy in document.copies)
    return replace(document, copies=copies)


def _stacked(items: Iterable[g.Item]) -> Iterator[g.Item]:
    for item in items:
        if isinstance(item, g.Columns):
            for column in item.columns:
                yield from _stacked(column.items)
        elif isinstance(item, g.Beside):
            yield replace(item, items=tuple(_stacked(item.items)))
        elif isinstance(item, g.Table):
            table = _with_spans_as_header(item) if item.spans else item
            yield replace(table, scaled=True) if table.dense else table
        elif not isinstance(item, g.Give):
            yield item


def _with_spans_as_header(table: g.Table) -> g.Table:
    """Each stands over the first of its columns."""
    heads = {span.first: span.cell for span in table.spans}
    header = tuple(heads.get(column, g.Cell()) for column in range(len(table.header)))
    return replace(table, header=header, rows=(table.header, *table.rows), spans=())
