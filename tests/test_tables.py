"""The two tables against their textbook values, with the textbooks' misprints corrected.

Both the derived entry and its printed short form are evaluated.
"""

import pytest
from helpers import page_texts
from sympy import Rational, sympify

from solgen.maths.tree import Number, Reading
from solgen.mechanics.energy import shapes
from solgen.mechanics.stiffness import fixed_end
from solgen.mechanics.stiffness.end_forces import Name
from solgen.page.lettering.member_formulas import member_formula
from solgen.page.lettering.tabled import filled, fixed_end_entry, integral_entry

# Columns a to h, as multiples of the length. p, q, r and s stand for α, β, γ and δ.
INTEGRALS = """
j*k; j*k/2; j*k/2; 2*j*k/3; j*k/2; j*k/2; j*(k1+k2)/2; j*k/4
j*k/2; j*k/3; j*k/6; j*k/3; j*k/4; j*k*(1+r)/6; j*(k1+2*k2)/6; j*k/5
j*k/2; j*k/6; j*k/3; j*k/3; j*k/4; j*k*(1+s)/6; j*(2*k1+k2)/6; j*k/20
j*k/2; j*k/4; j*k/4; 5*j*k/12; j*k/3; j*k*(3-4*r**2)/(12*s); j*(k1+k2)/4; 3*j*k/32
j*k/2; j*k*(1+p)/6; j*k*(1+q)/6; j*k*(1+p*q)/3; j*k*(3-4*p**2)/(12*q); j*k*(2*p-p**2-r**2)/(6*p*s); \
j*(k1*(1+q)+k2*(1+p))/6; j*k*(1+p)*(1+p**2)/20
(j1+j2)*k/2; (j1+2*j2)*k/6; (2*j1+j2)*k/6; (j1+j2)*k/3; (j1+j2)*k/4; (j1*(1+s)+j2*(1+r))*k/6; \
(j1*(2*k1+k2)+j2*(k1+2*k2))/6; k*(j1+4*j2)/20
2*j*k/3; j*k/3; j*k/3; 8*j*k/15; 5*j*k/12; j*k*(1+r*s)/3; j*(k1+k2)/3; 2*j*k/15
j*k/3; j*k/4; j*k/12; j*k/5; 7*j*k/48; j*k*(1+r+r**2)/12; j*(k1+3*k2)/12; j*k/6
j*k/3; j*k/12; j*k/4; j*k/5; 7*j*k/48; j*k*(1+s+s**2)/12; j*(3*k1+k2)/12; j*k/60
(j1+4*j2+j3)*k/6; (2*j2+j3)*k/6; (j1+2*j2)*k/6; (j1+8*j2+j3)*k/15; (j1+10*j2+j3)*k/24; \
(j1*s**2+2*j2*(1+r*s)+j3*r**2)*k/6; (j1*k1+2*j2*(k1+k2)+j3*k2)/6; k*(-j1+8*j2+8*j3)/60
j*k/4; 2*j*k/15; 7*j*k/60; j*k/5; 5*j*k/32; j*k*(1+r)*(7/3-r**2)/20; j*(7*k1+8*k2)/60; 2*j*k/35
j*k/4; 7*j*k/60; 2*j*k/15; j*k/5; 5*j*k/32; j*k*(1+s)*(7/3-s**2)/20; j*(8*k1+7*k2)/60; 3*j*k/70
"""
HEIGHTS = {"j": 2, "k": 3, "j1": 5, "j2": 7, "j3": 11, "k1": 13, "k2": 17, "a": 19}
APEXES = {"alpha": 0.375, "beta": 0.625, "gamma": 0.25, "delta": 0.75}

