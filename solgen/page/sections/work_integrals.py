"""The antiderivatives of integrals that are written out."""

import math
from collections.abc import Callable
from dataclasses import replace

from solgen.exact import is_polynomial, primitive
from solgen.maths.compose import add, juxtaposed
from solgen.maths.from_exact import are_better_as_fractions
from solgen.maths.tree import Node, Number, Ratio, Style, Symbol, walk
from solgen.mechanics.energy.products import Direct
from solgen.mechanics.state import Segment
from solgen.page.measures import FULL, width_of
from solgen.page.sections.work_formula import Between, WorkFormula

MOST_EVALUATED, MOST_WITH_TWO_BRACKETS, MOST_IN_THE_FIRST = 3, 2, 4
WIDEST, WIDEST_FIRST = 0.6 * FULL, 0.85 * FULL


def antiderivatives(
    formula: WorkFormula, positions: Callable[[Segment], Symbol], term_count: int, is_asked: bool
) -> list[Node]:
    """As a side of the chain, where it has few integrals, which are not read at a glance. The first may be longer."""
    page = formula.page
    integrals = [(p, part) for p in formula.work.bending for part in p.parts if isinstance(part, Direct)]
    most = MOST_EVALUATED if is_asked else 1
    is_a_check = formula.real is page.lettering
    if not is_a_check and any(
        len(part.real.numerator) > 1 and len(part.virtual.numerator) > 1 for _, part in integrals
    ):
        most = max(most, MOST_WITH_TWO_BRACKETS)
    is_first = (is_asked or not is_a_check) and "antiderivative" not in page.has_shown
    if is_first and is_asked:
        most = MOST_IN_THE_FIRST
    if len(integrals) != term_count or (term_count > most and not page.in_full):
        return []
    integrands = [part.real * part.virtual for _, part in integrals]
    if all(is_polynomial(each) and len(each.numerator) <= 1 for each in integrands):
        return []
    functions, terms = [primitive(integrand) for integrand in integrands], []
    # All in decimals, or all in fractions where those are short and the decimals long.
    in_fractions = is_asked and page.write.format.spares_recurring_decimals and are_better_as_fractions(functions)
    # A rounded 3.643 in an integrand must not turn into 51/28.
    factors = [factor for _, part in integrals for factor in (part.real, part.virtual)]
    in_fractions = in_fractions and not any(_is_rounded(page.write(factor)) for factor in factors)
    # Nor does 17.6 turn into 88/5, unless it is multiplied by a fraction.
    written = [(formula.real.value(part.real), formula.virtual.value(part.virtual)) for _, part in integrals]
    nodes = list(walk(tuple(written)))
    if any(isinstance(node, Number) and node.exact % 1 for node in nodes):
        in_fractions = in_fractions and any(isinstance(node, Ratio) for node in nodes)
    for (product, part), function in zip(integrals, functions, strict=True):
        write = page.lettering.along(positions(product.leading)).value.format
        write = replace(write, numbers="fractions" if in_fractions else write.numbers, spares_recurring_decimals=False)
        between = Between(page.write(part.start), page.write(part.end), write(function))
        if width_of(between.spell(Style())) > (WIDEST_FIRST if is_first or not is_polynomial(function) else WIDEST):
            return []
        terms.append(juxtaposed(formula.fold.over(product.stiffness, "EI"), between))
    page.has_shown.add("antiderivative")
    return [add(terms)]


def explain_curves(formula: WorkFormula) -> None:
    """Why there is an integral on a sheet of areas, or of the table."""
    parts = (part for product in formula.work.bending for part in product.parts if isinstance(part, Direct))
    if formula.page.problem.integration != "direct" and not all(is_polynomial(part.real) for part in parts):
        formula.page.say_once("curve_has_no_shape")


def _is_rounded(written: Node) -> bool:
    numbers = (node for node in walk(written) if isinstance(node, Number))
    return any(not math.isclose(number.printed, number.exact, rel_tol=1e-12) for number in numbers)
