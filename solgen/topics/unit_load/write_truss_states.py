"""The virtual states of a truss: each beside its joints, or many in a grid with the joints of one."""

from collections.abc import Sequence
from dataclasses import replace

from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.steps import leading_to
from solgen.model.quantities import AxialForce
from solgen.model.structure import Restraint
from solgen.page.drawing.states import state_figure
from solgen.page.page import Page
from solgen.page.sections.reactions import write_state
from solgen.page.sections.repeated_joints import can_repeat_joints, repeat_joints
from solgen.page.sections.states import is_a_long_repeat, is_plain_to_see, say_idle_bars
from solgen.topics.unit_load.virtual import Virtual, say_unit_load, titled_figure, wanted_forces, working_reactions
from solgen.topics.unit_load.write_copies import say_if_a_copy

MOST_IN_ROWS = 2


def write_truss_states(page: Page, states: Sequence[Virtual]) -> None:
    if len(states) > MOST_IN_ROWS and not page.in_full:
        _write_grid(page, states)
        return
    for index, state in enumerate(states):
        say_unit_load(page, state)
        if say_if_a_copy(page, state, states[:index], is_introduced=True):
            continue
        is_first_of_its_kind = index == 0 and _needs_free_bodies(page, state)
        if (page.in_full or is_first_of_its_kind) and _write_free_bodies(page, state):
            continue
        is_plain = is_plain_to_see(state.unit.virtual)
        on_supports = not is_plain and not _uses_reactions(page, state)
        with page.beside(state_figure(state.lettering, page.study.primary, on_supports=on_supports), with_lead_in=True):
            say_idle_bars(page, [state.lettering])
            if not is_plain:
                page.say_once("joints_give_bars")
                _repeat_joints(page, state)


def _write_grid(page: Page, states: Sequence[Virtual]) -> None:
    page.say("apply_each", names=page.words.series([state.name for state in states]))
    fresh = [state for index, state in enumerate(states) if not say_if_a_copy(page, state, states[:index])]
    say_idle_bars(page, [state.lettering for state in fresh])
    page.show(*(titled_figure(page, state) for state in fresh))
    for state in (state for state in fresh if not is_plain_to_see(state.unit.virtual)):
        page.say_once("joints_give_bars")
        if _needs_free_bodies(page, state):
            page.say("state_for", name=state.name)
            _write_free_bodies(page, state)
            return
        if can_repeat_joints(state.unit.virtual, _loaded_bars(page, state)):
            page.say("state_for", name=state.name)
            _repeat_joints(page, state)
            return


def _needs_free_bodies(page: Page, state: Virtual) -> bool:
    """Where the real state has shown no joints, or a section gives the few bars that carry force."""
    statics = state.unit.virtual
    if is_plain_to_see(statics):
        return False
    if not page.state.has("N"):
        return True
    return not is_a_long_repeat(statics) and not can_repeat_joints(statics, _loaded_bars(page, state))


def _loaded_bars(page: Page, state: Virtual) -> list[Unknown]:
    """All that its figure or the table gives, and the reactions that do work."""
    bars = [force for force, value in state.unit.virtual.values.items() if isinstance(force, AxialForce) and value]
    return [*working_reactions(page, state.unit), *bars]


def _uses_reactions(page: Page, state: Virtual) -> bool:
    """A truss that is worked from its free end needs none, and so is drawn without them."""
    steps = leading_to(state.unit.virtual.steps, _loaded_bars(page, state))
    return any(isinstance(force, Restraint) and value for step in steps for force, value in step.results.items())


def _say_if_symmetric(page: Page, state: Virtual) -> None:
    if state.unit.virtual.twins:
        page.say("state_is_symmetric")


def _write_free_bodies(page: Page, state: Virtual) -> bool:
    _say_if_symmetric(page, state)
    return write_state(page, state.lettering, state.unit.virtual, wanted_forces(page, state.unit))


def _repeat_joints(page: Page, state: Virtual) -> None:
    unit, lettering = state
    if can_repeat_joints(unit.virtual, wanted := _loaded_bars(page, state)):
        _say_if_symmetric(page, state)
        repeat_joints(page, replace(lettering, name=replace(lettering.name, state=None)), unit.virtual, wanted)
