"""Points of inflection: where the moment changes sign."""

from functools import partial

from solgen.checks.values import require_same
from solgen.exact import ZERO, X, at, derivative
from solgen.maths.compose import NOUGHT, add, juxtaposed, over, times
from solgen.maths.tree import Number, Power, Relation, Symbol, Text
from solgen.mechanics.state import Segment
from solgen.model import units as u
from solgen.model.axis import Axis
from solgen.model.loads import Temperature
from solgen.model.structure import Member
from solgen.page.lettering import Lettering
from solgen.page.lettering.quantities import Lettered, lettered
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.study.extremes import landmarks_of
from solgen.topics.diagrams import InflectionPoints
from solgen.topics.diagrams.coordinates import Functions, label_of, origin_words, variable_of
from solgen.topics.diagrams.solve import SignChange


def write_zeros(page: Page, functions: Functions) -> None:
    marks, moment = landmarks_of(page.study), page.lettering.name.diagram("M")
    segments = [segment for segment in page.state if not segment.member.is_bar]
    # The curvature follows M only in a member that bends, does not shear, and is not heated unevenly.
    heated = any(isinstance(load, Temperature) and load.curvature for load in page.problem.loads)
    kind = "zero_moment" if heated or any(s.member.EI is None or s.member.GA for s in segments) else "inflection"
    crossing = [segment for segment in segments if marks.zeros(segment).certain]
    between = marks.zeros_between_segments(page.structure)
    open_ones = [segment for segment in segments if marks.zeros(segment).depends_on]
    if crossing:
        page.say(f"{kind}_where", M=moment)
    for segment in crossing:
        _solve(page, segment, functions)
    for ordinate in between:
        member = ordinate.segment.member
        place = phrases.place(page, member, ordinate.distance, partial(_is_zero_at, member))
        _remark(page, page.words(f"{kind}_at", M=moment, place=place))
    if open_ones:
        ratio = phrases.symbols(page, {name for segment in open_ones for name in marks.zeros(segment).depends_on})
        members = phrases.members(page, dict.fromkeys(segment.member for segment in open_ones))
        _remark(page, page.words("zero_depends", M=moment, members=members, symbols=ratio))
    if not (crossing or between or open_ones) and page.study.asks(InflectionPoints()):
        _remark(page, page.words("no_sign_change", M=moment))


def _remark(page: Page, sentence: Text) -> None:
    """If the points are asked for, the key has it too."""
    page.add_text(sentence)
    if page.study.asks(InflectionPoints()):
        *words, last = sentence
        page.answers.setdefault((*words, last.removesuffix(".")) if isinstance(last, str) else sentence, [])


def _solve(page: Page, segment: Segment, functions: Functions) -> None:
    """Without a function, M = M₀ + V₀·s − q·s²/2 from the values at the start of the segment."""
    axis = functions.get(segment) or Axis(segment.start)
    variable = variable_of(page, segment, axis)
    places = landmarks_of(page.study).zeros(segment).certain
    roots = [SignChange(segment.member.name, place, axis, variable.name, variable.sub) for place in places]
    write = page.lettering.unitless().along(variable, page.lettering.exact(roots[0])).value
    function = page.known.given(axis.express(segment.forces["M"]))
    left = write.format(function)
    if segment not in functions:
        s = write.format(X)
        first, shear, load = at(function, ZERO), at(derivative(function), ZERO), derivative(derivative(function))
        left = add(
            [write.bare(first), juxtaposed(write.bare(shear), s), times(write.bare(load), over(Power(s, 2), Number(2)))]
        )
    if page.study.asks(InflectionPoints()):
        title = page.words("inflection_title", origin=origin_words(page, segment, axis))
        results = [page.answer(title, root) for root in roots]
    else:
        results = [page.lettering.result(root) for root in roots]
    page.line(Relation((left, NOUGHT)), *results, label=label_of(page, segment, axis))


@lettered.register
def _lettered_sign_change(zero: SignChange, lettering: Lettering) -> Lettered:
    return Lettered(Symbol(zero.letter, zero.index), lambda value: phrases.amounts(lettering, value, u.LENGTH))


def _is_zero_at(member: Member, proof: Proof, distance: float) -> None:
    value = proof.reference.along(member.name).value("M", distance)
    require_same(f"M at its zero in {member.name}", value, 0.0, proof.reference.scale(u.MOMENT))
