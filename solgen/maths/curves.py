"""The parts of formulas that come from a line load with a sine, a power of e or a root."""

from dataclasses import replace
from fractions import Fraction
from math import prod
from typing import TYPE_CHECKING

from solgen.exact import ONE, PI, Exact, derivative, is_constant, mp, powers_of, total
from solgen.exact import polynomial as poly
from solgen.exact.antiderivatives import RADIAN, by_kernels
from solgen.exact.functions import angle_symbols
from solgen.exact.polynomial import Atom, Monomial, Polynomial
from solgen.maths.compose import juxtaposed, over, signed
from solgen.maths.tree import (
    Bracket,
    Exponential,
    Function,
    Node,
    Number,
    Power,
    Product,
    Ratio,
    Root,
    RootOfPosition,
    Sum,
    Symbol,
    rewrite,
    walk,
)

if TYPE_CHECKING:
    from solgen.maths.from_exact import Formatter

MOST_CONSTANT_TERMS, LARGEST_CONSTANT_COEFFICIENT = 3, 9999
LONGEST_DIVISOR_IN_EXPONENT = 12


def has_kernels(value: Exact) -> bool:
    return any(atom.is_function_of_position for atom in poly.atoms(value.numerator))


def in_written_order(write: "Formatter", function: Exact) -> list[tuple[Monomial, Exact]]:
    """Each kernel with its factor. The polynomial stands last, or first if that spares a minus in front."""
    groups = by_kernels(function)
    curved = [(kernel, groups[kernel]) for kernel in sorted(filter(None, groups))]
    curved.sort(key=lambda pair: _starts_with_minus(write(pair[1])))
    if not (polynomial := groups.get(())):
        return curved
    if _starts_with_minus(write(curved[0][1])) and not _starts_with_minus(write(polynomial)):
        return [((), polynomial), *curved]
    return [*curved, ((), polynomial)]


def _starts_with_minus(formula: Node) -> bool:
    return isinstance(formula, Sum) and formula.terms[0][0] < 0


def terms_of_curve(write: "Formatter", function: Exact) -> list[Exact]:
    terms = []
    for kernel, factor in in_written_order(write, function):
        terms += [Exact({kernel: Fraction(1)}) * factor] if kernel else powers_of(factor)
    return terms


def shows_pi_or_e(formula: Node) -> bool:
    return any(isinstance(node, Exponential) or node == _pi() for node in walk(formula))


def _argument(atom: Atom) -> Exact:
    assert atom.argument is not None
    return atom.argument


def kernel_apart(write: "Formatter", kernel: Monomial, factor: Exact) -> tuple[Exact, list[Node]]:
    """The factor that is left, and the functions. w·√x·√L/L becomes w and √(x/L)."""
    functions: list[Node] = []
    if exponents := [_argument(atom) * power for atom, power in kernel if atom.kind == "exp"]:
        functions.append(Exponential(_exponent(write, total(exponents))))
    for atom, power in kernel:
        if atom.kind == "sqrt":
            factor, root = _root_of_ratio(write, atom, factor)
            functions.append(root)
        elif atom.kind != "exp":
            function = function_node(write, atom)
            functions.append(function if power == 1 else Power(function, power))
    return factor, functions


def rising_radicands(write: "Formatter", kernel: Monomial) -> list[Exact]:
    """The x − a of √(x − a), beside which a factor is written x − a too, and not a − x."""
    radicands = [_argument(atom) for atom, _ in kernel if atom.kind == "sqrt"]
    return [u for u in radicands if len(u.numerator) > 1 and write.assumptions.sample_sign(derivative(u)) > 0]


def _root_of_ratio(write: "Formatter", root: Atom, factor: Exact) -> tuple[Exact, Node]:
    """It takes in the roots that every term of its factor has."""
    _, common, _ = poly.content(factor.numerator)
    divisor = ONE
    for other in (atom for atom, _ in common if atom.kind == "sqrt"):
        # √u·√c = c·√(u/c)
        factor, divisor = factor * Exact.atom(other), divisor * _argument(other)
    return factor, RootOfPosition(over(write(_argument(root)), write(divisor)))


def _exponent(write: "Formatter", exponent: Exact) -> Node:
    is_short = all(number.denominator <= LONGEST_DIVISOR_IN_EXPONENT for number in exponent.numerator.values())
    return replace(write, numbers="fractions" if is_short else write.numbers, spares_recurring_decimals=False)(exponent)


