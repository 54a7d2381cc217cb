"""The load state and the unit states."""

from solgen.exact import ONE
from solgen.maths.compose import UNITY
from solgen.maths.tree import Node
from solgen.mechanics.energy.products import Direct
from solgen.mechanics.energy.work import left_half_of
from solgen.mechanics.rigidity import support_movement
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.recut import Recutter, Solved
from solgen.mechanics.statics.solve import Statics
from solgen.model.quantities import EndForce
from solgen.model.structure import COMPONENTS, Component, Restraint
from solgen.page.blocks import Heading
from solgen.page.drawing.cuts import coordinates_figure, in_a_row
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.states import Acting, diagram_figures, small_state_figure, state_figure
from solgen.page.lettering import Lettering
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.cut_lines import CutLines
from solgen.page.sections.cut_writer import CutWriter
from solgen.page.sections.cuts import write_cuts, write_cuts_in_letters
from solgen.page.sections.functions import function_of
from solgen.page.sections.reactions import write_state
from solgen.page.sections.redundants import ForceNames
from solgen.page.sections.repeated_joints import can_repeat_joints, repeat_joints
from solgen.page.sections.states import (
    WIDEST_PAIR,
    components_along_members,
    cuts_need_reactions,
    is_a_long_repeat,
    is_plain_to_see,
    say_idle_bars,
    write_state_and_diagrams,
    write_state_table,
)
from solgen.page.shown import Captioned
from solgen.topics.force_method.write_compatibility import MOST_WRITTEN_OUT, has_bar_table
from solgen.topics.force_method.write_results import wanted_forces
from solgen.topics.force_method.write_spans import SpanWriter


def write_states(page: Page, names: ForceNames) -> bool:
    """Returns whether the states' reactions are shown, so that the real ones can be superposed."""
    writer, states = _StateWriter(page, names), names.method.states
    if page.structure.kind == "truss":
        writer.truss()
    elif states.spans:
        writer.spans()
    elif states.cantilevers:
        writer.cantilevers()
        return False
    else:
        return writer.by_cuts()
    return True


