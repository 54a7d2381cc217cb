"""The force of a pin in a frame that was taken apart, from the unknowns of its members."""

from collections.abc import Mapping
from typing import NamedTuple

from solgen.maths.tree import Node
from solgen.mechanics.statics.actions import PointAction
from solgen.mechanics.statics.two_force import TwoForceMember
from solgen.model.geometry import RIGHT, UP, Vector
from solgen.model.quantities import JointForce
from solgen.model.quantity import Quantity
from solgen.page.page import Page
from solgen.topics.resultant.solve import NodeForce, dismembered


class Part(NamedTuple):
    """A known force that belongs to the resultant."""

    name: Node
    direction: Vector


def named_components(force: NodeForce, on_the_page: Mapping[Quantity, Node]) -> list[Node]:
    """The names that the working has for its components to the right and upward. Empty unless it has both."""
    names = {
        found.direction: name
        for found, name in on_the_page.items()
        if isinstance(found, JointForce)
        and (found.node, found.member, found.on) == (force.node, force.member, "member")
    }
    return [names[RIGHT], names[UP]] if {RIGHT, UP} <= names.keys() else []


def parts_of(page: Page, force: NodeForce) -> list[Part]:
    return [Part(_name(page, action), action.direction) for action in _actions(page, force) if action.direction]


def strut_behind(page: Page, force: NodeForce) -> TwoForceMember | None:
    """The two-force member whose force this is."""
    if (network := dismembered(page.study)) is None:
        return None
    unknowns = [action.unknown for action in _actions(page, force)]
    return next((strut for strut in network.struts if unknowns == [strut.force]), None)


def _actions(page: Page, force: NodeForce) -> list[PointAction]:
    if (network := dismembered(page.study)) is None or force.member is None:
        return []
    return network.forces_of_pin(page.structure.members[force.member], force.node)


def _name(page: Page, action: PointAction) -> Node:
    lettering, unknown = page.lettering, action.unknown
    if unknown is None:
        return page.write(action.size)
    if isinstance(unknown, Quantity):
        return lettering.named(unknown)
    return lettering.valued(lettering.name.unknown(unknown), page.study.free_bodies.values[unknown])
