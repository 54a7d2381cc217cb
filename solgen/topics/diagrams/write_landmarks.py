"""Peak moments, points of inflection and the largest values."""

from dataclasses import replace
from functools import partial
from itertools import count

from solgen.checks.values import reference_value, require_same
from solgen.exact import HALF, Exact, at, derivative, is_polynomial, ordinates
from solgen.maths.compose import NOUGHT, add, equal, over, plain, signed, times
from solgen.maths.tree import Integral, Relation, Symbol, Text
from solgen.mechanics.landmarks import Ordinate
from solgen.mechanics.state import Segment
from solgen.model import units as u
from solgen.model.axis import Axis
from solgen.model.loads import Temperature
from solgen.model.quantities import InternalForce
from solgen.model.structure import DIMENSIONS, Component, Member
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import of, point
from solgen.page.lettering.quantities import Lettered, lettered
from solgen.page.page import Page, is_bulky
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.sections.functions import origin_of, position_of
from solgen.page.sections.phrases import PlaceTest
from solgen.page.shown import Checked, Sentence
from solgen.topics.diagrams.solve import Extreme, check_no_peak_is_missed, landmarks_of, where_largest


def write_landmarks(page: Page, with_functions: bool) -> None:
    """`with_functions` says that the segment functions stand above, so that their coordinates can be used."""
    marks, letter = landmarks_of(page.study), page.lettering.name.spare("stu")
    names = (Symbol(letter, str(number)) for number in count(1))
    segments = [segment for segment in page.state if not segment.member.is_bar]
    for segment in segments:
        check_no_peak_is_missed(page.study, segment)
        turning = marks.turning(segment, "M")
        for place in turning.certain:
            _peak(page, segment, place, next(names))
        if turning.depends_on:
            page.say(
                "peak_depends",
                member=phrases.segment_name(page, segment),
                symbols=phrases.symbols(page, turning.depends_on),
            )
            if turning.possible is not None and turning.possible.size < 9:
                _peak(page, segment, turning.possible, next(names), "peak_if")
    heated = any(isinstance(load, Temperature) and load.curvature for load in page.problem.loads)
    rigid = any(segment.member.EI is None for segment in segments)
    kind, moment = "zero_moment" if heated or rigid else "inflection", page.lettering.name.diagram("M")
    crossing = {segment: phrases.segment_name(page, segment) for segment in segments if marks.zeros(segment).certain}
    if together := with_functions and len(crossing) > 1:
        page.say(f"{kind}_in", M=moment, member=page.words.series(list(crossing.values())))
    for segment, name in crossing.items():
        places = marks.zeros(segment).certain
        if not together:
            page.say(f"{kind}_in", M=moment, member=name)
        axis, variable = (
            (segment.axis, position_of(page, segment))
            if with_functions
            else (Axis(node=segment.member.start), Symbol(letter))
        )
        if not with_functions:
            page.say("measured_from", s=variable, node=origin_of(page, replace(segment, axis=axis)))
        roots = sorted((page.known.given(axis.coordinate(place)) for place in places), key=page.known.number)
        function = page.lettering.along(variable, roots[0]).value.function(
            page.known.given(axis.express(segment.forces["M"])), u.NUMBER
        )
        page.line(
            Relation((function, NOUGHT)),
            *(_position(page, variable, root, partial(_is_zero_at, "M", segment.member, axis)) for root in roots),
            label=plain(name, ":") if together else None,
        )
    for ordinate in marks.zeros_between_segments(page.structure):
        member = ordinate.segment.member
        place_of_zero = phrases.place(page, member, ordinate.distance, partial(_is_zero_at, "M", member, Axis()))
        page.say(f"{kind}_at", M=moment, place=place_of_zero)
    if open_ones := [segment for segment in segments if marks.zeros(segment).depends_on]:
        ratio = phrases.symbols(page, {name for segment in open_ones for name in marks.zeros(segment).depends_on})
        page.say(
            "zero_depends",
            M=moment,
            members=phrases.members(page, dict.fromkeys(s.member for s in open_ones)),
            symbols=ratio,
        )


def _position(page: Page, name: Symbol, place: Exact, holds: PlaceTest | None = None) -> Relation:
    *exact, last = phrases.amounts(page.lettering, place, u.LENGTH)
    if holds:
        last = Checked(last, lambda proof, printed: holds(proof, proof.read(printed, u.LENGTH)))
    return equal(page.lettering.valued(name, place), *exact, last)


def _is_zero_at(component: Component, member: Member, axis: Axis, proof: Proof, coordinate: float) -> None:
    distance = proof.number(axis.origin) + axis.sense * coordinate
    value = proof.reference.along(member.name).value(component, distance)
    require_same(f"{component} at its zero in {member.name}", value, 0.0, proof.reference.scale(DIMENSIONS[component]))


