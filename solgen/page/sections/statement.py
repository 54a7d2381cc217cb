"""The task: its text, its figure and what is given. A handout prints this too, so it holds no result."""

import math
from collections.abc import Mapping, Sequence
from functools import partial

from solgen.exact import ONE, ZERO, Exact, is_polynomial
from solgen.maths.boxes import THIN
from solgen.maths.compose import equal, in_words, over, plain, suffixed, times
from solgen.maths.from_exact import named_symbol
from solgen.maths.tree import Node, Number, Relation, Symbol, Text
from solgen.model import units as u
from solgen.model.axis import Axis
from solgen.model.loads import LineLoad, Misfit, Temperature
from solgen.model.quantities import Rotation, Slip
from solgen.model.structure import Member
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.problem import problem_figure
from solgen.page.lettering.names import of, point, span
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import own_statement, phrases
from solgen.page.sections.conditions import say_if_unsupported
from solgen.page.sections.conversions import INCHES_IN_A_FOOT
from solgen.page.sections.end_springs import say_end_springs
from solgen.page.sections.load_integrals import state_integrated_loads
from solgen.page.sections.movements import define_slip
from solgen.page.sections.multiples import as_multiple
from solgen.page.sections.releases import state_releases
from solgen.page.sections.settlements import say_settlements
from solgen.page.shown import Captioned, Sentence
from solgen.reading.unit_names import Unit

_STIFFNESSES = {
    "EI": ("bending_stiffness", u.BENDING_STIFFNESS),
    "EA": ("axial_stiffness", u.FORCE),
    "GA": ("shear_stiffness", u.FORCE),
}


def _stiffness_matters(page: Page) -> bool:
    if page.problem.asks_only_for_stability:
        return False
    needs = {request.stiffness for request in page.problem.find}
    varies = len({member.EI for member in page.structure.members.values() if not member.is_bar}) > 1
    varies = varies or any(member.GA for member in page.structure.members.values())
    return bool(page.study.degree) or "values" in needs or (varies and "ratios" in needs)


def figure(page: Page, with_bottom_sides: bool, slopes: Mapping[Member, Node]) -> Figure:
    stiffnesses = {member.EI for member in page.structure.members.values() if member.EI}
    multiples = {value: multiple for value in stiffnesses if (multiple := as_multiple(page, "EI", value))}
    return problem_figure(page.lettering, _stiffness_matters(page), with_bottom_sides, slopes, multiples)


def write_givens(page: Page) -> None:
    """All that the figure does not show."""
    _unbroken_members(page)
    state_releases(page)
    for slip in page.study.asked(Slip):
        define_slip(page, slip)
    if _stiffness_matters(page):
        _stiffness(page)
    say_end_springs(page)
    say_if_unsupported(page)
    _unusual_loads(page)
    _sloping_loads(page)
    _temperatures(page)
    if page.known.values:
        page.add_text(given_values(page))
        if _stiffness_matters(page):
            _stiffness_in_sheet_units(page)


def _unbroken_members(page: Page) -> None:
    """Those that run through a pin."""
    meeting = page.structure.members_at
    pins = [node for node in meeting if not all(member.turns_with(node) for member in meeting[node])]
    unbroken = dict.fromkeys(m.piece_of for m in page.structure.members.values() if any(map(m.runs_through, pins)))
    if unbroken:
        page.say("unbroken", members=page.words.series([span(*nodes) for nodes in unbroken]))


def _stiffness_in_sheet_units(page: Page) -> None:
    """The least EI, EA and GA, where they are given as products or in other units."""
    write, members, values = page.lettering.value, page.structure.members.values(), []
    bending = [member.EI for member in members if member.EI and not member.is_bar]
    axial = [member.EA for member in members if member.EA]
    shear = [member.GA for member in members if member.GA]
    for stiffnesses, dimension in ((bending, u.BENDING_STIFFNESS), (axial, u.FORCE), (shear, u.FORCE)):
        lettered = [each for each in stiffnesses if each.symbols and not page.known.given(each).symbols]
        if not lettered:
            continue
        least = min(lettered, key=page.known.number)
        value = page.known.given(least)
        if len(least.symbols) > 1 or any(_is_converted(page, name) for name in least.symbols):
            in_feet = _in_feet(page, sorted(least.symbols), value, dimension)
            values.append(equal(write(least), *in_feet, phrases.given(write(value, dimension), value, dimension)))
    if values:
        page.say("in_sheet_units", values=page.words.series(values))


