"""The movements of the supports, in the statement."""

from functools import partial

from solgen.maths.tree import Text
from solgen.model import units as u
from solgen.model.loads import Settlement
from solgen.page.lettering.names import point
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.proof.suffixes import same_way
from solgen.page.sections import own_statement
from solgen.page.shown import Sentence

TURN_ARROWS = {1: "↺", -1: "↻"}


def say_settlements(page: Page) -> None:
    """Several shifts share one sentence."""
    settlements = [load for load in page.problem.loads if isinstance(load, Settlement)]
    shifts = [load for load in settlements if load.direction]
    sizes = (page.lettering.value.small(load.size, u.LENGTH) for load in shifts)
    if all(own_statement.gives_settlement(page.sheet.statement, size) for size in sizes):
        shifts = []
    if len(shifts) > 1:
        page.say("several_settle", shifts=page.words.series([_claim(page, "support_shift", load) for load in shifts]))
    elif shifts:
        page.add_text(_claim(page, "settles", shifts[0]))
    for load in settlements:
        if not load.direction:
            page.add_text(_claim(page, "support_turns", load))


def _claim(page: Page, key: str, load: Settlement) -> Text:
    write, sign = page.lettering.value, -1 if page.known.sign(load.size) == -1 else 1
    arrow = write.arrow(load.direction * sign) if load.direction else TURN_ARROWS[load.sense * sign]
    size = write.small(load.size * sign, u.LENGTH if load.direction else u.NUMBER)
    return page.words.claim(
        key, partial(_settles_as_said, load), node=point(load.node), size=size, way=page.words(arrow)
    )


def _settles_as_said(load: Settlement, proof: Proof, sentence: Sentence) -> None:
    positive = load.sense if load.direction is None else proof.reference.vector(load.direction)
    sign = 1 if same_way(proof.way_named(sentence["way"]), positive) else -1
    proof.require(
        same_way(proof.way_named(sentence["way"]), positive * sign), "a support is said to move the wrong way"
    )
    proof.is_given(sentence["size"], load.size * sign, u.NUMBER if load.direction is None else u.LENGTH)
