"""The elastic curve by double integration, and the largest deflection."""

from collections.abc import Mapping

from solgen.exact import ONE, Exact, X, derivative
from solgen.maths.compose import NOUGHT, UNITY, add, arrow, equal, juxtaposed, over, plain, signed, suffixed
from solgen.maths.tree import Node, Relation, Symbol
from solgen.mechanics.landmarks import Ordinate
from solgen.model import units as u
from solgen.model.geometry import DOWN
from solgen.model.quantities import Translation
from solgen.model.requests import ElasticCurve
from solgen.page.lettering.names import of, point, span
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.topics.diagrams.write_landmarks import amounts, size_of
from solgen.topics.elastic_curve.solve import Condition, Curve, MaxDeflection, Piece
from solgen.topics.unit_load.write import write_unit_load


def write_curves(page: Page) -> None:
    solution = page.solution
    writers = [_CurveWriter(page, curve) for curve in solution.curves]
    if writers:
        page.heading("elastic_curve")
    for writer in writers:
        writer.write()
    if solution.max_deflection:
        (
            _largest_of_curves(page, solution.max_deflection, writers)
            if writers
            else _largest_of_joints(page, solution.max_deflection)
        )


class _CurveWriter:
    """The deflection counts along the notation's vertical axis, and every line is multiplied by one stiffness."""

    def __init__(self, page: Page, curve: Curve) -> None:
        self.page, self.curve, self.lettering, self.sign = page, curve, page.lettering, page.lettering.notation.rise
        self.x, self.members = (
            page.lettering.name.position(),
            list(dict.fromkeys(piece.segment.member for piece in curve.pieces)),
        )
        self.stiffness = next((member.EI for member in self.members if member.EI), ONE)
        numeric = not self.stiffness.symbols and any(member.EI for member in self.members)
        self.factor = (
            page.lettering.valued(plain("EI"), self.stiffness)
            if numeric
            else page.lettering.value.format(self.stiffness)
        )
        self.format = page.lettering.value.format

    def name(self, index: int, order: int, argument: Node | None = None) -> Node:
        symbol = self.lettering.name.letter("deflection", index + 1 if len(self.curve.pieces) > 1 else "")
        symbol = Symbol(symbol.name, symbol.sub, plain("′" * order) if order else None)
        return of(symbol, argument or self.x, self.lettering.style)

    def on_page(self, value: Exact) -> Exact:
        return value * self.stiffness * self.sign

    def constant(self, number: int) -> Node:
        return self.lettering.valued(
            Symbol("C", str(number + 1)), self.on_page(self.curve.pieces[number // 2].constants[number % 2])
        )

    def write(self) -> None:
        page, pieces, first = self.page, self.curve.pieces, self.members[0]
        equation = plain(
            "EI",
            Symbol(self.lettering.name.letter("deflection").name, sup=plain("′′")),
            "=",
            signed(self.sign, self.lettering.name.diagram("M")),
        )
        if page.structure.beam_line:
            way = page.words("↑" if self.sign > 0 else "↓")
        else:
            way = page.words("toward_top" if self.sign > 0 else "toward_bottom", member=span(*first.nodes))
        page.say(
            "integrate_twice",
            equation=equation,
            x=self.x,
            node=point(first.start),
            v=self.lettering.name.letter("deflection"),
            way=way,
        )
        if any(piece.thermal for piece in pieces):
            page.say("thermal_curvature")
        if len({member.EI for member in self.members}) > 1:
            page.say(
                "reference_stiffness",
                value=equal(self.factor, self.lettering.value(self.stiffness, u.BENDING_STIFFNESS)),
            )
        for index, piece in enumerate(pieces):
            self._integrate(index, piece)
        page.say("conditions")
        for condition in self.curve.conditions:
            self._condition(condition)
        page.say("constants_are")
        constants = [value for piece in pieces for value in piece.constants]
        page.line(
            None,
            *(equal(self.constant(n), self.format(self.on_page(value))) for n, value in enumerate(constants)),
            boxed=False,
        )
        requests = [request for request in page.problem.find if isinstance(request, ElasticCurve)]
        for index, piece in enumerate(pieces):
            asked = any(piece.segment.member.name in request.members or not request.members for request in requests)
            if asked or page.solution.max_deflection:
                self._functions(index, piece, asked)

    def _limits(self, piece: Piece) -> Node:
        return phrases.between(self.lettering, piece.segment.range[0], self.x, piece.segment.range[1])

    def _integrate(self, index: int, piece: Piece) -> None:
        self.page.say("piece", member=phrases.segment_name(self.page, piece.segment), limits=self._limits(piece))
        slope, offset = self.constant(2 * index), self.constant(2 * index + 1)
        bare, full = ([derivative(derivative(f)), derivative(f), f] for f in (piece.bare, piece.deflection))
        constants = [[], [slope], [juxtaposed(slope, self.format(X)), offset]]
        for order, function, whole, more in zip((2, 1, 0), bare, full, constants, strict=True):
            left = juxtaposed(self.factor, self.lettering.valued(self.name(index, order), whole * self.sign))
            self.page.line(Relation((left, add([self.format(self.on_page(function)), *more]))))

    def _condition(self, condition: Condition) -> None:
        place = self.lettering.value.bare(condition.place)
        sides = [self.name(index, condition.order, place) for index in condition.pieces]
        target = [self.lettering.unitless().value(condition.target * self.sign)] * (len(sides) == 1)
        left = self.lettering.value.linear(((c, self.constant(n)) for n, c in condition.row.items()))
        right = self.format(self.on_page(condition.target - condition.constant))
        self.page.line(plain(Relation((*sides, *target))), Relation((left, right)), boxed=False)

    def _functions(self, index: int, piece: Piece, asked: bool) -> None:
        member, limits = phrases.segment_name(self.page, piece.segment), self._limits(piece)
        self.page.say("piece", member=member, limits=limits)
        for order, function in ((1, derivative(piece.deflection)), (0, piece.deflection)):
            right = juxtaposed(over(UNITY, self.factor), self.format(self.on_page(function)))
            result = Relation((self.lettering.valued(self.name(index, order), function * self.sign), right))
            self.page.line(
                None,
                self.page.answer("curve_of", result, member=member, limits=limits) if asked else result,
                boxed=asked,
            )


def _largest_of_curves(page: Page, maximum: MaxDeflection, writers: list[_CurveWriter]) -> None:
    lettering, given = page.lettering, page.known.given
    page.heading("max_deflection")
    page.say("max_candidates")
    owners = {
        piece.segment: (writer, index, piece) for writer in writers for index, piece in enumerate(writer.curve.pieces)
    }
    results: dict[Ordinate, Node] = {}
    for candidate in maximum.candidates:
        writer, index, piece = owners[candidate.segment]
        place = given(candidate.segment.axis.coordinate(candidate.distance))
        slope, value = given(writer.on_page(derivative(piece.deflection))), candidate.value * writer.sign
        label = plain(phrases.segment_name(page, candidate.segment), ":") if len(owners) > 1 else None
        if place not in map(given, candidate.segment.range):
            left = lettering.along(writer.x, place).value.function(slope, u.NUMBER)
            page.line(
                Relation((left, NOUGHT)),
                equal(lettering.valued(writer.x, place), *amounts(page, place, u.LENGTH)),
                label=label,
                boxed=False,
            )
        shown = amounts(page, place, u.NUMBER)[-1]
        results[candidate] = equal(
            lettering.valued(writer.name(index, 0, shown), value), *amounts(page, value, u.LENGTH, small=True)
        )
        page.line(results[candidate], label=label)
    _largest(page, maximum, results)


def _largest_of_joints(page: Page, maximum: MaxDeflection) -> None:
    movements = [Translation(node, DOWN) for node in page.structure.nodes]
    worked = max(movements, key=lambda movement: abs(page.known.number(page.solution.movements[movement])))
    if worked in page.solution.unit_loads and worked not in page.problem.find:
        write_unit_load(page, page.solution.unit_loads[worked])
    page.heading("max_deflection")
    page.say("joint_deflections")
    values = [
        page.lettering.value.small(page.known.given(page.solution.movements[movement]), u.LENGTH)
        for movement in movements
    ]
    page.table(
        [page.words("joint"), page.words("downward_deflection")],
        [[point(m.node), v] for m, v in zip(movements, values, strict=True)],
    )
    pairs = zip(maximum.candidates, movements, values, strict=True)
    _largest(page, maximum, {candidate: equal(page.lettering.name.movement(m), value) for candidate, m, value in pairs})


def _largest(page: Page, maximum: MaxDeflection, results: Mapping[Ordinate, Node]) -> None:
    lettering, largest = page.lettering, maximum.largest
    name = size_of(lettering.name.letter("deflection"))
    if largest.depends_on:
        ratio = phrases.symbols(page, largest.depends_on)
        page.say("extremes_depend", names=name, symbols=ratio)
        page.answers[page.words("max_deflection_open", symbols=ratio)] = [results[c] for c in largest.candidates]
    elif not largest.candidates:
        page.line(None, page.answer("max_deflection", Relation((name, NOUGHT))))
    else:
        ordinate = largest.candidates[0]
        member, sign = ordinate.segment.member, page.known.sample_sign(ordinate.value)
        way = -DOWN if page.structure.kind == "truss" else -member.straight.bottom
        *exact, last = amounts(page, ordinate.value * sign, u.LENGTH, small=True)
        result = equal(
            lettering.valued(name, ordinate.value * sign),
            *exact,
            suffixed(last, arrow(lettering.value.arrow(way * sign))),
        )
        place = phrases.place(page, member, ordinate.distance)
        page.say("max_deflection_at", place=place)
        page.line(None, page.answer("max_deflection_place", result, place=place))
