"""One set of loads, with the forces that the hand method finds for it and the numeric solution beside them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from solgen.checks.reference import Reference
from solgen.checks.values import compare
from solgen.exact import Exact, Real
from solgen.mechanics.state import State
from solgen.model.loads import Load
from solgen.model.quantities import AxialForce, ForceFunction
from solgen.model.quantity import Quantity
from solgen.model.structure import COMPONENTS


@dataclass(frozen=True, eq=False)
class Loading:
    loads: tuple[Load, ...]
    state: State
    solve_numerically: Callable[[], Reference]

    @cached_property
    def reference(self) -> Reference:
        return self.solve_numerically()

    def check(self, quantity: Quantity, value: Exact) -> None:
        sample = self.reference.problem.assumptions.sample

        def value_at(position: Real | None) -> Real:
            return value.evaluate(sample if position is None else {**sample, "x": position})

        compare(quantity, value_at, self.reference)

    def check_all_forces(self) -> None:
        for restraint, value in self.state.reactions.items():
            self.check(restraint, value)
        for segment in self.state:
            member = segment.member
            if member.is_bar:
                self.check(AxialForce(*member.nodes), segment.forces["N"])
                continue
            for component in COMPONENTS:
                function = ForceFunction(member.name, segment.start, segment.end, segment.axis, component)
                self.check(function, segment.axis.express(segment.forces[component]))
