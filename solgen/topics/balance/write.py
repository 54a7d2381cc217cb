"""The conditions on the loads, as the first section of a sheet."""

from collections.abc import Sequence
from functools import partial

from solgen.checks.values import TOLERANCE
from solgen.mechanics.statics.actions import FreeBody, PointAction, Unknown
from solgen.mechanics.statics.equations import Equation, Resultant, resultants
from solgen.mechanics.statics.steps import Solving
from solgen.model.quantity import Quantity
from solgen.page.drawing.figure import cross
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.section import Section
from solgen.page.sections.balances import AsDrawn, write_step
from solgen.page.sections.conditions import say_condition
from solgen.page.sections.free_bodies import EquilibriumWriter
from solgen.page.shown import Sentence
from solgen.study.study import Step


def write(page: Page, steps: Sequence[Step]) -> None:
    (step,) = steps
    conditions: list[Equation] = step.working
    page.heading("balance")
    if not any(condition.terms for condition in conditions):
        for condition in conditions:
            say_condition(page, condition)
    elif forces := _in_one_line(page, conditions):
        _write_sums_of_forces(page, conditions, forces)
    else:
        _writer(page, conditions).write([Solving((condition,), {}) for condition in conditions])


def _writer(page: Page, conditions: Sequence[Equation]) -> EquilibriumWriter:
    actions = [action for each in conditions for action in each.body.actions if isinstance(action, PointAction)]
    unknowns: list[Unknown] = [action.unknown for action in actions if action.unknown]
    return EquilibriumWriter(
        page, page.lettering, {u: page.study.value(u) for u in unknowns if isinstance(u, Quantity)}
    )


def _in_one_line(page: Page, conditions: Sequence[Equation]) -> list[Resultant]:
    """The loads of a structure without supports, if they share their line of action. Else none."""
    body = conditions[0].body
    has_couples = any(isinstance(action, PointAction) and action.direction is None for action in body.actions)
    if page.structure.restraints or has_couples or any(condition.body is not body for condition in conditions):
        return []
    first, *others = forces = [part for action in body.actions for part in resultants(action, page.known)]
    is_off = [first.direction.cross(f.direction) or first.direction.cross(f.point - first.point) for f in others]
    return [] if any(is_off) else forces


def _write_sums_of_forces(page: Page, conditions: Sequence[Equation], forces: Sequence[Resultant]) -> None:
    """Forces at points are on the problem's figure already. Line loads are drawn with their resultants."""
    writer, body = _writer(page, conditions), conditions[0].body
    sums = [Solving((each,), {}) for each in conditions if each.balance.pivot is None]
    if _has_only_point_loads(body):
        for step in sums:
            write_step(writer.findings, step, AsDrawn())
    else:
        writer.write(sums)
    with page.still_beside():
        page.claim("loads_in_one_line", partial(_share_a_line, forces))


def _has_only_point_loads(body: FreeBody) -> bool:
    """Level or upright ones, which need not be resolved."""
    ways = [action.direction if isinstance(action, PointAction) else None for action in body.actions]
    return all(way is not None and not (way.x and way.y) for way in ways)


def _share_a_line(forces: Sequence[Resultant], proof: Proof, sentence: Sentence) -> None:
    vector, size = proof.reference.vector, proof.reference.size
    start, along = vector(forces[0].point), vector(forces[0].direction)
    for force in forces:
        aside = abs(cross(along, vector(force.direction))) + abs(cross(along, vector(force.point) - start)) / size
        proof.require(aside < TOLERANCE, "the loads are said to act along one line")


SECTION = Section(write)
