"""What teachers type is read as they mean it, and what has two readings gets a note or a refusal at its line.

Each expected value follows from statics or a table case, as the comment or the numbers beside it show.
"""

import math

import pytest
from helpers import lines_of, numbers, refused, solved

UNITS = "units: {force: kN, length: m}\n"
US_UNITS = "units: {force: kip, length: ft}\n"
CANTILEVER = "nodes: {A: 0, B: 4}\nsupports: {A: fixed}\n"
SPAN = "nodes: {A: 0, B: 4, C: 10}\nsupports: {A: pin, C: roller}\n"
TIP_LOAD = "loads: [{force: 3, at: B}]\nfind: [{deflection: B}]\n"
"""On the cantilever, the tip drops by 3 · 4³/(3EI) = 64/EI."""


def reactions(text, node="A"):
    return numbers(text)["reactions"][node]


def tip(text):
    return -numbers(text)["displacements"]["B"]["uy"]


@pytest.mark.parametrize(
    "nodes",
    [
        "\n  A: (0,0)\n  B: (4,3)",
        "{A: (0, 0), B: (4, 3)}",
        "{A: (0;0), B: (4,0; 3)}",
        "{A: [0; 0], B: (4|3)}",
        "{A: (0, 0), B: (400, 300) cm}",
        "\n  A: 0, 0\n  B: '(4,3)'",
        "{A: (0, 0), B: (5 cos(atan(3/4)), sqrt(9))}",
    ],
)
def test_pairs(nodes):
    found = numbers(f"{UNITS}nodes: {nodes}\nsupports: {{A: fixed}}\nloads: [{{force: 10, at: B}}]")
    assert (found["reactions"]["A"]["M"], found["members"]["AB"]["length"]) == (40, 5)


def test_a_pair_in_a_statement_stays_text():
    text = f"statement: |\n  Take B: (4,3)\n  as given.\n  (a) Find $A_y$.\n  (b) Draw M\n{CANTILEVER}{TIP_LOAD}"
    assert lines_of(text, "handout")[:3] == ["Take B: (4,3) as given.", "(a) Find A_y.", "(b) Draw M"]


@pytest.mark.parametrize(
    ("angle", "sine"),
    [
        *((typed, 0.5) for typed in ("pi/6", "π/6 rad", "(pi/6) rad", "5pi/6", "pi/2 - 60°", "arcsin(1/2)")),
        *((typed, 0.6) for typed in ("atan(3/4)", "arctg(0.75)", "tan^-1(3/4)", "acos(0.8)", "arcctg(4/3)")),
        ("180 - atan(3/4)", 0.6),
        ("2 atan(3/4)", 0.96),
        ("atan(3/4) + 30", math.sin(math.atan(0.75) + math.pi / 6)),
        ("0.5 rad", math.sin(0.5)),
        ("0.5*180/pi", math.sin(0.5)),
    ],
)
@pytest.mark.parametrize("as_a_value", [False, True])
def test_angles(angle, sine, as_a_value):
    text = f"{UNITS}{CANTILEVER}loads: [{{force: 10, at: B, angle: {'beta' if as_a_value else angle}}}]\n"
    text += f"values:\n  beta: {angle}" if as_a_value else ""
    assert reactions(text)["Fy"] == pytest.approx(-10 * sine)
    assert lines_of(text)


def test_an_arc_tangent_of_symbols():
    text = "nodes: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{force: P, at: B, angle: atan(h/L)}]\n"
    assert lines_of(text + "expect: {Ay: -P h/sqrt(h^2 + L^2)}")


def test_a_turning_support_in_degrees_under_values():
    text = f"{UNITS}{CANTILEVER}loads: [{{settlement: phi, at: A, direction: cw}}]\nvalues: {{phi: 1°}}\n"
    assert tip(text + "find: [{deflection: B}]") == pytest.approx(4 * math.pi / 180)


