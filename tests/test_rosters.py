"""Class lists as course systems and spreadsheets export them. The names are samples."""

import openpyxl
import pytest

from solgen.classroom.roster import Student, read_roster
from solgen.errors import ProblemError

ROSTERS = {
    "semicolons under a title": (
        "Statik I;;\n;;\nNr;NAME;Vorname\n1;Größe;Übung\n".encode("cp1252"),
        Student("Übung Größe"),
    ),
    "UTF-16 with tabs": ("ID\tФИО\r\n7\tПервый Студент\r\n".encode("utf-16"), Student("Первый Студент", "7")),
    "Czech": ("Příjmení;Jméno;UČO\nPříklad;Čtvrtý;5\n".encode("cp1250"), Student("Čtvrtý Příklad", "5")),
    "Russian": ("ID;Name\n1;Первый Пример\n".encode("cp1251"), Student("Первый Пример", "1")),
    "Greek": ("ID;Name\n1;Πρώτος Φοιτητής\n".encode("cp1253"), Student("Πρώτος Φοιτητής", "1")),
    "Turkish": ("ID;Name\n1;Öğrenci Altı\n".encode("cp1254"), Student("Öğrenci Altı", "1")),
    "Chinese": ("ID,Name\n1,学生\n".encode("gbk"), Student("学生", "1")),
    "a gradebook": (
        '\ufeffStudent,ID,Quiz\n  Points Possible,,10\n"One, Student",3,\n'.encode(),
        Student("One, Student", "3"),
    ),
    "dates, points and an average": (
        b"Last Name,First Name,Email Address,Quiz\nDate,,,1 Dec\nPoints,,,10\nOne,Student,a,9\nAverage,,,9\n",
        Student("Student One", "a"),
    ),
    "a lecturer": (
        b"Status;Vorname;Nachname;Nutzernamen\ndozent;Die;Leitung;dl\nautor;Erstes;Beispiel;eb\n",
        Student("Erstes Beispiel", "eb"),
    ),
    "Spanish": ('Nombre,Apellido(s),"Número de ID"\nPrimer,Ejemplo,4\n'.encode(), Student("Primer Ejemplo", "4")),
    "French": (
        "Prénom,Nom de famille,Adresse de courriel\nPremier,Exemple,e\n".encode(),
        Student("Premier Exemple", "e"),
    ),
    "Russian mail": ("Имя,Фамилия,Адрес электронной почты\nПервый,Пример,p\n".encode(), Student("Первый Пример", "p")),
    "a title that looks like a head": (b"Students\nName;Mark\nOne;2\n", Student("One")),
    "names alone": (b"Sample, First Middle\n\n", Student("Sample, First Middle")),
}


def students(path, notices=None, **options):
    return [row for row in read_roster(path, [] if notices is None else notices, **options) if row.is_student]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "r.csv"


@pytest.mark.parametrize("export", ROSTERS)
def test_exports(file, export):
    data, student = ROSTERS[export]
    file.write_bytes(data)
    assert students(file) == [student]


def test_it_says_what_was_read_and_left_out(file):
    file.write_bytes(ROSTERS["dates, points and an average"][0] + b",,,7\n")
    students(file, notices := [])
    assert notices == [
        f"{file}: 1 student was read; left out: row 2 (Date), row 3 (Points), row 5 (Average), row 6 (no name)"
    ]


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the course"])
    sheet = book.create_sheet()
    for row in (["Statics"], [], ["Name", "ID", "Mark"], ["Student One", 1001, 2.5], ["Student Two", 1002.0]):
        sheet.append(row)
    book.save(tmp_path / "r.xlsx")
    assert students(tmp_path / "r.xlsx") == [Student("Student One", "1001"), Student("Student Two", "1002")]
    (tmp_path / "r.xlsx").write_bytes(b"PK\3\4 and no more")
    with pytest.raises(ProblemError, match="cannot be read as an Excel workbook"):
        students(tmp_path / "r.xlsx")


def test_the_teacher_names_the_columns_and_the_encoding(file):
    file.write_bytes("Name;Osoba;Číslo\nStatika;Čtvrtý Příklad;5\n".encode("cp852"))
    assert students(file, columns="name=osoba, id=Číslo", encoding="cp852") == [Student("Čtvrtý Příklad", "5")]
    for options, phrase in (
        ({"encoding": "utf-8"}, "cannot be read as utf-8"),
        ({"encoding": "nonesuch"}, "cannot be read as nonesuch"),
        ({"columns": "name=Kdo"}, "no row has the heads kdo"),
        ({"columns": "who=Osoba"}, "does not name a column"),
    ):
        with pytest.raises(ProblemError, match=phrase):
            students(file, **options)


def test_columns_without_heads_are_not_guessed(file):
    file.write_text("1;One;Sample\n", encoding="utf-8")
    with pytest.raises(ProblemError, match=r"(?s)no column is headed.*--roster-columns"):
        students(file)
