"""A class list, as spreadsheets and course systems export it."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from solgen.classroom.roster_files import Rows, readings_of
from solgen.errors import Location, refusal
from solgen.reading import limits

MOST_TITLE_ROWS = 30
LONGEST_NAME = 120
_MOST_REPORTED = 8
_HEADS = {
    "first": "firstname first givenname forename vorname jmeno krestnijmeno имя prenom nombre voornaam imie",
    "middle": "middlename отчество",
    "last": "lastname last surname familyname nachname familienname prijmeni фамилия nom nomdefamille apellido "
    "apellidos cognome achternaam nazwisko",
    "name": "name names fullname student students studentname displayname vollstandigername celejmeno jmenoaprijmeni "
    "prijmeniajmeno фио студент фамилияимя фамилияимяотчество nomcomplet nombrecompleto",
    "id": "id studentid idnumber studentnumber studentno userid sisuserid orgdefinedid matrikelnummer matrikelnr "
    "matrnr uco osobnicislo номерзачетки табельныиномер numerodeid numerodidentification индивидуальныиномер idnummer",
    "login": "username login email emailaddress mail emailadresse почта nutzernamen benutzername anmeldename "
    "adressedecourriel direcciondecorreo адресэлектронноипочты emailovaadresa",
    "role": "role roles status rolle rollen роль роли",
}
_STAFF = re.compile(
    r"dozent|tutor|teach|instructor|lecturer|professor|trainer|assistant|designer|observer|manager|^ta$|lehr|"
    r"преподават|учител|ассистент|ucitel|vyucujici|enseignant"
)
_SUMS = (
    "pointspossible studenttest teststudent date points average classaverage overallaverage groupaverage mean median "
    "total sum maximum minimum durchschnitt gesamtdurchschnitt gesamtmittelwert mittelwert summe punkte datum "
    "среднее общеесреднее итого prumer celkovyprumer celkem moyenne moyennegenerale promedio promediogeneral"
)
"""Names of rows that are no students."""
_NEVER_DEALT = ("points possible", "student, test", "test student")


@dataclass(frozen=True)
class Student:
    name: str = ""
    id: str = ""
    is_student: bool = True
    """A lecturer or a row of averages gets no sheet. It takes its turn in the dealing, so that nobody's draw moves."""
    cells: tuple[tuple[str, str], ...] = field(default=(), compare=False)
    """The whole row, with the heads."""

    @property
    def label(self) -> str:
        return f"{self.name} ({self.id})" if self.id and self.id != self.name else self.name


class _Heads(NamedTuple):
    """A row that could be the heads."""

    known_columns: int
    row_number: int
    width: int
    reading: str


def read_roster(
    path: Path, notices: list[str], columns: str | None = None, encoding: str | None = None
) -> list[Student]:
    """`columns` names the heads, like name=Teilnehmer,id=Nr."""
    readings, named = readings_of(path, encoding, notices), _named_heads(columns, path)
    if heads := _find_heads(readings, named):
        rows = _under_heads(readings[heads.reading], heads, named)
    elif not named and (names := _list_of_names(readings)):
        rows = {number: Student(name, is_student=not _is_a_sum(name)) for number, name in enumerate(names, 1) if name}
    else:
        first_line = ", ".join(_filled(next((row for rows in readings.values() for row in rows), [])))
        cause = f"no row has the heads {', '.join(named)}" if named else "no column is headed as the students' names"
        mend = 'Add a row of heads, or name yours, like --roster-columns "name=HEAD,id=HEAD".'
        raise refusal(Location(str(path), 1, first_line), cause, mend)
    students = [row for row in rows.values() if row.is_student]
    where, mend = Location(str(path), 1), "Put one student on each row."
    if not students:
        raise refusal(where, "the roster has no students", mend)
    if len(students) > limits.STUDENTS:
        raise refusal(where, f"the roster has more than the limit of {limits.STUDENTS} students", mend)
    notices.append(_report(path, rows))
    if len(set(students)) < len(students):
        notices.append(f"{path} lists a name twice; give it an ID column, so that the two are never swapped")
    return [row for row in rows.values() if row.name and row.name.casefold() not in _NEVER_DEALT]