@pytest.mark.parametrize(
    ("units", "typed", "size"),
    [
        (UNITS, "12 000 N", 12),
        (UNITS, "12'000 N", 12),
        (UNITS, "3 x 4", 12),
        (UNITS, "1.2x10^4 N", 12),
        (UNITS, "18√2 kN", 18 * math.sqrt(2)),
        ("", "sqrt(2) kN", math.sqrt(2)),
        (UNITS, "10 cos 60° kN", 5),
        (UNITS, "10 cos(pi/3)", 5),
        (UNITS, "8 sin^2(30) tg(45)", 2),
        (UNITS, "10/√2 kN", 10 / math.sqrt(2)),
        (UNITS, "√3/2 N", math.sqrt(3) / 2000),
        (UNITS, "10 kN x cos 60", 5),
        (UNITS, "2,1.10^3 N", 2.1),
        (UNITS, "10 sin(29°60')", 5),
        (UNITS, "10 sin(arctan 3/4)", 6),
        (US_UNITS, "2-1/2 k", 2.5),
        (US_UNITS, "2 1/2", 2.5),
        (US_UNITS, "20-kip", 20),
        (UNITS, "2 тс", 19.6133),
        (UNITS, "100 kgf", 0.980665),
        (UNITS, "50 daN", 0.5),
        (UNITS, "200 kg", 1.962),
        (UNITS, "5 t", 49.05),
        ("units: {force: t, length: m}\n", "500 kg", 0.5),
        ("units: {force: кгс, length: м}\n", "2 т", 2000),
        (US_UNITS, "1,500 lb.", 1.5),
        ("units: {force: lb, length: in.}\n", "2 k", 2000),
    ],
)
def test_sizes_of_a_force(units, typed, size):
    text = f"{units}{CANTILEVER}loads:\n  - force: {typed}\n    at: B"
    assert reactions(text)["Fy"] == pytest.approx(size)
    assert lines_of(text + "\nlanguage: ru")


@pytest.mark.parametrize(
    ("units", "stiffness", "bending_stiffness"),
    [
        (UNITS, "E: 200 GPa\nI: 5000 cm4", 10_000),
        (UNITS, "E: 200 GPa\nmembers: {AB: {J: 50x10^6 mm^4}}", 10_000),
        (UNITS, "E: 200 GPa\nI: 5000 cm4\nmembers: {AB: {I: 2I}}", 20_000),
        (UNITS, "EJ: 10 000 kNm^2", 10_000),
        (UNITS, "ЕI: 10000", 10_000),
        (UNITS, "values: {EJ: 10000}", 10_000),
        (UNITS, "values: {E: 200 GPa, J: 5000 cm^4}", 10_000),
        (UNITS, "EI: 5000\nmembers: {AB: {EI: 2EI}}", 10_000),
        (UNITS, "values: {EI: 5000}\nmembers: {AB: {EI: 2I}}", 10_000),
        (US_UNITS, "values: {E: 29 x 10^6 psi, I: 144 in.^4}", 29_000),
        (US_UNITS, "E: 29,000 ksi\nI: 144 in.⁴", 29_000),
        (US_UNITS, "EI: 29000 k-ft^2", 29_000),
    ],
)
def test_stiffnesses(units, stiffness, bending_stiffness):
    text = f"{units}{CANTILEVER}{TIP_LOAD}{stiffness}"
    assert tip(text) == pytest.approx(64 / bending_stiffness)
    assert lines_of(text)


@pytest.mark.parametrize(
    "stiffness", ["values: {AE: 500}", "AE: 500", "E: 1 GPa\nA: 500 mm2", "EA: EA\nvalues: {AE: 500}"]
)
def test_axial_stiffnesses(stiffness):
    bar = "nodes: {1: 0, 2: 4}\nbars: [(1, 2)]\nsupports: {1: pin, 2: roller}\nloads: [{Fx: 10, at: 2}]\n"
    found = numbers(f"{UNITS}{bar}find: [{{displacement: 2, direction: right}}]\n{stiffness}")
    assert found["displacements"]["2"]["ux"] == pytest.approx(10 * 4 / 500)