def _shear_vanishes_there(segment: Segment, proof: Proof, sentence: Sentence) -> None:
    member, run = segment.member, proof.read(sentence["s"])
    distance = run if proof.node_named(sentence["node"]) == member.start else proof.number(member.length) - run
    if sentence.key == "peak_in":
        _is_zero_at("V", member, Axis(), proof, distance)
        return
    # A peak that only some proportions have may lie off the segment, where only the checked function goes on.
    (shear,) = ordinates(segment.forces["V"], [distance], proof.study.known.sample)
    scale = proof.reference.scale(u.FORCE) * (1 + abs(distance) / proof.reference.size) ** 3
    require_same(f"V at its zero in {member.name}", shear, 0.0, scale)


def _peak(page: Page, segment: Segment, place: Exact, name: Symbol, key: str = "peak_in") -> None:
    """From the end of the segment at which the moment is zero, if there is one."""
    lettering, given, member = page.lettering, page.known.given, segment.member
    write, shear, moment = lettering.value, given(segment.forces["V"]), given(segment.forces["M"])
    start, end, peak = given(segment.start), given(segment.end), at(moment, place)
    straight = is_polynomial(shear, 1)
    sense = -1 if straight and segment.end == member.length and not at(moment, end) and at(moment, start) else 1
    edge, node = (start, member.start) if sense > 0 else (end, member.end)
    distance = place if sense > 0 else end - place
    page.claim(
        key,
        partial(_shear_vanishes_there, segment),
        V=lettering.name.diagram("V"),
        M=lettering.name.diagram("M"),
        member=phrases.segment_name(page, segment),
        s=lettering.valued(name, distance),
        node=point(node),
    )
    position = _position(page, name, distance)
    if straight:
        first, slope = at(shear, edge), -sense * derivative(shear)
        sign = page.known.sample_sign(slope)
        run = over(write(first * sign, u.FORCE), write(slope * sign, u.LINE_LOAD))
        page.line(equal(position.sides[0], add([write(start, u.LENGTH) if sense > 0 else NOUGHT, run])), position)
        side = page.known.sample_sign(first)
        sizes = write(first * side, u.FORCE), write((place - edge) * sense, u.LENGTH)
        area = signed(sense * side, times(write.ratio(HALF), *sizes))
    else:
        variable = Symbol(name.name)
        page.line(Relation((lettering.along(variable, place).value.function(shear, u.NUMBER), NOUGHT)), position)
        area = Integral(
            write.bare(start), position.sides[0], lettering.along(variable).value.function(shear, u.NUMBER), variable
        )
    quantity = InternalForce(member.name, "M", place) if key == "peak_in" else None
    label = lettering.valued(of(lettering.name.diagram("M"), name, lettering.style), peak, quantity)
    page.line(
        equal(label, add([write(at(moment, edge), u.MOMENT), area])),
        equal(label, *phrases.amounts(lettering, peak, u.MOMENT)),
    )


def write_extremes(page: Page) -> None:
    """A beam has a largest moment of each sign. In a frame signs follow the members' directions, so sizes count."""
    moments = [Extreme("M", "max"), Extreme("M", "min")] if page.structure.beam_line else [Extreme("M", "size")]
    found = {extreme: where_largest(extreme, page.study) for extreme in (*moments, Extreme("V", "size"))}
    settled = [
        _with_its_place(page, extreme, largest.candidates[0])
        for extreme, largest in found.items()
        if largest.candidates and not largest.depends_on
    ]
    if settled:
        page.say("extremes", values=page.words.series(settled))
    if unsettled := [extreme for extreme, largest in found.items() if largest.depends_on]:
        ratio = phrases.symbols(page, {symbol for extreme in unsettled for symbol in found[extreme].depends_on})
        names = [_lettered_extreme(extreme, page.lettering).name for extreme in unsettled]
        page.say("extremes_depend", names=page.words.series(names), symbols=ratio)


@lettered.register
def _lettered_extreme(extreme: Extreme, lettering: Lettering) -> Lettered:
    names = lettering.name
    name = (
        phrases.size_of(names.diagram(extreme.component)) if extreme.kind == "size" else names.base("M", extreme.kind)
    )
    return Lettered(name, lambda value: phrases.amounts(lettering, value, extreme.dimension))


def _with_its_place(page: Page, extreme: Extreme, ordinate: Ordinate) -> Text:
    member, result = ordinate.segment.member, page.answer(page.words("largest_values"), extreme)

    def is_reached(proof: Proof, distance: float) -> None:
        along, true = proof.reference.along(member.name), reference_value(extreme, proof.reference)
        sides = [along.value(extreme.component, distance, "before"), along.value(extreme.component, distance, "after")]
        if extreme.kind == "size":
            sides = [abs(value) for value in sides]
        nearest = min(sides, key=lambda value: abs(value - true))
        require_same(f"{extreme} at its place", nearest, true, proof.reference.scale(extreme.dimension))

    where = phrases.place(page, member, ordinate.distance, is_reached)
    return (result.sides[0] if is_bulky(page.lettering.value(page.lettering.exact(extreme))) else result, " ", *where)
