"""The movements that the unknowns give at once."""

from collections.abc import Sequence

from solgen.exact import ONE
from solgen.maths.compose import equal
from solgen.model.quantities import Movement
from solgen.page.lettering.quantities import sense_on_page
from solgen.page.page import Page
from solgen.page.sections.movements import movement_result
from solgen.topics.displacement_method.names import StiffnessNames


def write_movements(page: Page, names: StiffnessNames, movements: Sequence[Movement]) -> None:
    own, results = {names.movement(freedom) for freedom in names.unknowns}, []
    for movement in dict.fromkeys(movements):
        shares, result = names.method.shares(movement), movement_result(page, movement)
        assert shares is not None
        if movement in own and names.fold == ONE and page.study.asks(movement):  # it came out of the equations
            continue
        sense = sense_on_page(movement, page.lettering.notation)
        terms = [(share * sense * names.senses[f], names.unknowns[f]) for f, share in shares.multiples.items() if share]
        name, *sides = result.sides
        in_unknowns = [page.write.linear(terms, shares.constant * sense)] if terms else []
        results.append(equal(name, *in_unknowns, *sides))
    if results:
        page.say("movements_follow")
        page.line(None, *results)
