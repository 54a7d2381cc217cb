"""Why an unstable structure can move. The proofreader tries each motion as the sentence states it."""

from functools import partial

from solgen.checks.mobility import Mobility
from solgen.maths.tree import Node
from solgen.mechanics.mobility.diagnosis import Diagnosis, node_at
from solgen.mechanics.mobility.parts import COUPLE, lines_of
from solgen.model.geometry import Vector
from solgen.model.structure import Member
from solgen.page.drawing.figure import cross
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import Sentence
from solgen.topics.stability.naming import nodes_of, part_name, subject, ties_named
from solgen.topics.stability.write_build_up import write_flat_arch


def write_cause(page: Page, diagnosis: Diagnosis, pole: Node | None) -> None:
    """`pole` is the name that the figure gives a pole which is no node."""
    nodes = diagnosis.nodes
    if diagnosis.is_of_the_whole:
        _as_a_whole(page, diagnosis, pole)
    elif diagnosis.cause == "swinging_part":
        check = partial(_moves_as_said, diagnosis)
        page.claim("swings", check, subject=subject(page, diagnosis.part), node=point(*nodes))
        if diagnosis.ties:
            page.claim("reactions_miss_it", check, nodes=nodes_of(page, diagnosis.ties), node=point(*nodes))
    elif diagnosis.cause == "hinges_in_line":
        left, middle, right = map(point, nodes)
        page.claim("hinges_in_a_line", _are_in_line, left=left, middle=middle, right=right)
    elif diagnosis.cause == "open_panel":
        page.claim("panel_folds", partial(_has_no_diagonal, nodes), panel=span(*nodes))
    elif diagnosis.part:
        _on_its_ties(page, diagnosis, pole)
    elif diagnosis.flat_arch:
        write_flat_arch(page, diagnosis.held, diagnosis.flat_arch)
    else:
        _folding(page, diagnosis)
    if page.study.degree >= 0 and diagnosis.cause in ("open_panel", "loose_part", "folding"):
        page.say("badly_shared")
    if diagnosis.freedoms > 1:
        page.claim("several_ways", _has_so_many_ways, count=diagnosis.freedoms)


def _as_a_whole(page: Page, diagnosis: Diagnosis, pole: Node | None) -> None:
    forces = [line for line in lines_of(diagnosis.ties) if line != COUPLE]
    check = partial(_moves_as_said, diagnosis)
    if not forces:
        page.claim("nothing_holds_it", check)
    elif not diagnosis.motion.turn:
        page.claim("reactions_parallel", check, count=len(forces))
    elif len(diagnosis.ties) == 1:
        page.claim("only_support", check, node=nodes_of(page, diagnosis.ties)[0])
    else:
        _claim_turning(page, "reactions_meet", diagnosis, pole)


def _claim_turning(page: Page, key: str, diagnosis: Diagnosis, pole: Node | None) -> None:
    check = partial(_moves_as_said, diagnosis)
    if node := node_at(diagnosis.motion.pole, page.study.matrix):
        page.claim(key, check, pole=point(node), node=point(node))
    else:
        page.claim(key, check, pole=pole or page.words("a_far_point"))


def _on_its_ties(page: Page, diagnosis: Diagnosis, pole: Node | None) -> None:
    ties, check = ties_named(page, diagnosis.ties), partial(_moves_as_said, diagnosis)
    if diagnosis.base:
        first, second = (part_name(page, members) for members in (diagnosis.base, diagnosis.part))
        page.claim("joined_only", check, first=first, second=second, ties=ties)
    else:
        page.claim("held_only", check, subject=subject(page, diagnosis.part), ties=ties)
    if diagnosis.cause == "concurrent_links":
        _claim_turning(page, "ties_meet", diagnosis, pole)
    elif diagnosis.cause == "parallel_links":
        page.claim("ties_parallel", check)
    else:
        page.say("too_few_ties")
    if diagnosis.base:
        page.say("supports_cannot_help")


def _folding(page: Page, diagnosis: Diagnosis) -> None:
    structure = page.structure
    if diagnosis.cause == "critical_form":
        page.say("critical")
    hinges = [node for node in diagnosis.nodes if node not in structure.sliding]
    slides = [node for node in diagnosis.nodes if node in structure.sliding]
    if structure.kind == "truss":
        page.say("bars_keep_length")
        return
    ways = [
        page.words(key, nodes=phrases.nodes(page, own))
        for key, own in (("turn_at", hinges), ("slide_at", slides))
        if own
    ]
    page.say("parts_move", ways=page.words.series(ways))


def _place(proof: Proof, point: Vector) -> complex:
    return proof.reference.vector(point)


def _moves_as_said(diagnosis: Diagnosis, proof: Proof, sentence: Sentence) -> None:
    """About the node that the sentence names, if it names one. Against a base, the supports are left out."""
    motion, nodes = diagnosis.motion, proof.structure.nodes
    pole = nodes[proof.node_named(sentence["node"])] if "node" in sentence.fillings else motion.pole

    def shift(node: str) -> complex:
        return _place(proof, motion.shift) if pole is None else 1j * _place(proof, nodes[node] - pole)

    shifts: dict[Member, tuple[complex, complex]] = dict.fromkeys(diagnosis.base, (0j, 0j))
    shifts |= {member: (shift(member.start), shift(member.end)) for member in diagnosis.part}
    mobility = Mobility(proof.reference.stiffness, restraints=() if diagnosis.base else None)
    proof.require(mobility.allows(shifts), "a part cannot move as is said")


def _are_in_line(proof: Proof, sentence: Sentence) -> None:
    a, b, c = (
        _place(proof, proof.structure.nodes[proof.node_named(sentence[name])]) for name in ("left", "middle", "right")
    )
    proof.require(abs(cross(b - a, c - a)) < 1e-9 * proof.reference.size**2, "three hinges are not in line")


def _has_no_diagonal(corners: tuple[str, ...], proof: Proof, sentence: Sentence) -> None:
    within = [member for member in proof.structure.members.values() if set(member.nodes) <= set(corners)]
    proof.require(len(within) == len(corners), "a panel that is called open has a diagonal")


def _has_so_many_ways(proof: Proof, sentence: Sentence) -> None:
    proof.require(Mobility(proof.reference.stiffness).freedoms == sentence["count"], "the mechanisms are miscounted")