def test_a_spring_in_kips_and_one_called_k():
    propped = US_UNITS + "nodes: {A: 0, B: 4}\nEI: 1280\nloads: [{force: 12 k, at: B}]\n"
    # The cantilever's own stiffness is 3EI/L³ = 60, so the spring takes 20/80 of the load.
    assert reactions(propped + "supports: {A: fixed, B: {ky: 20 k/ft}}", "B")["Fy"] == pytest.approx(3)
    assert solved(propped + "supports: {A: fixed, B: {ky: 20k}}").study.structure.symbols == {"k"}


@pytest.mark.parametrize(
    ("load", "at_c"),
    [
        ("force: 10, at: 2", 2),
        ("force: 10, x: 7", 7),
        ("force: 10, at: {x: 4}", 4),
        ("force: 10, at: mid", 5),
        ("force: 10, at: В", 4),
        ("force: 10, at: [B, 7, 8]", 19),
        ("force: 10, at: all", 14),
        ("force: 10, member: BC, distance: mid", 7),
        ("force: 10, member: CB, distance: 1", 9),
        ("force: 10, member: AC, distance: [1, 5]", 6),
        ("force: 10, member: AB, at: 3", 3),
        ("force: [3, -10], at: B", 4),
        ("force: (0, -10), at: B", 4),
        ("Fx: 3, Fy: -10, at: B", 4),
        ("distributed: 1, member: all", 5),
        ("distributed: 1, from: 2, to: 8", 3),
        ("distributed: [0, 3], from: 2, to: 8", 5.4),  # 9 at x = 6
        ("distributed: [0, 3], from: 8, to: 2", 3.6),
        ("distributed: [0, 3], member: CB", 5.4),
        ("distributed: [0, 3], member: CA, start: 2, end: 8", 3.6),
        ("distributed: 2, from: mid, to: C", 7.5),
    ],
)
def test_places_of_loads(load, at_c):
    assert reactions(f"{SPAN}loads: [{{{load}}}]", "C")["Fy"] == pytest.approx(at_c)


def test_a_place_in_symbols():
    assert solved("nodes: {A: 0, B: L}\nsupports: {A: fixed}\nloads: [{force: Р, at: L/3}]\nexpect: {MA: PL/3}")


def test_a_node_on_a_member_splits_it():
    frame = """nodes: {A: [0, 3], B: [3, 3], C: [6, 3], D: [3, 0]}
members: {CA: {release: both}, BD: }
supports: {A: pin, C: roller, D: fixed}
loads: [{distributed: 10, member: AC}]
redundants: [Dx, RC, M_D]
"""
    found = numbers(frame + "expect: {AC.M(mid): 11.25}")  # qL²/8 over the middle of two spans, whose bottom is on top
    assert list(found["members"]) == ["CB", "BA", "BD"]
    assert found["reactions"]["D"]["Fy"] == pytest.approx(1.25 * 10 * 3)
    assert "test.yaml:6: a member passes through the hinge B" in refused(frame + "hinges: [B]")


