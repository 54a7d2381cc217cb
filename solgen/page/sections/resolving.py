"""Sloping members: their angles, and what acts on them resolved along and across them. Each is written once."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from solgen.exact import ONE, ZERO, Exact, mp
from solgen.maths.compose import equal, times
from solgen.maths.tree import Function, Node, Number, Power, Symbol
from solgen.mechanics.statics.actions import AtCut, LineAction, PointAction, Unknown, line_action
from solgen.mechanics.statics.cuts import Cut
from solgen.mechanics.statics.equations import resultants
from solgen.mechanics.statics.recut import is_resolved
from solgen.model.loads import LineLoad
from solgen.model.quantity import Quantity
from solgen.model.structure import Component, Member
from solgen.page.drawing.resolving import Resolved, Slope, resolving_figure
from solgen.page.drawing.scene import sample_point
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.page import Page, as_maths
from solgen.page.sections import phrases
from solgen.page.sections.slopes import explain_slopes


def cosines(page: Page, member: Member) -> tuple[Exact, Exact]:
    """The cosine and the sine of its acute angle to the horizontal."""
    tangent = member.straight.tangent
    cos, sin = (part * page.known.sample_sign(part) if part else ZERO for part in (tangent.x, tangent.y))
    return cos, sin


def slope_of(page: Page, member: Member) -> Slope | None:
    """None for a level or an upright member."""
    cos, sin = cosines(page, member)
    if not cos or not sin:
        return None
    degrees = mp.degrees(mp.acos(page.write.at_sample(cos)))
    angle: Node = Symbol("γ", sample=degrees)
    if isinstance(given := page.write.trigonometric(cos, "cos"), Function) and given.name == "cos":
        angle = given.angle  # a round one, or the file's own
    marked = page.write.degrees(angle) if isinstance(angle, Number) else angle
    return Slope(marked, Function("cos", angle), Function("sin", angle))


def cosine_node(page: Page, member: Member, value: Exact) -> Node | None:
    """cos γ or sin γ, if that is what the value is."""
    slope, (cos, sin) = slope_of(page, member), cosines(page, member)
    if slope is None or (isinstance(slope.angle, Symbol) and any(atom.is_sine_or_cosine for atom in cos.atoms)):
        return None
    return {sin: slope.sin, cos: slope.cos}.get(value)


@contextmanager
def resolving_on_slopes(
    page: Page,
    lettering: Lettering,
    cuts: Sequence[Cut],
    components: Sequence[Component],
    names: Mapping[Unknown, Node],
) -> Iterator[None]:
    """Beside one figure, for the first member that needs it. What is written inside goes on next to that.

    `names` are those of the forces that stand as letters.
    """
    slopes = {cut.segment.member: slope for cut in cuts if (slope := slope_of(page, cut.segment.member))}
    alike: dict[_Shares, list[Member]] = {}
    figure = None
    for member, slope in slopes.items():
        loads = [] if lettering.name.virtual else _loads_to_resolve(page, member)
        own = [cut for cut in cuts if cut.segment.member is member]
        forces = [_load_triangle(page, member, load) for load in loads]
        forces += _forces_to_resolve(page, lettering, own, names) if {"N", "V"} & set(components) else []
        if forces and _is_new(page, "components on a slope"):
            cos, sin = cosines(page, member)
            as_in_the_cuts = slope._replace(sin=slope.cos) if cos == sin else slope  # at 45°, they have only cosines
            figure = resolving_figure(lettering, member, as_in_the_cuts, _one_each_way(forces))
        if loads and _is_new(page, f"loads on {member.name}"):
            for load in loads:
                alike.setdefault(_shares_of(page, load), []).append(member)
    with page.beside(figure):
        explain_slopes(page, slopes)
        for shares, members in alike.items():
            _write_load(page, members, shares)
        yield


class _Shares(NamedTuple):
    """A uniform load, with the cosines that take it to the member's length, across it and along it."""

    size: Exact
    projection: Exact
    across: Exact
    along: Exact


