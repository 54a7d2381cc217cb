"""A problem's choices as they were when a draw was made, and which of today's each has become."""

import re
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import TypeAlias, TypeVar

from solgen.classroom.assignment import Task
from solgen.classroom.dealer import Draw
from solgen.classroom.meanings import Meanings
from solgen.classroom.record import short_digest

Version: TypeAlias = dict[str, dict[str, str]]
"""For each choice's name, its two meanings and a digest of its options."""
Old = TypeVar("Old")
New = TypeVar("New")


def version_of(task: Task) -> Version:
    meanings = Meanings(task.source.tree)
    return {
        choice.name: {
            "meaning": meanings.by_names(choice.name),
            "use": meanings.by_use(choice.name),
            "options": short_digest(sorted(plain_value(option, meanings.own_units) for option in choice.options)),
        }
        for choice in task.choices
    }


def offers_the_same(one: Version, other: Version) -> bool:
    return sorted(choice["options"] for choice in one.values()) == sorted(each["options"] for each in other.values())


def plain_value(typed: str, own_units: Collection[str]) -> str:
    """4,50 and 4.5 kN are one value, in a file whose forces are in kN."""
    if parts := re.fullmatch(r"([-+]?\d+(?:[.,]\d+)?)\s*(\D.*)?", typed):
        unit = (parts[2] or "").replace(" ", "")
        return f"{Decimal(parts[1].replace(',', '.')).normalize():f}{'' if unit in own_units else unit}"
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

    def __init__(self, version: Version | None, draws: Sequence[Draw], task: Task) -> None:
        self._own_units = Meanings(task.source.tree).own_units
        self._options = {choice.name: {self._plain(each): each for each in choice.options} for choice in task.choices}
        self.names: dict[str, str] = {}
        self.guessed: list[str] = []
        """Today's choices that offer the same values as another, where it is not clear which was which."""
        if version is None:
            self._by_values(draws)
        else:
            self._by_description(version, version_of(task))

    def _plain(self, typed: str) -> str:
        return plain_value(typed, self._own_units)

    def _by_description(self, then: Version, now: Version) -> None:
        for options in dict.fromkeys(choice["options"] for choice in then.values()):
            old, new = (
                {name: each for name, each in side.items() if each["options"] == options} for side in (then, now)
            )
            if len(old) > 1 or len(new) > 1:
                self.names |= self._among_like_choices(old, new, now)
        for mark in ("meaning", "options", "use"):
            self._pair_by(mark, self.names, then, now)
        pair_off(self.names, then, now, str, str)

    def _among_like_choices(self, old: Version, new: Version, now: Version) -> dict[str, str]:
        tries = [self._pair_by(mark, {}, old, new, in_order=True) for mark in ("use", "meaning")]
        if whole := next((pairs for pairs in tries if len(pairs) == len(old)), None):
            return whole
        by_meaning = self._pair_by("meaning", {}, old, now)
        if len(old) != len(new):
            return by_meaning
        in_order = dict(zip(old, new, strict=True))
        if not by_meaning.items() <= in_order.items():
            self.guessed += new
        return in_order

    @staticmethod
    def _pair_by(
        mark: str, pairs: dict[str, str], old: Version, new: Version, in_order: bool = False
    ) -> dict[str, str]:
        pair_off(pairs, old, new, lambda name: old[name][mark], lambda name: new[name][mark], in_order)
        return pairs

    def _by_values(self, draws: Sequence[Draw]) -> None:
        """A record without versions knows a choice by its name and its place, as far as its values fit there."""
        drawn: dict[str, set[str]] = {}
        for draw in draws:
            for name, value in draw.items():
                drawn.setdefault(name, set()).add(self._plain(value))
        fitting = {name: [new for new in self._options if drawn[name] <= self._options[new].keys()] for name in drawn}
        in_order = dict(zip(drawn, self._options, strict=False))
        is_renamed = len(drawn) == len(self._options) and drawn.keys() != self._options.keys()
        if is_renamed and all(new in fitting[name] for name, new in in_order.items()):
            self.names = in_order
            return
        self.names = {name: name for name in drawn if name in fitting[name]}
        for name in drawn:
            free = [new for new in fitting[name] if new not in self.names.values()]
            if name not in self.names and len(free) == 1:
                self.names[name] = free[0]
        pair_off(self.names, drawn, self._options, str, str)
        of_loads = [name for name in self.names if name.lower().startswith("load") and name in fitting[name]]
        self.guessed = [name for name in of_loads if any(_could_swap(name, other, fitting) for other in of_loads)]

    def kept(self, draw: Mapping[str, str]) -> Draw:
        """Those of its values that are still on offer, under today's names and in today's order."""
        renamed = {self.names[name]: self._plain(value) for name, value in draw.items() if name in self.names}
        return {name: options[renamed[name]] for name, options in self._options.items() if renamed.get(name) in options}

    def lost(self, saved: Mapping[str, str], today: Mapping[str, str]) -> Draw:
        """The saved values that today's draw does not have."""
        now = {name: self._plain(today[new]) for name, new in self.names.items()}
        return {name: value for name, value in saved.items() if now.get(name) != self._plain(value)}


def _could_swap(one: str, other: str, fitting: Mapping[str, list[str]]) -> bool:
    is_the_same_key = one.split(".")[2:] == other.split(".")[2:]
    return one != other and is_the_same_key and other in fitting[one] and one in fitting[other]
