"""What kind of quantity each symbol is, as far as its use in the file shows."""

from collections.abc import Iterable, Mapping

from solgen.exact import Exact
from solgen.model import units as u
from solgen.model.units import Dimension

_NAMES = {
    u.NUMBER: "a plain number",
    u.FORCE: "a force",
    u.LENGTH: "a length",
    u.MOMENT: "a moment",
    u.LINE_LOAD: "a line load",
    u.STRESS: "a stress",
    u.BENDING_STIFFNESS: "a bending stiffness",
    u.TEMPERATURE: "a temperature",
    u.EXPANSION: "an expansion per degree",
    Dimension(0, 2): "an area",
    Dimension(0, 4): "a second moment of area",
}


TYPICAL_BY_USE = {"kx": 60.0, "ky": 60.0, "kr": 250.0, "settlement": 0.05, "misfit": 0.02, "depth": 0.4}


def describe(dimension: Dimension) -> str:
    powers = (f"{name}^{power}" for name, power in zip(Dimension._fields, dimension, strict=True) if power)
    return _NAMES.get(dimension, " * ".join(powers))


def infer(uses: Iterable[tuple[Exact, Dimension]], stated: Mapping[str, Dimension]) -> dict[str, Dimension]:
    """Solve term by term, in the order of use. A symbol whose uses disagree is left out."""
    terms = [
        ({str(atom): power for atom, power in monomial if atom.kind == "symbol"}, expected)
        for value, expected in uses
        if not value.denominator
        for monomial in value.numerator
        if not any(atom.kind == "sqrt" and atom.symbols for atom, _ in monomial)
    ]
    known = {"x": u.LENGTH, **stated}
    for powers, expected in terms:
        for name in powers:
            if (
                len(powers) > 1
                and expected in (u.BENDING_STIFFNESS, u.FORCE)
                and (usual := _usual(name, powers, expected))
            ):
                known.setdefault(name, usual)
    for _ in range(4):
        for powers, expected in terms:
            if len(open_names := [name for name in powers if name not in known]) == 1:
                rest, power = _remainder(powers, expected, known), powers[open_names[0]]
                if not any(part % power for part in rest):
                    known[open_names[0]] = Dimension(*(part // power for part in rest))
    doubtful = {
        name
        for powers, expected in terms
        if powers.keys() <= known.keys() and any(_remainder(powers, expected, known))
        for name in powers
        if name not in stated and known[name] != u.LENGTH
    }
    return {name: dimension for name, dimension in known.items() if name not in doubtful and name != "x"}


def _usual(name: str, powers: Mapping[str, int], expected: Dimension) -> Dimension | None:
    """E beside I, J or A is a modulus, which the product alone would not show."""
    section = "IJ" if expected == u.BENDING_STIFFNESS else "A"
    if not any(other[0] == "E" for other in powers) or not any(other[0] in section for other in powers):
        return None
    return u.STRESS if name[0] == "E" else Dimension(0, expected.length + 2) if name[0] in section else None


def _remainder(powers: Mapping[str, int], expected: Dimension, known: Mapping[str, Dimension]) -> list[int]:
    return [
        expected[axis] - sum(known.get(name, u.NUMBER)[axis] * n for name, n in powers.items()) for axis in range(3)
    ]


def typical_size(name: str, dimension: Dimension | None, is_angle: bool) -> float:
    """A size that makes a sensible drawing: a and b are parts of a span L, and members bend more than they stretch."""
    if is_angle:
        return 35.0
    if dimension == u.LENGTH:
        return {"a": 1.6, "b": 2.2, "c": 1.9, "d": 1.3, "e": 1.0, "h": 3.0, "H": 3.4}.get(name[0], 4.2)
    sizes = {u.FORCE: 5.0, u.MOMENT: 7.0, u.LINE_LOAD: 2.1, u.STRESS: 300.0, u.BENDING_STIFFNESS: 400.0}
    sizes |= {u.TEMPERATURE: 20.0, u.EXPANSION: 1e-3, Dimension(0, 2): 40.0}
    return 1.3 if dimension is None else sizes.get(dimension, 1.3)