def is_in_radians(atom: Atom) -> bool:
    """All but the angles of the problem itself: 30°, and α."""
    angle = _argument(atom)
    return atom.is_sine_or_cosine and angle.rational is None and not (is_constant(angle) and angle_symbols(angle))


def function_node(write: "Formatter", atom: Atom) -> Node:
    argument = _argument(atom)
    if atom.kind == "exp":
        return Exponential(_exponent(write, argument))
    if any(other.kind == "pi" for other in argument.atoms):
        return Function(atom.kind, _exponent(write, argument * RADIAN), in_radians=True)
    # π(x + 2)/6, with π drawn out
    half_turns = argument * RADIAN / PI
    number, monomial, rest = poly.content(half_turns.numerator)
    above = Exact({tuple((a, n) for a, n in monomial if n > 0): Fraction(abs(number.numerator))})
    bracket = Exact(rest) * poly.sign_of(number)
    whole = replace(write, numbers="fractions")
    ((symbols, count),) = above.numerator.items()
    top = juxtaposed(Number(count.numerator), _pi(), whole(Exact({symbols: Fraction(1)})), whole.expanded(bracket))
    return Function(atom.kind, over(top, whole(above * bracket / half_turns)), in_radians=True)


def _pi() -> Symbol:
    return Symbol("π", sample=+mp.pi)


def is_short_constant(p: Polynomial) -> bool:
    """Like π³ − 24 or e − 2."""
    _, _, rest = poly.content(p)
    are_plain = all(a.kind == "pi" or a.is_surd or (a.kind == "exp" and _argument(a).rational) for a in poly.atoms(p))
    is_short = len(rest) <= MOST_CONSTANT_TERMS and max(map(abs, rest.values())) <= LARGEST_CONSTANT_COEFFICIENT
    return are_plain and is_short


def over_a_constant(write: "Formatter", value: Exact) -> Node | None:
    """L(e − 2)/(e − 1), for a single term over one short sum with π or e. Else None."""
    if list(value.denominator.values()) != [1] or len(groups := poly.by_symbols(value.numerator)) != 1:
        return None
    (below,), (above,) = map(dict, value.denominator), groups.values()
    if Exact(below).symbols or not is_short_constant(below) or not is_short_constant(above):
        return None
    number, monomial, _ = poly.content(value.numerator)
    divisor = Exact({tuple((a, -n) for a, n in monomial if n < 0): Fraction(number.denominator)})
    divisor *= poly.constant_sign(below)
    return over(write(Exact(value.numerator) * divisor), write(Exact(below) * divisor))


def is_sine_of_degrees(p: Polynomial) -> bool:
    """Like 2 sin 20°, which any sheet may have."""
    return all(a.is_surd or (a.is_sine_or_cosine and _argument(a).rational is not None) for a in poly.atoms(p))


def constant_term(write: "Formatter", monomial: Monomial, number: Fraction) -> Node:
    """A whole number times surds, π and e."""
    factors: list[Node] = [Number(abs(number.numerator))]
    radicand = prod(int(_argument(atom).rational or 1) for atom, _ in monomial if atom.is_surd)
    if radicand > 1:
        factors.append(Root(Number(radicand)))
    factors += [_pi() if power == 1 else Power(_pi(), power) for atom, power in monomial if atom.kind == "pi"]
    if exponent := total(_argument(atom) * power for atom, power in monomial if atom.kind == "exp"):
        factors.append(Exponential(_exponent(write, exponent)))
    return signed(poly.sign_of(number), juxtaposed(*factors))


def with_position_put_in(formula: Node, place: Node) -> Node:
    """With a place for x, and nothing worked out."""

    def is_position(node: Node) -> bool:
        base = node.base if isinstance(node, Power) else node
        return isinstance(base, Symbol) and base.is_position

    def change(node: Node) -> Node | None:
        if isinstance(node, Symbol) and node.is_position:
            # π(L/2)/L, where π·L/2/L would read two ways
            return Bracket(place) if isinstance(place, Ratio | Sum) else place
        if isinstance(node, Product) and any(map(is_position, node.factors)):
            factors = rewrite(node.factors, change)
            return Product(factors, dots=not isinstance(place, Ratio | Sum))
        if isinstance(node, RootOfPosition) and isinstance(node.radicand, Symbol):
            return RootOfPosition(place)
        return None

    result: Node = rewrite(formula, change)
    return result
