"""The virtual states: the first with its equations, the others as figures, and copies of a state in a sentence."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from solgen.maths.tree import Text
from solgen.mechanics.energy.redundants import ForceMethod
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.symmetry import mirror_of
from solgen.model.quantities import AxialForce, Translation
from solgen.model.structure import Component
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.states import diagram_figures, primary_figure, state_figure
from solgen.page.lettering import Lettering
from solgen.page.lettering.quantities import positive_arrow
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.functions import position_of
from solgen.page.sections.movements import described, names_the_positive_way
from solgen.page.sections.reactions import write_state
from solgen.page.sections.states import cuts_need_reactions, is_plain_to_see, write_moment_table
from solgen.page.sections.work import components_in
from solgen.page.shown import Meaning
from solgen.topics.unit_load.solve import UnitLoad
from solgen.topics.unit_load.twins import is_mirror_image, load_in_units

MOST_STEPS_OF_A_REPEAT = 6
"""A truss whose real joints stand above has its virtual ones written out only if they are few."""


class Virtual(NamedTuple):
    unit: UnitLoad
    lettering: Lettering


def virtual_states(page: Page, units: Sequence[UnitLoad]) -> list[Virtual]:
    """Several are numbered, after the unit states of the force method."""
    working = page.study.working
    first = len(working.unknowns) + 1 if isinstance(working, ForceMethod) else 1
    states = []
    for number, unit in enumerate(units, first):
        loading = page.study.under(unit.loads, unit.virtual)
        states.append(Virtual(unit, page.lettering.in_state(loading, number if len(units) > 1 else None, virtual=True)))
    return states


def write_states(page: Page, states: Sequence[Virtual]) -> None:
    _say_where_they_act(page)
    _say_unit_loads(page, states)
    fresh = [state for index, state in enumerate(states) if not _say_if_a_copy(page, state, states[:index])]
    worked = [state for state in fresh if _has_equations(page, state.unit)]
    worked = worked if page.in_full else worked[:1]
    for unit, lettering in worked:
        if len(states) > 1:
            page.say("state_for", name=page.lettering.name.movement(unit.movement))
        write_state(page, lettering, unit.virtual, _wanted(page, unit))
    figures = _figures(page, fresh, worked, are_several=len(states) > 1)
    if len(figures) > 1:
        if 0 < len(worked) < len(fresh):
            page.say("states_likewise")
        page.show(*figures)
    with page.beside(figures[0] if len(figures) == 1 else None, with_lead_in=True):
        if page.structure.kind == "truss" and figures:
            page.say("joints_give_bars")
        _write_functions(page, states)


def _say_where_they_act(page: Page) -> None:
    if not page.study.primary.redundants:
        return
    is_new = "primary structure" not in page.has_shown
    with page.beside(primary_figure(page.lettering, page.study.primary) if is_new else None):
        page.say("unit_on_primary")
    page.has_shown.add("primary structure")


def _say_unit_loads(page: Page, states: Sequence[Virtual]) -> None:
    if len(states) == 1:
        page.say("apply", load=_unit_load(page, states[0].unit))
        return
    names = [page.lettering.name.movement(unit.movement) for unit, _ in states]
    numbers = [f"{lettering.name.state}" for _, lettering in states]
    page.say("apply_each", names=page.words.series(names), numbers=page.words.series([(n,) for n in numbers]))


def _unit_load(page: Page, unit: UnitLoad) -> Text:
    movement = unit.movement
    key, fillings = described(page, movement)
    return page.words.claim(
        "unit_force" if isinstance(movement, Translation) else f"unit_{key}",
        partial(names_the_positive_way, Meaning(movement, page.study.real)),
        way=page.words(positive_arrow(movement, page.lettering)),
        **fillings,
    )


def _say_if_a_copy(page: Page, state: Virtual, earlier: Sequence[Virtual]) -> bool:
    """Whether it is a multiple of the load state, or the mirror image of an earlier virtual state."""
    study, name = page.study, page.lettering.name.movement(state.unit.movement)
    has_load_state = not study.primary.redundants or (
        isinstance(study.working, ForceMethod) and not study.primary.pairing.settled
    )
    if has_load_state and not page.in_full and (factor := load_in_units(state.unit, page.problem.loads)):
        page.say("multiple_of_load", name=name, factor=phrases.given(page.write(factor), factor))
        return True
    mirror = mirror_of(page.problem) if earlier and not page.in_full else None
    for other, _ in earlier:
        if mirror and is_mirror_image(state.unit, other, mirror):
            page.say("mirror_image", name=name, other=page.lettering.name.movement(other.movement))
            return True
    return False


def _has_equations(page: Page, unit: UnitLoad) -> bool:
    if page.in_full:
        return True
    at_supports = any(share.is_at_support for share in unit.work.shares)
    return (at_supports or cuts_need_reactions(unit.virtual)) and not is_plain_to_see(unit.virtual)


def _wanted(page: Page, unit: UnitLoad) -> list[Unknown]:
    """The forces that do work, or that the cuts need."""
    statics, work = unit.virtual, unit.work
    held = {share.owner for share in work.shares if share.is_at_support}
    wanted: list[Unknown] = [restraint for restraint in page.structure.restraints if restraint.node in held]
    wanted += [unknown for cut in statics.cuts for unknown in cut.uses]
    bars = [unknown for unknown, value in statics.values.items() if isinstance(unknown, AxialForce) and value]
    is_a_long_repeat = page.structure.kind == "truss" and len(bars) > MOST_STEPS_OF_A_REPEAT and page.state.has("N")
    if is_a_long_repeat and not page.in_full:
        return list(page.structure.restraints)
    return [*wanted, *bars]


def _figures(page: Page, states: Sequence[Virtual], worked: Sequence[Virtual], are_several: bool) -> list[Figure]:
    figures, primary, structure = [], page.study.primary, page.structure
    for state in states:
        components: list[Component] = components_in([state.unit.work]) or ["M"]
        if structure.kind == "truss":
            if state not in worked or len(_wanted(page, state.unit)) == len(structure.restraints) or are_several:
                figures.append(state_figure(state.lettering, primary, (), small=are_several))
        elif state in worked:
            figures += diagram_figures([state.lettering], components)
        else:
            figures.append(state_figure(state.lettering, primary, components))
            if not structure.beam_line:
                figures += diagram_figures([state.lettering], components)
    return figures


def _write_functions(page: Page, states: Sequence[Virtual]) -> None:
    """With the real moments beside them, where they are to be integrated."""
    bending = [lettering for unit, lettering in states if unit.work.bending]
    is_direct = page.problem.integration == "direct"
    if bending and (is_direct or len(states) == 1):
        page.say("virtual_functions")
        real = [page.lettering] if is_direct and len(states) == 1 else []
        write_moment_table(page, list(page.state), [*real, *bending], partial(position_of, page))
