"""A class list, as spreadsheets and course systems export it."""

import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeAlias

from solgen.errors import Location, refusal
from solgen.reading import limits
from solgen.reading.decoding import decode, read_bytes

MOST_TITLE_ROWS = 30
LONGEST_NAME = 120
_MOST_CELLS_OF_A_NAME = {",": 2, ";": 1, "\t": 1, "|": 1}
"""For each delimiter. A name may hold a comma, as in "Novák, Jan"."""
_HEADS = {
    "first": "firstname first givenname forename vorname jmeno krestnijmeno имя prenom",
    "middle": "middlename отчество",
    "last": "lastname last surname familyname nachname familienname prijmeni фамилия nom",
    "full": "name names fullname student students studentname displayname vollstandigername celejmeno jmenoaprijmeni "
    "prijmeniajmeno фио студент фамилияимя фамилияимяотчество",
    "id": "id studentid idnumber studentnumber studentno userid sisuserid orgdefinedid matrikelnummer matrikelnr "
    "matrnr uco osobnicislo номерзачетки табельныиномер",
    "login": "username login email emailaddress mail emailadresse почта",
}
_NO_STUDENTS = ("points possible", "student, test", "test student")


@dataclass(frozen=True)
class Student:
    name: str = ""
    id: str = ""


_Rows: TypeAlias = list[list[str]]


class _Heads(NamedTuple):
    """A row that could be the heads."""

    known_columns: int
    row_number: int
    width: int
    delimiter: str


def _kind(head: str) -> str | None:
    folded = "".join(char for char in unicodedata.normalize("NFD", head.casefold()) if char.isalpha())
    return next((kind for kind, words in _HEADS.items() if folded in words.split()), None)


def _columns(row: list[str]) -> dict[str, int]:
    """The first column of each kind. Empty unless one of them holds names."""
    columns: dict[str, int] = {}
    for index, head in enumerate(row):
        if kind := _kind(head):
            columns.setdefault(kind, index)
    return columns if columns.keys() & {"first", "last", "full"} else {}


def _rows(text: str, delimiter: str, path: Path) -> _Rows:
    try:
        return [
            [" ".join(cell.split()) for cell in row]
            for row in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        ]
    except csv.Error as error:
        raise refusal(Location(str(path), 1), f"this is not a CSV file: {error}", "Export the list as CSV.") from None


def read_roster(path: Path, notices: list[str]) -> list[Student]:
    text, decoding = decode(read_bytes(path), str(path))
    notices += [f"{path}: {notice}" for notice in decoding]
    text = re.sub(r"\Asep=.\n|[\0-\b\v-\x1f\x7f-\x9f]", "", text)
    tables = {delimiter: _rows(text, delimiter, path) for delimiter in _MOST_CELLS_OF_A_NAME}
    if heads := _find_heads(tables):
        students = _under_heads(tables[heads.delimiter], heads)
    elif _is_list_of_names(text, tables):
        students = [Student(_joined(row).rstrip(";")) for row in tables[","]]
    else:
        first_line, _, _ = text.partition("\n")
        mend = "Add a row of heads, with name, or first name and last name."
        raise refusal(Location(str(path), 1, first_line), "no column is headed as the students' names", mend)
    students = [student for student in students if student.name and student.name.casefold() not in _NO_STUDENTS]
    where, mend = Location(str(path), 1), "Put one student on each row."
    if not students:
        raise refusal(where, "the roster has no students", mend)
    if len(students) > limits.STUDENTS:
        raise refusal(where, f"the roster has more than the limit of {limits.STUDENTS} students", mend)
    if len(set(students)) < len(students):
        notices.append(f"{path} lists a name twice; give it an ID column, so that the two are never swapped")
    return students


def _find_heads(tables: dict[str, _Rows]) -> _Heads | None:
    candidates = [
        _Heads(len(columns), number, len(row), delimiter)
        for delimiter, rows in tables.items()
        for number, row in enumerate(rows[:MOST_TITLE_ROWS])
        if (columns := _columns(row))
    ]
    # Of two rows that fit alike, the earlier is a title such as "Students".
    return max(candidates, key=lambda heads: (heads.known_columns, heads.row_number, heads.width), default=None)


def _under_heads(table: _Rows, heads: _Heads) -> list[Student]:
    columns, rows = _columns(table[heads.row_number]), table[heads.row_number + 1 :]
    if heads.width == 1:  # a comma under a single head is part of the name
        rows = [[_joined(row)] for row in rows]
    return [_student(row, columns) for row in rows]


def _is_list_of_names(text: str, tables: dict[str, _Rows]) -> bool:
    """One name on each line, and nothing else. A comma within a name has a blank after it."""
    for delimiter, rows in tables.items():
        if any(len(_filled(row)) > _MOST_CELLS_OF_A_NAME[delimiter] for row in rows):
            return False
    return not re.search(r",\S", text)


def _filled(row: list[str]) -> list[str]:
    return [cell for cell in row if cell]


def _joined(row: list[str]) -> str:
    return ", ".join(_filled(row))


def _student(row: list[str], columns: dict[str, int]) -> Student:
    cells = {kind: row[index] if index < len(row) else "" for kind, index in columns.items()}
    between = "middle" if "first" in cells and "last" in cells else "full"  # beside Vorname, Name is the last name
    order = ("first", between, "last")
    name = " ".join(cells[kind] for kind in order if cells.get(kind))
    # A spreadsheet may have saved the ID 1234 as the number 1234.0.
    identity = cells.get("id", "").removesuffix(".0") or cells.get("login", "")
    return Student((name or cells.get("full") or identity)[:LONGEST_NAME], identity)
