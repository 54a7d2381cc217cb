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
        pieces = _lines(with_guard_digits(step), style, room - INDENT - label_width - (TAG_ROOM if step.tag else 0))
        if step.tag == "✓":
            pieces[-1] += (QUAD, Glyph("✓"))
        for index, piece in enumerate(pieces):
            has_label = index == 0 and not overlong
            has_number = index == len(pieces) - 1 and step.tag != "✓"
            concludes = bool(lines) and number == len(steps) and step.formula is None
            is_kept = (concludes or not has_label) and (index + 1) % MOST_KEPT_LINES != 0
            lines.append(g.Equation(label if has_label else (), piece, step.tag if has_number else "", is_kept))
    if together and len(lines) <= MOST_KEPT_LINES:
        lines[1:] = [replace(line, continues=True) for line in lines[1:]]
    return g.Equations(tuple(lines), label_width * EM)


def _lines(step: WorkingLine, style: Style, room: float) -> list[Line]:
    lines = break_line(step.formula.spell(style), room) if step.formula else []
    for index, result in enumerate(step.results):
        follows_formula = index == 0 and bool(lines)
        lead: Line = _THEREFORE if follows_formula else (Space(1.5),)
        first, *more = _result(result, style, step.boxed, room - 2.6 if step.formula else room)
        if lines and not more and width_of(lines[-1] + lead + first) <= room:
            lines[-1] += lead + first
        else:
            lines += [_THEREFORE[1:] + first if follows_formula else first, *more]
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
