"""Simpson's rule for the final moments times a unit diagram. It is exact up to a parabola times a straight line."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from solgen.checks.values import require_same
from solgen.exact import ONE, Exact, at, is_polynomial, total
from solgen.maths.compose import add, equal, juxtaposed, over, times, whole
from solgen.maths.tree import Bracket, Node, Text
from solgen.mechanics.energy.work import Work
from solgen.mechanics.state import Segment, along_coordinates
from solgen.model.quantities import InternalForce
from solgen.model.units import MOMENT
from solgen.page.blocks import Cell, Span, Table
from solgen.page.drawing.ordinates import common_factor
from solgen.page.lettering import Lettering
from solgen.page.page import Page
from solgen.page.proof.products import formula_in
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.sections.area_table import divided_head
from solgen.page.sections.work import WorkWriter
from solgen.page.sections.work_tables import kept, rise_formula
from solgen.topics.compatibility.adding_up import adding_up

WEIGHTS = (1, 4, 1)
LARGEST_COMMON_DENOMINATOR = 999
LENGTH_COLUMN, REAL_COLUMN, UNIT_COLUMN, FACTOR_COLUMN = 1, 2, 5, 8


class _Ordinates(NamedTuple):
    """Of one diagram: three on each segment, as multiples of the divisor."""

    state: Lettering
    divisor: Exact
    rows: list[list[Exact]]
    factor: Exact
    """The symbols of the divisor."""


def suits_simpson(page: Page, work: Work) -> bool:
    """Where the sheet multiplies diagrams instead of integrating functions."""
    are_parabolas = all(is_polynomial(segment.forces["M"], 2) for segment in _segments(work))
    return page.problem.integration != "direct" and bool(work.bending) and are_parabolas


def _segments(work: Work) -> list[Segment]:
    return [segment for product in work.bending for segment in product.segments]


def _rows(writer: WorkWriter) -> list[Segment]:
    segments = _segments(writer.work)
    return segments if writer.page.structure.beam_line else along_coordinates(segments, lambda segment: segment)


def _runs_backwards(segment: Segment, state: Lettering) -> bool:
    """A frame's rows follow its coordinates. A beam's go from left to right, as its diagrams do."""
    return segment.axis.sense < 0 and not state.structure.beam_line


def _three_heights(moment: Exact, segment: Segment) -> list[Exact]:
    return [at(moment, place) for place in (segment.start, (segment.start + segment.end) / 2, segment.end)]


def _heights_in(state: Lettering, segment: Segment) -> list[Exact]:
    heights = _three_heights(state.loading.state.force_over(segment, "M"), segment)
    return heights[::-1] if _runs_backwards(segment, state) else heights


def _factor(writer: WorkWriter, segment: Segment) -> Exact:
    return writer.fold.value / (segment.member.EI or ONE)


def simpson_values(writer: WorkWriter) -> list[Exact]:
    """L/6 · (M·m at the start + 4·M·m in the middle + M·m at the end), for each segment."""
    values = []
    for segment in _rows(writer):
        heights = zip(WEIGHTS, _heights_in(writer.real, segment), _heights_in(writer.virtual, segment), strict=True)
        summed = total(moment * ordinate * weight for weight, moment, ordinate in heights)
        values.append(summed * segment.length / 6 * _factor(writer, segment))
    return values


def has_products(writer: WorkWriter) -> bool:
    """Whether both diagrams have an ordinate at any of the rule's places."""
    rows = (zip(_heights_in(writer.real, s), _heights_in(writer.virtual, s), strict=True) for s in _rows(writer))
    return any(moment and ordinate for row in rows for moment, ordinate in row)


def write_single_segment(writer: WorkWriter) -> list[Node]:
    """It needs no table. Returns the rule with its ordinates, and then with their products."""
    page, write, (segment,) = writer.page, writer.page.write, _segments(writer.work)
    page.say("by_simpson")
    _say_middles(page, [segment])
    heights = zip(WEIGHTS, _heights_in(writer.real, segment), _heights_in(writer.virtual, segment), strict=True)
    products = [(weight, moment, ordinate) for weight, moment, ordinate in heights if moment and ordinate]
    terms = [times(whole(weight), write(m), kept(writer.virtual.value(k))) for weight, m, k in products]
    values = adding_up(page, [moment * ordinate * weight for weight, moment, ordinate in products])
    sixth = times(writer.fold.over(segment.member.EI or ONE, "EI"), over(write(segment.length), whole(6)))
    return [times(sixth, Bracket(add(terms))), times(sixth, Bracket(values))]


