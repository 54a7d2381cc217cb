"""The LaTeX and the Typst of a formula, read as a person would read the page, have the formula's value."""

import math
import random
from collections.abc import Callable
from typing import NamedTuple

import pytest
from formula_readers import SYMBOLS, latex_marks, quadrature, typst_marks, value_of

from solgen.exact import mp
from solgen.maths import latex, typst
from solgen.maths.breaking import break_line
from solgen.maths.rounding import Precision
from solgen.maths.tree import Bracket, Function, Integral, Node, Number, Power, Product, Ratio, Root, Style, Sum, Symbol

POSITION = 0.7
ENGINES = {"latex": (latex.maths, latex_marks), "typst": (typst.maths, typst_marks)}
STYLES = {"stacked": Style(), "flat": Style(flat=True), "comma": Style(decimal_mark=",")}


class Formula(NamedTuple):
    node: Node
    value: Callable[[float], float]
    """At a position x, by plain floats and not by the tree."""


def random_leaf(chance):
    kind = chance.choice(["whole", "decimal", "symbol", "symbol", "position"])
    if kind == "whole":
        whole = chance.randint(2, 40)
        return Formula(Number(whole), lambda x: whole)
    if kind == "decimal":
        text = chance.choice(["0.25", "1.5", "12.75", "3.125", "2.5e-6", "4e8", "1e-5"])
        return Formula(Number(mp.mpf(text), Precision()), lambda x: float(text))
    if kind == "position":
        return Formula(Symbol("x"), lambda x: x)
    name = chance.choice(list(SYMBOLS))
    return Formula(Symbol(*name.split("_")), lambda x: SYMBOLS[name])


def random_angle(chance):
    whole = chance.randint(5, 85)
    return chance.choice(
        [
            Formula(Number(whole), lambda x: whole),
            Formula(Symbol("α"), lambda x: SYMBOLS["α"]),
            Formula(Product((Number(2), Symbol("α"))), lambda x: 2 * SYMBOLS["α"]),
            Formula(Sum(((1, Symbol("α")), (-1, Number(whole)))), lambda x: SYMBOLS["α"] - whole),
        ]
    )


def random_formula(chance, depth, integrals=True):
    if depth == 0:
        return random_leaf(chance)
    kinds = [Sum, Sum, Product, Product, Ratio, Ratio, Power, Root, Function, Bracket]
    kind = chance.choice([*kinds, Integral] if integrals else kinds)

    def parts(count):
        depths = [chance.choice([depth - 1, chance.randrange(depth)]) for _ in range(count)]
        return [random_formula(chance, each, integrals and kind is not Integral) for each in depths]

    if kind is Sum:
        terms = [(chance.choice([1, -1]), term) for term in parts(chance.randint(1, 4))]
        node = Sum(tuple((sign, term.node) for sign, term in terms))
        return Formula(node, lambda x: sum(sign * term.value(x) for sign, term in terms))
    if kind is Product:
        factors = parts(chance.randint(2, 3))
        node = Product(tuple(factor.node for factor in factors), dots=chance.random() < 0.5)
        return Formula(node, lambda x: math.prod(factor.value(x) for factor in factors))
    if kind is Ratio:
        above, below = parts(2)
        return Formula(Ratio(above.node, below.node), lambda x: above.value(x) / below.value(x))
    if kind is Function:
        name, angle = chance.choice(["sin", "cos"]), random_angle(chance)
        return Formula(Function(name, angle.node), lambda x: getattr(math, name)(math.radians(angle.value(x))))
    if kind is Integral:
        lower, upper, body = parts(3)
        node = Integral(lower.node, upper.node, body.node, Symbol("x"))
        return Formula(node, lambda x: quadrature(body.value, lower.value(x), upper.value(x)))
    (inner,) = parts(1)
    if kind is Power:
        exponent = chance.choice([2, 3])
        return Formula(Power(inner.node, exponent), lambda x: inner.value(x) ** exponent)
    if kind is Root:
        return Formula(Root(inner.node), lambda x: math.sqrt(inner.value(x)))
    return Formula(Bracket(inner.node, chance.choice(["()", "[]"])), inner.value)


@pytest.fixture(scope="module")
def formulas():
    """Those that have a value, each with it."""
    chance, found = random.Random(1), []
    while len(found) < 400:
        formula = random_formula(chance, chance.randint(1, 4))
        try:
            found.append((formula.node, formula.value(POSITION)))
        except (ValueError, ZeroDivisionError):
            continue
    return found


@pytest.mark.parametrize("room", [math.inf, 14.0, 8.0])
@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("language", ENGINES)
def test_the_source_has_the_value_of_the_formula(formulas, language, style, room):
    spell, read = ENGINES[language]
    broken = 0
    for node, expected in formulas:
        sources = [spell(line) for line in break_line(node.spell(STYLES[style]), room)]
        marks = [mark for source in sources for mark in read(source)]
        assert value_of(marks, POSITION) == pytest.approx(expected, rel=1e-7, abs=0), sources
        if len(sources) > 1:
            broken += 1
    assert broken > 40 or room == math.inf


@pytest.mark.parametrize(
    ("latex_source", "typst_source", "expected"),
    [
        (r"-\frac{3}{4} + 2^{3}", "−frac(3, 4)+attach(2, tr: 3)", 7.25),
        (r"2(1 - \sqrt{9})/8", r"2\(1−sqrt(9)\)\/8", -0.5),
        (r"\int_{1}^{3}x\,\text{d}x", 'attach(∫, br: 1, tr: 3)x#words("d");x', 4),
        (r"\text{sin}^{2}\,30{}^\circ", 'attach(#words("sin");, tr: 2)30°', 0.25),
    ],
)
def test_the_readers_themselves(latex_source, typst_source, expected):
    assert value_of(latex_marks(latex_source), POSITION) == pytest.approx(expected)
    assert value_of(typst_marks(typst_source), POSITION) == pytest.approx(expected)
