"""A member's `release`: the end forces that it does not pass to its nodes."""

from collections.abc import Iterable

from solgen.errors import refusal
from solgen.model.structure import SLIDES, Component, Member
from solgen.reading.fields import Keyword, canonical, keyword, names, scalar
from solgen.reading.nodes import Nodes
from solgen.reading.yaml_tree import Item, Table

KINDS: dict[str, Component] = {
    Keyword("moment", "hinge", "bending", "rotation", "m"): "M",
    Keyword("shear", "transverse", "v", "q"): "V",
    Keyword("axial", "normal", "n"): "N",
}


def read_releases(item: Item | None, member: str, start: str, end: str, nodes: Nodes) -> set[tuple[str, Component]]:
    """From `B`, `both`, `{B: shear}` or `{B: [shear, moment]}`. An end that is only named is hinged."""
    found: set[tuple[str, Component]] = set()
    for entry in names(item):
        if not isinstance(entry, Table):
            typed = scalar(entry, "release")
            if len(typed) > 1 and not nodes.node_named(typed) and (kind := canonical(typed, KINDS)):
                mend = f"Write it like release: {{{end}: {kind}}}."
                raise refusal(entry.where, f"it is open which end of {member} has the {kind} release", mend)
            found |= {(node, "M") for node in ends_named(entry, member, start, end, nodes)}
            continue
        for place, kinds in entry.pairs:
            components = {KINDS[keyword(kind, KINDS, "release")] for kind in names(kinds) or (kinds,)}
            found |= {
                (node, component) for node in ends_named(place, member, start, end, nodes) for component in components
            }
    return found


def ends_named(item: Item, member: str, start: str, end: str, nodes: Nodes) -> list[str]:
    typed, by_word = scalar(item, "an end"), {"start": [start], "end": [end], "both": [start, end]}
    if not nodes.node_named(typed) and (word := canonical(typed, by_word)):
        return by_word[word]
    if (node := nodes.node(item)) not in (start, end):
        raise refusal(item.where, f"{node} is not an end of {member}", f"Name {start}, {end} or both.")
    return [node]


def require_sound_slides(members: Iterable[Member]) -> None:
    """A sliding end must pass something. Its slip is named after its node, so a node may have only one."""
    sliding: dict[str, Member] = {}
    for member in members:
        for node in member.nodes:
            if len(member.slides_at(node)) == len(SLIDES) and member.hinged_at(node):
                cause = f"with all three forces released, {member.name} is not joined to {node} at all"
                raise refusal(member.where, cause, "Release one or two of them. A hinge there releases the moment.")
            if member.slides_at(node) and sliding.setdefault(node, member) is not member:
                cause = f"{sliding[node].name} and {member.name} both have a shear or axial release at {node}"
                raise refusal(member.where, cause, "Keep it on one of them. The node moves with the other.")
