"""The grammar of blackboard expressions. Input is never run as code.

sum     = product {("+" | "-") product}
product = signed {("*" | "/") signed}
signed  = {"+" | "-"} power {power}          side by side binds tighter than "/"
power   = primary ["^" exponent]
primary = number [unit] | symbol | function primary | "(" sum ")"
"""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from fractions import Fraction

from solgen.exact import ONE, PI, Exact, UndecidedSignError, cos, sin, sqrt, symbol
from solgen.exact.signs import SignOf, evident_sign
from solgen.maths.glyphs import GREEK
from solgen.model.units import NUMBER, Dimension, Units
from solgen.reading import limits
from solgen.reading.spelling import ExpressionError, plain_spelling
from solgen.reading.unit_names import FOREIGN, SPELLINGS, Powers, unit_at

_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([-+]?[0-9]+))?")
_FUNCTION = re.compile(r"sqrt|sin|cos|tan")
SYMBOL = re.compile(rf"(?:{'|'.join(sorted(GREEK, key=len, reverse=True))}|[A-Za-z])(?:_[A-Za-z0-9]+|[0-9]+)?")
_WORDS = {"yes", "no", "nan", "inf", "one", "two", "six", "ten", "up", "all", "end", "mid", "tbd", "off", "abs", "exp"}
_EXAMPLES = "Write a number, a quantity or a formula, such as 12, 12 kN or ql^2/8."


@dataclass(frozen=True)
class Value:
    amount: Exact
    """In the file's units."""
    dimension: Dimension | None = None
    """Of the units written in it; None where there are none."""


@dataclass(frozen=True)
class Grammar:
    """What an expression's letters mean at one place in a file."""

    units: Units | None = None
    spellings: dict[str, Powers] = field(default_factory=lambda: SPELLINGS)
    long_names: Collection[str] = ()
    """Names of several letters that are one symbol."""
    degree: Exact | None = None
    """What 1° is worth, where an angle is expected."""
    sign: SignOf = evident_sign
    """Settles what comes out from under a root."""


def parse(typed: str, grammar: Grammar) -> Value:
    if len(typed) > limits.EXPRESSION_CHARACTERS:
        raise ExpressionError(f"the expression is longer than {limits.EXPRESSION_CHARACTERS} characters", "Shorten it.")
    parser = _Parser(plain_spelling(typed), typed, grammar)
    try:
        value = parser.sum()
    except ZeroDivisionError:
        raise ExpressionError(f"{typed} divides by zero", "Correct the denominator.") from None
    except UndecidedSignError as error:
        raise ExpressionError(
            f"the root in {typed} depends on the sign of {error.value}", "Take the root yourself."
        ) from None
    if parser.peek():
        raise parser.unreadable()
    return value


