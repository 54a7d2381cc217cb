"""The value of a printed integral, to the digits that the proofreader asks for."""

from collections.abc import Callable
from functools import cache

from solgen.exact import Real, mp

FOR_POLYNOMIALS, FOR_CURVES = 10, 24
"""Gauss points."""
SETTLED = 1e-28
MOST_HALVINGS = 40


@cache
def _rule(count: int) -> list[tuple[Real, Real]]:
    return list(zip(*mp.gauss_quadrature(count, "legendre"), strict=True))


def gauss(function: Callable[[Real], Real], low: Real, high: Real, count: int = FOR_POLYNOMIALS) -> Real:
    middle, half = (low + high) / 2, (high - low) / 2
    return half * mp.fsum(weight * function(middle + half * place) for place, weight in _rule(count))


def by_halving(function: Callable[[Real], Real], low: Real, high: Real) -> Real:
    """For sines, powers of e, and roots, whose slope may be infinite at a limit."""
    middle, half = (low + high) / 2, (high - low) / 2

    def smoothed(t: Real) -> Real:
        # x = middle + half·(3t − t³)/2 stands still at both limits, which takes the root out of √(x − low).
        return function(middle + half * t * (3 - t * t) / 2) * half * 3 * (1 - t * t) / 2

    allowed = SETTLED * gauss(lambda t: abs(smoothed(t)), -mp.one, mp.one)

    def refined(start: Real, end: Real, rough: Real, halvings: int) -> Real:
        between = (start + end) / 2
        left, right = gauss(smoothed, start, between, FOR_CURVES), gauss(smoothed, between, end, FOR_CURVES)
        if abs(left + right - rough) <= allowed + mp.mpf(10) ** -55 or halvings == MOST_HALVINGS:
            return left + right
        return refined(start, between, left, halvings + 1) + refined(between, end, right, halvings + 1)

    return refined(-mp.one, mp.one, gauss(smoothed, -mp.one, mp.one, FOR_CURVES), 0)
