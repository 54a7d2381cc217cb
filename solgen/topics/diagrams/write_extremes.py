"""The largest values, each with its place if a few words can name all of it."""

from collections.abc import Sequence
from functools import partial
from math import isclose

from solgen.checks.values import reference_value
from solgen.exact import Exact, is_constant
from solgen.maths.tree import Node, Text
from solgen.mechanics.landmarks import Ordinate
from solgen.mechanics.state import Segment
from solgen.model.structure import Member
from solgen.page.blocks import WorkingLine, WorkingLines
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point, span
from solgen.page.lettering.quantities import Lettered, lettered
from solgen.page.page import Page, as_maths
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import Sentence
from solgen.topics.diagrams.solve import Extreme, landmarks_of, where_largest
from solgen.topics.diagrams.walk import Station, stations_of
from solgen.topics.diagrams.write_peaks import Peak

MOST_PLACES = 3
"""Nodes or members that are named for one extreme."""
NEAR, TOLERANCE = 1e-8, 1e-5
"""A force is read so far to one side of a jump, as a share of the member, and may miss by so much of its scale."""


def write_extremes(page: Page, peaks: Sequence[Peak], numbered: bool) -> None:
    """A beam has a largest moment of each sign. In a frame signs follow the members' directions, so sizes count."""
    moments = [Extreme("M", "max"), Extreme("M", "min")] if page.structure.beam_line else [Extreme("M", "size")]
    extremes = (*moments, Extreme("V", "size"), Extreme("N", "size"))
    found = {extreme: where_largest(extreme, page.study) for extreme in extremes}
    settled = [extreme for extreme, largest in found.items() if largest.candidates and not largest.depends_on]

    placed = []
    for extreme in settled:
        result = page.answer(page.words("largest_values"), extreme, column=extreme.component != "N")
        placed.append((result, _where(page, extreme, found[extreme].candidates[0], peaks, numbered)))
    if not page.structure.beam_line:
        placed.reverse()  # in the order of the diagrams
    if placed:
        row: list[Node] = []
        for result, place in placed:
            row += [result, as_maths(place)] if place else [result]
        page.blocks.append(WorkingLines((WorkingLine(None, tuple(row)),)))
    if unsettled := [extreme for extreme, largest in found.items() if largest.depends_on]:
        ratio = phrases.symbols(page, {symbol for extreme in unsettled for symbol in found[extreme].depends_on})
        names = [_lettered_extreme(extreme, page.lettering).name for extreme in unsettled]
        page.say("extremes_depend", names=page.words.series(names), symbols=ratio)


def _where(page: Page, extreme: Extreme, largest: Ordinate, peaks: Sequence[Peak], numbered: bool) -> Text:
    """All the places that have the value, or else nothing."""
    reached = _ordinates_with(page, extreme, largest)
    if any(is_constant(page.known.given(ordinate.segment.forces[extreme.component])) for ordinate in reached):
        return _along_members(page, extreme, largest, reached)
    nodes = _nodes_with(page, extreme, largest)
    if all(_node_at(page, ordinate) in nodes for ordinate in reached) and len(nodes) <= MOST_PLACES:
        return _at_nodes(page, extreme, nodes)
    segment, member = largest.segment, largest.segment.member
    if any(other.segment.member is not member or other.distance != largest.distance for other in reached):
        return ()
    if node := _node_at(page, largest):
        return _at_an_end(page, extreme, segment, node)
    if page.known.given(largest.distance).symbols and largest.distance.size > 1:
        return _in_members(page, extreme, [member])
    if numbered and (station := _station_at(page, largest)):
        return _at_station(page, extreme, member, station)
    from_end = any(peak.segment is segment and peak.axis.sense < 0 for peak in peaks)
    return phrases.place(page, member, largest.distance, partial(_is_reached, extreme, member), from_end)


def _values_of(extreme: Extreme, largest: Ordinate) -> tuple[Exact, ...]:
    return (largest.value, -largest.value) if extreme.kind == "size" else (largest.value,)


def _ordinates_with(page: Page, extreme: Extreme, largest: Ordinate) -> list[Ordinate]:
    """Compared as numbers, since two equal peaks may come from roots that were rounded."""
    number, marks = page.known.number, landmarks_of(page.study)
    values = [number(value) for value in _values_of(extreme, largest)]
    ordinates = (ordinate for segment in page.state for ordinate in marks.ordinates(segment, extreme.component))
    return [ordinate for ordinate in ordinates if any(isclose(number(ordinate.value), value) for value in values)]


