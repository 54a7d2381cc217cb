"""Expressions survive printing and reading, and damaged files end in a page or a located message."""

import cmath
import re
from fractions import Fraction
from pathlib import Path

import pytest
from helpers import EXAMPLES, blocks_of
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from solgen.building.guards import guarded
from solgen.errors import ProblemError
from solgen.exact import Assumptions, mp
from solgen.maths.from_exact import Formatter
from solgen.maths.tree import Reading
from solgen.reading.expressions import parse
from solgen.reading.grammar import Grammar
from solgen.reading.spelling import ExpressionError

POINT = {
    "q": Fraction(3, 7),
    "l": Fraction(11, 5),
    "E": Fraction(13),
    "L_BA": Fraction(17, 3),
    "alpha": Fraction(19, 2),
}
OPERATIONS = {"+": Fraction.__add__, "-": Fraction.__sub__, "*": Fraction.__mul__, "/": Fraction.__truediv__}


def combined(left, sign, right):
    return (f"({left[0]}) {sign} ({right[0]})", OPERATIONS[sign](left[1], right[1])) if right[1] else left


EXPRESSIONS = st.recursive(
    st.sampled_from(
        [*POINT.items(), ("2", Fraction(2)), ("0.1", Fraction(1, 10)), ("2ql^2", 2 * POINT["q"] * POINT["l"] ** 2)]
    ),
    lambda inner: st.builds(combined, inner, st.sampled_from(list(OPERATIONS)), inner),
    max_leaves=7,
)


@given(EXPRESSIONS)
def test_expressions_round_trip(expression):
    text, expected = expression
    value = parse(text, Grammar()).amount
    assert value.substitute({name: value.of(number) for name, number in POINT.items()}).rational == expected
    assert parse(repr(value), Grammar()).amount == value


@given(EXPRESSIONS, st.sampled_from(["decimals", "fractions"]))
def test_a_formula_has_the_value_of_its_expression(expression, numbers):
    known = Assumptions(values={name: parse(str(number), Grammar()).amount for name, number in POINT.items()})
    formula = Formatter(known, numbers)(parse(expression[0], Grammar()).amount)
    assert float(formula.value(Reading())) == pytest.approx(float(expression[1]))


@given(st.text("0123456789.,eEqlx_^*/+-() '\"√²°πkNm", max_size=14))
def test_any_text_is_read_or_refused(text):
    try:
        value = parse(text, Grammar()).amount
    except ExpressionError as error:
        assert error.cause and error.mend
    else:
        # Python reads the printed value too, and must find the number that the value gives for itself.
        point = {name: 2 + 0.37 * index for index, name in enumerate(sorted(value.symbols))}
        by_python = eval(repr(value), {"sqrt": cmath.sqrt, "pi": cmath.pi}, point)
        assert complex(value.evaluate({name: mp.mpf(size) for name, size in point.items()})) == pytest.approx(by_python)
        assert parse(repr(value), Grammar()).amount == value


TEXTS = [re.sub(r"expect.*", "", path.read_text(encoding="utf-8")) for path in EXAMPLES if "portal" not in path.stem]
PIECES = [
    "",
    "0",
    "-1",
    "1e9",
    "1e-9",
    "a",
    "x",
    "A",
    "C",
    "AB",
    "[]",
    "{}",
    ",",
    ":",
    "\n",
    "pin",
    "fixed",
    "rigid",
    "2 kN",
    "~",
    "*",
]


@settings(max_examples=250)
@given(
    st.sampled_from(TEXTS), st.lists(st.tuples(st.floats(0, 0.999), st.sampled_from(PIECES)), min_size=1, max_size=2)
)
def test_damaged_files(text, changes):
    tokens = re.findall(r"[\w.]+|\W", text)
    words = [index for index, token in enumerate(tokens) if token not in " :"]
    for share, piece in changes:
        tokens[words[int(share * len(words))]] = piece
    assume("".join(tokens) != text)
    try:
        with guarded(Path("test.yaml"), 30):
            assert blocks_of("".join(tokens))
    except ProblemError as error:
        assert "time limit" not in str(error)
        assert error.faults and all(fault.where.line and fault.mend for fault in error.faults)
