"""The virtual states: the first with its equations, the others as figures, and copies of a state in a sentence."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from solgen.maths.compose import plain
from solgen.maths.tree import Relation, Text
from solgen.mechanics.energy.redundants import ForceMethod
from solgen.mechanics.energy.work import Work, left_half_of
from solgen.mechanics.state import Segment
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.cuts import Cut
from solgen.mechanics.symmetry import mirror_of
from solgen.model.quantities import AxialForce, Translation
from solgen.model.structure import Component
from solgen.page.drawing.figure import TEXT_WIDTH, Figure
from solgen.page.drawing.rows import in_a_row
from solgen.page.drawing.states import diagram_figures, primary_figure, small_state_figure, state_figure
from solgen.page.lettering import Lettering
from solgen.page.lettering.quantities import positive_arrow
from solgen.page.page import Page, as_maths
from solgen.page.sections import phrases
from solgen.page.sections.cut_lines import CutLines
from solgen.page.sections.functions import function_of, position_of
from solgen.page.sections.movements import described, names_the_positive_way
from solgen.page.sections.repeated_joints import can_repeat_joints, repeat_joints
from solgen.page.sections.states import (
    WIDEST_PAIR,
    components_along_members,
    cuts_as_in_real_state,
    cuts_need_reactions,
    in_short_fractions,
    is_a_long_repeat,
    is_plain_to_see,
    say_idle_bars,
    write_state_and_diagrams,
    write_state_table,
)
from solgen.page.shown import Meaning
from solgen.topics.unit_load.solve import UnitLoad, is_mirror_image
from solgen.topics.unit_load.twins import load_in_units

MOST_WITH_DIAGRAMS = 2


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
        lettering = page.lettering.in_state(loading, number if len(units) > 1 else None, virtual=True)
        states.append(Virtual(unit, in_short_fractions(lettering)))
    return states


def write_states(page: Page, states: Sequence[Virtual]) -> None:
    _say_where_they_act(page)
    _say_unit_loads(page, states)
    fresh = [state for index, state in enumerate(states) if not _say_if_a_copy(page, state, states[:index])]
    worked = [state for state in fresh if _has_equations(page, state.unit)]
    if not page.in_full:
        worked = worked[:1]
    earlier = fresh[: fresh.index(worked[0])] if worked else []
    page.show(*(figure for state in earlier for figure in _kept_together(_figures(page, state, states))))
    figures: list[Figure] = []
    for state in worked:
        page.show(*figures)
        figures = _work_out(page, state, states)
    repeats = [state for state in fresh if state not in (*earlier, *worked)]
    figures += [figure for state in repeats for figure in _kept_together(_figures(page, state, states))]
    if worked and repeats:
        page.add_text(page.words("states_likewise", count=len(repeats)))
    if len(figures) > 1 and sum(figure.width for figure in figures) <= WIDEST_PAIR:
        figures = [in_a_row(figures)]
    if len(figures) > 1:
        page.show(*figures)
    with page.beside(figures[0] if len(figures) == 1 else None, with_lead_in=len(states) == 1):
        if page.structure.kind == "truss" and repeats:
            page.say("joints_give_bars")
        say_idle_bars(page, [state.lettering for state in (*earlier, *repeats)])
        _write_functions(page, states, are_copies=not fresh)
        if page.structure.kind == "truss" and not worked:
            _write_an_example(page, repeats, are_several=len(states) > 1)


def _kept_together(figures: Sequence[Figure]) -> Sequence[Figure]:
    """A state and its diagrams as one figure, if they fit in a row."""
    if len(figures) > 1 and (row := in_a_row(figures)).width <= TEXT_WIDTH:
        return [row]
    return figures


def _work_out(page: Page, state: Virtual, states: Sequence[Virtual]) -> list[Figure]:
    """Its equations, and one cut if functions are integrated. Returns the diagrams that have no place yet."""
    unit, lettering = state
    if len(states) > 1:
        page.say("numbered_state", number=f"{lettering.name.state}", name=page.lettering.name.movement(unit.movement))
    diagrams = _diagrams(page, state, states)
    diagrams = write_state_and_diagrams(page, lettering, unit.virtual, diagrams, _wanted(page, unit))
    if page.problem.integration != "direct" or not unit.work.bending:
        return diagrams
    cuts = [cut for cut in _cuts(page, unit) if cut.segment.forces["M"] and not cut.starts_at_another_cut]
    if not cuts:
        return diagrams
    cut = max(cuts, key=lambda cut: len(cut.terms("M")))
    line = CutLines(page, lettering, cut, position_of(page, cut.segment))
    with page.beside(in_a_row(diagrams) if diagrams else None):
        page.say("cut_for_example", member=line.segment_name)
        page.line(line.equation("M", collected=True))
    return []


def _cuts(page: Page, unit: UnitLoad) -> Sequence[Cut]:
    """Functions that are integrated come from the real state's pieces."""
    if page.problem.integration != "direct":
        return unit.virtual.cuts
    cuts = cuts_as_in_real_state(page, unit.virtual)
    return [cut for cut in cuts if not _is_idle(page, cut.segment, [unit.work])]


def _is_idle(page: Page, segment: Segment, works: Sequence[Work]) -> bool:
    """Whether only bending could do work in it, and the real state has none there."""
    if components_along_members(page, works) != ["M"] or page.problem.integration != "direct":
        return False
    is_strained = any(share.owner == segment.member.name for work in works for share in work.shares)
    return not is_strained and not page.state.force_over(segment, "M")


