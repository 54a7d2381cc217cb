"""Sparse exact elimination."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Generic, TypeVar

from solgen.exact.number import ONE, ZERO, Exact, total

K = TypeVar("K", bound=Hashable)


class Echelon(Generic[K]):
    """A growing set of equations Σ coefficient · unknown + constant = 0.

    Each is solved for the earliest unknown in `order` that it holds, so the last ones are those left free.
    """

    def __init__(self, order: Sequence[K]) -> None:
        self._rank = {key: index for index, key in enumerate(order)}
        self._rows: dict[K, tuple[dict[K, Exact], Exact]] = {}
        """For each unknown that is solved for, the c and the offset of: unknown = Σ c · later unknown + offset."""

    def add(self, coefficients: Mapping[K, Exact], constant: Exact = ZERO) -> Exact | None:
        """Take in an equation. If it follows from the others, return what is left of its constant instead."""
        row = {key: value for key, value in coefficients.items() if value}
        while row:
            pivot = min(row, key=self._rank.__getitem__)
            factor = row.pop(pivot)
            if pivot not in self._rows:
                scale = -factor.inverse()
                self._rows[pivot] = {key: value * scale for key, value in row.items()}, constant * scale
                return None
            others, offset = self._rows[pivot]
            constant += factor * offset
            for key, value in others.items():
                if summed := row.pop(key, ZERO) + factor * value:
                    row[key] = summed
        return constant

    @property
    def free(self) -> list[K]:
        return [key for key in self._rank if key not in self._rows]

    def solution(self) -> dict[K, Exact]:
        """The solution in which every free unknown is zero."""
        return self._back_substitute({}, with_constants=True)

    def null_vector(self, free: K) -> dict[K, Exact]:
        """The solution without constants in which one free unknown is one."""
        return self._back_substitute({free: ONE}, with_constants=False)

    def _back_substitute(self, chosen: Mapping[K, Exact], with_constants: bool) -> dict[K, Exact]:
        values = {key: chosen.get(key, ZERO) for key in self._rank}
        for key in reversed(self._rank):
            if key in self._rows:
                others, offset = self._rows[key]
                values[key] = total(c * values[k] for k, c in others.items())
                if with_constants:
                    values[key] += offset
        return values


def solve(unknowns: Sequence[K], equations: Iterable[tuple[Mapping[K, Exact], Exact]]) -> dict[K, Exact]:
    """The one solution of equations given as (coefficients, constant)."""
    system = Echelon(unknowns)
    contradictions = [left for row, constant in equations if (left := system.add(row, constant))]
    if contradictions or system.free:
        raise ArithmeticError("the equations have no single solution")
    return system.solution()
