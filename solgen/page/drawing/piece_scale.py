"""How large a piece of a frame must be drawn, to have room for its resultants and their arms. Lengths are in mm."""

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
