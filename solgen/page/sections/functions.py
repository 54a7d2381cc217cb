"""N, V and M as functions of the position: their coordinates, and a table of them."""

from collections.abc import Sequence

from solgen.exact import is_constant
from solgen.maths.boxes import Space
from solgen.maths.compose import plain
from solgen.maths.tree import Node, Relation, Symbol, Text
from solgen.mechanics.state import Segment, State
from solgen.model.quantities import Coordinate, ForceFunction, InternalForce
from solgen.model.requests import InternalForces
from solgen.model.structure import Component
from solgen.page.blocks import Cell
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import Checked


def position_of(page: Page, segment: Segment) -> Symbol:
    """x where all segments share one origin, and else x with a number for each origin."""
    axes = list(dict.fromkeys((s.member.name, s.axis) for s in page.state if not s.member.is_bar))
    if len(axes) <= 1 or (page.structure.beam_line and page.problem.origins == "common"):
        return page.lettering.name.position()
    name = segment.member.name
    own = name, page.state.segment_at(name, segment.start, page.known).axis
    return page.lettering.name.position(axes.index(own) + 1 if own in axes else "")


def function_of(segment: Segment, component: Component) -> ForceFunction:
    return ForceFunction(segment.member.name, segment.start, segment.end, segment.axis, component)


def course_of(page: Page, segment: Segment) -> Text:
    """A → B: where the segment's coordinate starts, and where it heads."""
    axis, member = segment.axis, segment.member
    start = (origin_of(page, segment),) if axis.node else phrases.place(page, member, axis.origin)

    def heads_there(proof: Proof, printed: Node) -> None:
        ahead = member.distance_of(proof.node_named(printed)) - member.length / 2
        proof.require(proof.number(ahead) * axis.sense > 0, f"x in {member.name} is said to run the wrong way")

    toward = Checked(point(member.end if axis.sense > 0 else member.start), heads_there)
    return (*start, plain((Space(0.3),), "→", (Space(0.3),), toward))


def origin_of(page: Page, segment: Segment) -> Node:
    """The node from which the segment's coordinate is measured."""

    def is_the_origin(proof: Proof, printed: Node) -> None:
        is_true = proof.structure.nodes[proof.node_named(printed)] == segment.member.point(segment.axis.origin)
        proof.require(is_true, f"x in {segment.member.name} is said to start at the wrong node")

    assert segment.axis.node
    return Checked(point(segment.axis.node), is_the_origin)


def _ends_of(segment: Segment, component: Component) -> list[InternalForce]:
    """In the order in which the coordinate reaches them."""
    first = InternalForce(segment.member.name, component, segment.start, "after")
    last = InternalForce(segment.member.name, component, segment.end, "before")
    return [first, last] if segment.axis.sense > 0 else [last, first]


def _end_value(page: Page, lettering: Lettering, force: InternalForce) -> Node:
    """With the problem's values put in, if it is an ordinate of a diagram that is asked for."""
    return lettering.shown(force, with_values=lettering.value.substitutes and page.study.asks(InternalForces()))


def end_values(page: Page, lettering: Lettering, segment: Segment, component: Component) -> Text:
    """0 at A and 12 at B."""
    values = []
    for force in _ends_of(segment, component):
        if force.distance in (0, segment.member.length):
            where = phrases.place(page, segment.member, force.distance)
        else:
            place = lettering.shown(Coordinate(force.distance, segment.axis))
            where = page.words("at_coordinate", place=plain(position_of(page, segment), "=", place))
        values.append((_end_value(page, lettering, force), " ", *where))
    return page.words.series(values)


def end_results(page: Page, lettering: Lettering, segment: Segment, component: Component) -> list[Node]:
    """M(4) = 12. None for a constant, and at x = 0 only a moment that is not zero."""
    results: list[Node] = []
    if is_constant(lettering.exact(function_of(segment, component))):
        return results
    for force in _ends_of(segment, component):
        place = Coordinate(force.distance, segment.axis)
        if lettering.exact(place) or (component == "M" and lettering.exact(force)):
            name = plain(lettering.name.diagram(component), "(", lettering.shown(place), ")")
            results.append(Relation((name, _end_value(page, lettering, force))))
    return results


def write_function_table(page: Page, over: State, columns: Sequence[tuple[Lettering, Component]]) -> None:
    """A row for each segment of the state `over`, in that segment's coordinate."""
    segments = [segment for segment in over if not segment.member.is_bar]
    is_shared = bool(page.structure.beam_line) and page.problem.origins == "common"
    busy = [s for s in segments if any(lettering.exact(function_of(s, component)) for lettering, component in columns)]
    is_another_state = all(lettering.loading.state is not over for lettering, _ in columns)
    if 0 < len(busy) < len(segments) - 2 and is_another_state:
        segments = busy
        page.say("other_segments_zero")
    rows = []
    for segment in segments:
        position = position_of(page, segment)
        row: list[Cell] = [phrases.segment_name(page, segment)]
        if not is_shared:
            row.append(course_of(page, segment))
        row.append(phrases.limits_of(page.lettering, segment, position))
        rows.append(row + [lettering.along(position).shown(function_of(segment, c)) for lettering, c in columns])
    heads: list[Node | Text] = [page.words("segment"), page.words("range")]
    for lettering, component in columns:
        are_numbers = all(lettering.exact(function_of(segment, component)).symbols <= {"x"} for segment in segments)
        heads.append(lettering.title(component, with_unit=are_numbers))
    if is_shared:
        page.say_once("common_origin", x=page.lettering.name.position(), node=origin_of(page, segments[0]))
    else:
        heads.insert(1, page.words("direction"))
    page.table(heads, rows)
