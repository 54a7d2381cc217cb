"""What a reader of the printed page would make of a formula's LaTeX or Typst. Nothing here comes from solgen.

Each language is turned into the marks that one sees, in which < and > enclose what stands above or below a fraction's
line, under a root, or as a script. `value_of` then reads the marks by the rules of school algebra.
"""

import math
import re

SYMBOLS = {"a": 1.7, "L": 4.3, "α": 37.0, "a_1": 0.6, "a_2": 2.9, "a_3": 1.1, "q_2": 3.1, "q_3": 0.8}
_CLOSING = {"(": ")", "[": "]", "<": ">"}


def quadrature(function, lower, upper):
    """The three-point rule of Gauss. It stands for the integral on both sides of a comparison."""
    middle, half, step = (lower + upper) / 2, (upper - lower) / 2, math.sqrt(0.6)
    return half * (5 * function(middle - half * step) + 8 * function(middle) + 5 * function(middle + half * step)) / 9


class Tokens:
    def __init__(self, tokens):
        self.left = list(tokens)

    def peek(self):
        return self.left[0] if self.left else ""

    def take(self, expected=None):
        token = self.left.pop(0)
        assert expected in (None, token), f"{token} in place of {expected}"
        return token

    def skip(self, token):
        found = self.peek() == token
        if found:
            self.take()
        return found


_LATEX_TOKEN = re.compile(r"\{\}\^\\circ|\\text\{\w+\}|\\[A-Za-z]+|\\.|\d+(?:(?:\.|\{,\})\d+)?|\S")
_LATEX_MARKS = {r"\cdot": "*", r"\times": "*", r"\alpha": "α", r"\int": "∫", r"{}^\circ": "°"}
_LATEX_UNSEEN = {r"\left", r"\right", r"\biggl", r"\biggr", r"\,", r"\quad"}


def latex_marks(source):
    tokens = Tokens([*_LATEX_TOKEN.findall(re.sub(r"(?<=\d)\\,(?=\d{3})", "", source)), "}"])
    marks = _latex_row(tokens)
    assert not tokens.left
    return marks


def _latex_row(tokens):
    marks = []
    while (token := tokens.take()) != "}":
        if token == r"\frac":
            marks += ["<", *_latex_argument(tokens), "/", *_latex_argument(tokens), ">"]
        elif token == r"\sqrt":
            marks += ["√", *_latex_argument(tokens)]
        elif token in ("_", "^"):
            marks += [token, *_latex_argument(tokens)]
        elif token == "{":
            marks += _latex_row(tokens)
        elif token.startswith(r"\text{"):
            marks.append(token.removeprefix(r"\text{").removesuffix("}"))
        elif token not in _LATEX_UNSEEN:
            marks.append(_LATEX_MARKS.get(token, token.replace("{,}", ".")))
    return marks


def _latex_argument(tokens):
    tokens.take("{")
    return ["<", *_latex_row(tokens), ">"]


_TYPST_TOKEN = re.compile(
    r'#words\("\w+"\);|upright\("[\d,]+"\)|gap\(#[\d.]+em\)|""|class\("normal",|, size: #[\d.]+em'
    r"|[a-z]{2,}[(:]|[A-Za-z]+|\\.|\d+(?:\.\d+)?|\S"
)
_TYPST_MARKS = {"−": "-", "⋅": "*", "×": "*"}
_TYPST_SCRIPTS = {"br:": "_", "tr:": "^"}


def _without_digit_groups(source):
    source = re.sub(r"(?<=\d) gap\(#0.17em\)(?=\d{3})", "", source)
    return re.sub(r'(\d+) gap\(#0.17em\)upright\("(?=\d{3},)', r'upright("\1', source)


def typst_marks(source):
    tokens = Tokens([*_TYPST_TOKEN.findall(_without_digit_groups(source)), ")"])
    marks = _typst_row(tokens)
    assert tokens.left == [")"]
    return marks


def _typst_row(tokens):
    marks = []
    while tokens.peek() not in (",", ")"):
        token = tokens.take()
        assert token not in "([]/_^", f"{token} is markup in Typst"
        if token.startswith(("#words", "upright")):
            marks.append(token.split('"')[1].replace(",", "."))
        elif (token.endswith("(") and token != r"\(") or token.startswith("class"):
            marks += _typst_call(token, tokens)
            tokens.take(")")
        elif not token.startswith(("gap", '""', ", size")):
            marks.append(_TYPST_MARKS.get(token, token.removeprefix("\\")))
    return marks


def _typst_call(name, tokens):
    first = _typst_row(tokens)
    if name == "frac(":
        tokens.take(",")
        return ["<", "<", *first, ">", "/", "<", *_typst_row(tokens), ">", ">"]
    if name == "sqrt(":
        return ["√", "<", *first, ">"]
    if name == "attach(":
        while tokens.skip(","):
            first += [_TYPST_SCRIPTS[tokens.take()], "<", *_typst_row(tokens), ">"]
        return first
    assert name in ("lr(", "stretch(", 'class("normal",'), name
    return first


def value_of(marks, x):
    tokens = Tokens(marks)
    value = _sum(tokens, x)
    assert not tokens.left, tokens.left
    return value


def _sum(tokens, x):
    value = -_product(tokens, x) if tokens.skip("-") else _product(tokens, x)
    while tokens.peek() in ("+", "-"):
        value += _product(tokens, x) if tokens.take() == "+" else -_product(tokens, x)
    return value


def _product(tokens, x):
    """From left to right, so a/bc is (a/b)c."""
    value = _power(tokens, x)
    while tokens.peek() not in ("", "+", "-", *_CLOSING.values()):
        if tokens.skip("/"):
            value /= _power(tokens, x)
        else:
            assert tokens.skip("*") or not tokens.peek()[0].isdigit(), "a number needs a dot before it"
            value *= _power(tokens, x)
    return value


def _power(tokens, x):
    is_stacked = tokens.peek() in ("<", "√")
    value = _primary(tokens, x)
    if tokens.skip("^"):
        assert not is_stacked, "a fraction or a root needs brackets under a power"
        value **= _enclosed(tokens, x)
    return value


def _enclosed(tokens, x):
    closing = _CLOSING[tokens.take()]
    value = _sum(tokens, x)
    tokens.take(closing)
    return value


def _primary(tokens, x):
    if tokens.peek() in _CLOSING:
        return _enclosed(tokens, x)
    token = tokens.take()
    if token == "√":
        return math.sqrt(_enclosed(tokens, x))
    if token in ("sin", "cos"):
        power = _enclosed(tokens, x) if tokens.skip("^") else 1
        assert not tokens.peek()[0].isdigit() or tokens.left[1] == "°", "an angle needs its degree sign"
        angle = _power(tokens, x)
        return getattr(math, token)(math.radians(angle)) ** power
    if token == "∫":
        return _integral(tokens, x)
    if token[0].isdigit():
        tokens.skip("°")
        return float(token)
    if tokens.skip("_"):
        token += f"_{_enclosed(tokens, x):g}"
    return x if token == "x" else SYMBOLS[token]


def _integral(tokens, x):
    tokens.take("_")
    lower = _enclosed(tokens, x)
    tokens.take("^")
    upper = _enclosed(tokens, x)
    body = []
    while not tokens.skip("d"):
        body.append(tokens.take())
    tokens.take("x")

    def integrand(place):
        factors = Tokens(body)
        value = _product(factors, place)
        assert not factors.left, "a sum needs brackets under an integral"
        return value

    return quadrature(integrand, lower, upper)