def _is_converted(page: Page, name: str) -> bool:
    """Whether its number in the sheet's units is not the one that was typed."""
    return any(factor.number != page.known.values[name] for factor in page.sheet.as_typed.get(name, ()))


def given_values(page: Page) -> Text:
    return page.words("given", values=in_words(_given(page, *item) for item in page.known.values.items()))


def _stiffness(page: Page) -> None:
    everyone = list(page.structure.members.values())
    bending = [member for member in everyone if not member.is_bar]
    _say_stiffnesses(page, "EI", {member: member.EI for member in bending if member.EI}, bending)
    _say_stiffnesses(page, "EA", {member: member.EA for member in everyone if member.EA}, everyone)
    _say_stiffnesses(page, "GA", {member: member.GA for member in bending if member.GA}, bending)
    if any(member.GA for member in bending) and page.study.asked(Rotation):
        page.say("rotations_of_sections")
    if rigid := [member for member in bending if member.EI is None]:
        page.say("does_not_bend", members=phrases.members(page, rigid))
    stiff = [member for member in everyone if member.EA is None]
    if stiff and page.structure.kind != "beam" and not own_statement.neglects_axial_strain(page.sheet.statement):
        page.say("no_axial_strain" if stiff == everyone else "no_axial_strain_in", members=phrases.members(page, stiff))
    springs = [restraint for restraint in page.structure.restraints if restraint.stiffness]
    if len(springs) > 1 and len({spring.stiffness for spring in springs}) == 1 and not any(m.springs for m in bending):
        page.say("equal_springs")


def _say_stiffnesses(page: Page, letters: str, values: dict[Member, Exact], could_have: Sequence[Member]) -> None:
    groups: dict[Exact, list[Member]] = {}
    for member, value in values.items():
        groups.setdefault(value, []).append(member)
    key, dimension = _STIFFNESSES[letters]
    entries, sentence = [], "first_stiffness"
    reference = page.reference_stiffnesses.get(letters)
    # EI₀ is stated before its multiples.
    for value, members in sorted(groups.items(), key=lambda group: bool(group[0].symbols) or group[0] != reference):
        stated = phrases.given(page.lettering.value(value, dimension), value, dimension)
        if not value.symbols:
            stated = equal(
                as_multiple(page, letters, value) or plain(letters),
                _as_typed(page, value, value) or stated,
                *_in_feet(page, [value], value, dimension),
                stated,
            )
        if letters == "EI" and len(groups) > 1 and not any(each.symbols for each in groups):
            # Each is a chain of numbers, and has a sentence of its own.
            page.say(sentence, value=stated, members=phrases.members(page, members))
            sentence = "next_stiffness"
        elif members != could_have:
            entries.append(page.words("in_members", value=stated, members=phrases.members(page, members)))
        elif value.symbols and own_statement.gives_stiffness(page.sheet.statement, stated):
            continue
        elif page.structure.kind == "truss":
            page.say("all_bars_have", value=stated)
        elif letters == "EI" and value.symbols:
            page.say("is_constant", stiffness=stated)
        else:
            entries.append(page.words("throughout", value=stated))
    if entries:
        page.say(key, values=in_words(entries, "; "))


def _unusual_loads(page: Page) -> None:
    """Those that the figure cannot show in full."""
    write, members = page.lettering.value, page.structure.members
    say_settlements(page)
    for load in page.problem.loads:
        if isinstance(load, Misfit):
            sign = -1 if page.known.sign(load.excess) == -1 else 1
            size = write.small(load.excess * sign, u.LENGTH)
            if own_statement.gives_misfit(page.sheet.statement, size):
                continue
            page.claim(
                "too_long" if sign > 0 else "too_short",
                partial(_misfits_as_said, load),
                member=span(*members[load.member].nodes),
                size=size,
            )
        elif isinstance(load, LineLoad) and is_polynomial(load.intensity) and not is_polynomial(load.intensity, 1):
            member, position = members[load.member], page.lettering.name.position()
            name = of(page.lettering.line_load_letter(), position, page.lettering.style)
            function = equal(
                name, phrases.given(write.function(load.intensity, u.LINE_LOAD), load.intensity, u.LINE_LOAD)
            )
            page.say(
                "curved_load",
                member=span(*member.nodes),
                function=function,
                x=position,
                node=point(member.start),
                limits=phrases.between(page.lettering, Axis(), load.start, load.end, position),
            )
    state_integrated_loads(page)


