"""The table of all joints, after the walk that leads to it in a truss."""

from collections.abc import Sequence
from dataclasses import replace

from solgen.maths.tree import Node, Symbol, Text
from solgen.model.quantities import Movement, Translation
from solgen.model.requests import JointDisplacements
from solgen.page.blocks import Cell
from solgen.page.lettering.names import point
from solgen.page.lettering.quantities import positive_arrow
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.section import Section
from solgen.page.sections.movements import movement_result, names_the_positive_way
from solgen.page.shown import Meaning, Principle, Sentence, Shown
from solgen.study.study import Step
from solgen.topics.joint_displacements.solve import Walk, movements_of
from solgen.topics.joint_displacements.write_walk import write_walk

MOST_JOINTS_ACROSS = 5


def wish(page: Page, request: JointDisplacements) -> Text:
    return page.words("wish_joints_move" if page.structure.kind == "truss" else "wish_joints_move_and_turn")


def write(page: Page, steps: Sequence[Step]) -> None:
    page.heading("joint_displacements")
    noted = {answer.quantity for group in page.answers.values() for answer in group}
    (free,) = (step.working for step in steps if isinstance(step.request, JointDisplacements))
    for movement in free:
        if movement not in noted:
            page.answer(page.words("movements"), movement)
    for movement in page.study.asked(Translation):
        movement_result(page, movement)
    for step in steps:
        if isinstance(step.working, Walk):
            write_walk(page, step.working)
    _write_table(page)


def _write_table(page: Page) -> None:
    """A row for each joint, or a column if there are few and all is in numbers."""
    kinds: dict[str, dict[str, Movement]] = {}
    for movement in movements_of(page.problem):
        kinds.setdefault(positive_arrow(movement, page.lettering), {})[movement.node] = movement
    heads = [_head(page, arrow, next(iter(movements.values()))) for arrow, movements in kinds.items()]
    rows: list[list[Cell]] = []
    for node in page.structure.nodes:
        cells = [_cell(page, movements[node]) if node in movements else ("–",) for movements in kinds.values()]
        rows.append([point(node), *cells])
    header: list[Node | Text] = [page.words("joint"), *heads]
    values = (page.known.given(page.lettering.exact(each)) for each in movements_of(page.problem))
    if len(heads) < len(rows) <= MOST_JOINTS_ACROSS and not any(value.symbols for value in values):
        _, *across = zip(header, *rows, strict=True)
        page.table([header[0], *map(point, page.structure.nodes)], across, flat=True)
    else:
        page.table(header, rows, flat=True)


def _head(page: Page, arrow: str, movement: Movement) -> Text:
    """u, positive to the right."""
    meaning = Meaning(movement, page.study.real)

    def check(proof: Proof, sentence: Sentence) -> None:
        names_the_positive_way(meaning, proof, sentence)

    name = page.lettering.name.movement(movement)
    assert isinstance(name, Symbol)
    letter = replace(name, sub=name.sub.replace(movement.node, "", 1), sup=None)
    return page.words.claim("column_head", check, name=Principle(letter), way=page.words(arrow))


def _cell(page: Page, movement: Movement) -> Node:
    amount = page.lettering.value.small(page.known.given(page.lettering.exact(movement)), movement.dimension)
    return Shown(amount, Meaning(movement, page.study.real))


SECTION = Section(write, wish=wish)
