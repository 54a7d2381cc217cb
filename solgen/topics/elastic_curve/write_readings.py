"""The asked deflections and rotations, as values of the elastic curve."""

from collections.abc import Mapping

from solgen.maths.compose import add, equal, over, signed
from solgen.model.quantities import Movement
from solgen.page.lettering.quantities import sense_on_page
from solgen.page.page import Page, is_bulky
from solgen.page.sections.movements import movement_result
from solgen.topics.elastic_curve.names import CurveNames
from solgen.topics.elastic_curve.readings import Reading


def write_readings(page: Page, readings: Mapping[Movement, Reading]) -> None:
    """θ_A = −v₁′(0) = …"""
    page.end_paragraph()
    page.say("read_from_curve")
    for movement, reading in readings.items():
        names, write = CurveNames(page.lettering, reading.curve), page.write
        sense = sense_on_page(movement, page.lettering.notation) * names.toward_top
        by_name, put_in = [], []
        for piece, place, sign in reading.points:
            by_name.append(signed(sign * sense, names.value_at(piece, reading.order, place)))
            scaled = write.substituted(names.scaled(piece.derived(reading.order)), place)
            put_in.append(signed(sign * sense, over(scaled, write(names.stiffness))))
        # At x = 0 only a constant is left, which in symbols is the result itself.
        is_plain = not any(point.place for point in reading.points) and bool(reading.value.symbols)
        is_swollen = any(is_bulky(write(point.place)) for point in reading.points)
        working = [] if is_plain or is_swollen or not reading.value else [add(put_in)]
        result = movement_result(page, movement)
        page.line(equal(result.sides[0], add(by_name), *working), result)
