"""A displacement or rotation by the unit-load method."""

from solgen.exact import Exact
from solgen.maths.compose import NOUGHT, equal
from solgen.maths.glyphs import OPPOSITE_ARROW
from solgen.maths.tree import Relation
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import leading_to
from solgen.model import units as u
from solgen.model.quantities import HingeRotation, Movement, Translation
from solgen.page.drawing.states import primary_figure, state_figures
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import EquilibriumWriter
from solgen.page.sections.functions import write_function_table
from solgen.page.sections.work import WorkWriter, components_in
from solgen.topics.unit_load.solve import UnitLoad


def positive_arrow(lettering: Lettering, movement: Movement) -> str:
    return (
        lettering.value.arrow(movement.direction)
        if isinstance(movement, Translation)
        else "↺↻"[lettering.notation.turn < 0]
    )


def on_page(lettering: Lettering, movement: Movement, value: Exact) -> Exact:
    """A movement in the notation's positive sense."""
    return value if isinstance(movement, Translation) else value * lettering.notation.turn


def movement_result(page: Page, movement: Movement) -> Relation:
    """It is noted as an answer, if it was asked for."""
    lettering = page.lettering
    value = on_page(lettering, movement, page.solution.movements[movement])
    dimension = u.LENGTH if isinstance(movement, Translation) else u.NUMBER
    sides = lettering.value.sides(value, dimension, positive_arrow(lettering, movement), small=True)
    result = equal(lettering.valued(lettering.name.movement(movement), value), *sides)
    if movement in page.problem.find:
        page.answer("movements", result)
    return result


def say_direction(page: Page, movement: Movement) -> None:
    sign = page.known.sign(on_page(page.lettering, movement, page.solution.movements[movement]))
    arrow = positive_arrow(page.lettering, movement)
    way, node = page.words(OPPOSITE_ARROW[arrow] if sign == -1 else arrow), point(movement.node)
    if isinstance(movement, HingeRotation):
        after, before = (span(*page.structure.members[name].nodes) for name in (movement.after, movement.before))
        motion = page.words("hinge_turns", node=node, way=way, after=after, before=before)
    else:
        motion = page.words("node_moves" if isinstance(movement, Translation) else "node_turns", node=node, way=way)
    if sign != 0:
        page.say(
            {1: "result_positive", -1: "result_negative", None: "result_open"}[sign],
            name=page.lettering.name.movement(movement),
            motion=motion,
        )


def write_reactions_of(page: Page, lettering: Lettering, statics: Statics, everything: bool = False) -> bool:
    """The equilibrium of a state that is only a step. Without `everything`, a truss stops at its reactions.

    Returns whether there was any to write.
    """
    steps = list(statics.steps)
    if page.structure.kind == "truss" and not everything:
        steps = leading_to(steps, page.structure.restraints)
    if written := any(value for step in steps for value in step.results.values()):
        EquilibriumWriter(page, lettering, statics.values, boxed=False).write(steps)
    if page.structure.kind == "truss" and not everything:
        page.say("bars_likewise")
    return written


def write_unit_load(page: Page, unit: UnitLoad) -> None:
    movement, solution = unit.movement, page.solution
    virtual, state = page.lettering.in_state(None, virtual=True), unit.virtual.state
    key, fillings = phrases.movement(page, movement)
    page.heading(f"heading_{key}", **fillings)
    page.say(
        "unit_force" if isinstance(movement, Translation) else f"unit_{key}",
        way=page.words(positive_arrow(page.lettering, movement)),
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
    writer = WorkWriter(page, unit.work, page.lettering, virtual, state)
    name = page.lettering.valued(page.lettering.name.movement(movement), unit.work.value)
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
