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


def test_the_states_have_no_reactions_where_the_cuts_hold_none():
    """The beam carries qL at L/2, and the rod pulls it up at L."""
    lines = lines_of(HANGER)
    has(lines, "put N_BC=0 into the cuts", "A_y−qL+N_BC=0", "M_A−qL⋅L/2+N_BC⋅L=0", "C_y=N_BC")
    assert not any("acts alone" in line for line in lines)


def test_the_support_of_a_cut_bar_has_no_free_body():
    lines = lines_of(HANGER.replace("C: [L, H]", "C: [L, 3]").replace("L", "4").replace("{EA: EA}", "{EA: 3EI}"))
    has(lines, "The support C takes the force in BC")
    assert "Joint C:" not in lines
