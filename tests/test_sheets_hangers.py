"""A cantilever that hangs from a rod, in symbols."""

from helpers import has, lines_of

HANGER = """
nodes: {A: [0, 0], B: [L, 0], C: [L, H]}
members: {AB: {EI: EI}}
bars: {BC: {EA: EA}}
supports: {A: fixed, C: pin}
loads: [{distributed: q, member: AB}]
method: force
find: [reactions, {deflection: B}]
"""


def test_a_bar_does_not_borrow_the_letter_of_the_span():
    has(lines_of(HANGER), "n_1^2 H/(EA)", "Δ_B=N H/(EA)")
    has(lines_of(HANGER.replace("[L, H]", "[L, 2L]")), "n_1^2 ℓ/(EA)")
    has(lines_of(HANGER.replace("[L, H]", "[L, L]")), "n_1^2 L/(EA)")
