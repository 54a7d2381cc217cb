"""Files as people type them give the clean file's result, and bad ones a message that finds the fault."""

import codecs

import pytest
from helpers import BEAM, numbers, refused, solved

import solgen
from solgen.exact.number import symbol

CLEAN = """title: Träger
units: {force: kN, length: m}
nodes:
  A: 0
  C: 5
  D: 6.5
supports: {A: pin, C: roller}
loads:
  - {distributed: 4, from: A, to: C}
  - force: 12
    at: D
"""
SAVED = {
    "BOM and CRLF": codecs.BOM_UTF8 + CLEAN.replace("\n", "\r\n").encode(),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "Windows 1252": CLEAN.encode("cp1252"),
    "pasted with its fence": f"```yaml\n{CLEAN}```\n".encode(),
    "tabs": CLEAN.replace("\n  ", "\n\t").encode(),
    "upper case": CLEAN.replace("supports", "SUPPORTS")
    .replace("roller", "Roller")
    .replace("force: 12", "Force: 12")
    .encode(),
    "synonyms": CLEAN.replace("pin", "pinned").replace("distributed", "udl").encode(),
    "decimal comma": CLEAN.replace("6.5", "6,5").encode(),
    "pasted signs": CLEAN.replace("12", "−3 × (−2²)").replace("C: 5", "C:\u00a0√25").replace(": 4,", ": “4”,").encode(),
    "mixed units": CLEAN.replace("6.5", "650 cm").replace("12", "12000 N").replace(": 4,", ": 4 N/mm,").encode(),
}


@pytest.mark.parametrize("way", SAVED)
def test_ways_to_save_one_beam(tmp_path, way):
    path = tmp_path / "nosník č. 1.yml"
    path.write_bytes(SAVED[way])
    assert solgen.load(path).title == "Träger"
    reactions = solgen.solve(path).as_json()["reactions"]
    assert (reactions["A"]["Fy"], reactions["C"]["Fy"]) == ("32/5", "128/5")


@pytest.mark.parametrize(
    ("title", "encoding"), [("Балка с консолью", "cp1251"), ("Nosník s převislým koncem", "cp1250")]
)
def test_code_pages(tmp_path, title, encoding):
    (tmp_path / "p.yaml").write_bytes(f"title: {title}\n{BEAM}".encode(encoding))
    assert solgen.load(tmp_path / "p.yaml").title == title


def test_customary_units():
    beam = """units: {force: kip, length: ft}
nodes: {A: 0, B: 12'-6"}
EI: 29000 ksi * 144 in^4
supports: {A: clamped}
loads: [{distributed: 2 k/ft, member: AB}, {moment: 10 kip-ft, at: B, direction: clockwise}]
find: [reactions, {rotation: B}]"""
    found = numbers(beam)
    assert found["reactions"]["A"] == {"Fx": 0, "Fy": 25, "M": 166.25}
    assert found["displacements"]["B"]["rz"] == pytest.approx(-(2 * 12.5**3 / 6 + 10 * 12.5) / 29000)


def test_names_that_yaml_would_convert():
    found = numbers("nodes: {N: 0, no: 4, 1: 6}\nsupports: {N: pin, 1: roller}\nloads: [{force: 12, at: no}]")
    assert (found["reactions"]["1"]["Fy"], list(found["members"])) == (8, ["N-no", "no-1"])


def test_a_product_binds_tighter_than_a_slash():
    cantilever = (
        "nodes: {A: 0, B: l}\nsupports: {A: fixed}\nloads: [{distributed: q, member: AB}]\nexpect: {B.uy: -ql^4/8EI}"
    )
    assert solved(cantilever).study.problem.expect[0].value == -symbol("q") * symbol("l") ** 4 / (
        8 * symbol("E") * symbol("I")
    )


def with_load(load):
    return BEAM.replace("{force: 12, at: B}", load)


