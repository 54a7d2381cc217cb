"""The diagrams with the working behind their ordinates."""

from collections.abc import Sequence
from functools import partial

from solgen.exact import HALF, integral, is_polynomial
from solgen.maths.compose import add, equal, times
from solgen.maths.tree import Node, Text
from solgen.mechanics.rigidity import idle_restraints
from solgen.mechanics.state import Segment
from solgen.mechanics.statics.solve import member_body
from solgen.model import units as u
from solgen.model.quantities import InternalForce
from solgen.model.requests import InternalForces
from solgen.model.structure import COMPONENTS, Component
from solgen.page.blocks import Block, Figures, Table
from solgen.page.drawing.diagrams import Diagram
from solgen.page.drawing.free_body import member_figure
from solgen.page.page import Page
from solgen.page.proof.products import formula_in
from solgen.page.proof.proof import Proof
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.functions import write_function_table
from solgen.study.study import Step
from solgen.topics.diagrams.draw import diagram_figures, empty_diagrams
from solgen.topics.diagrams.write_landmarks import write_extremes, write_landmarks


def wish(page: Page, request: InternalForces) -> Text | None:
    return page.words("wish_bar_forces") if page.structure.kind == "truss" else None


def task(page: Page, request: InternalForces) -> None:
    if page.structure.kind != "truss":
        page.say("task_diagrams_frame" if "N" in _possible_components(page) else "task_diagrams_beam")


def working_space(page: Page) -> list[Block]:
    if not page.study.asks(InternalForces()):
        return []
    titles = [page.lettering.name.diagram(component) for component in _possible_components(page)]
    return [Figures(tuple(empty_diagrams(page.lettering, titles)))]


def _possible_components(page: Page) -> tuple[Component, ...]:
    """Judged from the loads and supports, so that asking for N gives nothing away."""
    return COMPONENTS if idle_restraints(page.problem) is None else ("V", "M")


def write(page: Page, steps: Sequence[Step]) -> None:
    state, lettering, requests = page.state, page.lettering, [step.request for step in steps]
    asked, integrates = InternalForces() in requests, InternalForces("integrals") in requests
    is_beam = bool(page.structure.beam_line)
    components: list[Component] = [c for c in COMPONENTS if state.has(c)]
    page.heading("internal_forces")
    if not components:
        page.say("no_internal_forces")
        return
    if asked and not is_beam and "end forces" not in page.has_shown:
        page.say("members_apart")
        bending = [member for member in page.structure.members.values() if not member.is_bar]
        page.show(*(member_figure(lettering, member_body(page.problem, state, member)) for member in bending))
    derived = "functions" in page.has_shown
    if (integrates or not is_beam) and not derived:
        page.say("functions_from_cuts")
        write_function_table(page, state, [(lettering, component) for component in components])
    elif not derived and state.has("M"):
        _area_walk(page)
    if asked or InternalForces("shape") in requests:
        write_landmarks(page, with_functions=derived or integrates or not is_beam)
    if asked:
        write_extremes(page)
    if not is_beam and not (asked or page.study.degree):
        components = [c for c in components if c == "M" or (c == "N" and any(s.member.EA for s in state))] or components
    if idle := [lettering.name.diagram(c) for c in _possible_components(page) if asked and not state.has(c)]:
        page.say("zero_throughout", names=page.words.series(idle))
    if any(page.known.sign(value) is None for s in state for c in components for value in s.ends(c)):
        page.say("one_choice_of_symbols")
    if not is_beam:
        page.say("diagrams_on_outline")
    diagrams = [Diagram(lettering, component, final=asked or not integrates) for component in components]
    page.show(*diagram_figures(diagrams))
    if asked:
        page.answer_figures.append(lambda: diagram_figures(diagrams, small=True))


def _area_walk(page: Page) -> None:
    lettering = page.lettering
    shear, moment = lettering.title("V"), lettering.title("M")
    page.say("area_walk", V=shear, M=moment)

    def at_ends(segment: Segment, component: Component) -> list[Node]:
        first = InternalForce(segment.member.name, component, segment.start, "after")
        last = InternalForce(segment.member.name, component, segment.end, "before")
        return [lettering.shown(force, with_values=True) for force in (first, last)]

    rows = []
    for segment in page.state:
        valued = segment.with_values(page.known)
        area = integral(valued.forces["V"], valued.end, valued.start)
        worked_out = equal(*_area_formula(page, valued), lettering.value.bare(area))
        rows.append([phrases.segment_name(page, segment), *at_ends(segment, "V"), worked_out, *at_ends(segment, "M")])
    heads = [page.words("segment"), page.words("at_start", name=shear), page.words("at_end", name=shear)]
    heads += [
        page.words("area_under", name=shear),
        page.words("at_start", name=moment),
        page.words("at_end", name=moment),
    ]
    are_numbers = not any(page.known.given(segment.forces["M"]).symbols - {"x"} for segment in page.state)
    page.table(heads, rows, partial(_walk_is_true, list(page.state)), flat=are_numbers)


def _walk_is_true(segments: Sequence[Segment], proof: Proof, table: Table) -> None:
    for segment, (_, *cells) in zip(segments, table.rows, strict=True):
        first_shear, last_shear, area, first_moment, last_moment = map(formula_in, cells)
        along, start, end = (
            proof.reference.along(segment.member.name),
            proof.number(segment.start),
            proof.number(segment.end),
        )
        proof.is_worth(first_shear, along.value("V", start, "after"), u.FORCE)
        proof.is_worth(last_shear, along.value("V", end, "before"), u.FORCE)
        proof.is_worth(first_moment, along.value("M", start, "after"), u.MOMENT)
        proof.is_worth(last_moment, along.value("M", end, "before"), u.MOMENT)
        proof.is_worth(area, proof.read(last_moment) - proof.read(first_moment), u.MOMENT)


def _area_formula(page: Page, segment: Segment) -> list[Node]:
    write, (first, last) = page.lettering.value, segment.ends("V")
    if not is_polynomial(segment.forces["V"], 1) or not (first or last):
        return []
    if first == last:
        return [times(write.bare(first), write.bare(segment.length))]
    return [times(write.ratio(HALF), add([write.bare(first), write.bare(last)]), write.bare(segment.length))]


SECTION = Section(write, wish, task, working_space=working_space)
