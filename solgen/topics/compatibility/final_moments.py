"""The final moments of a beam, in the coordinates of its states, for the integrals of the check."""

from solgen.exact import is_polynomial
from solgen.maths.boxes import Space
from solgen.maths.compose import add, equal, juxtaposed, plain, times
from solgen.maths.tree import Node
from solgen.mechanics.energy.work import Work
from solgen.mechanics.state import Segment
from solgen.page.page import Page, is_bulky
from solgen.page.sections import phrases
from solgen.page.sections.functions import function_of
from solgen.page.sections.redundants import ForceNames, asks_only_for_forces
from solgen.page.shown import Principle

MOST_WRITTEN_OUT = 3
"""Unknowns."""


def write_final_moments(page: Page, names: ForceNames, work: Work) -> None:
    """M = M₀ + X₁m₁ + …, on each segment whose function does not stand on the sheet."""
    segments = [product.leading for product in work.bending if not _is_shown(page, product.leading)]
    if not segments:
        return
    terms: list[Node] = [names.load.name.diagram("M")] if names.is_loaded else []
    terms += [juxtaposed(X, unit.name.diagram("M")) for unit, X in zip(names.units, names.unknowns, strict=True)]
    if len(names.units) > MOST_WRITTEN_OUT:
        terms[-len(names.units) + 1 :] = [plain("…")]
    page.say("final_moments", formula=Principle(equal(page.lettering.name.diagram("M"), add(terms))))
    for segment in segments:
        page.line(plain(phrases.segment_name(page, segment), ":", (Space(0.5),), _superposed(page, names, segment)))


def _is_shown(page: Page, segment: Segment) -> bool:
    """A frame has its functions. The walk along a beam has one only under a varying load."""
    if not page.structure.beam_line:
        return True
    real = page.state.segment_at(segment.member.name, segment.start, page.known)
    has_function = not asks_only_for_forces(page) or not is_polynomial(real.forces["V"], 1)
    return has_function and real.axis == segment.axis


def _superposed(page: Page, names: ForceNames, segment: Segment) -> Node:
    lettering, moment = page.lettering.unitless().along(names.position(segment)), function_of(segment, "M")
    terms = [lettering.value.format(names.load.exact(moment))]
    for unit, value in zip(names.units, names.method.unknowns, strict=True):
        terms.append(times(page.write(value), unit.along(names.position(segment)).value.format(unit.exact(moment))))
    is_short = len(names.units) <= MOST_WRITTEN_OUT and not any(map(is_bulky, map(page.write, names.method.unknowns)))
    name = lettering.valued(lettering.name.diagram("M"), lettering.exact(moment), moment)
    return equal(name, *([add(terms)] if is_short else []), lettering.value.format(lettering.exact(moment)))
