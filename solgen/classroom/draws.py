"""Who got which numbers. The draws are saved, so that a change to the roster changes nobody's."""

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from solgen.classroom.assignment import DEFAULT_SEED, Task
from solgen.classroom.dealer import Draw
from solgen.classroom.roster import Student
from solgen.errors import Location, refusal

FORMAT = 1
Entry = dict[str, Any]
"""One student in the saved file: variant, name, id, and under draws a draw for each problem's name."""


@dataclass(frozen=True)
class Variant:
    number: int
    """0 for the one variant of a plain build."""
    student: Student
    draws: tuple[Draw, ...]
    """One for each problem."""


class Draws:
    """Each seed keeps its own draws, for named students and for numbered variants apart."""

    def __init__(self, path: Path, seed: int | None) -> None:
        self.path = path
        self.data: dict[str, Any] = (
            _read(path) if path.exists() else {"format": FORMAT, "seed": DEFAULT_SEED, "seeds": {}}
        )
        if seed is not None:
            self.data["seed"] = seed

    def saved(self) -> bytes:
        return (json.dumps(self.data, indent=1, ensure_ascii=False) + "\n").encode()

    def deal(self, tasks: Sequence[Task], students: Sequence[Student], notices: list[str]) -> list[Variant]:
        lists = self.data["seeds"].setdefault(str(self.data["seed"]), {})
        entries: list[Entry] = lists.setdefault("roster" if students[0].name else "numbered", [])
        chosen = _match(students, entries)
        for task in tasks:
            notices += self._deal_task(task, entries, chosen)
        return [
            Variant(entry["variant"], student, tuple(entry["draws"][task.name] for task in tasks))
            for student, entry in zip(students, chosen, strict=True)
        ]

    def _deal_task(self, task: Task, entries: list[Entry], chosen: list[Entry]) -> list[str]:
        """Give a draw to each chosen entry that has none that fits. Returns the notices."""
        dealer = task.dealer(self.data["seed"])
        for entry in entries:
            if task.name in entry["draws"] and dealer.fits(entry["draws"][task.name]):
                dealer.reserve(entry["draws"][task.name])
        redrawn = 0
        for entry in chosen:
            old = entry["draws"].get(task.name)
            if old is None:
                entry["draws"][task.name] = dealer.deal()
            elif not dealer.fits(old):
                entry["draws"][task.name] = dealer.deal()
                redrawn += 1
        file, notices = task.source.path.name, []
        if redrawn:
            notices.append(f"the choices in {file} have changed, so {redrawn} of the saved draws were drawn anew")
        if dealer.refusals:
            cause = dealer.refusals[0].faults[0].cause
            notices.append(f"{len(dealer.refusals)} draws of {file} were skipped, the first because {cause}")
        different = {tuple(entry["draws"][task.name].items()) for entry in chosen}
        if task.choices and len(different) < len(chosen):
            notices.append(f"{file} has fewer different variants than there are students, so some share one")
        return notices


def _read(path: Path) -> dict[str, Any]:
    with suppress(ValueError, KeyError, TypeError, AttributeError):
        data: dict[str, Any] = json.loads(path.read_bytes())
        entries = [entry for lists in data["seeds"].values() for each in lists.values() for entry in each]
        if data["format"] == FORMAT and isinstance(data["seed"], int) and all(map(_is_entry, entries)):
            return data
    mend = "Restore the file, or delete it to draw anew."
    raise refusal(Location(str(path)), "these saved draws cannot be read", mend)


def _is_entry(entry: Entry) -> bool:
    return (
        isinstance(entry["name"], str)
        and isinstance(entry["id"], str)
        and isinstance(entry["variant"], int)
        and all(isinstance(draw, dict) for draw in entry["draws"].values())
    )


def _match(students: Sequence[Student], entries: list[Entry]) -> list[Entry]:
    """Each student's entry: by ID, else by name. A new student gets a new one at the end."""
    free = list(entries)
    by_id = [_take(free, "id", student.id) if student.id else None for student in students]
    by_either = [entry or _take(free, "name", student.name) for student, entry in zip(students, by_id, strict=True)]
    matched = []
    for student, entry in zip(students, by_either, strict=True):
        if entry is None:
            number = max((other["variant"] for other in entries), default=0) + 1
            entry = {"variant": number, "name": "", "id": "", "draws": {}}
            entries.append(entry)
        entry.update(name=student.name, id=student.id or entry["id"])
        matched.append(entry)
    return matched


def _take(free: list[Entry], key: str, wanted: str) -> Entry | None:
    """Remove and return the first entry that has this ID or name, in any letter case."""
    for position, entry in enumerate(free):
        if entry[key].casefold() == wanted.casefold():
            return free.pop(position)
    return None
