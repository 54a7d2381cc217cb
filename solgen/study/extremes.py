"""The greatest and the least N, V and M of the whole structure."""

from functools import lru_cache
from typing import TYPE_CHECKING

from solgen.exact import ZERO, Exact
from solgen.mechanics.landmarks import Landmarks, Largest
from solgen.model.quantities import Extreme

if TYPE_CHECKING:
    from solgen.study.study import Study


@lru_cache(maxsize=1)
def landmarks_of(study: "Study") -> Landmarks:
    return Landmarks(study.real.state, study.known)


def where_largest(extreme: Extreme, study: "Study") -> Largest:
    if extreme.kind == "size":
        return landmarks_of(study).extreme_size(extreme.component)
    return landmarks_of(study).extreme(extreme.component, 1 if extreme.kind == "max" else -1)


def extreme_value(extreme: Extreme, study: "Study") -> Exact:
    """Where it depends on the proportions, it is that of the sample numbers."""
    known, candidates = study.known, where_largest(extreme, study).candidates
    if extreme.kind == "size":
        return candidates[0].value * known.sample_sign(candidates[0].value) if candidates else ZERO
    if not candidates:  # the diagram never has that sign
        marks = landmarks_of(study)
        candidates = tuple(each for segment in study.real.state for each in marks.ordinates(segment, extreme.component))
    most = max if extreme.kind == "max" else min
    return most((ordinate.value for ordinate in candidates), key=known.number)
