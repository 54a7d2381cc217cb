"""The deflected shape, and how to read it."""

from collections.abc import Sequence

from solgen.page.page import Page
from solgen.page.section import Section
from solgen.study.study import Step
from solgen.topics.deflected_shape import DeflectedShape
from solgen.topics.deflected_shape.draw import deflected_figure


def write(page: Page, steps: Sequence[Step]) -> None:
    page.heading("deflected_shape")
    page.say("shape_computed")
    if page.structure.kind != "truss":
        page.say("shape_dots")
        if page.structure.kind == "frame":
            page.say("shape_joints")
        if any(
            m.hinged_at(node) and len(page.structure.members_at[node]) > 1
            for m in page.structure.members.values()
            if not m.is_bar
            for node in m.nodes
        ):
            page.say("shape_kinks")
    if any(page.known.given(force).symbols - {"x"} for s in page.state for force in s.forces.values()):
        page.say("shape_sampled")
    figure = deflected_figure(page.lettering, page.state, page.study.real.reference)
    if page.study.asks(DeflectedShape()):
        page.show_answer(figure)
    else:
        page.show(figure)


SECTION = Section(write, task=lambda page, request: page.say("task_deflected_shape"))
