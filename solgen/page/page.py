"""What the sections write on."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from solgen.maths.boxes import Upright
from solgen.maths.compose import plain
from solgen.maths.metrics import extent
from solgen.maths.tree import Node, Relation, Style, Text
from solgen.mechanics.landmarks import Landmarks
from solgen.model.requests import Overview, Topic
from solgen.page.blocks import Beside, Block, Cell, Figures, Heading, Paragraph, Table, WorkingLine, WorkingLines
from solgen.page.drawing.figure import Figure
from solgen.page.lettering import Lettering
from solgen.page.wording import Filling, Wording, wording
from solgen.sheet import Sheet
from solgen.study.solution import Solution

BULKY_EMS = 13.0


def is_bulky(node: Node) -> bool:
    """Too long to be put in place of its name."""
    return extent(node.spell(Style())).width > BULKY_EMS


def as_maths(text: Text) -> Node:
    return plain(*((Upright(part),) if isinstance(part, str) else part for part in text))


class Writer:
    def __init__(self, words: Wording) -> None:
        self.words = words
        self.blocks: list[Block] = []
        self._explained: set[str] = set()

    def heading(self, key: str, /, **fillings: Filling) -> None:
        self.blocks.append(Heading(self.words(key, **fillings)))

    def subheading(self, text: Text) -> None:
        self.blocks.append(Heading(text, level=2))

    def say(self, key: str, /, **fillings: Filling) -> None:
        self.add_text(self.words(key, **fillings))

    def add_text(self, text: Text) -> None:
        """It joins the paragraph that is open."""
        if self.blocks and isinstance(last := self.blocks[-1], Paragraph):
            self.blocks[-1] = Paragraph((*last.text, " ", *text))
        else:
            self.blocks.append(Paragraph(text))

    def say_once(self, key: str, /, **fillings: Filling) -> None:
        """An explanation, which a reader needs only the first time."""
        if key not in self._explained:
            self._explained.add(key)
            self.say(key, **fillings)

    def line(
        self, formula: Node | None, *results: Node, label: Node | None = None, boxed: bool = True, tag: str = ""
    ) -> None:
        if formula and results and formula.spell(Style()) == results[0].spell(Style()):
            formula = None
        lines = (WorkingLine(formula, results, label, boxed, tag),)
        if self.blocks and isinstance(last := self.blocks[-1], WorkingLines):
            self.blocks[-1] = WorkingLines(last.lines + lines)
        else:
            self.blocks.append(WorkingLines(lines))

    def table(
        self,
        header: Sequence[Node | Text],
        rows: Iterable[Sequence[Cell]],
        claims: Iterable[Relation] = (),
        flat: bool = False,
    ) -> None:
        self.blocks.append(Table(tuple(header), tuple(map(tuple, rows)), tuple(claims), flat))

    def show(self, *figures: Figure) -> None:
        self.blocks += [Figures(figures)] if figures else []

    @contextmanager
    def beside(self, figure: Figure | None) -> Iterator[None]:
        """What is written inside stands next to the figure."""
        outer, self.blocks = self.blocks, []
        yield
        self.blocks = [*outer, *([Beside(figure, tuple(self.blocks))] if figure else self.blocks)]


class Page(Writer):
    """The page of one problem. It also gathers the answers, for the summary and the key."""

    def __init__(self, sheet: Sheet, solution: Solution) -> None:
        super().__init__(wording(sheet.settings.language))
        self.sheet, self.solution, self.problem = sheet, solution, sheet.problem
        self.structure, self.known = sheet.problem.structure, sheet.problem.assumptions
        self.lettering = Lettering.of(sheet, self.words)
        self.landmarks = Landmarks(solution.state, self.known)
        self.answers: dict[Text, list[Node]] = {}
        self.answer_figures: list[Callable[[], Sequence[Figure]]] = []
        """Each draws its figures, if a key is wanted."""

    @property
    def positive_turn(self) -> Text:
        """In words: the sense in which rotations and end moments count."""
        return self.words("↺↻"[self.lettering.notation.turn < 0])

    def asks(self, what: Topic) -> bool:
        return any(isinstance(request, Overview) and request.what == what for request in self.problem.find)

    def answer(self, key: str, node: Node, /, **fillings: Filling) -> Node:
        self.answers.setdefault(self.words(key, **fillings), []).append(node)
        return node

    def show_answer(self, *figures: Figure) -> None:
        self.answer_figures.append(lambda: figures)
        self.show(*figures)
