"""The bar forces, gathered in a table and a figure."""

from functools import partial

from solgen.maths.tree import Node, Text
from solgen.model import units as u
from solgen.model.quantities import AxialForce
from solgen.model.requests import BarForces
from solgen.page.blocks import Cell
from solgen.page.drawing.diagrams import truss_figure
from solgen.page.lettering.names import span
from solgen.page.page import Page, as_maths, is_bulky
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import force_result

_WORDS = {1: "tension", -1: "compression", 0: "zero_force", None: "sign_depends"}


def write_bar_forces(page: Page, needed: bool) -> None:
    """`needed` says that a later section builds on all of them."""
    requests = [request for request in page.problem.find if isinstance(request, BarForces)]
    is_truss, state, lettering = page.structure.kind == "truss", page.solution.state, page.lettering
    asks_all = any(not request.bars for request in requests) or (is_truss and page.asks("diagrams"))
    bars = [member for member in page.structure.members.values() if member.is_bar]
    forces = {bar: state.members[bar.name][0].forces["N"] for bar in bars}
    for bar in bars:
        if asks_all or any(bar.name in request.bars for request in requests):
            page.answer("bar_forces", force_result(page, lettering, AxialForce(*bar.nodes), forces[bar]))
    if not is_truss or not (asks_all or needed):
        return
    page.heading("all_bar_forces")
    values = [page.known.given(force) for force in forces.values()]
    head: list[Node | Text] = [
        page.words("bar"),
        phrases.with_unit(lettering, lettering.name.diagram("N"), u.FORCE, values),
        (),
    ]
    rows: list[list[Cell]] = [
        [span(*bar.nodes), lettering.value.bare(value), page.words(_WORDS[page.known.sign(value)])]
        for bar, value in zip(bars, values, strict=True)
    ]
    half = -(-len(rows) // 2)
    if len(rows) > 5 and not any(is_bulky(lettering.value.bare(value)) for value in values):
        rows.append([(), (), ()])
        head, rows = head * 2, [rows[index] + rows[half + index] for index in range(half)]
    page.table(head, rows, flat=True)
    marks = page.words("tension_mark"), page.words("compression_mark")
    page.say("truss_legend", tension=marks[0], compression=marks[1])
    draw = partial(truss_figure, lettering, state, (as_maths(marks[0]), as_maths(marks[1])))
    page.show(draw())
    if asks_all:
        page.answer_figures.append(lambda: [draw(small=True)])
