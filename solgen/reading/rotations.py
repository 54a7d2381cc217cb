"""Which rotation a node's name stands for, in `find` and in `expect`."""

from solgen.errors import refusal
from solgen.model.quantities import HingeRotation, Rotation
from solgen.model.structure import Member
from solgen.reading.fields import already_reported
from solgen.reading.framework import Framework
from solgen.reading.yaml_tree import Item


def _bending_at(node: str, framework: Framework) -> list[Member]:
    if (
        any(node in ends and name not in framework.members for name, ends in framework.ends.items())
        or not framework.ends
    ):
        raise already_reported()
    return [member for member in framework.members.values() if node in member.nodes and not member.is_bar]


def rotation(node: str, side: Item | None, item: Item, framework: Framework) -> Rotation:
    sides = _bending_at(node, framework)
    if side is not None:
        if node not in (member := framework.member(side)).nodes:
            raise refusal(side.where, f"{member.name} does not meet {node}", "Name a member that ends there.")
        return Rotation(node, None if member.turns_with(node) and node not in member.springs else member.name)
    if any(member.turns_with(node) for member in sides) and not any(node in member.crosses for member in sides):
        return Rotation(node)
    if len(sides) == 1:
        return Rotation(node, sides[0].name)
    options = " or ".join(
        f"{{rotation: {node}, member: {name}}}" for name, ends in framework.ends.items() if node in ends
    )
    raise refusal(item.where, f"{node} is a hinge, so each side has its own rotation", f"Name the side: {options}.")


def hinge_rotation(node: str, item: Item, framework: Framework) -> HingeRotation:
    sides = _bending_at(node, framework)
    sides = [member for member in sides if node not in member.crosses or node == member.end]
    hinged = [member for member in sides if not member.turns_with(node)]
    if sprung := [member for member in sides if node in member.springs]:
        if hinged:
            mend = f"Ask for each side, like {{rotation: {node}, member: {sprung[0].name}}}."
            raise refusal(item.where, f"both a hinge and a spring let members turn at {node}", mend)
        if len(sides) < 2:
            mend = f"Ask for {{rotation: {node}, member: {sprung[0].name}}}."
            raise refusal(item.where, f"the spring at {node} is not between two members", mend)
        hinged = sprung
    if not hinged or len(sides) < 2:
        raise refusal(item.where, f"there is no hinge between members at {node}", f"Ask for {{rotation: {node}}}.")
    groups = [*hinged, *[member for member in sides if member not in hinged][:1]]
    if len(groups) > 2:
        cause = f"{len(groups)} sides turn separately at {node}"
        raise refusal(item.where, cause, f"Ask for each, like {{rotation: {node}, member: {hinged[0].name}}}.")
    # The member that ends at the hinge comes before the one that starts there.
    before, after = sorted((member for member in sides if member in groups), key=lambda member: member.start == node)
    return HingeRotation(node, before.name, after.name)
