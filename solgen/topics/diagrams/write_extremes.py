"""The largest values, boxed in a row, each with its place."""

from collections.abc import Sequence

from solgen.maths.tree import Node
from solgen.page.blocks import WorkingLine, WorkingLines
from solgen.page.lettering import Lettering
from solgen.page.lettering.quantities import Lettered, lettered
from solgen.page.page import Page, as_maths
from solgen.page.sections import phrases
from solgen.topics.diagrams.draw import is_drawn_in_decimals
from solgen.topics.diagrams.places import place_of
from solgen.topics.diagrams.solve import Extreme, where_largest
from solgen.topics.diagrams.write_peaks import Peak


def write_extremes(page: Page, peaks: Sequence[Peak], numbered: bool) -> None:
    """A beam has a largest moment of each sign. In a frame signs follow the members' directions, so sizes count."""
    moments = [Extreme("M", "max"), Extreme("M", "min")] if page.structure.beam_line else [Extreme("M", "size")]
    extremes = (*moments, Extreme("V", "size"), Extreme("N", "size"))
    found = {extreme: where_largest(extreme, page.study) for extreme in extremes}
    settled = [extreme for extreme, largest in found.items() if largest.candidates and not largest.depends_on]

    placed = []
    for extreme in settled:
        result = page.answer(page.words("largest_values"), extreme, column=extreme.component != "N")
        placed.append((result, place_of(page, extreme, found[extreme].candidates[0], peaks, numbered)))
    if not page.structure.beam_line:
        placed.reverse()  # in the order of the diagrams
    if placed:
        row: list[Node] = []
        for result, place in placed:
            row += [result, as_maths(place)] if place else [result]
        page.blocks.append(WorkingLines((WorkingLine(None, tuple(row)),)))
    if unsettled := [extreme for extreme, largest in found.items() if largest.depends_on]:
        ratio = phrases.symbols(page, {symbol for extreme in unsettled for symbol in found[extreme].depends_on})
        names = [_lettered_extreme(extreme, page.lettering).name for extreme in unsettled]
        page.say("extremes_depend", names=page.words.series(names), symbols=ratio)


@lettered.register
def _lettered_extreme(extreme: Extreme, lettering: Lettering) -> Lettered:
    names = lettering.name
    name = (
        phrases.size_of(names.diagram(extreme.component)) if extreme.kind == "size" else names.base("M", extreme.kind)
    )
    with_decimal = is_drawn_in_decimals(lettering, extreme.component)
    return Lettered(name, lambda value: phrases.amounts(lettering, value, extreme.dimension, with_decimal=with_decimal))
