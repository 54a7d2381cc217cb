"""Stability as the question. The verdicts are Holtz's (Structural Analysis, Carleton) where named, and else by hand."""

import csv

import pytest
from helpers import has, labels_of, lines_of, refused, solved

import solgen
from solgen.study.report import results_of

ASK = "\nfind: [stability]\n"
TWO_BAYS = """
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 5], E: [4, 5], F: [8, 5]}
members: [AD, BE, CF, DE, EF]
supports: {A: pin, B: pin, C: roller}
"""
HEXAGON = """
nodes: {A: [1, 0], B: [0, sqrt(3)], C: [1, 2 sqrt(3)], D: [3, 2 sqrt(3)], E: [4, sqrt(3)], F: [3, 0]}
bars: [AB, BC, CD, DE, EF, AF, AD, BE, CF]
supports: {A: pin, F: roller}
"""
TWO_PANELS = """
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3]}
supports: {A: pin, C: roller}
bars: [AB, BC, DE, EF, AD, BE, CF, AE, BD"""
TRIANGLES = """
nodes: {A: [0, 0], B: [8, 0], C: [4, 7], D: [2.5, 1.5], E: [5.5, 1.5], F: [4, 4.5]}
bars: [AB, BC, CA, DE, EF, FD, AD, BE, CF]
supports: {A: pin, B: roller}
"""
PORTAL = "nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}\nmembers: [AB, BC, CD]\nsupports: {A: pin, D: pin}\n"
ROLLERS = "nodes: {A: 0, B: 6}\nsupports: {A: roller, B: roller}\n"
LOADED = "loads: [{distributed: 2, member: AB}]\n"

UNSTABLE = {
    "Holtz, beam vi": (ROLLERS, -1, "too_few_restraints", "all parallel"),
    "three rollers": (
        "nodes: {A: 0, B: 3, C: 6}\nsupports: {A: roller, B: roller, C: roller}",
        *(0, "parallel_reactions", "all parallel"),
    ),
    "Holtz 2.2.6-3": (
        "nodes: {A: [0, 0], B: [0, 3], C: [0, 4], D: [4, 3]}\nmembers: [AB, BC, BD]\n"
        "supports: {A: roller, B: {type: roller, angle: 90}, D: {type: roller, angle: 90}}",
        *(0, "concurrent_reactions", "pass through B"),
    ),
    "Holtz 2.2.6-7": (TWO_BAYS + "hinges: [F]", 1, "swinging_part", "Part CF can swing about the hinge at F"),
    "Holtz, Fig. 3.2.2-12": (HEXAGON, 0, "critical_form", "all three are at infinity"),
    "flat arch": (
        "nodes: {A: 0, B: a, C: 2a}\nhinges: [B]\nsupports: {A: pin, C: pin}",
        *(0, "hinges_in_line", "A, B and C lie in a line"),
    ),
    "open panel": (TWO_PANELS + "]", 0, "open_panel", "panel BCFE has no diagonal"),
    "two triangles": (TRIANGLES, 0, "concurrent_links", "pass through O"),
    "four hinges": (PORTAL + "hinges: [B, C]", -1, "loose_part", "BC is held only by the links AB and CD"),
    "shear release on two supports": (
        "nodes: {A: 0, B: 3, C: 6}\nmembers: {AB: {release: {B: shear}}, BC: }\nsupports: {A: pin, C: roller}",
        *(-1, "loose_part", "joined only by the sliding joint at B"),
    ),
}
STABLE = {
    "Holtz 2.2.6-5": (TWO_BAYS, 2, "n=r−3=5−3=2"),
    "Holtz 2.2.6-10": (
        "nodes: {A: [0, 6], B: [6, 5], C: [9, 5], D: [12, 5], E: [17, 0]}\nhinges: [B, D]\n"
        "supports: {A: fixed, C: roller, E: pin}",
        *(1, "Part BCD is held by the hinge at B and the roller at C"),
    ),
    "simple truss with a spare bar": (TWO_PANELS + ", BF]", 1, "n=b+r−2j=10+3−2⋅6=1"),
    "three-hinged portal": (PORTAL + "hinges: [B]", 0, "A, B and D do not lie in a line"),
    "closed frame": (PORTAL.replace("CD]", "CD, AD]"), 4, "n=3m+r−3j=3⋅4+4−3⋅4=4"),
    "irregular hexagon": (HEXAGON.replace("E: [4, sqrt(3)]", "E: [4, 1]"), 0, "hinges do not lie in a line"),
    "complex truss": (
        "nodes: {A: [2, 0], B: [0, 2], C: [0, 5], D: [3, 8], E: [6, 7], F: [9, 5], G: [8, 2], H: [6, 0]}\n"
        "bars: [AB, BC, CD, DE, EF, FG, GH, AH, AE, BF, CG, DH]\nsupports: {A: pin, C: roller, G: roller}",
        *(0, "determinant"),
    ),
    "suspended span": (
        "nodes: {A: 0, B: 4, C: 6, D: 9, E: 11, F: 15}\nhinges: [C, D]\n"
        "supports: {A: pin, B: roller, E: roller, F: roller}",
        *(0, "the support at A keeps it from sliding"),
    ),
    "axial release between two pins": (
        "nodes: {A: 0, B: 3, C: 6}\nmembers: {AB: {release: {B: axial}}, BC: }\nsupports: {A: fixed, C: pin}",
        *(1, "sliding joint at B"),
    ),
    "hinges that the symbols may line up": (
        "nodes: {A: [0, 0], B: [a, h], C: [2a, b]}\nmembers: [AB, BC]\nhinges: [B]\nsupports: {A: pin, C: pin}",
        *(0, "special values of the symbols"),
    ),
}


