"""The real forces that the sheet needs: each is its value in the load state, plus X times that in each unit state."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.maths.boxes import THIN
from solgen.maths.compose import add, equal, juxtaposed, listed, over, signed, split_sign
from solgen.maths.tree import Node, Ratio, Text
from solgen.mechanics.statics.shortcuts import without_idle_reactions
from solgen.mechanics.symmetry import symmetry_of
from solgen.model.quantities import AxialForce, EndForce, EndMoment
from solgen.model.quantity import Quantity
from solgen.model.requests import InternalForces
from solgen.model.structure import Restraint
from solgen.model.units import FORCE
from solgen.page.blocks import Cell
from solgen.page.lettering.names import span
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.reactions import with_reason, write_state
from solgen.page.sections.redundants import MOST_WRITTEN_OUT, ForceNames
from solgen.page.sections.work_tables import kept
from solgen.page.shown import Meaning, Principle, Shown
from solgen.topics.force_method.write_beam_pieces import fits_a_free_body, pieces_for, write_beam_pieces
from solgen.topics.force_method.write_spans import SpanWriter

MOST_IN_ONE_COLUMN, MOST_ROWS_IN_ONE_COLUMN = 3, 7


class Wanted(NamedTuple):
    """The forces that are asked for, or that a later step uses."""

    reactions: list[Restraint]
    bars: list[AxialForce]
    moments: list[EndMoment]


class _Line(NamedTuple):
    forces: list[Quantity]
    """They are equal."""
    superposed: Node


def write_results(page: Page, names: ForceNames, can_superpose: bool) -> None:
    reactions, bars, moments = wanted_forces(page)
    if len(names.unknowns) > MOST_WRITTEN_OUT and not page.in_full:
        moments = []  # their unit values are not on the sheet
    if not (reactions or bars or moments):
        return
    page.heading(_heading(reactions, bars))
    if page.structure.kind != "truss" and page.study.asks(InternalForces()):  # a tie's force is part of the answer
        for bar in bars:
            page.answer(page.words("bar_forces"), bar, column=False)
    if pieces := pieces_for(page, names, reactions):
        write_beam_pieces(page, names, pieces)
        reactions = []
    elif not can_superpose or (len(names.method.states.spans) == 1 and fits_a_free_body(page, names, reactions)):
        _by_equilibrium(page, names, [*reactions, *bars])
        reactions, bars = [], []
    if not names.unknowns:
        return
    settled = names.method.primary.pairing.settled
    reactions = [reaction for reaction in reactions if not settled.get(reaction)]  # the others are boxed already
    if reactions and not _are_changed(names, reactions):
        page.say("reactions_stay", count=len(names.unknowns))
        _write_lines(page, _lines(page, names, reactions))
        reactions = []
    if names.method.states.spans and reactions:
        is_loaded = any(map(names.load.exact, reactions))
        page.say(
            "unit_moment_reactions" if is_loaded else "only_moment_reactions", count=len(names.method.states.spans)
        )
    elif _are_changed(names, [*reactions, *_without_redundants(page, names, bars), *moments]):
        page.say(
            "superpose" if names.is_loaded else "scale_unit_states", X=names.unknowns[0], count=len(names.unknowns)
        )
    _write_lines(page, _lines(page, names, reactions))
    if page.structure.kind == "truss":
        _write_truss_bars(page, names, bars)
    else:
        _write_lines(page, _lines(page, names, [*bars, *moments]))
    page.has_shown.update(map(str, moments))


def _are_changed(names: ForceNames, forces: Sequence[Quantity]) -> bool:
    return any(unit.exact(force) for unit in names.units for force in forces)


def _without_redundants(page: Page, names: ForceNames, bars: Sequence[AxialForce]) -> list[AxialForce]:
    cut = [force.member for force in names.method.primary.redundants if isinstance(force, EndForce)]
    return [bar for bar in bars if all(bar != AxialForce(*page.structure.members[name].nodes) for name in cut)]


def _write_truss_bars(page: Page, names: ForceNames, bars: Sequence[AxialForce]) -> None:
    """Only a bar that is asked for by its name has a box here, since a figure has them all in boxes."""
    named = {force for request in page.problem.find for force in request.singled_out}
    changed = [bar for bar in bars if bar in named or any(unit.exact(bar) for unit in names.units)]
    steps = _lines(page, names, [bar for bar in changed if bar not in named])
    if len(steps) > MOST_IN_ONE_COLUMN:
        _write_table(page, names, steps)
        if sum(len(step.forces) for step in steps) == len(bars):
            page.has_shown.add("table of all bar forces")
    else:
        for forces, superposed in steps:
            page.line(equal(*map(page.lettering.named, forces), superposed, *_amounts(page, forces[0])))
    _write_lines(page, _lines(page, names, [bar for bar in changed if bar in named]))
    if len(changed) < len(bars):
        page.say("other_bars_stay", N=names.load.name.diagram("N"))


def _by_equilibrium(page: Page, names: ForceNames, forces: Sequence[Restraint | AxialForce]) -> None:
    """The forces that are known come before the equations that use them."""
    statics, lettering, settled = page.study.free_bodies, page.lettering, names.method.primary.pairing.settled
    acting = [force for force in forces if lettering.exact(force)]
    if found := [force for force in acting if force in statics.values]:
        # A reaction that merely happens to be nought needs its equation too.
        steps, _ = without_idle_reactions(statics.steps, ())
        solved = {force for step in steps for force in step.results if isinstance(force, Restraint)}
        found += [force for force in forces if force in solved and force not in found]
    results: list[Node] = [lettering.result(force) for force in acting if force not in found and force not in settled]
    if idle := [force for force in forces if force not in acting and force not in found]:
        results += with_reason(page, idle)
    if results:
        page.line(None, *results)
    if found:
        if 0 < len(names.unknowns) <= MOST_IN_ONE_COLUMN:
            known = [equal(names.own_name(force), X) for force, X in zip(names.leaders, names.unknowns, strict=True)]
            page.say("by_equilibrium_with", known=page.words.series(known))
        else:
            page.say("by_equilibrium")
        write_state(page, lettering, statics, found)


def wanted_forces(page: Page) -> Wanted:
    structure, used = page.structure, {force for step in page.study.outline for force in step.forces_used}
    everything = page.study.forces_on_the_sheet is None
    is_cut = structure.kind != "truss" and (
        everything or not all(isinstance(force, AxialForce | Restraint | EndMoment) for force in used)
    )
    reactions = [restraint for restraint in structure.restraints if is_cut or restraint in used]
    bars = [AxialForce(*member.nodes) for member in structure.members.values() if member.is_bar]
    moments = [EndMoment(name, node) for name, member in structure.members.items() for node in member.nodes]
    bars = [bar for bar in bars if everything or is_cut or bar in used]
    return Wanted(reactions, bars, [moment for moment in moments if moment in used])


def _heading(reactions: Sequence[Restraint], bars: Sequence[AxialForce]) -> str:
    if reactions:
        return "reactions_and_bars" if bars else "reactions"
    return "final_bar_forces" if bars else "final_end_moments"


def _lines(page: Page, names: ForceNames, forces: Sequence[Quantity]) -> list[_Line]:
    """Mirror images that are equal share a line."""
    symmetry, lines, done = symmetry_of(page.problem), [], set[Quantity]()
    for force in forces:
        if force in done:
            continue
        image = symmetry.image(force) if symmetry else None
        twins = [other for other in forces if image and image.sign > 0 and _is_same(other, image.quantity)]
        same = list(dict.fromkeys([force, *twins]))
        done.update(same)
        lines.append(_Line(same, _superposed(page, names, force)))
    return lines


def _is_same(force: Quantity, other: Quantity) -> bool:
    if isinstance(force, AxialForce) and isinstance(other, AxialForce):
        return {force.start, force.end} == {other.start, other.end}
    return force == other


def _superposed(page: Page, names: ForceNames, force: Quantity) -> Node:
    write, constant = page.write, names.load.exact(force)
    terms = [write(constant)]
    if names.method.states.spans and isinstance(force, Restraint) and force.axis == "y":
        spans = SpanWriter(page, names)
        if spans.are_known_by_heart:
            terms = spans.lever_terms(force)
        for unit, unknown in zip(names.units, names.unknowns, strict=True):
            terms += spans.moment_terms(unit, force, unknown)
        return add(terms)
    for unit, unknown, leader in zip(names.units, names.unknowns, names.leaders, strict=True):
        sign, size = split_sign(unit.value(unit.exact(force)))
        if isinstance(size, Ratio):
            term = over(juxtaposed(size.above, unknown), size.below)
        elif leader.dimension == force.dimension:
            term = juxtaposed(size, unknown)
        else:  # an arm of 1 m is still written
            term = juxtaposed(kept(size), unknown)
        terms.append(signed(sign, term))
    return add(terms)


def _write_lines(page: Page, lines: Sequence[_Line]) -> None:
    """The working stands before its result, and so outside a box. Results that need none close the last line."""
    worked = [line for line in lines if line.superposed != page.write(page.lettering.exact(line.forces[0]))]
    evident = [node for line in lines if line not in worked for node in with_reason(page, line.forces)]
    middle = (len(worked) + 1) // 2 if len(worked) > MOST_IN_ONE_COLUMN else len(worked)
    with page.side_by_side():
        for column in (worked[:middle], worked[middle:]):
            with page.column():
                for line in column:
                    working = equal(page.lettering.named(line.forces[0]), line.superposed)
                    page.line(working, page.same_results(line.forces), *(evident if line is worked[-1] else ()))
    if evident and not worked:
        page.line(None, *evident)


def _amounts(page: Page, force: Quantity) -> list[Node]:
    return phrases.amounts(page.lettering.unitless(), page.lettering.exact(force), FORCE)


def _write_table(page: Page, names: ForceNames, lines: Sequence[_Line]) -> None:
    """N₀ + n₁X₁ + … for each bar, and the final force in the last column."""
    terms: list[Node] = [names.load.name.diagram("N")] if names.is_loaded else []
    terms += [juxtaposed(unit.name.diagram("N"), X) for unit, X in zip(names.units, names.unknowns, strict=True)]
    rows: list[list[Cell]] = []
    for forces, superposed in lines:
        bars = [span(force.start, force.end) for force in forces if isinstance(force, AxialForce)]
        meaning = Meaning(forces[0], page.study.real)
        final = equal(*(Shown(amount, meaning) for amount in _amounts(page, forces[0])))
        rows.append([listed(bars, THIN), Shown(superposed, meaning), final])
    formula = Principle(add(terms)) if len(terms) <= MOST_IN_ONE_COLUMN else page.words("superposed")
    head: list[Node | Text] = [page.words("bar"), formula, page.lettering.title("N", with_unit=True)]
    are_short = len(names.unknowns) <= 2 and not any(page.lettering.exact(line.forces[0]).symbols for line in lines)
    if len(rows) > MOST_ROWS_IN_ONE_COLUMN and are_short:
        half = (len(rows) + 1) // 2
        rows.append([(), (), ()])
        head, rows = head * 2, [rows[index] + rows[half + index] for index in range(half)]
    page.table(head, rows, flat=True, align="llr" * (len(head) // 3))
