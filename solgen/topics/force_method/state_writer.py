"""What the states of every kind of primary structure share: which are shown, their figures and their table."""

from collections.abc import Iterable
from functools import cached_property

from solgen.exact import ONE
from solgen.maths.compose import UNITY
from solgen.maths.tree import Node
from solgen.mechanics.energy.products import Direct
from solgen.mechanics.energy.work import left_half_of
from solgen.mechanics.rigidity import support_movement
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import leading_to
from solgen.model.quantities import EndForce
from solgen.model.structure import Component, Restraint
from solgen.page.blocks import Heading
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.states import Acting, diagram_figures, small_state_figure, state_figure
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import span
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.redundants import MOST_WRITTEN_OUT, ForceNames
from solgen.page.sections.states import (
    components_along_members,
    is_a_long_repeat,
    is_plain_to_see,
    write_state_table,
)
from solgen.page.shown import Captioned
from solgen.topics.force_method.write_results import has_long_redundants, letters_of_redundants, wanted_forces

MOST_WITH_RANGES = 2
"""States."""


class StateWriter:
    def __init__(self, page: Page, names: ForceNames) -> None:
        self.page, self.names, self.states = page, names, names.method.states
        self.components: list[Component] = components_along_members(page, names.works)
        if names.method.limits:
            self.components = ["N", "V", "M"] if "V" in self.components else ["N", "M"]
        parts = (part for work in names.works for product in work.bending for part in product.parts)
        self.is_direct = page.problem.integration == "direct" or any(isinstance(part, Direct) for part in parts)
        self.drawn: list[Component] = [c for c in self.components if c == "M" or not self.is_direct]
        """As diagrams."""
        are_few = len(names.units) <= MOST_WRITTEN_OUT or page.in_full
        self.shown = range(len(names.units) if are_few else 1)
        """The unit states that are shown, counted from 0."""
        self.is_loaded = names.is_loaded
        self.letterings: list[Lettering] = [names.units[index] for index in self.shown]
        if self.is_loaded:
            self.letterings.insert(0, names.load)
        ruler, half = self.states.ruler, self.states.half
        self.segments = [s for s in (left_half_of(ruler, half) if half else ruler) if not s.member.is_bar]
        self.positions = {segment: names.position(segment) for segment in self.segments}

    def _wanted(self, statics: Statics) -> list[Unknown]:
        """Where only bars deform, the reactions are needed only if the sheet has them, or if they do work."""
        unknowns = list(statics.values)
        are_superposed = wanted_forces(self.page).reactions and not self.has_reactions_last
        if self.components or are_superposed or self._yielding_supports():
            return unknowns
        return [unknown for unknown in unknowns if not isinstance(unknown, Restraint)]

    @cached_property
    def has_reactions_last(self) -> bool:
        """Whether a truss gives its bar forces without any reaction, so that only the real state needs those."""
        load = self.states.load
        bars = [unknown for unknown in load.values if not isinstance(unknown, Restraint)]
        on_the_way = (unknown for step in leading_to(load.steps, bars) for unknown in step.results)
        wanted = wanted_forces(self.page)
        is_asked = bool(wanted.reactions) and len(wanted.bars) == len(self.page.structure.members)
        is_asked = is_asked and not self._yielding_supports()
        return (
            self.page.structure.kind == "truss" and is_asked and not any(isinstance(u, Restraint) for u in on_the_way)
        )

    def _yielding_supports(self) -> list[Restraint]:
        """Of the primary structure. Their reactions in the states do work."""
        kept = [r for r in self.page.structure.restraints if r not in self.states.primary.redundants]
        return [r for r in kept if r.stiffness or support_movement(r, self.page.problem.loads)]

    def _needs_reactions(self, in_letters: bool = False) -> bool:
        """Those of each state: if they do work, or if the redundants are too long to be put into a free body.

        After cuts `in_letters`, such redundants stand as letters on the free bodies too.
        """
        are_long = has_long_redundants(self.names) and not (in_letters and letters_of_redundants(self.page))
        return bool(self._yielding_supports()) or (are_long and bool(wanted_forces(self.page).reactions))

    def _open(self) -> None:
        self.page.blocks.append(Heading(self.page.words("states", count=len(self.names.units))))
        if not self.is_loaded:
            self.page.say("no_forces_in_primary")

    def _close(self) -> None:
        if len(self.shown) < len(self.names.units):
            self.page.say("other_unit_states")

    def _say_unit_state(self, index: int) -> None:
        self.page.say("unit_state", name=self._acting_alone(index))

    def _say_if_balanced(self, index: int) -> None:
        """The pair of forces in one cut bar may need no reactions."""
        force, *others = self.names.method.groups[index]
        if others or not isinstance(force, EndForce) or any(self.states.units[index].state.reactions.values()):
            return
        if (member := self.page.structure.members[force.member]).is_bar:
            self.page.say("no_reactions_in_state", bar=span(*member.nodes))

    def _say_reactions_are_drawn(self, indices: Iterable[int]) -> None:
        self.page.say("unit_states_drawn", units=self.page.words.series([self._acting_alone(i) for i in indices]))

    def _acting_alone(self, index: int) -> Node:
        return phrases.given(Captioned(UNITY, self.names.unknowns[index]), ONE)

    def _has_equations(self, index: int) -> bool:
        """The first unit state has, unless there is nothing to work out or it only repeats many free bodies."""
        unit = self.states.units[index]
        if self.page.in_full:
            return True
        return index == 0 and not is_plain_to_see(unit) and not (self.is_loaded and is_a_long_repeat(unit))

    def _figure(self, index: int, small: bool, is_named_beside: bool = False) -> Figure:
        """Between the bars of a truss, a cut has room for little more than the 1."""
        group = self.names.method.groups[index]
        is_bare = is_named_beside and all(isinstance(force, EndForce) and sign > 0 for force, sign in group.items())
        acting = Acting(group, UNITY if is_bare else Captioned(UNITY, self.names.unknowns[index]))
        has_room = not any(isinstance(force, EndForce) for force in self.states.primary.redundants)
        if small and has_room:
            return small_state_figure(self.names.units[index], self.states.primary, None, acting)
        return state_figure(self.names.units[index], self.states.primary, unknown=acting)

    def _stacked_diagrams(self, with_coordinates: bool = True) -> Figure | None:
        used = {segment: x for segment, x in self.positions.items() if self.names.is_bent(segment)}
        positions = used if with_coordinates else None
        return next(iter(diagram_figures(self.letterings, self.drawn, positions)), None)

    def _table(self, after_cuts: bool = False, with_ranges: bool = True) -> None:
        """A single function that a cut has just given is not repeated."""
        units = [self.names.units[index] for index in self.shown]
        bent = list(filter(self.names.is_bent, self.segments))
        states = units if after_cuts and len(bent) == 1 else self.letterings
        position = self.names.position
        # Beside a beam's diagrams there is no room for ranges that its cuts have given, nor for a fourth column.
        if self.page.structure.beam_line and ((after_cuts and self.is_loaded) or len(states) > MOST_WITH_RANGES):
            with_ranges = False
        write_state_table(self.page, self.segments, states, self.components, position, with_ranges, after_cuts)
