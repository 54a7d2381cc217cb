"""Draws of one problem's choices, in an order that a seed fixes."""

import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from math import prod
from typing import TypeAlias

from solgen.classroom.choices import Choice
from solgen.errors import ProblemError

Draw: TypeAlias = dict[str, str]
MOST_REFUSALS_IN_A_ROW = 1000


class Dealer:
    """No draw comes twice while another that works is left. `test` raises for a draw that does not work."""

    def __init__(self, choices: Sequence[Choice], seed: str, test: Callable[[Draw], None]) -> None:
        self.choices, self.test = choices, test
        self.refusals: list[ProblemError] = []
        self._used: Counter[tuple[str, ...]] = Counter()
        self._working: list[Draw] = []
        self._fresh = self._tested(random.Random(seed))

    def _shuffled(self, chance: random.Random) -> Iterator[Draw]:
        """Fisher–Yates, without ever listing the combinations."""
        count = prod(len(choice.options) for choice in self.choices)
        moved: dict[int, int] = {}  # the places of the list 0, 1, 2, … that hold another number by now
        for done in range(count):
            pick = chance.randrange(done, count)
            index = moved.get(pick, pick)
            moved[pick] = moved.get(done, done)
            # The index has one digit for each choice, in the base of its number of options.
            draw = {}
            for choice in self.choices:
                index, option = divmod(index, len(choice.options))
                draw[choice.name] = choice.options[option]
            yield draw

    def _tested(self, chance: random.Random) -> Iterator[Draw]:
        in_a_row = 0
        for draw in self._shuffled(chance):
            try:
                if self.choices:
                    self.test(draw)
            except ProblemError as error:
                self.refusals.append(error)
                in_a_row += 1
                if in_a_row >= MOST_REFUSALS_IN_A_ROW:
                    return
            else:
                in_a_row = 0
                self._working.append(draw)
                yield draw

    def _key(self, draw: Draw) -> tuple[str, ...]:
        return tuple(draw[choice.name] for choice in self.choices)

    def reserve(self, draw: Draw) -> None:
        self._used[self._key(draw)] += 1

    def deal(self) -> Draw:
        draw = next((draw for draw in self._fresh if not self._used[self._key(draw)]), None)
        if draw is None:
            if not self._working:
                raise self.refusals[0]
            draw = min(self._working, key=lambda old: self._used[self._key(old)])
        self.reserve(draw)
        return draw
