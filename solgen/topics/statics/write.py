"""The free bodies of a determinate structure, as far as the sheet needs their results."""

from collections.abc import Sequence

from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import hinge_forces_on_the_way
from solgen.model.quantities import EndMoment
from solgen.model.requests import InternalForces
from solgen.model.structure import Restraint
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.reactions import write_reactions
from solgen.study.study import AllForces, Step


def write(page: Page, steps: Sequence[Step]) -> None:
    statics: Statics = page.study.working
    used = page.study.forces_on_the_sheet
    if used is None and (anchors := _idle_anchors(page)):
        write_reactions(page, statics, [unknown for unknown in statics.values if unknown not in anchors])
    elif used is None or any(isinstance(force, EndMoment) for force in used):
        write_reactions(page, statics, None)
    else:
        wanted = [unknown for unknown in statics.values if unknown in used]
        if page.structure.kind != "truss" and used.issuperset(page.structure.restraints):
            wanted += hinge_forces_on_the_way(statics.steps, wanted)
        write_reactions(page, statics, wanted)


def _idle_anchors(page: Page) -> list[Restraint]:
    """A beam that hangs on rods is cut with their forces. The reactions at their far ends only repeat those."""
    structure, steps = page.structure, page.study.outline
    need_all = [step.request for step in steps if AllForces() in step.forces_used]
    only_cuts_do = all(isinstance(request, InternalForces) for request in need_all)
    if not page.study.matrix.mobility or structure.kind != "frame" or not only_cuts_do:
        return []
    named = {force for step in steps for force in step.forces_used}
    anchors = [r for r in structure.restraints if all(member.is_bar for member in structure.members_at[r.node])]
    return [restraint for restraint in anchors if restraint not in named]


SECTION = Section(write)
