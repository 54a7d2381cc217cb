"""What one input file stands for: a problem, or a set of them."""

from dataclasses import dataclass, replace
from pathlib import Path

from solgen.classroom.choices import Choice, find_choices, with_draw
from solgen.classroom.dealer import Dealer, Draw
from solgen.errors import refusal
from solgen.maths.tree import Text
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.mechanics.stability import require_stable
from solgen.reading import vocabulary
from solgen.reading.fields import FaultLog, Fields, as_list, scalar
from solgen.reading.settings import read_prose, read_settings
from solgen.reading.sheet import Settings, Sheet
from solgen.reading.source import Source
from solgen.reading.yaml_tree import Item, Scalar, Table
from solgen.solving import sheet_of

DEFAULT_SEED = 1


@dataclass(frozen=True)
class Task:
    name: str
    """Its draws are seeded and saved under this."""
    source: Source
    choices: tuple[Choice, ...]
    points: float | None = None

    def with_draw(self, draw: Draw) -> Source:
        tree = with_draw(self.source.tree, draw) if draw else self.source.tree
        assert isinstance(tree, Table)
        return replace(self.source, tree=tree)

    def dealer(self, seed: int | None) -> Dealer:
        def test(draw: Draw) -> None:
            problem = sheet_of(self.with_draw(draw)).problem
            require_stable(problem, EquilibriumMatrix(problem))

        return Dealer(self.choices, f"{DEFAULT_SEED if seed is None else seed} {self.name}", test)

    def first_draw(self, seed: int | None) -> Draw:
        return self.dealer(seed).deal()

    def first_variant(self, seed: int | None) -> Source:
        draw = self.first_draw(seed)
        source = self.with_draw(draw)
        return replace(source, notices=(*source.notices, *self.saying_what_is_drawn(draw)))

    def saying_what_is_drawn(self, draw: Draw) -> list[str]:
        values = ", ".join(f"{name} = {value}" for name, value in draw.items())
        return [f"one variant of {self.source.path.name} was drawn: {values}"] if draw else []


@dataclass(frozen=True)
class Cover:
    title: Text
    course: Text
    date: Text
    instructions: Text
    settings: Settings


@dataclass(frozen=True)
class Assignment:
    path: Path
    tasks: tuple[Task, ...]
    cover: Cover | None = None
    """None for a single problem."""
    notices: tuple[str, ...] = ()


def read_assignment(path: Path, method: str | None = None) -> Assignment:
    source = Source.open(path)
    if not source.has("problems"):
        return Assignment(path, (_task("problem", source.with_setting("method", method)),))
    log = source.new_log()
    top = Fields(source.tree, vocabulary.SET_KEYS, "a set file", log)
    title, course, date, instructions = (
        read_prose(top, key, log) for key in ("title", "course", "date", "instructions")
    )
    cover = Cover(title or (path.stem,), course, date, instructions, read_settings(top, log))
    tasks: list[Task] = []
    for entry in as_list(top["problems"]):
        with log.catching():
            tasks.append(_entry(entry, source, method, [task.name for task in tasks], log))
    log.stop_if_any()
    if not tasks:
        raise refusal(top["problems"].where, "the set has no problems", "List their files, like problems: [beam.yaml].")
    return Assignment(path, tuple(tasks), cover, source.notices)


def single_sheet(path: Path, method: str | None = None, seed: int | None = None) -> Sheet:
    assignment = read_assignment(path, method)
    if assignment.cover:
        raise refusal(
            Source.open(path).tree.where, "this is a set, not a single problem", "Give one of its problem files."
        )
    return sheet_of(assignment.tasks[0].first_variant(seed))


def _task(name: str, source: Source, points: float | None = None) -> Task:
    log = FaultLog()
    choices = tuple(find_choices(source.tree, log))
    log.stop_if_any()
    return Task(name, replace(source, doubts=tuple(log.notes)), choices, points)


def _entry(entry: Item, owner: Source, method: str | None, taken: list[str], log: FaultLog) -> Task:
    table = Table(((Scalar("file", entry.where), entry),), entry.where) if isinstance(entry, Scalar) else entry
    fields = Fields(table, vocabulary.SET_ENTRY_KEYS, "a problem of a set", log)
    file = scalar(fields.require("file", "beam.yaml"), "file").replace("\\", "/")
    options = [owner.path.parent / (file + suffix) for suffix in ("", ".yaml", ".yml")]
    if (path := next((option for option in options if len(file) < 250 and option.is_file()), None)) is None:
        raise refusal(entry.where, f"there is no file {file}", "Give its path from the folder of the set.")
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise refusal(entry.where, f"{file} is not a problem file", "Its name must end in .yaml or .yml.")
    source = Source.open(path)
    if source.has("problems"):
        raise refusal(entry.where, f"{file} is a set itself", "List its problems here.")
    name = path.stem
    while name in taken:
        name += "'"
    source = source.with_defaults(owner, vocabulary.SETTING_KEYS).with_setting("method", method)
    return _task(name, source, _points(fields["points"]) if "points" in fields else None)


def _points(item: Item) -> float:
    text = scalar(item, "points").replace(",", ".")
    if not (text.replace(".", "", 1).isdecimal() and len(text) < 7):
        raise refusal(item.where, f"points must be a number, but here is {text}", "Write it like points: 10.")
    return float(text)
