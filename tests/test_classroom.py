"""Editions, sets, variants, rosters and languages."""

import csv
import re
import shutil
from pathlib import Path

import pypdfium2
import pytest
from helpers import BEAM, PROBLEMS, example, labels_of, lines_of, page_texts, pdf_text

from solgen.page.wording import wording

VARIED = """nodes: {A: 0, B: a, C: L}
supports: {A: pin, C: roller}
loads: [{force: {choose: [6, 12]}, at: B}]
values: {L: {from: 4, to: 6, step: 0.5}, a: {choose: [1, 2, 5]}}
find: [reactions]
"""


def answers(stem="p"):
    with Path(f"output/{stem}-answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def forget_the_draws():
    shutil.rmtree("output")
    shutil.rmtree(".solgen")


@pytest.fixture
def deal(run):
    def command(*options, roster=None):
        Path("p.yaml").write_text(VARIED, encoding="utf-8")
        if roster:
            Path("r.csv").write_text("name\n" + "\n".join(roster), encoding="utf-8")
        status, printed = run(
            "build", "p.yaml", "--engine", "typst", "--edition", "key", *options, *["--roster", "r.csv"] * bool(roster)
        )
        assert status == 0, printed
        return {row["name"] or row["variant"]: (row["loads.1.force"], row["L"], row["a"]) for row in answers()}

    return command


def test_a_handout_gives_nothing_away():
    path = example("hinged-beam")
    shown = " ".join(
        [*lines_of(path, "handout"), *(label for figure in labels_of(path, "handout") for label in figure)]
    )
    assert set(re.findall(r"[\d.]*\d", shown)) == {"5", "12", "20", "6", "24"}
    assert {"V", "M"} <= set(labels_of(path, "handout")[-1])


def test_a_key_has_answers_and_no_working():
    lines = lines_of(example("hinged-beam"), "key")
    assert len(lines) == 2 and "C_y=171.25 kip ↑" in lines[0]
    assert "−462" in labels_of(example("hinged-beam"), "key")[0]


def test_variants_differ_obey_the_geometry_and_are_solved(deal):
    draws = deal("--variants", "24")  # 30 combinations, less the 6 in which a ≥ L
    assert len(set(draws.values())) == 24
    for row in answers():
        assert float(row["C_y"]) == pytest.approx(float(row["loads.1.force"]) * float(row["a"]) / float(row["L"]))
        assert float(row["a"]) < float(row["L"])


def test_the_seed_fixes_the_draws(deal):
    first = deal("--variants", "4", "--seed", "7")
    assert deal("--variants", "4", "--seed", "8") != first
    forget_the_draws()
    assert deal("--variants", "5", "--seed", "7").items() > first.items()


def test_changes_to_the_roster_move_nobody(deal):
    first = deal(roster=["P", "Q", "R"])
    later = deal(roster=["S", "R", "P"])
    assert (later["P"], later["R"]) == (first["P"], first["R"]) and later["S"] not in first.values()
    forget_the_draws()
    assert deal(roster=["P", "Q", "R", "S"]) == first | later


def test_students_keep_their_numbers_when_names_or_ids_are_retyped(run):
    def numbers(roster):
        Path("r.csv").write_text(roster, encoding="utf-8")
        run("build", "p.yaml", "--roster", "r.csv", "--engine", "typst", "--edition", "key")
        return [(row["variant"], row["L"], row["a"]) for row in answers()]

    Path("p.yaml").write_text(VARIED, encoding="utf-8")
    first = numbers("name,id\nSame,1\nSame,2\nOther,03")
    assert numbers("name,id\nOther,3\nRenamed,2\nSame,1.0") == first[::-1]


def test_a_name_is_never_a_formula(deal):
    assert list(deal(roster=["=1+1", "-2", "@x", "+y"])) == ["'=1+1", "'-2", "'@x", "'+y"]


def test_without_flags_one_variant_is_built(run):
    Path("p.yaml").write_text(VARIED, encoding="utf-8")
    assert run("solve", "p.yaml") == run("solve", "p.yaml")
    run("build", "p.yaml", "--engine", "typst")
    assert "Variant" not in pdf_text("output/p-handout.pdf")


def test_a_set_for_a_roster(run, engine):
    Path("r.csv").write_text("Name\nÜbung Č_1\nSecond\n", encoding="utf-8")
    shutil.copytree(PROBLEMS / "homework", "homework")
    assert run("build", "homework/homework-3.yaml", "--roster", "r.csv", "--engine", engine)[0] == 0
    for edition in ("handout", "solution", "key"):
        pages = page_texts(f"output/homework-3-{edition}.pdf")
        if edition == "key":
            assert all(p in pages[0] for p in ("Übung Č_1", "Second", "Problem 3. Wall bracket", "force at C"))
            pages = pages[1:]
        owners = [1 if "Variant 1: Übung Č_1" in page else 2 if "Variant 2: Second" in page else None for page in pages]
        assert None not in owners and owners == sorted(owners)
        assert edition == "key" or owners.index(2) % 2 == 0
        assert all(
            p in " ".join(pages)
            for p in ("Statics, first year", "Problem 3. Wall bracket (8 points)", "Total: 30 points")
        )


def test_a_key_opens_with_a_row_for_each_student(run, engine):
    beam = BEAM.replace("12", "{choose: [6, 12]}, direction: up") + "units: {force: kN, length: m}"
    Path("p.yaml").write_text(beam, encoding="utf-8")
    Path("r.csv").write_text("name\nAda\nBen\n", encoding="utf-8")
    assert run("build", "p.yaml", "--roster", "r.csv", "--engine", engine, "--edition", "key")[0] == 0
    first = page_texts("output/p-key.pdf")[0].replace(" ", "")
    assert all(head in first for head in ("forceatB", "↑", "[kN]")) and "loads" not in first
    # A force 4 m along a span of 6 m gives a third of itself to A, and two thirds to C.
    for row in answers():
        force = int(row["loads.1.force"])
        assert re.search(f"{row['name']}{force}0?−{force // 3}−{2 * force // 3}", first)


EVERYTHING_DRAWN = """
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, {choose: [3, 4]}], C: [L, 5]}
members: {AB: {EI: {choose: [4000, 5000]}}, BC: {}}
EI: {choose: [2000, 3000]}
supports: {A: fixed, C: {type: spring, ky: {choose: [100, 200]}}}
loads:
  - {force: {choose: [2 kN, 500 N]}, at: B, angle: {choose: [30, 60]}}
  - {distributed: [{choose: [1.5, 2.5]}, 4], from: B, to: C}
  - {moment: 3, member: AB, distance: {choose: [1, 2]}, direction: {choose: [cw, ccw]}}
values: {L: {choose: [4, 6]}}
find: [reactions]
"""


@pytest.mark.parametrize(
    ("language", "heads"),
    [
        ("en", ["height of B", "force at B: angle", "line load on B–C, start", "couple on AB: distance"]),
        ("de", ["Höhe von B", "Kraft in B: Winkel", "kNm"]),
        ("ru", ["высота точки B", "сила в точке B: угол", "кН"]),
        ("cs", ["výška bodu B", "síla v bodě B: úhel"]),
    ],
)
def test_a_wide_table_is_split_and_names_its_values_in_words(run, language, heads):
    Path("p.yaml").write_text(f"{EVERYTHING_DRAWN}language: {language}", encoding="utf-8")
    assert run("build", "p.yaml", "--variants", "2", "--engine", "typst", "--edition", "key")[0] == 0
    first = page_texts("output/p-key.pdf")[0]
    assert all(head in first for head in heads)
    assert first.count(wording(language).word("class_number")) > 1


def test_a_long_table_repeats_its_head(deal):
    deal("--variants", "50")
    assert " ".join(page_texts("output/p-key.pdf")[:2]).count("No.") > 1


def test_a_large_class_is_set_in_parts(run, monkeypatch):
    def pages():
        run("build", "p.yaml", "--variants", "5", "--engine", "typst", "--edition", "handout", "--rebuild")
        return page_texts("output/p-handout.pdf")

    Path("p.yaml").write_text(VARIED, encoding="utf-8")
    whole = pages()
    monkeypatch.setattr("solgen.building.printing.LONGEST_TYPST_SOURCE", 4000)
    assert pages() == [*whole, "Variant 5 2"]
    assert len(whole) == 9


def test_a_sets_settings_are_defaults(run):
    Path("a.yaml").write_text(BEAM, encoding="utf-8")
    Path("b.yaml").write_text(BEAM.replace("12", "9") + "notation: us", encoding="utf-8")
    Path("s.yaml").write_text(
        "notation: de\npaper: letter\nstyle: black_and_white\nproblems: [a.yaml, b.yaml]", encoding="utf-8"
    )
    run("build", "s.yaml", "--engine", "typst", "--edition", "key")
    source = Path("output/s-source/s-key.tex").read_text(encoding="utf-8")
    assert "A_{V} = 4" in source and "A_{y} = 3" in source
    page = pypdfium2.PdfDocument("output/s-key.pdf")[0]
    pixels = page.render().to_numpy().astype(int)
    assert page.get_size() == (612, 792) and abs(pixels[..., 0] - pixels[..., 2]).max() == 0


@pytest.mark.parametrize(
    ("choice", "phrase"),
    [
        ("{choose: []}", "nothing to choose"),
        ("{choose: [2,5, 3]}", "decimal comma"),
        ("{from: 5, to: 1}", "no value"),
        ("{choose: [1 m]}", "a force"),
    ],
)
def test_bad_choices(run, choice, phrase):
    Path("p.yaml").write_text(BEAM.replace("12", choice), encoding="utf-8")
    status, printed = run("check", "p.yaml")
    assert status == 1 and "p.yaml:3" in printed and phrase in printed


@pytest.mark.parametrize(
    ("language", "notation", "word"),
    [("de", "de", "Auflagerreaktionen"), ("ru", "ru", "Опорные реакции"), ("cs", "cz", "Vnitřní síly")],
)
def test_languages(run, language, notation, word):
    Path("p.yaml").write_text(
        f"language: {language}\nnotation: {notation}\n" + example("frame-diagrams").read_text(encoding="utf-8"),
        encoding="utf-8",
    )
    assert run("build", "p.yaml", "--engine", "typst" if language == "ru" else "auto")[0] == 0
    text = pdf_text("output/p-solution.pdf").replace(", ", ",")
    assert word in text and "43,9" in text and "43.9" not in text
