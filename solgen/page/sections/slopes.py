"""The lengths and direction cosines of inclined members, and the components of inclined loads."""

import math
from collections.abc import Iterable, Sequence
from functools import partial

from solgen.checks.values import require_same
from solgen.exact import Exact
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import add, equal, listed, over, plain, times
from solgen.maths.tree import Function, Node, Power, Ratio, Root, Symbol
from solgen.mechanics.statics.actions import FreeBody, LineAction, PointAction
from solgen.mechanics.statics.equations import Factor
from solgen.model.geometry import Vector
from solgen.model.quantities import AxialForce
from solgen.model.structure import Member
from solgen.page.blocks import Cell
from solgen.page.drawing.figure import dot, unit
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import factor_node
from solgen.page.shown import Checked

MOST_SENTENCES = 2


def _by_legs(page: Page, members: Iterable[Member]) -> dict[tuple[Exact, Exact], list[Member]]:
    """The inclined ones that are not given by their angle, by their run and their rise."""
    groups: dict[tuple[Exact, Exact], list[Member]] = {}
    for member in members:
        tangent = member.straight.tangent
        is_given_by_angle = any(atom.is_sine_or_cosine for atom in tangent.x.atoms)
        if tangent.x and tangent.y and not is_given_by_angle:
            run, rise = (part * member.length * page.known.sample_sign(part) for part in (tangent.x, tangent.y))
            groups.setdefault((run, rise), []).append(member)
    return groups


def explain_loaded_members(page: Page, body: FreeBody) -> None:
    """An inclined member's length goes into the resultant of its load, and its slope into that of a skew load."""
    loads = [action for action in body.actions if isinstance(action, LineAction) and action.projection == 1]

    def members_under(chosen: Sequence[LineAction]) -> list[Member]:
        return [member for member, *_ in body.lines if any(load.tangent == member.straight.tangent for load in chosen)]

    explain_slopes(page, members_under([load for load in loads if load.direction.x and load.direction.y]))
    _explain_lengths(page, members_under(loads))


def _explain_lengths(page: Page, members: Iterable[Member]) -> None:
    """Of inclined members, where the working needs them before their slopes, or without."""
    for legs, alike in _by_legs(page, members).items():
        if legs not in page.explained_lengths:
            page.explained_lengths.add(legs)
            page.say("length_is", members=phrases.members(page, alike), length=_length(page, *legs, alike))


def explain_slopes(page: Page, members: Iterable[Member]) -> None:
    """Once for each slope. A member that is given by its angle needs none."""
    groups = {legs: alike for legs, alike in _by_legs(page, members).items() if legs not in page.explained_slopes}
    page.explained_slopes.update(groups)
    if len(groups) > MOST_SENTENCES:
        rows: list[list[Cell]] = []
        for (run, rise), alike in groups.items():
            cosines = [_cosine(page, alike, side, axis) for side, axis in ((run, 1), (rise, 1j))]
            rows.append(
                [listed((span(*member.nodes) for member in alike), THIN), _length(page, run, rise, alike), *cosines]
            )
        page.explained_lengths.update(groups)
        page.say("inclined_members")
        page.table([page.words("member"), Symbol("L"), _of_angle("cos"), _of_angle("sin")], rows, flat=True)
        return
    inclined = [
        member for member in page.structure.members.values() if member.straight.tangent.x and member.straight.tangent.y
    ]
    for (run, rise), alike in groups.items():
        are_all = alike == inclined and len(alike) > 2
        names = page.words("every_inclined_member") if are_all else phrases.members(page, alike)
        cos, sin = _cosine(page, alike, run, 1), _cosine(page, alike, rise, 1j)
        if isinstance(cos.look, Function):
            angle = Checked(page.lettering.value.degrees(cos.look.angle), partial(_is_slope, alike))
            page.say(
                "all_slope_by_angle" if are_all else "slope_by_angle",
                members=names,
                angle=angle,
                count=min(len(alike), 2),
            )
            _explain_lengths(page, (member for member in alike if not member.is_bar))
            continue
        length, angle_name = page.write(alike[0].length), slope_name(page, alike[0])
        key = "slope_by_legs" if (run, rise) in page.explained_lengths else "slope_by_length"
        page.explained_lengths.add((run, rise))
        page.say(
            key,
            members=names,
            length=_length(page, run, rise, alike),
            cos=equal(_of_angle("cos", angle_name), over(page.write(run), length), cos, *_as_decimal(page, run, alike)),
            sin=equal(
                _of_angle("sin", angle_name), over(page.write(rise), length), sin, *_as_decimal(page, rise, alike)
            ),
        )


