"""The three editions of one problem."""

from collections.abc import Callable, Collection, Sequence
from functools import partial
from importlib import import_module
from itertools import groupby
from typing import NamedTuple

from solgen.maths.compose import equal
from solgen.maths.tree import Node, Relation, Symbol
from solgen.model.problem import Problem
from solgen.model.requests import Stability
from solgen.page.blocks import Beside, Blank, Block, Figures, Heading, Paragraph, WorkingLine, WorkingLines, formulas
from solgen.page.boxes import with_boxes
from solgen.page.columns import in_column_order
from solgen.page.lettering.load_points import LoadPoint, load_points_of
from solgen.page.page import Answer, Page
from solgen.page.proof.proof import Proof
from solgen.page.proof.reader import proofread
from solgen.page.prose import paragraphs
from solgen.page.section import Section
from solgen.page.sections import statement, summary
from solgen.page.sections.conversions import conversions_for
from solgen.page.sections.given_values import given_values
from solgen.page.sections.signs import signs_used, write_signs
from solgen.solving import Solved, Stage
from solgen.study.study import Step, Study
from solgen.study.topic import Topic

WORKING_SPACE = 65.0
LONG_SHEET = 220
"""In equations: about three pages."""


class Editions(NamedTuple):
    blocks: dict[str, list[Block]]
    answers: list[Answer]


def write_editions(solved: Solved, editions: Collection[str]) -> Editions:
    """The blocks of each edition, proofread, and the answers that are columns of a spreadsheet."""
    parts = _worked_parts(solved)
    # The statement belongs to the first stage, and the answers to the last.
    opening, page = parts[0].page, parts[-1].page
    noted = [answer for group in page.answers.values() for answer in group]
    earlier = [block for part in parts[:-1] for block in part.working]
    last = with_boxes(parts[-1].working, (answer for answer in noted if answer.is_printed), page.also_boxed)
    working = [*earlier, *last]
    if earlier or not opening.study.has_forces:
        opening.state_as(solved.sheet.problem.find)
    task = _apart(opening, _write_statement)  # it names the reference stiffness that the working has taken
    used = signs_used(working)
    signs = _apart(opening, partial(write_signs, used=used, conversions=conversions_for(opening, working)))
    has_dashed_sides = used.bending or any(part.page.refers_to_dashed_sides for part in parts)
    figure = partial(statement.figure, opening, with_bottom_sides=has_dashed_sides)
    answers = summary.answer_blocks(page)
    credit = [Paragraph(page.words("source", source=page.sheet.source))] if page.sheet.source else []
    closing = [Heading(page.words("summary")), *answers] if _needs_summary(page, working) else []
    written: dict[str, Callable[[], tuple[list[Block], list[Block]]]] = {
        "solution": lambda: (
            [Beside(figure(slopes=opening.slopes), (*task, *signs)), *earlier],
            [*last, *closing, *credit],
        ),
        "handout": lambda: ([Beside(figure(slopes={}), tuple(task)), *_working_space(opening, page.study)], []),
        "key": lambda: (_givens(opening), _key(page, answers)),
    }
    blocks: dict[str, list[Block]] = {}
    printed: dict[Page, list[Block]] = {opening: [*earlier]}
    printed.setdefault(page, []).extend([*last, *answers])
    for edition in editions:
        head, rest = written[edition]()
        if opening is page:
            head, rest = [*head, *rest], []
        head, rest = _with_abbreviations(opening, head), _with_abbreviations(page, rest)
        blocks[edition] = [*head, *rest]
        printed[opening] += head
        printed[page] += rest
    for each, own in printed.items():
        proofread({id(block): block for block in own}.values(), Proof(each.sheet, each.study))
    return Editions(blocks, in_column_order((answer for answer in noted if answer.is_column), solved.study))


class _Part(NamedTuple):
    page: Page
    working: list[Block]


