"""The equation for the symbol, its root, and the other answers at that value."""

from dataclasses import replace

from solgen.exact import ONE, Exact, cos, sin, symbol
from solgen.exact.functions import as_product
from solgen.maths.compose import NOUGHT, add, equal, juxtaposed, over, signed
from solgen.maths.tree import Function, Node, Power, Relation, Root, Symbol
from solgen.model.structure import Restraint
from solgen.page.lettering.amounts import Amounts
from solgen.page.lettering.number_forms import amounts_of
from solgen.page.lettering.quantities import sense_on_page
from solgen.page.page import Page, is_bulky
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import Sentence
from solgen.topics.unknown.condition import Solve
from solgen.topics.unknown.roots import powers_of_unknown, scale_of
from solgen.topics.unknown.solve import Solution

RESULTS_IN_A_LINE = 2


def write_root(page: Page, request: Solve, solution: Solution, sense: int) -> None:
    name, write = request.symbol, _in_the_symbol(page, request, solution)
    result = page.answer(page.words("sought"), request)
    condition = Relation((write.format(solution.left * sense), write.format(solution.right * sense)))
    powers = powers_of_unknown(solution.root.equation, name)
    in_letters = powers_of_unknown(Exact((solution.left - solution.right).numerator), name)
    if len(in_letters) == 2:
        root = -in_letters[0] / in_letters[1]
        formula = [write.format(root)] if root.symbols & page.known.values.keys() else []
        lead = _terms_apart(page, write, name, solution) if solution.follows_at_once else condition
        page.line(lead, equal(result.sides[0], *formula, *_ending(page, result)))
    elif request.is_angle and (found := _trigonometric(write, solution.root.equation, name)):
        page.line(condition, found, result)
    else:
        page.line(condition)
        _write_equation(page, write, name, powers, solution, result)
    if solution.also_zero:
        page.say("other_conditions_hold", count=len(solution.also_zero))
    for rest in solution.also_zero:
        page.line(Relation((write.format(rest), NOUGHT)), tag="✓")
    _write_other_answers(page, write, solution)


def _terms_apart(page: Page, write: Amounts, name: str, solution: Solution) -> Relation | None:
    """c₁·P + c₀ = 0 is carried on as c₁·P = −c₀. None where that is the result already."""
    c = powers_of_unknown(solution.left, name)
    if len(c) != 2 or c[1] in (ONE, -ONE):
        return None
    sign = page.known.sample_sign(c[1])
    return Relation((write.format(c[1] * sign * symbol(name)), write.format(-c[0] * sign)))


def _ending(page: Page, result: Relation) -> tuple[Node, ...]:
    """With `values`, without the form in which only the sought symbol has its number."""
    return result.sides[-1:] if page.known.values else result.sides[1:]


def _in_the_symbol(page: Page, request: Solve, solution: Solution) -> Amounts:
    """Formulas look as they do above, but the symbol is now worth its root."""
    sheet, sample = solution.in_the_symbol, page.known.sample
    root = page.problem.solved[request.symbol].evaluate(sample)
    known = replace(sheet.problem.assumptions, chosen_sample={**sample, request.symbol: root})
    amounts = amounts_of(replace(sheet, problem=replace(sheet.problem, assumptions=known)), page.words.units)
    return replace(amounts, units=None, format=replace(amounts.format, abbreviate=None))


def _trigonometric(write: Amounts, equation: Exact, name: str) -> Relation | None:
    """sin α = 0.6, or tan α = 0.75, where the equation is no more than that."""
    angle = symbol(name)
    for function, above, below in (("sin", sin(angle), ONE), ("cos", cos(angle), ONE), ("tan", sin(angle), cos(angle))):
        # The equation is p·above − q·below, and two angles settle p and q.
        (a1, b1, e1), (a2, b2, e2) = (
            [part.substitute({name: Exact.of(degrees)}) for part in (above, below, equation)] for degrees in (0, 90)
        )
        p, q = (e2 * b1 - e1 * b2) / (a2 * b1 - a1 * b2), (e2 * a1 - e1 * a2) / (a2 * b1 - a1 * b2)
        if p and p * above - q * below == equation:
            return Relation((Function(function, write.format(angle)), write.format(q / p)))
    return None