def _as_decimal(page: Page, leg: Exact, members: Sequence[Member]) -> list[Node]:
    """The lever arms on a member that bends are decimals, so 12/13 goes on to 0.9231."""
    cosine = leg / members[0].length
    if cosine.symbols or page.write.format.numbers != "decimals" or all(member.is_bar for member in members):
        return []
    return [phrases.given(page.write.format(cosine), cosine)]


def explain_pivot(page: Page, body: FreeBody, pivot: Vector, name: str) -> None:
    """A point that is no node, where the lines of two bars that were cut meet."""
    forces = [action for action in body.actions if isinstance(action, PointAction) and action.direction]
    meeting = {
        action.unknown: action
        for action in forces
        if isinstance(action.unknown, AxialForce)
        and action.direction
        and not (pivot - action.point).cross(action.direction)
    }
    if len(meeting) < 2:
        return
    bars = page.words.series([span(bar.start, bar.end) for bar in meeting])
    nodes = page.structure.nodes
    sloping = [bar for bar in meeting if nodes[bar.start].y != nodes[bar.end].y]
    if len(sloping) != 1 or nodes[sloping[0].start].x == nodes[sloping[0].end].x:
        page.say("lines_meet", bars=bars, pivot=point(name))
        return
    # One bar is level. The other comes down to it in the distance: height · run / rise.
    (bar,) = sloping
    node, along = bar.start if bar.start in body.nodes else bar.end, nodes[bar.end] - nodes[bar.start]
    apart = nodes[node] - pivot
    width, height, run, rise = (part * page.known.sample_sign(part) for part in (apart.x, apart.y, along.x, along.y))
    worked = Ratio(times(page.write(height), page.write(run)), page.write(rise))
    distance = equal(worked, phrases.given(page.write(width), width))
    page.say("lines_meet_at", bars=bars, pivot=point(name), distance=distance, node=point(node))


def slope_name(page: Page, member: Member) -> Node:
    """γ, and for further slopes γ′ and γ″. The problem's figure marks each at the first member that has it."""
    return named_slope(page, member) or page.slopes.setdefault(member, plain("γ" + "′" * len(page.slopes)))


def named_slope(page: Page, member: Member) -> Node | None:
    """None unless the working has given its slope a name."""
    cosine = member.straight.tangent.x
    return next((name for other, name in page.slopes.items() if other.straight.tangent.x in (cosine, -cosine)), None)


def _of_angle(function: str, angle: Node | str = "γ") -> Node:
    return plain((Upright(function), THIN), angle)


def _length(page: Page, run: Exact, rise: Exact, members: Sequence[Member]) -> Node:
    length = members[0].length
    return equal(
        Root(add(Power(page.write(side), 2) for side in (run, rise))), phrases.given(page.write(length), length)
    )


def _cosine(page: Page, members: Sequence[Member], side: Exact, axis: complex) -> Checked:
    """In the form in which the equations have it."""
    factor = Factor(side / members[0].length, "cos" if axis == 1 else "sin")
    return Checked(factor_node(page.lettering, factor), partial(_is_cosine, members, axis))


def _is_slope(members: Sequence[Member], proof: Proof, printed: Node) -> None:
    for member in members:
        tangent = proof.reference.vector(member.straight.tangent)
        require_same(f"the slope of {member.name}", math.cos(math.radians(proof.read(printed))), abs(tangent.real), 1.0)


def _is_cosine(members: Sequence[Member], axis: complex, proof: Proof, printed: Node) -> None:
    for member in members:
        start, end = (proof.reference.vector(proof.structure.nodes[node]) for node in member.nodes)
        require_same(f"the slope of {member.name}", proof.read(printed), abs(dot(unit(end - start), axis)), 1.0)