LOADED = CANTILEVER + "loads: [{force: 3, at: B}]\n"
TWO_SPANS = "nodes: {A: 0, B: 4, C: 8}\nloads: [{distributed: 1, from: A, to: C}]\n"
NOTED = {
    "I without a unit": (f"{US_UNITS}{CANTILEVER}{TIP_LOAD}values: {{E: 29000 ksi, I: 500}}", 6, "500 ft^4"),
    "E without a unit": (f"{UNITS}{CANTILEVER}{TIP_LOAD}E: 200\nI: 8e6 mm^4", 6, "200 kN/m^2"),
    "a huge deflection": (f"{UNITS}{CANTILEVER}{TIP_LOAD}EI: 0.5", 6, "128 m", "absurdly much"),
    "a tiny deflection": (f"{UNITS}{CANTILEVER}{TIP_LOAD}EI: 2e12", 6, "absurdly little"),
    "pairs without brackets": ("nodes:\n  A: 0,0\n  B: 4,3\n" + LOADED.partition("\n")[2], 3, "[4, 3]", "4.3"),
    "a hinge as a support": (TWO_SPANS + "supports: {A: fixed, B: hinge, C: roller}", 3, "hinges: [B]", "pin"),
    "o as a subscript": (LOADED.replace("force: 3", "force: Po"), 3, "P_o", "P*o"),
    "a word": (LOADED.replace("force: 3", "force: Fab"), 3, "F*a*b", "F_ab"),
    "a subscript without its mark": (LOADED + "EI: EIc", 4, "E*I*c"),
    "a saw-tooth": (SPAN + "loads: [{distributed: [0, 6], member: [AB, BC]}]", 3, "from: A, to: C"),
    "a difference": (LOADED.replace("force: 3", "force: 10-20"), 3, "-10", "from: 10, to: 20"),
    "a point for thousands": (LOADED + "EI: 20.000", 4, "20000"),
    "radians without a unit": (LOADED.replace("at: B", "at: B, angle: 0.524"), 3, "0.524 rad", "0.524°"),
    "a times a cosine": (LOADED.replace("B: 4", "B: acos(30)"), 1, "a*cos", "arccos"),
    "kips without units": (LOADED.replace("force: 3", "force: 3 k"), 3, "read as symbols"),
    "a mistyped unit": (UNITS + LOADED.replace("force: 3", "force: 3 kM"), 4, "M, k"),
    "x in a line load": (SPAN + "loads: [{distributed: 1.5 x (2 + 3), member: AB}]", 3, "position", "times sign"),
    "z in a line load": (SPAN + "loads: [{distributed: q z/4, member: AB}]", 3, "z is read as a constant"),
    "a unit after a pair": (UNITS + SPAN + "loads: [{distributed: [200, 600 N/m], member: AB}]", 4, "each its unit"),
    "a unit after a symbol": (UNITS + SPAN + "loads: [{distributed: 2x^2 kN/m, member: AB}]", 4, "after its number"),
    "a relative stiffness": (SPAN + "EI: 2000\nmembers: {AB: {EI: 2}, BC: }\n" + TIP_LOAD, 4, "2EI"),
    "a lost power of ten": (LOADED + "EI: 2·104", 4, "10^4"),
    "thousands of newtons": (UNITS + LOADED.replace("force: 3", "force: 12.345 N"), 4, "12345"),
    "a mass": (UNITS + LOADED.replace("force: 3", "force: 3 kg"), 4, "9.81"),
    "millimetres as metres": (UNITS + LOADED.replace("B: 4", "B: 4000"), 2, "4000 m"),
    "a settlement in metres": (UNITS + CANTILEVER + "loads: [{settlement: 10, at: A}]", 4, "10 mm"),
    "alpha without its power": (CANTILEVER + "loads: [{temperature: 9, member: all, alpha: 12}]", 3, "12e-6"),
}


@pytest.mark.parametrize("doubt", NOTED)
def test_a_doubtful_reading_is_noted_at_its_line(doubt):
    text, line, *phrases = NOTED[doubt]
    here = [notice for notice in solved(text).notices if notice.startswith(f"test.yaml:{line}: ")]
    assert any(all(phrase in notice for phrase in phrases) for notice in here), solved(text).notices


