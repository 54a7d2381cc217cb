"""Sloping members: their angles, and what acts on them resolved along and across them. Each is written once."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.exact import ONE, ZERO, Exact, mp
from solgen.maths.compose import equal, times
from solgen.maths.tree import Function, Node, Number, Power, Symbol
from solgen.mechanics.statics.actions import LineAction, line_action
from solgen.mechanics.statics.cuts import Cut
from solgen.mechanics.statics.equations import resultants
from solgen.mechanics.statics.recut import is_resolved
from solgen.model.loads import LineLoad
from solgen.model.structure import Component, Member
from solgen.page.drawing.resolving import Slope, resolving_figure
from solgen.page.lettering import Lettering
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


def resolve_on_slopes(page: Page, lettering: Lettering, cuts: Sequence[Cut], components: Sequence[Component]) -> None:
    """Beside one figure, for the first member that needs it."""
    slopes = {cut.segment.member: slope for cut in cuts if (slope := slope_of(page, cut.segment.member))}
    alike: dict[_Resolved, list[Member]] = {}
    figure = None
    for member, slope in slopes.items():
        loads = [] if lettering.name.virtual else _loads_to_resolve(page, member)
        own = [cut for cut in cuts if cut.segment.member is member]
        ways = _ways_to_resolve(page, own) if {"N", "V"} & set(components) else []
        ways = list(dict.fromkeys([*(-1j if load.direction.y else 1 for load in loads), *ways]))
        if ways and _is_new(page, "components on a slope"):
            figure = resolving_figure(lettering, member, slope, ways)
        if loads and _is_new(page, f"loads on {member.name}"):
            for load in loads:
                alike.setdefault(_resolved(page, load), []).append(member)
    with page.beside(figure):
        explain_slopes(page, slopes)
        for resolved, members in alike.items():
            _write_load(page, members, resolved)


class _Resolved(NamedTuple):
    """A uniform load, with the cosines that take it to the member's length, across it and along it."""

    size: Exact
    projection: Exact
    across: Exact
    along: Exact


def _resolved(page: Page, load: LineAction) -> _Resolved:
    shares = (load.direction.dot(way) for way in (load.tangent.left, load.tangent))
    across, along = (share * page.known.sample_sign(share) for share in shares)
    return _Resolved(load.intensity(ZERO), load.projection, across, along)


def _is_new(page: Page, what: str) -> bool:
    is_new = what not in page.has_shown
    page.has_shown.add(what)
    return is_new


def _loads_to_resolve(page: Page, member: Member) -> list[LineAction]:
    loads = (load for load in page.problem.loads if isinstance(load, LineLoad) and load.member == member.name)
    actions = (line_action(load, member).as_it_acts(page.known) for load in loads)
    return [action for action in actions if is_resolved(action) and not action.is_zero]


def _ways_to_resolve(page: Page, cuts: Sequence[Cut]) -> list[complex]:
    """Downward if a vertical force acts on the pieces, and to the right if a horizontal one does."""
    forces = [a for cut in cuts for a in cut.body.actions if isinstance(a, LineAction) or a.direction is not None]
    directions = [part.direction for force in forces for part in resultants(force, page.known)]
    ways: list[complex] = [-1j] if any(not direction.x for direction in directions) else []
    return [*ways, 1] if any(not direction.y for direction in directions) else ways


def _write_load(page: Page, members: Sequence[Member], load: _Resolved) -> None:
    """A load on the projection is first spread over the member's own length."""
    write = page.write

    def factor(value: Exact) -> Node:
        return cosine_node(page, members[0], value) or write.trigonometric(value, "cos")

    key = "load_resolved" if load.projection == ONE else "projected_load_resolved"
    page.say(key, member=phrases.members(page, members), share=phrases.given(factor(load.projection), load.projection))
    for word, share in (("across", load.across), ("along", load.along)):
        value, node = load.size * load.projection * share, factor(share)
        if word == "along" and load.across == load.along and (slope := slope_of(page, members[0])):
            node = slope.sin  # at 45°, the value does not tell them apart
        cosines = Power(node, 2) if node == factor(load.projection) else times(factor(load.projection), node)
        worked = times(write.bare(load.size), cosines)
        page.line(equal(worked, phrases.given(write.bare(value), value)), label=as_maths(page.words(word)))
