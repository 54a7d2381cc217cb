"""Which equations of one free body a person would write. The search runs on sample numbers, for speed."""

from collections.abc import Iterator, Set
from dataclasses import dataclass
from itertools import combinations

from solgen.mechanics.statics.actions import FreeBody, PointAction, Unknown
from solgen.mechanics.statics.equations import SIDEWAYS, VERTICAL, Balance
from solgen.mechanics.statics.network import Network
from solgen.model.geometry import Vector

MOST_UNKNOWNS_FOR_CROSSINGS = 4


@dataclass(frozen=True)
class Move:
    balances: tuple[Balance, ...]
    finds: tuple[Unknown, ...]


class Chooser:
    def __init__(self, body: FreeBody, network: Network, forces_first: bool = False) -> None:
        self.body, self.structure, self.known = body, network.structure, network.known
        self.forces_first = forces_first or body.kind == "joint"
        self.actions = [a for a in body.actions if isinstance(a, PointAction) and a.unknown]
        self.unknowns = frozenset(action.unknown for action in self.actions if action.unknown)
        self._lines = [(self._xy(a.point), self._xy(a.direction) if a.direction else None) for a in self.actions]
        self._plans: dict[tuple[frozenset[Unknown], bool], list[Move]] = {}
        self.plain = [(balance, self.involved(balance)) for balance in self._plain_balances()]

    def _xy(self, vector: Vector) -> complex:
        return complex(self.known.number(vector.x), self.known.number(vector.y))

    def _plain_balances(self) -> list[Balance]:
        if self.body.kind == "joint" and all(direction is not None for _, direction in self._lines):
            return [SIDEWAYS, VERTICAL]
        points = {action.point for action in self.actions}
        nodes = sorted(self.body.nodes, key=lambda node: self.structure.nodes[node] not in points)
        moments = [Balance(None, self.structure.nodes[node], node) for node in nodes[:12]]
        if self.forces_first or (len(self.unknowns) > 1 and any(direction is None for _, direction in self._lines)):
            return [SIDEWAYS, VERTICAL, *moments]
        return [SIDEWAYS, *moments, VERTICAL]

    def involved(self, balance: Balance) -> frozenset[Unknown]:
        """The unknowns that stand in an equation."""
        pivot = self._xy(balance.pivot) if balance.pivot is not None else None
        along = self._xy(balance.direction) if balance.direction is not None else 0j
        found = set()
        for action, (point, direction) in zip(self.actions, self._lines, strict=True):
            if pivot is None:
                size = 0.0 if direction is None else (direction * along.conjugate()).real
            else:
                arm = (point - pivot) / (abs(point) + abs(pivot) or 1)
                size = 1.0 if direction is None else (arm.conjugate() * direction).imag
            if action.unknown and abs(size) > 1e-10:
                found.add(action.unknown)
        return frozenset(found)

    def plan(self, solved: Set[Unknown], clever: bool) -> list[Move]:
        """As many of the open unknowns as this body gives. `clever` allows skew axes and pivots off the body."""
        key = frozenset(unknown for unknown in self.unknowns if unknown not in solved), clever
        if key not in self._plans:
            self._plans[key] = list(self._moves(*key))
        return self._plans[key]

    def _moves(self, at_first: frozenset[Unknown], clever: bool) -> Iterator[Move]:
        still_open = set(at_first)
        options = self.plain + ([(b, self.involved(b)) for b in self._clever_balances(at_first)] if clever else [])
        while still_open:
            singles = [(index, b, inside) for index, (b, inside) in enumerate(options) if len(inside & still_open) == 1]
            if singles:
                # An equation that needs no result of this body cannot pass a slip on.
                _, balance, inside = min(
                    singles,
                    key=lambda s: (
                        s[0] >= len(self.plain) and len(s[2] & at_first) > 1,
                        len(s[2] & at_first) > 1,
                        s[0],
                    ),
                )
                move = Move((balance,), tuple(inside & still_open))
            elif self.body.kind == "joint" and len(still_open) == 2 and self._askew(still_open):
                move = Move(
                    (SIDEWAYS, VERTICAL),
                    tuple(a.unknown for a in self.actions if a.unknown and a.unknown in still_open),
                )
            else:
                return
            still_open -= set(move.finds)
            yield move

    def _askew(self, pair: Set[Unknown]) -> bool:
        a, b = (d for action, (_, d) in zip(self.actions, self._lines, strict=True) if action.unknown in pair)
        return a is not None and b is not None and abs((a.conjugate() * b).imag) > 1e-10

    def _clever_balances(self, still_open: Set[Unknown]) -> Iterator[Balance]:
        forces = [(a.point, a.direction) for a in self.actions if a.unknown in still_open and a.direction is not None]
        if len(forces) > MOST_UNKNOWNS_FOR_CROSSINGS:
            return
        for (p, d), (q, e) in combinations(forces, 2):
            if not (crossing := d.cross(e)):
                if d.x and d.y:
                    yield Balance(d.left * self.known.sample_sign(d.left.y))
            elif self.body.kind != "joint" and self.known.given(crossing):
                pivot = p + d * ((q - p).cross(e) / crossing)
                yield Balance(
                    None, pivot, next((n for n, point in self.structure.nodes.items() if point == pivot), None)
                )
