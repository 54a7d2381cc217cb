"""A problem's choices as they were when a draw was made, and which of today's each has become."""

import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import TypeAlias, TypeVar

from solgen.classroom.choices import Choice
from solgen.classroom.dealer import Draw
from solgen.classroom.record import short_digest

Version: TypeAlias = dict[str, dict[str, str]]
"""For each choice's name, its meaning and a digest of its options."""
Old = TypeVar("Old")
New = TypeVar("New")


def version_of(choices: Iterable[Choice]) -> Version:
    return {
        choice.name: {"meaning": choice.meaning, "options": short_digest(sorted(map(plain_value, choice.options)))}
        for choice in choices
    }


def offers_the_same(one: Version, other: Version) -> bool:
    return sorted(choice["options"] for choice in one.values()) == sorted(each["options"] for each in other.values())


def plain_value(typed: str) -> str:
    """4,50 kN and 4.5kN are one value."""
    if parts := re.fullmatch(r"([-+]?\d+(?:[.,]\d+)?)\s*(\D.*)?", typed):
        return f"{Decimal(parts[1].replace(',', '.')).normalize():f}{parts[2] or ''}"
    return typed


def pair_off(
    pairs: dict[Old, New],
    old: Iterable[Old],
    new: Iterable[New],
    of_old: Callable[[Old], Hashable],
    of_new: Callable[[New], Hashable],
    in_order: bool = False,
) -> None:
    """Add to `pairs` those still single that share a mark. Where several share one, only `in_order` pairs them."""
    groups: dict[Hashable, tuple[list[Old], list[New]]] = {}
    taken = set(pairs.values())
    for each in old:
        if each not in pairs:
            groups.setdefault(of_old(each), ([], []))[0].append(each)
    for other in new:
        if other not in taken:
            groups.setdefault(of_new(other), ([], []))[1].append(other)
    for mark, (olds, news) in groups.items():
        if mark is not None and (in_order or len(olds) == len(news) == 1):
            pairs.update(zip(olds, news, strict=False))


class Translation:
    """From the draws of one version to today's choices. `draws` are all that were made under that version."""

    def __init__(self, version: Version | None, draws: Sequence[Draw], choices: Sequence[Choice]) -> None:
        self._options = {choice.name: {plain_value(each): each for each in choice.options} for choice in choices}
        self.names: dict[str, str] = {}
        if version is None:
            self._by_values(draws)
        else:
            self._by_description(version, version_of(choices))

    def _by_description(self, then: Version, now: Version) -> None:
        def pair_by(*keys: str, in_order: bool = False) -> None:
            def mark(version: Version) -> Callable[[str], Hashable]:
                return lambda name: tuple(version[name].get(key, name) for key in keys)

            pair_off(self.names, then, now, mark(then), mark(now), in_order)

        pair_by("meaning", "options", in_order=True)
        pair_by("meaning")
        pair_by("options")  # a load that has moved, or a symbol that has a new name
        pair_by("name", "options")
        pair_by("options", in_order=True)
        pair_by("name")

    def _by_values(self, draws: Sequence[Draw]) -> None:
        """A record without versions: a choice keeps its name if all its values fit, and else goes where they do."""
        drawn: dict[str, set[str]] = {}
        for draw in draws:
            for name, value in draw.items():
                drawn.setdefault(name, set()).add(plain_value(value))
        fitting = {name: [new for new in self._options if drawn[name] <= self._options[new].keys()] for name in drawn}
        self.names = {name: name for name in drawn if name in fitting[name]}
        for name in drawn:
            free = [new for new in fitting[name] if new not in self.names.values()]
            if name not in self.names and len(free) == 1:
                self.names[name] = free[0]
        pair_off(self.names, drawn, self._options, str, str)

    def kept(self, draw: Mapping[str, str]) -> Draw:
        """Those of its values that are still on offer, under today's names and in today's order."""
        renamed = {self.names[name]: plain_value(value) for name, value in draw.items() if name in self.names}
        return {name: options[renamed[name]] for name, options in self._options.items() if renamed.get(name) in options}
