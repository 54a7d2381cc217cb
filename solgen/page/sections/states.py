"""What the force method and the unit load both write of the states of a determinate structure."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from solgen.maths.tree import Node, Text
from solgen.mechanics.energy.work import Work
from solgen.mechanics.state import Segment
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.solve import Statics
from solgen.model.structure import Component, Restraint
from solgen.page.blocks import Beside, Cell
from solgen.page.drawing.cuts import in_a_row
from solgen.page.drawing.figure import Figure
from solgen.page.lettering import Lettering
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.functions import function_of
from solgen.page.sections.reactions import write_state
from solgen.page.sections.work import Positions, components_in

WIDEST_PAIR = 88.0
"""Of a free body and its diagram, beside the equations."""


def in_short_fractions(virtual: Lettering) -> Lettering:
    """A unit state has 1/3 and 5/12, where they would be endless decimals."""
    state, write = virtual.loading.state, virtual.value
    values = [*state.reactions.values(), *(segment.forces["N"] for segment in state if segment.member.is_bar)]
    is_endless = any(value.rational and 10**3 % value.rational.denominator for value in values)
    if not is_endless or virtual.notation.numbers != "auto":
        return virtual
    fractions = replace(write, numbers="short fractions", format=replace(write.format, numbers="short fractions"))
    return replace(virtual, value=fractions)


def components_along_members(page: Page, works: Sequence[Work]) -> list[Component]:
    """Those that do work in members other than bars."""
    stretched = [part.member for work in works for part in work.stretching]
    strains = [share for work in works for share in work.shares if share.kind in ("warming", "misfit")]
    stretched += [page.structure.members[share.owner] for share in strains]
    return [c for c in components_in(works) if c == "M" or any(not member.is_bar for member in stretched)]


def cuts_need_reactions(statics: Statics) -> bool:
    """They do not in a cantilever, where each piece has a free end."""
    held = {unknown.node for unknown in statics.values if isinstance(unknown, Restraint)}
    if len(held) == 1 and all(isinstance(unknown, Restraint) for unknown in statics.values):
        return any(held.intersection(cut.body.nodes) for cut in statics.cuts)
    return True


def is_plain_to_see(statics: Statics) -> bool:
    """Whether a unit load only runs straight through to a support."""
    return all(value in (0, 1, -1) for value in statics.values.values())


def write_state_and_diagrams(
    page: Page,
    lettering: Lettering,
    statics: Statics,
    diagrams: Sequence[Figure],
    wanted: Collection[Unknown] | None = None,
) -> list[Figure]:
    """The diagrams join the state's last free body if there is room. Returns them if there is not."""
    last = page.blocks[-1] if write_state(page, lettering, statics, wanted) else None
    if isinstance(last, Beside) and diagrams and sum(f.width for f in (last.figure, *diagrams)) <= WIDEST_PAIR:
        page.blocks[-1] = replace(last, figure=in_a_row([last.figure, *diagrams]))
        return []
    return list(diagrams)


def write_state_table(
    page: Page,
    segments: Sequence[Segment],
    states: Sequence[Lettering],
    components: Sequence[Component],
    positions: Positions,
) -> None:
    """The states' functions, with a row for each segment that a virtual state loads."""
    segments = [segment for segment in segments if not segment.member.is_bar]
    columns = [(s, c) for c in components for s in states if any(s.exact(function_of(each, c)) for each in segments)]
    rows: list[list[Cell]] = []
    for segment in segments:
        if any(state.exact(function_of(segment, c)) for state, c in columns if state.name.virtual):
            position, whole = positions(segment), page.state.segment_at(segment.member.name, segment.start, page.known)
            functions = [state.along(position).shown(function_of(segment, c)) for state, c in columns]
            rows.append(
                [phrases.segment_name(page, whole), phrases.limits_of(page.lettering, segment, position), *functions]
            )
    head: list[Node | Text] = [(), page.words("range"), *(state.title(c) for state, c in columns)]
    if rows:
        page.table(head, rows, flat=True, align="l" * len(head))
