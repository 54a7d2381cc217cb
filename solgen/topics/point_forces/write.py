"""The piece beside its three equations, and the other side of a jump."""

from collections.abc import Sequence
from functools import partial

from solgen.maths.compose import NOUGHT, add, equal, split_sign
from solgen.maths.tree import Node, Relation, Symbol, Text
from solgen.mechanics.statics.actions import AtCut, PointAction, Unknown, locate
from solgen.mechanics.statics.equations import Balance, Equation, terms_of
from solgen.mechanics.statics.pieces import BEFORE
from solgen.model.loads import Couple, Force
from solgen.model.quantities import AxialForce
from solgen.model.requests import ForcesAt
from solgen.model.structure import Component, runs_on
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import (
    as_worked_out,
    balance_label,
    explain_loads,
    sum_node,
    term_node,
    work_out_loads,
)
from solgen.page.sections.slopes import explain_loaded_members, explain_slopes
from solgen.page.shown import Sentence
from solgen.study.study import Step
from solgen.topics.point_forces.draw import piece_figure
from solgen.topics.point_forces.pieces import CutPiece, Face
from solgen.topics.point_forces.solve import PointForces


def _name(page: Page, request: ForcesAt) -> str:
    return page.lettering.points.at(page.structure.members[request.member], request.distance)


def _is_one_of_several_ends(page: Page, request: ForcesAt) -> bool:
    """The two ends at a node in a straight run count as one, unless the problem asks for one of them."""
    node = _name(page, request)
    meeting = page.structure.members_at.get(node, [])
    if request.goes_on_in or (runs_on(meeting, node) and not page.study.asks(request)):
        return False
    return len(meeting) > 1


def _where(page: Page, request: ForcesAt) -> Text:
    """ "at C", or "in DE at D"."""
    node = point(_name(page, request))
    if _is_one_of_several_ends(page, request):
        return page.words("in_member_at", member=span(*page.structure.members[request.member].nodes), node=node)
    return page.words("at_node", node=node)


def _places(page: Page, requests: Sequence[ForcesAt]) -> Text:
    if any(_is_one_of_several_ends(page, request) for request in requests):
        return page.words.series([_where(page, request) for request in requests])
    return page.words("at_points", nodes=phrases.nodes(page, dict.fromkeys(_name(page, each) for each in requests)))


def wish(page: Page, request: ForcesAt) -> Text:
    return page.words("wish_forces_at", places=_places(page, page.study.asked(ForcesAt)))


def write(page: Page, steps: Sequence[Step]) -> None:
    workings = {step.request: step.working for step in steps if isinstance(step.request, ForcesAt)}
    requests = [request for request in workings if not any(_covers(other, request) for other in workings)]
    if len(requests) > 3:
        page.heading("heading_forces")
    else:
        page.heading("heading_forces_at", places=_places(page, requests))
    for request in requests:
        _write_point(page, request, workings[request])


def _covers(wider: ForcesAt, request: ForcesAt) -> bool:
    is_there = (wider.member, wider.distance) == (request.member, request.distance)
    return is_there and wider.side is None and set(wider.components) > set(request.components)


def _write_point(page: Page, request: ForcesAt, forces: PointForces) -> None:
    results = {(face, c): _result(page, request, forces, face, c) for face in forces.faces for c in request.components}
    piece = forces.piece
    page.start_below()
    if piece is None:
        page.end_paragraph()
        page.say("from_the_diagrams", place=_where(page, request))
        page.line(None, *dict.fromkeys(results.values()))
        return
    near = piece.face if piece.face in forces.faces else forces.faces[0]
    name = _name(page, request)
    names = {c: page.lettering.named(near.force(c)) for c in piece.equations}
    with page.beside(piece_figure(page.lettering, piece, names, name)):
        _introduce(page, request, forces, piece)
        for component in request.components:
            unknowns: dict[Unknown, Node] = {AtCut(c): each for c, each in names.items()}
            _write_equation(page, piece.equations[component], unknowns, name, results[near, component])
        for far in (face for face in forces.faces if face != near):
            jumping = [c for c in request.components if _jumps(page, forces, c)]
            page.claim(f"across_{_side_word(page, far)}", partial(_lies_there, page, far), node=point(name))
            for component in jumping:
                page.line(_across(page, forces, near, far, component), results[far, component])


