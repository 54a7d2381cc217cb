"""The changes in length of the bars, and from them the joints' displacements in turn."""

from collections.abc import Collection

from solgen.exact import Exact
from solgen.maths.boxes import THIN
from solgen.maths.compose import NOUGHT, add, equal, juxtaposed, over, plain, product_with_signs, signed, times
from solgen.maths.tree import Node, Relation, Style, Symbol
from solgen.model import units as u
from solgen.model.loads import Misfit, Temperature
from solgen.model.quantities import AxialForce, Translation
from solgen.model.structure import Member
from solgen.page.lettering.names import joined, span
from solgen.page.measures import FULL, width_of
from solgen.page.page import Page, is_bulky
from solgen.page.sections.slopes import explain_slopes
from solgen.page.shown import Meaning, Principle, Shown
from solgen.topics.joint_displacements.solve import Lengthening, Walk, shares_in

GAP_EMS = 1.5


def write_walk(page: Page, walk: Walk) -> None:
    bars = [bar for bar in page.structure.members.values() if bar in walk.bars]
    _write_lengthenings(page, bars)
    explain_slopes(page, bars)
    page.say("ends_part")
    still = [page.lettering.named(each) for each in walk.held if not walk.values[each]]
    moved = [
        equal(page.lettering.named(each), _amount(page, walk.values[each])) for each in walk.held if walk.values[each]
    ]
    if still or moved:
        page.say("supports_give", values=page.words.series([*([equal(*still, NOUGHT)] if still else []), *moved]))
    if walk.borrowed:
        page.say("found_above", names=page.words.series([page.lettering.name.movement(each) for each in walk.borrowed]))
    for bars_used, movements in walk.strides:
        results = [page.lettering.result(movement) for movement in movements]
        for bar in bars_used:
            equation = Relation((_parting(page, walk, bar, movements), _lengthening(page, bar)))
            is_its_result = isinstance(equation.sides[0], Symbol)
            ending = results if bar is bars_used[-1] else []
            page.line(None if is_its_result and ending else equation, *ending, label=plain(span(*bar.nodes), ":"))
    if walk.spare and len([each for each in shares_in(walk.spare) if walk.values[each]]) > 1:
        page.say("spare_bar", bar=span(*walk.spare.nodes))
        page.line(Relation((_parting(page, walk, walk.spare, ()), _lengthening(page, walk.spare))), tag="✓")


def _amount(page: Page, length: Exact) -> Node:
    """In mm or inches, if it is a number."""
    return page.lettering.value.small(page.known.given(length), u.LENGTH)


def _lengthening(page: Page, bar: Member) -> Node:
    change = Lengthening(bar.name)
    return Shown(_amount(page, page.study.value(change)), Meaning(change, page.study.real))


def _write_lengthenings(page: Page, bars: list[Member]) -> None:
    lettering, names = page.lettering, {bar.name for bar in bars}
    laws: dict[Node, None] = {}
    if any(bar.EA for bar in bars):
        laws[over(plain(lettering.name.diagram("N"), (THIN,), "L"), lettering.stiffness_name("EA"))] = None
    for load in page.problem.loads:
        if isinstance(load, Temperature) and load.member in names:
            laws[plain(Symbol("α", "t"), (THIN,), "ΔT", (THIN,), "L")] = None
    has_misfits = any(isinstance(load, Misfit) and load.member in names for load in page.problem.loads)
    if not laws and not has_misfits:
        return
    law = Principle(add(laws) if laws else NOUGHT)
    page.say("bars_lengthen_with_misfit" if has_misfits else "bars_lengthen", law=law)
    lines = []
    for bar in bars:
        change = Lengthening(bar.name)
        name = lettering.valued(Symbol("Δℓ", joined(*bar.nodes)), page.study.value(change), change)
        terms = _causes(page, bar)
        lines.append(equal(name, *([add(terms)] if terms else []), _amount(page, page.study.value(change))))
    widest = max(width_of(line.spell(Style())) for line in lines)
    in_a_line = max(1, int(FULL // (widest + GAP_EMS)))
    for start in range(0, len(lines), in_a_line):
        page.line(None, *lines[start : start + in_a_line])


def _causes(page: Page, bar: Member) -> list[Node]:
    """N·L/EA + α·ΔT·L + the misfit, in numbers."""
    write, terms = page.write, list[Node]()
    if bar.EA and (force := page.lettering.exact(AxialForce(*bar.nodes))):
        terms.append(over(product_with_signs(write(force), write(bar.length)), write(bar.EA)))
    for load in page.problem.loads:
        if isinstance(load, Temperature) and load.member == bar.name:
            terms.append(times(write(load.alpha), write(load.mean), write(bar.length)))
        elif isinstance(load, Misfit) and load.member == bar.name:
            terms.append(write(load.excess))
    return terms


def _parting(page: Page, walk: Walk, bar: Member, sought: Collection[Translation]) -> Node:
    """The displacements of its ends, resolved along it. Those that are known stand by name, and zeros drop out."""
    terms = []
    for movement, share in sorted(shares_in(bar).items(), key=lambda item: -page.known.sample_sign(item[1])):
        if movement in sought or walk.values[movement]:
            sign, name = page.known.sample_sign(share), page.lettering.named(movement)
            if not sought and not is_bulky(amount := _amount(page, walk.values[movement])):
                terms.append(signed(sign, product_with_signs(page.write(share * sign), amount)))
            else:
                terms.append(signed(sign, juxtaposed(page.write(share * sign), name)))
    return add(terms)
