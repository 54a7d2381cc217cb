"""YAML as a tree of text, in which every item knows its line. Nothing is converted, so a node may be named `no`."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from solgen.errors import Fault, Location, ProblemError, refusal
from solgen.reading import limits


@dataclass(frozen=True)
class Scalar:
    text: str
    where: Location
    after_comma: bool = False
    """It starts with a digit and stands directly after a digit and a comma, as the 5 of 2,5 does."""


@dataclass(frozen=True)
class Items:
    items: tuple["Item", ...]
    where: Location


@dataclass(frozen=True)
class Table:
    pairs: tuple[tuple[Scalar, "Item"], ...]
    where: Location


Item: TypeAlias = Scalar | Items | Table

_PROSE = re.compile(r"^((?:title|statement|source|course|date|instructions)\s*:) +(\S.*?)\s*$", re.IGNORECASE)


def parse_yaml(text: str, name: str, faults: list[Fault]) -> Item:
    """Faults that leave the rest readable, such as a repeated key, are added to `faults`."""
    lines = text.split("\n")
    failure: YAMLError | None = None
    for tab_width in (4, 2, 8) if "\t" in text else (4,):
        builder = _Builder(lines, _as_yaml(lines, tab_width), name)
        try:
            item = builder.document()
        except YAMLError as error:
            failure = failure or error
        else:
            faults += builder.faults
            return item
    raise _syntax_fault(failure, builder)


def _as_yaml(lines: list[str], tab_width: int) -> list[str]:
    """Mend what YAML would refuse or misread, without moving any line."""
    mended = [re.sub("[\u00a0\u2007\u2009\u202f\u3000]", " ", line).expandtabs(tab_width) for line in lines]
    for index, line in enumerate(mended):
        if not (prose := _PROSE.match(line)):
            continue
        key, value = prose.groups()
        following = next((mended[later] for later in range(index + 1, len(mended)) if mended[later].strip()), "")
        if re.fullmatch(r'"(?:[^"\\]|\\.)*"(\s+#.*)?', value):  # "$\theta$" must not become a tab and "heta"
            value = re.sub(r"\$[^$]+\$", lambda maths: re.sub(r"\\\\|\\(?!\")", r"\\\\", maths[0]), value)
        elif not re.fullmatch(r"'(?:[^']|'')*'(\s+#.*)?|[|>][-+\d]*(\s+#.*)?|# .*", value) and not (
            following.startswith(" ") and not following.lstrip().startswith("#")
        ):
            value = json.dumps(re.sub(r"\s\s+#( .*)?$", "", value), ensure_ascii=False)
        mended[index] = f"{key} {value}"
    return mended


def _syntax_fault(error: Any, builder: "_Builder") -> ProblemError:
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    line = mark.line if mark else "\n".join(builder.mended)[: getattr(error, "position", 0)].count("\n")
    problem = getattr(error, "problem", None) or "it holds a character that cannot be printed"
    mend = "Check the indentation and the blank after each colon, and put text with special signs in 'quotes'."
    if opened and re.search("flow (mapping|sequence)|quoted scalar", error.context or ""):
        line, mend = opened.line, "Close the bracket or quote that opens here, and put commas between its entries."
    elif opened and "simple key" in (error.context or ""):
        line = opened.line
    return refusal(builder.location(line), f"this is not valid YAML: {problem}", mend)


class _Builder:
    def __init__(self, lines: list[str], mended: list[str], name: str) -> None:
        self.lines, self.mended, self.name = lines, mended, name
        self.events: Iterator[Any] = YAML(typ="base", pure=True).parse("\n".join(mended))
        self.anchors: dict[str, tuple[Item, int]] = {}
        self.faults: list[Fault] = []
        self.count = 0

    def location(self, index: int) -> Location:
        index = min(index, len(self.lines) - 1)
        return Location(self.name, index + 1, self.lines[index])

    def document(self) -> Item:
        found = []
        for event in self.events:
            if isinstance(event, events.DocumentStartEvent):
                item = self.item(next(self.events), 0)
                found += [item] if not isinstance(item, Scalar) or item.text else []
        if not found:
            raise refusal(self.location(0), "the file is empty", "`solgen new beam NAME` writes a file to start from.")
        if len(found) > 1:
            raise refusal(found[1].where, "a second document starts here", "Keep one problem in a file.")
        return found[0]

    def item(self, event: Any, depth: int) -> Item:
        where, before = self.location(event.start_mark.line), self.count
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(where, f"*{event.anchor} names no anchor", "If the * is meant as text, use quotes.")
            item, size = self.anchors[event.anchor]
            self.grow(size, depth, where)
            return item
        self.grow(1, depth, where)
        if getattr(event, "tag", None):
            raise refusal(where, "a ! starts a YAML tag, and none is read", "Remove it, or put the text in quotes.")
        if isinstance(event, events.ScalarEvent):
            column = event.start_mark.column
            around = "".join(self.mended[event.start_mark.line : event.start_mark.line + 1])[max(column - 2, 0) :][:3]
            text = re.sub("[\0-\b\v-\x1f\x7f-\x9f\ud800-\udfff]", "", event.value)
            item = Scalar(text, where, bool(re.fullmatch(r"\d,\d", around)))
        else:
            children = []
            while not isinstance(child := next(self.events), events.CollectionEndEvent):
                children.append(self.item(child, depth + 1))
            is_list = isinstance(event, events.SequenceStartEvent)
            item = Items(tuple(children), where) if is_list else self.table(children, where)
        if event.anchor:
            self.anchors[event.anchor] = item, self.count - before
        return item

    def grow(self, size: int, depth: int, where: Location) -> None:
        self.count += size
        if depth > limits.NESTING:
            raise refusal(where, f"the file is nested deeper than the limit of {limits.NESTING}", "Flatten it.")
        if self.count > limits.YAML_ITEMS:
            cause = f"with aliases expanded, the file has more than the limit of {limits.YAML_ITEMS} items"
            raise refusal(where, cause, "Make the problem smaller.")

    def table(self, children: list[Item], where: Location) -> Table:
        pairs: dict[str, tuple[Scalar, Item]] = {}
        merged: list[tuple[Scalar, Item]] = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise refusal(key.where, "a key must be a plain name", "Check the brackets and colons on this line.")
            bare = isinstance(value, Scalar) and not value.text
            value = replace(value, where=key.where) if bare else value
            last = next(reversed(pairs.values()), None)
            if bare and key.after_comma and last and isinstance(last[1], Scalar):  # {force: 2,5}
                pairs[last[0].text] = last[0], replace(last[1], text=f"{last[1].text},{key.text}")
                continue
            if bare and ":" in key.text:  # {A:0}
                key, value = (replace(key, text=part.strip()) for part in key.text.split(":", 1))
            if key.text == "<<" and isinstance(value, Table):
                merged += value.pairs
            elif key.text in pairs:
                self.faults.append(repeated(key, pairs[key.text][0]))
            else:
                pairs[key.text] = key, value
        return Table((*(pair for pair in merged if pair[0].text not in pairs), *pairs.values()), where)


def repeated(key: Scalar, first: Scalar) -> Fault:
    lines = f"on lines {first.where.line} and {key.where.line}" if first.where != key.where else "on this line"
    return Fault(key.where, f"{key.text} is given twice, {lines}", "Keep one, or merge the two.")


def scalars(item: Item) -> Iterator[Scalar]:
    """Every value in the tree, without the keys."""
    if isinstance(item, Scalar):
        yield item
    else:
        for child in item.items if isinstance(item, Items) else (value for _, value in item.pairs):
            yield from scalars(child)
