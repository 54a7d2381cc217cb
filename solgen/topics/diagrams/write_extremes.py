"""The largest values, each with its place."""

from solgen.checks.values import reference_value, require_same
from solgen.maths.tree import Node
from solgen.mechanics.landmarks import Ordinate
from solgen.page.lettering import Lettering
from solgen.page.lettering.quantities import Lettered, lettered
from solgen.page.page import Page, as_maths
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.topics.diagrams.solve import Extreme, where_largest


def write_extremes(page: Page) -> None:
    """A beam has a largest moment of each sign. In a frame signs follow the members' directions, so sizes count."""
    moments = [Extreme("M", "max"), Extreme("M", "min")] if page.structure.beam_line else [Extreme("M", "size")]
    found = {extreme: where_largest(extreme, page.study) for extreme in (*moments, Extreme("V", "size"))}
    settled = [
        _with_its_place(page, extreme, largest.candidates[0])
        for extreme, largest in found.items()
        if largest.candidates and not largest.depends_on
    ]
    if settled:
        page.say("extremes")
        page.line(None, *(part for result in settled for part in result))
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


def _with_its_place(page: Page, extreme: Extreme, ordinate: Ordinate) -> list[Node]:
    member, result = ordinate.segment.member, page.answer(page.words("largest_values"), extreme)

    def is_reached(proof: Proof, distance: float) -> None:
        along, true = proof.reference.along(member.name), reference_value(extreme, proof.reference)
        sides = [along.value(extreme.component, distance, "before"), along.value(extreme.component, distance, "after")]
        if extreme.kind == "size":
            sides = [abs(value) for value in sides]
        nearest = min(sides, key=lambda value: abs(value - true))
        require_same(f"{extreme} at its place", nearest, true, proof.reference.scale(extreme.dimension))

    where = phrases.place(page, member, ordinate.distance, is_reached)
    return [result, as_maths(where)]
