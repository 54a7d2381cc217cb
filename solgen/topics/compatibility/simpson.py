"""Simpson's rule for the final moments times a unit diagram. It is exact up to a parabola times a straight line."""

from solgen.exact import Exact, at, is_polynomial
from solgen.maths.compose import add, equal, over, signed, split_sign, times, whole
from solgen.maths.tree import Bracket, Node
from solgen.mechanics.energy.work import Work
from solgen.mechanics.state import Segment
from solgen.model.quantities import InternalForce
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.work import Term, WorkWriter
from solgen.page.sections.work_tables import kept, rise_formula

WEIGHTS = (1, 4, 1)


def suits_simpson(page: Page, work: Work) -> bool:
    """Where the sheet multiplies diagrams instead of integrating functions."""
    are_parabolas = all(is_polynomial(segment.forces["M"], 2) for segment in _segments(work))
    return page.problem.integration != "direct" and bool(work.bending) and are_parabolas


def _segments(work: Work) -> list[Segment]:
    return [segment for product in work.bending for segment in product.segments]


def _three_heights(moment: Exact, segment: Segment) -> list[Exact]:
    return [at(moment, place) for place in (segment.start, (segment.start + segment.end) / 2, segment.end)]


def say_middles(page: Page, work: Work) -> None:
    """The middle of a parabola is that of its chord, plus q·L²/8."""
    write, lettering = page.write, page.lettering
    alike: dict[tuple[Exact, ...], list[Segment]] = {}
    for segment in (segment for segment in _segments(work) if not is_polynomial(segment.forces["M"], 1)):
        first, middle, last = _three_heights(segment.forces["M"], segment)
        alike.setdefault((first + last, middle, segment.length), []).append(segment)
    for segments in alike.values():
        segment = segments[0]
        first, middle, last = _three_heights(segment.forces["M"], segment)
        moment = InternalForce(segment.member.name, "M", (segment.start + segment.end) / 2)
        chord = over(add([write(first), write(last)]), whole(2))
        working = add([chord, rise_formula(write, middle - (first + last) / 2, segment.length)])
        worked = equal(lettering.valued(lettering.name.diagram("M"), middle, moment), working, write(middle))
        names = page.words.series([phrases.segment_name(page, each) for each in segments])
        page.say("in_the_middle", segments=names, moment=worked)


def simpson_terms(writer: WorkWriter) -> list[Term]:
    """L/6 · (M·m at the start + 4·M·m in the middle + M·m at the end), for each segment."""
    write, unit, terms = writer.page.write, writer.virtual, []
    for product in writer.work.bending:
        for segment in product.segments:
            real = _three_heights(segment.forces["M"], segment)
            virtual = _three_heights(unit.loading.state.force_over(segment, "M"), segment)
            products, summed = list[Node](), Exact.of(0)
            for weight, moment, ordinate in zip(WEIGHTS, real, virtual, strict=True):
                (sign, size), (unit_sign, unit_size) = split_sign(write(moment)), split_sign(unit.value(ordinate))
                products.append(signed(sign * unit_sign, times(whole(weight), kept(size), kept(unit_size))))
                summed += moment * ordinate * weight
            factor, sixth = writer.fold.over(product.stiffness, "EI"), over(write(segment.length), whole(6))
            value = summed * segment.length / 6 * writer.fold.value / product.stiffness
            terms.append(Term(times(factor, sixth, Bracket(add(products, keep_zeros=True))), value))
    return terms
