"""What a reader must know of the loads on a piece, before its equations."""

from solgen.exact import ZERO
from solgen.maths.compose import add, equal, over, signed, times
from solgen.mechanics.statics.actions import LineAction
from solgen.model.quantities import AxialForce
from solgen.page.drawing.problem import load_actions
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import explain_loads, work_out_loads
from solgen.page.sections.slopes import explain_loaded_members, explain_slopes
from solgen.topics.point_forces.pieces import CutPiece, Face


def explain_piece(page: Page, piece: CutPiece) -> None:
    bars = [bar for bar in page.structure.members.values() if AxialForce(*bar.nodes) in piece.uses]
    explain_slopes(page, [piece.face.member, *bars])
    explain_loaded_members(page, piece.body)
    _say_intensities(page, piece.face)
    explain_loads(page, piece.body)
    work_out_loads(page, piece.body)


def _say_intensities(page: Page, face: Face) -> None:
    """Of each load that varies linearly and is cut through: q = q₁ + (q₂ − q₁)·s/l between its two ends."""
    write, point = page.write, face.member.point(face.distance)
    for load in load_actions(page.lettering, page.problem.loads):
        if not isinstance(load, LineAction) or load.is_uniform or load.is_curved:
            continue
        run = (point - load.origin).dot(load.tangent)
        is_inside = 0 < page.known.number(run) < page.known.number(load.length)
        if (point - load.origin).cross(load.tangent) or not is_inside:
            continue
        first, last, value = (load.intensity(place) for place in (ZERO, load.length, run))
        if last:
            rise = add([write.bare(last), signed(-1, write.bare(first))])
            worked = add([write.bare(first), times(rise, over(write.bare(run), write.bare(load.length)))])
        else:
            worked = times(write.bare(first), over(write.bare(load.length - run), write.bare(load.length)))
        page.say("load_at_the_cut", intensity=equal(worked, phrases.given(write.bare(value), value)))
