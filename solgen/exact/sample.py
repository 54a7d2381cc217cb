"""Sample numbers for the symbols, for drawings and numeric checks. They are uneven, so nothing cancels by accident."""

import math
import random
from collections.abc import Iterable, Mapping

from solgen.exact.functions import RIGHT_ANGLE
from solgen.exact.number import Exact
from solgen.exact.polynomial import Atom, Polynomial, Real, mp

ATTEMPTS = 4000
COMFORTABLE_ROOM = 0.2
ATTEMPTS_AT_COMFORT = 300
"""After so many, any point that obeys the conditions will do."""
FIRST_SPREAD, LATER_SPREAD, ATTEMPTS_PER_OCTAVE = 0.01, 0.5, 800
"""A symbol is tried at up to 2^spread times its typical size. The spread widens as the attempts fail."""
NO_ROOM = -1.0
STRANGER_RANGE = (0.3, 0.45)
ROUNDING = 1e-9
"""A sum of floats below this share of its terms has no sign that can be trusted."""


class Point(dict[str, Real]):
    """A symbol that the problem does not know, such as x, gets a number from its name."""

    def __missing__(self, name: str) -> Real:
        return mp.mpf(random.Random(str(name)).uniform(*STRANGER_RANGE))


def search(
    pinned: Mapping[str, Real], typical: Mapping[str, float], positive: list[Exact], angles: list[str]
) -> tuple[Point, bool]:
    """The best point found by chance, and whether it obeys the conditions."""
    chance = random.Random(1)
    best, best_room = Point(pinned), NO_ROOM
    for attempt in range(ATTEMPTS):
        spread = FIRST_SPREAD if attempt == 0 else LATER_SPREAD + attempt / ATTEMPTS_PER_OCTAVE
        point = Point(pinned)
        for name, size in sorted(typical.items()):
            point.setdefault(name, mp.mpf(size * 2 ** chance.uniform(-spread, spread)))
        room = room_at(point, positive, angles)
        if room > best_room:
            best, best_room = point, room
        if best_room > COMFORTABLE_ROOM or (best_room > 0 and attempt > ATTEMPTS_AT_COMFORT):
            return best, True
    return best, False


def room_at(point: Mapping[str, Real], positive: Iterable[Exact], angles: Iterable[str]) -> float:
    """How comfortably the tightest condition holds, as a share of its terms: Σ term / Σ |term|."""
    if any(point[name] >= RIGHT_ANGLE for name in angles):
        return NO_ROOM
    room = 1.0
    for condition in positive:
        terms = [Exact({m: c}, condition.denominator).evaluate(point) for m, c in condition.numerator.items()]
        if any(mp.im(term) for term in terms):
            return NO_ROOM
        room = min(room, float(sum(terms) / sum(map(abs, terms))))
    return room


class RoughSigns:
    """Signs at one point, in floats, which is quick enough to go over every sign that is proved."""

    def __init__(self, point: Mapping[str, Real]) -> None:
        self._point = point
        self._atoms: dict[Atom, float] = {}

    def of(self, value: Exact) -> int:
        """0 where floats cannot tell."""
        try:
            sign = self._of_polynomial(value.numerator)
            for factor, power in value.denominator.items():
                sign *= self._of_polynomial(dict(factor)) ** power
        except (OverflowError, ZeroDivisionError):
            return 0
        return sign

    def _of_polynomial(self, p: Polynomial) -> int:
        summed = scale = 0.0
        for monomial, coefficient in p.items():
            term = coefficient.numerator / coefficient.denominator
            for atom, power in monomial:
                term *= self._of_atom(atom) ** power
            summed += term
            scale += abs(term)
        if summed > ROUNDING * scale:
            return 1
        return -1 if summed < -ROUNDING * scale else 0

    def _of_atom(self, atom: Atom) -> float:
        if atom not in self._atoms:
            number = atom.evaluate(self._point)
            self._atoms[atom] = math.nan if mp.im(number) else float(mp.re(number))
        return self._atoms[atom]
