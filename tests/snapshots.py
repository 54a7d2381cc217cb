"""Each example's three editions as readable text. `python tests/snapshots.py` renews the files in `snapshots/`."""

import cmath
from pathlib import Path

from helpers import PROBLEMS, editions_of, spelt

from solgen.classroom.assignment import read_assignment
from solgen.maths import plain_text
from solgen.page.blocks import Beside, Blank, Figures, Heading, Paragraph, SideBySide, Table, WorkingLines
from solgen.page.drawing.figure import Figure

FOLDER = Path(__file__).with_name("snapshots")
SHEETS = [path for path in sorted(PROBLEMS.rglob("*.yaml")) if not read_assignment(path).cover]


def file_of(problem):
    return FOLDER / f"{problem.stem}.txt"


def snapshot(problem):
    lines = []
    for edition, blocks in editions_of(problem).items():
        lines += [f"===== {edition}", *block_lines(blocks), ""]
    return "\n".join(lines)


def block_lines(blocks):
    for block in blocks:
        match block:
            case Heading():
                yield f"\n{'#' * block.level} {spelt(block.text)}"
            case Paragraph():
                yield spelt(block.text)
            case WorkingLines():
                yield from (f"    {working_line(line)}" for line in block.lines)
            case Table():
                for row in (block.header, *block.rows):
                    yield "    | " + " | ".join(map(cell_text, row)) + " |"
            case Figures():
                for figure in block.figures:
                    yield from figure_lines(figure)
            case Beside():
                yield from figure_lines(block.figure)
                yield from (f"  > {line}" for line in block_lines(block.blocks))
            case SideBySide():
                for number, column in enumerate(block.columns, 1):
                    yield from (f"  {number}: {line}" for line in block_lines(column))
            case Blank():
                yield f"(room to work, {block.height:.0f} mm)"


def working_line(line):
    parts = [spelt(part) for part in (line.label, line.formula) if part]
    parts += [
        f"[{spelt(result)}]" if index in line.boxes else spelt(result) for index, result in enumerate(line.results)
    ]
    return "   ".join([*parts, line.tag]).strip()


def cell_text(cell):
    if not isinstance(cell, Figure):
        return spelt(cell)
    outline = cell.strokes[1].points
    heights = [outline[index].imag - outline[0].imag for index in (1, len(outline) // 2, -2)]
    return "sketch " + " ".join(f"{round(height):+}" for height in heights)


def place(point):
    return f"({round(point.real + 0.013)}, {round(point.imag + 0.013)})"


def figure_lines(figure):
    """Places are in mm from the lower left corner."""
    yield f"figure {figure.width:.0f} × {figure.height:.0f} mm"
    for label in figure.labels:
        yield f"    label {' '.join(plain_text.maths(label.line).split())} at {place(label.centre)}"
    for _, entry in figure.legend:
        yield f"    legend {spelt(entry)}"
    arrows = {}
    for shaft, head in zip(figure.strokes, figure.strokes[1:], strict=False):
        if head.fill == "solid" and len(head.points) == 3:
            arrows.setdefault(f"{head.role} {arrow_glyph(shaft, head)}", []).append(place(head.points[0]))
    for kind, tips in arrows.items():
        if len(tips) > 5:
            yield f"    arrow {kind}, {len(tips)} from {tips[0]} to {tips[-1]}"
        else:
            yield f"    arrow {kind} at {' '.join(tips)}"


def arrow_glyph(shaft, head):
    tip, left, right = head.points
    way = tip - (left + right) / 2
    if len(shaft.points) > 2:
        return "↺" if (way / (shaft.points[-1] - shaft.points[0])).imag > 0 else "↻"
    return "→↗↑↖←↙↓↘"[round(cmath.phase(way) / cmath.pi * 4) % 8]


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for old in FOLDER.glob("*.txt"):
        old.unlink()
    for sheet in SHEETS:
        file_of(sheet).write_text(snapshot(sheet), encoding="utf-8", newline="\n")
