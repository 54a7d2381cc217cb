"""A class list, as spreadsheets and course systems export it."""

import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from solgen.errors import Location, refusal
from solgen.reading import limits
from solgen.reading.decoding import decode, read_bytes

MOST_TITLE_ROWS = 30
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


def _kind(head: str) -> str | None:
    folded = "".join(char for char in unicodedata.normalize("NFD", head.casefold()) if char.isalpha())
    return next((kind for kind, words in _HEADS.items() if folded in words.split()), None)


def _columns(row: list[str]) -> dict[str, int]:
    columns = {kind: index for index, head in reversed(list(enumerate(row))) if (kind := _kind(head))}
    return columns if columns.keys() & {"first", "last", "full"} else {}


def _rows(text: str, delimiter: str, path: Path) -> list[list[str]]:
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
    tables = [_rows(text, delimiter, path) for delimiter in ",;\t|"]
    heads = [
        (len(_columns(row)), index, len(row), table)
        for table in tables
        for index, row in enumerate(table[:MOST_TITLE_ROWS])
    ]
    # Of two rows that could be the heads, the earlier is a title such as "Students".
    known, start, width, table = max(heads, key=lambda head: head[:3], default=(0, 0, 0, []))
    if known:
        columns = _columns(table[start])
        students = [
            _student([", ".join(filter(None, row))] if width == 1 else row, columns) for row in table[start + 1 :]
        ]
    elif any(
        sum(map(bool, row)) > most for each, most in zip(tables, (2, 1, 1, 1), strict=True) for row in each
    ) or re.search(r",\S", text):
        where = Location(str(path), 1, text.partition("\n")[0])
        raise refusal(
            where,
            "no column is headed as the students' names",
            "Add a row of heads, with name, or first name and last name.",
        )
    else:
        students = [Student(", ".join(filter(None, row)).rstrip(";")) for row in tables[0]]
    students = [student for student in students if student.name and student.name.casefold() not in _NO_STUDENTS]
    if not 0 < len(students) <= limits.STUDENTS:
        cause = (
            f"the roster has more than the limit of {limits.STUDENTS} students"
            if students
            else "the roster has no students"
        )
        raise refusal(Location(str(path), 1), cause, "Put one student on each row.")
    if len(set(students)) < len(students):
        notices.append(f"{path} lists a name twice; give it an ID column, so that the two are never swapped")
    return students


def _student(row: list[str], columns: dict[str, int]) -> Student:
    cells = {kind: row[index] if index < len(row) else "" for kind, index in columns.items()}
    between = "middle" if "first" in cells and "last" in cells else "full"  # beside Vorname, Name is the last name
    order = ("first", between, "last")
    name = " ".join(cells[kind] for kind in order if cells.get(kind))
    identity = cells.get("id", "").removesuffix(".0") or cells.get("login", "")
    return Student((name or cells.get("full") or identity)[:120], identity)
