"""The three editions of one problem."""

from collections.abc import Collection, Sequence

from solgen.checks.reference import Reference
from solgen.maths.compose import equal
from solgen.maths.tree import Node, Relation, Symbol
from solgen.model.structure import COMPONENTS
from solgen.page.blocks import Blank, Block, Figures, Heading, Paragraph, WorkingLine, WorkingLines, formulas
from solgen.page.outline import write_working
from solgen.page.page import Page
from solgen.page.proof.relations import check_printed
from solgen.page.sections import statement, summary
from solgen.sheet import Sheet
from solgen.study.solution import Solution
from solgen.topics.diagrams.draw import empty_diagrams

WORKING_SPACE = 65.0


def write_editions(
    sheet: Sheet, solution: Solution, reference: Reference, editions: Collection[str]
) -> tuple[dict[str, list[Block]], list[Node]]:
    """The blocks of each edition, with every equation checked, and the answers."""
    page = Page(sheet, solution)
    statement.write_statement(page)
    task, page.blocks = page.blocks, []
    write_working(page, reference)
    answers = summary.answer_blocks(page)
    tabled = page.structure.kind == "truss" and set(page.answers) <= {page.words("reactions"), page.words("bar_forces")}
    closing = (
        [Heading(page.words("summary")), *answers]
        if len(page.answers) > 1 and not (tabled and page.answer_figures)
        else []
    )
    credit = [Paragraph(page.words("source", source=sheet.source))] if sheet.source else []
    found: dict[str, list[Block]] = {
        "solution": [*task, *credit, *page.blocks, *closing],
        "handout": [*task, *_working_space(page)] if "handout" in editions else [],
        "key": _key(page, answers) if "key" in editions else [],
    }
    found = {edition: _with_abbreviations(page, found[edition]) for edition in editions}
    check_printed(formulas(block for blocks in found.values() for block in blocks))
    return found, [result for results in page.answers.values() for result in results]


def _key(page: Page, answers: Sequence[Block]) -> list[Block]:
    figures = tuple(figure for draw in page.answer_figures for figure in draw())
    given = [Paragraph(statement.given_values(page))] if page.known.values else []
    return [*given, *answers, *([Figures(figures)] if figures else [])]


def _working_space(page: Page) -> list[Block]:
    blocks: list[Block] = []
    if page.asks("diagrams") and page.structure.kind != "truss":
        with_axial = statement.may_have_axial_force(page)
        titles = [page.lettering.name.diagram(component) for component in COMPONENTS[not with_axial :]]
        blocks.append(Figures(tuple(empty_diagrams(page.lettering, titles))))
    return [Blank(WORKING_SPACE), *blocks]


def _with_abbreviations(page: Page, blocks: Sequence[Block]) -> list[Block]:
    """Say what each short name stands for, after the block that first uses it."""
    waiting: dict[Node, Node] = dict(page.lettering.value.abbreviations.named.values())
    result: list[Block] = []
    for block in blocks:
        result.append(block)
        if waiting:
            for node in formulas([block]):
                if isinstance(node, Relation) and node.sides[0] in waiting:  # the block defines it itself
                    del waiting[node.sides[0]]
            used = [node for node in formulas([block]) if isinstance(node, Symbol) and node in waiting]
            if steps := tuple(WorkingLine(equal(name, waiting.pop(name))) for name in dict.fromkeys(used)):
                result += [Paragraph(page.words("where")), WorkingLines(steps)]
    return result
