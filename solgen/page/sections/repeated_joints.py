"""The equations of a truss once more, for a unit state: without figures, and in two columns."""

from typing import NamedTuple

from solgen.maths.boxes import Space
from solgen.maths.compose import NOUGHT, add, equal, plain
from solgen.maths.tree import Node, Relation
from solgen.mechanics.statics.equations import Equation
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import Solving
from solgen.model.quantity import Quantity
from solgen.page.lettering import Lettering
from solgen.page.lettering.amounts import Amounts
from solgen.page.lettering.names import point
from solgen.page.page import Page
from solgen.page.sections.equilibrium import balance_label, sense_of

MOST_EQUATIONS = 12


class _Line(NamedTuple):
    label: Node
    formula: Node
    results: list[Node]


def can_repeat_joints(statics: Statics) -> bool:
    """Where the equations are few, and need no figure of their own: no section, and no pivot without a name."""
    equations = [equation for step in _loaded_steps(statics) for equation in step.equations]
    are_plain = all(
        e.body.kind in ("whole", "joint") and (e.balance.pivot is None or e.balance.node) for e in equations
    )
    return are_plain and len(equations) <= MOST_EQUATIONS


def repeat_joints(page: Page, lettering: Lettering, statics: Statics) -> None:
    """Forces that are nought are left out."""
    lines = []
    for step in _loaded_steps(statics):
        found = [force for force in step.results if isinstance(force, Quantity)]
        results: list[Node] = [equal(lettering.named(f), lettering.value(lettering.exact(f))) for f in found]
        for equation in step.equations:
            formula = _formula(page.write, lettering, equation)
            lines.append(_Line(_label(lettering, equation), formula, results if equation is step.equations[-1] else []))
    middle = (len(lines) + 1) // 2
    with page.side_by_side():
        for column in (lines[:middle], lines[middle:]):
            with page.column():
                for line in column:
                    page.line(line.formula, *line.results, label=line.label)


def _loaded_steps(statics: Statics) -> list[Solving]:
    return [step for step in statics.steps if isinstance(step, Solving) and any(step.results.values())]


def _label(lettering: Lettering, equation: Equation) -> Node:
    label = balance_label(lettering, equation.balance)
    return plain(point(equation.body.nodes[0]), ":", (Space(0.3),), label) if equation.body.kind == "joint" else label


def _formula(write: Amounts, lettering: Lettering, equation: Equation) -> Node:
    (row, rest), sense = equation.linear({}), sense_of(lettering, equation.balance)
    forces = {force: share * sense for force, share in row.items() if isinstance(force, Quantity)}
    terms = [(share, lettering.named(force)) for force, share in forces.items() if lettering.exact(force)]
    return Relation((add([write.linear(terms), write(rest * sense)]), NOUGHT))
