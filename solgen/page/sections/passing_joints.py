"""Joints that only pass on the force of one bar: into a support, or into the next bar. They need no free body."""

from collections.abc import Sequence
from dataclasses import replace

from solgen.maths.compose import add, equal
from solgen.mechanics.statics.actions import PointAction
from solgen.mechanics.statics.steps import Solving
from solgen.model.quantities import AxialForce, EndForce
from solgen.model.structure import Restraint
from solgen.page.lettering.names import point, span
from solgen.page.sections.equilibrium import term_node
from solgen.page.sections.findings import Findings


def passes_on(findings: Findings, steps: Sequence[Solving]) -> bool:
    """The steps are all those of one joint."""
    return not findings.page.in_full and (_is_anchor(steps) or len(_bars_in_line(findings, steps)) == 2)


def write_passing_joint(findings: Findings, steps: Sequence[Solving]) -> None:
    page, node = findings.page, point(steps[0].equations[0].body.nodes[0])
    page.end_paragraph()
    if _is_anchor(steps):
        (bar,) = _bars(steps)
        ends = (bar.start, bar.end) if isinstance(bar, AxialForce) else page.structure.members[bar.member].nodes
        page.say("anchor", node=node, bar=span(*ends))
        for step in steps:
            _write_component(findings, step)
        return
    (step,) = steps
    new, known = sorted(_bars_in_line(findings, steps), key=lambda bar: bar not in step.results)
    page.say("force_runs_through", node=node, bar=span(known.start, known.end))
    page.line(equal(findings.name(new), findings.name(known)), *findings.results(step).values())


def _forces(steps: Sequence[Solving]) -> list[PointAction]:
    return [action for action in steps[0].equations[0].body.actions if isinstance(action, PointAction)]


def _bars(steps: Sequence[Solving]) -> list[AxialForce | EndForce]:
    """One that is cut has the force at its cut."""
    forces = _forces(steps)
    cut = [force.source for force in forces if isinstance(force.source, EndForce)]
    return [*cut, *(force.unknown for force in forces if isinstance(force.unknown, AxialForce))]


def _is_anchor(steps: Sequence[Solving]) -> bool:
    """An unloaded support with just one bar."""
    are_reactions = all(isinstance(unknown, Restraint) for step in steps for unknown in step.results)
    are_single = all(len(step.equations) == 1 and len(step.equations[0].terms) <= 2 for step in steps)
    own_terms = (t for step in steps for t in step.equations[0].terms if t.unknown in step.results)
    are_single = are_single and all(len(term.factors) == 1 for term in own_terms)
    is_unloaded = all(force.unknown or isinstance(force.source, EndForce) for force in _forces(steps))
    return are_reactions and are_single and is_unloaded and len(_bars(steps)) == 1


def _bars_in_line(findings: Findings, steps: Sequence[Solving]) -> list[AxialForce]:
    """Those that carry force, if all else at the joint is known to be nought. Two that balance are in line."""
    acting = [f.unknown for f in _forces(steps) if f.unknown is None or findings.values[f.unknown]]
    bars = [bar for bar in acting if isinstance(bar, AxialForce)]
    others = {force.unknown for force in _forces(steps) if force.unknown}.difference(steps[0].results)
    is_one_step = len(steps) == 1 and len(set(bars).intersection(steps[0].results)) == 1
    return bars if is_one_step and bars == acting and others <= findings.found else []


def _write_component(findings: Findings, step: Solving) -> None:
    """D_x = −0.8·75, or A_x = −N_AB."""
    (equation,), reaction = step.equations, next(iter(step.results))
    (own,) = (term for term in equation.terms if term.unknown == reaction)
    moved = [replace(term, sign=-term.sign * own.sign) for term in equation.terms if term is not own]
    is_a_share = any(len(term.factors) > 1 for term in moved)
    known = findings.in_equation(equation, ()) if is_a_share else {bar: findings.name(bar) for bar in equation.unknowns}
    formula = equal(findings.name(reaction), add(term_node(findings.lettering, term, known) for term in moved))
    says_more = is_a_share or any(term.unknown for term in moved)
    findings.page.line(formula if says_more else None, *findings.results(step).values())
