"""A numeric solution by the direct stiffness method, which shares no code with the hand methods.

Rigid members and supports are very stiff springs. With seventy digits to work in, that costs no accuracy.
"""

from collections.abc import Hashable
from dataclasses import dataclass

from solgen.exact import Exact, Real, coefficients, mp
from solgen.model.geometry import Vector
from solgen.model.loads import Couple, Force, LineLoad, Misfit, OnMember, Settlement, Temperature
from solgen.model.problem import Problem
from solgen.model.structure import Member, Restraint

Combination = dict[Hashable, Real]
"""A linear combination of degrees of freedom."""
_GAUSS = list(zip(*mp.gauss_quadrature(7, "legendre"), strict=True))


@dataclass(frozen=True)
class _Element:
    freedoms: list[Combination]
    """Along, across (to the left) and rotation, at the start and then at the end."""
    stiffness: list[list[Real]]
    loads: list[Real]


class Reference:
    """Everything is evaluated at the problem's sample numbers."""

    def __init__(self, problem: Problem) -> None:
        self.problem, structure = problem, problem.structure
        self.size = max(self.real(member.length) for member in structure.members.values())
        flexible = [self.real(m.EI) / self.real(m.length) ** 3 for m in structure.members.values() if m.EI]
        flexible += [self.real(m.EA) / self.real(m.length) for m in structure.members.values() if m.EA]
        flexible += [
            self.real(r.stiffness) / (1 if r.direction else self.size**2) for r in structure.restraints if r.stiffness
        ]
        self.softest = min(flexible, default=mp.one)
        self.rigid = max(flexible, default=mp.one) * mp.mpf(10) ** 20
        self._matrix: dict[Hashable, Combination] = {}
        self._right: Combination = {}
        self._elements = {name: self._element(member) for name, member in structure.members.items()}
        for element in self._elements.values():
            for spread, row, load in zip(element.freedoms, element.stiffness, element.loads, strict=True):
                self._load(spread, load)
                for other, entry in zip(element.freedoms, row, strict=True):
                    self._couple(spread, other, entry)
        for restraint in structure.restraints:
            spread, stiffness, moved = self._support(restraint)
            self._couple(spread, spread, stiffness)
            self._load(spread, stiffness * moved)
        for given in problem.loads:
            if isinstance(given, Force | Couple) and isinstance(given.place, str):
                direction = given.direction if isinstance(given, Force) else None
                self._load(self._along(given.place, direction), self.real(given.size) * getattr(given, "sense", 1))
        self._solution = self._solve()

    def real(self, value: Exact) -> Real:
        return value.evaluate(self.problem.assumptions.sample)

    def movement(self, node: str, direction: Vector | None) -> Real:
        return self._value(self._along(node, direction))

    def end_rotation(self, member: Member, node: str) -> Real:
        if member.is_bar:
            across = member.straight.tangent.left
            return (self.movement(member.end, across) - self.movement(member.start, across)) / self.real(member.length)
        return self._value(self._rotation(member, node))

    def reaction(self, restraint: Restraint) -> Real:
        spread, stiffness, moved = self._support(restraint)
        return stiffness * (moved - self._value(spread))

    def forces_at(self, member: Member, x: Real) -> tuple[Real, Real, Real]:
        """N, V and M, at a point where no load stands."""
        element = self._elements[member.name]
        moved = [self._value(spread) for spread in element.freedoms]
        along, across, turning = (mp.fdot(element.stiffness[i], moved) - element.loads[i] for i in range(3))
        moment = across * x - turning
        for place, push, lift, couple in self._point_loads(member, x):
            along, across, moment = along + push, across + lift, moment + lift * (x - place) - couple
        return -along, across, moment

    def _value(self, spread: Combination) -> Real:
        return mp.fsum(share * self._solution.get(key, 0) for key, share in spread.items())

    def _along(self, node: str, direction: Vector | None) -> Combination:
        if direction is None:
            return {(node, "turn"): mp.one}
        return {(node, axis): self.real(share) for axis, share in (("x", direction.x), ("y", direction.y)) if share}

    def _rotation(self, member: Member, node: str) -> Combination:
        return {(node, "end", member.name): mp.one} if member.hinged_at(node) else self._along(node, None)

    def _support(self, restraint: Restraint) -> tuple[Combination, Real, Real]:
        stiffness = (
            self.real(restraint.stiffness)
            if restraint.stiffness
            else self.rigid * 1e14 * (1 if restraint.direction else self.size**2)
        )
        settlements = [
            load for load in self.problem.loads if isinstance(load, Settlement) and load.node == restraint.node
        ]
        moved = mp.fsum(self.real(load.size) * self.real(load.share(restraint.direction)) for load in settlements)
        return self._along(restraint.node, restraint.direction), stiffness, moved

    def _point_loads(self, member: Member, up_to: Real) -> list[tuple[Real, Real, Real, Real]]:
        """Position, force along, force across and couple. A line load becomes forces at Gauss points."""
        found = []
        for load in self.problem.loads:
            if isinstance(load, LineLoad) and load.member == member.name:
                start, end = self.real(load.start), min(self.real(load.end), up_to)
                profile = [self.real(c * load.projection) for c in coefficients(load.intensity)][::-1]
                places = [
                    ((start + end + (end - start) * t) / 2, w * (end - start) / 2) for t, w in _GAUSS if end > start
                ]
                forces = [(place, mp.polyval(profile, place) * weight) for place, weight in places]
            elif (
                isinstance(load, Force | Couple)
                and isinstance(load.place, OnMember)
                and load.place.member == member.name
            ):
                forces = [(place, self.real(load.size))] if (place := self.real(load.place.distance)) <= up_to else []
            else:
                continue
            if isinstance(load, Couple):
                found += [(place, 0, 0, size * load.sense) for place, size in forces]
            else:
                along, across = (
                    self.real(load.direction.dot(d)) for d in (member.straight.tangent, member.straight.tangent.left)
                )
                found += [(place, size * along, size * across, 0) for place, size in forces]
        return found

    def _element(self, member: Member) -> _Element:
        n = self.real(member.length)
        ea = self.real(member.EA) if member.EA else self.rigid * self.size
        ei = 0 if member.is_bar else self.real(member.EI) if member.EI else self.rigid * self.size**3
        a, b, c, d = ea / n, 12 * ei / n**3, 6 * ei / n**2, 2 * ei / n
        stiffness = [
            [a, 0, 0, -a, 0, 0],
            [0, b, c, 0, -b, c],
            [0, c, 2 * d, 0, -c, d],
            [-a, 0, 0, a, 0, 0],
            [0, -b, -c, 0, b, -c],
            [0, c, d, 0, -c, 2 * d],
        ]
        loads = [mp.zero] * 6
        for place, push, lift, couple in self._point_loads(member, 2 * n):
            s = place / n
            shares = [
                push * (1 - s),
                lift * (1 - 3 * s**2 + 2 * s**3) + couple * 6 * (s**2 - s) / n,
                lift * n * s * (1 - s) ** 2 + couple * (1 - 4 * s + 3 * s**2),
                push * s,
                lift * (3 * s**2 - 2 * s**3) + couple * 6 * (s - s**2) / n,
                lift * n * s**2 * (s - 1) + couple * (3 * s**2 - 2 * s),
            ]
            loads = [old + share for old, share in zip(loads, shares, strict=True)]
        for load in self.problem.loads:
            if isinstance(load, Temperature | Misfit) and load.member == member.name:
                strain = self.real(load.excess) / n if isinstance(load, Misfit) else self.real(load.alpha * load.mean)
                bend = 0 if isinstance(load, Misfit) else ei * self.real(load.curvature)
                loads = [
                    old + share
                    for old, share in zip(loads, [-ea * strain, 0, -bend, ea * strain, 0, bend], strict=True)
                ]
        freedoms = []
        for node in member.nodes:
            freedoms += [self._along(node, member.straight.tangent), self._along(node, member.straight.tangent.left)]
            freedoms.append({} if member.is_bar else self._rotation(member, node))
        return _Element(freedoms, stiffness, loads)

    def _couple(self, first: Combination, second: Combination, entry: Real) -> None:
        for key, a in first.items() if entry else ():
            row = self._matrix.setdefault(key, {})
            for other, b in second.items():
                row[other] = row.get(other, 0) + a * b * entry

    def _load(self, spread: Combination, size: Real) -> None:
        for key, share in spread.items():
            self._right[key] = self._right.get(key, 0) + share * size

    def _solve(self) -> Combination:
        """Symmetric elimination, always of the freedom with the fewest neighbours."""
        matrix, right, done = self._matrix, self._right, []
        while matrix:
            key = min(matrix, key=lambda candidate: len(matrix[candidate]))
            row = matrix.pop(key)
            pivot = row.pop(key)
            for other in row:
                factor = matrix[other].pop(key) / pivot
                right[other] = right.get(other, 0) - factor * right.get(key, 0)
                for column, entry in row.items():
                    matrix[other][column] = matrix[other].get(column, 0) - factor * entry
            done.append((key, pivot, row))
        solution: Combination = {}
        for key, pivot, row in reversed(done):
            solution[key] = (
                right.get(key, 0) - mp.fsum(entry * solution[other] for other, entry in row.items())
            ) / pivot
        return solution
