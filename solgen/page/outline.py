"""Which sections a solution has: what `find` asks for, and the steps that lead to it."""

from solgen.checks.reference import Reference
from solgen.mechanics.statics.actions import PointAction, Unknown
from solgen.mechanics.statics.solve import Statics
from solgen.model import requests as r
from solgen.model.quantities import AxialForce, Movement
from solgen.page.page import Page
from solgen.page.sections import determinacy, functions, reactions
from solgen.topics.diagrams import write as diagrams
from solgen.topics.displacement_method import write as displacement_method
from solgen.topics.displacement_method.solve import DisplacementMethod
from solgen.topics.elastic_curve import write as curves
from solgen.topics.force_method import write as force_method
from solgen.topics.force_method.solve import ForceMethod
from solgen.topics.joints import write as joints
from solgen.topics.trusses import write as trusses
from solgen.topics.unit_load import write as unit_load


def write_working(page: Page, reference: Reference) -> None:
    solution, find = page.solution, page.problem.find
    working = solution.working
    movements = list(dict.fromkeys([*(m for m in find if isinstance(m, Movement)), *solution.curve_ends]))
    by_unit_load = any(movement in solution.unit_loads for movement in movements)
    integrates = by_unit_load or bool(solution.curves) or solution.max_deflection is not None
    only_moments = all(isinstance(request, Movement) or request == r.Overview("end_moments") for request in find)
    needs_forces = integrates or not only_moments
    full_ending = isinstance(working, DisplacementMethod) and page.asks("diagrams")
    draws = integrates or full_ending or page.asks("diagrams") or page.asks("deflected_shape")

    determinacy.write_determinacy(page)
    if isinstance(working, Statics):
        everything = draws or page.asks("end_moments") or any(isinstance(request, r.Joint) for request in find)
        reactions.write_reactions(page, working, None if everything else _wanted(page, working))
    elif isinstance(working, ForceMethod) and not working.redundants:
        reactions.write_reactions(page, working.load_state, None)
    elif isinstance(working, ForceMethod):
        force_method.write_force_method(page, working)
    else:
        displacement_method.write_displacement_method(page, working, needs_forces)
    reactions.note_answers(page)

    for request, cuts in solution.equations.items():
        functions.write_cuts(page, request, cuts)
    trusses.write_bar_forces(page, draws)
    if draws and page.structure.kind != "truss":
        diagrams.write_diagrams(page, integrates)
    if page.asks("end_moments") and not isinstance(working, DisplacementMethod):
        joints.write_end_moments(page)
    if page.asks("deflected_shape") or full_ending:
        diagrams.write_deflected_shape(page, reference)
    checked = [request.node for request in find if isinstance(request, r.Joint)]
    for node in checked or joints.busiest_joint(page) * full_ending:
        joints.write_joint(page, node, is_answer=bool(checked))
    for movement in movements:
        if movement in solution.unit_loads:
            unit_load.write_unit_load(page, solution.unit_loads[movement])
    curves.write_curves(page)


def _wanted(page: Page, statics: Statics) -> set[Unknown] | None:
    """The unknowns that the requests need; None for all."""
    wanted: set[Unknown] = set()
    if page.asks("reactions"):
        if page.structure.kind != "truss":
            return None
        wanted.update(page.structure.restraints)
    for request in page.problem.find:
        if isinstance(request, r.BarForces):
            if not request.bars:
                return None
            wanted.update(AxialForce(*page.structure.members[bar].nodes) for bar in request.bars)
    for cut in (cut for cuts in page.solution.equations.values() for cut in cuts):
        if any(
            isinstance(a, PointAction) and a.role == "inner" and not (a.unknown or a.source) for a in cut.body.actions
        ):
            return None
        wanted |= cut.uses
    return wanted & statics.values.keys()
