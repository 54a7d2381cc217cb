"""A slip anywhere in the working stops the sheet."""

from dataclasses import replace

import pytest
from helpers import EXAMPLES, example, solved

from solgen.editions import write_editions
from solgen.maths.tree import Relation
from solgen.mechanics.energy import products
from solgen.mechanics.statics import equations
from solgen.mechanics.stiffness import fixed_end
from solgen.page.blocks import formulas
from solgen.page.proof.relations import check_printed
from solgen.page.sections import equilibrium
from solgen.topics.diagrams import write_landmarks as landmarks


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
    "a printed peak only": ("triangular-load", landmarks, "at", lambda value: value * 2),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_corrupted_step_stops_the_build(run, folder, monkeypatch, slip):
    name, *patch = SLIPS[slip]
    lines = example(name).read_text().splitlines()
    (folder / "p.yaml").write_text("\n".join(line for line in lines if not line.startswith("expect")))
    wrap(monkeypatch, *patch)
    status, printed = run("build", "p.yaml", "--engine", "typst")
    assert (status, list(folder.rglob("*.pdf"))) == (1, [])
    assert "p.yaml: internal error" in printed
    assert "Error" not in printed


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_most_printed_equations_have_values_to_check(path):
    """The rest are principles and definitions, which have none."""
    result = solved(path)
    blocks = write_editions(result, ["solution"])[0]["solution"]
    relations = [node for node in formulas(blocks) if isinstance(node, Relation)]
    assert check_printed(relations) >= 0.72 * len(relations) > 3
