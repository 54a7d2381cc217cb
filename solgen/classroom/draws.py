"""Dealing one problem to a class. A student keeps every saved value that the problem still offers."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from solgen.classroom.assignment import Task
from solgen.classroom.dealer import Dealer, Draw
from solgen.classroom.recognition import listed
from solgen.classroom.record import EarlierDraw, Entry, Record, short_digest
from solgen.classroom.roster import Student
from solgen.classroom.versions import Translation, offers_the_same, version_of
from solgen.errors import Fault, Location, ProblemError

UNVERSIONED = ""


@dataclass(frozen=True)
class Variant:
    number: int
    """0 for the one variant of a plain build."""
    student: Student
    draws: tuple[Draw, ...]
    """One for each problem."""


def called(entry: Entry) -> str:
    return entry["name"] or f"variant {entry['variant']}"


class Deal:
    """`key` is the problem's in the record, and `entries` are all of its list, present or not."""

    def __init__(self, task: Task, key: str, record: Record, entries: Sequence[Entry], is_edited: bool) -> None:
        self.task, self.key, self.entries, self.is_edited = task, key, entries, is_edited
        self.versions = record.data.setdefault("versions", {})
        self.today = version_of(task)
        self.versions.setdefault(short_digest(self.today), self.today)
        self.seed = f"{record.seed} {key}"
        self.dealer = Dealer(task.choices, self.seed, task.test)
        self._translations: dict[str, Translation] = {}
        self.changed: list[str] = []
        """Who loses which value."""
        self.restored: list[str] = []
        self.guessed: list[str] = []
        self.in_doubt: list[str] = []
        """Whose values may have changed places among the `guessed` choices."""

    def deal_to(self, present: Sequence[Entry]) -> None:
        saved = {id(entry): self._saved(entry) for entry in self.entries if self.key in entry["draws"]}
        kept = {place: self._kept(each) for place, each in saved.items()}
        for draw in kept.values():
            if len(draw) == len(self.task.choices):
                self.dealer.reserve(draw)
        for entry in present:
            if id(entry) in saved:
                draw = self._completed(kept[id(entry)], entry)
                self._compare(entry, saved[id(entry)], draw)
            else:
                draw = self.dealer.deal()
            self._write(entry, draw)

    def _history(self, entry: Entry) -> list[EarlierDraw]:
        """The latest is last."""
        if self.key not in entry["draws"]:
            return []
        version = entry.get("versions", {}).get(self.key, UNVERSIONED)
        return [*entry.get("earlier", {}).get(self.key, ()), {"version": version, "draw": entry["draws"][self.key]}]

    def _saved(self, entry: Entry) -> EarlierDraw:
        """The latest draw, unless the choices have gone back to what they were for an earlier one."""
        history = self._history(entry)
        for each in reversed(history):
            then = self.versions.get(each["version"])
            fits = len(self._kept(each)) == len(each["draw"]) == len(self.task.choices)
            if fits and (then is None or offers_the_same(then, self.today)):
                return each
        return history[-1]

    def _kept(self, saved: EarlierDraw) -> Draw:
        version = saved["version"]
        if version not in self._translations:
            draws = [
                each["draw"] for entry in self.entries for each in self._history(entry) if each["version"] == version
            ]
            self._translations[version] = Translation(self.versions.get(version), draws, self.task)
        return self._translations[version].kept(saved["draw"])

    def _completed(self, kept: Draw, entry: Entry) -> Draw:
        """With a value for each choice that has none. If no such draw works, it is a wholly new one."""
        missing = [choice for choice in self.task.choices if choice.name not in kept]
        with suppress(ProblemError):
            if not missing and self.is_edited and kept:
                self.task.test(kept)
            dealer = Dealer(missing, f"{self.seed} {entry['variant']}", lambda more: self.task.test(kept | more))
            values = kept | dealer.deal()
            return {choice.name: values[choice.name] for choice in self.task.choices}
        return self.dealer.deal()

    def _compare(self, entry: Entry, saved: EarlierDraw, draw: Draw) -> None:
        if entry.get("absent"):
            return
        latest, guessed = self._history(entry)[-1], self._translations[saved["version"]].guessed
        if guessed and self.is_edited:
            self.guessed, self.in_doubt = guessed, [*self.in_doubt, called(entry)]
        if lost := self._lost(saved, draw):
            self.changed.append(f"{called(entry)} ({lost})")
        elif self._lost(latest, draw):
            self.restored.append(called(entry))

    def _lost(self, saved: EarlierDraw, draw: Draw) -> str:
        self._kept(saved)
        lost = self._translations[saved["version"]].lost(saved["draw"], draw)
        return ", ".join(f"{name} = {value}" for name, value in lost.items())

    def _write(self, entry: Entry, draw: Draw) -> None:
        version = short_digest(self.today)
        if history := self._history(entry):
            latest, earlier = history[-1], history[:-1]
            is_the_same = latest["draw"] == draw and latest["version"] in (version, UNVERSIONED)
            if not is_the_same:
                entry.setdefault("earlier", {})[self.key] = [*(each for each in earlier if each != latest), latest]
        entry["draws"][self.key] = draw
        entry.setdefault("versions", {})[self.key] = version

    def fault(self) -> Fault | None:
        if self.in_doubt and not self.changed:
            cause = f"it is not clear which saved value belongs to {' and which to '.join(self.guessed)}"
            mend = "Nothing was written. Build before and after each edit, or use --redraw to take them in their order."
            return Fault(Location(str(self.task.source.path)), f"{cause}, for {listed(self.in_doubt)}", mend)
        if not self.changed:
            return None
        cause = f"this problem no longer offers the numbers that were dealt to {listed(self.changed)}"
        mend = "Nothing was written. Undo the edit, or use --redraw to deal those values anew."
        return Fault(Location(str(self.task.source.path)), cause, mend)

    def notices(self, students: Sequence[Entry]) -> list[str]:
        file, notices = self.task.source.path.name, []
        if self.changed:
            notices.append(f"in {file}, these values were dealt anew, so reprint the sheets of {listed(self.changed)}")
        if self.restored:
            notices.append(f"{file} is as it was before, so the earlier numbers are back for {listed(self.restored)}")
        if self.dealer.refusals:
            cause = self.dealer.refusals[0].faults[0].cause
            notices.append(f"{len(self.dealer.refusals)} draws of {file} were skipped, the first because {cause}")
        different = {tuple(entry["draws"][self.key].items()) for entry in students}
        if self.task.choices and len(different) < len(students):
            notices.append(f"{file} has fewer different variants than there are students, so some share one")
        return notices
