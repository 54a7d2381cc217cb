"""Peak moments, points of inflection and the largest values."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from solgen.exact import HALF, Exact, at, degree, derivative
from solgen.maths.boxes import Scripts
from solgen.maths.compose import NOUGHT, add, equal, over, plain, signed, times
from solgen.maths.tree import Integral, Node, Number, Relation, Root, Symbol, Text, letters, walk
from solgen.mechanics.landmarks import Largest
from solgen.mechanics.state import Segment
from solgen.model import units as u
from solgen.model.axis import Axis
from solgen.model.loads import Temperature
from solgen.model.structure import DIMENSIONS, Component
from solgen.page.lettering.names import of, point
from solgen.page.page import Page, is_bulky
from solgen.page.sections import phrases
from solgen.page.sections.functions import position_of


def write_landmarks(page: Page, with_functions: bool) -> None:
    """`with_functions` says that the segment functions stand above, so that their coordinates can be used."""
    marks, letter = page.landmarks, page.lettering.name.spare("stu")
    names = (Symbol(letter, str(number)) for number in count(1))
    segments = [segment for segment in page.solution.state if not segment.member.is_bar]
    for segment in segments:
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
        axis, variable = (segment.axis, position_of(page, segment)) if with_functions else (Axis(), Symbol(letter))
        if not with_functions:
            page.say("measured_from", s=variable, node=point(segment.member.start))
        roots = sorted((page.known.given(axis.coordinate(place)) for place in places), key=page.known.number)
        function = page.lettering.along(variable, roots[0]).value.function(
            page.known.given(axis.express(segment.forces["M"])), u.NUMBER
        )
        page.line(
            Relation((function, NOUGHT)),
            *(_position(page, variable, root) for root in roots),
            label=plain(name, ":") if together else None,
        )
    for ordinate in marks.zeros_between_segments(page.structure):
        page.say(f"{kind}_at", M=moment, place=phrases.place(page, ordinate.segment.member, ordinate.distance))
    if open_ones := [segment for segment in segments if marks.zeros(segment).depends_on]:
        ratio = phrases.symbols(page, {name for segment in open_ones for name in marks.zeros(segment).depends_on})
        page.say(
            "zero_depends",
            M=moment,
            members=phrases.members(page, dict.fromkeys(s.member for s in open_ones)),
            symbols=ratio,
        )


def amounts(page: Page, value: Exact, dimension: u.Dimension, small: bool = False) -> list[Node]:
    """A value, and as a decimal too if it holds a surd."""
    write = page.lettering.value
    decimal = replace(write.format, numbers="decimals")(value)
    exact = write.small(value, dimension) if small else write(value, dimension)
    with_surd = any(isinstance(node, Root) and isinstance(node.radicand, Number) for node in walk(exact))
    return [exact, decimal] if with_surd and not is_bulky(exact) else [exact]


def _position(page: Page, name: Symbol, place: Exact) -> Relation:
    return equal(page.lettering.valued(name, place), *amounts(page, place, u.LENGTH))


def _peak(page: Page, segment: Segment, place: Exact, name: Symbol, key: str = "peak_in") -> None:
    """From the end of the segment at which the moment is zero, if there is one."""
    lettering, given, member = page.lettering, page.known.given, segment.member
    write, shear, moment = lettering.value, given(segment.forces["V"]), given(segment.forces["M"])
    start, end, peak = given(segment.start), given(segment.end), at(moment, place)
    straight = degree(shear) == 1
    sense = -1 if straight and segment.end == member.length and not at(moment, end) and at(moment, start) else 1
    edge, node = (start, member.start) if sense > 0 else (end, member.end)
    distance = place if sense > 0 else end - place
    page.say(
        key,
        V=lettering.name.diagram("V"),
        M=lettering.name.diagram("M"),
        member=phrases.segment_name(page, segment),
        s=name,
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
    label = lettering.valued(of(lettering.name.diagram("M"), name, lettering.style), peak)
    page.line(
        equal(label, add([write(at(moment, edge), u.MOMENT), area])), equal(label, *amounts(page, peak, u.MOMENT))
    )


def write_extremes(page: Page) -> None:
    """A beam has a largest moment of each sign. In a frame signs follow the members' directions, so sizes count."""
    marks, names = page.landmarks, page.lettering.name
    found: list[tuple[Component, Node, Largest, bool]] = []
    if page.structure.beam_line:
        found += [
            ("M", names.base("M", word), marks.extreme("M", sense), False) for word, sense in (("max", 1), ("min", -1))
        ]
    sized: tuple[Component, ...] = ("V",) if page.structure.beam_line else ("M", "V")
    found += [(c, size_of(names.diagram(c)), marks.extreme_size(c), True) for c in sized]
    settled = list(_settled(page, found))
    if settled:
        page.say("extremes", values=page.words.series(settled))
    if unsettled := [(name, largest) for _, name, largest, _ in found if largest.depends_on]:
        ratio = phrases.symbols(page, {symbol for _, largest in unsettled for symbol in largest.depends_on})
        page.say("extremes_depend", names=page.words.series([name for name, _ in unsettled]), symbols=ratio)


def size_of(name: Node) -> Node:
    """|V| with the subscript max."""
    return plain("|", name, (Scripts(letters("|"), letters("max")),))


def _settled(page: Page, found: list[tuple[Component, Node, Largest, bool]]) -> Iterator[Text]:
    for component, name, largest, as_size in found:
        if largest.candidates and not largest.depends_on:
            ordinate = largest.candidates[0]
            value = ordinate.value * (page.known.sample_sign(ordinate.value) if as_size else 1)
            result = page.answer(
                "largest_values",
                equal(page.lettering.valued(name, value), *amounts(page, value, DIMENSIONS[component])),
            )
            where = phrases.place(page, ordinate.segment.member, ordinate.distance)
            yield (name if is_bulky(page.lettering.value(value)) else result, " ", *where)