def _jumps(page: Page, forces: PointForces, component: Component) -> bool:
    return len({page.study.value(face.force(component)) for face in forces.faces}) > 1


def _result(page: Page, request: ForcesAt, forces: PointForces, face: Face, component: Component) -> Relation:
    """A force that does not jump is one answer."""
    if not _jumps(page, forces, component):
        face = forces.piece.face if forces.piece and forces.piece.face in forces.faces else forces.faces[0]
    force = face.force(component)
    is_noted = any(answer.quantity == force for group in page.answers.values() for answer in group)
    if page.study.asks(request) and not is_noted:
        return page.answer(page.words("heading_forces"), force)
    return page.lettering.result(force)


def _side_word(page: Page, face: Face) -> str:
    """Left, right, above or below."""
    way = face.member.tangent_at(face.distance) * (-1 if face.side == "before" else 1)
    if way.x:
        return "right" if page.known.number(way.x) > 0 else "left"
    return "above" if page.known.number(way.y) > 0 else "below"


def _lies_there(page: Page, face: Face, proof: Proof, sentence: Sentence) -> None:
    ways = {"left": -1, "right": 1, "above": 1j, "below": -1j}
    said = next(way for word, way in ways.items() if sentence.key.endswith(word))
    onward = proof.reference.vector(face.member.tangent_at(face.distance))
    is_after = (onward / said).real > 0
    proof.require(is_after == (face.side == "after"), "a cut is said to lie on the wrong side of its point")
    is_there = phrases.point_named(page, proof, sentence["node"]) == face.member.point(face.distance)
    proof.require(is_there, "a cut is said to lie at the wrong point")


def _side_matters(page: Page, face: Face, name: str) -> bool:
    """It does at a support, a corner or a branch, and where a force or a couple stands."""
    meeting = page.structure.members_at.get(name)
    if meeting and (page.structure.restraints_at(name) or not runs_on(meeting, name)):
        return True
    places = [locate(load.place, page.structure) for load in page.problem.loads if isinstance(load, Force | Couple)]
    return face.member.point(face.distance) in places


def _introduce(page: Page, request: ForcesAt, forces: PointForces, piece: CutPiece) -> None:
    face, body, name = piece.face, piece.body, _name(page, request)
    if _side_matters(page, face, name):
        page.claim(f"cut_{_side_word(page, face)}", partial(_lies_there, page, face), node=point(name))
    else:
        page.say("cut_at", node=point(name))
    if forces.starts_at_an_end:
        page.say("with_end_forces", node=point(face.member.start if piece.sense == BEFORE else face.member.end))
    bars = [bar for bar in page.structure.members.values() if AxialForce(*bar.nodes) in piece.uses]
    explain_slopes(page, [face.member, *bars])
    explain_loaded_members(page, body)
    explain_loads(page, body)
    work_out_loads(page, body)


def _write_equation(page: Page, equation: Equation, names: dict[Unknown, Node], pivot: str, result: Relation) -> None:
    terms = tuple(as_worked_out(page, term) for term in equation.terms)
    left = sum_node(page.lettering, Equation(equation.body, equation.balance, terms), names)
    formula = None if isinstance(split_sign(left)[1], Symbol) else Relation((left, NOUGHT))
    page.line(formula, result, label=balance_label(page.lettering, equation.balance, pivot))


def _across(page: Page, forces: PointForces, near: Face, far: Face, component: Component) -> Relation:
    """Walking along the member, N, V and M each fall by what acts like them on a far end."""
    member, distance = near.member, near.distance
    balances = {
        "N": Balance(member.tangent_at(distance)),
        "V": Balance(member.bottom_at(distance)),
        "M": Balance(None, member.point(distance)),
    }
    sense = -1 if far.side == "after" else 1
    actions: Sequence[PointAction] = forces.between
    terms = [as_worked_out(page, t) for action in actions for t in terms_of(action, balances[component], page.known)]
    steps = [term_node(page.lettering, term, sense=sense) for term in terms]
    lettering = page.lettering
    return equal(lettering.named(far.force(component)), add([lettering.named(near.force(component)), *steps]))


SECTION = Section(write, wish=wish)
