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
            page.line(_ordinate(lettering, corner), label=None if _has_one_moment(lettering, corner.node) else label)


def _has_one_moment(lettering: Lettering, node: str | None) -> bool:
    """Then the node's name says enough."""
    if node is None:
        return False
    members = [member for member in lettering.structure.members_at[node] if not member.is_bar]
    return len({lettering.loading.state.end_force(member, node, "M") for member in members}) == 1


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
