"""How the diagrams are multiplied: one table of entries for all load terms, and the rule for the unit diagrams."""

from collections.abc import Mapping, Sequence

from solgen.maths.tree import Node, Relation, Text
from solgen.mechanics.energy import shapes
from solgen.mechanics.energy.products import Area, Bending, Direct, Lookup
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.functions import function_of
from solgen.page.sections.work import WorkWriter
from solgen.page.sections.work_tables import (
    entry_in_letters,
    explain_lookups,
    write_middle_heights,
)

PAIRS = {
    ("rectangle", "rectangle"): "two_rectangles",
    ("rectangle", "rising"): "rectangle_and_triangle",
    ("rectangle", "falling"): "rectangle_and_triangle",
    ("rising", "rectangle"): "rectangle_and_triangle",
    ("falling", "rectangle"): "rectangle_and_triangle",
    ("rising", "rising"): "like_triangles",
    ("falling", "falling"): "like_triangles",
    ("rising", "falling"): "opposed_triangles",
    ("falling", "rising"): "opposed_triangles",
}
PAIR_WORDS = {(shapes.ROW_KEYS[row], shapes.COLUMN_KEYS[column]): word for (row, column), word in PAIRS.items()}


def quote_single_entry(page: Page, load_terms: Mapping[Node, WorkWriter]) -> None:
    """One entry needs no table of its own."""
    found = [(writer, product) for writer in load_terms.values() for product in writer.products_of(Lookup)]
    if len(found) != 1 or len(found[0][1].parts) != 1 or page.in_full:
        return
    ((writer, product),) = found
    (lookup,) = product.parts
    assert isinstance(lookup, Lookup)
    explain_lookups(page)
    write_middle_heights(page, [product])
    segment = phrases.segment_name(page, *product.segments)
    page.say("single_entry", segment=segment, formula=entry_in_letters(page, lookup))
    page.has_shown |= writer.kinds_of_entry([product])


def explain_unit_products(page: Page, writers: Sequence[WorkWriter]) -> None:
    if any(writer.products_of(Area) for writer in writers):
        page.say("unit_areas")
    lookups = [
        (product, part) for writer in writers for product in writer.products_of(Lookup) for part in product.parts
    ]
    if not lookups or page.in_full:
        return
    rules: dict[str, Text] = {}
    for product, lookup in lookups:
        assert isinstance(lookup, Lookup)
        entry, formula = lookup.row.key + lookup.column.key, entry_in_letters(page, lookup)
        if word := PAIR_WORDS.get((lookup.row.key, lookup.column.key)):
            rules[word] = page.words(word, formula=formula)
        else:
            segment = phrases.segment_name(page, *product.segments)
            rules.setdefault(entry, page.words("other_entry", segment=segment, formula=formula))
    explain_lookups(page)
    page.say("unit_entries", rules=page.words.series(list(rules.values())))
    page.has_shown.add("table of integrals")


def products_that_run_on(writer: WorkWriter) -> list[Bending]:
    """One integral of two unit moments may cover segments that have a coordinate each."""
    integrals = (product for product in writer.work.bending if isinstance(product.parts[0], Direct))
    return [product for product in integrals if len(set(map(writer.positions, product.segments))) > 1]


def say_where_x_runs_on(page: Page, writers: Sequence[WorkWriter]) -> None:
    stretches: dict[Node, dict[Node, Node]] = {}
    for writer in writers:
        for product in products_that_run_on(writer):
            functions = stretches.setdefault(phrases.segment_name(page, *product.segments), {})
            for unit in (writer.real, writer.virtual):
                name, along = unit.name.diagram("M"), unit.along(writer.positions(product.leading))
                functions[name] = Relation((name, along.shown(function_of(product.leading, "M"))))
    clauses = [
        page.words("x_over", functions=page.words.series(list(functions.values())), stretch=name, count=len(functions))
        for name, functions in stretches.items()
    ]
    page.say("x_runs_on", stretches=page.words.series(clauses))