@pytest.mark.parametrize(
    "text",
    [
        "nodes: {A: 0, B: l}\nsupports: {A: fixed}\nloads: [{force: ql, at: B}, {moment: Fl, at: B, direction: cw}]",
        f"{UNITS}{CANTILEVER}{TIP_LOAD}values: {{E: 200 GPa, I: 8e6 mm^4}}",
        LOADED + "expect: {A.M: ~12.000}",
        "nodes:\n  A: 0\n  B: 4,5\n" + LOADED.partition("\n")[2],
    ],
)
def test_a_clear_file_gets_no_note(text):
    assert solved(text).notices == ()


def test_a_note_comes_with_a_refusal_that_it_may_explain():
    text, line, *_ = NOTED["a hinge as a support"]
    assert f"test.yaml:{line}: note: B: hinge" in refused(text + "\nexpect: {C.Fy: 2}")


def test_a_range_on_a_line_load_is_noted(run, folder):
    (folder / "p.yaml").write_text(
        CANTILEVER + "loads: [{distributed: {from: 2, to: 6}, member: AB}]", encoding="utf-8"
    )
    status, printed = run("check", "p.yaml")
    assert status == 0 and "p.yaml:3: note: " in printed and "[2, 6]" in printed and "was drawn" in printed


REFUSED = {
    "two ends with a dash": (SPAN + "loads: [{distributed: 2-6, member: AB}]", 3, "[2, 6]", "-4"),
    "two ends with units": (SPAN + "loads: [{distributed: 2 kN/m - 6 kN/m, member: AB}]", 3, "[2 kN/m, 6 kN/m]"),
    "from nought to a symbol": (SPAN + "loads: [{distributed: 0-q, member: AB}]", 3, "[0, q]"),
    "g beside a mass": (UNITS + LOADED.replace("force: 3", "force: 9.81 M") + "values: {M: 3 kg}", 4, "twice"),
    "a list of values": (LOADED.replace("force: 3", "force: P") + "values: {P: [6, 8]}", 4, "{choose: [6, 8]}"),
    "g twice": (UNITS + LOADED.replace("force: 3", "force: 3 kg * 9.81"), 4, "mass alone"),
    "g as a value": (UNITS + LOADED.replace("force: 3", "force: m g") + "values: {m: 3 kg, g: 9.81}", 5, "twice"),
    "degrees twice": (LOADED.replace("at: B", "at: B, angle: atan(2)*180/pi"), 3, "degrees already"),
    "radians and a number": (LOADED.replace("at: B", "at: B, angle: pi/6 + 1"), 3, "° or rad"),
    "an x on a frame": (LOADED.replace("B: 4", "B: [4, 3]").replace("at: B", "at: 2"), 3, "member and a distance"),
    "an x or a distance": (SPAN + "loads: [{force: 1, member: BC, at: 5}]", 3, "distance: 5"),
    "two forces or one": (SPAN + "loads: [{force: [1, 2], at: [A, B]}]", 3, "own line"),
    "I beside EI": (LOADED + "EI: 5\nI: 2", 5, "beside EI"),
    "a factor of a whole": (LOADED + "EI: 5\nmembers: {AB: {I: 2}}", 5, "its own EI"),
    "pairs out of order": ("nodes:\n  A: 0,0\n  B: 4,3\n  C: 4,0\n" + LOADED.partition("\n")[2], 4, "[4, 0]"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_two_readings_that_are_refused(fault):
    text, line, *phrases = REFUSED[fault]
    message = refused(text)
    assert f"test.yaml:{line}: " in message and [phrase for phrase in phrases if phrase not in message] == []


def test_a_short_key_gets_no_guess():
    assert "Did you mean" not in refused(LOADED.replace("A: fixed", "A: fixed, B: {type: spring, k: 5}"))


def test_an_open_panel_is_not_blamed_on_three_hinges():
    truss = """nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3]}
bars: [AB, BC, DE, EF, AD, BE, CF, AE]
supports: {A: pin, C: pin}
loads: [{force: 1, at: E}]"""
    message = refused(truss)
    assert "diagonal" in message and "three hinges" not in message
