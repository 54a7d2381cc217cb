"""The answers alone: the end of a solution, and the body of a key."""

from solgen.page.blocks import Block, Paragraph, WorkingLine, WorkingLines
from solgen.page.page import Page, as_maths


def answer_blocks(page: Page) -> list[Block]:
    steps: list[WorkingLine] = []
    for title, results in page.answers.items():
        if results:
            steps.append(WorkingLine(None, tuple(results), as_maths((*title, ":")), boxed=False))
    remarks = [Paragraph((*title, ".")) for title, results in page.answers.items() if not results]
    return [*([WorkingLines(tuple(steps), together=True)] if steps else []), *remarks]
