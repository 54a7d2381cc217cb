"""N, V and M as functions of the position: each from its cut, or all in one table."""

from collections.abc import Sequence

from solgen.exact import Exact, at
from solgen.maths.boxes import Space
from solgen.maths.compose import NOUGHT, equal, plain
from solgen.maths.tree import Relation, Symbol, Text
from solgen.mechanics.state import Segment, State
from solgen.mechanics.statics.actions import AtCut
from solgen.mechanics.statics.cuts import Cut
from solgen.model import units as u
from solgen.model.requests import Equations
from solgen.model.structure import COMPONENTS, DIMENSIONS, Component
from solgen.page.blocks import Cell
from solgen.page.drawing.free_body import cut_figure
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import of, point
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import balance_label, explain_loads, sum_node


def position_of(page: Page, segment: Segment) -> Symbol:
    """x where all segments share one origin, and else x with the segment's number."""
    bending = [s for s in page.solution.state if not s.member.is_bar]
    shared = len(bending) == 1 or (page.structure.beam_line and page.problem.origins == "common")
    number = next((i for i, s in enumerate(bending, 1) if s.member is segment.member and s.start == segment.start), "")
    return page.lettering.name.position("" if shared else number)


def _origin(page: Page, segment: Segment) -> Text:
    """A → B."""
    axis, member = segment.axis, segment.member
    start = (point(axis.node),) if axis.node else phrases.place(page, member, axis.origin)
    return (*start, plain((Space(0.3),), "→", (Space(0.3),), point(member.end if axis.sense > 0 else member.start)))


def write_cuts(page: Page, request: Equations, cuts: Sequence[Cut]) -> None:
    page.heading("equations")
    page.say("cut_principle")
    for cut in cuts:
        explain_loads(page, cut.body)
        segment = cut.segment
        position = page.lettering.name.position() if request.origin else position_of(page, segment)
        lettering = page.lettering.along(position)
        components = [c for c in COMPONENTS if c != "N" or segment.forces["N"]]
        names = {c: of(lettering.name.diagram(c), position, lettering.style) for c in components}
        limits = phrases.between(lettering, segment.range[0], position, segment.range[1])
        with page.beside(cut_figure(page.lettering, cut, position)):
            page.say(
                "cut_in",
                member=phrases.segment_name(page, segment),
                x=position,
                origin=_origin(page, segment),
                limits=limits,
            )
            for component in components:
                function = segment.axis.express(segment.forces[component])
                name, equation = lettering.valued(names[component], function), cut.equations[component]
                left = sum_node(lettering.unitless(), equation, {AtCut(component): name})
                result = equal(name, lettering.value.function(function, DIMENSIONS[component]))
                page.line(Relation((left, NOUGHT)), result, label=balance_label(lettering, equation.balance))
                page.answer("equations_of", result, member=phrases.segment_name(page, segment), limits=limits)
        for node in request.evaluate:
            if node in segment.member.nodes and segment.member.distance_of(node) in (segment.start, segment.end):
                _evaluate(page, segment, node, position, components)


def _evaluate(page: Page, segment: Segment, node: str, position: Symbol, components: Sequence[Component]) -> None:
    lettering, distance = page.lettering, segment.member.distance_of(node)
    place = segment.axis.coordinate(distance)
    page.say("evaluate_at", node=point(node), place=equal(position, lettering.value(place, u.LENGTH)))
    for component in components:
        value = at(segment.forces[component], distance)
        name = lettering.valued(lettering.name.base(component, node), value)
        substituted = lettering.value.substituted(segment.axis.express(segment.forces[component]), place)
        result = page.answer(
            "values_in",
            equal(name, *lettering.value.sides(value, DIMENSIONS[component])),
            member=phrases.segment_name(page, segment),
        )
        page.line(equal(name, substituted) if "x" in segment.forces[component].symbols else None, result)


def write_function_table(page: Page, real: State, columns: Sequence[tuple[Lettering, State, Component]]) -> None:
    """Over the segments of `real`, in their coordinates. A state in another column has one function for each member."""
    segments = [segment for segment in real if not segment.member.is_bar]
    shared = bool(page.structure.beam_line) and page.problem.origins == "common"

    def function(segment: Segment, state: State, component: Component) -> Exact:
        return segment.axis.express(
            (segment if state is real else state.members[segment.member.name][0]).forces[component]
        )

    busy = [s for s in segments if any(function(s, state, component) for _, state, component in columns)]
    if 0 < len(busy) < len(segments) - 2 and columns[0][1] is not real:
        segments = busy
        page.say("other_segments_zero")
    rows = []
    for segment in segments:
        position = position_of(page, segment)
        row: list[Cell] = [phrases.segment_name(page, segment), *[_origin(page, segment)] * (not shared)]
        row.append(phrases.between(page.lettering, segment.range[0], position, segment.range[1]))
        rows.append(
            row
            + [lettering.along(position).value.format(function(segment, state, c)) for lettering, state, c in columns]
        )
    heads = [
        phrases.with_unit(
            lettering, lettering.name.diagram(c), DIMENSIONS[c], (function(s, state, c) for s in segments)
        )
        for lettering, state, c in columns
    ]
    if shared:
        page.say_once("common_origin", x=page.lettering.name.position(), node=point(page.structure.beam_line[0].start))
    page.table([page.words("segment"), *[page.words("direction")] * (not shared), page.words("range"), *heads], rows)
