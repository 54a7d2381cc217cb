"""The sentences of a sheet, in a catalogue for each language. `{name}` is filled in, and `$…$` is mathematics."""

import re
import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from solgen.maths.compose import in_words
from solgen.maths.from_latex import read_text
from solgen.maths.tree import Node, Text
from solgen.page.shown import Sentence

if TYPE_CHECKING:
    from solgen.page.proof.proof import Proof

Filling = Node | Text | str
SentenceCheck = Callable[["Proof", Sentence], None]


@dataclass(frozen=True)
class Wording:
    sentences: Mapping[str, str]
    units: Mapping[str, str]

    def __call__(self, key: str, /, **fillings: Filling) -> Text:
        text: list[str | Node] = []
        for words, name in re.findall(r"(?s)(.*?)(?:\{(\w+)\}|\Z)", self.sentences[key]):
            text += read_text(words)
            if name:
                filling = fillings[name]
                text += filling if isinstance(filling, tuple) else [filling]
        return tuple(part for part in text if part != "")

    def claim(self, key: str, check: SentenceCheck, /, **fillings: Filling | int) -> Text:
        """A sentence that says something of this problem. The proofreader gives `check` its key and its fillings."""
        printed = {name: str(value) if isinstance(value, int) else value for name, value in fillings.items()}
        return (Sentence(key, fillings, check), *self(key, **printed))

    def word(self, key: str, /, **fillings: str | int) -> str:
        """An entry that holds no formula."""
        return self.sentences[key].format(**fillings)

    def series(self, items: Sequence[Node | Text]) -> Text:
        """A, B and C."""
        if len(items) < 2:
            return in_words(items)
        return in_words([in_words(items[:-1]), items[-1]], f" {self.word('and')} ")


def catalogue(language: str, package: str) -> dict[str, Any]:
    """From the package's folder `words`, and from the folders in that."""
    words, entries = files(package) / "words", dict[str, Any]()
    folders = [words, *(inner for inner in words.iterdir() if inner.is_dir())] if words.is_dir() else []
    for file in (folder / f"{language}.toml" for folder in folders):
        if file.is_file():
            entries |= tomllib.loads(file.read_text(encoding="utf-8"))
    return entries


@cache
def wording(language: str, topic: str | None = None) -> Wording:
    """The shared sentences, and those of one topic, which is given by its package."""
    if topic:
        shared = wording(language)
        return Wording({**shared.sentences, **catalogue(language, topic)}, shared.units)
    sentences = catalogue(language, "solgen.page")
    units = sentences.pop("units", {})
    return Wording(sentences, units)
