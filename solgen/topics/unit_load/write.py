"""Displacements and rotations by the unit-load method. Several of them share their figures and tables."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from solgen.exact import ONE
from solgen.maths.compose import equal, over, signed
from solgen.maths.tree import Relation
from solgen.model.quantities import HingeRotation, Movement
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.fold import Fold, fold_for
from solgen.page.sections.functions import position_of
from solgen.page.sections.movements import movement_result, open_movements, say_direction
from solgen.page.sections.work import WorkWriter
from solgen.page.sections.work_tables import BarColumns, write_bar_table
from solgen.study.study import Step
from solgen.topics.unit_load.solve import UnitLoad
from solgen.topics.unit_load.twins import Twin
from solgen.topics.unit_load.write_states import Virtual, virtual_states, write_states

MOST_BARS_IN_A_LINE = 3
MOST_IN_A_TABLE, MOST_IN_A_TABLE_OF_SYMBOLS = 6, 3
"""Movements."""


def write(page: Page, steps: Sequence[Step]) -> None:
    open_movements(page, [step.request for step in steps])
    if states := virtual_states(page, [step.working for step in steps if isinstance(step.working, UnitLoad)]):
        write_states(page, states)
        _write_work(page, states)
    for step in steps:
        if isinstance(step.working, Twin) and isinstance(step.request, Movement):
            _write_twin(page, step.request, step.working)


def _write_work(page: Page, states: Sequence[Virtual]) -> None:
    fold = fold_for(page, (unit.work for unit, _ in states))
    page.say("virtual_work")
    fold.introduce()
    are_summed = _write_bar_tables(page, states, fold)
    if are_summed and not any(unit.work.shares for unit, _ in states):
        _write_sums(page, states, fold)
        return
    for unit, virtual in states:
        work, result = unit.work, movement_result(page, unit.movement)
        if not (work.bending or work.stretching or work.shares):
            page.say("no_work", name=page.lettering.name.movement(unit.movement))
            page.line(None, result)
            continue
        writer = WorkWriter(page, work, page.lettering, virtual, fold, partial(position_of, page))
        if fold.value.symbols or fold.value == ONE:
            writer.write(result.sides[0], result, bars_are_summed=are_summed)
        else:
            writer.write(result.sides[0], bars_are_summed=are_summed)
            page.line(_unfolded(page, unit, fold), result)
        if len(states) == 1 or isinstance(unit.movement, HingeRotation):
            say_direction(page, unit.movement)


def _unfolded(page: Page, unit: UnitLoad, fold: Fold) -> Relation:
    return equal(
        page.lettering.named(unit.movement), over(page.write(unit.work.value * fold.value), page.write(fold.value))
    )


def _write_bar_tables(page: Page, states: Sequence[Virtual], fold: Fold) -> bool:
    """Returns whether there are any."""
    working = {part.member for unit, _ in states for part in unit.work.stretching}
    if page.structure.kind != "truss" or len(working) <= MOST_BARS_IN_A_LINE:
        return False
    has_symbols = any(part.product.symbols for unit, _ in states for part in unit.work.stretching)
    most = MOST_IN_A_TABLE_OF_SYMBOLS if has_symbols else MOST_IN_A_TABLE
    unit, virtual = next(state for state in states if state.unit.work.stretching)
    writer = WorkWriter(page, unit.work, page.lettering, virtual, fold, partial(position_of, page))
    if len(states) > 1:
        writer = replace(writer, virtual=page.lettering.in_state(virtual.loading, None, virtual=True))
    page.say("each_is_a_sum", formula=replace(writer, work=replace(unit.work, shares=())).principle())
    for first in range(0, len(states), most):
        chosen, groups = states[first : first + most], [BarColumns(page.lettering)]
        for unit, virtual in chosen:
            head = page.lettering.name.movement(unit.movement) if len(states) > 1 else None
            groups.append(BarColumns(virtual, [page.lettering], head))
        write_bar_table(page, [bar for bar in page.structure.members.values() if bar in working], groups, fold)
    return True


def _write_sums(page: Page, states: Sequence[Virtual], fold: Fold) -> None:
    """Each sum of the table, over EA."""
    middle = (len(states) + 1) // 2
    with page.side_by_side():
        for column in (states[:middle], states[middle:]):
            with page.column():
                for unit, _ in column:
                    formula = None if fold.value == ONE or fold.value.symbols else _unfolded(page, unit, fold)
                    page.line(formula, movement_result(page, unit.movement))


def _write_twin(page: Page, movement: Movement, twin: Twin) -> None:
    if twin.link:
        page.say("same_along_members", members=phrases.members(page, twin.link))
    else:
        page.say("same_by_symmetry")
    result = movement_result(page, movement)
    page.line(equal(result.sides[0], signed(twin.sign, page.lettering.named(twin.other))), result)


SECTION = Section(write)