def _sloping_loads(page: Page) -> None:
    groups: dict[str, dict[Member, None]] = {}
    for load in page.problem.loads:
        if isinstance(load, LineLoad):
            member = page.structure.members[load.member]
            if load.direction.dot(member.straight.tangent) and load.direction.cross(member.straight.tangent):
                groups.setdefault("per_length" if load.projection == 1 else "per_projection", {})[member] = None
    for key, members in groups.items():
        page.say(key, members=phrases.members(page, members))


def _temperatures(page: Page) -> None:
    write, groups = page.lettering.value, dict[tuple[Exact, Exact, Exact, Exact | None], list[Member]]()
    for load in page.problem.loads:
        if isinstance(load, Temperature):
            groups.setdefault((load.top, load.bottom, load.alpha, load.depth), []).append(
                page.structure.members[load.member]
            )
    for (top, bottom, alpha, depth), members in groups.items():
        everywhere = len(members) > 2 and len(members) == len(set(members)) == len(page.structure.members)
        expansion = write(alpha, u.EXPANSION)
        if depth is None and own_statement.gives_warming(page.sheet.statement, write(top, u.TEMPERATURE)):
            stated = phrases.given(expansion, alpha, u.EXPANSION)
            page.say("expansion_is", alpha=stated if alpha.symbols else equal(Symbol("α", "t"), stated))
            continue
        page.claim(
            "warmed" if depth is None else "warmed_unevenly",
            partial(_is_warmed_as_said, members),
            members=page.words("every_member") if everywhere else phrases.members(page, members),
            top=write(top, u.TEMPERATURE),
            bottom=write(bottom, u.TEMPERATURE),
            alpha=expansion if alpha.symbols else Captioned(expansion, Symbol("α", "t")),
            depth=write(depth, u.LENGTH) if depth else "",
        )


def _given(page: Page, name: str, value: Exact) -> Node:
    write, symbol = page.lettering.value, named_symbol(name)
    if typed := _as_typed(page, name, value):
        return Relation((symbol, typed))
    dimension = page.sheet.dimensions.get(name, u.NUMBER)
    amount = write.with_unit(write.in_full(value), dimension)
    return equal(
        symbol, phrases.given(write.degrees(amount) if name in page.sheet.angles else amount, value, dimension)
    )


def _as_typed(page: Page, key: str | Exact, value: Exact) -> Node | None:
    """It keeps the units that it was typed in."""
    write, units, factors = page.lettering.value, page.sheet.units, []
    for factor in page.sheet.as_typed.get(key, ()):
        unit = Unit(factor.unit)
        scale = Exact.of(unit.size / units.in_si(unit.dimension) if units else 1).evaluate({})
        number = write.in_full(factor.number, factor.power_of_ten)
        factors.append(suffixed(number, (THIN, *write.spelt_unit(factor.unit)), scale))
    return phrases.given(times(*factors), value) if factors else None


def _in_feet(page: Page, keys: Sequence[str | Exact], value: Exact, dimension: u.Dimension) -> list[Node]:
    """29 000·750/144 kip·ft², for a stiffness that was typed in square inches. A power of ten needs no such step."""
    write = page.lettering.value
    factors = [factor for key in keys for factor in page.sheet.as_typed.get(key, ())]
    # 1 for ksi in a sheet of kips, and 1000 for psi
    per_force = (math.prod((factor.number for factor in factors), start=ONE) / value / INCHES_IN_A_FOOT**2).rational
    if per_force is None or per_force not in (1, 1000):
        return []
    typed = times(*(write.in_full(factor.number, factor.power_of_ten) for factor in factors))
    return [write.with_unit(over(typed, times(Number(int(per_force)), Number(INCHES_IN_A_FOOT**2))), dimension)]


def _misfits_as_said(load: Misfit, proof: Proof, sentence: Sentence) -> None:
    proof.is_given(sentence["size"], load.excess if sentence.key == "too_long" else -load.excess, u.LENGTH)


def _is_warmed_as_said(members: Sequence[Member], proof: Proof, sentence: Sentence) -> None:
    top, bottom = (proof.read(sentence[side], u.TEMPERATURE) for side in ("top", "bottom"))
    depth = proof.read(sentence["depth"], u.LENGTH) if sentence["depth"] else 0.0
    said = (top, bottom, proof.read(sentence["alpha"], u.EXPANSION), depth)
    for member in members:
        loads = [
            load for load in proof.study.problem.loads if isinstance(load, Temperature) and load.member == member.name
        ]
        stated = [map(proof.number, (load.top, load.bottom, load.alpha, load.depth or ZERO)) for load in loads]
        is_true = any(all(map(math.isclose, said, numbers)) for numbers in stated)
        proof.require(is_true, f"the temperature of {member.name} is not stated as the file gives it")