class _StateWriter:
    def __init__(self, page: Page, names: ForceNames) -> None:
        self.page, self.names, self.states = page, names, names.method.states
        self.components: list[Component] = components_along_members(page, names.works)
        if names.method.limits:
            self.components = ["N", "M"]
        parts = (part for work in names.works for product in work.bending for part in product.parts)
        self.is_direct = page.problem.integration == "direct" or any(isinstance(part, Direct) for part in parts)
        self.drawn: list[Component] = [c for c in self.components if c == "M" or not self.is_direct]
        """As diagrams."""
        are_few = len(names.units) <= MOST_WRITTEN_OUT or page.in_full
        self.shown = range(len(names.units) if are_few else 1)
        """The unit states that are shown, counted from 0."""
        load_state = self.states.load.state
        self.is_loaded = any(load_state.reactions.values()) or any(map(load_state.has, COMPONENTS))
        self.letterings: list[Lettering] = [names.units[index] for index in self.shown]
        if self.is_loaded:
            self.letterings.insert(0, names.load)
        ruler, half = self.states.ruler, self.states.half
        self.segments = [s for s in (left_half_of(ruler, half) if half else ruler) if not s.member.is_bar]
        self.positions = {segment: names.position(segment) for segment in self.segments}

    def truss(self) -> None:
        page, units = self.page, self.states.units
        self._open()
        if self.is_loaded:
            page.say("load_state")
            write_state(page, self.names.load, self.states.load, self._wanted(self.states.load))
        worked = [index for index in self.shown if self._has_equations(index)]
        for index in worked:
            self._say_unit_state(index)
            write_state(
                page,
                self.names.units[index],
                units[index],
                [u for u in self._wanted(units[index]) if units[index].values[u]],
            )
        repeats = [index for index in self.shown if index not in worked]
        figures = [self._figure(index, small=has_bar_table(page, self.names)) for index in repeats]
        with page.beside(figures[0] if len(figures) == 1 else None):
            if repeats:
                page.say("truss_states" if self.is_loaded or worked else "truss_state_at_a_glance")
            say_idle_bars(page, [self.names.units[index] for index in repeats])
            if len(figures) > 1:
                page.show(*figures)
            wanted = self._wanted(units[0])
            if not worked and not is_plain_to_see(units[0]) and can_repeat_joints(units[0], wanted):
                repeat_joints(page, self.names.units[0], units[0], wanted)
            self._close()

    def spans(self) -> None:
        page = self.page
        self._open()
        with page.beside(self._stacked_diagrams(), with_lead_in=True):
            spans = SpanWriter(page, self.names)
            spans.write_load_state()
            page.say("unit_moments")
            if self.is_direct or not spans.are_known_by_heart:
                self._table()
            self._close()

    def cantilevers(self) -> None:
        page, load = self.page, self.states.load
        self._open()
        if self.is_loaded and self.components:
            page.say("from_free_end")
            solved = Solved(load.network, dict([*load.values.items(), *load.network.released.items()]))
            cuts = Recutter(solved, "segment", self.states.ruler).cut_all()
            worked = {segment.member for segment in self.segments}
            lines = [
                CutLines(page, self.names.load, cut, self.names.position(cut.segment), {})
                for cut in cuts
                if cut.segment.member in worked
            ]
            CutWriter(page, self.names.load, self.components, not self.is_direct, self.is_direct).write(lines)
        if self._kept_support_yields():
            if self.is_loaded:
                write_state(page, self.names.load, load)
            page.add_text(page.words("unit_states_drawn", count=len(self.shown)))
            page.show(*(self._figure(index, small=True) for index in self.shown))
        with page.beside(self._stacked_diagrams()):
            if self.is_loaded:
                page.say("unit_cantilever" if self.is_direct else "unit_cantilever_drawn")
            else:
                page.say("unit_from_free_end")
            if self.is_direct:
                self._table()
            self._close()

    def by_cuts(self) -> bool:
        page, names, states = self.page, self.names, self.states
        in_letters = self._write_cuts_in_letters()
        self._open()
        has_reactions = self._kept_support_yields() or cuts_need_reactions(states.load)
        if in_letters and has_reactions and self.is_loaded and len(names.units) == 1:
            self._two_states()
            return True
        figures: list[Figure] = []
        if self.is_loaded and has_reactions:
            page.say("load_state")
            figures += write_state_and_diagrams(
                page, names.load, states.load, self._diagrams(names.load), self._wanted(states.load)
            )
        elif self.is_loaded:
            figures += self._diagrams(names.load)
        if self.is_loaded and self.components and not in_letters:
            write_cuts(page, names.load, states.load, self.components)
        worked = [index for index in self.shown if has_reactions and self._has_equations(index)]
        for index in self.shown:
            diagrams = self._diagrams(names.units[index])
            if index in worked:
                self._say_unit_state(index)
                unit = states.units[index]
                diagrams = write_state_and_diagrams(page, names.units[index], unit, diagrams, self._wanted(unit))
            elif has_reactions or not in_letters:
                figures.append(self._figure(index, small=not self._has_bars()))
            figures += diagrams
        if has_reactions and len(worked) < len(self.shown):
            page.add_text(page.words("unit_states_drawn", count=len(self.shown) - len(worked)))
        self._functions(figures, in_letters)
        self._close()
        return has_reactions

    def _two_states(self) -> None:
        """The load state and the only unit state, each from its free body to its moments."""
        self.page.say("load_state")
        self._from_body_to_moments(self.names.load, self.states.load, "cuts_give")
        self._say_unit_state(0)
        self._from_body_to_moments(self.names.units[0], self.states.units[0], "unloaded_cuts_give")

    def _from_body_to_moments(self, lettering: Lettering, statics: Statics, sentence: str) -> None:
        page = self.page
        diagrams = write_state_and_diagrams(page, lettering, statics, self._diagrams(lettering), self._wanted(statics))
        page.show(*diagrams[:-1])
        with page.beside(diagrams[-1] if diagrams else None):
            if any(lettering.exact(function_of(segment, c)) for segment in self.segments for c in self.components):
                page.say(sentence)
                write_state_table(page, self.segments, [lettering], self.components, self.names.position)

    def _wanted(self, statics: Statics) -> list[Unknown]:
        """Where only bars deform, the reactions are needed only if the sheet has them, or if they do work."""
        unknowns = list(statics.values)
        if self.components or wanted_forces(self.page).reactions or self._kept_support_yields():
            return unknowns
        return [unknown for unknown in unknowns if not isinstance(unknown, Restraint)]

    def _functions(self, figures: list[Figure], in_letters: bool) -> None:
        """The remaining figures, and the table beside the last of them."""
        page, last = self.page, None
        if page.structure.beam_line:
            last = self._stacked_diagrams()
        elif self.is_direct and self.components and not in_letters and not self._load_reaches_everywhere():
            last = coordinates_figure(page.lettering, self.positions)
        elif self.is_direct and sum(figure.width for figure in figures) <= WIDEST_PAIR and figures:
            last, figures = in_a_row(figures), []
        if in_letters and not self.is_direct:
            page.say("ordinates_from_letters")
        page.show(*figures)
        with page.beside(last):
            if self.is_direct and self.components:
                page.say("moments_from_letters" if in_letters else "moments_likewise")
                self._table()

    def _kept_support_yields(self) -> bool:
        """Then its reactions in the states are needed."""
        kept = [r for r in self.page.structure.restraints if r not in self.states.primary.redundants]
        return any(restraint.stiffness or support_movement(restraint, self.page.problem.loads) for restraint in kept)

    def _write_cuts_in_letters(self) -> bool:
        page = self.page
        if not self.components or page.structure.kind == "beam":
            return False
        inner = [force for force in self.states.primary.redundants if isinstance(force, EndForce)]
        letters: dict[Unknown, Node] = {force: self.names.own_name(force) for force in inner}
        page.heading("cuts")
        is_written = write_cuts_in_letters(page, self.states.load, self.components, letters)
        if not is_written:
            page.blocks.pop()
        return is_written

    def _open(self) -> None:
        self.page.blocks.append(Heading(self.page.words("states", count=len(self.names.units))))
        if not self.is_loaded:
            self.page.say("no_forces_in_primary")

    def _close(self) -> None:
        if len(self.shown) < len(self.names.units):
            self.page.say("other_unit_states")

    def _say_unit_state(self, index: int) -> None:
        self.page.say("unit_state", name=phrases.given(Captioned(UNITY, self.names.unknowns[index]), ONE))

    def _has_equations(self, index: int) -> bool:
        """The first unit state has, unless there is nothing to work out or it only repeats many free bodies."""
        unit = self.states.units[index]
        if self.page.in_full:
            return True
        return index == 0 and not is_plain_to_see(unit) and not (self.is_loaded and is_a_long_repeat(unit))

    def _load_reaches_everywhere(self) -> bool:
        """Then its cuts have shown every coordinate."""
        return all(segment.forces["M"] for segment in self.segments)

    def _has_bars(self) -> bool:
        return any(member.is_bar for member in self.page.structure.members.values())

    def _figure(self, index: int, small: bool) -> Figure:
        acting = Acting(self.names.method.groups[index], Captioned(UNITY, self.names.unknowns[index]))
        has_room = not any(isinstance(force, EndForce) for force in self.states.primary.redundants)
        if small and has_room:
            return small_state_figure(self.names.units[index], self.states.primary, None, acting)
        return state_figure(self.names.units[index], self.states.primary, unknown=acting)

    def _diagrams(self, state: Lettering) -> list[Figure]:
        """Of a frame. A beam's are stacked in one figure."""
        return [] if self.page.structure.beam_line else diagram_figures([state], self.drawn)

    def _stacked_diagrams(self) -> Figure | None:
        return next(iter(diagram_figures(self.letterings, self.drawn, self.positions)), None)

    def _table(self) -> None:
        write_state_table(self.page, self.segments, self.letterings, self.components, self.names.position)
