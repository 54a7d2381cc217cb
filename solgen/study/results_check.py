"""The results against equilibrium, and against the separate numeric solution."""

from collections.abc import Iterator

from solgen.checks.reference import Reference
from solgen.errors import CheckError
from solgen.exact import Exact, Real, degree, mp
from solgen.mechanics.state import Segment
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import Action, PointAction
from solgen.mechanics.statics.equations import SIDEWAYS, VERTICAL, Balance, terms_of
from solgen.mechanics.statics.solve import joint_equations
from solgen.model.geometry import ORIGIN, RIGHT, UP
from solgen.model.loads import Couple, Force, LineLoad, Misfit, Settlement, Temperature
from solgen.model.quantities import Movement, Rotation, Translation
from solgen.model.structure import COMPONENTS
from solgen.study.solution import Solution

TOLERANCE = 1e-11


def check_results(solution: Solution) -> Reference:
    """Returns the numeric solution, from which deflected shapes are drawn."""
    checker = _Checker(solution)
    checker.equilibrium()
    checker.forces()
    checker.movements()
    return checker.reference


class _Checker:
    def __init__(self, solution: Solution) -> None:
        self.solution, self.problem, self.state = solution, solution.problem, solution.state
        self.structure, self.reference = self.problem.structure, Reference(solution.problem)
        reference, size = self.reference, self.reference.size
        middles = [reference.forces_at(s.member, reference.real(s.start + s.length * 37 / 100)) for s in self.state]
        forces = [max(abs(n), abs(v), abs(m) / size) for n, v, m in middles]
        forces += [abs(reference.reaction(r)) / (1 if r.direction else size) for r in self.structure.restraints]
        shifts = [abs(reference.movement(node, way)) for node in self.structure.nodes for way in (RIGHT, UP)]
        shifts += [
            abs(reference.end_rotation(m, node)) * size for m in self.structure.members.values() for node in m.nodes
        ]
        strained = any(isinstance(load, Temperature | Misfit | Settlement) for load in self.problem.loads)
        loads = [
            abs(reference.real(load.size)) / (size if isinstance(load, Couple) else 1)
            for load in self.problem.loads
            if isinstance(load, Force | Couple)
        ]
        self.force = max(*forces, *loads, max(shifts) * reference.softest * 1e-3 if strained else 0)
        self.shift = max(*shifts, self.force / reference.softest * 1e-3)

    def _same(self, what: str, found: Real, expected: Real, scale: Real) -> None:
        if not abs(found - expected) <= TOLERANCE * scale + mp.mpf(10) ** -55:
            raise CheckError(f"{what} is {mp.nstr(found, 8)}, but the check gives {mp.nstr(expected, 8)}")

    def _at(self, function: Exact, x: Real) -> Real:
        sample = self.problem.assumptions.sample
        return function.evaluate({**{name: sample[name] for name in function.symbols}, "x": x})

    def equilibrium(self) -> None:
        known, real = self.problem.assumptions, self.reference.real
        actions: list[Action] = [
            PointAction(self.structure.nodes[r.node], r.direction, v) for r, v in self.state.reactions.items()
        ]
        for load in self.problem.loads:
            if isinstance(load, LineLoad):
                actions.append(act.line_action(load, self.structure.members[load.member]))
            elif isinstance(load, Force | Couple):
                actions.append(act.point_action(load, self.structure, known))
        reach = self.reference.size + max(abs(real(p.x)) + abs(real(p.y)) for p in self.structure.nodes.values())
        for balance in (SIDEWAYS, VERTICAL, Balance(None, ORIGIN)):
            terms = [term for action in actions for term in terms_of(action, balance, known)]
            scale = self.force * (1 if balance.direction else reach)
            self._same("a sum of forces on the whole", mp.fsum(real(term.value) for term in terms), 0, scale)
        for node in self.structure.nodes:
            for equation in joint_equations(self.problem, self.state, node):
                scale = self.force * (1 if equation.balance.direction else self.reference.size)
                self._same(f"a sum of forces on joint {node}", mp.fsum(real(t.value) for t in equation.terms), 0, scale)

    def _points(self, segment: Segment, count: int) -> Iterator[Real]:
        start, length = self.reference.real(segment.start), self.reference.real(segment.length)
        return (start + length * (index + 0.4) / count for index in range(count))

    def forces(self) -> None:
        reference, size = self.reference, self.reference.size
        for restraint, value in self.state.reactions.items():
            scale = self.force * (1 if restraint.direction else size)
            self._same(f"a reaction at {restraint.node}", reference.real(value), reference.reaction(restraint), scale)
        for segment in (*self.state, *(cut.segment for cuts in self.solution.equations.values() for cut in cuts)):
            for x in self._points(segment, 1 if segment.member.is_bar else max(degree(segment.forces["M"]), 1) + 1):
                for component, expected in zip(COMPONENTS, reference.forces_at(segment.member, x), strict=True):
                    scale = self.force * (size if component == "M" else 1)
                    self._same(
                        f"{component} in {segment.member.name}", self._at(segment.forces[component], x), expected, scale
                    )

    def _movement(self, movement: Movement) -> Real:
        reference, members = self.reference, self.structure.members
        if isinstance(movement, Translation):
            return reference.movement(movement.node, movement.direction)
        if not isinstance(movement, Rotation):
            after, before = (
                reference.end_rotation(members[name], movement.node) for name in (movement.after, movement.before)
            )
            return after - before
        return (
            reference.end_rotation(members[movement.member], movement.node)
            if movement.member
            else reference.movement(movement.node, None)
        )

    def movements(self) -> None:
        reference = self.reference
        for movement, value in self.solution.movements.items():
            scale = self.shift / (1 if isinstance(movement, Translation) else reference.size)
            self._same(f"the movement of {movement.node}", reference.real(value), self._movement(movement), scale)
        for segment, piece in ((piece.segment, piece) for curve in self.solution.curves for piece in curve.pieces):
            member = segment.member
            for node in (node for node in member.nodes if member.distance_of(node) in (segment.start, segment.end)):
                found = self._at(piece.deflection, reference.real(segment.axis.coordinate(member.distance_of(node))))
                self._same(
                    f"the elastic curve at {node}", found, reference.movement(node, -member.straight.bottom), self.shift
                )
