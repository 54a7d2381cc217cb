"""A joint's free body, and its sums of forces and moments."""

from collections.abc import Sequence

from solgen.maths.compose import NOUGHT, equal
from solgen.mechanics.statics.equations import Equation
from solgen.page.drawing.free_body import free_body_figure
from solgen.page.lettering.names import point
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.equilibrium import balance_label, sum_node
from solgen.study.study import Step
from solgen.topics.joints import Joint


def task(page: Page, request: Joint) -> None:
    page.say("task_joint", node=point(request.node))


def write(page: Page, steps: Sequence[Step]) -> None:
    for step in steps:
        _write_joint(page, step.working, page.study.asks(step.request))


def _write_joint(page: Page, equations: Sequence[Equation], is_answer: bool) -> None:
    body = equations[0].body
    page.heading("joint_check", node=point(body.nodes[0]))
    figure = free_body_figure(page.lettering, body, lambda _: None)
    if is_answer:
        page.answer_figures.append(lambda: [figure])
    with page.beside(figure):
        page.say("joint_forces")
        for equation in equations:
            label = balance_label(page.lettering, equation.balance, ending=":")
            page.line(equal(sum_node(page.lettering, equation), NOUGHT), label=label, tag="✓")


SECTION = Section(write, task=task)
