"""Every method gives exactly the same results on seeded structures with springs, rigid and inextensible members.

Solving also compares each result with the independent numeric solution.
"""

import pytest
from helpers import solved
from random_problems import random_released_problem, random_softened_problem, random_sprung_problem, slipping_nodes

from solgen.errors import ProblemError
from solgen.study.report import results_of

METHODS = ("force", "displacement")
SEEDS_IN_A_BATCH = 20


def with_movements(problem):
    node = list(problem["nodes"])[1]
    return problem | {"find": ["reactions", {"deflection": node}, {"displacement": node, "direction": "right"}]}


def outcome(problem, method):
    """The exact results, or None if the problem is refused."""
    try:
        results = results_of(solved(problem, method=method).study, lambda value: value)
    except ProblemError:
        return None
    del results["method"]
    return results


@pytest.mark.parametrize("batch", range(5))
def test_methods_agree_exactly(batch):
    compared = 0
    for seed in range(batch * SEEDS_IN_A_BATCH, (batch + 1) * SEEDS_IN_A_BATCH):
        problem = with_movements(random_sprung_problem(seed))
        first, *others = (outcome(problem, method) for method in METHODS)
        assert all(other == first for other in others), problem
        if first is not None:
            compared += 1
    assert compared >= SEEDS_IN_A_BATCH / 2


def test_methods_agree_with_end_springs_and_shear_strain():
    compared = 0
    for seed in range(SEEDS_IN_A_BATCH):
        problem = with_movements(random_softened_problem(seed))
        first, *others = (outcome(problem, method) for method in METHODS)
        assert all(other == first for other in others), problem
        if first is not None and any(options.keys() & {"spring", "GA"} for options in problem["members"].values()):
            compared += 1
    assert compared >= SEEDS_IN_A_BATCH / 2


def test_methods_agree_on_releases():
    compared = 0
    for seed in range(SEEDS_IN_A_BATCH):
        problem = with_movements(random_released_problem(seed))
        problem["find"].append({"slip": slipping_nodes(problem)})
        first, *others = (outcome(problem, method) for method in METHODS)
        assert all(other == first for other in others), problem
        if first is not None:
            compared += 1
    assert compared >= SEEDS_IN_A_BATCH / 3
