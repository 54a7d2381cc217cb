"""Cuts, functions and diagrams on the page, against course sheets and hand calculations."""

import pytest
from helpers import BEAM, ROOT, blocks_of, example, has, labels_of, lines_of, spelt

from solgen.maths import plain_text
from solgen.page.blocks import Figures


def test_cut_equations_and_nothing_unasked():
    lines = lines_of(example("cantilever-equations"))
    has(lines, "4≤x≤13", "−5⋅x+10−V(x)=0 | V(x)=(10−5x) kip", "5⋅x⋅x/2−10⋅(x−4)+M(x)=0", "M(x)=(−2.5x^2+10x−40) kip·ft")
    has(lines, "V_C=−55 kip", "M_C=−332.5 kip·ft")
    assert "Reactions" not in lines


def test_hinged_beam():
    lines = lines_of(example("hinged-beam"))
    has(lines, "n=r−3−c=4−3−1=0", "The load on the hinge B is taken with the side AB", "Part AB")
    has(lines, "−5 kip/ft⋅20 ft⋅10 ft−12 kip⋅20 ft+B_y⋅20 ft=0 | B_y=62 kip ↑", "A_y=50 kip ↑", "Part BCD")
    has(lines, "D_y=40.75 kip ↑", "C_y=171.25 kip ↑", "Check")
    has(
        lines,
        "s_1=10 ft",
        "M(s_1)=250 kip·ft",
        "from D",
        "s_2=8.15 ft",
        "M(s_2)=166.06 kip·ft",
        "inflection",
        "s=7.7 ft",
    )
    assert any(
        {"50", "−50", "−62", "−92", "79.25", "−40.75", "250", "−462", "166.06"} <= set(f)
        for f in labels_of(example("hinged-beam"))
    )


def test_sample_numbers_never_pass_for_a_result():
    beam = "nodes: {A: 0, B: L, C: L + a}\nsupports: {A: pin, B: roller}\n"
    beam += "loads: [{distributed: q, member: AB}, {force: P, at: C}]"
    has(lines_of(beam), "peak of the moment inside AB depends on the proportions of L, P, a and q")
    assert not any("." in label for figure in labels_of(beam) for label in figure)


@pytest.mark.parametrize(
    ("notation", "reaction", "shear", "moment_above"),
    [
        ("us", "A_y=4", "V", True),
        ("de", "A_V=4", "V", False),
        ("ru", "Y_A=4", "Q_y", True),
        ("cz", "R_Az=4", "V", False),
    ],
)
def test_presets(notation, reaction, shear, moment_above):
    has(lines_of(BEAM, notation=notation), reaction)
    (figure,) = [block for block in blocks_of(BEAM, notation=notation) if isinstance(block, Figures)][-1].figures
    heights = {plain_text.maths(label.line): label.centre.imag for label in figure.labels}
    assert shear in heights
    assert (heights["16"] > heights["M_x" if notation == "ru" else "M"]) == moment_above


def test_a_number_in_a_legend_has_one_meaning():
    path = ROOT / "tests/published/fixed-portal-off-centre-force.yaml"
    figures = [figure for block in blocks_of(path) if isinstance(block, Figures) for figure in block.figures]
    entries = {tuple(map(spelt, entry.sides)) for figure in figures for _, entry in figure.legend}
    assert len(dict(entries)) == len(entries) > 5
