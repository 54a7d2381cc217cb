"""The components of the pin forces, as answers."""

from dataclasses import dataclass, field

from solgen.mechanics.statics.actions import HingeForce
from solgen.mechanics.statics.dismembered import Dismembered
from solgen.model.geometry import RIGHT, UP
from solgen.model.quantities import JointForce
from solgen.model.structure import Member, Structure


@dataclass(frozen=True)
class PinComponent(JointForce):
    called: HingeForce = field(kw_only=True)
    """The unknown whose name it bears."""


def component_on(structure: Structure, member: Member, called: HingeForce) -> PinComponent:
    """To the right or upward, on the member and all that is one piece with it at the pin."""
    joined = tuple(other.name for other in structure.joined_to(member, called.node) if other is not member)
    return PinComponent(member.name, called.node, RIGHT if called.axis == "x" else UP, joined=joined, called=called)


def as_assumed(network: Dismembered, force: HingeForce) -> PinComponent:
    holder = network.holder_of(force.node) if force in network.turned else None
    return component_on(network.structure, holder or network.structure.members[force.member], force)