def _report(path: Path, rows: Mapping[int, Student]) -> str:
    left_out = [f"row {number} ({row.name or 'no name'})" for number, row in rows.items() if not row.is_student]
    count = len(rows) - len(left_out)
    report = f"{path}: {count} {'student was' if count == 1 else 'students were'} read"
    more = f" and {len(left_out) - _MOST_REPORTED} more" if len(left_out) > _MOST_REPORTED else ""
    return f"{report}; left out: {', '.join(left_out[:_MOST_REPORTED])}{more}" if left_out else report


def _letters(text: str) -> str:
    return "".join(char for char in unicodedata.normalize("NFD", text.casefold()) if char.isalpha())


def _is_a_sum(name: str) -> bool:
    return _letters(name) in _SUMS.split()


def _named_heads(columns: str | None, path: Path) -> dict[str, str]:
    """From a head, in small letters, to the kind of its column."""
    named = {}
    for part in re.split(r",\s*(?=\w+\s*=)", columns) if columns else ():
        kind, _, head = (each.strip().casefold() for each in part.partition("="))
        if kind not in _HEADS or not head:
            mend = f'Write it like --roster-columns "name=HEAD,id=HEAD". The kinds are: {", ".join(_HEADS)}.'
            raise refusal(Location(str(path)), f"{part} does not name a column", mend)
        named[head] = kind
    return named


def _columns(row: list[str], named: Mapping[str, str]) -> dict[str, int]:
    """The first column of each kind. Empty unless one of them holds names, and all named heads are there."""
    columns = {named[head.casefold()]: index for index, head in enumerate(row) if head.casefold() in named}
    if len(columns) < len(named):
        return {}
    settled = {"first", "middle", "last", "name"} if columns.keys() & {"first", "last", "name"} else set()
    for index, head in enumerate(row):
        kind = next((kind for kind, words in _HEADS.items() if _letters(head) in words.split()), None)
        if kind and kind not in settled and head.casefold() not in named:
            columns.setdefault(kind, index)
    return columns if columns.keys() & {"first", "last", "name"} else {}


def _find_heads(readings: Mapping[str, Rows], named: Mapping[str, str]) -> _Heads | None:
    candidates = [
        _Heads(len(columns), number, len(row), reading)
        for reading, rows in readings.items()
        for number, row in enumerate(rows[:MOST_TITLE_ROWS])
        if (columns := _columns(row, named))
    ]
    # Of two rows that fit alike, the earlier is a title such as "Students".
    return max(candidates, key=lambda heads: (heads.known_columns, heads.row_number, heads.width), default=None)


def _under_heads(table: Rows, heads: _Heads, named: Mapping[str, str]) -> dict[int, Student]:
    """By the number of the row."""
    head_row, students = table[heads.row_number], {}
    columns = _columns(head_row, named)
    for number, row in enumerate(table[heads.row_number + 1 :], heads.row_number + 2):
        if _filled(row):
            # A comma under a single head is part of the name.
            students[number] = _student([", ".join(_filled(row))] if heads.width == 1 else row, head_row, columns)
    return students


def _list_of_names(readings: Mapping[str, Rows]) -> list[str]:
    """One name on each line, and nothing else. A name may hold a comma, as in "Novák, Jan"."""
    for reading, rows in readings.items():
        if any(len(_filled(row)) > (2 if reading == "," else 1) for row in rows):
            return []
    # With a comma and no blank after it, a line is two columns.
    if any(re.search(r",\S", cell) for row in readings.get("\t", ()) for cell in row):
        return []
    return [", ".join(_filled(row)).rstrip(";") for row in next(iter(readings.values()), ())]


def _filled(row: list[str]) -> list[str]:
    return [cell for cell in row if cell]


def _student(row: list[str], heads: list[str], columns: Mapping[str, int]) -> Student:
    cells = {kind: row[index] if index < len(row) else "" for kind, index in columns.items()}
    between = "middle" if "first" in cells and "last" in cells else "name"  # beside Vorname, Name is the last name
    parts = [cells[kind] for kind in ("first", between, "last") if cells.get(kind)]
    # A spreadsheet may have saved the ID 1234 as the number 1234.0.
    identity = cells.get("id", "").removesuffix(".0") or cells.get("login", "")
    name = (" ".join(parts) or cells.get("name") or identity)[:LONGEST_NAME]
    is_a_sum = _is_a_sum(name) and (not identity or name.casefold() in _NEVER_DEALT or identity == name)
    is_student = bool(name) and not is_a_sum and not _STAFF.search(_letters(cells.get("role", "")))
    return Student(
        name, identity, is_student, tuple((head, cell) for head, cell in zip(heads, row, strict=False) if head)
    )