HINGED = "nodes: {A: 0, B: 4, C: 6}\nhinges: [B]\nsupports: {A: fixed, C: roller}\nloads: [{force: 1, at: B}]\n"
SQUARE = "nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}\nloads: [{force: 1, at: C}]\n"
BOMB = "a: &a [x, x, x, x, x, x, x, x]\n" + "".join(
    f"{b}: &{b} [{', '.join(['*' + a] * 8)}]\n" for a, b in zip("abcdefg", "bcdefgh", strict=True)
)
BAD = {
    "empty": ("", 1, "empty"),
    "code": (with_load("{force: \"__import__('os')\", at: B}"), 3, "not an expression"),
    "ambiguous comma": (with_load("{force: '1,500', at: B}"), 3, "1.5", "1500"),
    "ambiguous fraction": (with_load("{force: 1/2 ql, at: B}"), 3, "(1/2)*ql or 1/(2*ql)"),
    "three coordinates": (BEAM.replace("A: 0", "A: [0, 2,5]"), 1, "three coordinates"),
    "huge power": (with_load("{force: 9^9^9^9, at: B}"), 3, "too large"),
    "alias bomb": (BOMB, 5, "limit"),
    "deep nesting": ("nodes: " + "[" * 100 + "]" * 100, 1, "nested"),
    "too many members": ("nodes: {" + ", ".join(f"N{i}: {i}" for i in range(300)) + "}\nloads: []", 1, "200"),
    "misspelt key": (BEAM.replace("supports", "suports"), 2, "Did you mean supports?"),
    "repeated key": (BEAM + "loads: []", 4, "lines 3 and 4"),
    "unknown node": (with_load("{force: 1, at: Z}"), 3, "no node Z", "A, B, C"),
    "past the end": (with_load("{force: 1, member: AB, distance: 7}"), 3, "beyond AB"),
    "wrong dimension": (with_load("{force: 10 kN/m, at: B}"), 3, "a force was expected", "line load"),
    "key without effect": (with_load("{force: 1, at: B, per: projection}"), 3, "per"),
    "same point": (BEAM.replace("C: 6", "C: 4"), 1, "same point"),
    "free settlement": (with_load("{settlement: 1, at: C, direction: left}"), 3, "C"),
    "influence line": (BEAM + "find: [influence_line]", 4, "cannot find influence_line"),
    "no stiffness": (BEAM + "EI: 0", 4, "must be positive"),
    "unused value": (BEAM + "values: {P: 3}", 4, "nothing uses it"),
    "value against the order": (BEAM.replace("B: 4", "B: a") + "values: {a: 7}", 4, "left to right"),
    "unordered": (with_load("{force: 1, member: AB, distance: a}, {force: 1, member: AB, distance: b}"), 3, "assume"),
    "couple on a hinge": (HINGED.replace("force: 1", "direction: cw, moment: 1"), 4, "which member"),
    "rotation at a hinge": (HINGED + "find: [{rotation: B}]", 5, "member: AB"),
    "disconnected": (SQUARE + "members: [AB, CD]\nsupports: {A: fixed, C: fixed}", 1, "C, D are not connected"),
    "held between walls": (
        "nodes: {A: 0, B: L}\nsupports: {A: fixed, B: fixed}\nloads: [{temperature: T, member: AB, alpha: a}]",
        3,
        "EA",
    ),
    "hinge mechanism": (BEAM + "hinges: [B]", 4, "mechanism", "hinge at B"),
    "three hinges in line": (BEAM.replace("roller", "pin") + "hinges: [B]", 4, "B can drop", "lie in a line"),
    "single pin": (BEAM.replace(", C: roller", ""), 2, "turn about the pin at A", "Fix A"),
    "rollers pushed": (with_load("{force: 1, at: B, direction: left}").replace("pin", "roller"), 2, "horizontally"),
    "open panel": (SQUARE + "bars: [AB, BC, CD, DA]\nsupports: {A: pin, B: pin}", 3, "C, D can sway", "diagonal"),
    "reading a file": (BEAM + r"title: $\input{secret}$", 4, r"\input is not among"),
}


@pytest.mark.parametrize("fault", BAD)
def test_bad_files(fault):
    text, line, *phrases = BAD[fault]
    message = refused(text)
    assert f"test.yaml:{line}: " in message
    assert [phrase for phrase in phrases if phrase not in message] == []


def test_all_faults_come_at_once_with_their_lines():
    message = refused(with_load("{force: 1, at: Z}").replace("roller", "rollr") + "find: [reaktions]")
    assert [line[:12] for line in message.splitlines() if line.startswith("test")] == [
        "test.yaml:2:",
        "test.yaml:3:",
        "test.yaml:4:",
    ]
    assert "4 | find: [reaktions]" in message


def test_values_go_in_early_where_symbols_would_swamp_the_working():
    frame = """nodes: {A: [0, 0], B: [0, g], C: [0, g + h], D: [L, g + h], E: [L, g], F: [L, 0]}
members: [AB, BC, CD, DE, EF, BE]
supports: {A: fixed, F: fixed}
loads: [{force: P, at: C, direction: right}]
values: {g: 4, h: 3, L: 6}
expect: {A.Fx: -P/2}"""
    result = solved(frame)
    assert result.sheet.problem.structure.symbols == {"E", "I"}
    assert "values of L, g, h go in at the start" in result.notices[0]
