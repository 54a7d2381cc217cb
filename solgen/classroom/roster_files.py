"""The rows of a roster, from CSV or from an Excel workbook."""

import csv
import io
import re
from pathlib import Path
from typing import TypeAlias

from solgen.errors import Location, refusal
from solgen.reading import limits
from solgen.reading.decoding import decode, read_bytes

Rows: TypeAlias = list[list[str]]
DELIMITERS = (",", ";", "\t", "|")
_ZIP_MARK, _OLD_EXCEL_MARK = b"PK\3\4", b"\xd0\xcf\x11\xe0"
_CONTROL_CHARACTERS = re.compile(r"[\0-\b\v-\x1f\x7f-\x9f]")
_MOST_ROWS, _MOST_COLUMNS = 5 * limits.STUDENTS, 200


def readings_of(path: Path, encoding: str | None, notices: list[str]) -> dict[str, Rows]:
    """For CSV, the rows under each delimiter. For a workbook, those of each sheet."""
    data = read_bytes(path)
    if data.startswith(_OLD_EXCEL_MARK):
        raise refusal(Location(str(path)), "this is a workbook in the old Excel format", "Save it as .xlsx or as CSV.")
    if data.startswith(_ZIP_MARK):
        return _sheets(data, path)
    text, guessed = decode(data, str(path), encoding, "name it with --roster-encoding")
    notices += [f"{path}: {notice}" for notice in guessed]
    text = _CONTROL_CHARACTERS.sub("", re.sub(r"\Asep=.\n", "\n", text))
    return {delimiter: _rows(text, delimiter, path) for delimiter in DELIMITERS}


def _rows(text: str, delimiter: str, path: Path) -> Rows:
    try:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        return [[_cell(cell) for cell in row] for row in reader]
    except csv.Error as error:
        raise refusal(Location(str(path), 1), f"this is not a CSV file: {error}", "Export the list as CSV.") from None


def _sheets(data: bytes, path: Path) -> dict[str, Rows]:
    from openpyxl import load_workbook

    try:
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        return {
            f"sheet {sheet.title}": [
                [_cell(cell) for cell in row]
                for row in sheet.iter_rows(max_row=_MOST_ROWS, max_col=_MOST_COLUMNS, values_only=True)
            ]
            for sheet in book.worksheets
        }
    except Exception as error:  # a damaged file fails in the zip reader, the XML parser or the library itself
        cause = f"this cannot be read as an Excel workbook: {error}"
        raise refusal(Location(str(path)), cause, "Save it as .xlsx or as CSV.") from None


def _cell(value: object) -> str:
    return "" if value is None else " ".join(_CONTROL_CHARACTERS.sub("", str(value)).split())
