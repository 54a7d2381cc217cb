"""The deflected shape, and how to read it."""

from collections.abc import Sequence

from solgen.model.loads import Temperature
from solgen.model.structure import Structure
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.study.study import Step
from solgen.topics.deflected_shape.draw import deflected_figure


def write(page: Page, steps: Sequence[Step]) -> None:
    structure = page.structure
    figure, has_inflections = deflected_figure(page.lettering, page.state, page.study.real.reference)
    page.answer_figures.append(lambda: [figure])
    page.heading("deflected_shape")
    with page.beside(figure):
        page.say("shape_computed")
        if structure.kind != "truss":
            if any(member.GA for member in structure.members.values()):
                page.say("shape_with_shear")
            elif _may_bend(structure) and not any(isinstance(load, Temperature) for load in page.problem.loads):
                page.say("shape_follows_moment", M=page.lettering.name.letter("M"))
            if has_inflections:
                page.say("shape_dots")
            if any(_is_rigid_corner(structure, node) for node in structure.nodes):
                page.say("shape_joints")
            if any(_is_inner_hinge(structure, node) for node in structure.nodes):
                page.say("shape_kinks")
            slides = {slide for node, member in structure.sliding.items() for slide in member.slides_at(node)}
            if "V" in slides:
                page.say("shape_jumps")
            if "N" in slides:
                page.say("shape_slides")
            if any(member.springs for member in structure.members.values()):
                page.say("shape_springs")
        if any(page.known.given(force).symbols - {"x"} for segment in page.state for force in segment.forces.values()):
            page.say("shape_sampled")


def _may_bend(structure: Structure) -> bool:
    """Not so rigid members that only turn on springs."""
    members = structure.members.values()
    return any(member.EI for member in members) or not any(member.springs for member in members)


def _is_rigid_corner(structure: Structure, node: str) -> bool:
    tangents = [member.straight.tangent for member in structure.joined_at(node) if node not in member.springs]
    if any(member.GA for member in structure.members_at[node]):
        return False  # the sections keep their angle, but the axes that are drawn do not
    return any(tangent.cross(tangents[0]) for tangent in tangents)


def _is_inner_hinge(structure: Structure, node: str) -> bool:
    bending = [member for member in structure.members_at[node] if not member.is_bar]
    return len(bending) > 1 and any(member.hinged_at(node) for member in bending)


SECTION = Section(write, task=lambda page, request: page.say("task_deflected_shape"))
