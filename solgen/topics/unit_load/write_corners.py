"""The ordinates of a unit diagram, each as its forces times their arms."""

from collections.abc import Sequence

from solgen.maths.compose import add, equal, plain, signed, times
from solgen.maths.tree import Node, Relation
from solgen.mechanics.statics.equations import Factor
from solgen.model.quantities import Coordinate
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.functions import at_place
from solgen.page.sections.work_tables import kept
from solgen.topics.unit_load.corners import Corner
from solgen.topics.unit_load.virtual import Virtual, corners_in


def write_corners(page: Page, states: Sequence[Virtual]) -> None:
    found = [(lettering, corners) for unit, lettering in states if (corners := corners_in(page, unit))]
    if found:
        page.say("unit_ordinates", count=min(len(found), 2))
    for lettering, corners in found:
        for corner in corners:
            label = plain(phrases.segment_name(page, corner.cut.segment), ":")
            page.line(_ordinate(lettering, corner), label=None if _needs_no_segment(page, corner) else label)


def _needs_no_segment(page: Page, corner: Corner) -> bool:
    """At a node of a beam, unless the moment jumps there."""
    is_an_end = corner.node is not None and len(page.structure.members_at[corner.node]) == 1
    has_a_couple = any(factor.role == "moment" for term in corner.terms for factor in term.factors)
    return bool(page.structure.beam_line) and corner.node is not None and (is_an_end or not has_a_couple)


def _ordinate(lettering: Lettering, corner: Corner) -> Relation:
    """m(B) = 1·2l = 2l"""
    place = point(corner.node) if corner.node else lettering.shown(Coordinate(corner.distance, corner.cut.segment.axis))
    value = lettering.exact(corner.force)
    name = lettering.valued(at_place(lettering.name.diagram("M"), place), value, corner.force)
    terms = (signed(term.sign, times(*(_factor(lettering, each) for each in term.factors))) for term in corner.terms)
    return equal(name, add(terms), lettering.value(value))


def _factor(lettering: Lettering, factor: Factor) -> Node:
    if factor.role == "cos" or factor.role == "sin":
        return lettering.value.trigonometric(factor.value, factor.role)
    return kept(lettering.value(factor.value))
