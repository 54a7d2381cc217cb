"""Giving each student of the roster an entry of the record."""

from collections.abc import Sequence
from copy import deepcopy
from pathlib import Path

from solgen.classroom.recognition import Recognition, listed, rename, set_name, words_of
from solgen.classroom.record import Entry
from solgen.classroom.roster import Student
from solgen.errors import Location, refusal


def apply_renames(entries: Sequence[Entry], renames: Sequence[str], roster: Path) -> None:
    """Each is spelt OLD=NEW."""
    for typed in renames:
        old, _, new = (part.strip() for part in typed.partition("="))
        if not new or not rename(entries, old, new):
            known = listed([entry["name"] for entry in entries if entry["variant"]])
            mend = f'Write --same-student "OLD NAME=NEW NAME". The saved names are: {known or "none"}.'
            raise refusal(Location(str(roster)), f"{typed} does not name one student of the saved draws", mend)


def enrol(rows: Sequence[Student], entries: list[Entry], roster: Path, redraw: bool, notices: list[str]) -> list[Entry]:
    """An entry for each row. A new student gets a new one at the end."""
    recognition = Recognition(rows, entries)
    if not redraw:
        _stop_if_unsure(recognition, roster)
    if recognition.ids_have_moved:
        notices.append(f"the IDs in {roster} stand against other names than before, so students are known by name")
    if exchanges := [(entry, row) for entry, row in recognition.exchanges() if entry["variant"] and row.is_student]:
        left, joined = ({entry["name"]: None for entry, _ in exchanges}, {row.name: None for _, row in exchanges})
        notices.append(
            f"left: {listed(list(left))}. New, with new numbers: {listed(list(joined))}. "
            'If two of them are one person, use --same-student "OLD=NEW"'
        )
    found = [recognition.entry_of(number) for number in range(len(rows))]
    for entry in entries:
        entry["absent"] = True
    enrolled = []
    for row, known in zip(rows, found, strict=True):
        entry = known or _new_entry(row, entries)
        if known and not set(words_of(known["name"])) & set(words_of(row.name)):
            notices.append(f"{row.name} has the ID of {known['name']}, and so gets the same numbers")
        if known is None:
            entries.append(entry)
        if row.is_student and not entry["variant"]:
            entry["variant"] = max(other["variant"] for other in entries) + 1
        set_name(entry, row.name)
        entry["id"] = row.id or entry["id"]
        entry.pop("absent", None)
        if not row.is_student:
            entry["absent"] = True
        enrolled.append(entry)
    return enrolled


def _new_entry(row: Student, entries: Sequence[Entry]) -> Entry:
    """Somebody whose entry went to another student along with the ID still has its numbers."""
    fresh: Entry = {"variant": 0, "name": "", "id": "", "draws": {}}
    for entry in entries:
        if words_of(row.name) in map(words_of, entry.get("former_names", ())):
            fresh["draws"], fresh["versions"] = deepcopy(entry["draws"]), dict(entry.get("versions", {}))
    return fresh


def _stop_if_unsure(recognition: Recognition, roster: Path) -> None:
    where = Location(str(roster))
    if recognition.namesakes:
        cause = f"it is not clear who is who among the students called {listed(recognition.namesakes)}"
        mend = "Nothing was written. Keep all their rows in the old order, or use --redraw to take them as they come."
        raise refusal(where, cause, mend)
    if alike := [(entry["name"], student.name) for entry, student in recognition.look_alikes() if student.is_student]:
        cause = "; ".join(f"{old} has left and {new} is new, but they may be one person" for old, new in alike)
        options = " ".join(f'--same-student "{old}={new}"' for old, new in alike)
        raise refusal(
            where, cause, f"Nothing was written. Use {options} to keep the numbers, or --redraw for new ones."
        )
