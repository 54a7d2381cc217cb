"""The commands and the Python API."""

import json
import subprocess
import sys
import time

import jsonschema
import pytest
from helpers import BEAM, PROBLEMS, example, pdf_text
from ruamel.yaml import YAML
from sympy import symbols

import solgen


def test_build_mirrors_folders_and_carries_on(run, folder, engine):
    (folder / "in/week 1").mkdir(parents=True)
    (folder / "in/bad.yaml").write_text(BEAM + "hinges: [B]", encoding="utf-8")
    (folder / "in/week 1/é 100%_&#.yml").write_text(
        example("hinged-beam").read_text(encoding="utf-8"), encoding="utf-8"
    )
    status, printed = run("build", "in", "--engine", engine)
    assert status == 1
    assert "bad.yaml:4: the beam is a mechanism" in printed and "1 built, 1 failed" in printed
    text = pdf_text("output/week 1/é 100%_&#-solution.pdf")
    assert all(phrase in text for phrase in ("Beam with an internal hinge", "171.25", "166.06", "Deflected shape"))
    assert (folder / "output/week 1/é 100%_&#-source/é 100%_&#-handout.tex").exists()


def test_the_tex_compiles_alone(run, folder, latex):
    run("build", example("frame-diagrams"), "--engine", "typst")
    source = folder / "output/frame-diagrams-source"
    subprocess.run(
        ["pdflatex", "-halt-on-error", "frame-diagrams-solution.tex"], cwd=source, check=True, capture_output=True
    )
    assert "43.9" in pdf_text(source / "frame-diagrams-solution.pdf")


def test_auto_falls_back_in_one_line(run, folder, monkeypatch):
    monkeypatch.setenv("PATH", str(folder))
    status, printed = run("build", example("hinged-beam"), example("roof-truss"))
    assert (status, printed.count("Typst")) == (0, 1)
    assert run("build", example("hinged-beam"), "--engine", "latex")[0] == 1


def test_a_missing_package(run, folder, latex):
    (folder / "own").mkdir()
    (folder / "own/preamble.tex.j2").write_text("\\usepackage{nosuchpackage}\n", encoding="utf-8")
    status, printed = run("build", example("hinged-beam"), "--templates", "own")
    assert status == 0 and "your LaTeX lacks nosuchpackage.sty" in printed
    status, printed = run("build", example("hinged-beam"), "--templates", "own", "--engine", "latex")
    assert status == 1 and "hinged-beam-solution.log" in printed and len(printed.splitlines()) < 12
    assert "nosuchpackage" in (folder / "output/hinged-beam-source/hinged-beam-solution.log").read_text(
        encoding="utf-8"
    )


def test_latex_has_a_time_limit(run, folder, latex, monkeypatch):
    monkeypatch.setattr("solgen.outputs.pdf.engines.LATEX_SECONDS", 1)
    (folder / "own").mkdir()
    (folder / "own/letterhead.tex.j2").write_text("\\def\\again{\\again}\\again\n", encoding="utf-8")
    status, printed = run("build", example("roof-truss"), "--templates", "own", "--engine", "latex")
    assert status == 1 and "LaTeX did not finish" in printed


def test_own_letterhead(run, folder, engine):
    (folder / "own").mkdir()
    for suffix in ("tex", "typ"):
        (folder / f"own/letterhead.{suffix}.j2").write_text(
            "Department of Bridges << copy.title | words >>\n\n", encoding="utf-8"
        )
    assert run("build", example("roof-truss"), "--templates", "own", "--engine", engine)[0] == 0
    assert "Department of Bridges Roof truss" in pdf_text("output/roof-truss-handout.pdf")


def test_text_prints_as_typed(run, folder, engine):
    title = r"50% #1 & a_b \input{x} [c] *d* @e <f> $5"
    (folder / "p.yaml").write_text(f"title: '{title}'\nstatement: '{title} -- \"g\" // h'\n{BEAM}", encoding="utf-8")
    assert run("build", "p.yaml", "--engine", engine)[0] == 0
    text = pdf_text("output/p-handout.pdf")
    assert text.count(title) == 2 and '-- "g" // h' in text


