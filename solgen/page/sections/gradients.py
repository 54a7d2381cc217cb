"""The work of a unit state on the curvature from a difference of temperature."""

from collections.abc import Sequence

from solgen.exact import HALF
from solgen.maths.compose import add, over, signed, split_sign, times, whole
from solgen.maths.tree import Bracket, Node
from solgen.mechanics.energy.work import Share
from solgen.mechanics.state import Segment
from solgen.model.loads import Temperature
from solgen.page.lettering import Lettering
from solgen.page.page import Page
from solgen.page.sections.work_tables import kept


def curvature_times_areas(page: Page, virtual: Lettering, shares: Sequence[Share]) -> Node:
    """α·(bottom − top)/h · (the areas of m), for members that share one curvature."""
    write, (alpha, difference, _), depth = page.write, shares[0].above, shares[0].below
    loads = [load for load in page.problem.loads if isinstance(load, Temperature) and load.member == shares[0].owner]
    load = next(load for load in loads if load.bottom - load.top == difference)
    top = write(load.top) if page.known.sample_sign(load.top) >= 0 else Bracket(write(load.top))
    written = Bracket(add([write(load.bottom), signed(-1, top)], keep_zeros=True))
    segments = [segment for share in shares for segment in virtual.loading.state.members[share.owner]]
    areas = add(_area(page, virtual, segment) for segment in segments)
    return times(over(times(write(alpha), written), write(depth)), Bracket(areas))


def _area(page: Page, virtual: Lettering, segment: Segment) -> Node:
    """A rectangle, a triangle or a trapezoid."""
    (first, last), length = segment.ends("M"), kept(page.write(segment.length))
    if first and last and first != last:
        return times(length, over(add([virtual.value(first), virtual.value(last)]), whole(2)))
    sign, height = split_sign(virtual.value(first or last))
    fullness = [] if first == last else [page.write.ratio(HALF)]
    return signed(sign, times(*fullness, length, kept(height)))