def write_simpson(writer: WorkWriter, written_values: Sequence[Node]) -> None:
    """The rule, and a table with every ordinate that it takes."""
    page, segments = writer.page, _rows(writer)
    page.say("by_simpson")
    _say_middles(page, segments)
    real, unit = _ordinates(writer.real, segments), _ordinates(writer.virtual, segments)
    has_factors = any(_factor(writer, segment) != ONE for segment in segments)
    places = [page.words("ordinate_at_start"), page.words("ordinate_at_middle"), page.words("ordinate_at_end")]
    head: list[Node | Text] = [(), page.words("simpson_length"), *places, *places]
    head += [page.words("factor"), page.words("simpson_value")] if has_factors else [page.words("simpson_value")]
    has_arrows = any(_runs_backwards(segment, writer.real) for segment in segments)
    name_of = phrases.segment_from_origin if has_arrows else phrases.segment_name
    rows = []
    for index, segment in enumerate(segments):
        row: list[Cell] = [name_of(page, segment), page.write(segment.length)]
        row += [*map(page.write, real.rows[index]), *map(writer.virtual.value, unit.rows[index])]
        if has_factors:
            row.append(writer.fold.over(segment.member.EI or ONE, "EI"))
        rows.append([*row, written_values[index]])
    spans = [Span(_title(real), REAL_COLUMN, len(WEIGHTS)), Span(_title(unit), UNIT_COLUMN, len(WEIGHTS))]
    check = partial(_rows_are_true, segments, real, unit)
    page.table(head, rows, check, flat=True, align="l".ljust(len(head), "r"), spans=spans)


def _ordinates(state: Lettering, segments: Sequence[Segment]) -> _Ordinates:
    """A common ql²/11 is taken out, so that whole numbers remain."""
    rows = [_heights_in(state, segment) for segment in segments]
    heights = [height for row in rows for height in row]
    divisor = factor = common_factor(heights)
    shares = [(height / divisor).rational for height in heights]
    denominator = math.lcm(*(share.denominator for share in shares if share is not None))
    if divisor != ONE and None not in shares and denominator <= LARGEST_COMMON_DENOMINATOR:
        divisor /= denominator
    return _Ordinates(state, divisor, [[height / divisor for height in row] for row in rows], factor)


def _title(ordinates: _Ordinates) -> Node:
    """22M/(ql²)"""
    state, factor = ordinates.state, ordinates.factor
    multiple = juxtaposed(state.value.format(factor / ordinates.divisor), state.name.diagram("M"))
    return divided_head(multiple, factor, state.value)


def _say_middles(page: Page, segments: Sequence[Segment]) -> None:
    """The middle of a parabola is that of its chord, plus q·L²/8."""
    write, lettering = page.write, page.lettering
    alike: dict[tuple[Exact, ...], list[Segment]] = {}
    for segment in (segment for segment in segments if not is_polynomial(segment.forces["M"], 1)):
        first, middle, last = _three_heights(segment.forces["M"], segment)
        alike.setdefault((first + last, middle, segment.length), []).append(segment)
    for twins in alike.values():
        segment = twins[0]
        first, middle, last = _three_heights(segment.forces["M"], segment)
        moment = InternalForce(segment.member.name, "M", (segment.start + segment.end) / 2)
        if len(twins) == 1 and page.has_written(moment):
            continue
        chord = over(add([write(first), write(last)]), whole(2))
        working = add([chord, rise_formula(write, middle - (first + last) / 2, segment.length)])
        worked = equal(lettering.valued(lettering.name.diagram("M"), middle, moment), working, write(middle))
        names = page.words.series([phrases.segment_name(page, each) for each in twins])
        page.say("in_the_middle", segments=names, moment=worked)


def _rows_are_true(segments: Sequence[Segment], real: _Ordinates, unit: _Ordinates, proof: Proof, table: Table) -> None:
    """Each ordinate is the reference's, and each value follows from its row."""
    for segment, row in zip(segments, table.rows, strict=True):
        moments = _read_ordinates(proof, real, segment, row[REAL_COLUMN:UNIT_COLUMN])
        units = _read_ordinates(proof, unit, segment, row[UNIT_COLUMN:FACTOR_COLUMN])
        factor = math.prod(proof.read(formula_in(cell)) for cell in (row[LENGTH_COLUMN], *row[FACTOR_COLUMN:-1])) / 6
        terms = [factor * math.prod(each) for each in zip(WEIGHTS, moments, units, strict=True)]
        require_same("a value by Simpson's rule", proof.read(formula_in(row[-1])), sum(terms), sum(map(abs, terms)))


def _read_ordinates(proof: Proof, ordinates: _Ordinates, segment: Segment, cells: Sequence[Cell]) -> list[float]:
    along = ordinates.state.loading.reference.along(segment.member.name)
    start, end = proof.number(segment.start), proof.number(segment.end)
    true = along.value("M", start, "after"), along.value("M", (start + end) / 2), along.value("M", end, "before")
    printed = [proof.read(formula_in(cell)) * proof.number(ordinates.divisor) for cell in cells]
    is_backwards = _runs_backwards(segment, ordinates.state)
    scale = ordinates.state.loading.reference.scale(MOMENT)
    for ordinate, expected in zip(printed, true[::-1] if is_backwards else true, strict=True):
        require_same(f"an ordinate of {segment.member.name}", ordinate, expected, scale)
    return printed
