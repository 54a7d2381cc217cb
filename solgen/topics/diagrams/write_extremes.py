"""The largest values."""

from solgen.page.blocks import WorkingLine, WorkingLines
from solgen.page.lettering import Lettering
from solgen.page.lettering.quantities import Lettered, lettered
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.topics.diagrams.solve import Extreme, where_largest


def write_extremes(page: Page) -> None:
    """A beam has a largest moment of each sign. In a frame signs follow the members' directions, so sizes count."""
    moments = [Extreme("M", "max"), Extreme("M", "min")] if page.structure.beam_line else [Extreme("M", "size")]
    found = {extreme: where_largest(extreme, page.study) for extreme in (*moments, Extreme("V", "size"))}
    settled = [extreme for extreme, largest in found.items() if largest.candidates and not largest.depends_on]
    if results := tuple(page.answer(page.words("largest_values"), extreme) for extreme in settled):
        page.blocks.append(WorkingLines((WorkingLine(None, results),)))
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
    return Lettered(name, lambda value: phrases.amounts(lettering, value, extreme.dimension))
