"""Work that is not done twice: a movement that equals an earlier one, and a unit state that copies another state."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solgen.exact import Exact, at
from solgen.mechanics.rigidity import unstretched_runs
from solgen.mechanics.state import Segment, State
from solgen.mechanics.symmetry import symmetry_of
from solgen.model.loads import Couple, Force, LineLoad, Load
from solgen.model.quantities import InnerTranslation, Movement, Translation
from solgen.model.structure import Member
from solgen.study.study import Study
from solgen.topics.unit_load.solve import UnitLoad


@dataclass(frozen=True)
class Twin:
    """A movement that is `sign` times another."""

    other: Movement
    sign: int
    value: Exact
    link: tuple[Member, ...] = ()
    """The members that keep the two at their distance. Without any, they are mirror images."""


def twin_among(earlier: Sequence[Movement], movement: Movement, study: Study) -> Twin | None:
    if not earlier:
        return None
    symmetry = symmetry_of(study.problem)
    image = symmetry.image(movement) if symmetry else None
    if image and isinstance(image.quantity, Movement) and image.quantity in earlier:
        return Twin(image.quantity, image.sign, study.movement(image.quantity) * image.sign)
    if isinstance(movement, Translation) and not isinstance(movement, InnerTranslation):
        for run in unstretched_runs(study.problem, movement.node, movement.direction):
            other = Translation(run.end, movement.direction)
            if other in earlier:
                return Twin(other, 1, study.movement(other), run.members)
    return None


def ratio_of_moments(segments: Iterable[Segment], state: State, other: State) -> Exact | None:
    """The factor c, where M = c·M_other in all the segments."""
    moments = {segment: (state.force_over(segment, "M"), other.force_over(segment, "M")) for segment in segments}
    ends = ((at(own, end), at(others, end)) for s, (own, others) in moments.items() for end in (s.start, s.end))
    ratio = next((own / others for own, others in ends if others), None)
    return ratio if ratio and all(own == ratio * others for own, others in moments.values()) else None


def load_in_units(unit: UnitLoad, loads: Sequence[Load]) -> Exact | None:
    """Where the only force or couple is a multiple of the unit load: that factor."""
    loads = [load for load in loads if isinstance(load, Force | Couple | LineLoad)]
    if len(loads) != 1 or len(unit.loads) != 1:
        return None
    match loads[0], unit.loads[0]:
        case Force() as real, Force() as virtual if real.place == virtual.place:
            return (
                None if real.direction.cross(virtual.direction) else real.size * real.direction.dot(virtual.direction)
            )
        case Couple() as real, Couple() as virtual if real.place == virtual.place:
            return real.size * real.sense * virtual.sense
    return None
