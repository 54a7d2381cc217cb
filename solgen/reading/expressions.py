"""The grammar of blackboard expressions. Input is never run as code.

sum     = product {("+" | "-") product}
product = signed {("*" | "/") signed}
signed  = {"+" | "-"} power {power}          side by side binds tighter than "/"
power   = primary ["^" exponent]
primary = number [unit] | symbol | function primary | "(" sum ")"
"""

import re
from fractions import Fraction

from solgen.exact import ONE, PI, Exact, UndecidedSignError, is_constant, is_polynomial, sqrt, symbol
from solgen.model.units import NUMBER, TEMPERATURE, Dimension
from solgen.reading import angles, curves, limits
from solgen.reading.arithmetic import Value, bounded, raised, times, too_large
from solgen.reading.grammar import Grammar
from solgen.reading.spelling import ExpressionError, file_spelling, plain_spelling
from solgen.reading.symbol_names import SYMBOL, is_word, symbol_name
from solgen.reading.unit_names import FOREIGN, MASSES, unit_at

_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([-+]?[0-9]+))?")
_FUNCTION = re.compile(rf"(?P<inverse>arc|a)?(?P<name>sqrt|exp(?= ?\()|{'|'.join(angles.FUNCTIONS)})")
_MOST_TERMS_UNDER_A_ROOT = 8
_QUOTED_EXPRESSION, _QUOTED_REST, _QUOTED_NUMBER = 80, 12, 8
"""How many characters a message repeats."""
_EXAMPLES = "Write a number, a quantity or a formula, such as 12, 12 kN or ql^2/8."


def parse(typed: str, grammar: Grammar) -> Value:
    if len(typed) > limits.EXPRESSION_CHARACTERS:
        raise ExpressionError(f"the expression is longer than {limits.EXPRESSION_CHARACTERS} characters", "Shorten it.")
    text = plain_spelling(typed, grammar.is_customary)
    parser = _Parser(text if grammar.has_position else re.sub(r"(?<=[\w)°]) +x +(?=[\w(])", "*", text), typed, grammar)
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
    return angles.in_degrees(value, typed) if grammar.degree == ONE else value


