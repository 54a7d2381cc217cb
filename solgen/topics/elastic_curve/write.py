"""The elastic curve by double integration."""

from collections.abc import Sequence
from functools import partial

from solgen.exact import X, derivative
from solgen.maths.compose import add, equal, juxtaposed, plain, signed, split_sign
from solgen.maths.tree import Node, Relation, Symbol, Text
from solgen.model import units as u
from solgen.page.lettering.names import span
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.functions import origin_of
from solgen.page.shown import Sentence
from solgen.page.wording import Wording
from solgen.study.study import Step
from solgen.topics.elastic_curve import ElasticCurve
from solgen.topics.elastic_curve.names import CurveNames
from solgen.topics.elastic_curve.quantities import (
    CurveOf,
    DeflectionFunction,
    LargestDeflection,
)
from solgen.topics.elastic_curve.solve import Condition, Curve, Piece
from solgen.topics.elastic_curve.write_largest import write_largest


def wish(page: Page, request: ElasticCurve | LargestDeflection) -> Text:
    if isinstance(request, LargestDeflection):
        return page.words("wish_max_deflection")
    return phrases.wish_for(page, "wish_elastic_curve", request.members)


def write(page: Page, steps: Sequence[Step]) -> None:
    order = list(page.structure.members.values())
    curves: list[Curve] = [step.working for step in steps if isinstance(step.request, CurveOf)]
    if curves:
        page.heading("elastic_curve")
    for curve in sorted(curves, key=lambda curve: order.index(curve.pieces[0].segment.member)):
        _CurveWriter(page, curve).write()
    if page.study.asks(LargestDeflection()):
        write_largest(page, page.study.need(LargestDeflection()))


class _CurveWriter:
    def __init__(self, page: Page, curve: Curve) -> None:
        self.page, self.curve, self.lettering = page, curve, page.lettering
        self.names, self.format, self.x = (
            CurveNames(page.lettering, curve),
            page.lettering.value.format,
            page.lettering.name.position(),
        )

    def constant(self, number: int) -> Node:
        index, which = divmod(number, 2)
        value = self.names.scaled(self.curve.pieces[index].constants[which])
        return self.lettering.valued(Symbol("C", str(number + 1)), value)

    def write(self) -> None:
        page, pieces = self.page, self.curve.pieces
        self._introduce()
        for index, piece in enumerate(pieces):
            self._integrate(index, piece)
        page.say("conditions")
        for condition in self.curve.conditions:
            self._condition(condition)
        page.say("constants_are")
        values = [self.format(self.names.scaled(value)) for piece in pieces for value in piece.constants]
        page.line(None, *(equal(self.constant(number), value) for number, value in enumerate(values)))
        requests = page.study.asked(ElasticCurve)
        for piece in pieces:
            is_asked = any(piece.segment.member.name in request.members or not request.members for request in requests)
            if is_asked or page.study.asks(LargestDeflection()):
                self._functions(piece, is_asked)

    def _introduce(self) -> None:
        page, names, first = self.page, self.names, self.curve.pieces[0].segment
        letter = self.lettering.name.letter("deflection")
        # A positive M bends a member toward its top side.
        moment = signed(names.toward_top, self.lettering.name.diagram("M"))
        equation = Relation((plain("EI", Symbol(letter.name, sup=plain("′′"))), moment))
        if page.structure.beam_line:
            way = page.words("↑" if names.toward_top > 0 else "↓")
        else:
            way = page.words(
                "toward_top" if names.toward_top > 0 else "toward_bottom", member=span(*first.member.nodes)
            )
        check = partial(_has_the_right_sign, page.words, names.function(self.curve.pieces[0], 0))
        page.claim(
            "integrate_twice", check, equation=equation, x=self.x, node=origin_of(page, first), v=letter, way=way
        )
        if any(piece.thermal for piece in self.curve.pieces):
            page.say("thermal_curvature")
        if len({piece.segment.member.EI for piece in self.curve.pieces}) > 1:
            stiffness = phrases.given(self.lettering.value(names.stiffness, u.BENDING_STIFFNESS), names.stiffness)
            page.say("reference_stiffness", value=equal(names.factor, stiffness))

    def _integrate(self, index: int, piece: Piece) -> None:
        limits = phrases.limits_of(self.lettering, piece.segment, self.x)
        self.page.say("piece", member=phrases.segment_name(self.page, piece.segment), limits=limits)
        slope, offset = self.constant(2 * index), self.constant(2 * index + 1)
        integrals = {
            2: (derivative(derivative(piece.bare)), []),
            1: (derivative(piece.bare), [slope]),
            0: (piece.bare, [juxtaposed(slope, self.format(X)), offset]),
        }
        for order, (function, constants) in integrals.items():
            left = juxtaposed(self.names.factor, self.lettering.named(self.names.function(piece, order)))
            self.page.line(Relation((left, add([self.format(self.names.scaled(function)), *constants]))))

    def _condition(self, condition: Condition) -> None:
        place, sides = self.lettering.value.bare(condition.place), []
        for piece in (self.curve.pieces[index] for index in condition.pieces):
            quantity = self.names.function(piece, condition.order).at(piece.segment.axis.origin + condition.place)
            name = self.names.name(piece, condition.order, phrases.given(place, condition.place))
            sides.append(self.lettering.valued(name, self.lettering.exact(quantity), quantity))
        if len(sides) == 1:
            sides.append(self.lettering.unitless().value(condition.target * self.names.toward_top))
        left = self.lettering.value.linear((factor, self.constant(number)) for number, factor in condition.row.items())
        right = self.format(self.names.scaled(condition.target - condition.constant))
        self.page.line(plain(Relation(tuple(sides))), Relation((left, right)))

    def _functions(self, piece: Piece, is_asked: bool) -> None:
        page = self.page
        member, limits = (
            phrases.segment_name(page, piece.segment),
            phrases.limits_of(self.lettering, piece.segment, self.x),
        )
        page.say("piece", member=member, limits=limits)
        for function in (self.names.function(piece, 1), self.names.function(piece, 0)):
            if is_asked:
                page.line(None, page.answer(page.words("curve_of", member=member, limits=limits), function))
            else:
                page.line(None, self.lettering.result(function))


def _has_the_right_sign(words: Wording, function: DeflectionFunction, proof: Proof, sentence: Sentence) -> None:
    """EI v″ = +M where v counts toward the top side, as the functions that follow must too."""
    top = words("toward_top", member=span(*proof.structure.members[function.member].nodes))
    said = 1 if sentence["way"] in (words("↑"), top) else -1
    sign, _ = split_sign(sentence["equation"].sides[-1])
    proof.require(sign == said == function.toward_top, "the equation of the elastic curve has the wrong sign")


SECTION = Section(write, wish)
