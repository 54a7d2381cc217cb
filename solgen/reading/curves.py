"""Line loads that are not polynomials: their functions of x, and what they must meet."""

import re

from solgen.errors import Location, refusal
from solgen.exact import PI, ZERO, Assumptions, Exact, NoClosedFormError, at, exp, is_constant, primitive, total
from solgen.exact.antiderivatives import by_kernels
from solgen.exact.calculus import is_polynomial
from solgen.model.units import NUMBER
from solgen.reading import limits
from solgen.reading.arithmetic import Value
from solgen.reading.spelling import ExpressionError, file_spelling

_UNKNOWN_FUNCTION = re.compile(r"(ln|log|lg|sinh|cosh|tanh) ?\([^)]*x")
_WITHOUT_BRACKETS = re.compile(r"(sin|cos) ?\d* ?(pi|π)? ?\*? ?x")


def from_radians(argument: Value, written: str) -> Exact:
    """In degrees. An argument that holds x is in radians."""
    if "°" in written or "deg" in written or "rad" in written:
        raise ExpressionError(f"{written} holds x, so it is in radians", "Leave out the unit, as in sin(pi x/L).")
    _require_plain(argument, written)
    return argument.amount * 180 / PI


def exponential(exponent: Value, written: str) -> Value:
    _require_plain(exponent, written)
    if not exponent.amount.symbols and abs(exponent.amount.evaluate({})) > limits.EXPONENT:
        raise ExpressionError(f"the exponent {written} is too large", f"Keep it within {limits.EXPONENT}.")
    return Value(exp(exponent.amount))


def _require_plain(argument: Value, written: str) -> None:
    """x carries no unit of its own, so in x/(6 m) a length is left below the line."""
    dimension = argument.dimension or NUMBER
    if dimension.force or dimension.temperature or (dimension.length and is_constant(argument.amount)):
        raise ExpressionError(f"{written} must be a plain number", "Divide x by a length, as in x/L.")


def require_integrable(load: Exact, typed: str, where: Location) -> None:
    mend = (
        "Write it with polynomials, sin, cos and exp, or with polynomials and sqrt, "
        "each of an argument that is linear in x, like w0 sin(pi x/L)."
    )
    # Either would be read as a product, which nobody means.
    if found := _UNKNOWN_FUNCTION.search(typed):
        raise refusal(where, f"a line load cannot have the function {found[1]}", mend)
    if found := _WITHOUT_BRACKETS.search(typed):
        raise refusal(where, f"in {typed}, it is open where the argument ends", f"Write it like {found[1]}(pi x/L).")
    if not all(is_polynomial(factor) for factor in by_kernels(load).values()):
        raise refusal(where, f"{typed} divides by a function of x", mend)
    if not all(is_polynomial(factor, limits.LOAD_DEGREE) for factor in by_kernels(load).values()):
        cause = f"{typed} is not a polynomial in x of degree {limits.LOAD_DEGREE} or less"
        raise refusal(where, cause, "Write the load as such a polynomial, like 5 - 2x^2.")
    if any(sum(n for atom, n in kernel if atom.is_sine_or_cosine) > limits.WAVE_FACTORS for kernel in by_kernels(load)):
        raise refusal(where, f"{typed} multiplies more than {limits.WAVE_FACTORS} sines and cosines", "Use fewer.")
    try:
        primitive(load)
    except NoClosedFormError:
        raise refusal(where, f"{typed} has no integral in a closed form that a sheet can work with", mend) from None


def require_defined(load: Exact, length: Exact, known: Assumptions, where: Location) -> None:
    """Over the loaded length. Each argument is linear, so its two ends decide."""
    for atom in sorted(atom for atom in load.atoms if atom.is_function_of_position):
        assert atom.argument is not None
        first, last = (known.given(at(atom.argument, end)) for end in (ZERO, length))
        if atom.kind == "sqrt" and any(known.sign(end) not in (0, 1) for end in (first, last)):
            cause = f"{file_spelling(atom.argument)} stands under a root, and may be negative along the load"
            raise refusal(where, cause, "x runs from 0 where the load starts. Correct the root, or add assume.")
        turned = last - first
        if atom.is_sine_or_cosine and not turned.symbols and abs(turned.evaluate({})) > 360 * limits.WAVES:
            cause = f"the load has more than {limits.WAVES} full waves"
            raise refusal(where, cause, "An argument that holds x is in radians. Write it like sin(pi x/L).")
    for kernel in by_kernels(load):
        exponent = total(atom.argument * n for atom, n in kernel if atom.kind == "exp" and atom.argument)
        last = known.given(at(exponent, length))
        if not last.symbols and abs(last.evaluate({})) > limits.EXPONENT:
            cause = f"along the load, the exponent {file_spelling(exponent)} goes beyond {limits.EXPONENT}"
            raise refusal(where, cause, "Divide x by a length, as in exp(-x/L).")
