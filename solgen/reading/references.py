"""`expect` and `redundants`, which name results as `A.Fy` or `BC.M(end)`."""

import re
from collections.abc import Mapping
from typing import Literal

from solgen.errors import refusal
from solgen.exact import ZERO, Exact
from solgen.model import requests as r
from solgen.model import units as u
from solgen.model.geometry import RIGHT, UP
from solgen.model.problem import Redundant
from solgen.model.quantities import EndForce, Movement, Translation
from solgen.model.structure import COMPONENTS, Member, Restraint
from solgen.reading.fields import canonical, names, needed, pairs, scalar
from solgen.reading.framework import Framework
from solgen.reading.requests import hinge_rotation, rotation
from solgen.reading.yaml_tree import Item, Scalar

Supports = Mapping[str, list[Restraint] | None]
_REFERENCE = re.compile(r"([^.()]+)\.(\w+)\s*(?:\((.+)\))?")
_REACTIONS: tuple[Literal["Fx", "Fy", "M"], ...] = ("Fx", "Fy", "M")


def read_expectations(item: Item | None, framework: Framework, supports: Supports) -> tuple[r.Expectation, ...]:
    scope, found = framework.scope, []
    for key, value in (scope.log.attempt(lambda: pairs(item, "expect", "{A.Fy: 10}")) or ()) if item else ():
        with scope.log.catching():
            subject, dimension = _subject(key, framework, supports)
            text = scalar(value, key.text)
            written = Scalar(text.lstrip("~≈"), value.where)
            parsed = scope.value(written, key.text, dimension, angle="radians" if dimension == u.NUMBER else None)
            if parsed.dimension not in (None, dimension) and not parsed.amount.symbols:
                raise refusal(value.where, f"{text} has the wrong unit for {key.text}", "Correct the unit.")
            found.append(r.Expectation(key.text, subject, parsed.amount, text[0] in "~≈", key.where))
    return tuple(found)


def _subject(
    key: Scalar, framework: Framework, supports: Supports
) -> tuple[r.ReactionOf | r.ForceIn | Movement | Literal["degree"], u.Dimension]:
    if key.text.lower() == "degree":
        return "degree", u.NUMBER
    parts = _REFERENCE.fullmatch(key.text)
    owner = Scalar(parts[1] if parts else "", key.where)
    if parts and owner.text in framework.declared:
        node, word = owner.text, parts[2].lower()
        if word == "rz":
            return rotation(node, Scalar(parts[3], key.where) if parts[3] else None, key, framework), u.NUMBER
        if word in ("ux", "uy") and not parts[3]:
            return Translation(node, RIGHT if word == "ux" else UP), u.LENGTH
        if word == "hinge" and not parts[3]:
            return hinge_rotation(node, key, framework), u.NUMBER
        if (reaction := canonical(word, _REACTIONS)) and not parts[3]:
            if node not in supports:
                raise refusal(key.where, f"{node} has no support, and so no reaction", "Name a supported node.")
            return r.ReactionOf(node, reaction), u.MOMENT if reaction == "M" else u.FORCE
    elif parts and (component := canonical(parts[2], COMPONENTS)):
        member = framework.member(owner)
        subject = r.ForceIn(member.name, component, _position(parts[3], member, key, framework))
        return subject, u.MOMENT if component == "M" else u.FORCE
    raise refusal(
        key.where, f"{key.text} names no result", "Write it like A.Fy, B.uy, G.rz, B.hinge, AB.N or BC.M(end)."
    )


def _position(text: str | None, member: Member, key: Scalar, framework: Framework) -> Exact:
    if text is None or text.lower() == "start" or text == member.start:
        return ZERO
    if text.lower() == "end" or text == member.end:
        return member.length
    distance = framework.scope.value(Scalar(text, key.where), "a position", u.LENGTH).amount
    if -1 in map(framework.scope.assumptions.sign, (distance, member.length - distance)):
        raise refusal(key.where, f"{text} is not within {member.name}", f"Measure from {member.start}.")
    return distance


def read_redundants(item: Item | None, framework: Framework, supports: Supports) -> tuple[Redundant, ...]:
    found: list[Redundant] = []
    for entry in names(item):
        with framework.scope.log.catching():
            text = scalar(entry, "a redundant")
            if (redundant := _redundant(Scalar(text, entry.where), framework, supports)) is None:
                mend = "Name a reaction (B.Fy, A.M), the moment at a joint (B.M, AB.M(end)) or a bar's force (AC.N)."
                raise refusal(entry.where, f"{text} is not a force that can be released", mend)
            if redundant in found:
                raise refusal(entry.where, f"{text} is released twice", "Keep one.")
            found.append(redundant)
    return tuple(found)


def _redundant(key: Scalar, framework: Framework, supports: Supports) -> Redundant | None:
    parts = _REFERENCE.fullmatch(key.text)
    owner, word, position = parts.groups() if parts else (key.text, "", None)
    if owner in framework.declared:
        restraints = needed(supports.get(owner, []))
        axes = {"fx": "xn", "fy": "yn", "m": "m"}.get(word.lower(), "" if word else "xynm" * (len(restraints) == 1))
        if restraint := next((restraint for restraint in restraints if restraint.axis in axes), None):
            return restraint
        joined = [m for m in framework.members.values() if owner in m.nodes and not m.hinged_at(owner)]
        return EndForce(joined[0].name, owner, "M") if word.lower() == "m" and len(joined) == 2 else None
    member = framework.member(Scalar(owner, key.where), either_way=position is None)
    component = canonical(word or "N", COMPONENTS)
    distance = _position(position, member, key, framework)
    node = member.start if not distance else member.end if distance == member.length else None
    if not component or not node or (node, component) in member.releases or (member.is_bar and component != "N"):
        return None
    return EndForce(member.name, node, component)