def _along_members(page: Page, extreme: Extreme, largest: Ordinate, reached: Sequence[Ordinate]) -> Text:
    """Those that have the value from end to end. Where the diagram runs on, it has the value at their joints too."""
    values = _values_of(extreme, largest)
    members = [
        segments[0].member
        for segments in page.state.members.values()
        if all(page.known.given(segment.forces[extreme.component]) in values for segment in segments)
    ]
    runs_on = page.structure.beam_line or extreme.component == "M"
    joints = {node for member in members for node in member.nodes if runs_on}
    is_complete = all(ordinate.segment.member in members or _node_at(page, ordinate) in joints for ordinate in reached)
    return _in_members(page, extreme, members) if is_complete and len(members) <= MOST_PLACES else ()


def _station_at(page: Page, ordinate: Ordinate) -> Station | None:
    given, here = page.known.given, ordinate.segment.member.point(ordinate.distance)
    return next((station for station in stations_of(page.study) if given(station.point.x) == given(here.x)), None)


def _at_station(page: Page, extreme: Extreme, member: Member, station: Station) -> Text:
    def holds(proof: Proof, sentence: Sentence) -> None:
        (named,) = (other for other in stations_of(proof.study) if point(other.name) == sentence["node"])
        _is_reached(extreme, member, proof, proof.number(named.point.x - member.origin.x))

    return page.words.claim("at_point", holds, node=point(station.name))


def _node_at(page: Page, ordinate: Ordinate) -> str | None:
    member = ordinate.segment.member
    return next(
        (node for node in member.nodes if page.known.given(member.distance_of(node)) == ordinate.distance), None
    )


def _nodes_with(page: Page, extreme: Extreme, largest: Ordinate) -> list[str]:
    """Those at which the force has this value in every member."""
    values = _values_of(extreme, largest)
    reached: dict[str, list[bool]] = {}
    for segment in (segment for segment in page.state if not segment.member.is_bar):
        for ordinate in landmarks_of(page.study).ordinates(segment, extreme.component):
            if node := _node_at(page, ordinate):
                reached.setdefault(node, []).append(ordinate.value in values)
    return [node for node, ends in reached.items() if all(ends)]


def _at_nodes(page: Page, extreme: Extreme, nodes: Sequence[str]) -> Text:
    def holds(proof: Proof, sentence: Sentence) -> None:
        for node in nodes:
            for member in (member for member in proof.structure.members_at[node] if not member.is_bar):
                _is_reached(extreme, member, proof, proof.number(member.distance_of(node)))

    if len(nodes) == 1:
        return page.words.claim("at_node", holds, node=point(nodes[0]))
    return page.words.claim("at_nodes", holds, nodes=phrases.nodes(page, nodes))


def _at_an_end(page: Page, extreme: Extreme, segment: Segment, node: str) -> Text:
    """On a beam, to the left or the right of a node."""
    member = segment.member

    def holds(proof: Proof, sentence: Sentence) -> None:
        named = proof.node_named(sentence["node"])
        proof.require(named != {"left_of": member.start, "right_of": member.end}.get(sentence.key), "the wrong side")
        _is_reached(extreme, member, proof, proof.number(member.distance_of(named)))

    if not page.structure.beam_line:
        key = "in_member_at"
    elif len(page.structure.members_at[node]) == 1:
        key = "at_node"
    else:
        key = "right_of" if node == member.start else "left_of"
    return page.words.claim(key, holds, node=point(node), member=span(*member.nodes))


def _in_members(page: Page, extreme: Extreme, members: Sequence[Member]) -> Text:
    def holds(proof: Proof, sentence: Sentence) -> None:
        for member in members:
            _is_among(extreme, proof, proof.reference.along(member.name).bounds(extreme.component))

    if len(members) == len(page.structure.members) > 1:
        return page.words.claim("everywhere", holds)
    if len(members) == 1:
        return page.words.claim("in_member", holds, member=span(*members[0].nodes))
    return page.words.claim("along_members", holds, members=phrases.members(page, members))


def _is_reached(extreme: Extreme, member: Member, proof: Proof, distance: float) -> None:
    """On one side of the place or the other, within the member."""
    length, along = proof.number(member.length), proof.reference.along(member.name)
    sides = (min(max(distance + way * NEAR * length, NEAR * length), (1 - NEAR) * length) for way in (-1, 1))
    _is_among(extreme, proof, [along.value(extreme.component, side) for side in sides])


def _is_among(extreme: Extreme, proof: Proof, values: Sequence[float]) -> None:
    true, scale = reference_value(extreme, proof.reference), proof.reference.scale(extreme.dimension)
    miss = min(abs((abs(value) if extreme.kind == "size" else value) - true) for value in values)
    proof.require(miss < TOLERANCE * scale, f"{extreme} is said to lie elsewhere")


@lettered.register
def _lettered_extreme(extreme: Extreme, lettering: Lettering) -> Lettered:
    names = lettering.name
    name = (
        phrases.size_of(names.diagram(extreme.component)) if extreme.kind == "size" else names.base("M", extreme.kind)
    )
    return Lettered(name, lambda value: phrases.amounts(lettering, value, extreme.dimension))