def _worked_parts(solved: Solved) -> list[_Part]:
    """Only the load points that the working names keep a letter, so it is written anew if it passes some over."""
    parts: list[_Part] = []
    for stage in solved.stages:
        parts.append(_part(stage, load_points_of(stage.study.real.state), earlier=parts))
    points = parts[0].page.lettering.points
    called = [point for point in load_points_of(solved.study.real.state) if point in points.called]
    if len(parts) == 1 and called != load_points_of(solved.study.real.state):
        return [_part(solved.stages[0], called)]
    return parts


def _part(stage: Stage, points: Sequence[LoadPoint], earlier: Sequence[_Part] = ()) -> _Part:
    page, steps = Page(stage.sheet, stage.study, points), stage.study.outline
    page.worked_out.update(*(part.page.worked_out for part in earlier))
    if stage.study.problem.solved:
        steps = sorted(steps, key=lambda step: step.topic.stages is None)
    if not stage.shows_its_method:
        asked = [step for step in steps if stage.study.asks(step.request)]
        steps = [step for step in steps if step in asked or (not step.topic.method and _is_used(step, steps))]
    return _Part(page, _apart(page, partial(_write_working, steps=steps)))


def _is_used(step: Step, steps: Sequence[Step]) -> bool:
    return any(step in other.uses for other in steps)


def _apart(page: Page, write: Callable[[Page], None]) -> list[Block]:
    page.blocks = []
    write(page)
    return page.blocks


def _turn_to(page: Page, topic: Topic) -> Section:
    page.turn_to(topic)
    section: Section = import_module(f"{topic.package}.write").SECTION
    return section


def _write_statement(page: Page) -> None:
    if page.sheet.statement:
        page.blocks += (lines := paragraphs(page.sheet.statement))
        if len(lines) > 1:
            page.end_paragraph()
    else:
        _write_task(page)
    statement.write_givens(page)


def _write_task(page: Page) -> None:
    study = page.study
    askers = {request: next(t for t in study.topics if isinstance(request, t.asks)) for request in page.problem.find}
    for request in [request for request, topic in askers.items() if topic.stages or request == Stability()]:
        if task := _turn_to(page, askers.pop(request)).task:
            task(page, request)
    wishes = [wish(page, request) for request, topic in askers.items() if (wish := _turn_to(page, topic).wish)]
    if wanted := [wish for wish in dict.fromkeys(wishes) if wish]:
        page.say(_wording_of_wishes(page.problem), wishes=page.words.series(wanted))
    moved_up = [request for request, topic in askers.items() if topic.follows]
    for request in dict.fromkeys([*moved_up, *askers]):
        if task := _turn_to(page, askers[request]).task:
            task(page, request)
    if page.problem.method == study.method.word and (task := _turn_to(page, study.choice.topic).task):
        task(page, study.method)


def _wording_of_wishes(problem: Problem) -> str:
    if problem.asks_for_stability:
        return "task_if_stable"
    return "task_at_the_value" if problem.sought else "task"


def _write_working(page: Page, steps: Sequence[Step]) -> None:
    for topic, own in groupby(steps, key=lambda step: step.topic):
        if write := _turn_to(page, topic).write:
            write(page, list(own))


def _needs_summary(page: Page, working: Sequence[Block]) -> bool:
    """Only where the answers lie scattered over a long sheet."""
    sections = [block for block in working if isinstance(block, Heading) and block.level == 1]
    relations = [node for node in formulas(working) if isinstance(node, Relation)]
    return len(page.answers) > 2 and len(sections) > 5 and len(relations) > LONG_SHEET


def _givens(page: Page) -> list[Block]:
    return [Paragraph(given_values(page))] if page.known.values else []


def _key(page: Page, answers: Sequence[Block]) -> list[Block]:
    figures = tuple(figure for draw in page.answer_figures for figure in draw())
    return [*answers, *([Figures(figures)] if figures else [])]


def _working_space(page: Page, study: Study) -> list[Block]:
    blocks: list[Block] = [Blank(WORKING_SPACE)]
    if study.problem.asks_for_stability:  # axes to draw on would betray that it is stable
        return blocks
    for topic in dict.fromkeys(step.topic for step in study.outline):
        if working_space := _turn_to(page, topic).working_space:
            blocks += working_space(page)
    return blocks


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
