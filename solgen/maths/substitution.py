"""A formula with the given numbers in place of its letters, and nothing worked out."""

from dataclasses import replace

from solgen.exact import mp
from solgen.maths.from_exact import Formatter, named_symbol
from solgen.maths.tree import Node, Product, Reading, Symbol, rewrite


def with_values_put_in(write: Formatter, formula: Node) -> Node:
    """wL⁴/(8EI) as 3·6⁴/(8·17 556). E and I are one number, as the statement gives their product."""
    of_stiffness = {named_symbol(name) for name in write.stiffnesses}

    def change(node: Node) -> Node | None:
        if isinstance(node, Symbol) and node.name != "π":
            return write.decimal(node.value(Reading()))
        if not isinstance(node, Product):
            return None
        stiffness = [factor for factor in node.factors if isinstance(factor, Symbol) and factor in of_stiffness]
        factors = [rewrite(factor, change) for factor in node.factors if factor not in stiffness]
        if stiffness:
            factors.append(write.decimal(mp.fprod(factor.value(Reading()) for factor in stiffness)))
        return replace(node, factors=tuple(factors), dots=True) if len(factors) > 1 else factors[0]

    result: Node = rewrite(formula, change)
    return result
