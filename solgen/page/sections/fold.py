"""The stiffness by which displacements are multiplied, so that their sums hold plain numbers: EI·δ."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from solgen.exact import ONE, Exact
from solgen.maths.boxes import THIN
from solgen.maths.compose import UNITY, equal, juxtaposed, over, plain
from solgen.maths.tree import Node, Symbol, Valued
from solgen.mechanics.energy.work import Work
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.shown import AUXILIARY, Principle

Stiffness = Literal["EI", "EA"]


@dataclass(frozen=True, eq=False)
class Fold:
    page: Page
    kind: Stiffness
    value: Exact = ONE
    name: Node = UNITY
    is_uniform: bool = False
    """Whether every member has just this stiffness."""

    def times(self, name: Node) -> Node:
        if self.name is UNITY:
            return name
        return juxtaposed(Valued(plain(Principle(self.name), (THIN,)), self._sample, AUXILIARY), name)

    @property
    def _sample(self) -> object:
        return self.page.write.at_sample(self.value)

    def over(self, stiffness: Exact, kind: Stiffness) -> Node:
        """The factor of a term that has this stiffness."""
        write, share = self.page.write, self.value / stiffness
        if share.symbols or (kind == self.kind and self.name is not UNITY):
            return write.ratio(share)
        return over(write(self.value), write(stiffness))

    def introduce(self) -> None:
        """Where the members' stiffnesses are different numbers, one of them is singled out."""
        if self.name is not UNITY and not self.is_uniform and not self.value.symbols:
            chosen = equal(self.name, phrases.given(self.page.write(self.value), self.value))
            self.page.say_once("fold_stiffness", stiffness=chosen)


def fold_for(page: Page, works: Iterable[Work]) -> Fold:
    """EI if anything bends, and else EA. There is none unless the members' stiffnesses are multiples of one."""
    works = list(works)
    kind: Stiffness = "EI" if any(work.bending for work in works) else "EA"
    stiffnesses = _stiffnesses(page, kind)
    if not any(work.bending or work.stretching for work in works):
        return Fold(page, kind)
    least = min(stiffnesses, key=lambda stiffness: (len(stiffness.symbols), page.known.number(stiffness)))
    shares = [stiffness / least for stiffness in stiffnesses]
    if any(share.symbols and (share.symbols & least.symbols or not least.symbols) for share in shares):
        return Fold(page, kind)
    if not least.symbols:
        name = Symbol(kind, "" if len(stiffnesses) == 1 else "0")
        return Fold(page, kind, least, name, is_uniform=len(stiffnesses) == 1)
    if len(least.numerator) > 1 or least.denominator:
        return Fold(page, kind)
    letters = Exact(dict.fromkeys(least.numerator, Fraction(1)))
    return Fold(page, kind, letters, page.write(letters), is_uniform=stiffnesses == {letters})


def stiffness_name(page: Page, kind: Stiffness) -> Node:
    """For a general formula, in the problem's own letters: EJ where it has EJ."""
    stiffnesses = _stiffnesses(page, kind)
    symbols = {name for stiffness in stiffnesses for name in stiffness.symbols}
    if len(stiffnesses) == 1 and symbols:
        return Principle(page.write(stiffnesses.pop()))
    own_letter = {"EI": "J", "EA": "F"}[kind]
    return plain(f"E{own_letter}" if any(name.removeprefix("E").startswith(own_letter) for name in symbols) else kind)


def _stiffnesses(page: Page, kind: Stiffness) -> set[Exact]:
    members = page.structure.members.values()
    if kind == "EA":
        return {member.EA for member in members if member.EA}
    return {member.EI for member in members if member.EI and not member.is_bar}