def _shares_of(page: Page, load: LineAction) -> _Shares:
    shares = (load.direction.dot(way) for way in (load.tangent.left, load.tangent))
    across, along = (share * page.known.sample_sign(share) for share in shares)
    return _Shares(load.intensity(ZERO), load.projection, across, along)


def _is_new(page: Page, what: str) -> bool:
    is_new = what not in page.has_shown
    page.has_shown.add(what)
    return is_new


def _loads_to_resolve(page: Page, member: Member) -> list[LineAction]:
    loads = (load for load in page.problem.loads if isinstance(load, LineLoad) and load.member == member.name)
    actions = (line_action(load, member).as_it_acts(page.known) for load in loads)
    return [action for action in actions if is_resolved(action) and not action.is_zero]


def _forces_to_resolve(
    page: Page, lettering: Lettering, cuts: Sequence[Cut], names: Mapping[Unknown, Node]
) -> list[Resolved]:
    """The level and the upright ones on the pieces. Point forces come first, since they have a name or a size."""
    actions = [action for cut in cuts for action in cut.body.actions]
    forces = []
    for action in actions:
        if isinstance(action, PointAction) and action.direction and not isinstance(action.unknown, AtCut):
            drawn = action.as_it_acts(lettering.known)
            assert drawn.direction
            way = sample_point(lettering, drawn.direction)
            node = next((name for name, place in page.structure.nodes.items() if place == drawn.point), None)
            caption = as_maths(page.words("triangle_of_force", point=point(node))) if node else None
            forces.append(Resolved(way, drawn.role, _label_of(lettering, drawn, names), caption))
    for action in actions:
        if isinstance(action, LineAction):
            ways = (sample_point(lettering, part.direction) for part in resultants(action, lettering.known))
            forces += map(Resolved, ways)
    return [force for force in forces if not (force.way.real and force.way.imag)]


def _label_of(lettering: Lettering, force: PointAction, names: Mapping[Unknown, Node]) -> Node | None:
    """None for a letter that may stand for zero, which has no triangle."""
    if not force.unknown:
        return lettering.unitless().value(force.size)
    return names[force.unknown] if isinstance(force.unknown, Quantity) and lettering.exact(force.unknown) else None


def _one_each_way(forces: Sequence[Resolved]) -> list[Resolved]:
    """The first upright one, and the first level one."""
    upright, level = [f for f in forces if f.way.imag], [f for f in forces if f.way.real]
    return [*upright[:1], *level[:1]]


def _factor(page: Page, member: Member, value: Exact) -> Node:
    return cosine_node(page, member, value) or page.write.trigonometric(value, "cos")


def _worked_shares(page: Page, member: Member, load: _Shares) -> tuple[Node, Node]:
    """Along the member and across it. A load on the projection is first spread over the member's own length."""
    spread, along, across = (_factor(page, member, share) for share in (load.projection, load.along, load.across))
    if load.across == load.along and (slope := slope_of(page, member)):
        along = slope.sin  # at 45°, the value does not tell them apart
    size = page.write.bare(load.size)
    along, across = (times(size, Power(node, 2) if node == spread else times(spread, node)) for node in (along, across))
    return along, across


def _load_triangle(page: Page, member: Member, load: LineAction) -> Resolved:
    """What a unit length of the member carries, with the components that the text works out."""
    shares, way = _shares_of(page, load), sample_point(page.lettering, load.direction)
    if not shares.size or (way.real and way.imag):
        return Resolved(-1j if load.direction.y else 1)
    whole = times(page.write.bare(shares.size), _factor(page, member, shares.projection))
    return Resolved(way, "load", whole, as_maths(page.words("triangle_of_load")), _worked_shares(page, member, shares))


def _write_load(page: Page, members: Sequence[Member], load: _Shares) -> None:
    key = "load_resolved" if load.projection == ONE else "projected_load_resolved"
    spread = phrases.given(_factor(page, members[0], load.projection), load.projection)
    page.say(key, member=phrases.members(page, members), share=spread)
    along, across = _worked_shares(page, members[0], load)
    for word, worked, share in (("across", across, load.across), ("along", along, load.along)):
        value = load.size * load.projection * share
        page.line(equal(worked, phrases.given(page.write.bare(value), value)), label=as_maths(page.words(word)))
