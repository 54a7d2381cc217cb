"""Formulas that keep their terms in the order written, and can evaluate themselves."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, TypeAlias

from solgen.exact import Real, mp
from solgen.maths.boxes import (
    THIN,
    Box,
    Digits,
    Fence,
    Glyph,
    Grid,
    Letter,
    Line,
    Marked,
    Scripts,
    Space,
    Stack,
    Upright,
)
from solgen.maths.glyphs import GREEK, ITALIC_WIDTHS, SIGNS
from solgen.maths.quadrature import by_halving, gauss
from solgen.maths.rounding import Precision, grouped, mantissa_and_exponent


@dataclass(frozen=True)
class Style:
    decimal_mark: str = "."
    flat: bool = False
    """Fractions take a slash, as in labels and running text."""


@dataclass(frozen=True)
class Reading:
    """How to evaluate a formula."""

    number: Callable[["Number"], Real] = lambda number: number.exact
    absolute: bool = False
    """Add the sizes of all terms, which gives the scale against which an error is judged."""
    position: Real | None = None
    """The variable of integration."""
    overrides: Mapping["Node", Real] = field(default_factory=dict)


class NoValueError(Exception):
    """The formula is only a name or a principle."""


class Node:
    def spell(self, style: Style) -> Line:
        raise NotImplementedError

    def value(self, reading: Reading) -> Real:
        raise NoValueError


@dataclass(frozen=True)
class Plain(Node):
    """Boxes and formulas side by side, with no value: a label, a principle, or the user's own mathematics."""

    parts: tuple[Node | Line, ...]

    def spell(self, style: Style) -> Line:
        return tuple(box for part in self.parts for box in (part.spell(style) if isinstance(part, Node) else part))


@dataclass(frozen=True)
class Number(Node):
    """Never negative. Without a precision it is a whole number, and is printed in full."""

    exact: Real
    precision: Precision | None = None

    @cached_property
    def parts(self) -> tuple[str, int]:
        if self.precision is None:
            return str(int(self.exact)), 0
        return mantissa_and_exponent(self.precision.round(self.exact), self.precision.power_of_ten)

    @property
    def printed(self) -> Real:
        return mp.mpf("{}e{}".format(*self.parts))

    @property
    def last_digit(self) -> Real:
        """What one unit in its last printed place is worth."""
        mantissa, exponent = self.parts
        return mp.mpf(10) ** (exponent - len(mantissa.partition(".")[2]))

    def spell(self, style: Style) -> Line:
        mantissa, exponent = self.parts
        digits = Digits(grouped(mantissa).replace(".", style.decimal_mark))
        if not exponent:
            return (digits,)
        power = Scripts((Digits("10"),), sup=letters(str(exponent).replace("-", "−")))
        if mantissa == "1":
            return (power,)
        return (digits, Glyph("×" if style.decimal_mark == "." else "⋅"), power)

    def value(self, reading: Reading) -> Real:
        return mp.mpf(reading.number(self))


def letters(text: str, greek_names: bool = False) -> Line:
    """A name in mathematical type. Anything that the maths font lacks is set as text."""
    names = "".join(f"{name}|" for name in sorted(GREEK, key=len, reverse=True)) if greek_names else ""
    line: Line = ()
    for token in re.findall(names + r"max|min|\d+|.", text):
        token = GREEK.get(token, token)
        if token in ITALIC_WIDTHS:
            line += (Letter(token),)
        elif token in SIGNS:
            line += (Glyph(token),)
        else:
            line += (Digits(token) if token.isdecimal() else Upright(token),)
    return line


