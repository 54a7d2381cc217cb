"""Parts, and what holds them, in words."""

from collections.abc import Collection, Sequence

from solgen.maths.tree import Node, Text
from solgen.mechanics.mobility.parts import Tie
from solgen.model.structure import Member, Restraint
from solgen.page.lettering.names import span
from solgen.page.page import Page
from solgen.page.sections import phrases


def part_name(page: Page, members: Collection[Member]) -> Node:
    """By its nodes: along it if it has no branch, and else in the order of the file."""
    neighbours = {
        node: [member.other(node) for member in meeting if member in members]
        for node, meeting in page.structure.members_at.items()
    }
    nodes = [node for node in neighbours if neighbours[node]]
    if any(len(neighbours[node]) > 2 for node in nodes):
        return span(*nodes)
    path = [min(nodes, key=lambda node: len(neighbours[node]))]
    while onward := [node for node in neighbours[path[-1]] if node not in path]:
        path.append(onward[0])
    return span(*path)


def subject(page: Page, members: Collection[Member]) -> Text:
    """It opens a sentence."""
    if len(members) == len(page.structure.members):
        return page.words(f"the_whole_{page.structure.kind}")
    return page.words("the_part", part=part_name(page, members))


def ties_named(page: Page, ties: Sequence[Tie]) -> Text:
    """ "the pin at A and the rollers at B and C", in the case that follows "held by"."""
    groups: dict[str, list[Tie]] = {}
    for tie in sorted(ties, key=lambda tie: -len(tie.lines)):
        groups.setdefault(_kind(page, tie), []).append(tie)
    named = [
        page.words(f"by_{kind}", names=page.words.series([span(*tie.nodes) for tie in own]))
        for kind, own in groups.items()
    ]
    return page.words.series(named)


def nodes_of(page: Page, ties: Sequence[Tie]) -> Text:
    return phrases.nodes(page, dict.fromkeys(node for tie in ties for node in tie.nodes))


def _kind(page: Page, tie: Tie) -> str:
    if tie.link:
        return "bar" if all(member.is_bar for member in tie.link.members) else "link"
    if tie.kind != "support":
        return tie.kind
    (node,) = tie.nodes
    held = page.structure.restraints_at(node)
    if len(held) == len(tie.lines):
        return _support_kind(held)
    # A clamp acts as a pin on a member that is hinged to it.
    return "hinge" if len(tie.lines) > 1 else "support"


def _support_kind(held: Sequence[Restraint]) -> str:
    if any(restraint.stiffness for restraint in held):
        return "spring" if len(held) == 1 else "support"
    forces = [restraint for restraint in held if restraint.direction is not None]
    if len(forces) == len(held):
        return "pin" if len(forces) > 1 else "roller"
    return "clamp" if len(forces) > 1 else "slider"
