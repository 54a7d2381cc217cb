"""What is known about a problem's symbols: signs that can be proved, and sample numbers that obey them."""

import random
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from solgen.exact import polynomial as poly
from solgen.exact.functions import evident_sign, factored
from solgen.exact.number import ONE, ZERO, Exact, symbol, total
from solgen.exact.polynomial import Monomial, Real, mp

MOST_RAYS = 60
MOST_FACTORED_TERMS = 24


@dataclass(frozen=True, eq=False)
class Assumptions:
    """Every symbol is positive, and so is each of `positive`. `values` pins some symbols to numbers."""

    positive: tuple[Exact, ...] = ()
    values: Mapping[str, Exact] = field(default_factory=dict)
    typical: Mapping[str, float] = field(default_factory=dict)
    """A plausible size for each symbol, from which the sample numbers start."""

    def given(self, value: Exact) -> Exact:
        return value.substitute(self.values)

    def sign(self, value: Exact) -> int | None:
        """The sign for all admissible values of the symbols, or None where none can be proved."""
        if (number := value.rational) is not None:
            return (number > 0) - (number < 0)
        value = self.given(value)
        if (sign := evident_sign(value)) is not None:
            return sign
        if (sign := self._on_cone(value)) is not None or len(value.numerator) > MOST_FACTORED_TERMS:
            return sign
        term, sums = factored(value)
        sign = evident_sign(term) or 0
        for base, power in sums:
            if power % 2:
                sign *= self._on_cone(base) or 0
        return sign or None

    def _on_cone(self, value: Exact) -> int | None:
        sign = 1
        for p in [value.numerator, *(dict(f) for f, power in value.denominator.items() if power % 2)]:
            part = Exact(p)
            sign *= evident_sign(part) or self._by_rays(part) or self._by_substitution(part) or _by_polya(part) or 0
        return sign or None

    def _by_rays(self, value: Exact) -> int | None:
        """Decide a value that is linear in the terms of the conditions, but for a common factor."""
        _, common, _ = poly.content(value.numerator)
        for scaled in (value, value / Exact({tuple(item for item in common if item[0].symbols): ONE.numerator[()]})):
            form = _linear_form(scaled)
            signs = {evident_sign(_dot(form, ray)) for ray in self._rays}
            signs |= {evident_sign(c) for term, c in form.items() if not any(term in ray for ray in self._rays)}
            if len(signs := signs - {0}) == 1:
                return signs.pop()
        return None

    def _by_substitution(self, value: Exact) -> int | None:
        """Write each symbol as a positive mix of the rays, and see whether all terms then share a sign."""
        terms = {term for ray in self._rays for term in ray}
        plain = {term: term[0][0] for term in terms if len(term) == 1 and term[0][1] == 1}
        if not plain or len(self._rays) > 8 or any(atom.argument and atom.symbols for atom in value.atoms):
            return None
        mixes = {t: total(symbol(f"_{i}") * ray.get(t, ZERO) for i, ray in enumerate(self._rays)) for t in terms}
        scale = mixes.get((), ONE)
        return evident_sign(value.substitute({name: mixes[term] / scale for term, name in plain.items()}))

    @cached_property
    def _conditions(self) -> list[Exact]:
        return [c for c in map(self.given, self.positive) if evident_sign(c) != 1 and not c.denominator]

    @cached_property
    def _rays(self) -> list[dict[Monomial, Exact]]:
        """The edges of the cone of admissible values, with each distinct term taken as a coordinate."""
        forms = [_linear_form(condition) for condition in self._conditions]
        rays = [{term: ONE} for term in sorted({term for form in forms for term in form})]
        for form in forms:
            heights = [(ray, height, evident_sign(height)) for ray in rays for height in [_dot(form, ray)]]
            cut = [ray for ray, _, side in heights if side != -1] + [
                {term: a * low.get(term, ZERO) - b * high.get(term, ZERO) for term in high | low}
                for high, a, above in heights
                for low, b, below in heights
                if above == 1 and below == -1
            ]
            if len(cut) <= MOST_RAYS:  # a condition left out only makes fewer signs provable
                rays = cut
        return rays

    @cached_property
    def sample(self) -> Mapping[str, Real]:
        """Numbers for drawings and numeric checks. They are uneven, so that nothing cancels by accident."""
        chance = random.Random(1)
        pinned = {name: value.evaluate({}) for name, value in self.values.items()}
        best, best_room = _Point(pinned), -1.0
        for attempt in range(4000):
            spread = 0.01 if attempt == 0 else 0.5 + attempt / 800
            point = _Point(pinned)
            for name, size in sorted(self.typical.items()):
                point.setdefault(name, mp.mpf(size * 2 ** chance.uniform(-spread, spread)))
            if (room := self._room(point)) > best_room:
                best, best_room = point, room
            if best_room > 0.2 or (best_room > 0 and attempt > 300):
                return best
        return self._inside_cone(best)

    def _inside_cone(self, point: "_Point") -> "_Point":
        """For long chains such as a < b < c < …, which chance does not hit."""
        terms = {term for ray in self._rays for term in ray}
        centre = {
            term: sum(ray.get(term, ZERO).evaluate({}) * (1 + mp.sqrt(i + 2) / 9) for i, ray in enumerate(self._rays))
            for term in terms
        }
        for term, size in centre.items():
            if len(term) == 1 and term[0][1] == 1 and size > 0:
                point[term[0][0]] = size / (centre.get(()) or 1)
        return point

    def _room(self, point: Mapping[str, Real]) -> float:
        """How comfortably the tightest condition holds, as a share of its terms."""
        room = 1.0
        for condition in self.positive:
            if condition.symbols <= self.values.keys():
                continue
            terms = [Exact({m: c}, condition.denominator).evaluate(point) for m, c in condition.numerator.items()]
            if any(mp.im(term) for term in terms):
                return -1.0
            room = min(room, float(sum(terms) / sum(map(abs, terms))))
        return room

    @property
    def consistent(self) -> bool:
        """Whether numbers were found that satisfy every condition."""
        signs = [evident_sign(self.given(condition)) for condition in self.positive]
        return 0 not in signs and -1 not in signs and self._room(self.sample) > 0

    def number(self, value: Exact) -> float:
        """The value at the sample."""
        rational = value.rational
        return float(value.evaluate(self.sample) if rational is None else rational)

    def sample_sign(self, value: Exact) -> int:
        """The sign at the sample: for drawing, and for choices that are right either way."""
        return -1 if self.number(value) < 0 else 1

    def assuming(self, more: Iterable[Exact]) -> "Assumptions":
        return Assumptions((*self.positive, *more), self.values, self.typical)


class _Point(dict[str, Real]):
    """Sample numbers. A symbol that the problem does not know, such as x, gets one from its name."""

    def __missing__(self, name: str) -> Real:
        return mp.mpf(random.Random(str(name)).uniform(0.3, 0.45))


def _by_polya(value: Exact) -> int | None:
    """a² − ab + b² is positive, because its product with a + b has only positive terms."""
    if not 1 < len(value.symbols) <= 3 or not 2 < len(value.numerator) <= 8:
        return None
    return evident_sign(value * total(map(symbol, sorted(value.symbols))) ** 4)


def _linear_form(value: Exact) -> dict[Monomial, Exact]:
    return {term: Exact(part) for term, part in poly.by_symbols(value.numerator).items()}


def _dot(form: Mapping[Monomial, Exact], ray: Mapping[Monomial, Exact]) -> Exact:
    return total(c * ray[term] for term, c in form.items() if term in ray)
