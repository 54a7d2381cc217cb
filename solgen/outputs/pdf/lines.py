"""Steps of working broken into lines. Widths are in ems."""

from collections.abc import Sequence
from dataclasses import replace

from solgen.maths.boxes import QUAD, Glyph, Line, Space
from solgen.maths.breaking import break_line
from solgen.maths.compose import framed
from solgen.maths.tree import Node, Relation, Style
from solgen.outputs.pdf import galley as g
from solgen.outputs.pdf.calculator import with_guard_digits
from solgen.page.blocks import WorkingLine
from solgen.page.measures import EM, width_of

INDENT, TAG_ROOM = 1.0, 2.8
MOST_KEPT_LINES = 8
"""No more than these are held together on one page."""
_THEREFORE = (Space(0.5), Glyph("⇒"), Space(0.5))


def fit_steps(steps: Sequence[WorkingLine], style: Style, room: float, together: bool = False) -> g.Equations:
    labels = [step.label.spell(replace(style, flat=True)) if step.label else () for step in steps]
    label_width = max(
        (width_of(label) + 0.8 for label in labels if label and width_of(label) < min(room / 2.6, 14)), default=0.0
    )
    lines: list[g.Equation] = []
    for number, (step, label) in enumerate(zip(steps, labels, strict=True), 1):
        if overlong := width_of(label) > label_width:
            lines += [g.Equation(piece, ()) for piece in break_line(label, room - INDENT)]
        tag = (QUAD, Glyph("✓")) if step.tag == "✓" else ()
        pieces = _lines(with_guard_digits(step), style, room - INDENT - label_width - TAG_ROOM * bool(step.tag))
        for index, piece in enumerate(pieces):
            last = index == len(pieces) - 1
            first = not index and not overlong
            concludes = bool(lines) and number == len(steps) and step.formula is None
            lines.append(
                g.Equation(
                    label * first,
                    piece + tag * last,
                    step.tag * (last and not tag),
                    (concludes or not first) and index % MOST_KEPT_LINES != MOST_KEPT_LINES - 1,
                )
            )
    if together and len(lines) <= MOST_KEPT_LINES:
        lines[1:] = [replace(line, continues=True) for line in lines[1:]]
    return g.Equations(tuple(lines), label_width * EM)


def _lines(step: WorkingLine, style: Style, room: float) -> list[Line]:
    lines = break_line(step.formula.spell(style), room) if step.formula else []
    for index, result in enumerate(step.results):
        lead: Line = (Space(1.5),) if index else _THEREFORE if lines else ()
        *before, last = _result(result, style, step.boxed, room - 2.6 * bool(step.formula))
        if lines and not before and width_of(lines[-1] + lead + last) <= room:
            lines[-1] += lead + last
        else:
            first, *more = *before, last
            lines += [_THEREFORE[1:] * (not index and bool(lines)) + first, *more]
    return lines


def _result(result: Node, style: Style, boxed: bool, room: float) -> list[Line]:
    """A box cannot break, so a result that is too long has only its last side boxed, or nothing."""
    line = result.spell(style)
    if boxed and width_of(framed(line)) <= room:
        return [framed(line)]
    if boxed and isinstance(result, Relation) and len(result.sides) > 2:
        short = framed(Relation((result.sides[0], result.sides[-1])).spell(style))
        if width_of(short) <= room:
            return [*break_line(Relation(result.sides[:-1]).spell(style), room), short]
    return break_line(line, room)
