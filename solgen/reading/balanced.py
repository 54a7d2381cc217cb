"""`balanced`."""

from collections.abc import Sequence

from solgen.errors import refusal
from solgen.model.requests import Reactions, Request, Stability
from solgen.reading.fields import Fields, keyword, names


def read_balanced(top: Fields, find: Sequence[Request]) -> bool:
    if "balanced" not in top or keyword(top["balanced"], ("true", "false"), "balanced") == "false":
        return False
    if Stability() in find:
        cause = "balanced: true takes for granted that the structure could move, which is what stability asks"
        raise refusal(top["balanced"].where, cause, "Remove one of the two.")
    return True


def without_reactions(top: Fields, find: Sequence[Request]) -> tuple[Request, ...]:
    """What a structure without supports is asked for."""
    if Reactions() in find and names(top.get("find")):
        raise refusal(top["find"].where, "there are no supports, and so no reactions", "Remove reactions from find.")
    return tuple(request for request in find if request != Reactions())
