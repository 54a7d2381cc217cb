"""A displacement or rotation by the unit-load method."""

from collections.abc import Sequence
from functools import partial

from solgen.maths.compose import NOUGHT, equal
from solgen.model.quantities import Translation
from solgen.page.drawing.states import primary_figure, state_figures
from solgen.page.lettering.quantities import positive_arrow
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.functions import write_function_table
from solgen.page.sections.movements import described, movement_result, names_the_positive_way, say_direction
from solgen.page.sections.reactions import write_reactions_of
from solgen.page.sections.work import WorkWriter, components_in
from solgen.page.shown import Meaning
from solgen.study.study import Step
from solgen.topics.unit_load.solve import UnitLoad


def write(page: Page, steps: Sequence[Step]) -> None:
    for step in steps:
        _write_unit_load(page, step.working)


def _write_unit_load(page: Page, unit: UnitLoad) -> None:
    movement, study, state = unit.movement, page.study, unit.virtual.state
    virtual = page.lettering.in_state(study.under(unit.loads, unit.virtual), None, virtual=True)
    key, fillings = described(page, movement)
    page.heading(f"heading_{key}", **fillings)
    page.claim(
        "unit_force" if isinstance(movement, Translation) else f"unit_{key}",
        partial(names_the_positive_way, Meaning(movement, study.real)),
        way=page.words(positive_arrow(movement, page.lettering)),
        **fillings,
    )
    if study.degree:
        page.say_once("unit_on_primary")
        if "primary structure" not in page.has_shown:
            page.has_shown.add("primary structure")
            page.show(primary_figure(virtual, study.primary, {}))
    drawn = write_reactions_of(page, virtual, unit.virtual)
    components = components_in([unit.work])
    figures = state_figures(virtual, study.primary, {}, components, drawn)
    if page.structure.kind != "truss" and any(map(state.has, components)):
        with page.beside(figures.pop() if len(figures) == 1 and not page.structure.beam_line else None):
            page.say_once("virtual_functions")
            write_function_table(page, page.state, [(virtual, component) for component in components])
    page.show(*figures)
    writer = WorkWriter(page, unit.work, page.lettering, virtual)
    name = page.lettering.named(movement)
    if (principle := writer.principle()) is NOUGHT:
        page.say("no_work")
    else:
        writer.explain_letters()
        page.say_once("virtual_work")
        page.line(equal(name, principle))
        summed = writer.in_detail()
        page.say("add_up")
        page.line(equal(name, summed, page.lettering.unitless().value(unit.work.value)))
    page.line(None, movement_result(page, movement))
    say_direction(page, movement)


SECTION = Section(write)
