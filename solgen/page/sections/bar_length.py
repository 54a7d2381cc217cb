"""The letter for a bar's length in a formula, which must not be the problem's own L."""

from solgen.exact import ZERO, symbol
from solgen.maths.tree import Symbol
from solgen.model.loads import Temperature
from solgen.page.page import Page


def length_letter(page: Page) -> Symbol:
    """L, unless that is another length here. Then a single bar has its own length, and several have ℓ or s."""
    warmed = {load.member for load in page.problem.loads if isinstance(load, Temperature) and load.mean}
    members = page.structure.members.values()
    lengths = {member.length for member in members if member.EA or member.name in warmed}
    symbols = page.lettering.name.symbols
    if "L" not in symbols or lengths <= {symbol("L")}:
        return Symbol("L")
    if len(lengths) == 1 and isinstance(own := page.write(next(iter(lengths))), Symbol):
        return Symbol(own.name, own.sub)
    # The root in the length of a member with a slope in symbols may be called ℓ.
    roots = {member.length for member in members if member.tangent_at(ZERO).x.symbols}
    is_taken = "l" in symbols or any({root} != lengths for root in roots)
    return Symbol("s" if is_taken else "ℓ")
