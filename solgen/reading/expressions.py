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
from solgen.reading.dimensions import dimension_of_product
from solgen.reading.spelling import ExpressionError, file_spelling, plain_spelling
from solgen.reading.unit_names import FOREIGN, SPELLINGS, Powers, unit_at

_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([-+]?[0-9]+))?")
_FUNCTION = re.compile(r"sqrt|sin|cos|tan")
SYMBOL = re.compile(rf"(?:{'|'.join(sorted(GREEK, key=len, reverse=True))}|[A-Za-z])(?:_[A-Za-z0-9]+|[0-9]+)?")
_WORDS = {"yes", "no", "nan", "inf", "one", "two", "six", "ten", "up", "all", "end", "mid", "tbd", "off", "abs", "exp"}
_NAMES_IN_WORDS = re.compile(f"sqrt|sin|cos|tan|{'|'.join(sorted(GREEK, key=len, reverse=True))}")
_MOST_TERMS_UNDER_A_ROOT = 8
_LARGEST_EXPONENT = 4 * limits.NUMBER_DIGITS
"""A digit takes fewer than 4 bits, so beyond this even a power of 2 is too long."""
_QUOTED_EXPRESSION, _QUOTED_REST, _QUOTED_NUMBER = 80, 12, 8
"""How many characters a message repeats."""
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
            f"the root in {typed} depends on the sign of {file_spelling(error.value)}", "Take the root yourself."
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
        if not why:
            why = f"it cannot be read at {self.ahead(_QUOTED_REST)!r}" if self.peek() else "it ends too early"
        return ExpressionError(f"{self.typed[:_QUOTED_EXPRESSION]} is not an expression: {why}", _EXAMPLES)

    def ahead(self, count: int) -> str:
        return self.text[self.at : self.at + count]

    def peek(self) -> str:
        """The next character that is not a blank. Empty at the end."""
        while self.ahead(1) == " ":
            self.at += 1
        return self.ahead(1)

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
            if self.peek().isdigit() and not self.text[: self.at].rstrip().endswith(")"):
                raise self.unreadable(f"a sign such as * or + is missing before {self.ahead(_QUOTED_NUMBER)}")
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
        is_bare_number = base.amount.rational is not None and base.dimension is None
        return _times(base, self.unit()) if is_bare_number else base  # 10^3 kN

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
        elif not self.long_name() and (function := self.match(_FUNCTION)):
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
        """A number and its unit. In 1/2 kN the unit belongs to the fraction, unless the 1 is itself a divisor."""
        begin = self.at
        amount = self.literal()
        after = self.at
        if not divisor and self.take("/") and self.peek().isdigit():
            below = self.literal()
            written = self.text[begin : self.at].strip()
            if (unit := self.unit()) != Value(ONE):
                return _times(Value(amount / below), unit)
            if self.peek().isalpha() or self.peek() == "(":
                raise self.ambiguous(written)
        self.at = after
        return _times(Value(amount), self.unit())

    def ambiguous(self, fraction: str) -> ExpressionError:
        """1/2 a could be a/2 or 1/(2a)."""
        rest = "(...)" if self.peek() == "(" else re.split(r"[-+*/]| \)", self.text[self.at :])[0].strip()
        above, below = (part.strip() for part in fraction.split("/"))
        mend = f"Write ({fraction})*{rest} or {above}/({below}*{rest})."
        return ExpressionError(f"{fraction} {rest} can be read in two ways", mend)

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
        outer = self.degree
        self.degree = None if name == "sqrt" else ONE
        argument = self.primary(divisor=True)
        self.degree = outer
        if name == "sqrt":
            return self.root(argument)
        angle = argument.amount
        if "pi" in angle.atoms and argument.dimension is None:
            raise ExpressionError(f"{name} takes degrees, but its angle holds pi", "Write the angle in degrees.")
        if name == "tan":
            return Value(sin(angle) / cos(angle))
        return Value(sin(angle) if name == "sin" else cos(angle))

    def root(self, value: Value) -> Value:
        if value.dimension and any(power % 2 for power in value.dimension):
            raise ExpressionError(f"{self.typed} takes the root of a unit", "Put the unit outside the root.")
        if value.amount.size > _MOST_TERMS_UNDER_A_ROOT:
            raise _too_large()
        dimension = None if value.dimension is None else Dimension(*(power // 2 for power in value.dimension))
        try:
            return Value(sqrt(value.amount, self.grammar.sign), dimension)
        except ValueError:
            raise ExpressionError(f"{self.typed} takes the root of a negative number", "Check its signs.") from None

    def long_name(self) -> str | None:
        """The name of several letters that starts here. EI does not start EI_1, nor L_a the name L_ab."""
        self.peek()
        for name in sorted(self.grammar.long_names, key=len, reverse=True):
            ending = r"\b" if "_" in name else r"(?![_0-9])"
            if re.compile(re.escape(name) + ending).match(self.text, self.at):
                return name
        return None

    def at_word(self) -> bool:
        """Whether a word starts here, not a product of symbols: a known one, or four small letters in a row."""
        word = re.compile("[A-Za-z]+").match(self.text, self.at)
        follows_letter = self.at > 0 and self.text[self.at - 1].isalpha()
        if word is None or follows_letter:
            return False
        letters = _NAMES_IN_WORDS.sub(" ", word[0])
        return letters.lower() in _WORDS or re.search("[a-z]{4}|^[A-Z][a-z]{3}$", letters) is not None

    def name(self) -> Value:
        if name := self.long_name():
            self.at += len(name)
            return Value(symbol(name))
        if self.at_word():
            mend = f"{_EXAMPLES} If it is a product of symbols, put * between them."
            raise ExpressionError(f"{self.typed[:_QUOTED_EXPRESSION]} is not an expression: it holds a word", mend)
        if not (found := self.match(SYMBOL)):
            raise self.unreadable()
        if re.fullmatch(r"x\d+", found[0]) and re.search(r"\d\s*$", self.text[: found.start()]):
            raise ExpressionError(f"{self.typed} uses x as a times sign", "Write * instead.")
        # Python reserves the word lambda, so SymPy and the JSON know it as lamda.
        name = re.sub("^lambda", "lamda", found.group())
        return Value(PI if name == "pi" else symbol(name))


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
    if a.dimension is None and b.dimension is None:
        return _bounded(a.amount * b.amount, None)
    both = dimension_of_product([(a.dimension or NUMBER, 1), (b.dimension or NUMBER, 1)])
    return _bounded(a.amount * b.amount, both)


def _raised(base: Value, power: int) -> Value:
    if abs(power) > _LARGEST_EXPONENT:
        raise _too_large()
    if power < 0:
        dimension = None if base.dimension is None else dimension_of_product([(base.dimension, -1)])
        base = Value(base.amount.inverse(), dimension)
    result = Value(ONE)
    for _ in range(abs(power)):
        result = _times(result, base)
    return result
