"""The reactions of a continuous beam, from the free bodies of its pieces."""

from collections.abc import Sequence
from dataclasses import replace

from solgen.maths.compose import NOUGHT, equal
from solgen.maths.tree import Node
from solgen.mechanics.energy.beam_pieces import BeamPiece, PieceByPiece, piece_by_piece
from solgen.mechanics.statics.actions import AtCut, PointAction
from solgen.mechanics.statics.steps import Solving
from solgen.model.quantities import EndForce, InternalForce
from solgen.model.structure import Component, Restraint
from solgen.page.blocks import WorkingLine, WorkingLines
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.free_body import free_body_figure
from solgen.page.drawing.rows import in_a_row, members_in_a_row, on_one_level
from solgen.page.page import Page, is_bulky
from solgen.page.sections import phrases
from solgen.page.sections.balances import AsDrawn, write_step
from solgen.page.sections.equilibrium import explain_loads, work_out_loads
from solgen.page.sections.findings import Findings
from solgen.page.sections.reactions import with_reason
from solgen.page.sections.redundants import ForceNames

WIDEST_BESIDE_EQUATIONS, WIDEST_ROW = 92.0, 165.0
"""In mm."""


def fits_a_free_body(page: Page, names: ForceNames, reactions: Sequence[Restraint]) -> bool:
    """Whether all the reactions are wanted, and they and the redundants are short enough for its equations."""
    values = [*names.method.unknowns, *page.state.reactions.values()]
    are_long = any((value.denominator and value.symbols) or is_bulky(page.write(value)) for value in values)
    return not are_long and all(restraint in reactions for restraint in page.structure.restraints)


def pieces_for(page: Page, names: ForceNames, reactions: Sequence[Restraint]) -> PieceByPiece | None:
    spans = names.method.states.spans
    return piece_by_piece(page.problem, page.state, spans) if fits_a_free_body(page, names, reactions) else None


def write_beam_pieces(page: Page, names: ForceNames, found: PieceByPiece) -> None:
    findings, last = Findings(page, page.lettering, found.values), found.pieces[-1]
    findings.found.update(force for force in found.values if isinstance(force, EndForce))
    figures = [_figure(findings, names, piece) for piece in found.pieces]
    # Beside their equations, the labels at the cut keep the pieces far enough apart.
    row = members_in_a_row(figures) if last.pivot else in_a_row(on_one_level(figures), gap=0.0)
    has_room = row.width <= WIDEST_BESIDE_EQUATIONS
    others = [restraint for restraint in page.structure.restraints if restraint not in found.values]
    idle = with_reason(page, [restraint for restraint in others if restraint.axis == "x"])
    clamps = [page.lettering.result(restraint) for restraint in others if restraint.axis == "m"]
    with page.beside(row if has_room else None):
        known = [equal(names.own_name(force), X) for force, X in zip(names.leaders, names.unknowns, strict=True)]
        cuts = phrases.nodes(page, list(dict.fromkeys(piece.pivot for piece in found.pieces if piece.pivot)))
        if last.pivot:
            page.say("cut_beside_supports", nodes=cuts, known=page.words.series(known), count=len(found.moments))
        else:
            page.say("cut_on_the_axis", nodes=cuts, shear=equal(_at_cut(page, last, "V"), NOUGHT))
        if clamps:
            page.line(None, *clamps, *idle)
            idle = []
        for piece in found.pieces:
            explain_loads(page, piece.body)
            work_out_loads(page, piece.body)
        if not has_room:
            page.show(*([row] if row.width <= WIDEST_ROW else figures))
        if last.pivot:
            _each_with_its_result(findings, found, idle)
        else:
            _results_last(findings, [*found.moments, found.forces], idle)


def _each_with_its_result(findings: Findings, found: PieceByPiece, idle: Sequence[Node]) -> None:
    page = findings.page
    for step in found.moments:
        write_step(findings, step, AsDrawn())
    page.say("both_pieces")
    write_step(findings, found.forces, AsDrawn())
    *earlier, last = _take_lines(page)
    page.blocks.append(WorkingLines((*earlier, replace(last, results=(*last.results, *idle)))))


def _results_last(findings: Findings, steps: Sequence[Solving], idle: Sequence[Node]) -> None:
    """Beside the figures, a box would take a line after each equation. So the reactions stay letters until the end."""
    page = findings.page
    for step in steps:
        write_step(findings, step, AsDrawn())
        findings.found.difference_update(step.results)
    lines = _take_lines(page)
    page.blocks.append(WorkingLines(tuple(replace(line, results=()) for line in lines)))
    page.blocks.append(WorkingLines((WorkingLine(None, (*(r for line in lines for r in line.results), *idle)),)))


def _take_lines(page: Page) -> Sequence[WorkingLine]:
    block = page.blocks.pop()
    assert isinstance(block, WorkingLines)
    return block.lines


def _at_cut(page: Page, piece: BeamPiece, component: Component) -> Node:
    force, lettering = InternalForce(piece.member.name, component, piece.distance, "before"), page.lettering
    return lettering.valued(lettering.name.letter(component), lettering.exact(force), force)


def _figure(findings: Findings, names: ForceNames, piece: BeamPiece) -> Figure:
    page = findings.page

    def caption(action: PointAction) -> Node | None:
        if isinstance(action.unknown, AtCut):
            return _at_cut(page, piece, action.unknown.component)
        if isinstance(action.unknown, EndForce):
            return names.own_name(action.unknown)
        return findings.caption(action)

    pivots = {piece.pivot: page.structure.nodes[piece.pivot]} if piece.pivot else {}
    return free_body_figure(page.lettering, piece.body, caption, pivots, with_arms=bool(pivots), keeps_place=False)