def _write_an_example(page: Page, states: Sequence[Virtual], are_several: bool) -> None:
    """The joints of the first state that is not plain to see."""
    for unit, lettering in states:
        if not is_plain_to_see(unit.virtual) and can_repeat_joints(unit.virtual, _wanted(page, unit)):
            if are_several:
                page.say("state_for", name=page.lettering.name.movement(unit.movement))
            unnumbered = replace(lettering, name=replace(lettering.name, state=None))
            repeat_joints(page, unnumbered, unit.virtual, _wanted(page, unit))
            return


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
    page.say("apply_each", names=page.words.series(names))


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
        key = "multiple_of_load_state" if study.primary.redundants else "multiple_of_load"
        page.say(key, name=name, factor=phrases.given(page.write(factor), factor))
        _say_reactions_that_work(page, state)
        return True
    mirror = mirror_of(page.problem) if earlier and not page.in_full else None
    for other, _ in earlier:
        if mirror and is_mirror_image(state.unit, other, mirror):
            page.say("mirror_image", name=name, other=page.lettering.name.movement(other.movement))
            return True
    return False


def _say_reactions_that_work(page: Page, state: Virtual) -> None:
    """For a state that has no figure."""
    unit, lettering = state
    held = {share.owner for share in unit.work.shares if share.is_at_support}
    working = [r for r in page.structure.restraints if r.node in held and lettering.exact(r)]
    if working:
        values = [Relation((lettering.named(r), lettering.shown(r))) for r in working]
        page.say("so_reactions", values=page.words.series(values))


def _has_equations(page: Page, unit: UnitLoad) -> bool:
    if page.in_full:
        return any(unit.virtual.values.get(unknown) for unknown in _wanted(page, unit))
    has_real_joints = page.structure.kind == "truss" and page.state.has("N")
    if (has_real_joints and is_a_long_repeat(unit.virtual)) or is_plain_to_see(unit.virtual):
        return False
    is_needed = any(share.is_at_support for share in unit.work.shares) or cuts_need_reactions(unit.virtual)
    return is_needed and any(unit.virtual.values.get(unknown) for unknown in _wanted(page, unit))


def _loaded_bars(unit: UnitLoad) -> list[Unknown]:
    return [unknown for unknown, value in unit.virtual.values.items() if isinstance(unknown, AxialForce) and value]


def _wanted(page: Page, unit: UnitLoad) -> list[Unknown]:
    """The forces that do work, or that the cuts need."""
    held = {share.owner for share in unit.work.shares if share.is_at_support}
    wanted: list[Unknown] = [restraint for restraint in page.structure.restraints if restraint.node in held]
    if components_along_members(page, [unit.work]):
        wanted += [unknown for cut in _cuts(page, unit) for unknown in cut.uses]
    return [*wanted, *_loaded_bars(unit)]


def _drawn_components(page: Page, state: Virtual, states: Sequence[Virtual]) -> list[Component]:
    """Functions that are integrated need no diagrams, so they have one only on a sheet with few states."""
    components = components_along_members(page, [state.unit.work])
    if page.problem.integration != "direct" or page.in_full:
        return components
    return [component for component in components if component == "M" and len(states) <= MOST_WITH_DIAGRAMS]


def _diagrams(page: Page, state: Virtual, states: Sequence[Virtual]) -> list[Figure]:
    return diagram_figures([state.lettering], _drawn_components(page, state, states))


def _figures(page: Page, state: Virtual, states: Sequence[Virtual]) -> list[Figure]:
    """A state with its reactions on it, and its diagrams."""
    components, primary = _drawn_components(page, state, states), page.study.primary
    if page.structure.beam_line and (components or len(states) == 1):
        return [state_figure(state.lettering, primary, components)]
    if len(states) == 1:
        return [state_figure(state.lettering, primary), *_diagrams(page, state, states)]
    name = page.lettering.name.movement(state.unit.movement)
    title = as_maths(page.words("state_title", number=f"{state.lettering.name.state}", name=name))
    return [small_state_figure(state.lettering, primary, title), *_diagrams(page, state, states)]


def _write_functions(page: Page, states: Sequence[Virtual], are_copies: bool) -> None:
    """Of one state, with the real moments beside them if they are to be integrated."""
    is_direct, works = page.problem.integration == "direct", [unit.work for unit, _ in states]
    if (components := components_along_members(page, works)) and (is_direct or len(states) == 1):
        page.say("copied_functions" if are_copies else "virtual_functions")
        real = [page.lettering] if is_direct and len(states) == 1 else []
        virtual = [lettering for _, lettering in states]
        mirror = mirror_of(page.problem) if all(work.halves > 1 for work in works) else None
        segments = list(left_half_of(page.state, mirror) if mirror else page.state)
        busy = [segment for segment in segments if not _is_idle(page, segment, works)]
        write_state_table(page, busy or segments, [*real, *virtual], components, partial(position_of, page))
        idle = [s for s in segments if s not in busy and any(v.exact(function_of(s, "M")) for v in virtual)]
        if busy and idle:
            members = page.words.series([phrases.segment_name(page, segment) for segment in idle])
            page.say("idle_left_out", zero=plain(page.lettering.name.diagram("M"), "=0"), members=members)
            page.end_paragraph()