# M_ab, M_ba, Z_ab and Z_ba, for fixed–fixed, fixed–hinged and hinged–fixed members. T is EI·α·Δt/h.
FIXED_END = {
    "midspan": "F*L/8; -F*L/8; -F/2; -F/2 | 3*F*L/16; 0; -11*F/16; -5*F/16 | 0; -3*F*L/16; -5*F/16; -11*F/16",
    "uniform": "f*L**2/12; -f*L**2/12; -f*L/2; -f*L/2 | f*L**2/8; 0; -5*f*L/8; -3*f*L/8"
    "| 0; -f*L**2/8; -3*f*L/8; -5*f*L/8",
    "rising": "f*L**2/30; -f*L**2/20; -3*f*L/20; -7*f*L/20 | 7*f*L**2/120; 0; -27*f*L/120; -33*f*L/120"
    "| 0; -f*L**2/15; -f*L/10; -2*f*L/5",
    "gradient": "T; -T; 0; 0 | 3*T/2; 0; -3*T/(2*L); 3*T/(2*L) | 0; -3*T/2; 3*T/(2*L); -3*T/(2*L)",
    "force": "F*a*b**2/L**2; -F*a**2*b/L**2; F*b/L*(a*(a-b)/L**2-1); F*a/L*(b*(b-a)/L**2-1)"
    "| F*a*b*(b+L)/(2*L**2); 0; -F*b/L*(a*(b+L)/(2*L**2)+1); F*a/L*(b*(b+L)/(2*L**2)-1)"
    "| 0; -F*a*b*(a+L)/(2*L**2); F*b/L*(a*(a+L)/(2*L**2)-1); -F*a/L*(b*(a+L)/(2*L**2)+1)",
    "couple": "M*b*(2*L-3*b)/L**2; M*a*(2*L-3*a)/L**2; -6*M*a*b/L**3; 6*M*a*b/L**3"
    "| M*(L**2-3*b**2)/(2*L**2); 0; -M/L*(1+(L**2-3*b**2)/(2*L**2)); M/L*(1+(L**2-3*b**2)/(2*L**2))"
    "| 0; M*(L**2-3*a**2)/(2*L**2); -M/L*(1+(L**2-3*a**2)/(2*L**2)); M/L*(1+(L**2-3*a**2)/(2*L**2))",
}
LETTERS = {"F": 3, "f": 5, "M": 11, "L": 7, "a": 2, "b": 5, "EI": 13, "alpha_t": 17, "Deltat": 19, "h": 4}
ENDS = [(False, False), (False, True), (True, False)]


def printed_value(formula, letters):
    return float(filled(formula, {name: Number(value) for name, value in letters.items()}).value(Reading()))


@pytest.mark.parametrize(("row", "line"), list(enumerate(INTEGRALS.strip().splitlines(), 1)))
def test_product_integrals(row, line):
    letters = HEIGHTS | APEXES
    for column, text in zip("abcdefgh", line.split(";"), strict=True):
        expected = float(sympify(text).subs(HEIGHTS | dict(zip("pqrs", APEXES.values(), strict=True))))
        assert float(shapes.entry(str(row), column).evaluate(letters)) == pytest.approx(expected), column
        assert printed_value(integral_entry(str(row), column), letters) == pytest.approx(19 * expected), column


@pytest.mark.parametrize("case", FIXED_END)
def test_fixed_end_forces(case):
    for ends, group in zip(ENDS, FIXED_END[case].split("|"), strict=True):
        for name, text in zip(fixed_end.NAMES, group.split(";"), strict=True):
            expected = float(sympify(text).subs(LETTERS | {"T": Rational(13 * 17 * 19, 4)}))
            assert float(fixed_end.formula(case, name, ends).evaluate(LETTERS)) == pytest.approx(expected), (name, ends)
            assert printed_value(fixed_end_entry(case, name, ends), LETTERS) == pytest.approx(expected), (name, ends)


def test_member_equations():
    k, a, b, chord, length = 2, 3, 5, 7, 11
    letters = {name: Number(value) for name, value in {"k": k, "a": a, "b": b, "chord": chord, "L": length}.items()}
    expected = {
        ("Ma", 0): k * (2 * a + b + 3 * chord),
        ("Mb", 0): k * (a + 2 * b + 3 * chord),
        ("Za", 0): -3 * k / length * (a + b + 2 * chord),
        ("Zb", 0): 3 * k / length * (a + b + 2 * chord),
        ("Ma", 1): 3 * k / 2 * (a + chord),
        ("Za", 1): -3 * k / (2 * length) * (a + chord),
        ("Mb", 2): 3 * k / 2 * (b + chord),
        ("Zb", 2): 3 * k / (2 * length) * (b + chord),
    }
    found = {(name, i): float(member_formula(Name(name), ENDS[i], letters).value(Reading())) for name, i in expected}
    assert found == pytest.approx(expected)


@pytest.mark.parametrize(("which", "phrase"), [("integrals", "holds for"), ("fixed-end", "measured from")])
def test_each_table_is_one_page(run, engine, which, phrase):
    assert run("table", which, "--engine", engine)[0] == 0
    (page,) = page_texts(f"output/{which}-table.pdf")
    assert phrase in page
