"""The pages that one student gets, and the documents that gather them."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace

from solgen.building.class_row import Row, row_of
from solgen.building.class_table import class_tables
from solgen.building.guards import guarded
from solgen.building.options import Edition, Options
from solgen.classroom.assignment import Assignment, Task
from solgen.classroom.draws import Variant
from solgen.editions import write_editions
from solgen.errors import about
from solgen.maths import plain_text
from solgen.maths.tree import Text
from solgen.outputs.cells import answer_cells
from solgen.outputs.pdf import galley as g
from solgen.outputs.pdf.layout import PageLayout
from solgen.page.blocks import Block, Heading, Paragraph
from solgen.page.prose import paragraphs
from solgen.page.wording import Wording, wording
from solgen.reading.sheet import Settings, Sheet
from solgen.solving import sheet_of, solve_sheet


@dataclass(frozen=True)
class Written:
    documents: dict[Edition, g.Document]
    """Each with this one copy."""
    answers: dict[str, str]
    notices: tuple[str, ...]
    rows: tuple[Row, ...]
    """For the tables of a class's key, one for each problem."""
    settings: Settings


def write_copy(variant: Variant, assignment: Assignment, options: Options) -> Written:
    editions, cover = options.chosen_editions, assignment.cover
    galleys: dict[Edition, list[g.Galley]] = {edition: [] for edition in editions}
    answers: dict[str, str] = {}
    notices: list[str] = []
    sheets: list[Sheet] = []
    rows: list[Row] = []
    for number, (task, draw) in enumerate(zip(assignment.tasks, variant.draws, strict=True), 1):
        with guarded(task.source.path, options.time_limit):
            sheets.append(sheet := sheet_of(task.with_draw(draw)))
            solved = solve_sheet(sheet)
            blocks, results = write_editions(solved, editions)
            settings = sheets[0].settings if cover is None else cover.settings
            layout = PageLayout(replace(sheet.settings, style=settings.style))
            words = wording(settings.language)
            head = [_problem_head(words, number, sheet, task)] if cover else []
            if variant.number and "key" in editions:
                rows.append(row_of(head[0].text if head else (), task, draw, sheet, results, words))
            for edition in editions:
                galleys[edition].append(layout.galley([*head, *blocks[edition]]))
        prefix = f"{number}: " if cover else ""
        units = [("units", f"{sheet.units.force}, {sheet.units.length}")] if sheet.units else []
        answers |= {prefix + name: cell for name, cell in (*units, *draw.items(), *answer_cells(results))}
        notices += [about(task.source.path, notice) if cover else notice for notice in solved.notices]
    documents = {
        edition: _document(
            edition, galleys[edition], variant, assignment, settings, cover.title if cover else sheet.title
        )
        for edition in editions
    }
    return Written(documents, answers, tuple(notices), tuple(rows), settings)


def _problem_head(words: Wording, number: int, sheet: Sheet, task: Task) -> Heading:
    text = words("problem", number=str(number), title=sheet.title)
    if task.points is not None:
        text += (" (", *_points(words, task.points, sheet.settings), ")")
    return Heading(text, 0)


def _points(words: Wording, points: float, settings: Settings) -> Text:
    return words("points", count=f"{points:g}".replace(".", settings.notation.mark))


def _document(
    edition: Edition, galleys: list[g.Galley], variant: Variant, assignment: Assignment, settings: Settings, title: Text
) -> g.Document:
    words, layout, cover = wording(settings.language), PageLayout(settings), assignment.cover
    lead: list[Block] = [*paragraphs(cover.instructions)] if cover and edition == "handout" else []
    if points := [task.points for task in assignment.tasks if task.points is not None]:
        lead.append(Paragraph(words("total_points", points=_points(words, sum(points), settings))))
    name = _isolated(variant.student.name)
    label = variant.student.label.replace(variant.student.name, name, 1)
    whose = words.word("variant_of" if name else "variant", number=variant.number, name=label)
    copy = g.Copy(
        title=layout.text(title),
        edition=words.word(edition),
        items=tuple(item for galley in (layout.galley(lead), *galleys) for item in galley.items),
        course=layout.text(cover.course) if cover else (),
        date=layout.text(cover.date) if cover else (),
        fields=((words.word("name"), name), (words.word("date"), "")) if edition == "handout" else (),
        variant=whose if variant.number else "",
    )
    files = {file: data for galley in galleys for file, data in galley.files.items()}
    return g.Document(
        plain_text.text(title), (copy,), files, dict(layout.colours.items()), settings.language, settings.paper
    )


def _isolated(name: str) -> str:
    """A name that runs from right to left must not carry the numbers beside it along."""
    runs_leftward = any(unicodedata.bidirectional(char) in ("R", "AL") for char in name)
    return f"\u2068{name}\u2069" if runs_leftward else name


def assemble(copies: Sequence[Written], edition: Edition) -> g.Document:
    documents = [copy.documents[edition] for copy in copies]
    files = {file: data for document in documents for file, data in document.files.items()}
    return replace(
        documents[0], copies=tuple(document.copies[0] for document in documents), files=files, duplex=edition != "key"
    )


def with_class_tables(key: g.Document, variants: Sequence[Variant], copies: Sequence[Written]) -> g.Document:
    """The key of a class, with an overview before the students' own pages."""
    settings = copies[0].settings
    blocks = class_tables(variants, [copy.rows for copy in copies], wording(settings.language))
    overview = replace(key.copies[0], items=PageLayout(settings).galley(list(blocks)).items, variant="")
    return replace(key, copies=(overview, *key.copies))
