"""`balanced`."""

from collections.abc import Sequence

from solgen.errors import refusal
from solgen.model.requests import Reactions, Request, SoughtSymbol, Stability
from solgen.reading.fields import Fields, keyword, names


def read_balanced(top: Fields, find: Sequence[Request]) -> bool:
    """To solve for the balance implies it."""
    is_stated = "balanced" in top and keyword(top["balanced"], ("true", "false"), "balanced") == "true"
    if not is_stated and not balancing_symbol(find):
        return False
    if Stability() in find:
        cause = "a balance of the loads takes for granted that the structure could move, which is what stability asks"
        raise refusal(top["find"].where, cause, "Remove one of the two.")
    return True


def balancing_symbol(find: Sequence[Request]) -> str | None:
    return next((each.symbol for each in find if isinstance(each, SoughtSymbol) and each.balances), None)


def without_reactions(top: Fields, find: Sequence[Request]) -> tuple[Request, ...]:
    """What a structure without supports is asked for."""
    if Reactions() in find and names(top.get("find")):
        raise refusal(top["find"].where, "there are no supports, and so no reactions", "Remove reactions from find.")
    return tuple(request for request in find if request != Reactions())
