"""A slip in the working stops the sheet, and so does a number that nothing has tested."""

from dataclasses import replace

import pytest
from helpers import BEAM, example, lines_of, solved

from solgen.errors import CheckError
from solgen.exact import mp
from solgen.maths.compose import over, times
from solgen.maths.rounding import Precision
from solgen.maths.tree import Number, Relation, Symbol
from solgen.mechanics.energy import products
from solgen.mechanics.statics import equations
from solgen.mechanics.stiffness import fixed_end
from solgen.page.blocks import Paragraph, Table, WorkingLine, WorkingLines
from solgen.page.proof.proof import Proof
from solgen.page.proof.reader import proofread
from solgen.page.proof.relations import check_relation
from solgen.page.sections import equilibrium
from solgen.page.shown import AUXILIARY
from solgen.topics.diagrams import write_peaks


def wrap(monkeypatch, owner, name, change):
    original = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: change(original(*arguments)))


def longer_arms(found):
    return [tuple(f._replace(value=f.value + 1) if f.role == "length" else f for f in factors) for factors in found]


SLIPS = {
    "a lever arm": ("hinged-beam", equations, "_further_factors", longer_arms),
    "an area": (
        "overhang-rotation",
        products,
        "_areas",
        lambda areas: tuple(replace(a, height=a.height * 2) for a in areas),
    ),
    "a fixed-end force": ("continuous-beam-settlement", fixed_end, "formula", lambda value: value * 2),
    "a printed sign only": ("hinged-beam", equilibrium, "term_node", lambda node: equilibrium.split_sign(node)[1]),
    "a printed peak only": ("triangular-load", write_peaks, "at", lambda value: value * 2),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_corrupted_step_stops_the_build(run, folder, monkeypatch, slip):
    name, *patch = SLIPS[slip]
    # Without the slip it builds. This also imports its modules, which would otherwise keep the slip for later tests.
    assert lines_of(example(name))
    lines = example(name).read_text(encoding="utf-8").splitlines()
    (folder / "p.yaml").write_text("\n".join(line for line in lines if not line.startswith("expect")), encoding="utf-8")
    wrap(monkeypatch, *patch)
    status, printed = run("build", "p.yaml", "--engine", "typst")
    assert (status, list(folder.rglob("*.pdf"))) == (1, [])
    assert "p.yaml: internal error" in printed
    assert "Error" not in printed


def read(*blocks):
    result = solved(BEAM)
    proofread(blocks, Proof(result.sheet, result.study))


def decimal(number):
    return Number(mp.mpf(number), Precision(3))


def test_a_value_compared_with_itself_counts_for_nothing():
    name = Symbol("C", sample=mp.mpf(6), meaning=AUXILIARY)
    restated = WorkingLine(Relation((name, Number(6))))
    with pytest.raises(CheckError, match="nothing checks 6 in C=6"):
        read(WorkingLines((restated,)))
    read(WorkingLines((WorkingLine(Relation((times(Number(2), name), Number(12)))), restated)))


@pytest.mark.parametrize("block", [Paragraph(("It is ", Number(7))), Table(((),), ((Number(7),),))])
def test_a_number_that_no_check_has_read_is_refused(block):
    with pytest.raises(CheckError, match="nothing checks 7"):
        read(block)


def test_about_equal_allows_the_last_printed_digit():
    third = over(Number(1), Number(3))
    assert len(check_relation(Relation((third, decimal("0.334")), "≈"))) == 2
    for wrong in (Relation((third, decimal("0.335")), "≈"), Relation((third, decimal("0.333")))):
        with pytest.raises(CheckError, match="disagree"):
            check_relation(wrong)


def test_the_numeric_solution_has_the_tabled_values_inside_a_span():
    """A propped cantilever under q = 1, with L = EI = 1: 9/128 and −1/8, and the deflection 1/184.6."""
    beam = "nodes: {A: 0, B: 1}\nEI: 1\nsupports: {A: fixed, B: roller}\nloads: [{distributed: 1, member: AB}]"
    along = solved(beam).study.real.reference.along("AB")
    assert along.bounds("M") == pytest.approx((-1 / 8, 9 / 128))
    assert along.bounds("deflection") == pytest.approx((-(39 + 55 * 33**0.5) / 65536, 0))


def test_a_couple_on_a_hinged_end_is_no_end_moment():
    """It is a load on the member, and the hinge passes nothing. Both methods box what the summary repeats."""
    beam = "nodes: {A: 0, B: 4, C: 8}\nhinges: [B]\nsupports: {A: fixed, C: fixed}\nfind: [end_moments]\n"
    beam += "loads: [{moment: 8, member: BC, distance: 0, direction: cw}]"
    for method in ("force", "displacement"):
        # Equal tip deflections of the two cantilevers: R·4³/3 = 8·4²/2 − R·4³/3, so R = 1.5 and M_AB = 6.
        assert "M_AB=6 | M_BA=0 | M_BC=0" in lines_of(beam, "key", method=method)[0]
