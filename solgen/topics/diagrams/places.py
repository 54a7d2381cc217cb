"""Where a largest value lies, if a few words can name all of it."""

from collections.abc import Sequence
from functools import partial
from math import isclose

from solgen.exact import ZERO, Exact, is_constant
from solgen.maths.tree import Text
from solgen.mechanics.landmarks import Ordinate
from solgen.mechanics.state import Segment
from solgen.model.quantities import Extreme
from solgen.model.structure import Member
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import Sentence
from solgen.study.extremes import landmarks_of
from solgen.topics.diagrams.place_checks import NEAR, is_reached, members_reach
from solgen.topics.diagrams.walk import stations_of
from solgen.topics.diagrams.write_peaks import Peak

MOST_PLACES = 3
"""Nodes or members that are named for one extreme."""


def place_of(page: Page, extreme: Extreme, largest: Ordinate, peaks: Sequence[Peak]) -> Text:
    """All the places that have the value, or the one member that holds them, or else nothing."""
    reached = ordinates_with(page, extreme, largest)
    if any(_is_level(page, extreme, ordinate) for ordinate in reached):
        return _along_members(page, extreme, largest, reached)
    nodes = _nodes_with(page, extreme, largest)
    if all(_node_at(page, ordinate) in nodes for ordinate in reached) and len(nodes) <= MOST_PLACES:
        return _at_nodes(page, extreme, nodes)
    member = largest.segment.member
    if all(other.segment.member is member and other.distance == largest.distance for other in reached):
        return _at_one_place(page, extreme, largest, peaks)
    if len(ends := _at_ends(page, extreme, reached)) == 2:
        return page.words.series(ends)
    # M has one value on both sides of a load point.
    apart = {(ordinate.segment.member, ordinate.distance): ordinate for ordinate in reached}
    if (
        extreme.component == "M"
        and len(apart) == len({member for member, _ in apart}) == 2
        and not any(_node_at(page, each) for each in reached)
    ):
        return page.words.series([_at_one_place(page, extreme, each, peaks) for each in apart.values()])
    return _in_one_member(page, extreme, reached)


def _at_one_place(page: Page, extreme: Extreme, largest: Ordinate, peaks: Sequence[Peak]) -> Text:
    segment, member = largest.segment, largest.segment.member
    if node := _node_at(page, largest):
        return _at_an_end(page, extreme, segment, node)
    if largest.distance in (segment.start, segment.end):
        return _at_load_point(page, extreme, largest)
    if page.known.given(largest.distance).symbols and largest.distance.size > 1:
        return _in_members(page, extreme, [member])
    # It is measured from the same end of its segment as in the working.
    from_end = any(peak.segment is segment and peak.axis.sense < 0 for peak in peaks)
    origin = segment.end if from_end else segment.start
    if any(peak.segment is segment and peak.by_function and peak.axis.node for peak in peaks):
        origin = member.length if from_end else ZERO
    return phrases.place(page, member, largest.distance, partial(is_reached, extreme, member), origin)


def _values_of(extreme: Extreme, largest: Ordinate) -> tuple[Exact, ...]:
    return (largest.value, -largest.value) if extreme.kind == "size" else (largest.value,)


def ordinates_with(page: Page, extreme: Extreme, largest: Ordinate) -> list[Ordinate]:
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
    reversals = _reversals(page, reached) if page.structure.beam_line and extreme.component != "M" else set()
    joints -= reversals
    others = [o for o in reached if o.segment.member not in members and _node_at(page, o) not in joints]
    if len(members) == len(page.structure.members) > 1:
        return page.words.claim("everywhere", partial(members_reach, extreme, members))
    is_one_member = len(members) == 1 and not others
    is_one_sided = not any(_node_at(page, ordinate) in reversals for ordinate in others)
    if (
        page.structure.beam_line
        and is_one_sided
        and not is_one_member
        and (stretch := _stretch_of(page, extreme, reached))
    ):
        return stretch
    if others:
        ends = _at_ends(page, extreme, others) if 0 < len(members) <= MOST_PLACES else []
        if len(ends) == 1:
            return page.words.series([*ends, _in_members(page, extreme, members)])
        return _in_one_member(page, extreme, reached)
    return _in_members(page, extreme, members)


def _reversals(page: Page, reached: Sequence[Ordinate]) -> set[str]:
    """The nodes at which a force jumps to its opposite, so that it has the size on both sides."""
    positive = {_node_at(page, ordinate) for ordinate in reached if page.known.number(ordinate.value) > 0}
    negative = {_node_at(page, ordinate) for ordinate in reached if page.known.number(ordinate.value) < 0}
    return {node for node in positive & negative if node}


def _at_ends(page: Page, extreme: Extreme, ordinates: Sequence[Ordinate]) -> list[Text]:
    """Each by its node. None unless all are single values at the ends of members."""
    ends = [
        _at_an_end(page, extreme, ordinate.segment, node)
        for ordinate in ordinates
        if (node := _node_at(page, ordinate)) and not _is_level(page, extreme, ordinate)
    ]
    return ends if len(ends) == len(ordinates) else []


