"""The real forces that the sheet needs: each is its value in the load state, plus X times that in each unit state."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.maths.compose import add, equal, juxtaposed
from solgen.maths.tree import Node, Relation
from solgen.mechanics.symmetry import symmetry_of
from solgen.model.quantities import AxialForce, EndMoment
from solgen.model.quantity import Quantity
from solgen.model.structure import Restraint
from solgen.page.page import Page
from solgen.page.sections.reactions import write_state
from solgen.page.sections.redundants import ForceNames


class _Line(NamedTuple):
    formula: Relation | None
    result: Relation


def write_results(page: Page, names: ForceNames, can_superpose: bool) -> None:
    reactions, bars, moments = _wanted(page)
    if not (reactions or bars or moments):
        return
    page.heading(_heading(reactions, bars))
    if not can_superpose:
        _by_equilibrium(page, names, [*reactions, *bars])
        reactions, bars = [], []
    superposed: list[Quantity] = [*reactions, *bars, *moments]
    if not superposed or not names.unknowns:
        return
    page.say("superpose_one" if len(names.unknowns) == 1 else "superpose", X=names.unknowns[0])
    if names.method.states.spans and reactions:
        page.say("unit_moment_reactions")
    if page.structure.kind == "truss":
        changed = [bar for bar in bars if any(unit.exact(bar) for unit in names.units)]
        if len(changed) < len(bars):
            page.say("other_bars_stay", N=names.load.name.diagram("N"))
        superposed = [*reactions, *changed]
    _write_lines(page, _lines(page, names, superposed))
    if moments:
        page.has_shown.add("end forces")


def _by_equilibrium(page: Page, names: ForceNames, forces: Sequence[Restraint | AxialForce]) -> None:
    statics, lettering = page.study.free_bodies, page.lettering
    released = [force for force in forces if force not in statics.values and lettering.exact(force)]
    if results := [lettering.result(force) for force in released if force not in names.method.primary.pairing.settled]:
        page.line(None, *results)
    if found := [force for force in forces if force in statics.values and lettering.exact(force)]:
        page.say("by_equilibrium")
        write_state(page, lettering, statics, found)
    if idle := [force for force in forces if not lettering.exact(force)]:
        page.line(None, page.same_results(idle))


def _wanted(page: Page) -> tuple[list[Restraint], list[AxialForce], list[EndMoment]]:
    structure, used = page.structure, {force for step in page.study.outline for force in step.forces_used}
    everything = page.study.forces_on_the_sheet is None
    is_cut = structure.kind != "truss" and (
        everything or not all(isinstance(force, AxialForce | Restraint | EndMoment) for force in used)
    )
    reactions = [restraint for restraint in structure.restraints if is_cut or restraint in used]
    bars = [AxialForce(*member.nodes) for member in structure.members.values() if member.is_bar]
    moments = [EndMoment(name, node) for name, member in structure.members.items() for node in member.nodes]
    return reactions, [bar for bar in bars if everything or is_cut or bar in used], [m for m in moments if m in used]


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
        result = page.same_results(same)
        superposed = _superposed(page, names, force)
        lines.append(_Line(equal(result.sides[0], superposed) if superposed else None, result))
    return lines


def _is_same(force: Quantity, other: Quantity) -> bool:
    if isinstance(force, AxialForce) and isinstance(other, AxialForce):
        return {force.start, force.end} == {other.start, other.end}
    return force == other


def _superposed(page: Page, names: ForceNames, force: Quantity) -> Node | None:
    """Nothing for a force that no unknown changes."""
    write, constant = page.write, names.load.exact(force)
    shares = [unit.exact(force) for unit in names.units]
    if not any(shares):
        return None
    terms = (juxtaposed(write.ratio(share), unknown) for share, unknown in zip(shares, names.unknowns, strict=True))
    return add([write(constant), *terms])


def _write_lines(page: Page, lines: Sequence[_Line]) -> None:
    worked = [line for line in lines if line.formula]
    middle = (len(worked) + 1) // 2
    with page.side_by_side():
        for column in (worked[:middle], worked[middle:]):
            with page.column():
                for formula, result in column:
                    page.line(formula, result)
    if unchanged := [line.result for line in lines if not line.formula]:
        page.line(None, *unchanged)
