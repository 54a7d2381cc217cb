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


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize("name", ["homework-3", "methods"])
def test_a_set_gives_the_same_spreadsheet(folder, name):
    (outcome,) = solgen.build(
        RELEASED / f"{name}.yaml", roster=RELEASED / "roster.csv", editions=["key"], engine="typst"
    )
    assert outcome.error is None
    assert rows(folder / f"output/{name}-answers.csv") == rows(RELEASED / f"{name}-answers.csv")


def test_saved_draws_are_honoured(folder):
    """With the roster upside down, only the saved draws can give each student the same numbers."""
    (folder / "output").mkdir()
    shutil.copy(RELEASED / "homework-3-draws.json", folder / "output")
    head, *students = (RELEASED / "roster.csv").read_text(encoding="utf-8").splitlines()
    (folder / "roster.csv").write_text("\n".join([head, *reversed(students)]), encoding="utf-8")
    solgen.build(RELEASED / "homework-3.yaml", roster="roster.csv", editions=["key"], engine="typst")
    assert rows(folder / "output/homework-3-answers.csv")[:0:-1] == rows(RELEASED / "homework-3-answers.csv")[1:]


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
