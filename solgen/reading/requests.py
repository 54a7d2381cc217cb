"""`find`."""

from typing import get_args

from solgen.errors import refusal
from solgen.model import requests as r
from solgen.model.geometry import DOWN, RIGHT
from solgen.model.quantities import HingeRotation, Rotation, Translation
from solgen.model.structure import Member
from solgen.reading import vocabulary
from solgen.reading.fields import Fields, already_reported, canonical, keyword, names, scalar, suggestion
from solgen.reading.framework import Framework
from solgen.reading.loads import DIRECTIONS
from solgen.reading.yaml_tree import Item, Scalar, Table

_ALL_REQUESTS = tuple(dict.fromkeys((*vocabulary.PLAIN_REQUESTS, *vocabulary.REQUEST_KEYS)))
_PLAIN: dict[str, r.Request] = {
    **{what: r.Overview(what) for what in get_args(r.Topic)},
    "equations": r.Equations(),
    "bar_forces": r.BarForces(),
    "elastic_curve": r.ElasticCurve(),
}


def read_requests(item: Item | None, framework: Framework) -> tuple[r.Request, ...]:
    if not names(item):
        is_truss = all(member.is_bar for member in framework.members.values())
        return r.Overview("reactions"), r.BarForces() if is_truss else r.Overview("diagrams")
    found: list[r.Request] = []
    for entry in names(item):
        with framework.scope.log.catching():
            found += _with_arguments(entry, framework) if isinstance(entry, Table) else [_plain(entry, framework)]
    return tuple(dict.fromkeys(found))


def _unknown(key: Scalar) -> Exception:
    return refusal(key.where, f"solgen cannot find {key.text}", suggestion(key.text, _ALL_REQUESTS, "It can find"))


def _plain(item: Item, framework: Framework) -> r.Request:
    text = scalar(item, "an entry of find")
    if (word := canonical(text, _ALL_REQUESTS)) is None:
        raise _unknown(Scalar(text, item.where))
    if word not in vocabulary.PLAIN_REQUESTS:
        raise refusal(item.where, f"{word} needs a node", f"Write it like {{{word}: B}}.")
    complete = framework.members and len(framework.members) == len(framework.ends)
    kinds = {member.is_bar for member in framework.members.values()}
    if word == "bar_forces" and complete and True not in kinds:
        raise refusal(item.where, "there are no bars", "List two-force members under bars, or ask for diagrams.")
    if word in ("equations", "end_moments", "elastic_curve") and complete and False not in kinds:
        raise refusal(item.where, f"a truss has no bending members, and so no {word}", "Ask for bar_forces.")
    return _PLAIN[word]


def _with_arguments(entry: Table, framework: Framework) -> list[r.Request]:
    kinds = [kind for key, _ in entry.pairs if (kind := canonical(key.text, vocabulary.REQUEST_KEYS))]
    if not kinds:
        first = entry.pairs[0][0] if entry.pairs else Scalar("{}", entry.where)
        if canonical(first.text, _ALL_REQUESTS):
            raise refusal(first.where, f"{first.text} takes no argument", f"Write {first.text} alone.")
        raise _unknown(first)
    known = [*kinds, *(key for kind in kinds for key in vocabulary.REQUEST_KEYS[kind])]
    fields = Fields(entry, known, f"this request for {kinds[0]}", framework.scope.log)
    return [request for kind in dict.fromkeys(kinds) for request in _requests(kind, fields, framework)]


def _requests(kind: str, fields: Fields, framework: Framework) -> list[r.Request]:
    items = names(fields[kind])
    everything = not items or (isinstance(items[0], Scalar) and items[0].text.lower() == "all" and len(items) == 1)
    if kind in ("equations", "elastic_curve"):
        members = [] if everything else [member for item in items for member in framework.members_named(item)]
        if bar := next((m for m in members or list(framework.members.values())[:1] if m.is_bar), None):
            raise refusal(fields.where, f"{bar.name} is a bar, which does not bend", "Ask for bar_forces.")
        chosen = tuple(member.name for member in members)
        return [_equations(chosen, fields, framework) if kind == "equations" else r.ElasticCurve(chosen)]
    if kind == "bar_forces":
        if everything:
            return [_plain(Scalar(kind, fields.where), framework)]
        bars = [framework.member(item, either_way=True) for item in items]
        if member := next((bar for bar in bars if not bar.is_bar), None):
            raise refusal(fields.where, f"{member.name} is not a bar", f"Ask for {{equations: {member.name}}}.")
        return [r.BarForces(tuple(dict.fromkeys(bar.name for bar in bars)))]
    nodes = [framework.node(item) for item in items or [fields[kind]]]
    if kind == "rotation":
        return [rotation(node, fields.get("member"), fields[kind], framework) for node in nodes]
    if kind == "hinge_rotation":
        return [hinge_rotation(node, fields[kind], framework) for node in nodes]
    if kind == "joint":
        return [r.Joint(node) for node in nodes]
    directions = [DOWN] if kind == "deflection" else [RIGHT, DOWN]
    if kind == "displacement" and "direction" in fields:
        known = {**DIRECTIONS, "horizontal": RIGHT, "vertical": DOWN}
        directions = [known[keyword(fields["direction"], known, "direction")]]
    return [Translation(node, direction) for node in nodes for direction in directions]


def _equations(chosen: tuple[str, ...], fields: Fields, framework: Framework) -> r.Equations:
    members = [m for m in framework.members.values() if (m.name in chosen if chosen else not m.is_bar)]
    origin = framework.node(fields["origin"]) if "origin" in fields else None
    for member in members if origin else ():
        if (framework.point(origin or "") - member.origin).cross(member.straight.tangent):
            raise refusal(
                fields.where, f"{origin} is not on the line of {member.name}", "Choose an origin on that line."
            )
    points = tuple(framework.node(item) for item in names(fields.get("evaluate")))
    for node in points:
        if not any(node in member.nodes for member in members):
            cause = f"the equations of {', '.join(chosen)} do not hold at {node}"
            raise refusal(fields.where, cause, "Evaluate them at an end of their member.")
    return r.Equations(chosen, origin, points)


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
        if node not in (member := framework.member(side, either_way=True)).nodes:
            raise refusal(side.where, f"{member.name} does not meet {node}", "Name a member that ends there.")
        return Rotation(node, member.name if member.hinged_at(node) else None)
    if any(not member.hinged_at(node) for member in sides):
        return Rotation(node)
    if len(sides) == 1:
        return Rotation(node, sides[0].name)
    options = " or ".join(
        f"{{rotation: {node}, member: {name}}}" for name, ends in framework.ends.items() if node in ends
    )
    raise refusal(item.where, f"{node} is a hinge, so each side has its own rotation", f"Name the side: {options}.")


def hinge_rotation(node: str, item: Item, framework: Framework) -> HingeRotation:
    sides = _bending_at(node, framework)
    hinged = [member for member in sides if member.hinged_at(node)]
    if not hinged or len(sides) < 2:
        raise refusal(item.where, f"there is no hinge between members at {node}", f"Ask for {{rotation: {node}}}.")
    groups = [*hinged, *[member for member in sides if member not in hinged][:1]]
    if len(groups) > 2:
        cause = f"{len(groups)} sides turn separately at {node}"
        raise refusal(item.where, cause, f"Ask for each, like {{rotation: {node}, member: {hinged[0].name}}}.")
    before, after = sorted((member for member in sides if member in groups), key=lambda member: member.start == node)
    return HingeRotation(node, before.name, after.name)
