"""What the force method and the unit load both write of the states of a determinate structure."""

from collections.abc import Sequence

from solgen.maths.tree import Node, Text
from solgen.mechanics.state import Segment
from solgen.mechanics.statics.solve import Statics
from solgen.model.quantities import AxialForce
from solgen.page.blocks import Cell
from solgen.page.lettering import Lettering
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.functions import function_of
from solgen.page.sections.work import Positions


def cuts_need_reactions(statics: Statics) -> bool:
    """They do not in a cantilever, where each piece has a free end."""
    values = statics.values
    has_bar_forces = any(value for unknown, value in values.items() if isinstance(unknown, AxialForce))
    return has_bar_forces or any(values.get(unknown) for cut in statics.cuts for unknown in cut.uses)


def is_plain_to_see(statics: Statics) -> bool:
    """Whether a unit load only runs straight through to a support."""
    return all(value in (0, 1, -1) for value in statics.values.values())


def write_moment_table(
    page: Page, segments: Sequence[Segment], states: Sequence[Lettering], positions: Positions
) -> None:
    """A row for each segment on which a virtual state has a moment."""
    virtual = [state for state in states if state.name.virtual]
    rows: list[list[Cell]] = []
    for segment in segments:
        moment, position = function_of(segment, "M"), positions(segment)
        if not segment.member.is_bar and any(state.exact(moment) for state in virtual):
            limits = phrases.limits_of(page.lettering, segment, position)
            functions = [state.along(position).shown(moment) for state in states]
            rows.append([phrases.segment_name(page, segment), limits, *functions])
    head: list[Node | Text] = [(), page.words("range"), *(state.title("M") for state in states)]
    if rows:
        page.table(head, rows, flat=True, align="l" * len(head))
