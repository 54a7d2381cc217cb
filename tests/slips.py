"""Small slips, each put into the source on purpose. `python tests/slips.py NAME` runs one, and leaves the files alone.

With a slip in place, the named problem's page is written, or else the named tests are run.
"""

import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import NamedTuple

PACKAGE = Path(__file__).parents[1] / "solgen"


class Slip(NamedTuple):
    file: str
    right: str
    wrong: str
    problem: str = ""
    """The name of an example or a published case, or else a file's text. Its build must stop."""
    tests: str = ""
    """Where the build cannot see the slip: the test file that must fail."""


WALK, WORK, ACTIONS = "topics/diagrams/write.py", "page/sections/work.py", "page/drawing/actions.py"
PLOTS, CANVAS, SUMMARY = "page/drawing/diagrams.py", "page/drawing/canvas.py", "page/sections/summary.py"
AMOUNTS, STATEMENT = "page/lettering/amounts.py", "page/sections/statement.py"
SLOPING = "nodes: {A: 0, B: 4}\nsupports: {A: fixed}\nloads: [{force: 10, at: B, slope: [3, -4]}]"
TWO_SPANS = """nodes: {A: 0, B: 4, C: 9}
supports: {A: pin, B: roller, C: roller}
loads: [{distributed: 2, member: AB}]
method: force"""


def in_the_key(change):
    """Each answer with its last side changed."""
    sides = f"(*answer.line.sides[:-1], {change.format('answer.line.sides[-1]')})"
    return f"tuple(Relation({sides}) for answer in answers)"


