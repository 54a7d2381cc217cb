"""The end moments as answers, and a row of those that the method has not given."""

from collections.abc import Sequence

from solgen.checks.values import reference_value, require_same
from solgen.maths.compose import signed, split_sign
from solgen.model import units as u
from solgen.model.quantities import EndForce, EndMoment
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.section import Section
from solgen.page.shown import Meaning, Sentence
from solgen.study.study import Step


def write(page: Page, steps: Sequence[Step]) -> None:
    (step,) = steps
    results = {moment: page.answer(page.words("end_moments"), moment) for moment in step.working}
    missing = [moment for moment in results if str(moment) not in page.has_shown and moment not in page.passed_over]
    if not missing:
        return
    if len(missing) == len(results):
        page.heading("end_moments")
        # At the left end, a sagging moment turns the member clockwise.
        moment = page.lettering.name.letter("M")
        left, right = (signed(sign * page.lettering.notation.turn, moment) for sign in (-1, 1))
        key = "beam_from_bending_moments" if page.structure.beam_line else "from_bending_moments"
        page.claim(key, _converts_truly, left=left, right=right)
    else:
        page.end_paragraph()
        page.say("other_end_moments")
    zeros = [moment for moment in missing if not page.lettering.exact(moment)]
    others = [results[moment] for moment in missing if moment not in zeros]
    page.line(None, *others, *([page.same_results(zeros)] if zeros else []))


def _converts_truly(proof: Proof, sentence: Sentence) -> None:
    """A member's start is its left end, seen with its bottom side down."""
    reference = proof.reference
    for member in (member for member in proof.structure.members.values() if not member.is_bar):
        for node, side in zip(member.nodes, ("left", "right"), strict=True):
            sign, _ = split_sign(sentence[side])
            said = sign * reference_value(EndForce(member.name, node, "M"), reference)
            true = proof.true_value(Meaning(EndMoment(member.name, node), proof.study.real))
            require_same(f"the end moment of {member.name} at {node}", said, true, reference.scale(u.MOMENT))


SECTION = Section(write, wish=lambda page, request: page.words("wish_end_moments"))
