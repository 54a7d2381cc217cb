"""Overhangs that no unit load bends. Their moments enter no integral, so they are not cut."""

from solgen.model.quantities import Movement
from solgen.model.requests import InternalForces
from solgen.model.structure import Member
from solgen.page.page import Page
from solgen.page.sections import phrases


def leave_idle_overhangs_uncut(page: Page) -> None:
    """For a sheet on which only M does work."""
    requests = [step.request for step in page.study.outline]
    if page.study.degree or page.in_full or InternalForces("curvature") in requests:
        return
    unit_loaded = {request.node for request in requests if isinstance(request, Movement)}
    members = page.structure.members.values()
    idle = [member for member in members if (tip := _plain_tip(page, member)) and tip not in unit_loaded]
    if idle:
        page.uncut_members = {member.name for member in idle}
        cut = [s for s in page.state if not s.member.is_bar and s.member not in idle]
        page.say_once("cut_for_moment", count=min(len(cut), 2))
        page.say("overhang_needs_no_cut", members=phrases.members(page, idle), count=min(len(idle), 2))


def _plain_tip(page: Page, member: Member) -> str | None:
    """The free end of a bent member whose diagram has no ordinate but that at its root."""
    structure, (segment, *more) = page.structure, page.state.members[member.name]
    if more or member.is_bar or not segment.forces["M"]:
        return None
    held = {restraint.node for restraint in structure.restraints}
    joined = {node for other in structure.members.values() if other is not member for node in other.nodes}
    free = [node for node in member.nodes if node not in held | joined]
    return next((node for node in free if not page.state.end_force(member, node, "M")), None)
