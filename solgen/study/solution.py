"""A problem, solved by the method that it asks for."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from solgen.errors import refusal
from solgen.exact import Exact
from solgen.mechanics.energy.primary import Primary, choose_primary
from solgen.mechanics.landmarks import Ordinate, largest_size
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.mechanics.rigidity import open_stresses
from solgen.mechanics.stability import require_stable
from solgen.mechanics.state import State
from solgen.mechanics.statics.cuts import Cut
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.solve import Statics, solve_statics
from solgen.mechanics.stiffness.elements import skeleton_of
from solgen.mechanics.stiffness.kinematics import kinematics_of
from solgen.model import requests as r
from solgen.model.geometry import DOWN, UP
from solgen.model.problem import Problem
from solgen.model.quantities import AxialForce, Movement, Translation
from solgen.model.structure import Member
from solgen.topics.displacement_method.solve import DisplacementMethod, displacement_method
from solgen.topics.elastic_curve.solve import Curve, MaxDeflection, elastic_curve, max_deflection
from solgen.topics.force_method.solve import ForceMethod, force_method
from solgen.topics.unit_load.solve import UnitLoad, unit_load

MOST_UNKNOWNS = 60
Working = Statics | ForceMethod | DisplacementMethod


@dataclass(frozen=True, eq=False)
class Solution:
    problem: Problem
    degree: int
    working: Working
    primary: Primary
    counts: tuple[int, int] | None
    """The unknowns of the force method and of the displacement method, where the choice between them was open."""
    movements: Mapping[Movement, Exact]
    unit_loads: Mapping[Movement, UnitLoad]
    """For those movements that the working does not give by itself."""
    equations: Mapping[r.Equations, tuple[Cut, ...]]
    curves: tuple[Curve, ...]
    curve_ends: tuple[Movement, ...]
    """The movements that the curves take as boundary values."""
    max_deflection: MaxDeflection | None

    @property
    def state(self) -> State:
        return self.working.state

    @property
    def method(self) -> Literal["statics", "force", "displacement"]:
        return (
            "statics"
            if isinstance(self.working, Statics)
            else "force"
            if isinstance(self.working, ForceMethod)
            else "displacement"
        )


def solve(problem: Problem, turn: int = 1) -> Solution:
    """Unit couples act counter-clockwise, or with `turn` = −1 clockwise."""
    matrix = EquilibriumMatrix(problem)
    require_stable(problem, matrix)
    primary = choose_primary(problem, matrix) if matrix.degree or problem.redundants else Primary(problem)
    working, counts = _indeterminate(problem, matrix, primary) if matrix.degree else (_determinate(problem), None)
    movements: dict[Movement, Exact] = {}
    unit_loads: dict[Movement, UnitLoad] = {}
    curve_ends: list[Movement] = []

    def move(movement: Movement) -> Exact:
        if movement not in movements:
            value = working.movement(movement) if isinstance(working, DisplacementMethod) else None
            if value is None:
                unit_loads[movement] = unit_load(movement, working.state, primary, turn)
                value = unit_loads[movement].value
            movements[movement] = value
        return movements[movement]

    def move_end(movement: Translation) -> Exact:
        curve_ends.append(movement)
        return move(movement)

    for subject in (*problem.find, *(expected.subject for expected in problem.expect)):
        if isinstance(subject, Movement):
            move(
                Translation(subject.node, DOWN)
                if subject == Translation(subject.node, UP) and subject not in problem.find
                else subject
            )
    wants_maximum = r.Overview("max_deflection") in problem.find
    curves = tuple(elastic_curve(run, problem, working.state, move_end) for run in _curve_runs(problem, wants_maximum))
    maximum = None
    if wants_maximum and problem.structure.kind == "truss":
        joints = [
            _joint_ordinate(node, -move(Translation(node, DOWN)), problem, working.state)
            for node in problem.structure.nodes
        ]
        maximum = MaxDeflection(tuple(joints), largest_size(joints, frozenset(), problem.assumptions))
    elif wants_maximum:
        maximum = max_deflection(curves, problem)
    equations = _equations(problem, working, primary)
    return Solution(
        problem,
        matrix.degree,
        working,
        primary,
        counts,
        movements,
        unit_loads,
        equations,
        curves,
        tuple(dict.fromkeys(curve_ends)),
        maximum,
    )


def _joint_ordinate(node: str, rise: Exact, problem: Problem, state: State) -> Ordinate:
    bar, given = problem.structure.members_at[node][0], problem.assumptions.given
    return Ordinate(state.members[bar.name][0], given(bar.distance_of(node)), given(rise))


def _determinate(problem: Problem) -> Statics:
    members = problem.structure.members
    wanted = [
        AxialForce(*members[bar].nodes)
        for request in problem.find
        if isinstance(request, r.BarForces)
        for bar in request.bars
    ]
    return solve_statics(Network(problem.structure, problem.loads, problem.assumptions), problem.origins, wanted)


def _indeterminate(
    problem: Problem, matrix: EquilibriumMatrix, primary: Primary
) -> tuple[Working, tuple[int, int] | None]:
    stresses = open_stresses(problem, matrix)
    method, counts = "force" if problem.redundants and problem.method == "auto" else problem.method, None
    if method != "force":
        skeleton = skeleton_of(problem)
        kinematics = kinematics_of(skeleton, problem)
        if method == "auto":
            counts = len(primary.redundants), len(kinematics.modes)
        if counts is None or counts[1] < counts[0]:
            _require_few(len(kinematics.modes), "displacement", problem)
            return displacement_method(problem, skeleton, kinematics, stresses), counts
    _require_few(len(primary.redundants), "force", problem)
    return force_method(primary), counts


def _require_few(count: int, method: str, problem: Problem) -> None:
    if count > MOST_UNKNOWNS:
        cause = f"the {method} method has {count} unknowns here, and the limit is {MOST_UNKNOWNS}"
        raise refusal(problem.where("method"), cause, "Use method: auto, or a smaller structure.")


def _curve_runs(problem: Problem, everywhere: bool) -> list[tuple[Member, ...]]:
    structure = problem.structure
    requests = [request for request in problem.find if isinstance(request, r.ElasticCurve)]
    if structure.beam_line:
        return [structure.beam_line] if requests or everywhere else []
    bending = [member for member in structure.members.values() if not member.is_bar]
    return [
        (m,)
        for m in bending
        if everywhere or any(m.name in request.members or not request.members for request in requests)
    ]


def _equations(problem: Problem, working: Working, primary: Primary) -> dict[r.Equations, tuple[Cut, ...]]:
    requests = [request for request in problem.find if isinstance(request, r.Equations)]
    if not requests:
        return {}
    if isinstance(working, ForceMethod):
        statics = primary.solve(problem.loads, dict(zip(primary.redundants, working.redundants, strict=True)))
    else:
        statics = working if isinstance(working, Statics) else working.joints
    found = {}
    for request in requests:
        cuts = [cut for cut in statics.cuts if not request.members or cut.segment.member.name in request.members]
        if request.origin is not None:
            members = dict.fromkeys(cut.segment.member for cut in cuts)
            cuts = [cut for member in members for cut in statics.cutter.measured_from(member, request.origin)]
        found[request] = tuple(cuts)
    return found
