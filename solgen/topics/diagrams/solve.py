"""The zeros and peaks of the moment, against the numeric solution."""

from dataclasses import dataclass

from solgen.checks.reference import Reference
from solgen.checks.values import reference_value
from solgen.errors import CheckError
from solgen.exact import Exact
from solgen.mechanics.state import Segment
from solgen.model.axis import Axis
from solgen.model.quantity import Quantity
from solgen.model.structure import DIMENSIONS
from solgen.model.units import LENGTH
from solgen.study.extremes import landmarks_of
from solgen.study.loading import Loading
from solgen.study.study import Study
from solgen.study.values import exact_value


@dataclass(frozen=True)
class SignChange(Quantity):
    """Of M, at a distance from a member's start node. Its value is what `axis` reads there."""

    member: str
    distance: Exact
    axis: Axis
    letter: str
    index: str
    """With the letter, the name of that coordinate."""
    dimension = LENGTH


@exact_value.register
def _exact_sign_change(zero: SignChange, study: Study, loading: Loading) -> Exact:
    return study.known.given(zero.axis.coordinate(zero.distance))


@reference_value.register
def _numeric_sign_change(zero: SignChange, reference: Reference) -> float:
    """One step of Newton's method, x − M/V, stays at a true zero and leaves any other place."""
    along, distance = reference.along(zero.member), reference.number(zero.distance)
    moment, shear = along.value("M", distance), along.value("V", distance)
    if abs(moment) > 1e-12 * reference.scale(DIMENSIONS["M"]):
        distance -= moment / shear if shear else reference.size
    return (distance - reference.number(zero.axis.origin)) * zero.axis.sense


def check_no_peak_is_missed(study: Study, segment: Segment) -> None:
    """The numeric M of a segment stays between the ordinates that were found for it."""
    landmarks, reference = landmarks_of(study), study.real.reference
    if landmarks.turning(segment, "M").depends_on:
        return
    found = [reference.number(ordinate.value) for ordinate in landmarks.ordinates(segment, "M")]
    least, greatest = reference.along(segment.member.name).bounds(
        "M", *map(reference.number, (segment.start, segment.end))
    )
    allowed = 1e-9 * reference.scale(DIMENSIONS["M"])
    if least < min(found) - allowed or greatest > max(found) + allowed:
        raise CheckError(f"a peak of the moment in {segment.member.name} was missed")
