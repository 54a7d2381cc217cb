"""The unknowns against the equations, in the form that books use for this kind of structure."""

from collections import Counter
from typing import NamedTuple

from solgen.checks.values import reference_value
from solgen.maths.compose import add, equal, in_words, juxtaposed, times, whole
from solgen.maths.tree import Node, Number, Relation, Symbol, Text
from solgen.mechanics.mobility.parts import rigid_parts
from solgen.model.quantities import Degree
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import AUXILIARY, Sentence
from solgen.topics.stability.naming import part_name

_COUNT_SAYS = {-1: "count_short", 0: "count_met", 1: "count_over"}


class _Term(NamedTuple):
    factor: int
    name: Node
    number: int
    words: Text = ()


class _Count(NamedTuple):
    unknowns: list[_Term]
    equations: list[_Term]


def write_count(page: Page) -> None:
    unknowns, equations = ([term for term in side if term.number] for side in _count(page))
    page.heading("count")
    if unknowns:
        page.say("unknowns_are", terms=in_words((term.words for term in unknowns), "; "))
        page.end_paragraph()
    page.say("equations_are", terms=in_words((term.words for term in equations), "; "))
    terms = [*unknowns, *(term._replace(factor=-term.factor) for term in equations)]
    letters = add(juxtaposed(whole(term.factor), term.name) for term in terms)
    numbers = add(times(whole(term.factor), Number(term.number)) for term in terms)
    page.line(equal(page.lettering.named(Degree()), letters, numbers, page.lettering.shown(Degree())))
    page.claim(_COUNT_SAYS[max(-1, min(page.study.degree, 1))], _count_says_so)


def _count(page: Page) -> _Count:
    structure, parts = page.structure, rigid_parts(page.structure)
    bars = [member for member in structure.members.values() if member.is_bar]
    if structure.kind == "truss" and all(restraint.direction for restraint in structure.restraints):
        # b + r against 2j
        joints = _term(page, "joints_of_bars", "jι", len(structure.nodes), 2)
        return _Count([_term(page, "bar_forces_counted", "bsβ", len(bars)), _reactions(page)], [joints])
    if bars or structure.rings or structure.hinge_conditions != len(parts) - 1:
        return _by_members(page, len(bars))
    if len(parts) == 1:
        return _Count([_reactions(page)], [_Term(1, Number(3), 3, page.words("one_body"))])
    # r + v against 3p. Each part is joined on to one other, by the two forces that its release leaves.
    passed = _term(page, "forces_between", "vυ", 2 * (len(parts) - 1), nodes=_released_nodes(page))
    names = page.words.series([part_name(page, part.members) for part in parts])
    return _Count([_reactions(page), passed], [_term(page, "rigid_parts", "pπ", len(parts), 3, parts=names)])


def _by_members(page: Page, bars: int) -> _Count:
    """3m + r against 3j + c. A bar has only one unknown, and a joint of bars only two equations."""
    structure = page.structure
    bending = [member for member in structure.members.values() if not member.is_bar]
    joints = {node for member in bending for node in member.nodes} | set(filter(structure.turns, structure.nodes))
    # Round a full hinge, one of the conditions M = 0 only repeats the joint's own equation of moments.
    conditions = sum(len(member.releases) for member in bending) + len(structure.crossings)
    conditions -= len([node for node in joints if not structure.turns(node)])
    unknowns = [
        _term(page, "member_forces", "mμ", len(bending), 3),
        _term(page, "bar_forces_counted", "bsβ", bars),
        _reactions(page),
    ]
    equations = [
        _term(page, "joints_counted", "jι", len(joints), 3),
        _term(page, "joints_of_bars_only", "kκ", len(structure.nodes) - len(joints), 2),
    ]
    if conditions:
        key = "release_conditions" if structure.sliding else "hinge_conditions"
        equations.append(_term(page, key, "czζ", conditions, nodes=_released_nodes(page)))
    return _Count(unknowns, equations)


def _released_nodes(page: Page) -> Text:
    """Those that add a condition."""
    structure, nodes = page.structure, []
    for node, meeting in structure.members_at.items():
        bending = [member for member in meeting if not member.is_bar]
        apart = [member for member in bending if not member.turns_with(node)]
        if node in structure.sliding or len(apart) > (0 if structure.turns(node) else 1):
            nodes.append(node)
    return phrases.nodes(page, nodes)


def _name(page: Page, letters: str, number: int) -> Symbol:
    return Symbol(page.lettering.name.spare(letters), sample=number, meaning=AUXILIARY)


def _term(page: Page, key: str, letters: str, number: int, factor: int = 1, **more: Text) -> _Term:
    name = _name(page, letters, number)
    return _Term(factor, name, number, page.words(key, number=equal(name, Number(number)), count=number, **more))


def _reactions(page: Page) -> _Term:
    """r = 3 + 1 + 2 = 6 at A, C and E."""
    at_nodes = Counter(restraint.node for restraint in page.structure.restraints)
    number = at_nodes.total()
    name = _name(page, "rρ", number)
    counted: Relation = equal(name, add(map(Number, at_nodes.values())), Number(number))
    words = page.words("reactions_counted", number=counted, count=number, nodes=phrases.nodes(page, at_nodes))
    return _Term(1, name, number, words)


def _count_says_so(proof: Proof, sentence: Sentence) -> None:
    degree = round(reference_value(Degree(), proof.reference))
    proof.require(sentence.key == _COUNT_SAYS[max(-1, min(degree, 1))], "the count is misread")