def _is_level(page: Page, extreme: Extreme, ordinate: Ordinate) -> bool:
    return is_constant(page.known.given(ordinate.segment.forces[extreme.component]))


def _in_one_member(page: Page, extreme: Extreme, reached: Sequence[Ordinate]) -> Text:
    """Or in one segment of it. Nothing if they lie in several, or if the structure has no other."""
    segment, *others = dict.fromkeys(ordinate.segment for ordinate in reached)
    if not others and _is_level(page, extreme, reached[0]):
        return _in_segment(page, extreme, segment)
    members = list({ordinate.segment.member for ordinate in reached})
    return _in_members(page, extreme, members) if len(members) == 1 < len(page.structure.members) else ()


def _in_segment(page: Page, extreme: Extreme, segment: Segment) -> Text:
    def holds(proof: Proof, sentence: Sentence) -> None:
        is_reached(extreme, segment.member, proof, proof.number(segment.start + segment.end) / 2)

    return page.words.claim("in_member", holds, member=phrases.segment_name(page, segment))


def _stretch_of(page: Page, extreme: Extreme, reached: Sequence[Ordinate]) -> Text:
    """ "from A to D", if a beam has the value along one stretch and nowhere else."""
    level = list(dict.fromkeys(ordinate.segment for ordinate in reached if _is_level(page, extreme, ordinate)))
    stations = stations_of(page.study)
    start, end = level[0].member.point(level[0].start), level[-1].member.point(level[-1].end)
    first, last = (next(i for i, station in enumerate(stations) if station.point == place) for place in (start, end))
    given = page.known.given
    within = [given(station.point.x) for station in stations[first : last + 1]]
    places = (given(ordinate.segment.member.point(ordinate.distance).x) for ordinate in reached)
    is_all = len(within) == len(level) + 1 and all(place in within for place in places)
    if not is_all:
        return ()

    def holds(proof: Proof, sentence: Sentence) -> None:
        points = [station.point for station in stations]
        low, high = (points.index(phrases.point_named(page, proof, sentence[end])) for end in ("first", "last"))
        for station in stations[low + 1 : high + 1]:
            segment = station.before
            assert segment
            is_reached(extreme, segment.member, proof, proof.number(segment.start + segment.end) / 2)

    left, right = (point(stations[index].name(page.lettering.points)) for index in (first, last))
    return page.words.claim("from_to", holds, first=left, last=right)


def _at_load_point(page: Page, extreme: Extreme, largest: Ordinate) -> Text:
    """With its side or its segment, where the diagram jumps."""
    segment, member, distance = largest.segment, largest.segment.member, largest.distance
    reached = ordinates_with(page, extreme, largest)
    sides = {each.segment for each in reached if each.segment.member is member and each.distance == distance}
    is_left = distance == segment.end

    def holds(proof: Proof, sentence: Sentence) -> None:
        named = phrases.point_named(page, proof, sentence["node"])
        proof.require(named == member.point(distance), f"{extreme} is said to lie at another point")
        ways = {"at_node": (-1, 1), "left_of": (-1,), "right_of": (1,), "in_member_at": (-1 if is_left else 1,)}
        for way in ways[sentence.key]:
            is_reached(extreme, member, proof, proof.number(distance) + 2 * way * NEAR * proof.number(member.length))

    node = point(page.lettering.points.at(member, distance))
    if len(sides) > 1:
        return page.words.claim("at_node", holds, node=node)
    if page.structure.beam_line:
        return page.words.claim("left_of" if is_left else "right_of", holds, node=node)
    return page.words.claim("in_member_at", holds, node=node, member=phrases.segment_name(page, segment))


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
                is_reached(extreme, member, proof, proof.number(member.distance_of(node)))

    if len(nodes) == 1:
        return page.words.claim("at_node", holds, node=point(nodes[0]))
    return page.words.claim("at_nodes", holds, nodes=phrases.nodes(page, nodes))


def _at_an_end(page: Page, extreme: Extreme, segment: Segment, node: str) -> Text:
    """On a beam, to the left or the right of a node."""
    member = segment.member

    def holds(proof: Proof, sentence: Sentence) -> None:
        named = proof.node_named(sentence["node"])
        proof.require(named != {"left_of": member.start, "right_of": member.end}.get(sentence.key), "the wrong side")
        is_reached(extreme, member, proof, proof.number(member.distance_of(named)))

    if len(page.structure.members_at[node]) == 1:
        key = "at_node"
    elif not page.structure.beam_line:
        key = "in_member_at"
    else:
        key = "right_of" if node == member.start else "left_of"
    return page.words.claim(key, holds, node=point(node), member=span(*member.nodes))


def _in_members(page: Page, extreme: Extreme, members: Sequence[Member]) -> Text:
    holds = partial(members_reach, extreme, members)
    if len(members) > MOST_PLACES:
        return ()
    if len(members) == 1:
        return page.words.claim("in_member", holds, member=span(*members[0].nodes))
    return page.words.claim("along_members", holds, members=phrases.members(page, members))
