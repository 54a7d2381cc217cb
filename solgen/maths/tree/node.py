"""What every formula can do, and how to go through one."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import TYPE_CHECKING, Any, TypeAlias

from solgen.exact import Real
from solgen.maths.boxes import (
    Fence,
    Line,
)

if TYPE_CHECKING:
    from solgen.maths.tree.leaves import Number


@dataclass(frozen=True)
class Style:
    decimal_mark: str = "."
    flat: bool = False
    """Fractions take a slash, as in labels and running text."""


@dataclass(frozen=True)
class Reading:
    """How to evaluate a formula."""

    number: Callable[["Number"], Real] = lambda number: number.exact
    absolute: bool = False
    """Add the sizes of all terms, which gives the scale against which an error is judged."""
    position: Real | None = None
    """The variable of integration."""
    overrides: Mapping["Node", Real] = field(default_factory=dict)


class NoValueError(Exception):
    """The formula is only a name or a principle."""


class Node:
    def spell(self, style: Style) -> Line:
        raise NotImplementedError

    def value(self, reading: Reading) -> Real:
        raise NoValueError


Text: TypeAlias = tuple[str | Node, ...]
"""Words, with formulas among them."""


def guarded(node: Node, style: Style, bracketed: bool) -> Line:
    return (Fence(node.spell(style)),) if bracketed else node.spell(style)


def walk(item: Any) -> Iterator[Node]:
    """Every node of a formula, or of a tuple of them."""
    waiting = [item]
    while waiting:
        item = waiting.pop()
        if isinstance(item, Node):
            yield item
            waiting += reversed(vars(item).values())
        elif isinstance(item, tuple):
            waiting += reversed(item)


def rewrite(item: Any, change: Callable[[Node], Node | None]) -> Any:
    """A copy in which each node for which `change` returns something is replaced by that."""
    if isinstance(item, tuple):
        return tuple(rewrite(part, change) for part in item)
    if not isinstance(item, Node):
        return item
    node: Any = item
    return change(item) or replace(node, **{f.name: rewrite(getattr(node, f.name), change) for f in fields(node)})
