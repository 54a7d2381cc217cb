"""A unit force inside a member, against the deflections in the tables of any textbook on strength of materials."""

from dataclasses import replace
from fractions import Fraction

import pytest
from helpers import solved

from solgen.exact import ONE, Exact, UndecidedSignError, at, symbol
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.energy.work import virtual_work
from solgen.model.geometry import DOWN, RIGHT
from solgen.model.loads import Force, OnMember

INTEGRATIONS = ["areas", "table", "direct"]
L, P, w = map(symbol, "LPw")
EI, EA = symbol("E") * symbol("I"), symbol("E") * symbol("A")
SPAN = "nodes: {A: 0, B: L}\nsupports: {A: pin, B: roller}\n"
CANTILEVER = "nodes: {A: 0, B: L}\nsupports: {A: fixed}\n"
PROPPED = "nodes: {A: 0, B: L}\nsupports: {A: fixed, B: roller}\n"
UNIFORM = "loads: [{distributed: w, member: AB}]"
AT_A_THIRD = "loads: [{force: P, member: AB, distance: L/3}]"


def states(text, distance, direction=DOWN):
    """The problem, its real state, and the state of a unit force on AB."""
    solution = solved(text).study
    unit = solution.primary.solve([Force(OnMember("AB", distance), ONE, direction)])
    return solution.problem, solution.real.state, unit.state


def movement(text, distance, integration, direction=DOWN):
    problem, real, virtual = states(text, distance, direction)
    return virtual_work(real, virtual, problem.loads, integration).value


def under_uniform_load(x):
    return w * x * (L**3 - 2 * L * x**2 + x**3) / (24 * EI)


def under_force_at_a_third(x):
    """P·b·x·(L² − b² − x²)/6EIL, with x and b measured from opposite supports."""
    x, b = (x, 2 * L / 3) if (x / L).rational <= Fraction(1, 3) else (L - x, L / 3)
    return P * b * x * (L**2 - b**2 - x**2) / (6 * EI * L)


CURVES = {
    "uniform": (SPAN + UNIFORM, under_uniform_load),
    "force": (SPAN + AT_A_THIRD, under_force_at_a_third),
    "triangle": (
        SPAN + "loads: [{distributed: [0, w], member: AB}]",
        lambda x: w * x * (7 * L**4 - 10 * L**2 * x**2 + 3 * x**4) / (360 * L * EI),
    ),
    "cantilever": (CANTILEVER + UNIFORM, lambda x: w * x**2 * (6 * L**2 - 4 * L * x + x**2) / (24 * EI)),
    "propped": (PROPPED + UNIFORM, lambda x: w * x**2 * (3 * L**2 - 5 * L * x + 2 * x**2) / (48 * EI)),
}


@pytest.mark.parametrize("integration", INTEGRATIONS)
@pytest.mark.parametrize("case", CURVES)
def test_deflection_inside_a_member(case, integration):
    text, deflection = CURVES[case]
    for x in (L / 4, L / 3, L / 2, 4 * L / 5):
        assert movement(text, x, integration) == deflection(x)


@pytest.mark.parametrize("integration", INTEGRATIONS)
def test_a_temperature_gradient_bends_a_span_into_a_parabola(integration):
    """v = κ·x·(L − x)/2, with κ = α·Δt/h."""
    load = "loads: [{temperature: {top: 0, bottom: 20}, member: AB, alpha: 0.001, depth: 0.5}]"
    text = SPAN.replace("L", "8") + "EI: 1000\n" + load
    assert movement(text, Exact.of(2), integration) == Fraction(4, 100) * 2 * 6 / 2


def test_movement_along_a_member():
    """A bar that is held at A and pulled along its length moves by w·(L·x − x²/2)/EA."""
    text = CANTILEVER + "EA: EA\nloads: [{distributed: w, member: AB, direction: right}]"
    x = L / 3
    assert movement(text, x, "direct", RIGHT) == w * (L * x - x**2 / 2) / EA


@pytest.mark.parametrize("load", ["{temperature: 20, alpha: 0.001, member: AB}", "{misfit: 0.16, member: AB}"])
def test_only_the_part_behind_the_unit_force_moves_it(load):
    """The strain is 0.02 in both cases."""
    text = CANTILEVER.replace("L", "8") + f"EI: 1000\nloads: [{load}]"
    assert movement(text, Exact.of(2), "direct", RIGHT) == Fraction(2, 100) * 2


def test_states_add_up_between_the_load_points_of_both():
    """With P at L/3 and 2P at 3L/4, A carries 7P/6 and B carries 11P/6."""
    _, real, virtual = states(SPAN + AT_A_THIRD, 3 * L / 4)
    segments = real.plus([(2 * P, virtual)]).members["AB"]
    assert [segment.end for segment in segments] == [L / 3, 3 * L / 4, L]
    assert [segment.forces["V"] for segment in segments] == [7 * P / 6, P / 6, -11 * P / 6]


@pytest.mark.parametrize("origins", ["common", "segment"])
def test_other_axes_leave_the_forces_as_they_are(origins):
    problem, _, virtual = states(SPAN + AT_A_THIRD, L / 2)
    real = Primary(replace(problem, origins=origins)).solve(problem.loads).state
    for segment in virtual.in_axes_of(real):
        middle = (segment.start + segment.end) / 2
        assert at(segment.forces["M"], middle) == (middle if (middle / L).rational < 0.5 else L - middle) / 2
        assert segment.axis == real.segment_at("AB", middle, problem.assumptions).axis


def test_an_open_order_of_load_points_is_not_guessed():
    text = SPAN + "assume: [a < L]\nloads: [{force: P, member: AB, distance: a}]"
    with pytest.raises(UndecidedSignError):
        movement(text, L / 2, "direct")
