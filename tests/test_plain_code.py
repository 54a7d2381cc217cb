"""The source has none of the riddles that a program can recognise."""

import ast
import re
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "solgen"


def is_truth(node):
    match node:
        case ast.Compare() | ast.UnaryOp(op=ast.Not()):
            return True
        case ast.BoolOp(values=values):
            return is_truth(values[-1])
        case ast.Call(func=ast.Name(id="bool" | "isinstance" | "any" | "all")):
            return True
        case ast.Call(func=inner):
            return isinstance(inner, ast.Name | ast.Attribute) and is_truth(inner)
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return bool(re.match("_?(is|has)_", name))
    return False


def riddle(node):
    match node:
        case ast.BinOp(op=ast.BitOr() | ast.BitAnd()) | ast.AugAssign(op=ast.BitOr() | ast.BitAnd()):
            return None
        case ast.BinOp(left=a, right=b) | ast.AugAssign(target=a, value=b) if is_truth(a) or is_truth(b):
            return "arithmetic with a truth value"
        case ast.Call(func=ast.Name(id="sum"), args=[ast.GeneratorExp(elt=term)]) if is_truth(term):
            return "arithmetic with a truth value"
        case ast.Subscript(slice=index) | ast.Slice(lower=index) if is_truth(index):
            return "a truth value as an index"
        case ast.Slice(upper=index) if is_truth(index):
            return "a truth value as an index"
        case ast.IfExp() if any(isinstance(inner, ast.IfExp) for inner in ast.walk(node) if inner is not node):
            return "a chained conditional"
        case ast.Compare(left=ast.Subscript(slice=ast.Constant(value=int())), comparators=[ast.Constant(value=str())]):
            return "a string or a tuple as a record"
    return None


def riddles(source):
    return [(node.lineno, found) for node in ast.walk(ast.parse(source)) if (found := riddle(node))]


@pytest.mark.parametrize(
    "source",
    [
        "[a] * (b > 1)",
        "n + bool(b)",
        "sum(x > 1 for x in y)",
        "'ab'[not c]",
        "a if b else c if d else e",
        "n[0] == 'M'",
    ],
)
def test_riddles_are_recognised(source):
    assert len(riddles(source)) == 1


def test_the_source_is_plain():
    found = [
        f"{path.relative_to(PACKAGE)}:{line}: {kind}"
        for path in sorted(PACKAGE.rglob("*.py"))
        for line, kind in riddles(path.read_text(encoding="utf-8"))
    ]
    assert not found, "\n".join(found)
