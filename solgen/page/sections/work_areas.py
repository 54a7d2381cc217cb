"""The areas of one real state, multiplied by several virtual ones."""

from collections.abc import Mapping, Sequence

from solgen.exact import ONE, ZERO, at
from solgen.maths.compose import add, equal, plain, times
from solgen.maths.tree import Node
from solgen.mechanics.energy.gathering import SharedAreas, shared_areas
from solgen.mechanics.energy.products import Area
from solgen.model.quantities import InternalForce
from solgen.page.drawing.area_pieces import ordinate_name
from solgen.page.lettering import Lettering
from solgen.page.lettering.amounts import Amounts
from solgen.page.page import Page
from solgen.page.sections.area_table import (
    Multiplier,
    beside_the_areas,
    factor_name,
    has_factor_column,
    product_name,
    write_area_table,
)
from solgen.page.sections.fold import LETTER_SAID
from solgen.page.sections.work import WorkWriter
from solgen.page.sections.work_tables import kept
from solgen.page.shown import Principle


class SharedAreaWriter:
    """One figure and one table for displacements that have the same real state. Without areas it writes nothing."""

    def __init__(self, writers: Mapping[Node, WorkWriter]) -> None:
        self.writers = {name: writer for name, writer in writers.items() if writer.products_of(Area)}
        self.multipliers = [
            Multiplier(name, each.virtual, each.products_of(Area)) for name, each in self.writers.items()
        ]

    def draw(self) -> None:
        if not self.writers:
            return
        name, first = next(iter(self.writers.items()))
        with beside_the_areas(first.page, first.real, self.multipliers):
            if not first.is_plain:
                first.explain(name, factor_name(first.page) if self.has_factors else None)
        with first.page.still_beside():
            self._write_ordinates(first.page, first.real)

    def _write_ordinates(self, page: Page, real: Lettering) -> None:
        shared = shared_areas(real.loading.state, [each.products for each in self.multipliers])
        for number, (_, state, _) in enumerate(self.multipliers):
            if ordinates := _on_trapezoids(state, number, len(self.multipliers), shared):
                page.say_once("between_ends")
                page.line(None, *ordinates, label=plain(state.title("M"), ":") if len(self.multipliers) > 1 else None)

    @property
    def has_factors(self) -> bool:
        return any(has_factor_column(self.multipliers, writer.fold) for writer in self.writers.values())

    def write_table(self) -> None:
        if first := next(iter(self.writers.values()), None):
            if self.has_factors and LETTER_SAID not in first.page.has_shown:
                first.page.say_once("factor_column", factor=Principle(factor_name(first.page)))
            write_area_table(first.page, first.real, self.multipliers, first.fold)

    def sum_in_letters(self, name: Node) -> Node | None:
        """ΣkΩη, for a displacement that is just the sum of such a column."""
        writer = self.writers.get(name)
        if not writer or not self.has_factors:
            return None
        work = writer.work
        if work.stretching or work.shares or work.halves > 1 or len(writer.products_of(Area)) < len(work.bending):
            return None
        return Principle(plain("∑", product_name(writer.page, writer.virtual, self.multipliers, writer.fold)))


def _on_trapezoids(state: Lettering, number: int, state_count: int, shared: Sequence[SharedAreas]) -> list[Node]:
    """η₂ = 2/3·2l + 1/3·l, for the virtual state with this number. Areas with one centroid share their working."""
    rows = [(each, index) for each in shared for index in range(len(each.areas))]
    names: dict[InternalForce, list[Node]] = {}
    workings: dict[InternalForce, Node] = {}
    for row, (each, index) in enumerate(rows, 1):
        areas, segment = each.by_state.get(number), each.segment
        if areas and len(terms := _between_the_ends(state.value, areas[index])) > 1:
            centroid = InternalForce(segment.member.name, "M", segment.start + areas[index].centroid * segment.length)
            name = state.valued(ordinate_name(state, row, state_count), state.exact(centroid), centroid)
            names.setdefault(centroid, []).append(name)
            workings[centroid] = add(terms)
    return [equal(*names[centroid], workings[centroid], state.value(state.exact(centroid))) for centroid in names]


def _between_the_ends(write: Amounts, area: Area) -> list[Node]:
    """Each end of a straight diagram counts with the centroid's distance from the other end."""
    first, last = at(area.virtual, ZERO), at(area.virtual, ONE)
    if first == last:
        return []
    shares = ((1 - area.centroid, first), (area.centroid, last))
    return [times(write.ratio(share), kept(write(height))) for share, height in shares if height]