SLIPS = {
    # Tables
    "V at the start and the end swapped": Slip(
        WALK, '*at_ends(segment, "V")', '*at_ends(segment, "V")[::-1]', "hinged-beam"
    ),
    "M at the start and the end swapped": Slip(
        WALK, '*at_ends(segment, "M")', '*at_ends(segment, "M")[::-1]', "hinged-beam"
    ),
    "N and n swapped": Slip(WORK, "(p.real, p.virtual, p.length", "(p.virtual, p.real, p.length", "truss-deflection"),
    "tension and compression swapped in the table": Slip(
        "topics/trusses/write.py", '{1: "tension", -1:', '{-1: "tension", 1:', "roof-truss"
    ),
    "functions not in the printed coordinate": Slip(
        "study/values.py",
        "quantity.axis.express(segment.forces[quantity.component])",
        "segment.forces[quantity.component]",
        "overhang-rotation",
    ),
    "sketches on the wrong side": Slip(
        WORK,
        "side = page.lettering.notation.moment_rise",
        "side = -page.lettering.notation.moment_rise",
        "frame-deflection-by-table",
    ),
    "the heads N and n swapped": Slip(
        WORK,
        'real, virtual = self.real.title("N"), self',
        'virtual, real = self.real.title("N"), self',
        "truss-deflection",
    ),
    "the sum of a column short of a row": Slip(
        WORK,
        "write(total(part.product for part in parts))",
        "write(total(part.product for part in parts[1:]))",
        "truss-deflection",
    ),
    "sine and cosine swapped": Slip(
        "page/sections/determinacy.py", "((run, 1), (rise, 1j))", "((rise, 1), (run, 1j))", "roof-truss"
    ),
    "x said to run the other way": Slip(
        "page/sections/functions.py",
        "member.end if axis.sense > 0 else member.start",
        "member.start if axis.sense > 0 else member.end",
        "frame-diagrams",
    ),
    # Figures
    "a force's label doubled": Slip(
        ACTIONS, "self.scene.amount(action.size,", "self.scene.amount(2 * action.size,", "hinged-beam"
    ),
    "an ordinate doubled": Slip(PLOTS, "write.bare(value) if", "write.bare(2 * value) if", "hinged-beam"),
    "a line load's label doubled": Slip(
        ACTIONS, "scene.amount(line_load.intensity(ZERO),", "scene.amount(2 * line_load.intensity(ZERO),", "hinged-beam"
    ),
    "every force arrow reversed": Slip(
        ACTIONS,
        "(near, far) if side == way else (far, near)",
        "(far, near) if side == way else (near, far)",
        "roof-truss",
    ),
    "every straight arrow reversed": Slip(
        CANVAS,
        "        way, size = unit(tip - tail)",
        "        tail, tip = tip, tail\n        way, size = unit(tip - tail)",
        "hinged-beam",
    ),
    "every couple reversed": Slip(ACTIONS, "3.3) * action.sense", "3.3) * -action.sense", "inclined-force-and-couple"),
    "every curved arrow reversed": Slip(CANVAS, "cmath.exp(1j * sweep", "cmath.exp(-1j * sweep", "propped-cantilever"),
    "V and N on the wrong side": Slip(
        PLOTS, 'if self.component == "M" else -1', 'if self.component == "M" else 1', "frame-diagrams"
    ),
    "plus and minus swapped": Slip(PLOTS, "centre, positive, self", "centre, not positive, self", "hinged-beam"),
    "a dimension doubled": Slip(
        "page/drawing/dimensions.py", "scene.amount(gap, u.LENGTH)", "scene.amount(2 * gap, u.LENGTH)", "hinged-beam"
    ),
    "the deflected shape upside down": Slip(
        "topics/deflected_shape/draw.py",
        "drawn = points + gain * moved",
        "drawn = points - gain * moved",
        "hinged-beam",
    ),
    "run and rise of a slope swapped": Slip(
        "page/drawing/slants.py", "run, rise = _legs(", "rise, run = _legs(", SLOPING
    ),
    "a redundant's couples reversed": Slip(
        "page/drawing/states.py",
        "(inward, sense, -inward), (beyond, -sense,",
        "(inward, -sense, -inward), (beyond, sense,",
        TWO_SPANS,
    ),
    "a unit state's shears reversed": Slip(
        "topics/displacement_method/draw.py",
        "scene.arrow(here - 3.2 * way, here + 3.2 * way",
        "scene.arrow(here + 3.2 * way, here - 3.2 * way",
        "sway-portal",
    ),
    "a settlement drawn upward": Slip(
        "page/drawing/problem.py",
        "scene.arrow(tail, tail + 7 * way",
        "scene.arrow(tail + 7 * way, tail",
        "continuous-beam-settlement",
    ),
    "the marks T and C swapped": Slip(
        "page/drawing/bar_forces.py", '"tension_mark" if sign > 0', '"tension_mark" if sign < 0', "roof-truss"
    ),
    "a diagram of moments headed in kN": Slip(
        "page/lettering/__init__.py",
        "heading(name, DIMENSIONS[component])",
        'heading(name, DIMENSIONS["V"])',
        "hinged-beam",
    ),
    # Sentences
    "a peak measured from the other end": Slip(
        "topics/diagrams/write_landmarks.py",
        "(start, member.start) if sense > 0 else (end, member.end)",
        "(start, member.end) if sense > 0 else (end, member.start)",
        "hinged-beam",
    ),
    "the place of an extreme from the other end": Slip(
        "page/sections/phrases.py",
        "node=point(member.start), member",
        "node=point(member.end), member",
        "triangular-load",
    ),
    "top and bottom temperatures swapped": Slip(
        STATEMENT,
        "(load.top, load.bottom, load.alpha, load.depth), []",
        "(load.bottom, load.top, load.alpha, load.depth), []",
        "propped-cantilever-warm-top",
    ),
    "EI v″ = M with the wrong sign": Slip(
        "topics/elastic_curve/write.py", "signed(names.toward_top,", "signed(-names.toward_top,", "elastic-curve"
    ),
    "too long and too short swapped": Slip(
        STATEMENT, '"too_long" if sign > 0', '"too_long" if sign < 0', "trussed-beam-shortened-tie"
    ),
    "a node said to move the other way": Slip(
        "page/sections/movements.py", "if sign == -1 else arrow", "if sign == 1 else arrow", "overhang-rotation"
    ),
    "a given value doubled": Slip(
        STATEMENT, "write.in_full(factor.number)", "write.in_full(2 * factor.number)", "truss-deflection"
    ),
    "a number that nothing checks": Slip(
        WALK, 'page.say("area_walk", V=shear', 'page.say("area_walk", V=lettering.value(HALF)', "hinged-beam"
    ),
    # Answers
    "end moments in kN": Slip(
        "page/lettering/quantities.py",
        "lettering.value.sides(value, quantity.dimension, arrow))",
        "lettering.value.sides(value, Dimension(1), arrow))",
        "two-storey-frame",
    ),
    "end moments negated": Slip(
        "page/lettering/quantities.py",
        "q.Rotation | q.HingeRotation | q.EndMoment",
        "q.Rotation | q.HingeRotation",
        "two-storey-frame",
    ),
    "reactions doubled in the key": Slip(
        SUMMARY, "tuple(answer.line for answer in answers)", in_the_key("times(Number(2), {})"), "hinged-beam"
    ),
    "bar forces negated in the key": Slip(
        SUMMARY, "tuple(answer.line for answer in answers)", in_the_key("signed(-1, {})"), "roof-truss"
    ),
    "the size after a negative value doubled": Slip(
        AMOUNTS, "write(-given, dimension)", "write(-2 * given, dimension)", "frame-diagrams"
    ),
    "the arrow after a negative value not turned": Slip(AMOUNTS, "OPPOSITE_ARROW[toward]", "toward", "frame-diagrams"),
    "tension and compression swapped in a box": Slip(
        "page/lettering/quantities.py", '"tension" if sign > 0', '"tension" if sign < 0', "roof-truss"
    ),
    "millimetres printed as metres": Slip(
        AMOUNTS, "self.spelt_unit([(name, 1)])", "self.unit(dimension)", "truss-deflection"
    ),
    "the least moment given as the greatest": Slip(
        "topics/diagrams/solve.py",
        '1 if extreme.kind == "max" else -1',
        '-1 if extreme.kind == "max" else 1',
        "hinged-beam",
    ),
    "a peak that is not found": Slip(
        "mechanics/landmarks.py", "*self.turning(segment, component).certain, ", "", "triangular-load"
    ),
    "decimals cut off and not rounded": Slip(
        "maths/rounding.py", "rounding=ROUND_HALF_UP", 'rounding="ROUND_DOWN"', "triangular-load"
    ),
    "the spreadsheet negated": Slip(
        "outputs/cells.py", "answer.value.evaluate({})", "-answer.value.evaluate({})", tests="test_released_files.py"
    ),
    # Spelling
    "LaTeX fractions upside down": Slip(
        "maths/latex.py",
        "{{{maths(above)}}}{{{maths(below)}}}",
        "{{{maths(below)}}}{{{maths(above)}}}",
        tests="test_spelling.py",
    ),
    "Typst fractions upside down": Slip(
        "maths/typst.py",
        "frac({maths(above)}, {maths(below)})",
        "frac({maths(below)}, {maths(above)})",
        tests="test_spelling.py",
    ),
}

