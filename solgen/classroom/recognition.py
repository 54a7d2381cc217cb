"""Which entry of the record belongs to each student of today's roster."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from difflib import SequenceMatcher

from solgen.classroom.record import Entry
from solgen.classroom.roster import Student
from solgen.classroom.versions import pair_off

_ALIKE, _NEARLY_ONE = 0.75, 0.85
"""The share of their letters from which two names may be one."""
_COMMON = 3
"""A word that this many names have tells nobody apart."""
MOST_NAMED = 12


def words_of(name: str) -> tuple[str, ...]:
    """Without accents, letter case, commas or order: Novák, Jan is Jan Novak."""
    letters = "".join(char for char in unicodedata.normalize("NFD", name.casefold()) if not unicodedata.combining(char))
    return tuple(sorted(re.findall(r"\w+", letters))) or (name,)


def listed(names: Sequence[str]) -> str:
    more = f" and {len(names) - MOST_NAMED} more" if len(names) > MOST_NAMED else ""
    return "; ".join(names[:MOST_NAMED]) + more


class Recognition:
    """A sheet was handed to a name, so the name counts before the ID, which may be a running number."""

    def __init__(self, students: Sequence[Student], entries: Sequence[Entry]) -> None:
        self.students, self.entries = students, entries
        self._pairs: dict[int, int] = {}
        """From an entry's place in its list to a student's."""
        self.ids_have_moved = self._ids_have_moved()
        self.namesakes: list[str] = []
        """Names that several share, where nothing tells who is who."""
        if not self.ids_have_moved:
            self._pair(lambda name, id: (words_of(name), id.casefold()) if id else None, in_order=True)
            self._pair(lambda _, id: id.casefold() or None)
        self._pair(lambda name, _: name.casefold())
        self._pair(lambda name, _: words_of(name))
        self._pair_namesakes()
        self._pair_former_names()

    def entry_of(self, number: int) -> Entry | None:
        return next((self.entries[place] for place, student in self._pairs.items() if student == number), None)

    @property
    def arrivals(self) -> list[Student]:
        known = set(self._pairs.values())
        return [student for number, student in enumerate(self.students) if number not in known]

    @property
    def leavers(self) -> list[Entry]:
        """Since the last build."""
        single = [entry for place, entry in enumerate(self.entries) if place not in self._pairs]
        return [entry for entry in single if not entry.get("absent")]

    def exchanges(self) -> list[tuple[Entry, Student]]:
        """Each leaver with each arrival from whom no ID tells them apart."""
        return [
            (entry, student) for entry in self.leavers for student in self.arrivals if self._lacks_ids(entry, student)
        ]

    def _lacks_ids(self, entry: Entry, student: Student) -> bool:
        return self.ids_have_moved or not entry["id"] or not student.id

    def look_alikes(self) -> list[tuple[Entry, Student]]:
        counts = Counter(word for entry in self.entries for word in set(words_of(entry["name"])))

        def telling(name: str) -> list[str]:
            return [word for word in words_of(name) if counts[word] < _COMMON]

        def are_alike(one: list[str], other: list[str]) -> bool:
            shares_a_word = any(len(word) > 2 and word in other for word in one)
            return shares_a_word or SequenceMatcher(None, " ".join(one), " ".join(other)).ratio() >= _ALIKE

        def are_nearly_one(one: list[str], other: list[str]) -> bool:
            holds_the_other = min(len(one), len(other)) > 1 and (set(one) <= set(other) or set(other) <= set(one))
            return holds_the_other or SequenceMatcher(None, " ".join(one), " ".join(other)).ratio() >= _NEARLY_ONE

        # An ID may have been corrected with the name, but it then takes more to doubt that they are two people.
        return [
            (entry, student)
            for entry in self.leavers
            for student in self.arrivals
            if are_nearly_one(telling(entry["name"]), telling(student.name))
            or (self._lacks_ids(entry, student) and are_alike(telling(entry["name"]), telling(student.name)))
        ]

    def _ids_have_moved(self) -> bool:
        """Whether somebody who is known by name now has the ID of somebody else."""
        owners = {entry["id"].casefold(): words_of(entry["name"]) for entry in self.entries if entry["id"]}
        known = Counter(words_of(entry["name"]) for entry in self.entries)
        present = Counter(words_of(student.name) for student in self.students)
        for student in self.students:
            name = words_of(student.name)
            owner = owners.get(student.id.casefold(), name)
            if owner != name and (known[name] or (present[owner] and present[owner] == known[owner] == 1)):
                return True
        return False

    def _pair(self, mark: Callable[[str, str], Hashable], in_order: bool = False) -> None:
        pair_off(
            self._pairs,
            range(len(self.entries)),
            range(len(self.students)),
            lambda place: mark(self.entries[place]["name"], self.entries[place]["id"]),
            lambda number: mark(self.students[number].name, self.students[number].id),
            in_order,
        )

    def _pair_namesakes(self) -> None:
        """They are taken in their order. That is safe only if there are as many as before."""
        before = Counter(words_of(entry["name"]) for entry in self.leavers)
        now = Counter(words_of(student.name) for student in self.arrivals)
        for student in self.arrivals:
            name = words_of(student.name)
            if student.name and before[name] not in (0, now[name]) and student.name not in self.namesakes:
                self.namesakes.append(student.name)
        present = [place for place, entry in enumerate(self.entries) if not entry.get("absent")]
        pair_off(
            self._pairs,
            present,
            range(len(self.students)),
            lambda place: words_of(self.entries[place]["name"]),
            lambda number: words_of(self.students[number].name),
            in_order=True,
        )
        self._pair(lambda name, _: words_of(name), in_order=True)

    def _pair_former_names(self) -> None:
        numbers = {words_of(student.name): number for number, student in enumerate(self.students)}
        for place, entry in enumerate(self.entries):
            for name in entry.get("former_names", ()):
                number = numbers.get(words_of(name))
                if number is not None and place not in self._pairs and number not in self._pairs.values():
                    self._pairs[place] = number


def rename(entries: Sequence[Entry], old: str, new: str) -> bool:
    """The student who was `old` is now called `new`. False if neither is known."""
    was, now = ([entry for entry in entries if words_of(entry["name"]) == words_of(name)] for name in (old, new))
    if len(was) != 1:
        return bool(now) and not was
    for entry in now:
        if entry is not was[0]:  # the new name has been dealt numbers of its own, which give way
            entry["name"], entry["id"], entry["absent"] = f"{new} (replaced)", "", True
    set_name(was[0], new)
    return True


def set_name(entry: Entry, name: str) -> None:
    if entry["name"] not in (name, "", *entry.get("former_names", ())):
        entry.setdefault("former_names", []).append(entry["name"])
    entry["name"] = name
