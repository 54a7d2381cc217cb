"""The load state and the unit states."""

from collections.abc import Sequence

from solgen.exact import ONE
from solgen.maths.compose import UNITY
from solgen.maths.tree import Node
from solgen.mechanics.energy.work import left_half_of
from solgen.mechanics.state import Segment
from solgen.mechanics.statics.actions import Unknown
from solgen.model.quantities import EndForce
from solgen.model.structure import COMPONENTS, Component
from solgen.page.drawing.bar_forces import truss_figure
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.states import Acting, diagram_figures, state_figure
from solgen.page.lettering import Lettering
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.cuts import write_cuts, write_cuts_in_letters
from solgen.page.sections.reactions import write_state
from solgen.page.sections.redundants import ForceNames
from solgen.page.sections.states import cuts_need_reactions, is_plain_to_see, write_moment_table
from solgen.page.sections.work import components_in
from solgen.page.shown import Captioned
from solgen.topics.force_method.write_spans import write_span_loads

MOST_WRITTEN_OUT = 6
"""With more unknowns, only the first stands for them all."""


def write_states(page: Page, names: ForceNames) -> bool:
    """Returns whether the states' reactions are shown, so that the real ones can be superposed."""
    writer = _StateWriter(page, names)
    if page.structure.kind == "truss":
        writer.truss()
        return True
    if names.method.states.spans:
        writer.spans()
        return True
    return writer.by_cuts()


class _StateWriter:
    def __init__(self, page: Page, names: ForceNames) -> None:
        self.page, self.names, self.states = page, names, names.method.states
        self.components: list[Component] = ["N", "M"] if names.method.limits else components_in(names.works)
        are_few = len(names.units) <= MOST_WRITTEN_OUT or page.in_full
        self.shown = range(len(names.units) if are_few else 1)
        """The unit states that are shown, counted from 0."""
        load_state = self.states.load.state
        self.is_loaded = any(load_state.reactions.values()) or any(map(load_state.has, COMPONENTS))
        self.letterings: list[Lettering] = [names.units[index] for index in self.shown]
        if self.is_loaded:
            self.letterings.insert(0, names.load)

    def _open(self) -> None:
        self.page.heading("states_one" if len(self.names.units) == 1 else "states")
        if not self.is_loaded:
            self.page.say("no_forces_in_primary")

    def _close(self) -> None:
        if len(self.shown) < len(self.names.units):
            self.page.say("other_unit_states")

    def _unit_value(self, index: int) -> Node:
        return Captioned(UNITY, self.names.unknowns[index])

    def _say_unit_state(self, index: int) -> None:
        self.page.say("unit_state", name=phrases.given(self._unit_value(index), ONE))

    def _figure(self, index: int, components: Sequence[Component] = ()) -> Figure:
        acting = Acting(self.names.method.groups[index], self._unit_value(index))
        return state_figure(self.names.units[index], self.states.primary, components, acting)

    def _has_equations(self, index: int) -> bool:
        """The first unit state has, unless there is nothing to work out."""
        return self.page.in_full or (index == 0 and not is_plain_to_see(self.states.units[index]))

    def _segments(self) -> list[Segment]:
        ruler = self.states.ruler
        return list(left_half_of(ruler, self.states.half) if self.states.half else ruler)

    def _table(self) -> None:
        write_moment_table(self.page, self._segments(), self.letterings, self.names.position)

    def truss(self) -> None:
        page = self.page
        self._open()
        if self.is_loaded:
            page.say("load_state")
            write_state(page, self.names.load, self.states.load)
        if not self.is_loaded or page.in_full:
            for index in filter(self._has_equations, self.shown):
                self._say_unit_state(index)
                write_state(page, self.names.units[index], self.states.units[index])
        page.say("truss_states")
        page.show(*([truss_figure(self.names.load)] if self.is_loaded else []), *map(self._figure, self.shown))
        self._close()

    def spans(self) -> None:
        page, names = self.page, self.names
        self._open()
        is_direct = page.problem.integration == "direct"
        positions = {segment: names.position(segment) for segment in self._segments()}
        figures = diagram_figures(self.letterings, ["M"], positions)
        with page.beside(figures[0] if figures else None, with_lead_in=True):
            are_standard = write_span_loads(page, names) if self.is_loaded else True
            page.say("unit_moments")
            if is_direct or not are_standard:
                self._table()
            self._close()

    def by_cuts(self) -> bool:
        page, names, states = self.page, self.names, self.states
        bending: list[Component] = [c for c in self.components if c == "M" or self._stretches_a_member()]
        in_letters = self._write_cuts_in_letters(bending)
        self._open()
        has_reactions = self._needs_reactions()
        if has_reactions and self.is_loaded:
            page.say("load_state")
            write_state(page, names.load, states.load)
        if self.is_loaded and bending and not in_letters:
            write_cuts(page, names.load, states.load, bending)
        worked = [index for index in self.shown if has_reactions and self._has_equations(index)]
        for index in worked:
            self._say_unit_state(index)
            write_state(page, names.units[index], states.units[index])
        repeats = [index for index in self.shown if index not in worked and (has_reactions or not in_letters)]
        if repeats:
            page.say("unit_states_drawn" if len(repeats) > 1 else "unit_state_drawn")
        figures = [*map(self._figure, repeats), *diagram_figures(self.letterings, bending)]
        if len(figures) > 1:
            page.show(*figures)
        with page.beside(figures[0] if len(figures) == 1 else None):
            self._functions(in_letters)
        self._close()
        return has_reactions

    def _functions(self, in_letters: bool) -> None:
        if "M" not in self.components or not (in_letters or self.page.problem.integration == "direct"):
            return
        self.page.say("moments_from_letters" if in_letters else "moments_likewise")
        self._table()

    def _stretches_a_member(self) -> bool:
        """Other than a bar."""
        works, members = self.names.works, self.page.structure.members
        stretched = [part.member for work in works for part in work.stretching]
        stretched += [members[s.owner] for work in works for s in work.shares if s.kind in ("warming", "misfit")]
        return bool(self.names.method.limits) or any(not member.is_bar for member in stretched)

    def _needs_reactions(self) -> bool:
        """For the cuts, or because a support that is kept does work."""
        states, structure = self.states, self.page.structure
        yielding = {share.owner for work in self.names.works for share in work.shares if share.is_at_support}
        kept = {restraint.node for restraint in structure.restraints if restraint not in states.primary.redundants}
        return bool(yielding & kept) or any(map(cuts_need_reactions, (states.load, *states.units)))

    def _write_cuts_in_letters(self, components: Sequence[Component]) -> bool:
        page = self.page
        if not components:
            return False
        letters: dict[Unknown, Node] = {}
        for force in self.states.primary.redundants:
            if isinstance(force, EndForce):
                letters[force] = self.names.own_name(force)
        page.heading("cuts")
        is_written = write_cuts_in_letters(page, self.states.load, components, letters)
        if not is_written:
            page.blocks.pop()
        return is_written
