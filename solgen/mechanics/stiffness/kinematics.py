"""The independent movements of the joints, found from what the supports and the rigid members allow."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from solgen.exact import ONE, ZERO, Exact, X, integral, total
from solgen.exact.linear import Echelon
from solgen.mechanics.rank import Freedom
from solgen.mechanics.rigidity import support_movement
from solgen.mechanics.stiffness.elements import Element, Skeleton
from solgen.mechanics.stiffness.span_loads import curvatures
from solgen.model.geometry import Vector
from solgen.model.problem import Problem

Row = dict[Freedom, Exact]


@dataclass(frozen=True, eq=False)
class Motion:
    amounts: Mapping[Freedom, Exact]

    def shift(self, node: str) -> Vector:
        return Vector(self.amounts[node, "x"], self.amounts[node, "y"])

    def turn(self, node: str) -> Exact:
        return self.amounts.get((node, "m"), ZERO)

    def along(self, node: str, direction: Vector | None) -> Exact:
        return self.turn(node) if direction is None else self.shift(node).dot(direction)

    def end_turns(self, element: Element) -> tuple[Exact, Exact]:
        """Zero at a hinged end, whose rotation is no unknown."""
        a, b = (ZERO if hinged else self.turn(node) for node, hinged in zip(element.nodes, element.hinged, strict=True))
        return a, b

    def relative(self, element: Element) -> Vector:
        return self.shift(element.nodes[1]) - self.shift(element.nodes[0])

    def chord_drop(self, element: Element) -> Exact:
        """Of end b against end a, toward the bottom side. It turns the chord clockwise."""
        return self.relative(element).dot(element.bottom)

    def stretch(self, element: Element) -> Exact:
        return self.relative(element).dot(element.tangent)


@dataclass(frozen=True, eq=False)
class Kinematics:
    modes: Mapping[Freedom, Motion]
    """For each unknown, the motion in which it is 1 and the others are 0. Translations come first."""
    imposed: Motion
    """What settlements, and length changes of members that do not stretch, cause while all unknowns are 0."""

    def superposed(self, amount: Callable[[Motion], Exact], solution: Mapping[Freedom, Exact]) -> Exact:
        """Something that is proportional to the movements, where the unknowns have these values."""
        return amount(self.imposed) + total(amount(mode) * solution[freedom] for freedom, mode in self.modes.items())


def kinematics_of(skeleton: Skeleton, problem: Problem) -> Kinematics:
    structure = problem.structure
    turning = [node for node in skeleton.joints if node not in skeleton.pinned and structure.turns(node)]
    order: list[Freedom] = [(node, "m") for node in turning]
    order += [(node, "y") for node in reversed(skeleton.joints)]
    order += [(node, "x") for node in reversed(skeleton.joints)]
    system = Echelon(order)
    for row, amount in _constraints(skeleton, problem):
        system.add(row, -amount)
    free = sorted(system.free, key=lambda f: (f[1] == "m", skeleton.joints.index(f[0]), f[1]))
    return Kinematics({freedom: Motion(system.null_vector(freedom)) for freedom in free}, Motion(system.solution()))


def _along(node: str, direction: Vector) -> Row:
    return {(node, "x"): direction.x, (node, "y"): direction.y}


def _constraints(skeleton: Skeleton, problem: Problem) -> Iterator[tuple[Row, Exact]]:
    for restraint in problem.structure.restraints:
        if restraint.stiffness is None or (skeleton.transverse_only and restraint.axis == "x"):
            row: Row = (
                _along(restraint.node, restraint.direction) if restraint.direction else {(restraint.node, "m"): ONE}
            )
            yield row, support_movement(restraint, problem.loads)
    for element in skeleton.elements:
        a, b = element.nodes
        if element.EA is None:
            span = element.tangent * element.length
            yield _along(b, span) | _along(a, -span), element.elongation * element.length
        for node, hinged, weight in zip(
            element.nodes, element.hinged, (X / element.length - 1, X / element.length), strict=True
        ):
            if element.EI is None and not hinged:
                across = element.bottom * element.length.inverse()
                bent = (
                    integral(weight, end, start) * load.curvature * sense
                    for load, sense, start, end in curvatures(element, problem)
                )
                yield _along(b, across) | _along(a, -across) | {(node, "m"): ONE}, total(bent)
