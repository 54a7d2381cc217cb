"""Exact values as formulas, in the form that a person would write."""

from solgen.maths.from_exact.formatter import Formatter
from solgen.maths.from_exact.names import named_symbol
from solgen.maths.from_exact.recurring import are_better_as_fractions
from solgen.maths.from_exact.terms import positive_first

__all__ = ["Formatter", "are_better_as_fractions", "named_symbol", "positive_first"]
