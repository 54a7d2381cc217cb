"""Free bodies and equations in the order that a person would take them."""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from itertools import combinations

from solgen.exact import Exact
from solgen.exact.linear import Echelon
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.choices import Chooser, Move
from solgen.mechanics.statics.equations import SIDEWAYS, VERTICAL, Balance, Equation, write_equation
from solgen.mechanics.statics.inspection import inspections
from solgen.mechanics.statics.network import Network, Region
from solgen.mechanics.statics.sections import sections
from solgen.mechanics.statics.steps import EquilibriumStep, Solving
from solgen.model.structure import Restraint


class Planner:
    def __init__(self, network: Network, joints_only: bool = False) -> None:
        self.network, self.joints_only = network, joints_only
        self.unknowns = network.unknowns()
        self.values: dict[Unknown, Exact] = {}
        self.steps: list[EquilibriumStep] = []
        self.parts = [
            self._chooser(frozenset([i])) for i, body in enumerate(network.bodies) if body.nodes or not joints_only
        ]

    def _chooser(self, region: Region) -> Chooser:
        return Chooser(self.network.free_body(region), self.network, forces_first=self.joints_only)

    @cached_property
    def whole(self) -> Chooser:
        return self.parts[0] if len(self.network.bodies) == 1 else self._chooser(self.network.whole)

    @cached_property
    def sections(self) -> list[Chooser]:
        return [self._chooser(region) for region in sections(self.network)]

    def solve(self, wanted: Collection[Unknown] = ()) -> None:
        """`wanted` bars are found by sections, where sections give them."""
        is_truss = self.network.structure.kind == "truss" and not self.joints_only
        if not self.joints_only:
            self._take([self.whole], clever=True, completely=not is_truss)
        while self._section_through(wanted):
            pass
        for step in inspections(self.network, set(self.values)) if is_truss else ():
            self.steps.append(step)
            self.values |= step.results
        while len(self.values) < len(self.unknowns):
            if not self._next_step(is_truss):
                self._all_together()

    def _next_step(self, is_truss: bool) -> bool:
        if self._take(self.parts, completely=True) or self._take(self.parts, clever=True, completely=True):
            return True
        if self.joints_only:
            return self._take(self.parts) or self._take(self.parts, clever=True) or self._pair(self.parts)
        return (
            self._take([self.whole], clever=True)
            or (is_truss and self._take(self.sections, clever=True, completely=True))
            or self._take(self.parts)
            or self._take(self.parts, clever=True)
            or (not is_truss and self._pair([self.whole, *self.parts]))
            or self._take(self.sections, clever=True)
            or self._pair([self.whole, *self.parts, *self.sections])
        )

    def _take(self, choosers: Iterable[Chooser], clever: bool = False, completely: bool = False) -> bool:
        for chooser in choosers:
            still_open = chooser.unknowns - self.values.keys()
            if completely and len(still_open) > 3:
                continue
            moves = chooser.plan(self.values.keys(), clever)
            enough = not completely or sum(len(move.finds) for move in moves) == len(still_open)
            if enough and self._make(chooser, moves):
                return True
        return False

    def _make(self, chooser: Chooser, moves: Iterable[Move]) -> bool:
        before = len(self.steps)
        for move in moves:
            if not self._record([self._write(chooser, balance) for balance in move.balances], move.finds):
                break
        return len(self.steps) > before

    def _write(self, chooser: Chooser, balance: Balance) -> Equation:
        return write_equation(chooser.body, balance, self.network.known)

    def _record(self, equations: Sequence[Equation], finds: Sequence[Unknown]) -> bool:
        """False where the sample numbers misled, and the exact equations do not give just these unknowns."""
        system = Echelon(finds)
        for row, rest in (equation.linear(self.values) for equation in equations):
            if not row.keys() <= set(finds) or system.add(row, rest) is not None:
                return False
        results = system.solution()
        self.steps.append(Solving(tuple(equations), results))
        self.values |= results
        return True

    def _section_through(self, wanted: Collection[Unknown]) -> bool:
        missing = set(wanted) - self.values.keys()
        options = []
        for chooser in (*self.sections, *self.parts) if missing else ():
            moves = chooser.plan(self.values.keys(), True) if chooser.unknowns & missing else []
            while moves and missing.isdisjoint(moves[-1].finds):
                moves = moves[:-1]
            if found := sum(len(missing.intersection(move.finds)) for move in moves):
                options.append(((-found, chooser.body.kind == "joint", len(chooser.body.actions)), chooser, moves))
        return bool(options) and self._make(*min(options, key=lambda option: option[0])[1:])

    def _pair(self, choosers: Iterable[Chooser]) -> bool:
        """Two equations in the same two unknowns, as for a three-hinged frame with its feet at different levels."""
        groups: dict[frozenset[Unknown], list[tuple[Chooser, Balance]]] = {}
        for chooser in choosers:
            for balance, inside in chooser.plain:
                if len(pair := inside.difference(self.values)) == 2:
                    groups.setdefault(pair, []).append((chooser, balance))
        for pair, options in sorted(
            groups.items(), key=lambda group: not all(isinstance(u, Restraint) for u in group[0])
        ):
            finds = [unknown for unknown in self.unknowns if unknown in pair]
            if any(self._record([self._write(*a), self._write(*b)], finds) for a, b in combinations(options[:6], 2)):
                return True
        return False

    def _all_together(self) -> None:
        finds = [unknown for unknown in self.unknowns if unknown not in self.values]
        system, chosen = Echelon(finds), []
        for chooser in self.parts:
            moments = [balance for balance, _ in chooser.plain if balance.pivot is not None]
            for equation in (self._write(chooser, balance) for balance in (SIDEWAYS, VERTICAL, *moments[:1])):
                if system.add(equation.linear(self.values)[0]) is None:
                    chosen.append(equation)
        if system.free or not self._record(chosen, finds):
            raise ArithmeticError("equilibrium does not determine the forces")

    def spare_equation(self) -> Equation | None:
        """An equation of the whole structure that was not used, and that tests as many reactions as any."""
        used = [
            e.balance
            for step in self.steps
            if isinstance(step, Solving)
            for e in step.equations
            if e.body is self.whole.body
        ]
        options = [(balance, inside) for balance, inside in self.whole.plain if balance not in used]
        options.sort(key=lambda option: (-sum(bool(self.values[u]) for u in option[1]), option[0].pivot is not None))
        for balance, inside in options:
            if any(self.values[unknown] for unknown in inside):
                return self._write(self.whole, balance)
        return None
