"""The forces that hold each loaded element's ends still."""

from collections.abc import Iterator
from dataclasses import replace

from solgen.exact import ONE, X
from solgen.maths.compose import UNITY, add, equal, over, product_with_signs, signed, split_sign, times
from solgen.maths.from_exact import named_symbol
from solgen.maths.tree import Integral, Node, Symbol
from solgen.mechanics.stiffness import fixed_end
from solgen.mechanics.stiffness.end_forces import EndForces, Name
from solgen.mechanics.stiffness.fixed_end import SpanLoad, Tabled
from solgen.model import units as u
from solgen.page.lettering.names import joined, point, span
from solgen.page.lettering.tabled import filled, fixed_end_entry, with_rests
from solgen.page.page import Page
from solgen.page.sections.phrases import given
from solgen.topics.displacement_method.names import StiffnessNames

_ENDS = {
    (False, False): "fixed_fixed",
    (False, True): "fixed_hinged",
    (True, False): "hinged_fixed",
    (True, True): "hinged_hinged",
}


def write_fixed_end_forces(page: Page, names: StiffnessNames, with_shears: bool) -> None:
    used = names.method.used
    loaded = [f for f in names.method.forces if f.loads or any(f.fixed.values())]
    loaded = [f for f in loaded if f.element.EI is not None or any(forces is f for forces, _ in used)]
    if not loaded:
        return
    page.heading("fixed_end_forces")
    page.say("fixed_end_intro")
    cases = {load.case for forces in loaded for load in forces.loads}
    if cases:
        page.say("table_letters")
    if cases & {"force", "couple"}:
        page.say("table_distances")
    if any(case.startswith("couple") for case in cases):
        page.say("table_couple")
    if "gradient" in cases:
        page.say_once("gradient_letters")
    for forces in loaded:
        element = forces.element
        length = equal(
            Symbol("L", joined(*element.nodes)),
            given(page.lettering.value(element.length, u.LENGTH), element.length, u.LENGTH),
        )
        page.say("element_ends", member=span(*element.nodes), ends=page.words(_ENDS[element.hinged]), length=length)
        for node, couple in zip(element.nodes, element.end_couples, strict=True):
            if couple:
                page.say(
                    "known_end_moment",
                    node=point(node),
                    moment=equal(Symbol("M"), given(page.lettering.value(couple, u.MOMENT), couple, u.MOMENT)),
                )
        _name_loads(page, forces)
        if any(not isinstance(load, Tabled) for load in forces.loads):
            page.say("load_integrated")
        for name in fixed_end.NAMES:
            if forces.loads and (name.kind == "moment" or with_shears or (forces, name) in used):
                _transverse(page, names, forces, name)
        if forces.fixed[Name.XA] or forces.fixed[Name.XB]:
            _axial(page, names, forces)


def _name_loads(page: Page, forces: EndForces) -> None:
    """Say what the letters stand for, where several loads share one."""
    tabled = [load for load in forces.loads if isinstance(load, Tabled)]
    cases = {load.case for load in tabled}
    if "uniform" in cases and cases & {"rising", "falling"}:
        page.say_once("split_trapezoid")
    sizes = [(key, load) for load in tabled for key in load.letters if key in ("F", "f", "M")]
    if len(sizes) > len({key for key, _ in sizes}):
        letters = [
            equal(_letter(page, key, load, forces), given(page.lettering.value(load.letters[key]), load.letters[key]))
            for key, load in sizes
        ]
        page.say("load_letters", letters=page.words.series(letters))


def _transverse(page: Page, names: StiffnessNames, forces: EndForces, name: fixed_end.Name) -> None:
    element, sign = forces.element, names.sign(name)
    loads = [load for load in forces.loads if load.force(name, element.hinged)]
    couple = element.end_couples[name == Name.MB] if name.kind == "moment" else None
    if not loads and not couple:
        return
    applied = [names.write(couple * sign)] if couple else []
    formulas, numbers = (
        add([*(signed(sign, _written(page, load, name, forces, substituted)) for load in loads), *applied])
        for substituted in (False, True)
    )
    result = page.lettering.value(forces.fixed[name] * sign, u.MOMENT if name.kind == "moment" else u.FORCE)
    bare = names.write(forces.fixed[name] * sign)
    working = [
        side for side in (formulas, numbers) if side.spell(page.lettering.style) != bare.spell(page.lettering.style)
    ]
    line = equal(names.fixed_end(forces, name), *working, result)
    page.line(replace(line, repeats=(*line.repeats, numbers)))


def _written(page: Page, load: SpanLoad, name: fixed_end.Name, forces: EndForces, substituted: bool) -> Node:
    lettering, element = page.lettering, forces.element
    write = lettering.unitless().value
    if not isinstance(load, Tabled):
        if load.case == "line":  # the formula for a force, with the load in its place
            places = {key: write(value) for key, value in with_rests({"a": X, "L": load.length}).items()}
            kernel = filled(fixed_end_entry("force", name, element.hinged), {**places, "F": UNITY})
        else:
            kernel = write(load.kernel(name, element.hinged).substitute({"L": load.length}))
        sign, size = split_sign(kernel)
        body = product_with_signs(write(load.intensity), size)
        return signed(sign, Integral(write(load.start), write(load.end), body, lettering.name.position()))
    letters = with_rests(load.letters)
    nodes = {key: write(value) if substituted else _letter(page, key, load, forces) for key, value in letters.items()}
    return filled(fixed_end_entry(load.case, name, element.hinged), nodes, dots=substituted)


def _letter(page: Page, key: str, load: Tabled, forces: EndForces) -> Node:
    """The table's letter, with the load's number or the element's name added where it would mean two things."""
    symbol, value = named_symbol(key), with_rests(load.letters)[key]
    sharing = [other for other in forces.loads if isinstance(other, Tabled) and key in with_rests(other.letters)]
    if any(with_rests(other.letters)[key] != value for other in sharing):
        symbol = replace(symbol, sub=symbol.sub + str(forces.loads.index(load) + 1))
    if page.lettering.name.is_taken(symbol) and page.lettering.value.format(value) != symbol:
        symbol = replace(symbol, sub=symbol.sub + joined(*forces.element.nodes))
    return page.lettering.valued(symbol, value)


def _axial(page: Page, names: StiffnessNames, forces: EndForces) -> None:
    """A load along the element is shared by the lever rule, and a change of length that is held gives EA·Δℓ/L."""
    element, write = forces.element, names.write

    def parts(name: Name) -> Iterator[Node]:
        for size, distance in forces.axial_loads:
            arm = distance if name == Name.XB else element.length - distance
            yield signed(-1, over(times(write(size), write(arm)), write(element.length)))
        if element.EA and element.elongation:
            held = over(times(write(element.EA or ONE), write(element.elongation)), write(element.length))
            yield signed(-1 if name == Name.XB else 1, held)

    ends: tuple[Name, ...] = (Name.XA, Name.XB)
    for name in ends:
        sign = names.sign(name)
        result = page.lettering.value(forces.fixed[name] * sign, u.FORCE)
        page.line(equal(names.fixed_end(forces, name), add(signed(sign, part) for part in parts(name)), result))