@pytest.mark.parametrize("name", UNSTABLE)
def test_the_true_cause_is_named(name):
    text, count, cause, phrase = UNSTABLE[name]
    results = results_of(solved(text + ASK).study)
    assert (results["stable"], results["degree"], results["mechanism"]) == (False, count, {"cause": cause})
    has(lines_of(text + ASK), phrase, "unstable")


@pytest.mark.parametrize("name", STABLE)
def test_a_stable_structure_gets_its_argument(name):
    text, degree, phrase = STABLE[name]
    has(lines_of(f"{text}{ASK}expect: {{stable: true, degree: {degree}}}"), phrase, f"n={degree}")


def test_a_pole_that_is_no_node_is_on_the_figure():
    assert "O" in labels_of(TRIANGLES + ASK)[-1]


def test_only_a_stable_structure_goes_on_to_its_forces():
    ask = LOADED + "find: [stability, reactions]"
    has(lines_of(ROLLERS.replace("A: roller", "A: pin") + ask), "stable", "B_y=6")
    has(lines_of(ROLLERS + ask), "If it is stable, find the reactions", "no forces are worked out")
    assert "is unstable, so it has no forces" in refused(ROLLERS + ask + "\nexpect: {A.Fy: 6}")


def test_a_curved_load_is_stated_though_it_is_not_worked():
    has(lines_of(ROLLERS + "loads: [{distributed: x^2, member: AB}]" + ASK), "0≤x≤6", "unstable")


def test_handouts_do_not_differ_by_the_answer():
    ask = LOADED + "find: [stability, diagrams]"
    beams = [ROLLERS.replace("A: roller", f"A: {support}") + ask for support in ("roller", "pin", "fixed")]
    assert len({tuple(lines_of(beam, "handout")) for beam in beams}) == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ROLLERS + ASK + "expect: {stable: true}", "stable is expected to be true, but the solution gives false"),
        (ROLLERS + "find: [stability, reactions]", "has no loads"),
        (ROLLERS + LOADED + ASK + "balanced: true", "Remove one of the two"),
        (ROLLERS + "loads: [{force: P, at: B}]\nfind: [stability, {solve: P, when: B.Fy = 1}]", "Make two problems"),
        (TWO_BAYS + LOADED.replace("AB", "DE") + "hinges: [F]", "CF can swing about the hinge at F"),
        (HEXAGON + "loads: [{force: 1, at: C}]", "critical form"),
    ],
)
def test_refusals(text, message):
    assert message in refused(text)


def test_variants_keep_an_unstable_draw(tmp_path):
    path = tmp_path / "beam.yaml"
    path.write_text(ROLLERS.replace("A: roller", "A: {type: {choose: [roller, pin, fixed]}}") + ASK, encoding="utf-8")
    (outcome,) = solgen.build(path, output=tmp_path / "out", variants=3, editions=["key"], engine="typst")
    assert outcome.error is None
    (table,) = (tmp_path / "out").rglob("*.csv")
    rows = csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines())
    assert {(row["stable"], row["degree"]) for row in rows} == {("false", "-1"), ("true", "0"), ("true", "1")}
