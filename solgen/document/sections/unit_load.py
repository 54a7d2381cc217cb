"""A displacement or rotation by the unit-load method."""

from solgen.analysis.energy.unit_load import UnitLoad
from solgen.analysis.statics.solve import Statics
from solgen.analysis.statics.steps import leading_to
from solgen.document.page import Page
from solgen.document.sections import phrases
from solgen.document.sections.equilibrium import Working
from solgen.document.sections.functions import write_function_table
from solgen.document.sections.work import WorkWriter, components_in
from solgen.exact import Exact
from solgen.figures.states import primary_figure, state_figures
from solgen.lettering import Lettering
from solgen.lettering.names import point, span
from solgen.maths.compose import NOUGHT, equal
from solgen.maths.glyphs import OPPOSITE_ARROW
from solgen.maths.tree import Relation
from solgen.model import units as u
from solgen.model.requests import HingeRotation, Movement, Translation


def positive_arrow(let: Lettering, movement: Movement) -> str:
    return let.value.arrow(movement.direction) if isinstance(movement, Translation) else "↺↻"[let.notation.turn < 0]


def on_page(let: Lettering, movement: Movement, value: Exact) -> Exact:
    """A movement in the notation's positive sense."""
    return value if isinstance(movement, Translation) else value * let.notation.turn


def movement_result(page: Page, movement: Movement) -> Relation:
    """It is noted as an answer, if it was asked for."""
    let = page.let
    value = on_page(let, movement, page.solution.movements[movement])
    dimension = u.LENGTH if isinstance(movement, Translation) else u.NUMBER
    sides = let.value.sides(value, dimension, positive_arrow(let, movement), small=True)
    result = equal(let.worth(let.name.movement(movement), value), *sides)
    if movement in page.problem.find:
        page.answer("movements", result)
    return result


def say_direction(page: Page, movement: Movement) -> None:
    sign = page.known.sign(on_page(page.let, movement, page.solution.movements[movement]))
    arrow = positive_arrow(page.let, movement)
    way, node = page.words(OPPOSITE_ARROW[arrow] if sign == -1 else arrow), point(movement.node)
    if isinstance(movement, HingeRotation):
        after, before = (span(*page.structure.members[name].nodes) for name in (movement.after, movement.before))
        motion = page.words("hinge_turns", node=node, way=way, after=after, before=before)
    else:
        motion = page.words("node_moves" if isinstance(movement, Translation) else "node_turns", node=node, way=way)
    if sign != 0:
        page.say(
            {1: "result_positive", -1: "result_negative", None: "result_open"}[sign],
            name=page.let.name.movement(movement),
            motion=motion,
        )


def write_reactions_of(page: Page, let: Lettering, statics: Statics, everything: bool = False) -> bool:
    """The equilibrium of a state that is only a step. Without `everything`, a truss stops at its reactions.

    Returns whether there was any to write.
    """
    steps = list(statics.steps)
    if page.structure.kind == "truss" and not everything:
        steps = leading_to(steps, page.structure.restraints)
    if written := any(value for step in steps for value in step.results.values()):
        Working(page, let, statics.values, boxed=False).write(steps)
    if page.structure.kind == "truss" and not everything:
        page.say("bars_likewise")
    return written


def write_unit_load(page: Page, unit: UnitLoad) -> None:
    movement, solution = unit.movement, page.solution
    virtual, state = page.let.in_state(None, virtual=True), unit.virtual.state
    key, fillings = phrases.movement(page, movement)
    page.heading(f"heading_{key}", **fillings)
    page.say(
        "unit_force" if isinstance(movement, Translation) else f"unit_{key}",
        way=page.words(positive_arrow(page.let, movement)),
        **fillings,
    )
    if solution.degree:
        page.say_once("unit_on_primary")
        if solution.method != "force" and unit is next(iter(solution.unit_loads.values())):
            page.show(primary_figure(virtual, solution.primary, {}))
    drawn = write_reactions_of(page, virtual, unit.virtual)
    components = components_in([unit.work])
    figures = state_figures(virtual, solution.primary, unit.loads, {}, state, components, drawn)
    if page.structure.kind != "truss" and any(map(state.has, components)):
        with page.beside(figures.pop() if len(figures) == 1 and not page.structure.beam_line else None):
            page.say_once("virtual_functions")
            write_function_table(page, solution.state, [(virtual, state, component) for component in components])
    page.show(*figures)
    writer = WorkWriter(page, unit.work, page.let, virtual, state)
    name = page.let.worth(page.let.name.movement(movement), unit.work.value)
    if (principle := writer.principle()) is NOUGHT:
        page.say("no_work")
    else:
        writer.explain_letters()
        page.say_once("virtual_work")
        page.step(equal(name, principle))
        summed = writer.in_detail()
        page.say("add_up")
        page.step(equal(name, summed, page.let.unitless().value(unit.work.value)))
    page.step(None, movement_result(page, movement))
    say_direction(page, movement)
