"""An element's end forces, as its fixed-end forces plus stiffness times movement.

They act on the element: M counter-clockwise, Z toward its bottom side, X along it from a to b.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from solgen.exact import ONE, ZERO, Exact, total
from solgen.mechanics.rank import Freedom
from solgen.mechanics.statics.actions import PointAction
from solgen.mechanics.statics.equations import resultants
from solgen.mechanics.stiffness import fixed_end
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.fixed_end import SpanLoad
from solgen.mechanics.stiffness.kinematics import Kinematics, Motion
from solgen.mechanics.stiffness.span_loads import span_loads
from solgen.model.problem import Problem

Name: TypeAlias = Literal["Ma", "Mb", "Za", "Zb", "Xa", "Xb"]
NAMES: tuple[Name, ...] = ("Ma", "Mb", "Za", "Zb", "Xa", "Xb")


class Stiffness(NamedTuple):
    """One term such as 6·EI/L², times the movement that the unknown gives the element."""

    number: Exact
    rigidity: Exact
    length: Exact
    power: int
    movement: Exact

    @property
    def value(self) -> Exact:
        return self.number * self.rigidity * self.movement / self.length**self.power


class AxialLoad(NamedTuple):
    size: Exact
    distance: Exact


@dataclass(frozen=True, eq=False)
class EndForces:
    element: Element
    loads: tuple[SpanLoad, ...]
    axial_loads: tuple[AxialLoad, ...]
    kinematics: Kinematics

    @cached_property
    def fixed(self) -> Mapping[Name, Exact]:
        element = self.element
        found: dict[Name, Exact] = {
            n: total(load.force(n, element.hinged) for load in self.loads) for n in fixed_end.NAMES
        }
        found["Ma"] += element.end_couples[0]
        found["Mb"] += element.end_couples[1]
        held = (element.EA or ZERO) * element.elongation / element.length
        found["Xb"] = -total(size * distance for size, distance in self.axial_loads) / element.length - held
        found["Xa"] = -self.axial_total - found["Xb"]
        return found

    @property
    def axial_total(self) -> Exact:
        return total(load.size for load in self.axial_loads)

    def terms(self, name: Name, motion: Motion) -> list[Stiffness]:
        element = self.element
        if name == "Xa" or name == "Xb":
            found = [
                Stiffness(ONE if name == "Xb" else -ONE, element.EA or ZERO, element.length, 1, motion.stretch(element))
            ]
        else:
            movements = (*motion.end_turns(element), motion.chord_drop(element))
            power = 1 if name[0] == "M" else 2
            found = [
                Stiffness(number, element.EI or ZERO, element.length, power + extra, movement)
                for number, movement, extra in zip(
                    fixed_end.stiffness(name, element.hinged), movements, (0, 0, 1), strict=True
                )
            ]
        return [term for term in found if term.number and term.rigidity and term.movement]

    def caused(self, name: Name, motion: Motion) -> Exact:
        return total(term.value for term in self.terms(name, motion))

    def constant(self, name: Name) -> Exact:
        """With every unknown at zero."""
        return self.fixed[name] + self.caused(name, self.kinematics.imposed)

    def value(self, name: Name, solution: Mapping[Freedom, Exact]) -> Exact:
        return self.fixed[name] + self.kinematics.superposed(lambda motion: self.caused(name, motion), solution)


def end_forces_of(elements: Sequence[Element], kinematics: Kinematics, problem: Problem) -> tuple[EndForces, ...]:
    return tuple(EndForces(e, span_loads(e, problem), _axial_loads(e, problem), kinematics) for e in elements)


def _axial_loads(element: Element, problem: Problem) -> tuple[AxialLoad, ...]:
    found = []
    for action in element.actions:
        if not isinstance(action, PointAction) or action.direction is not None:
            for resultant in resultants(action, problem.assumptions):
                if share := resultant.direction.dot(element.tangent):
                    found.append(AxialLoad(resultant.size * share, element.distance(resultant.point)))
    return tuple(found)