class _Parser:
    def __init__(self, text: str, typed: str, grammar: Grammar) -> None:
        self.text, self.typed, self.grammar = text, typed, grammar
        self.at = self.depth = 0
        self.degree = grammar.degree

    def unreadable(self, why: str = "") -> ExpressionError:
        why = why or (f"it cannot be read at {self.text[self.at :][:12]!r}" if self.peek() else "it ends too early")
        return ExpressionError(f"{self.typed[:80]} is not an expression: {why}", _EXAMPLES)

    def peek(self) -> str:
        while self.text[self.at : self.at + 1] == " ":
            self.at += 1
        return self.text[self.at : self.at + 1]

    def take(self, characters: str) -> str:
        found = self.peek() if self.peek() in characters else ""
        self.at += len(found)
        return found

    def match(self, pattern: re.Pattern[str] | str) -> re.Match[str] | None:
        self.peek()
        if found := re.compile(pattern).match(self.text, self.at):
            self.at = found.end()
        return found

    def sum(self) -> Value:
        value = self.product()
        while sign := self.take("+-"):
            other = self.product()
            if value.dimension and other.dimension and value.dimension != other.dimension:
                raise ExpressionError(f"{self.typed} adds quantities of different kinds", "Check its units.")
            amount = value.amount + (other.amount if sign == "+" else -other.amount)
            value = _bounded(amount, value.dimension or other.dimension)
        return value

    def product(self) -> Value:
        value = self.signed(divisor=False)
        while operator := self.take("*/"):
            other = self.signed(divisor=operator == "/")
            value = _times(value, _raised(other, -1) if operator == "/" else other)
        return value

    def signed(self, divisor: bool) -> Value:
        value = Value(ONE)
        while sign := self.take("+-"):
            value = Value(-value.amount if sign == "-" else value.amount)
        value = _times(value, self.power(divisor))
        while self.peek() == "(" or self.peek().isalnum():
            if self.peek().isdigit() and self.text[: self.at].rstrip()[-1] != ")":
                raise self.unreadable(f"a sign such as * or + is missing before {self.text[self.at :][:8]}")
            value = _times(value, self.power(divisor=True))
        return value

    def power(self, divisor: bool) -> Value:
        base = self.primary(divisor)
        if not self.take("^"):
            return base
        exponent = self.exponent().rational
        if exponent is None or exponent.denominator > 2:
            raise self.unreadable("an exponent must be a whole number or a half")
        if exponent.denominator == 2:
            base = self.root(base)
        base = _raised(base, exponent.numerator)
        return _times(base, self.unit()) if base.amount.rational is not None and base.dimension is None else base

    def exponent(self) -> Exact:
        self.deeper(1)
        sign = -1 if self.take("+-") == "-" else 1
        value = Value(self.literal()) if self.peek().isdigit() else self.primary(divisor=True)
        if self.take("^"):
            inner = self.exponent().rational
            if inner is None or inner.denominator > 1:
                raise self.unreadable("an exponent must be a whole number or a half")
            value = _raised(value, inner.numerator)
        self.deeper(-1)
        return value.amount * sign

    def deeper(self, step: int) -> None:
        self.depth += step
        if self.depth > limits.NESTING:
            raise ExpressionError(f"the expression is nested deeper than {limits.NESTING}", "Simplify it.")

    def primary(self, divisor: bool) -> Value:
        self.deeper(1)
        if self.take("("):
            value = self.sum()
            if not self.take(")"):
                raise self.unreadable("" if self.peek() else "a bracket is not closed")
            value = self.with_unit(value)
        elif self.peek() and self.peek() in "0123456789.":
            value = self.quantity(divisor)
        elif not self.long_name(consume=False) and (function := self.match(_FUNCTION)):
            value = self.with_unit(self.function(function[0]))
        else:
            value = self.name()
        self.deeper(-1)
        return value

    def with_unit(self, value: Value) -> Value:
        """A unit may also follow a worked-out number, as in 3 sqrt(2) m, where the file has units."""
        bare = self.grammar.units and not value.amount.symbols and value.dimension is None and self.depth == 1
        return _times(value, self.unit()) if bare else value

    def literal(self) -> Exact:
        if not (number := self.match(_NUMBER)):
            raise self.unreadable()
        if len(number[0]) > limits.NUMBER_DIGITS or abs(int(number[1] or 0)) > limits.NUMBER_DIGITS:
            raise _too_large()
        return Exact.of(Fraction(number[0]))

    def quantity(self, divisor: bool) -> Value:
        begin, amount = self.at, self.literal()
        after = self.at
        if not divisor and self.take("/") and self.peek().isdigit():
            below = self.literal()
            written = self.text[begin : self.at].strip()
            if (unit := self.unit()) != Value(ONE):
                return _times(Value(amount / below), unit)
            if self.peek().isalpha() or self.peek() == "(":
                rest = re.split(r"[-+*/]| \)", self.text[self.at :])[0].strip() if self.peek() != "(" else "(...)"
                above, under = (part.strip() for part in written.split("/"))
                mend = f"Write ({written})*{rest} or {above}/({under}*{rest})."
                raise ExpressionError(f"{written} {rest} can be read in two ways", mend)
        self.at = after
        return _times(Value(amount), self.unit())

    def unit(self) -> Value:
        """The unit that follows, or 1."""
        if self.degree is not None and self.match(r"°(?! ?[CF])|deg(rees?)?\b"):
            return Value(self.degree, NUMBER)
        if self.degree is not None and self.match(r"rad(ians?)?\b"):
            return Value(self.degree * 180 / PI, NUMBER)
        if foreign := FOREIGN.match(self.text, self.at):
            mend = "Use N, kN, MN, lb or kip with mm, cm, m, in or ft. For a product of symbols, put * between them."
            raise ExpressionError(f"{foreign[1]} is not a unit that solgen knows", mend)
        if not (found := unit_at(self.text, self.at, self.grammar.spellings)):
            return Value(ONE)
        unit, self.at = found
        size = unit.size / self.grammar.units.in_si(unit.dimension) if self.grammar.units else 1
        return Value(Exact.of(size), unit.dimension)

    def function(self, name: str) -> Value:
        outer, self.degree = self.degree, None if name == "sqrt" else ONE
        argument = self.primary(divisor=True)
        self.degree = outer
        if name == "sqrt":
            return self.root(argument)
        angle = argument.amount
        if "pi" in angle.atoms and argument.dimension is None:
            raise ExpressionError(f"{name} takes degrees, but its angle holds pi", "Write the angle in degrees.")
        return Value(cos(angle) if name == "cos" else sin(angle) if name == "sin" else sin(angle) / cos(angle))

    def root(self, value: Value) -> Value:
        if value.dimension and any(power % 2 for power in value.dimension):
            raise ExpressionError(f"{self.typed} takes the root of a unit", "Put the unit outside the root.")
        if value.amount.size > 8:
            raise _too_large()
        try:
            return Value(
                sqrt(value.amount, self.grammar.sign), value.dimension and Dimension(*(p // 2 for p in value.dimension))
            )
        except ValueError:
            raise ExpressionError(f"{self.typed} takes the root of a negative number", "Check its signs.") from None

    def long_name(self, consume: bool) -> str | None:
        self.peek()
        for name in sorted(self.grammar.long_names, key=len, reverse=True):
            if re.compile(re.escape(name) + r"(?![_0-9])" if "_" not in name else re.escape(name) + r"\b").match(
                self.text, self.at
            ):
                self.at += len(name) * consume
                return name
        return None

    def name(self) -> Value:
        if name := self.long_name(consume=True):
            return Value(symbol(name))
        word = re.compile("[A-Za-z]*").match(self.text, self.at)
        letters = re.sub(
            f"sqrt|sin|cos|tan|{'|'.join(sorted(GREEK, key=len, reverse=True))}", " ", word[0] if word else ""
        )
        starts_word = not self.text[: self.at][-1:].isalpha()
        if starts_word and (letters.lower() in _WORDS or re.search("[a-z]{4}|^[A-Z][a-z]{3}$", letters)):
            mend = f"{_EXAMPLES} If it is a product of symbols, put * between them."
            raise ExpressionError(f"{self.typed[:80]} is not an expression: it holds a word", mend)
        if not (found := self.match(SYMBOL)):
            raise self.unreadable()
        if re.fullmatch(r"x\d+", found[0]) and self.text[: found.start()].rstrip()[-1:].isdigit():
            raise ExpressionError(f"{self.typed} uses x as a times sign", "Write * instead.")
        return Value(PI if found[0] == "pi" else symbol(re.sub("^lambda", "lamda", found[0])))


def _too_large() -> ExpressionError:
    mend = f"Keep numbers within {limits.NUMBER_DIGITS} digits and powers of symbols within {limits.SYMBOL_POWER}."
    return ExpressionError("the number is too large, or the formula too long", mend)


def _bounded(amount: Exact, dimension: Dimension | None) -> Value:
    terms = amount.numerator.items()
    if (
        amount.size > limits.EXPRESSION_TERMS
        or any(max(abs(c.numerator), c.denominator) > 10**limits.NUMBER_DIGITS for _, c in terms)
        or any(abs(power) > limits.SYMBOL_POWER for monomial, _ in terms for _, power in monomial)
        or any(power > limits.SYMBOL_POWER for power in amount.denominator.values())
    ):
        raise _too_large()
    return Value(amount, dimension)


def _times(a: Value, b: Value) -> Value:
    both = Dimension(*(p + q for p, q in zip(a.dimension or NUMBER, b.dimension or NUMBER, strict=True)))
    return _bounded(a.amount * b.amount, both if a.dimension or b.dimension else None)


def _raised(base: Value, power: int) -> Value:
    if abs(power) > 4 * limits.NUMBER_DIGITS:
        raise _too_large()
    if power < 0:
        base = Value(base.amount.inverse(), base.dimension and Dimension(*(-p for p in base.dimension)))
    result = Value(ONE)
    for _ in range(abs(power)):
        result = _times(result, base)
    return result