@dataclass(frozen=True)
class Symbol(Node):
    name: str
    sub: str = ""
    sup: Node | None = None
    bar: bool = False
    sample: Real | None = field(default=None, compare=False)
    is_position: bool = False
    meaning: object = field(default=None, compare=False)
    """What it names, for whoever checks the page."""
    sub_in_spreadsheet: str = field(default="", compare=False)
    """Where the head of its column differs from the page."""

    def spell(self, style: Style) -> Line:
        base = letters(self.name)
        if self.bar:
            base = (Marked("bar", base),)
        if not self.sub and self.sup is None:
            return base
        sup = self.sup.spell(style) if self.sup else ()
        return (*base[:-1], Scripts(base[-1:], letters(self.sub), sup))

    def value(self, reading: Reading) -> Real:
        sample = reading.overrides.get(self, self.sample)
        if self.is_position and reading.position is not None:
            sample = reading.position
        if sample is None:
            raise NoValueError
        return abs(sample) if reading.absolute else sample


@dataclass(frozen=True)
class Valued(Node):
    """A name of any shape that stands for a value, such as M(x)."""

    look: Node
    sample: Real
    meaning: object = field(default=None, compare=False)
    at_position: Callable[[Real], Real] | None = field(default=None, compare=False)
    """Its value at another x, if it names a function."""
    is_curve: bool = field(default=False, compare=False)
    """Whether that function is no polynomial."""

    def spell(self, style: Style) -> Line:
        return self.look.spell(style)

    def value(self, reading: Reading) -> Real:
        sample = reading.overrides.get(self, self.sample) if reading.overrides else self.sample
        if self.at_position and reading.position is not None:
            sample = self.at_position(reading.position)
        return abs(sample) if reading.absolute else sample


@dataclass(frozen=True)
class Sum(Node):
    """Signed terms. A single term with a minus is a negative value."""

    terms: tuple[tuple[int, Node], ...]

    def spell(self, style: Style) -> Line:
        line: Line = ()
        for sign, term in self.terms:
            if sign < 0:
                line += (Glyph("−"),)
            elif line:
                line += (Glyph("+"),)
            line += _guarded(term, style, isinstance(term, Sum))
        return line

    def value(self, reading: Reading) -> Real:
        return mp.fsum(term.value(reading) * (1 if reading.absolute else sign) for sign, term in self.terms)


@dataclass(frozen=True)
class Product(Node):
    factors: tuple[Node, ...]
    dots: bool = False
    """A dot between all factors. Without this, one stands only before a digit."""

    def spell(self, style: Style) -> Line:
        line: Line = ()
        for factor in self.factors:
            slashed = style.flat and isinstance(factor, Ratio) and not self.dots and factor is not self.factors[-1]
            boxes = _guarded(factor, style, isinstance(factor, Sum) or slashed)
            # In sin β·x, the dot keeps x out of the angle.
            ends_an_angle = _ends_with_angle(line) and not _is_function_name(boxes[0])
            if line and (self.dots or _starts_with_digit(boxes) or ends_an_angle):
                line += (Glyph("⋅"),)
            elif line and (isinstance(boxes[0], Upright) or line[-1] == Glyph("°")):
                line += (THIN,)
            line += boxes
        return line

    def value(self, reading: Reading) -> Real:
        return mp.fprod(factor.value(reading) for factor in self.factors)


@dataclass(frozen=True)
class Ratio(Node):
    above: Node
    below: Node

    def spell(self, style: Style) -> Line:
        if not style.flat:
            inner = replace(style, flat=True)
            return (Stack(self.above.spell(inner), self.below.spell(inner)),)
        compound = len(self.below.spell(style)) > 1
        above = _guarded(self.above, style, isinstance(self.above, Sum | Ratio))
        return (*above, Glyph("/"), *_guarded(self.below, style, compound))

    def value(self, reading: Reading) -> Real:
        below = self.below.value(replace(reading, absolute=False))
        return self.above.value(reading) / (abs(below) if reading.absolute else below)


@dataclass(frozen=True)
class Power(Node):
    base: Node
    exponent: int

    def spell(self, style: Style) -> Line:
        base, sup = self.base.spell(style), (Digits(str(self.exponent)),)
        last = base[-1]
        if isinstance(self.base, Function):
            return (Scripts(base[:1], sup=sup), *base[1:])
        if isinstance(self.base, Symbol) and isinstance(last, Scripts) and len(base) == 1 and not last.sup:
            return (replace(last, sup=sup),)
        simple = len(base) == 1 and isinstance(last, Letter | Glyph | Digits | Fence)
        return (Scripts(base if simple else (Fence(base),), sup=sup),)

    def value(self, reading: Reading) -> Real:
        return self.base.value(reading) ** self.exponent


