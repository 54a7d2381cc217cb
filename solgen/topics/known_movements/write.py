"""A movement in one sentence and one line."""

from collections.abc import Sequence

from solgen.maths.boxes import THIN
from solgen.maths.compose import add, over, plain, product_with_signs, signed, times
from solgen.maths.tree import Bracket, Node, Symbol
from solgen.model.loads import Misfit, Temperature
from solgen.model.quantities import AxialForce
from solgen.page.lettering.names import point, span
from solgen.page.lettering.quantities import sense_on_page
from solgen.page.page import Page, is_bulky
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.bar_length import length_letter
from solgen.page.sections.movements import open_movements, write_movement
from solgen.study.study import Step
from solgen.topics.known_movements.solve import Carried, Held, InLine, Known, Lever, Movement, OnAxis, Sprung


def write(page: Page, steps: Sequence[Step]) -> None:
    open_movements(page)
    for step in sorted(steps, key=lambda step: isinstance(step.working, Lever | Carried)):
        movement = step.request
        assert isinstance(movement, Movement)
        write_movement(page, movement, *_explain(page, movement, step.working))


def _explain(page: Page, movement: Movement, known: Known) -> list[Node]:
    """Say why, and return the sides of the formula."""
    node, sense = point(movement.node), sense_on_page(movement, page.lettering.notation)
    match known:
        case Held():
            page.say("moves_with_support" if known.value else "held_by_support", node=node)
        case OnAxis():
            page.say("on_axis_symmetric" if known.is_symmetric else "on_axis_antisymmetric", node=node)
        case Sprung():
            return _spring(page, known, sense)
        case InLine():
            return _in_line(page, known, movement.node)
        case Lever():
            page.say("rigid_part_turns", pin=point(known.pin))
            moved = times(page.write(known.arm * sense), page.lettering.named(known.other))
            sign = page.known.sample_sign(known.other_arm)
            return [signed(sign, over(moved, page.write(known.other_arm * sign)))]
        case Carried():
            return _carried(page, known, sense)
    return []


def _carried(page: Page, known: Carried, sense: int) -> list[Node]:
    """Δ = Δ₁ + (Δ₂ − Δ₁)·a/L, and counter-clockwise θ = (Δ₁ − Δ₂)/L; in letters and in numbers."""
    lettering, write, ends = page.lettering, page.write, (known.first, known.second)
    page.say_once("rigid_part_stays_straight", first=point(known.first.node), second=point(known.second.node))
    # The notation may count deflections upward.
    turn = sense * sense_on_page(known.first, lettering.notation)

    def formula(first: Node, second: Node) -> Node:
        if known.distance is None:
            before, after = (first, second) if turn > 0 else (second, first)
            return over(_difference(before, after), write(known.span))
        side = page.known.sample_sign(known.distance)
        share = over(write(known.distance * side), write(known.span))
        return add([first, signed(side, times(Bracket(_difference(second, first)), share))])

    in_letters, in_numbers = (
        formula(*map(lettering.named, ends)),
        formula(*(write(lettering.exact(end)) for end in ends)),
    )
    return [in_letters] if is_bulky(in_numbers) and known.value.symbols else [in_letters, in_numbers]


def _difference(first: Node, second: Node) -> Node:
    return add([first, signed(-1, second)], keep_zeros=True)


def _spring(page: Page, known: Sprung, sense: int) -> list[Node]:
    spring, lettering = known.spring, page.lettering
    assert spring.stiffness
    page.say("spring_gives_way", node=point(spring.node))
    sign, stiffness = page.known.sample_sign(known.share) * sense, page.write(spring.stiffness)
    name = stiffness if spring.stiffness.symbols else plain("k")
    in_letters, in_numbers = over(lettering.named(spring), name), over(page.write(lettering.exact(spring)), stiffness)
    return [signed(sign, in_letters), *([] if spring.stiffness.symbols else [signed(sign, in_numbers)])]


def _in_line(page: Page, known: InLine, node: str) -> list[Node]:
    """N·L/EA, α·ΔT·L and Δℓ, each in letters and in numbers."""
    write, names = page.write, [member.name for member in known.members]
    length = length_letter(page)
    laws: dict[str, Node] = {}
    terms: list[Node] = []
    for bar in known.members:
        if bar.EA:
            force = write(page.lettering.exact(AxialForce(*bar.nodes)))
            laws["force"] = over(
                plain(page.lettering.name.diagram("N"), (THIN,), length), page.lettering.stiffness_name("EA")
            )
            terms.append(over(product_with_signs(force, write(bar.length)), write(bar.EA)))
    for load in page.problem.loads:
        if isinstance(load, Temperature) and load.member in names and load.mean:
            laws["warming"] = plain(Symbol("α", "t"), (THIN,), "ΔT", (THIN,), length)
            terms.append(times(write(load.alpha), write(load.mean), write(page.structure.members[load.member].length)))
        elif isinstance(load, Misfit) and load.member in names:
            laws["misfit"] = plain("Δℓ")
            terms.append(write(load.excess))
    members = phrases.members(page, known.members)
    key = "in_line_stretches" if terms else "in_line_rigid"
    page.say(key, members=members, support=point(known.support), line=span(known.support, node))
    if not terms:
        return []
    summed = [plain("∑", law) if len(names) > 1 else law for law in laws.values()]
    return [add(signed(known.sense, part) for part in side) for side in (summed, terms)]


SECTION = Section(write)
