"""The diagrams with the working behind their ordinates, and the deflected shape."""

from solgen.checks.reference import Reference
from solgen.exact import HALF, degree, integral
from solgen.maths.compose import add, equal, times
from solgen.maths.tree import Node, Relation
from solgen.mechanics.state import Segment
from solgen.mechanics.statics.solve import member_body
from solgen.model.structure import COMPONENTS, Component
from solgen.page.drawing.diagrams import Diagram
from solgen.page.drawing.free_body import member_figure
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.functions import write_function_table
from solgen.page.sections.statement import may_have_axial_force
from solgen.topics.deflected_shape.draw import deflected_figure
from solgen.topics.diagrams.draw import diagram_figures
from solgen.topics.diagrams.write_landmarks import write_extremes, write_landmarks


def write_diagrams(page: Page, integrates: bool) -> None:
    """`integrates` says that a later section needs the functions."""
    state, lettering, asked = page.solution.state, page.lettering, page.asks("diagrams")
    is_beam = bool(page.structure.beam_line)
    components: list[Component] = [c for c in COMPONENTS if state.has(c)]
    page.heading("internal_forces")
    if not components:
        page.say("no_internal_forces")
        return
    if asked and not is_beam and page.solution.method != "displacement":
        page.say("members_apart")
        bending = [member for member in page.structure.members.values() if not member.is_bar]
        page.show(*(member_figure(lettering, member_body(page.problem, state, member)) for member in bending))
    derived = any(not request.members and not request.origin for request in page.solution.equations)
    if (integrates or not is_beam) and not derived:
        page.say("functions_from_cuts")
        write_function_table(page, state, [(lettering, state, component) for component in components])
    elif not derived and state.has("M"):
        _area_walk(page)
    if asked or page.asks("deflected_shape") or not integrates:
        write_landmarks(page, with_functions=derived or integrates or not is_beam)
    if asked:
        write_extremes(page)
    if not is_beam and not (asked or page.solution.degree):
        components = [c for c in components if c == "M" or (c == "N" and any(s.member.EA for s in state))] or components
    if idle := [
        lettering.name.diagram(c) for c in COMPONENTS[not may_have_axial_force(page) :] if asked and not state.has(c)
    ]:
        page.say("zero_throughout", names=page.words.series(idle))
    if any(page.known.sign(value) is None for s in state for c in components for value in s.ends(c)):
        page.say("one_choice_of_symbols")
    if not is_beam:
        page.say("diagrams_on_outline")
    diagrams = [Diagram(lettering, state, component, final=asked or not integrates) for component in components]
    page.show(*diagram_figures(diagrams))
    if asked:
        page.answer_figures.append(lambda: diagram_figures(diagrams, small=True))


def _area_walk(page: Page) -> None:
    lettering, state = page.lettering, page.solution.state
    shear, moment = lettering.name.diagram("V"), lettering.name.diagram("M")
    page.say("area_walk", V=shear, M=moment)
    rows, claims = [], []
    for name, segment in [(phrases.segment_name(page, s), s.with_values(page.known)) for s in state]:
        area = integral(segment.forces["V"], segment.end, segment.start)
        shears, moments = ([lettering.value.bare(value) for value in segment.ends(c)] for c in COMPONENTS[1:])
        rows.append(
            [
                name,
                *shears,
                equal(*_area_formula(page, segment), lettering.value.bare(area)),
                *moments,
            ]
        )
        claims.append(Relation((add([moments[0], lettering.value.bare(area)]), moments[1])))
    numeric = not any(page.known.given(s.forces["M"]).symbols - {"x"} for s in state)
    heads = [page.words(key, name=name) for name in (shear, moment) for key in ("at_start", "at_end")]
    page.table(
        [page.words("segment"), *heads[:2], page.words("area_under", name=shear), *heads[2:]],
        rows,
        claims,
        flat=numeric,
    )


def _area_formula(page: Page, segment: Segment) -> list[Node]:
    write, (first, last) = page.lettering.value, segment.ends("V")
    if degree(segment.forces["V"]) > 1 or not (first or last):
        return []
    if first == last:
        return [times(write.bare(first), write.bare(segment.length))]
    return [times(write.ratio(HALF), add([write.bare(first), write.bare(last)]), write.bare(segment.length))]


def write_deflected_shape(page: Page, reference: Reference) -> None:
    page.heading("deflected_shape")
    page.say("shape_computed")
    if page.structure.kind != "truss":
        page.say("shape_dots")
        if page.structure.kind == "frame":
            page.say("shape_joints")
        if any(
            m.hinged_at(node) and len(page.structure.members_at[node]) > 1
            for m in page.structure.members.values()
            if not m.is_bar
            for node in m.nodes
        ):
            page.say("shape_kinks")
    if any(page.known.given(force).symbols - {"x"} for s in page.solution.state for force in s.forces.values()):
        page.say("shape_sampled")
    figure = deflected_figure(page.lettering, page.solution.state, reference)
    (page.show_answer if page.asks("deflected_shape") else page.show)(figure)