IMPORTS = """
from solgen.maths.compose import signed, times
from solgen.maths.tree import Number, Relation
from solgen.model.units import Dimension
"""


def source_with(slip):
    source = (PACKAGE / slip.file).read_text(encoding="utf-8")
    assert source.count(slip.right) == 1, f"{slip.file} has changed: put the slip where this code has gone"
    return source.replace(slip.right, slip.wrong) + ("" if slip.tests or slip.file.startswith("maths") else IMPORTS)


def put_in(slip):
    usual = SourceFileLoader.get_code

    def get_code(loader, name):
        if Path(loader.path) == PACKAGE / slip.file:
            return compile(source_with(slip), loader.path, "exec")
        return usual(loader, name)

    SourceFileLoader.get_code = get_code


def run(slip):
    put_in(slip)
    if slip.tests:
        import pytest

        failed = pytest.main(["-x", str(Path(__file__).with_name(slip.tests))]) == pytest.ExitCode.TESTS_FAILED
        return "caught by a test" if failed else "missed"
    from solgen import CheckError
    from solgen.editions import write_editions
    from solgen.reading.source import Source
    from solgen.solving import sheet_of, solve_sheet

    folders = (PACKAGE.parent / "problems", PACKAGE.parent / "tests" / "published")
    paths = {path.stem: path for folder in folders for path in folder.rglob("*.yaml")}
    source = Source.open(paths[slip.problem]) if slip.problem in paths else Source.parse(slip.problem, Path("p.yaml"))
    try:
        write_editions(solve_sheet(sheet_of(source.with_setting("expect", ""))), ["solution", "handout", "key"])
    except CheckError as error:
        return f"caught by the build: {error.args[0]}"
    return "missed"


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    print(run(SLIPS[sys.argv[1]]))
