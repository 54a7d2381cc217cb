"""The flexibility coefficients, and the equations that close the gaps."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.exact import Exact
from solgen.maths.compose import NOUGHT, add, equal, juxtaposed, over, plain
from solgen.maths.tree import Node, Relation, Symbol
from solgen.mechanics.energy.work import Work
from solgen.page.page import Page, is_bulky
from solgen.page.sections.redundants import ForceNames
from solgen.page.sections.systems import solve_by_steps
from solgen.page.sections.work import SharedAreaWriter, WorkWriter
from solgen.page.sections.work_tables import BarColumns, write_bar_table
from solgen.topics.force_method.check import Gap

MOST_WRITTEN_OUT = 6
"""With more unknowns, the first stands for them all."""
MOST_BARS_IN_A_LINE = 3
MOST_IN_A_BAR_TABLE = 2
"""Unknowns."""


class _Coefficient(NamedTuple):
    name: Node
    writer: WorkWriter


def write_compatibility(page: Page, names: ForceNames) -> None:
    method = names.method
    load_terms = [_coefficient(names, work, i, None) for i, work in enumerate(method.load_terms)]
    flexibilities = [_coefficient(names, work, i, j) for (i, j), work in method.flexibilities.items()]
    page.heading("compatibility")
    _introduce(page, names)
    coefficients = [*load_terms, *flexibilities]
    busy = [each for each in coefficients if each.writer.work.has_terms]
    written = busy
    if _first_stands_for_all(page, names):
        written = [each for each in busy if each in (busy[0], flexibilities[0])]
    of_the_load = _richest_first(page, [each for each in written if each in load_terms])
    of_unit_states = [each for each in written if each in flexibilities]
    areas, are_summed = SharedAreaWriter(dict(of_the_load)), has_bar_table(page, names)
    areas.draw()
    with page.side_by_side():
        with page.column():
            areas.write_table()
            if are_summed:
                _write_bar_table(page, names)
        with page.column():
            for name, writer in of_the_load:
                writer.write(name, bars_are_summed=are_summed, areas_are_summed=True)
            if are_summed:
                _write_flexibilities(page, names, of_unit_states, coefficients)
                _solve(page, names, load_terms[0], flexibilities[0])
    if are_summed:
        return
    with page.side_by_side():
        with page.column():
            _write_flexibilities(page, names, of_unit_states, coefficients)
            if len(names.unknowns) == 1:
                _solve(page, names, load_terms[0], flexibilities[0])
        with page.column():
            if len(names.unknowns) > 1:
                _solve(page, names, load_terms[0], flexibilities[0])


def _write_flexibilities(
    page: Page, names: ForceNames, written: Sequence[_Coefficient], coefficients: Sequence[_Coefficient]
) -> None:
    """Then all the `coefficients` that are left."""
    for name, writer in written:
        writer.write(name, bars_are_summed=has_bar_table(page, names))
    if _first_stands_for_all(page, names):
        page.say("other_coefficients")
    elif idle := [each.name for each in coefficients if not each.writer.work.has_terms]:
        page.line(Relation((*idle, NOUGHT)))


def _first_stands_for_all(page: Page, names: ForceNames) -> bool:
    return len(names.unknowns) > MOST_WRITTEN_OUT and not page.in_full


def _solve(page: Page, names: ForceNames, load_term: _Coefficient, flexibility: _Coefficient) -> None:
    if limits := names.method.limits:
        page.say("limit_equations", unknowns=page.words.series([names.unknowns[i] for i in limits]))
    if len(names.unknowns) == 1:
        _solve_one(page, names, load_term.name, flexibility.name)
    else:
        _solve_several(page, names)


def _richest_first(page: Page, load_terms: Sequence[_Coefficient]) -> Sequence[_Coefficient]:
    """With the table of integrals, the first product is shown in full."""
    if page.problem.integration != "table":
        return load_terms
    return sorted(load_terms, key=lambda term: -sum(len(product.parts) for product in term.writer.work.bending))


def _coefficient(names: ForceNames, work: Work, i: int, j: int | None) -> _Coefficient:
    """δ_ij, counted from 0, or with no j the load term."""
    real, second = (names.load, 0) if j is None else (names.units[j], j + 1)
    name = Symbol("δ", f"{i + 1},{second}" if len(names.units) > 9 else f"{i + 1}{second}")
    gap = Gap(names.method.groups[i], is_halved=names.method.states.half is not None)
    return _Coefficient(real.valued(name, work.value, gap), names.writer(work, real, i))


def _introduce(page: Page, names: ForceNames) -> None:
    method, letter = names.method, page.lettering.name.letter
    if len(names.unknowns) > MOST_WRITTEN_OUT:
        page.say("no_gaps")
    else:
        page.say("real_structure_has", no_gap=names.no_gap(names.leaders))
    if len(names.unknowns) == 1:
        gap, unit = names.gap(names.leaders[0]), plain(letter("redundant", 1), "=1")
        page.say("gap_is", gap=gap, load=Symbol("δ", "10"), unit=Symbol("δ", "11"), X=unit)
    else:
        mixed = plain(Symbol("δ", "ij"), "=", Symbol("δ", "ji"))
        unit = plain(letter("redundant", "j"), "=1")
        page.say("gaps_are", load=Symbol("δ", "i0"), unit=mixed, Xi=letter("redundant", "i"), Xj=unit)
    if method.states.half:
        page.say_once("left_half_is_enough")
    elif any(len(group) > 1 for group in method.groups):
        page.say("pairs_count_twice")
    names.fold.introduce()


def has_bar_table(page: Page, names: ForceNames) -> bool:
    bars = {part.member for work in names.works for part in work.stretching}
    return (
        page.structure.kind == "truss" and len(bars) > MOST_BARS_IN_A_LINE and len(names.units) <= MOST_IN_A_BAR_TABLE
    )


def _write_bar_table(page: Page, names: ForceNames) -> None:
    bars = {part.member for work in names.works for part in work.stretching}
    loaded = [names.load] if names.load.loading.state.has("N") else []
    groups = [BarColumns(state) for state in loaded]
    groups += [BarColumns(unit, [*loaded, *names.units[: index + 1]]) for index, unit in enumerate(names.units)]
    write_bar_table(page, [bar for bar in page.structure.members.values() if bar in bars], groups, names.fold)


def _equation(names: ForceNames, i: int) -> tuple[list[Exact], Exact]:
    """Its coefficients and its constant."""
    method, fold = names.method, names.fold.value
    if limit := method.limits.get(i):
        return list(limit.coefficients), limit.constant
    return [method.flexibility(i, j) * fold for j in range(len(method.unknowns))], method.load_terms[i].value * fold


def _result(page: Page, names: ForceNames, index: int, working: Sequence[Node] = ()) -> Relation:
    sides = page.lettering.value.sides(names.method.unknowns[index], names.leaders[index].dimension)
    return equal(names.unknowns[index], *working, *sides)


def _solve_one(page: Page, names: ForceNames, load_term: Node, flexibility: Node) -> None:
    write, (unknown,), ((coefficient,), constant) = page.write, names.unknowns, _equation(names, 0)
    left = add([load_term, juxtaposed(flexibility, unknown)])
    if names.method.limits:
        left = write.linear([(coefficient, unknown)], constant)
    quotient = over(write(-constant), write(coefficient))
    page.line(Relation((left, NOUGHT)), _result(page, names, 0, [] if is_bulky(quotient) else [quotient]))


def _solve_several(page: Page, names: ForceNames) -> None:
    indices, letter = range(len(names.unknowns)), page.lettering.name.letter
    canonical = plain(Symbol("δ", "i0"), "+Σ", Symbol("δ", "ij"), letter("redundant", "j"), "=0")
    rows, constants = zip(*(_equation(names, i) for i in indices), strict=True)
    right_sides = [-constant for constant in constants]
    page.say("canonical_equations", equation=canonical)
    for number, (row, right) in enumerate(zip(rows, right_sides, strict=True), 1):
        left = page.write.linear(zip(row, names.unknowns, strict=True))
        page.line(Relation((left, page.write(right))), tag=f"({number})")
    solve_by_steps(page, names.unknowns, rows, right_sides, [_result(page, names, i) for i in indices])
