"""How one sheet writes its quantities and names its forces. Figures and text both take theirs from here."""

from dataclasses import dataclass, replace

from solgen.exact import Assumptions, Exact
from solgen.maths.tree import Node, Style, Symbol, Valued
from solgen.model.problem import Problem
from solgen.model.structure import Structure
from solgen.notation import Notation
from solgen.page.lettering.amounts import Amounts, amounts_of
from solgen.page.lettering.names import Names
from solgen.page.wording import Wording
from solgen.sheet import Sheet


@dataclass(frozen=True, eq=False)
class Lettering:
    problem: Problem
    notation: Notation
    value: Amounts
    name: Names

    @staticmethod
    def of(sheet: Sheet, words: Wording) -> "Lettering":
        problem, notation = sheet.problem, sheet.settings.notation
        names = Names(notation, frozenset(problem.assumptions.typical), frozenset(problem.structure.nodes))
        return Lettering(problem, notation, amounts_of(sheet, words.units), names)

    @property
    def known(self) -> Assumptions:
        return self.problem.assumptions

    @property
    def structure(self) -> Structure:
        return self.problem.structure

    @property
    def style(self) -> Style:
        return Style(self.notation.mark)

    def valued(self, name: Node, value: Exact) -> Node:
        """A name that knows its value, so that any equation it stands in can be checked."""
        real = self.value.at_sample(value)
        return replace(name, sample=real) if isinstance(name, Symbol) else Valued(name, real)

    def unitless(self) -> "Lettering":
        return replace(self, value=replace(self.value, units=None))

    def in_state(self, number: int | None, virtual: bool) -> "Lettering":
        """For a unit state, or for the load state of the force method."""
        marked = replace(
            self, name=replace(self.name, state=number, virtual=virtual), value=replace(self.value, substitutes=False)
        )
        return marked.unitless() if virtual else marked

    def along(self, position: Symbol, at: Exact | None = None) -> "Lettering":
        """With x written as `position`, and perhaps standing for one point."""
        position = replace(position, sample=None if at is None else self.value.at_sample(at))
        return replace(self, value=replace(self.value, format=replace(self.value.format, position=position)))
