"""The answers alone: the end of a solution, and the body of a key."""

from solgen.document.blocks import Block, Paragraph, Step, Steps
from solgen.document.page import Page


def answer_blocks(page: Page) -> list[Block]:
    blocks: list[Block] = []
    for title, results in page.answers.items():
        blocks += [Paragraph((*title, ":")), Steps((Step(None, tuple(results), boxed=False),))]
    return blocks