def _write_equation(
    page: Page, write: Amounts, name: str, powers: list[Exact], solution: Solution, result: Relation
) -> None:
    equation, unknown = solution.root.equation, write.format(symbol(name))
    if not powers:
        page.say("solved_numerically")
        page.line(Relation((write.format(equation), NOUGHT)), result)
        return
    sign = page.known.sample_sign(powers[-1])
    c = [coefficient * sign for coefficient in powers]
    collected = Relation((_polynomial(write, c, unknown), NOUGHT))
    difference = page.known.given(solution.left - solution.right)
    has_other_factors = name in Exact((difference / equation).numerator).symbols
    if solution.root.is_squared:
        page.say("squared")
    elif has_other_factors:
        page.say("factored")
        page.line(Relation((_factored(write, difference, name), NOUGHT)))
        page.say("other_factors_dropped")
    else:
        page.say("collected")
    if len(c) == 2:
        page.line(collected, result)
    elif len(c) == 3:
        page.line(collected)
        page.line(equal(result.sides[0], _quadratic_formula(page, write, c, solution)), result)
        _say_other_root(page, name, solution)
    else:
        page.line(collected)
        _write_numeric_root(page, write, name, solution, result)


def _factored(write: Amounts, difference: Exact, name: str) -> Node:
    """Its factors that hold the unknown, each by falling powers of it."""
    unknown, (_, factors), written = write.format(symbol(name)), as_product(difference), []
    for base, power in factors:
        if power > 0 and name in base.symbols:
            c = powers_of_unknown(base, name)
            sign = write.format.assumptions.sample_sign(c[-1]) if c else 1
            factor = _polynomial(write, [k * sign for k in c], unknown) if c else write.format(base)
            written.append(factor if power == 1 else Power(factor, power))
    return juxtaposed(*written)


def _polynomial(write: Amounts, c: list[Exact], unknown: Node) -> Node:
    powers = [unknown if power == 1 else Power(unknown, power) for power in range(1, len(c))]
    terms = [juxtaposed(write.format(k), power) for k, power in zip(c[1:], powers, strict=True)]
    return add([*reversed(terms), write.format(c[0])])


def _quadratic_formula(page: Page, write: Amounts, c: list[Exact], solution: Solution) -> Node:
    """(−b ± √(b² − 4ac))/(2a), with a > 0."""
    constant, b, a = c
    side = page.known.sample_sign(2 * a * solution.root.value + b)
    if not b:
        return Root(write.format(-constant / a))
    discriminant = add([write.format(b * b), write.format(-4 * a * constant)])
    return over(add([write.format(-b), signed(side, Root(discriminant))]), write.format(2 * a))


def _say_other_root(page: Page, name: str, solution: Solution) -> None:
    other = next((root.value for root in solution.rejected if root.equation == solution.root.equation), None)
    if other is None:
        return
    if page.known.sign(other) == -1:

        def is_negative(proof: Proof, sentence: Sentence) -> None:
            proof.require(proof.number(other) < 0, f"the other root for {name} is said to be negative")

        page.claim("other_root_negative", is_negative)
    else:
        amount = replace(page.write.format, numbers="decimals")(other)
        page.say("other_root_outside", value=phrases.given(amount, other))


def _write_numeric_root(page: Page, write: Amounts, name: str, solution: Solution, result: Relation) -> None:
    scale, c = scale_of(solution.root.equation, name)
    if not scale.symbols:
        page.say("solved_numerically")
        page.line(None, result)
        return
    ratio = solution.root.value / scale
    letter = page.lettering.valued(Symbol(page.lettering.name.spare("ξζη")), ratio)
    definition = equal(letter, over(write.format(symbol(name)), write.format(scale)))
    page.say("solved_for_ratio", ratio=definition)
    leading = powers_of_unknown(solution.root.equation, name)[-1].substitute({min(scale.symbols): Exact.of(1)})
    whole_numbers = [k * leading * page.known.sample_sign(leading) for k in c]
    page.line(Relation((_polynomial(write, whole_numbers, letter), NOUGHT)), equal(letter, page.write(ratio)), result)


def _write_other_answers(page: Page, write: Amounts, solution: Solution) -> None:
    results = []
    for quantity, formula in solution.formulas.items():
        if isinstance(quantity, Restraint):
            result = page.lettering.result(quantity)
            if solution.asks_for_reactions:
                page.answer(page.words("reactions"), quantity)
        else:
            result = page.answer(page.words("movements"), quantity)
        written = write.format(formula * sense_on_page(quantity, page.lettering.notation))
        takes_a_value = formula.symbols & {*page.problem.solved, *page.known.values}
        steps = [written] if takes_a_value and not is_bulky(written) else []
        results.append(equal(result.sides[0], *steps, *_ending(page, result)))
    if results:
        page.end_paragraph()
        page.say("with_this_value")
    for start in range(0, len(results), RESULTS_IN_A_LINE):
        page.line(None, *results[start : start + RESULTS_IN_A_LINE])
