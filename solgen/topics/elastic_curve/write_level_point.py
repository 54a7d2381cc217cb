"""The place inside a segment where the slope of the elastic curve is zero."""

from functools import partial

from solgen.checks.values import require_same
from solgen.exact import Exact, X, at, symbol
from solgen.maths.compose import NOUGHT, equal, plain
from solgen.maths.tree import Node, Relation, Symbol
from solgen.mechanics.roots import with_whole_coefficients
from solgen.mechanics.state import Segment
from solgen.model import units as u
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import Checked, Sentence

NEARBY = 1e-3
"""As a share of the segment."""


def write_level_point(page: Page, segment: Segment, slope: Exact, place: Exact, label: Node | None) -> None:
    """A root that no formula gives is said to be found numerically, and in symbols from an equation in x/L."""
    lettering, x = page.lettering, page.lettering.name.position()
    is_level = Relation((lettering.along(x, place).value.function(slope, u.NUMBER), NOUGHT))
    *exact, last = phrases.amounts(lettering, place, u.LENGTH)
    root = equal(lettering.valued(x, place), *exact, Checked(last, partial(_is_level_at, segment)))
    if all(atom.kind != "decimal" for atom in place.atoms):
        page.line(is_level, root, label=label)
        return
    changes_sign = partial(_changes_sign, segment, place)
    if label:  # with only one segment, there is no choice
        page.claim("slope_changes_sign", changes_sign, segment=phrases.segment_name(page, segment))
    length = _only_length(place)
    in_ratio = with_whole_coefficients(at(slope, X * length)) if length else None
    if length is None or in_ratio is None:
        page.say("root_numerically")
        page.line(is_level, root, label=label)
        return
    letter, ratio = Symbol(lettering.name.spare("ξζη")), place / length
    definition = plain(letter, "=", x, "/", phrases.given(page.write(length), length))
    page.say("root_of_ratio", ratio=definition)
    page.line(is_level)
    equation = Relation((lettering.unitless().along(letter, ratio).value.function(in_ratio, u.NUMBER), NOUGHT))
    found = Checked(page.write(ratio), partial(_is_level_at_ratio, segment, length))
    page.line(equation, equal(lettering.valued(letter, ratio), found), root)


def _only_length(place: Exact) -> Exact | None:
    """L, if the place is a number times L."""
    return next((symbol(name) for name in place.symbols if not (place / symbol(name)).symbols), None)


def _changes_sign(segment: Segment, place: Exact, proof: Proof, sentence: Sentence) -> None:
    distance, step = proof.number(segment.axis.origin + place), NEARBY * proof.number(segment.end - segment.start)
    member = proof.reference.along(segment.member.name)
    before = member.value("slope", max(distance - step, proof.number(segment.start)))
    after = member.value("slope", min(distance + step, proof.number(segment.end)))
    proof.require(before * after < 0, f"the slope of {segment.member.name} keeps its sign")


def _is_level_at(segment: Segment, proof: Proof, printed: Node) -> None:
    _require_level(segment, proof, proof.read(printed, u.LENGTH))


def _is_level_at_ratio(segment: Segment, length: Exact, proof: Proof, printed: Node) -> None:
    _require_level(segment, proof, proof.read(printed, u.NUMBER) * proof.number(length))


def _require_level(segment: Segment, proof: Proof, x: float) -> None:
    distance = proof.number(segment.axis.origin) + x
    slope = proof.reference.along(segment.member.name).value("slope", distance)
    require_same(f"the slope at a level point of {segment.member.name}", slope, 0.0, proof.reference.scale(u.NUMBER))
