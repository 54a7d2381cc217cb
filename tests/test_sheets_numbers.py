"""Numbers and formulas on the page, against course sheets and hand calculations."""

import pytest
from helpers import BEAM, has, lines_of, solved, spelt

from solgen.editions import write_editions
from solgen.outputs.cells import answer_cells
from solgen.page.lettering import Lettering
from solgen.page.wording import Wording, wording


def test_overriding_a_preset():
    beam = BEAM.replace("12", "10") + "notation: {preset: de, numbers: fractions, symbols: {Ry: 'V_#'}}"
    has(lines_of(beam), "V_A=10/3 ↑")
    has(lines_of(BEAM.replace("12", "10") + "notation: {digits: 2}"), "A_y=3.3 ↑")


@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("en", ["1 point", "1.5 points", "21 points"]),
        ("de", ["1 Punkt", "0 Punkte", "2 Punkte"]),
        ("ru", ["1 балл", "3 балла", "5 баллов", "11 баллов", "12 баллов", "21 балл", "24 балла", "1,5 балла"]),
        ("cs", ["1 bod", "4 body", "5 bodů", "22 bodů", "1,5 bodu"]),
    ],
)
def test_plurals(language, phrases):
    assert [spelt(wording(language)("points", count=phrase.split()[0])) for phrase in phrases] == phrases


def test_a_series_chooses_the_plural():
    words = Wording({"and": "и", "on": {"one": "участок {parts}", "other": "участки {parts}"}}, {}, "ru")
    said = [spelt(words("on", parts=words.series([("AB",)] * count))).split()[0] for count in (1, 2, 21)]
    assert said == ["участок", "участки", "участки"]


def test_a_czech_word_of_one_letter_ends_no_line():
    words = Wording({"and": "a", "at": "V bodě a v poli {places}"}, {}, "cs")
    assert "".join(words("at", places=words.series([("B",), ("C",)]))) == "V~bodě a~v~poli B a~C".replace("~", "\xa0")


CANTILEVER = "units: {force: kN, length: m}\nnodes: {A: 0, B: 2}\nsupports: {A: fixed}\nloads: [{force: 5, at: B}]\n"


def test_german_moments_are_in_knm():
    has(lines_of(CANTILEVER + "language: de"), "M_A=10 kNm")


def test_a_czech_reaction_has_the_case_of_its_node_but_keeps_its_column():
    problem = CANTILEVER + "notation: cz"
    has(lines_of(problem), "R_Az=")
    answers = write_editions(solved(problem), ["key"]).answers
    assert {"R_az", "M_a"} <= dict(answer_cells(answers)).keys()


@pytest.mark.parametrize(("typed", "name"), [("2EJ_x", "EJ_x"), ("3EI", "EI"), ("5000", "EI")])
def test_a_principle_takes_the_stiffness_letters_of_the_file(typed, name):
    found = solved(f"{CANTILEVER}EI: {typed}")
    assert spelt(Lettering.of(found.sheet, found.study, wording("en")).stiffness_name("EI")) == name