class _Parser:
    def __init__(self, text: str, typed: str, grammar: Grammar) -> None:
        self.text, self.typed, self.grammar = text, typed, grammar
        self.at = self.depth = 0
        self.degree = grammar.degree
        self.end_of_symbol: int | None = None
        self.last_unit: Value | None = None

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
            value = bounded(amount, value.dimension or other.dimension)
        return value

    def product(self) -> Value:
        value = self.signed(divisor=False)
        while operator := self.take("*/"):
            self.last_unit = None
            other = self.signed(divisor=operator == "/")
            if operator == "/" and (unit := self.unit_of_the_whole(value, other)):
                value, other = times(value, unit), times(other, raised(unit, -1))
            value = times(value, raised(other, -1) if operator == "/" else other)
        return value

    def unit_of_the_whole(self, above: Value, below: Value) -> Value | None:
        """In √3/2 kN, the unit is that of the quotient. In 1/(2 m), it is not."""
        unit, is_bare = self.last_unit, above.dimension is None and not above.amount.symbols
        if unit is None or not is_bare or self.text[: self.at].rstrip().endswith(")"):
            return None
        return unit if unit.dimension == below.dimension and unit.dimension != TEMPERATURE else None

    def signed(self, divisor: bool) -> Value:
        value = Value(ONE)
        while sign := self.take("+-"):
            value = Value(-value.amount if sign == "-" else value.amount)
        value = times(value, self.power(divisor))
        while self.peek() == "(" or self.peek().isalnum():
            if self.peek().isdigit() and not self.text[: self.at].rstrip().endswith(")"):
                raise self.unreadable(f"a sign such as * or + is missing before {self.ahead(_QUOTED_NUMBER)}")
            value = times(value, self.power(divisor=True))
        return value

    def power(self, divisor: bool) -> Value:
        base = self.primary(divisor)
        if not self.take("^"):
            return base
        written = self.exponent()
        if not is_constant(written):
            raise ExpressionError(f"{self.typed} has x in an exponent", "Write a power of e like exp(-x/L).")
        exponent = written.rational
        if exponent is None or exponent.denominator > 2:
            raise self.unreadable("an exponent must be a whole number or a half")
        if exponent.denominator == 2:
            base = self.root(base)
        base = raised(base, exponent.numerator)
        is_bare_number = base.amount.rational is not None and base.dimension is None
        return times(base, self.unit()) if is_bare_number else base  # 10^3 kN

    def exponent(self) -> Exact:
        self.deeper(1)
        sign = -1 if self.take("+-") == "-" else 1
        value = Value(self.literal()) if self.peek().isdigit() else self.primary(divisor=True)
        if self.take("^"):
            inner = self.exponent().rational
            if inner is None or inner.denominator > 1:
                raise self.unreadable("an exponent must be a whole number or a half")
            value = raised(value, inner.numerator)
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
        elif function := self.function_name():
            value = self.with_unit(self.function(function["name"], bool(function["inverse"])))
        else:
            value = self.name()
        self.deeper(-1)
        return value

    def with_unit(self, value: Value) -> Value:
        """Where the file has units, one may also follow a worked-out number or a curve: 3 sqrt(2) m, sin(x) kN/m."""
        is_a_curve = value.amount.symbols == {"x"} and not is_polynomial(value.amount)
        if (value.amount.symbols and not is_a_curve) or value.dimension is not None:
            return value
        unit = self.unit() if self.grammar.units and self.depth == 1 else self.angle_unit()
        return times(value, unit) if unit else value

    def literal(self) -> Exact:
        if not (number := self.match(_NUMBER)):
            raise self.unreadable()
        if len(number[0]) > limits.NUMBER_DIGITS or abs(int(number[1] or 0)) > limits.NUMBER_DIGITS:
            raise too_large()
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
                return times(Value(amount / below), unit)
            if self.peek().isalpha() or self.peek() == "(":
                raise self.ambiguous(written)
        self.at = after
        return times(Value(amount), self.unit())

    def ambiguous(self, fraction: str) -> ExpressionError:
        """1/2 a could be a/2 or 1/(2a)."""
        rest = "(...)" if self.peek() == "(" else re.split(r"[-+*/]| \)", self.text[self.at :])[0].strip()
        above, below = (part.strip() for part in fraction.split("/"))
        mend = f"Write ({fraction})*{rest} or {above}/({below}*{rest})."
        return ExpressionError(f"{fraction} {rest} can be read in two ways", mend)

    def angle_unit(self) -> Value | None:
        if self.degree is not None and self.match(r"°(?! ?[CF])|deg(rees?)?\b"):
            return Value(self.degree, NUMBER)
        if self.degree is not None and self.match(r"rad(ians?)?\b"):
            return Value(self.degree * 180 / PI, NUMBER)
        return None

    def unit(self) -> Value:
        """The unit that follows, or 1."""
        if angle_unit := self.angle_unit():
            return angle_unit
        if foreign := FOREIGN.match(self.text, self.at):
            mend = "Use N, kN, MN, tf, lb or kip with mm, cm, m, in or ft. Put * between symbols."
            raise ExpressionError(f"{foreign[1]} is not a unit that solgen knows", mend)
        if not (found := unit_at(self.text, self.at, self.grammar.spellings)):
            return Value(ONE)
        unit, self.at = found
        if any(name in MASSES for name, _ in unit.powers):
            self.weigh()
        size = unit.size / self.grammar.units.in_si(unit.dimension) if self.grammar.units else 1
        self.last_unit = Value(Exact.of(size), unit.dimension)
        return self.last_unit

    def weigh(self) -> None:
        """A mass stands for its weight. With a further factor, g would count twice."""
        times_gravity = re.search(r"(9\.8\d*|\bg) ?\*|\* ?9\.8", self.text)
        if self.peek() or times_gravity:
            raise ExpressionError(f"{self.typed} holds a mass", "Write the mass alone, like 50 kg, for its weight.")
        self.grammar.remarks.has_mass = True

    def function_name(self) -> re.Match[str] | None:
        if self.long_name() or not (found := _FUNCTION.match(self.text, self.at)):
            return None
        name, inverse, rest = found["name"], found["inverse"], self.text[found.end() :]
        if name in ("sqrt", "exp") and inverse:
            return None
        if name == "tg" and not re.match(r"[(^]| ?\d| \w", rest):  # t·g
            return None
        if inverse == "a" and self.degree is None and not self.grammar.may_be_angle:
            doubt = f"a{name} is read as a*{name}", f"Write a*{name} for that, or arc{name} for the inverse function."
            self.grammar.remarks.doubts.append(doubt)
            return None
        self.at = found.end()
        return found

    def function(self, name: str, is_inverse: bool) -> Value:
        # sin^2(a) is a square, and sin^-1(a) the inverse function.
        power = self.match(r"\^ ?(?:\(-1\)|-1|(?P<whole>[2-9]))") if name != "sqrt" else None
        is_inverse = is_inverse or (power is not None and not power["whole"])
        takes_angle = name not in ("sqrt", "exp") and not is_inverse
        outer, self.degree = self.degree, ONE if takes_angle else None
        begin = self.at
        argument = self.argument()
        written = self.text[begin : self.at].strip()
        if is_inverse and self.text[self.at - 1].isdigit() and self.match(r"/ ?(?=\d)"):  # arctan 3/4
            argument = Value(argument.amount / self.literal())
        self.degree = outer
        if name == "sqrt":
            return self.root(argument)
        if name == "exp":
            return curves.exponential(argument, written)
        if is_inverse:
            degrees = angles.inverse(name, argument, self.text, self.grammar.sign)
            return Value(degrees * (self.degree or ONE), NUMBER)
        if is_constant(argument.amount):
            ratio = Value(angles.FUNCTIONS[name](angles.in_degrees(argument, self.typed).amount))
        else:
            ratio = Value(angles.FUNCTIONS[name](curves.from_radians(argument, written)))
        return raised(ratio, int(power["whole"])) if power else ratio

    def argument(self) -> Value:
        """In √2 kN and cos 30° kN, the unit is not part of it."""
        if not self.peek().isdigit():
            return self.primary(divisor=True)
        number = Value(self.literal())
        return times(number, self.angle_unit() or Value(ONE))

    def root(self, value: Value) -> Value:
        if value.dimension and not is_constant(value.amount):  # x has no unit of its own: √(x/(4 m))
            value = Value(value.amount)
        if value.dimension and any(power % 2 for power in value.dimension):
            raise ExpressionError(f"{self.typed} takes the root of a unit", "Put the unit outside the root.")
        if value.amount.size > _MOST_TERMS_UNDER_A_ROOT:
            raise too_large()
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

    def name(self) -> Value:
        start = self.at
        if spelt := self.long_name():
            self.at += len(spelt)
            name = self.grammar.long_names[spelt]
        elif is_word(self.text, self.at):
            mend = f"{_EXAMPLES} For a product of symbols, put * between them. A subscript is F_max."
            raise ExpressionError(f"{self.typed[:_QUOTED_EXPRESSION]} is not an expression: it holds a word", mend)
        elif found := self.match(SYMBOL):
            name = symbol_name(found[0]) + self.subscript_o(found[0])
        else:
            raise self.unreadable()
        if name == "pi":
            return Value(PI)
        self.grammar.remarks.add_symbol(name, follows_another=start == self.end_of_symbol)
        self.end_of_symbol = self.at
        return Value(symbol(name))

    def subscript_o(self, letter: str) -> str:
        """Nobody multiplies by o: wo and Mo stand for wₒ and Mₒ."""
        follows = re.compile(r"o(?![_0-9a-z])").match(self.text, self.at)
        if not follows or not letter.isalpha() or "o" in self.grammar.valued:
            return ""
        self.at += 1
        self.grammar.remarks.doubts.append(
            (
                f"{letter}o is read as {letter}_o",
                f"Write {letter}_o or {letter}0 for that, or {letter}*o for a product.",
            )
        )
        return "_o"
