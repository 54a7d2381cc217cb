"""How large a piece of a frame must be drawn, to have room for its resultants and their arms. Lengths are in mm."""

from collections.abc import Sequence

from solgen.mechanics.statics.actions import LineAction
from solgen.mechanics.statics.cuts import Cut
from solgen.page.drawing.scene import fitting, sample_point
from solgen.page.lettering import Lettering

LOADED_SLOPE = 48.0
"""The length of a sloping member under a line load."""
SEGMENT = 20.0
"""The length of any other segment that slopes, or is level and under a line load."""
SLOPE_BOX, LEVEL_BOX, STEP_BOX = (44.0, 26.0), (34.0, 20.0), (38.0, 20.0)
"""The most room that such a piece takes. The last is for a cut that is one step among many."""
LONGEST_SHARED = 30.0
"""The length of the longest segment at a shared scale."""
SHARED_BOX, LEAST_SHARE = (40.0, 31.0), 0.75
"""At a shared scale, the largest piece fits this box, and each has this share of its least scale."""


def shared_scale(lettering: Lettering, cuts: Sequence[Cut]) -> float | None:
    """For the pieces of a frame that stand in one row. None if one of them would be cramped."""
    if len(cuts) < 2:
        return None
    shortest = min(lettering.known.number(cut.segment.length) for cut in cuts)
    longest = max(lettering.known.number(cut.segment.length) for cut in cuts)
    scale = min(
        LONGEST_SHARED / longest, SEGMENT / shortest, *(fitting(_whole(lettering, cut), *SHARED_BOX) for cut in cuts)
    )
    has_room = scale * shortest >= SEGMENT / 2 and all(
        scale >= LEAST_SHARE * least_scale(lettering, cut) for cut in cuts
    )
    return scale if has_room else None


def _whole(lettering: Lettering, cut: Cut) -> list[complex]:
    """The nodes of a piece, and both ends of the segment that is cut."""
    segment, nodes = cut.segment, [lettering.structure.nodes[node] for node in cut.body.nodes]
    return [
        sample_point(lettering, point) for point in (*nodes, *map(segment.member.point, (segment.start, segment.end)))
    ]


def least_scale(lettering: Lettering, cut: Cut) -> float:
    """Zero for a piece that makes no demand."""
    member, tangent, number = cut.segment.member, cut.segment.member.straight.tangent, lettering.known.number
    points = [sample_point(lettering, own.point(end)) for own, *ends in cut.body.lines for end in ends]
    is_loaded = any(isinstance(action, LineAction) and action.ends_at_cut for action in cut.body.actions)
    is_sloping, is_a_step = bool(tangent.x and tangent.y), bool(lettering.study.degree)
    if is_sloping and is_loaded:
        return min(LOADED_SLOPE / number(member.length), fitting(points, *(STEP_BOX if is_a_step else SLOPE_BOX)))
    if is_a_step or lettering.structure.kind == "beam":
        return 0.0
    if is_sloping:
        return min(SEGMENT / number(cut.segment.length), fitting(points, *SLOPE_BOX))
    if is_loaded and not tangent.y:
        runs_past_its_member = len(cut.body.lines) > 1 and len({point.imag for point in points}) == 1
        largest = fitting(points, *LEVEL_BOX)
        return largest if runs_past_its_member else min(SEGMENT / number(cut.segment.length), largest)
    return 0.0
