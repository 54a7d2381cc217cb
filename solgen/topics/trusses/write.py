"""The bar forces, gathered in a table and a figure."""

import math
from collections.abc import Sequence

from solgen.checks.values import reference_value
from solgen.maths import plain_text
from solgen.maths.tree import Node, Text
from solgen.model import units as u
from solgen.model.quantities import AxialForce
from solgen.model.requests import InternalForces
from solgen.page.blocks import Cell, Table
from solgen.page.drawing.bar_forces import final_truss_figure
from solgen.page.lettering.names import span
from solgen.page.page import Page, is_bulky
from solgen.page.proof.proof import Proof
from solgen.page.section import Section
from solgen.page.wording import wording
from solgen.study.study import Step
from solgen.topics.trusses import BarForces

_SIGN_WORDS = {1: "tension", -1: "compression", 0: "zero_force", None: "sign_depends"}
MOST_ROWS_IN_ONE_COLUMN = 5
MOST_FORCES_AT_A_GLANCE = 8
"""The boxes of so few different forces need no figure to gather them."""


def wish(page: Page, request: BarForces) -> Text:
    if not request.bars:
        return page.words("wish_bar_forces")
    return page.words(
        "wish_bar_forces_in", members=page.words.series([span(bar.start, bar.end) for bar in request.bars])
    )


def write(page: Page, steps: Sequence[Step]) -> None:
    requests = [step.request for step in steps]
    asks_all = BarForces() in requests or InternalForces() in requests
    named = {bar for request in requests for bar in request.singled_out}
    bars = [AxialForce(*member.nodes) for member in page.structure.members.values() if member.is_bar]
    for bar in bars:
        if asks_all or bar in named:
            page.answer(page.words("bar_forces"), bar)
    if page.structure.kind != "truss" or not asks_all:
        return
    figure, has_sizes = final_truss_figure(page.lettering, boxed=bool(page.study.degree))
    page.answer_figures.append(lambda: [figure])
    if not has_sizes and "table of all bar forces" in page.has_shown and not page.known.values:
        return
    if page.study.degree and has_sizes:
        page.set_beside_section(figure)
    elif (
        page.study.degree
        or len(set(map(page.lettering.exact, bars))) > MOST_FORCES_AT_A_GLANCE
        or InternalForces() in requests
    ):
        with page.beside(figure):
            page.say("truss_legend", tension=page.words("tension_mark"), compression=page.words("compression_mark"))
            if not has_sizes:
                _table(page, bars)


def _table(page: Page, bars: Sequence[AxialForce]) -> None:
    lettering = page.lettering
    are_numbers = not any(page.known.given(lettering.exact(bar)).symbols for bar in bars)
    head: list[Node | Text] = [page.words("bar"), lettering.title("N", with_unit=are_numbers), ()]
    forces = [lettering.shown(bar, with_values=True) for bar in bars]
    rows: list[list[Cell]] = [
        [span(bar.start, bar.end), force, page.words(_SIGN_WORDS[page.known.sign(lettering.exact(bar))])]
        for bar, force in zip(bars, forces, strict=True)
    ]
    if len(rows) > MOST_ROWS_IN_ONE_COLUMN and not any(map(is_bulky, forces)):
        half = math.ceil(len(rows) / 2)
        rows.append([(), (), ()])
        head, rows = head * 2, [rows[index] + rows[half + index] for index in range(half)]
    page.table(head, rows, _rows_are_true, flat=True)


def _rows_are_true(proof: Proof, table: Table) -> None:
    """Each bar is found by its printed name, and has its force and its word beside it."""
    bars: dict[Cell, AxialForce] = {
        span(*bar.nodes): AxialForce(*bar.nodes) for bar in proof.structure.members.values()
    }
    either_sign = wording(proof.language, __package__)("sign_depends")
    for row in table.rows:
        for name, force, word in zip(row[0::3], row[1::3], row[2::3], strict=True):
            if isinstance(force, Node) and isinstance(word, tuple):
                true = reference_value(bars[name], proof.reference)
                proof.is_worth(force, true, u.FORCE)
                if word != either_sign:
                    proof.names_axial_force(plain_text.text(word), true)


SECTION = Section(write, wish)
