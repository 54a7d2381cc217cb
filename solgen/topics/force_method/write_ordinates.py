"""How the cuts in letters give the ordinates of each state, with one of them worked out."""

from typing import NamedTuple

from solgen.exact import ZERO, Exact, at
from solgen.maths.compose import add, equal, plain
from solgen.maths.tree import Node
from solgen.mechanics.statics.equations import Factor, Term
from solgen.model.quantities import InternalForce
from solgen.page.lettering.names import point
from solgen.page.page import Page
from solgen.page.sections.cut_lines import CutLines
from solgen.page.sections.redundants import ForceNames
from solgen.page.sections.states import cuts_as_in_real_state
from solgen.page.shown import Principle


class _Ordinate(NamedTuple):
    node: str
    segment_name: Node
    moment: InternalForce
    terms: list[Node]


def explain_ordinates(page: Page, names: ForceNames, has_reactions: bool) -> None:
    say_what_is_put_in(page, names, has_reactions)
    _write_an_ordinate(page, names)


def say_what_is_put_in(page: Page, names: ForceNames, has_reactions: bool) -> None:
    """Into the cuts in letters: the reactions of each state, or where the cuts hold none, only the redundants."""
    if has_reactions:
        page.say("cuts_with_reactions" if names.is_loaded else "unloaded_cuts_with_reactions")
        return
    own = [Principle(names.own_name(force)) for force in names.leaders]
    acting = page.words.series([plain(name, "=1") for name in own])
    if names.is_loaded:
        page.say("cuts_in_load_state", idle=plain(*(plain(name, "=") for name in own), "0"))
    page.say("cuts_in_unit_states", acting=acting)


def _write_an_ordinate(page: Page, names: ForceNames) -> None:
    """Of the load state, at the end of a member where it has the most terms."""
    load, ordinates = names.load, []
    for cut in cuts_as_in_real_state(page, names.method.states.load):
        segment, member = cut.segment, cut.segment.member
        line = CutLines(page, load, cut, names.position(segment))
        for node, distance in ((member.start, ZERO), (member.end, member.length)):
            if distance in (segment.start, segment.end) and at(segment.forces["M"], distance):
                moment = InternalForce(member.name, "M", distance)
                ordinates.append(_Ordinate(node, line.segment_name, moment, _terms_at(line, distance)))
    if ordinates:
        node, segment_name, moment, terms = max(ordinates, key=lambda ordinate: len(ordinate.terms))
        value = load.exact(moment)
        worked = equal(load.valued(load.name.diagram("M"), value, moment), add(terms), page.write(value))
        page.say("ordinate_at", node=point(node), member=segment_name, moment=worked)


def _terms_at(line: CutLines, distance: Exact) -> list[Node]:
    """Those of M, at a distance from the member's start."""
    x = line.cut.segment.axis.coordinate(distance)
    terms = [
        Term(term.sign, tuple(Factor(at(factor.value, x), factor.role) for factor in term.factors))
        for term in line.cut.terms("M")
    ]
    return [line.term(term) for term in terms if term.value]
