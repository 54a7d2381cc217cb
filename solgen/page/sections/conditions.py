"""An equation that the loads meet by themselves, because the structure could move."""

from functools import partial

from solgen.checks.mobility import Mobility
from solgen.errors import CheckError
from solgen.exact import total
from solgen.maths import plain_text
from solgen.maths.boxes import THIN
from solgen.maths.compose import NOUGHT, equal, plain
from solgen.maths.tree import Node, Text
from solgen.mechanics.statics.actions import FreeBody
from solgen.mechanics.statics.conditions import conditions_on_loads
from solgen.mechanics.statics.equations import Equation
from solgen.mechanics.statics.solve import Statics
from solgen.model.requests import BalanceShownFirst
from solgen.page.lettering.names import point, span
from solgen.page.page import Page, is_bulky
from solgen.page.proof.proof import Proof
from solgen.page.sections.cancelling import cancelling
from solgen.page.sections.equilibrium import name_of_sum, sense_of
from solgen.page.sections.findings import Findings
from solgen.page.shown import Sentence

MOST_NODES_IN_A_NAME = 5


def say_if_unsupported(page: Page) -> None:
    """In the statement, lest the figure seem to lack something."""
    problem = page.problem
    if problem.balanced and not (problem.balancing or page.structure.restraints or page.sheet.statement):
        page.claim("loads_are_balanced", _has_no_supports)


def conditions_to_show(page: Page, statics: Statics) -> list[Equation]:
    """Those that the sheet's first section has left to the free bodies of statics."""
    study = page.study
    if BalanceShownFirst() not in study.worked_out():
        return []
    shown = len(study.need(BalanceShownFirst()))
    if shown == study.matrix.mobility:
        return []
    conditions = conditions_on_loads(statics.network, study.matrix.mobility, statics.steps)
    if len(conditions) < study.matrix.mobility:
        raise CheckError("a free motion has no equation to show its balance")
    return conditions[shown:]


def write_condition(findings: Findings, condition: Equation, label: Node, left: Node, pivot: str) -> None:
    """The sum as the figure gives it, and with each term worked out."""
    page, sense = findings.page, sense_of(findings.lettering, condition.balance)
    say_condition(page, condition, pivot)
    terms = [term.value * findings.values[term.unknown] if term.unknown else term.value for term in condition.terms]
    if not terms:
        return
    if total(terms):  # it holds only for one value of the symbol that is sought
        page.line(equal(left, NOUGHT), label=label)
        return
    sides = [left]
    if any(terms):
        worked_out = cancelling(page, [term * sense for term in terms if term])
        is_new = _without_dots(worked_out) != _without_dots(left)
        sides += [worked_out] if is_new and not all(is_bulky(page.write(term)) for term in terms) else []
    page.line(equal(*sides, NOUGHT), label=label, tag="✓")


def _without_dots(node: Node) -> str:
    """P·a and Pa read alike."""
    return plain_text.text((node,)).replace("⋅", "").replace(" ", "")


def say_condition(page: Page, condition: Equation, pivot: str = "") -> None:
    """Why the equation has no unknown to give. One without terms is said in words alone."""
    balance, check = condition.balance, partial(_could_move, condition)
    if condition.unknowns:
        page.claim("condition_to_meet" if page.problem.balancing else "condition_left_over", check)
        return
    if condition.body.kind == "whole" and not page.structure.restraints:
        if "adrift" not in page.has_shown:
            page.has_shown.add("adrift")
            page.claim("no_supports", _has_no_supports)
        return
    body, has_loads = _named(page, condition.body), bool(condition.terms)
    if balance.direction is None:
        pivot = balance.node or pivot
        centre = point(pivot) if pivot else page.words("where_reactions_meet")
        page.claim("could_turn" if has_loads else "could_turn_unloaded", check, body=body, pivot=centre)
    elif has_loads:
        page.claim("could_slide", check, body=body, way=page.words(_way(condition)))
    else:
        equation = plain("Σ", name_of_sum(page.lettering, balance), (THIN,), "=", (THIN,), "0")
        page.claim("could_slide_unloaded", check, body=body, way=page.words(_way(condition)), equation=equation)


def _way(condition: Equation) -> str:
    direction = condition.balance.direction
    assert direction is not None
    if direction.x and direction.y:
        return "slides_skew"
    return "slides_sideways" if direction.x else "slides_vertically"


def _named(page: Page, body: FreeBody) -> Text:
    if body.kind == "whole":
        return page.words("movable_beam" if page.structure.kind == "beam" else "movable_whole")
    if body.kind == "joint":
        return page.words("movable_joint", node=point(body.nodes[0]))
    if len(body.nodes) > MOST_NODES_IN_A_NAME:
        return page.words("movable_nodes", nodes=page.words.series([point(node) for node in body.nodes]))
    return page.words("movable_part", part=span(*body.nodes))


def _could_move(condition: Equation, proof: Proof, sentence: Sentence) -> None:
    """A body that no unknown force holds can make the very motion that its equation stands for."""
    mobility, vector, balance = Mobility(proof.reference.stiffness), proof.reference.vector, condition.balance
    proof.require(mobility.freedoms > 0, "the structure is said to be free to move")
    if condition.unknowns:
        return
    if not condition.body.lines:
        proof.require(balance.pivot is None or bool(condition.terms), "a pin is said to be free to turn")
        return

    def shift(node: str) -> complex:
        if balance.pivot is not None:  # a turn moves a point square to its radius
            return 1j * vector(proof.structure.nodes[node] - balance.pivot)
        assert balance.direction is not None
        return vector(balance.direction)

    shifts = {member: (shift(member.start), shift(member.end)) for member, *_ in condition.body.lines}
    proof.require(mobility.allows(shifts), "a part is said to be free to move in a way that it is not")


def _has_no_supports(proof: Proof, sentence: Sentence) -> None:
    proof.require(not proof.structure.restraints, "the structure is said to have no supports")
