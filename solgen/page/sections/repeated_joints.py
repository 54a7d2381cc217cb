"""The equations of a truss once more, for a unit state: without figures, and each solved for its one new force."""

from collections.abc import Collection, Sequence
from itertools import groupby

from solgen.exact import ONE, ZERO, Exact, total
from solgen.maths.boxes import Space
from solgen.maths.compose import NOUGHT, UNITY, add, equal, juxtaposed, over, plain, signed, times
from solgen.maths.tree import Function, Node
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.equations import SIDEWAYS, Equation
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import Solving, leading_to
from solgen.model.quantity import Quantity
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.page import Page, as_maths
from solgen.page.sections.equilibrium import balance_label, sense_of
from solgen.page.sections.work_tables import kept
from solgen.page.shown import Slashed

MOST_EQUATIONS = 20


def can_repeat_joints(statics: Statics, wanted: Collection[Unknown]) -> bool:
    """Where the equations are few, and need no figure of their own: no section, and no pivot without a name."""
    equations = [equation for step in _loaded_steps(statics, wanted) for equation in step.equations]
    are_plain = all(
        e.body.kind in ("whole", "joint") and (e.balance.pivot is None or e.balance.node) for e in equations
    )
    return are_plain and 0 < len(equations) <= MOST_EQUATIONS


def repeat_joints(page: Page, lettering: Lettering, statics: Statics, wanted: Collection[Unknown]) -> None:
    """One line for the reactions, and one for each joint. Forces that are nought are left out."""
    for body, steps in groupby(_loaded_steps(statics, wanted), key=lambda step: step.equations[0].body):
        if body.kind == "joint":
            formulas = [formula for step in steps for formula in _formulas(page, lettering, step)]
            page.line(None, *formulas, label=as_maths(page.words("joint_body", node=point(body.nodes[0]))))
            continue
        first, *others = steps
        formulas = _formulas(page, lettering, first)
        for step in others:
            leading, *further = _formulas(page, lettering, step)
            formulas += [plain(balance_label(lettering, step.equations[0].balance), (Space(0.5),), leading), *further]
        page.line(None, *formulas, label=balance_label(lettering, first.equations[0].balance))


def _formulas(page: Page, lettering: Lettering, step: Solving) -> list[Node]:
    """Equations that are solved together stand as they are, before their results."""
    found = [force for force in step.results if isinstance(force, Quantity) and lettering.exact(force)]
    if len(step.equations) == 1:
        return [Slashed(_solved_for(page, lettering, step.equations[0], found))]
    equations = [_as_it_stands(page, lettering, equation) for equation in step.equations]
    values = [equal(lettering.named(force), lettering.value(lettering.exact(force))) for force in found]
    return [Slashed(formula) for formula in (*equations, *values)]


def _loaded_steps(statics: Statics, wanted: Collection[Unknown]) -> list[Solving]:
    steps = leading_to(statics.steps, wanted)
    return [step for step in steps if isinstance(step, Solving) and any(step.results.values())]


def _loaded_terms(lettering: Lettering, equation: Equation) -> tuple[dict[Quantity, Exact], Exact]:
    """The coefficients of the forces that are not nought, and the constant."""
    row, rest = equation.linear({})
    return {force: c for force, c in row.items() if isinstance(force, Quantity) and lettering.exact(force)}, rest


def _as_it_stands(page: Page, lettering: Lettering, equation: Equation) -> Node:
    (row, rest), sense = _loaded_terms(lettering, equation), sense_of(lettering, equation.balance)
    terms = page.write.linear((share * sense, lettering.named(force)) for force, share in row.items())
    return equal(add([terms, page.write(rest * sense)]), NOUGHT)


def _solved_for(page: Page, lettering: Lettering, equation: Equation, twins: Sequence[Quantity]) -> Node:
    """c·n + Σ others + rest = 0 gives n = −(Σ others + rest)/c, which is written with a positive c. Twins are one n."""
    row, rest = _loaded_terms(lettering, equation)
    own = total(row.pop(force, ZERO) for force in twins)
    if row and all(share in (own, -own) for share in row.values()) and not rest:
        row, own = {other: share / own for other, share in row.items()}, ONE
    sign = -page.known.sample_sign(own)
    terms = [_times_share(page, equation, lettering.named(other), share * sign) for other, share in row.items()]
    above, below = add([_constant(page, equation, rest * sign), *terms]), _share(page, equation, -own * sign)
    return equal(*map(lettering.named, twins), over(above, below), lettering.value(lettering.exact(twins[0])))


def _constant(page: Page, equation: Equation, value: Exact) -> Node:
    """1·cos γ, where it is the component of a sloping unit force."""
    sign, known = page.known.sample_sign(value), [term for term in equation.terms if not term.unknown and term.value]
    is_a_component = len(known) == 1 and [factor.role for factor in known[0].factors[1:]] in (["cos"], ["sin"])
    if is_a_component and known[0].factors[0].value == ONE:
        return signed(sign, times(kept(UNITY), _share(page, equation, value * sign)))
    return page.write(value)


def _share(page: Page, equation: Equation, size: Exact) -> Node:
    """At a joint it is a cosine or a sine, and is written as in the real state."""
    if equation.body.kind != "joint":
        return page.write(size)
    return page.write.trigonometric(size, "cos" if equation.balance == SIDEWAYS else "sin")


def _times_share(page: Page, equation: Equation, name: Node, share: Exact) -> Node:
    sign = page.known.sample_sign(share)
    size = _share(page, equation, share * sign)
    return signed(sign, juxtaposed(name, size) if isinstance(size, Function) else juxtaposed(size, name))
