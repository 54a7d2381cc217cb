"""The answers alone: the end of a solution, and the body of a key."""

from solgen.page.blocks import Block, Paragraph, WorkingLine, WorkingLines
from solgen.page.page import Page, as_maths


def answer_blocks(page: Page) -> list[Block]:
    steps: list[WorkingLine] = []
    for title, answers in page.answers.items():
        if any(answer.is_printed for answer in answers):
            steps.append(
                WorkingLine(
                    None, tuple(answer.line for answer in answers if answer.is_printed), as_maths((*title, ":"))
                )
            )
    remarks = [Paragraph((*title, ".")) for title, answers in page.answers.items() if not answers]
    return [*([WorkingLines(tuple(steps), together=True)] if steps else []), *remarks]
