"""The sentences of a sheet, in a catalogue for each language. `{name}` is filled in, and `$…$` is mathematics."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from solgen.maths.compose import in_words
from solgen.maths.from_latex import read_text
from solgen.maths.tree import Node, Text

Filling = Node | Text | str | int


@dataclass(frozen=True)
class Wording:
    sentences: Mapping[str, str]
    units: Mapping[str, str]

    def __call__(self, key: str, /, **fillings: Filling) -> Text:
        text: Text = ()
        for index, part in enumerate(re.split(r"\{(\w+)\}", self.sentences[key])):
            filling = fillings[part] if index % 2 else read_text(part)
            text += filling if isinstance(filling, tuple) else (filling if isinstance(filling, Node) else str(filling),)
        return tuple(part for part in text if part != "")

    def word(self, key: str, /, **fillings: str | int) -> str:
        """An entry that holds no formula."""
        return self.sentences[key].format(**fillings)

    def series(self, items: Sequence[Node | Text]) -> Text:
        """A, B and C."""
        if len(items) < 2:
            return in_words(items)
        return in_words([in_words(items[:-1]), items[-1]], f" {self.word('and')} ")


@cache
def wording(language: str) -> Wording:
    catalogue = tomllib.loads((Path(__file__).with_name("words") / f"{language}.toml").read_text(encoding="utf-8"))
    units = catalogue.pop("units", {})
    return Wording(catalogue, units)
