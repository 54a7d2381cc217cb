"""Each rotation at a spring in one line."""

from collections.abc import Sequence

from solgen.maths.compose import add
from solgen.model.quantities import HingeRotation, Rotation
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections.end_springs import twist_terms
from solgen.page.sections.movements import say_direction, write_movement
from solgen.study.study import Step
from solgen.topics.end_springs.solve import Twisted


def write(page: Page, steps: Sequence[Step]) -> None:
    page.heading("twist_of_spring" if len(steps) == 1 else "twists_of_springs")
    for step in steps:
        assert isinstance(step.request, Rotation | HingeRotation)
        _write_rotation(page, step.request, step.working)


def _write_rotation(page: Page, rotation: Rotation | HingeRotation, twisted: Twisted) -> None:
    lettering, write = page.lettering, page.write
    in_letters, in_numbers = [], []
    if isinstance(rotation, Rotation):
        page.say("end_twists", member=span(*twisted.twists[0].member.nodes), node=point(rotation.node))
    else:
        page.say("spring_kinks" if len(twisted.twists) == 1 else "springs_kink", node=point(rotation.node))
    if twisted.joint:
        in_letters.append(lettering.named(twisted.joint))
        in_numbers.append(write(lettering.exact(twisted.joint)))
    twists = twist_terms(page, twisted.twists, lettering.notation.turn)
    write_movement(page, rotation, add([*in_letters, twists.in_letters]), add([*in_numbers, twists.in_numbers]))
    if isinstance(rotation, HingeRotation):
        say_direction(page, rotation)
        page.end_paragraph()


SECTION = Section(write)
