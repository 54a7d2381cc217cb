"""Fixed-end forces, derived from the shapes of a member under unit end movements.

x runs from a to b. Loads and the end forces Z count toward the bottom side, and moments counter-clockwise.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias

from solgen.exact import ONE, ZERO, Exact, X, at, derivative, integral, symbol, total
from solgen.exact.linear import solve

Ends: TypeAlias = tuple[bool, bool]
"""Whether end a, and end b, is hinged."""
Name: TypeAlias = Literal["Ma", "Mb", "Za", "Zb"]
Case: TypeAlias = Literal[
    "midspan", "uniform", "rising", "falling", "gradient", "force", "couple", "couple_at_a", "couple_at_b"
]
NAMES: tuple[Name, ...] = ("Ma", "Mb", "Za", "Zb")
F, f, M, L, a = (symbol(name) for name in ("F", "f", "M", "L", "a"))
EI, ALPHA, DIFFERENCE, DEPTH = (symbol(name) for name in ("EI", "alpha_t", "Deltat", "h"))


@cache
def shape(name: Name, ends: Ends) -> Exact:
    """The upward deflection when one end turns, or sinks, by 1: by Betti's theorem, that force's influence line."""
    powers = [X**n for n in range(4)]
    conditions = []
    for side, place, hinged in zip("ab", (ZERO, L), ends, strict=True):
        bent = [derivative(derivative(p)) if hinged else derivative(p) for p in powers]
        conditions.append(({n: at(p, place) for n, p in enumerate(powers)}, ONE * (name == f"Z{side}")))
        conditions.append(({n: at(p, place) for n, p in enumerate(bent)}, -ONE * (name == f"M{side}" and not hinged)))
    return total(c * powers[n] for n, c in solve(range(4), conditions).items())


@cache
def formula(case: Case, name: Name, ends: Ends) -> Exact:
    v = shape(name, ends)
    if case in ("midspan", "force"):
        return F * at(v, a if case == "force" else L / 2)
    if (place := {"couple": a, "couple_at_a": ZERO, "couple_at_b": L}.get(case)) is not None:
        return -M * at(derivative(v), place)
    if case == "gradient":
        return -EI * ALPHA * DIFFERENCE / DEPTH * integral(derivative(derivative(v)), L)
    return integral(f * v * {"uniform": ONE, "rising": X / L, "falling": 1 - X / L}[case], L)


@dataclass(frozen=True, eq=False)
class Tabled:
    """A load that the table has a row for, with the values of the row's letters."""

    case: Case
    letters: Mapping[str, Exact]

    def force(self, name: Name, ends: Ends) -> Exact:
        return formula(self.case, name, ends).substitute(self.letters)


@dataclass(frozen=True, eq=False)
class Integrated:
    """Any other line load, as a row of small forces; or a gradient over part of the member, as EI·κ."""

    case: Literal["line", "curvature"]
    intensity: Exact
    start: Exact
    end: Exact
    length: Exact

    def kernel(self, name: Name, ends: Ends) -> Exact:
        v = shape(name, ends)
        return v if self.case == "line" else -derivative(derivative(v))

    def force(self, name: Name, ends: Ends) -> Exact:
        return integral(self.intensity * self.kernel(name, ends).substitute({"L": self.length}), self.end, self.start)


SpanLoad: TypeAlias = Tabled | Integrated


@cache
def stiffness(name: Name, ends: Ends) -> tuple[Exact, Exact, Exact]:
    """The end force for a unit rotation at a, one at b, and a unit sinking of b against a, with EI = L = 1."""
    curved = derivative(derivative(shape(name, ends)))
    others: tuple[Name, ...] = ("Ma", "Mb", "Zb")
    first, second, third = (
        integral(curved * derivative(derivative(shape(o, ends))), L).substitute({"L": ONE}) for o in others
    )
    return first, second, third
