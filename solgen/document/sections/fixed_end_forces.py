"""The forces that hold each loaded element's ends still."""

from collections.abc import Iterator

from solgen.analysis.stiffness import fixed_end
from solgen.analysis.stiffness.elements import Element
from solgen.analysis.stiffness.end_forces import EndForces, Name
from solgen.analysis.stiffness.fixed_end import SpanLoad, Tabled
from solgen.document.page import Page
from solgen.document.sections.stiffness_names import StiffnessNames
from solgen.exact import ONE, Exact
from solgen.lettering.names import joined, point, span
from solgen.lettering.tabled import filled, fixed_end_entry, with_rests
from solgen.maths.compose import add, equal, over, product_with_signs, signed, times
from solgen.maths.from_exact import named_symbol
from solgen.maths.tree import Integral, Node, Symbol
from solgen.model import units as u

_ENDS = {
    (False, False): "fixed_fixed",
    (False, True): "fixed_hinged",
    (True, False): "hinged_fixed",
    (True, True): "hinged_hinged",
}


def write_fixed_end_forces(page: Page, names: StiffnessNames, with_shears: bool) -> None:
    used = {(end.forces, end.name) for equation in names.method.equations for end in equation.ends}
    loaded = [f for f in names.method.forces if f.loads or any(f.fixed.values())]
    loaded = [f for f in loaded if f.element.EI is not None or any(forces is f for forces, _ in used)]
    if not loaded:
        return
    page.heading("fixed_end_forces")
    page.say("fixed_end_intro")
    if any(forces.loads for forces in loaded):
        page.say("table_letters")
    for forces in loaded:
        element = forces.element
        length = equal(Symbol("L", joined(*element.nodes)), page.let.value(element.length, u.LENGTH))
        page.say("element_ends", member=span(*element.nodes), ends=page.words(_ENDS[element.hinged]), length=length)
        for node, couple in zip(element.nodes, element.end_couples, strict=True):
            if couple:
                page.say(
                    "known_end_moment", node=point(node), moment=equal(Symbol("M"), page.let.value(couple, u.MOMENT))
                )
        if any(not isinstance(load, Tabled) for load in forces.loads):
            page.say("load_integrated")
        for name in fixed_end.NAMES:
            if forces.loads and (name[0] == "M" or with_shears or (forces, name) in used):
                _transverse(page, names, forces, name)
        if forces.fixed["Xa"] or forces.fixed["Xb"]:
            _axial(page, names, forces)


def _transverse(page: Page, names: StiffnessNames, forces: EndForces, name: fixed_end.Name) -> None:
    element, sign = forces.element, names.sign(name)
    loads = [load for load in forces.loads if load.force(name, element.hinged)]
    couple = element.end_couples[name == "Mb"] if name[0] == "M" else None
    if not loads and not couple:
        return
    applied = [names.write(couple * sign)] if couple else []
    formulas, numbers = (
        add([*(signed(sign, _written(page, load, name, element, substituted)) for load in loads), *applied])
        for substituted in (False, True)
    )
    result = page.let.value(forces.fixed[name] * sign, u.MOMENT if name[0] == "M" else u.FORCE)
    bare = names.write(forces.fixed[name] * sign)
    working = [side for side in (formulas, numbers) if side.spell(page.let.style) != bare.spell(page.let.style)]
    page.step(equal(names.fixed_end(forces, name), *working, result))


def _written(page: Page, load: SpanLoad, name: fixed_end.Name, element: Element, substituted: bool) -> Node:
    let = page.let
    write = let.unitless().value
    if not isinstance(load, Tabled):
        kernel = load.kernel(name, element.hinged).substitute({"L": load.length})
        body = product_with_signs(write(load.intensity), write(kernel))
        return Integral(write(load.start), write(load.end), body, let.name.position())
    letters = with_rests(load.letters)
    nodes = {key: write(value) if substituted else _letter(page, key, value, element) for key, value in letters.items()}
    return filled(fixed_end_entry(load.case, name, element.hinged), nodes, dots=substituted)


def _letter(page: Page, key: str, value: Exact, element: Element) -> Node:
    """The table's letter, with the element's name added if the problem uses that letter for something else."""
    symbol = named_symbol(key)
    if key in page.let.name.symbols and repr(value) != key:
        symbol = Symbol(symbol.name, symbol.sub + joined(*element.nodes))
    return page.let.worth(symbol, value)


def _axial(page: Page, names: StiffnessNames, forces: EndForces) -> None:
    """A load along the element is shared by the lever rule, and a change of length that is held gives EA·Δℓ/L."""
    element, write = forces.element, names.write

    def parts(name: Name) -> Iterator[Node]:
        for size, distance in forces.axial_loads:
            arm = distance if name == "Xb" else element.length - distance
            yield signed(-1, over(times(write(size), write(arm)), write(element.length)))
        if element.EA and element.elongation:
            held = over(times(write(element.EA or ONE), write(element.elongation)), write(element.length))
            yield signed(-1 if name == "Xb" else 1, held)

    ends: tuple[Name, ...] = ("Xa", "Xb")
    for name in ends:
        sign = names.sign(name)
        result = page.let.value(forces.fixed[name] * sign, u.FORCE)
        page.step(equal(names.fixed_end(forces, name), add(signed(sign, part) for part in parts(name)), result))
