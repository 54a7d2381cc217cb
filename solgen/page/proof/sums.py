"""The arrow that marks the positive sense of a sum of forces or moments."""

from solgen.maths.tree import Node, Reading, Style
from solgen.mechanics.statics.equations import Balance
from solgen.model.structure import Restraint
from solgen.page.drawing.figure import cross, dot
from solgen.page.proof.proof import Proof
from solgen.page.proof.suffixes import WAYS, arrow_in


def sums_as_labelled(left: Node, name: Node, reaction: Restraint, balance: Balance, proof: Proof, label: Node) -> None:
    """A reaction stands in the sum with a plus just where it acts in the sense of the label's arrow."""
    way, vector = WAYS[arrow_in(label.spell(Style())) or ""], proof.reference.vector
    if reaction.direction is None:
        true = way.real
    elif balance.pivot is not None:
        arm = vector(proof.structure.nodes[reaction.node] - balance.pivot)
        true = way.real * cross(arm, vector(reaction.direction))
    else:
        assert balance.direction is not None
        true = dot(vector(reaction.direction), vector(balance.direction)) * dot(vector(balance.direction), way)
    with_one, without = (left.value(Reading(overrides={name: value})) for value in (1, 0))
    proof.require((with_one - without) * true > 0, "a sum does not count in the sense of its arrow")