@dataclass(frozen=True)
class Root(Node):
    radicand: Node

    def spell(self, style: Style) -> Line:
        return (Marked("root", self.radicand.spell(style)),)

    def value(self, reading: Reading) -> Real:
        return mp.sqrt(self.radicand.value(reading))


class RootOfPosition(Root):
    """Like the exact value that it shows, it takes the size of its radicand beyond the ends of its load."""

    def value(self, reading: Reading) -> Real:
        return mp.sqrt(abs(self.radicand.value(reading)))


@dataclass(frozen=True)
class Exponential(Node):
    exponent: Node

    def spell(self, style: Style) -> Line:
        sup = self.exponent.spell(replace(style, flat=True))
        return (Upright("e"),) if sup == (Digits("1"),) else (Scripts((Upright("e"),), sup=sup),)

    def value(self, reading: Reading) -> Real:
        return mp.exp(self.exponent.value(replace(reading, absolute=False)))


@dataclass(frozen=True)
class Function(Node):
    """The sine or cosine of an angle."""

    name: str
    angle: Node
    in_radians: bool = False

    def spell(self, style: Style) -> Line:
        if self.in_radians:
            return (Upright(self.name), Fence(self.angle.spell(style)))
        angle = _guarded(_in_degrees(self.angle), style, not isinstance(self.angle, Number | Symbol))
        return (Upright(self.name), THIN, *angle)

    def value(self, reading: Reading) -> Real:
        angle = self.angle.value(replace(reading, absolute=False))
        result = getattr(mp, self.name)(angle if self.in_radians else mp.radians(angle))
        return abs(result) if reading.absolute else result


@dataclass(frozen=True)
class Bracket(Node):
    inner: Node
    pair: str = "()"

    def spell(self, style: Style) -> Line:
        return (Fence(self.inner.spell(style), self.pair),)

    def value(self, reading: Reading) -> Real:
        return self.inner.value(reading)


@dataclass(frozen=True)
class Suffixed(Node):
    """A value with a unit or an arrow. A unit may scale it, as mm does in a file of metres."""

    amount: Node
    suffix: Line
    scale: Real = 1

    def spell(self, style: Style) -> Line:
        several = isinstance(self.amount, Sum) and len(self.amount.terms) > 1
        # A unit belongs to every term. An arrow or a remark in words stands off, and needs no bracket.
        stands_off = (
            len(self.suffix) > 1 and isinstance(self.suffix[0], Space) and isinstance(self.suffix[1], Space | Glyph)
        )
        return (*_guarded(self.amount, style, several and not stands_off), *self.suffix)

    def value(self, reading: Reading) -> Real:
        return self.amount.value(reading) * (abs(self.scale) if reading.absolute else self.scale)


@dataclass(frozen=True)
class Aside(Node):
    """A value, and the same put another way: −5 kN (5 kN ←)."""

    amount: Node
    remark: Node

    def spell(self, style: Style) -> Line:
        return (*self.amount.spell(style), Space(0.8), Fence(self.remark.spell(style)))

    def value(self, reading: Reading) -> Real:
        return self.amount.value(reading)


@dataclass(frozen=True)
class Integral(Node):
    lower: Node
    upper: Node
    integrand: Node
    variable: Node

    def spell(self, style: Style) -> Line:
        flat = replace(style, flat=True)
        sign = Scripts((Glyph("∫"),), self.lower.spell(flat), self.upper.spell(flat))
        body = _guarded(self.integrand, style, isinstance(self.integrand, Sum))
        return (sign, *body, THIN, Upright("d"), *self.variable.spell(style))

    def value(self, reading: Reading) -> Real:
        low, high = (limit.value(replace(reading, absolute=False)) for limit in (self.lower, self.upper))
        rule = by_halving if is_curve(self.integrand) and not reading.absolute else gauss
        return rule(lambda position: self.integrand.value(replace(reading, position=position)), low, high)


