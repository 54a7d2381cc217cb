"""Angles in expressions: radians, the trigonometric functions and their inverses. An angle is kept in degrees."""

import re
from collections.abc import Callable

from solgen.exact import PI, Exact, atan, cos, sin, sqrt
from solgen.exact.signs import SignOf
from solgen.model.units import NUMBER
from solgen.reading.arithmetic import Value
from solgen.reading.spelling import ExpressionError

_RIGHT_ANGLE = Exact.of(90)


def _tan(degrees: Exact) -> Exact:
    return sin(degrees) / cos(degrees)


def _cot(degrees: Exact) -> Exact:
    return cos(degrees) / sin(degrees)


FUNCTIONS: dict[str, Callable[[Exact], Exact]] = {
    **{"sin": sin, "cos": cos},
    **dict.fromkeys(("tan", "tg"), _tan),
    **dict.fromkeys(("cotg", "cot", "ctg"), _cot),
}


def in_degrees(angle: Value, typed: str) -> Value:
    """A term with the factor π is in radians."""
    terms = angle.amount.numerator
    with_pi = {monomial: factor for monomial, factor in terms.items() if ("pi", 1) in monomial}
    if not with_pi:
        return angle
    if () in terms and angle.dimension is None:
        raise ExpressionError(f"{typed} adds a bare number to radians", "Write ° or rad after the number.")
    radians = Exact(with_pi, angle.amount.denominator)
    return Value(angle.amount - radians + radians * 180 / PI, angle.dimension)


def inverse(name: str, argument: Value, text: str, sign: SignOf) -> Exact:
    """The principal value. `text` is the whole expression."""
    ratio = argument.amount
    if argument.dimension not in (None, NUMBER):
        raise ExpressionError(f"arc{name} takes a plain number", "Give both sides of the ratio a unit, or neither.")
    if re.search(r"/ ?pi\b", text):
        raise ExpressionError(f"arc{name} gives its angle in degrees already", "Leave out the factor 180/pi.")
    if FUNCTIONS[name] is _tan:
        return atan(ratio)
    if FUNCTIONS[name] is _cot:
        return _RIGHT_ANGLE - atan(ratio)
    side = sign(1 - ratio**2)
    if side == -1:
        raise ExpressionError(f"arc{name} takes a number from -1 to 1", f"For a times {name}, write a*{name}.")
    # arcsin s = arctan(s/√(1 − s²)), and arccos s = 90° − arcsin s
    arc_sine = _RIGHT_ANGLE * ratio if side == 0 else atan(ratio / sqrt(1 - ratio**2, sign))
    return arc_sine if name == "sin" else _RIGHT_ANGLE - arc_sine
