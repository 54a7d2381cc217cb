"""The governing values of the diagrams, exactly and from the numeric solution."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from solgen.checks.reference import Reference
from solgen.checks.values import reference_value
from solgen.errors import CheckError
from solgen.exact import Exact
from solgen.mechanics.landmarks import Landmarks, Largest
from solgen.mechanics.state import Segment
from solgen.model.axis import Axis
from solgen.model.quantity import Quantity
from solgen.model.structure import DIMENSIONS, Component
from solgen.model.units import LENGTH, Dimension
from solgen.study.loading import Loading
from solgen.study.study import Study
from solgen.study.values import exact_value


@dataclass(frozen=True)
class Extreme(Quantity):
    """Over the whole structure."""

    component: Component
    kind: Literal["max", "min", "size"]

    @property
    def dimension(self) -> Dimension:
        return DIMENSIONS[self.component]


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


@lru_cache(maxsize=1)
def landmarks_of(study: Study) -> Landmarks:
    return Landmarks(study.real.state, study.known)


def where_largest(extreme: Extreme, study: Study) -> Largest:
    if extreme.kind == "size":
        return landmarks_of(study).extreme_size(extreme.component)
    return landmarks_of(study).extreme(extreme.component, 1 if extreme.kind == "max" else -1)


@exact_value.register
def _exact_extreme(extreme: Extreme, study: Study, loading: Loading) -> Exact:
    value = where_largest(extreme, study).candidates[0].value
    return value * study.known.sample_sign(value) if extreme.kind == "size" else value


@reference_value.register
def _numeric_extreme(extreme: Extreme, reference: Reference) -> float:
    bounds = [
        bound for name in reference.structure.members for bound in reference.along(name).bounds(extreme.component)
    ]
    return {"max": max(bounds), "min": min(bounds), "size": max(map(abs, bounds))}[extreme.kind]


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