@dataclass(frozen=True)
class BetweenLimits(Node):
    """A primitive in square brackets, with its limits."""

    lower: Node
    upper: Node
    primitive: Node

    def spell(self, style: Style) -> Line:
        flat = replace(style, flat=True)
        return (Scripts((Fence(self.primitive.spell(style), "[]"),), self.lower.spell(flat), self.upper.spell(flat)),)

    def value(self, reading: Reading) -> Real:
        limits = (limit.value(replace(reading, absolute=False)) for limit in (self.lower, self.upper))
        low, high = (self.primitive.value(replace(reading, position=limit)) for limit in limits)
        return high + low if reading.absolute else high - low


@dataclass(frozen=True)
class Matrix(Node):
    rows: tuple[tuple[Node, ...], ...]
    pair: str = "[]"
    tall: bool = True

    def spell(self, style: Style) -> Line:
        return (Grid(tuple(tuple(cell.spell(style) for cell in row) for row in self.rows), self.pair, self.tall),)

    def value(self, reading: Reading) -> Real:
        return mp.matrix([[cell.value(reading) for cell in row] for row in self.rows])


@dataclass(frozen=True)
class Relation(Node):
    """A chain such as a = b = c, or 0 < x < l."""

    sides: tuple[Node, ...]
    sign: str = "="
    repeats: tuple[Node, ...] = ()
    """Sides that are left out, because they would print just like their neighbours."""

    def spell(self, style: Style) -> Line:
        return tuple(box for side in self.sides for box in (Glyph(self.sign), *side.spell(style)))[1:]


Text: TypeAlias = tuple[str | Node, ...]
"""Words, with formulas among them."""


def is_curve(formula: Node) -> bool:
    """Whether it has a function that no polynomial has."""
    return any(
        isinstance(node, RootOfPosition | Exponential)
        or (isinstance(node, Function) and node.in_radians)
        or (isinstance(node, Valued) and node.is_curve)
        for node in walk(formula)
    )


def _guarded(node: Node, style: Style, bracketed: bool) -> Line:
    return (Fence(node.spell(style)),) if bracketed else node.spell(style)


def _in_degrees(angle: Node) -> Node:
    """30°, and α − 30°."""
    if isinstance(angle, Sum):
        return Sum(tuple((sign, _in_degrees(term)) for sign, term in angle.terms))
    return Suffixed(angle, (Glyph("°"),)) if isinstance(angle, Number) else angle


def _starts_with_digit(line: Line) -> bool:
    first = line[0]
    return _starts_with_digit(first.base) if isinstance(first, Scripts) else isinstance(first, Digits)


def walk(item: Any) -> Iterator[Node]:
    """Every node of a formula, or of a tuple of them."""
    waiting = [item]
    while waiting:
        item = waiting.pop()
        if isinstance(item, Node):
            yield item
            waiting += reversed(vars(item).values())
        elif isinstance(item, tuple):
            waiting += reversed(item)


def rewrite(item: Any, change: Callable[[Node], Node | None]) -> Any:
    """A copy in which each node for which `change` returns something is replaced by that."""
    if isinstance(item, tuple):
        return tuple(rewrite(part, change) for part in item)
    if not isinstance(item, Node):
        return item
    node: Any = item
    return change(item) or replace(node, **{f.name: rewrite(getattr(node, f.name), change) for f in fields(node)})


def _is_function_name(box: Box) -> bool:
    name = box.base[0] if isinstance(box, Scripts) and box.base else box
    return isinstance(name, Upright) and name.text in ("sin", "cos")


def _ends_with_angle(line: Line) -> bool:
    """Of one letter, as sin β does."""
    return len(line) > 2 and _is_function_name(line[-3]) and not isinstance(line[-1], Fence)
