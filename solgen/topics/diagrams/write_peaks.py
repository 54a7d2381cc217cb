"""The peaks of the moment, where V passes through zero."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial

from solgen.checks.values import require_same
from solgen.exact import ZERO, Exact, at, coefficients, is_polynomial, ordinates
from solgen.maths.compose import NOUGHT, add, equal, over, plain, signed, times
from solgen.maths.tree import Node, Number, Relation, Symbol
from solgen.mechanics.state import Segment
from solgen.model import units as u
from solgen.model.axis import Axis
from solgen.model.quantities import InternalForce
from solgen.page.drawing.diagrams import Measure
from solgen.page.lettering.names import point
from solgen.page.page import Page, as_maths
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.sections.functions import position_of
from solgen.page.shown import Checked, Sentence
from solgen.topics.diagrams.solve import check_no_peak_is_missed, landmarks_of
from solgen.topics.diagrams.walk import stations_of

LONGEST_OPEN_PEAK = 8
"""In terms. A peak that only some proportions have is worked out if its place is no longer than this."""


@dataclass(frozen=True)
class Peak:
    segment: Segment
    place: Exact
    axis: Axis
    """In which it is found: the segment's own, or one from an end of the segment."""
    by_function: bool
    is_certain: bool

    @property
    def measure(self) -> Measure:
        segment = self.segment
        return Measure(segment.member, segment.start if self.axis.sense > 0 else segment.end, self.place)


def peaks_in(page: Page, segments: Sequence[Segment], with_functions: Collection[str]) -> list[Peak]:
    """`with_functions` are the members whose functions stand above."""
    peaks = []
    for segment in segments:
        turning, by_function = landmarks_of(page.study).turning(segment, "M"), segment.member.name in with_functions
        axis = segment.axis if by_function else _from_simpler_end(segment)
        peaks += [Peak(segment, place, axis, by_function, is_certain=True) for place in turning.certain]
        if turning.depends_on and turning.possible is not None and turning.possible.size <= LONGEST_OPEN_PEAK:
            peaks.append(Peak(segment, turning.possible, axis, by_function, is_certain=False))
    return peaks


def _from_simpler_end(segment: Segment) -> Axis:
    """That at which the moment is zero, if there is one."""
    first, last = segment.ends("M")
    return Axis(segment.end, -1) if first and not last else Axis(segment.start, 1)


def write_peaks(page: Page, segments: Sequence[Segment], peaks: Sequence[Peak]) -> None:
    names = page.lettering.name
    for segment in page.state:
        if not segment.member.is_bar:
            check_no_peak_is_missed(page.study, segment)
    if certain := [peak for peak in peaks if peak.is_certain]:
        key = "peaks_by_function" if all(peak.by_function for peak in certain) else "peaks_by_area"
        page.say(key, M=names.diagram("M"), V=names.diagram("V"), s=distance_name(page))
    for peak in certain:
        _write_peak(page, peak)
    for segment in segments:
        if depends_on := landmarks_of(page.study).turning(segment, "M").depends_on:
            page.say(
                "peak_depends", member=phrases.segment_name(page, segment), symbols=phrases.symbols(page, depends_on)
            )
        for peak in peaks:
            if peak.segment is segment and not peak.is_certain:
                page.say("peak_if")
                _write_peak(page, peak)


def distance_name(page: Page) -> Symbol:
    return Symbol(page.lettering.name.spare("stu"))


def end_name(page: Page, segment: Segment, distance: Exact) -> str:
    """The node there, or on a beam the number of the point."""
    place = segment.member.point(distance)
    if page.structure.beam_line:
        return next(station.name for station in stations_of(page.study) if station.point == place)
    return next(node for node in segment.member.nodes if page.structure.nodes[node] == place)


def _write_peak(page: Page, peak: Peak) -> None:
    lettering, given, segment = page.lettering, page.known.given, peak.segment
    shear, moment = (given(peak.axis.express(segment.forces[c])) for c in ("V", "M"))
    coordinate, value = given(peak.axis.coordinate(peak.place)), at(given(segment.forces["M"]), peak.place)
    variable = position_of(page, segment) if peak.by_function else distance_name(page)
    write, name = lettering.unitless().along(variable, coordinate).value, lettering.valued(variable, coordinate)
    *exact, last = phrases.amounts(lettering, coordinate, u.LENGTH)
    found = [*exact, Checked(last, partial(_shear_vanishes, peak))]
    label = _label(page, peak)
    if is_polynomial(shear, 1):
        first, slope = coefficients(shear)
        sign = page.known.sample_sign(-slope)
        page.line(equal(name, over(write.bare(first * sign), write.bare(-slope * sign)), *found), label=label)
    else:
        page.line(Relation((write.format(shear), NOUGHT)), equal(name, *found), label=label)
    if peak.by_function:
        worked = write.substituted(moment, coordinate)
    else:
        # The triangle under V adds to M going forward, and is taken off going back.
        triangle = times(write.bare(at(shear, ZERO)), over(write.bare(coordinate), Number(2)))
        worked = add([write.bare(at(moment, ZERO)), signed(peak.axis.sense, triangle)])
    force = InternalForce(segment.member.name, "M", peak.place) if peak.is_certain else None
    moment_name = lettering.valued(lettering.name.diagram("M"), value, force)
    page.line(equal(moment_name, worked, *phrases.amounts(lettering.unitless(), value, u.MOMENT)))


def _label(page: Page, peak: Peak) -> Node:
    if peak.by_function:
        return plain(phrases.segment_name(page, peak.segment), ":")

    def is_the_origin(proof: Proof, sentence: Sentence) -> None:
        proof.require(sentence["node"] == point(end_name(page, peak.segment, peak.axis.origin)), "a peak's origin")

    edge = peak.measure.start
    key = "from_point" if page.structure.beam_line else "from_point_in"
    member = phrases.segment_name(page, peak.segment)
    return as_maths(page.words.claim(key, is_the_origin, node=point(end_name(page, peak.segment, edge)), member=member))


def _shear_vanishes(peak: Peak, proof: Proof, printed: Node) -> None:
    member = peak.segment.member
    distance = proof.number(peak.axis.origin) + peak.axis.sense * proof.read(printed, u.LENGTH)
    scale = proof.reference.scale(u.FORCE)
    if peak.is_certain:
        shear = proof.reference.along(member.name).value("V", distance)
    else:  # it may lie off the segment, where only the checked function goes on
        (shear,) = ordinates(peak.segment.forces["V"], [distance], proof.study.known.sample)
        scale *= (1 + abs(distance) / proof.reference.size) ** 3
    require_same(f"V at its zero in {member.name}", shear, 0.0, scale)
