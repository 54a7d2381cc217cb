"""A value in factors, as far as factors make it shorter."""

from collections import Counter
from itertools import combinations

from solgen.exact import Exact
from solgen.exact import polynomial as poly
from solgen.exact.functions import factored

MOST_FACTORED_TERMS = 16


def readable_factors(value: Exact) -> tuple[Exact, list[tuple[Exact, int]]]:
    """A single term, and the sums that multiply it (positive powers) or divide it (negative powers)."""
    if len(value.numerator) <= MOST_FACTORED_TERMS:
        term, sums = factored(value)
    else:
        number, monomial, rest = poly.content(value.numerator)
        term = Exact({monomial: number})
        sums = [(Exact(rest), 1), *((Exact(dict(base)), -power) for base, power in sorted(value.denominator.items()))]
    above = _multiplied_out(Counter({base: power for base, power in sums if power > 0}))
    below = _multiplied_out(Counter({base: -power for base, power in sums if power < 0}))
    return term, [*above.items(), *((base, -power) for base, power in below.items())]


def _multiplied_out(powers: Counter[Exact]) -> Counter[Exact]:
    """a³ + b³ for (a + b)(a² − ab + b²), and a² − b² for (a + b)(a − b). (a + b)(a − b)² would gain nothing."""
    for first, second in combinations([base for base in powers if base.symbols], 2):
        product = first * second
        saved_terms = max(len(first.numerator), len(second.numerator)) - len(product.numerator)
        is_shorter = saved_terms > 0 or (saved_terms == 0 and powers[first] == powers[second])
        if is_shorter and not product.denominator and len(poly.by_symbols(product.numerator)) > 1:
            shared = min(powers[first], powers[second])
            return _multiplied_out(powers - Counter({first: shared, second: shared}) + Counter({product: shared}))
    return powers
