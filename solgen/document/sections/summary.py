"""The answers alone: the end of a solution, and the body of a key."""

from solgen.document.blocks import Block, Paragraph, Step, Steps
from solgen.document.page import Page, as_maths


def answer_blocks(page: Page) -> list[Block]:
    steps: list[Step] = []
    for title, results in page.answers.items():
        if results:
            steps.append(Step(None, tuple(results), as_maths((*title, ":")), boxed=False))
    remarks = [Paragraph((*title, ".")) for title, results in page.answers.items() if not results]
    return [*([Steps(tuple(steps), together=True)] if steps else []), *remarks]
