"""End moments, and the equilibrium of a joint as a check."""

from solgen.maths.compose import NOUGHT, equal
from solgen.maths.tree import Node
from solgen.mechanics.statics.solve import joint_equations
from solgen.model import units as u
from solgen.page.drawing.free_body import free_body_figure
from solgen.page.lettering.names import joined, point
from solgen.page.page import Page
from solgen.page.sections.equilibrium import balance_label, sum_node


def write_end_moments(page: Page) -> None:
    page.heading("end_moments")
    page.say("end_moments_sense", way=page.positive_turn)
    page.line(None, *end_moment_results(page))


def end_moment_results(page: Page) -> list[Node]:
    """Two for each bending member. They are noted as answers."""
    lettering, found = page.lettering, []
    for member in page.structure.members.values():
        for node in () if member.is_bar else member.nodes:
            sense = lettering.notation.turn * (1 if node == member.end else -1)
            value = page.solution.state.end_force(member, node, "M") * sense
            name = lettering.valued(lettering.name.base("M", joined(node, member.other(node))), value)
            found.append(page.answer("end_moments", equal(name, *lettering.value.sides(value, u.MOMENT))))
    return found


def busiest_joint(page: Page) -> list[str]:
    """The joint at which most members meet."""
    structure = page.structure
    node = max(
        structure.nodes,
        key=lambda n: (
            len(structure.members_at[n]),
            len(structure.joined_at(n)),
            bool(structure.restraints_at(n)) == (structure.kind == "beam"),
        ),
    )
    return [node] if len(structure.members_at[node]) > 1 else []


def write_joint(page: Page, node: str, is_answer: bool) -> None:
    equations = joint_equations(page.problem, page.solution.state, node)
    page.heading("joint_check", node=point(node))
    figure = free_body_figure(page.lettering, equations[0].body, lambda _: None)
    if is_answer:
        page.answer_figures.append(lambda: [figure])
    with page.beside(figure):
        page.say("joint_forces")
        for equation in equations:
            left = sum_node(page.lettering, equation)
            page.line(equal(left, NOUGHT), label=balance_label(page.lettering, equation.balance, ending=":"), tag="✓")
