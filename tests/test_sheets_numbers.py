"""Numbers and formulas on the page, against course sheets and hand calculations."""

from helpers import BEAM, has, lines_of


def test_overriding_a_preset():
    beam = BEAM.replace("12", "10") + "notation: {preset: de, numbers: fractions, symbols: {Ry: 'V_#'}}"
    has(lines_of(beam), "V_A=10/3 ↑")
    has(lines_of(BEAM.replace("12", "10") + "notation: {digits: 2}"), "A_y=3.3 ↑")