def test_solve(run, folder):
    (folder / "p.yaml").write_text(BEAM + "method: force\nEI: 2\nfind: [{rotation: A}]", encoding="utf-8")
    assert "C: Fx = 0, Fy = 8, M = 0" in run("solve", "p.yaml")[1]
    printed, _, note = run("solve", "p.yaml", "--json")[1].partition("p.yaml: note:")
    assert "solved by statics" in note
    assert json.loads(printed) == {
        "format": 1,
        "degree": 0,
        "method": "statics",
        "reactions": {"A": {"Fx": "0", "Fy": "4", "M": "0"}, "C": {"Fx": "0", "Fy": "8", "M": "0"}},
        "displacements": {"A": {"rz": "-32/3"}},
        "members": {
            "AB": {"length": "4", "segments": [{"from": "0", "to": "4", "N": "0", "V": "4", "M": "4*x"}]},
            "BC": {"length": "2", "segments": [{"from": "0", "to": "2", "N": "0", "V": "-8", "M": "-8*x + 16"}]},
        },
    }


def test_missing_and_empty_paths(run, folder):
    (folder / "empty").mkdir()
    status, printed = run("build", "empty", "nowhere")
    assert (
        status == 1 and "empty: this folder holds no .yaml" in printed and "nowhere: there is no such file" in printed
    )


def test_check_makes_no_files(run, folder):
    (folder / "wrong.yaml").write_text(BEAM + "expect: {A.Fy: 5}", encoding="utf-8")
    status, printed = run("check", PROBLEMS / "homework", "wrong.yaml")
    assert status == 1 and "4 passed, 1 failed" in printed
    assert [path.name for path in folder.iterdir()] == ["wrong.yaml"]


@pytest.mark.parametrize("kind", ["beam", "frame", "truss", "set"])
def test_starters_build_and_are_never_overwritten(run, kind):
    assert run("new", kind, "mine")[0] == 0
    assert run("build", "mine.yaml", "--engine", "typst")[0] == 0
    assert run("new", kind, "mine")[0] == 1


def test_schema(run):
    validator = jsonschema.Draft202012Validator(json.loads(run("schema")[1]))
    read = YAML(typ="safe").load
    assert [path.name for path in PROBLEMS.rglob("*.yaml") if not validator.is_valid(read(path))] == []
    assert not validator.is_valid(read(BEAM.replace("roller", "rollr")))


@pytest.mark.parametrize(("form", "mark"), [("svg", b"<svg"), ("png", b"\x89PNG")])
def test_figures_for_slides(run, folder, form, mark):
    run("build", example("cantilever-equations"), "--figures", form, "--engine", "typst")
    assert [path.read_bytes()[:4] for path in folder.glob(f"output/*-figures/*.{form}")] == [mark] * 3


def test_watch(folder):
    def wait_for(phrase):
        for _ in range(600):
            if (folder / "output/p-handout.pdf").exists() and phrase in pdf_text("output/p-handout.pdf"):
                return True
            time.sleep(0.1)
        return False

    (folder / "p.yaml").write_text("title: First\n" + BEAM, encoding="utf-8")
    with subprocess.Popen(
        [sys.executable, "-m", "solgen", "build", "p.yaml", "--watch", "--engine", "typst"]
    ) as process:
        try:
            assert wait_for("First")
            (folder / "p.yaml").write_text("title: Second\n" + BEAM, encoding="utf-8")
            assert wait_for("Second")
        finally:
            process.terminate()


def test_python_api(folder):
    q, length = symbols("q L")
    problem = solgen.load(example("propped-cantilever"), method="displacement")
    result = solgen.solve(problem)
    assert (problem.title, result.degree, result.method) == ("Propped cantilever", 1, "displacement")
    assert result.reactions["B"]["Fy"] == 3 * q * length / 8
    (outcome,) = solgen.build(problem, engine="typst", editions=["key"])
    assert (outcome.error, [path.name for path in outcome.files]) == (None, ["propped-cantilever-key.pdf"])
    with pytest.raises(solgen.ProblemError):
        solgen.load("nowhere.yaml")
