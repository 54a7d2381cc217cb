"""The areas of one real state, multiplied by several virtual ones."""

from collections.abc import Mapping

from solgen.maths.tree import Node
from solgen.mechanics.energy.products import Area
from solgen.page.sections.area_table import Multiplier, beside_the_areas, write_area_table
from solgen.page.sections.work import WorkWriter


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
                first.explain(name)

    def write_table(self) -> None:
        if first := next(iter(self.writers.values()), None):
            write_area_table(first.page, first.real, self.multipliers, first.fold)
