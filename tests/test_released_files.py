"""Files of format 1, and what the first release made of them. These must never be renewed."""

import csv
import json
import shutil
from collections import Counter

import pytest
from helpers import ROOT, editions_of, example, page_texts, solved

import solgen
from solgen.editions import write_editions
from solgen.outputs.cells import answer_cells
from solgen.page.blocks import SideBySide

RELEASED = ROOT / "tests" / "released"


def rows(path, count=None):
    """Of the first `count` columns."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [row[:count] for row in csv.reader(file)]


@pytest.fixture
def files(folder):
    """A copy, since a build for a class keeps its draws beside the input too."""
    return shutil.copytree(RELEASED, folder / "released")


@pytest.mark.parametrize("name", ["homework-3", "methods"])
def test_a_set_gives_the_same_spreadsheet(folder, files, name):
    (outcome,) = solgen.build(files / f"{name}.yaml", roster=files / "roster.csv", editions=["key"], engine="typst")
    assert outcome.error is None
    released = rows(files / f"{name}-answers.csv")
    assert rows(folder / f"output/{name}-answers.csv", len(released[0])) == released


def test_saved_draws_are_honoured(folder, files):
    """With the roster upside down, only the saved draws can give each student the same numbers."""
    (folder / "output").mkdir()
    shutil.copy(RELEASED / "homework-3-draws.json", folder / "output")
    head, *students = (RELEASED / "roster.csv").read_text(encoding="utf-8").splitlines()
    (folder / "roster.csv").write_text("\n".join([head, *reversed(students)]), encoding="utf-8")
    solgen.build(files / "homework-3.yaml", roster="roster.csv", editions=["key"], engine="typst")
    head, *released = rows(RELEASED / "homework-3-answers.csv")
    assert rows(folder / "output/homework-3-answers.csv", len(head))[:0:-1] == released


def test_saved_draws_outlast_the_edits_made_with_the_upgrade(folder, files):
    (folder / "output").mkdir()
    shutil.copy(RELEASED / "homework-3-draws.json", folder / "output")
    (files / "overhang.yaml").rename(files / "beam.yaml")
    text = (files / "homework-3.yaml").read_text(encoding="utf-8").replace("overhang.yaml", "beam.yaml")
    (files / "homework-3.yaml").unlink()
    (files / "week-6.yaml").write_text(text, encoding="utf-8")
    (outcome,) = solgen.build(files / "week-6.yaml", roster=files / "roster.csv", editions=["key"], engine="typst")
    released = rows(RELEASED / "homework-3-answers.csv")
    assert outcome.error is None and rows(folder / "output/week-6-answers.csv", len(released[0])) == released


@pytest.mark.parametrize("name", ["two-storey-frame", "elastic-curve", "cantilever-equations"])
def test_a_problem_gives_the_same_json(name):
    released = json.loads((RELEASED / f"{name}.json").read_text(encoding="utf-8"))
    assert solgen.solve(RELEASED / f"{name}.yaml").as_json() == released


def test_copies_of_the_first_templates_print_every_number(folder, engine):
    name = "frame-with-two-redundants"
    assert any(isinstance(block, SideBySide) for block in editions_of(example(name))["solution"])

    def digits(output, **options):
        (outcome,) = solgen.build(example(name), output=output, editions=["solution"], engine=engine, **options)
        assert outcome.error is None
        pages = page_texts(folder / output / f"{name}-solution.pdf")
        page_numbers = "".join(str(number + 1) for number in range(len(pages)))
        return Counter(filter(str.isdigit, "".join(pages))) - Counter(page_numbers)

    assert digits("own", templates=RELEASED / "templates") == digits("built-in")


def test_the_columns_keep_their_order_where_another_method_is_chosen_now():
    """The heads are those of the first release, which took the displacement method here."""
    path = ROOT / "tests" / "published" / "propped-cantilever-settlement.yaml"
    heads = [head for head, _ in answer_cells(write_editions(solved(path), ["key"]).answers)]
    assert heads == ["Δ_B", "θ_B", "A_x", "A_y", "M_A", "B_y", "M_min", "|V|_max"]
