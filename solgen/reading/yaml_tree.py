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
from solgen.reading.pairs import with_square_brackets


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

_PROSE_KEY = re.compile(r"(?:title|statement|source|course|date|instructions)\s*:", re.IGNORECASE)
_PROSE = re.compile(rf"^({_PROSE_KEY.pattern}) +(\S.*?)\s*$", re.IGNORECASE)
_DOUBLE_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"(\s+#.*)?')
_SOUND_AS_IT_IS = re.compile(r"'(?:[^']|'')*'(\s+#.*)?|[|>][-+\d]*(\s+#.*)?|# .*")
"""Single quotes, the start of a block, or only a comment."""
_ODD_BLANK = re.compile("[\u00a0\u2007\u2009\u202f\u3000]")
_UNPRINTABLE = re.compile("[\0-\b\v-\x1f\x7f-\x9f\ud800-\udfff]")
_USUAL_TAB_WIDTH = 4
_TAB_WIDTHS = (_USUAL_TAB_WIDTH, 2, 8)


def parse_yaml(text: str, name: str, faults: list[Fault]) -> Item:
    """Faults that leave the rest readable, such as a repeated key, are added to `faults`."""
    lines = text.split("\n")
    failure: YAMLError | None = None
    tab_widths = _TAB_WIDTHS if "\t" in text else (_USUAL_TAB_WIDTH,)
    for tab_width in tab_widths:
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
    mended = [_ODD_BLANK.sub(" ", line).expandtabs(tab_width) for line in lines]
    is_prose = False
    for index, line in enumerate(mended):
        if line[:1].strip():
            is_prose = _PROSE_KEY.match(line) is not None
        if not is_prose:
            mended[index] = with_square_brackets(line)
        if not (prose := _PROSE.match(line)):
            continue
        key, value = prose.groups()
        if _DOUBLE_QUOTED.fullmatch(value):
            value = re.sub(r"\$[^$]+\$", _with_backslashes_doubled, value)
        elif not _SOUND_AS_IT_IS.fullmatch(value) and not _is_continued(mended, index):
            without_comment = re.sub(r"\s\s+#( .*)?$", "", value)
            value = json.dumps(without_comment, ensure_ascii=False)
        mended[index] = f"{key} {value}"
    return mended


def _with_backslashes_doubled(maths: re.Match[str]) -> str:
    r"""In double quotes, $\theta$ must not become a tab and "heta"."""
    return re.sub(r"\\\\|\\(?!\")", r"\\\\", maths[0])


def _is_continued(lines: list[str], index: int) -> bool:
    """Whether the next line that is not blank is indented text."""
    following = next((lines[later] for later in range(index + 1, len(lines)) if lines[later].strip()), "")
    return following.startswith(" ") and not following.lstrip().startswith("#")


def _syntax_fault(error: Any, builder: "_Builder") -> ProblemError:
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    line = mark.line if mark else "\n".join(builder.mended).count("\n", 0, getattr(error, "position", 0))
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
                if not _is_empty(item):
                    found.append(item)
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
            item = Scalar(_UNPRINTABLE.sub("", event.value), where, self.after_comma(event.start_mark))
        else:
            children = []
            while not isinstance(child := next(self.events), events.CollectionEndEvent):
                children.append(self.item(child, depth + 1))
            is_list = isinstance(event, events.SequenceStartEvent)
            item = Items(tuple(children), where) if is_list else self.table(children, where)
        if event.anchor:
            self.anchors[event.anchor] = item, self.count - before
        return item

    def after_comma(self, mark: Any) -> bool:
        if mark.line >= len(self.mended):
            return False
        start = max(mark.column - len("2,"), 0)
        return re.compile(r"\d,\d").match(self.mended[mark.line], start) is not None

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
        keys, values = children[::2], children[1::2]  # they take turns
        for key, value in zip(keys, values, strict=True):
            if not isinstance(key, Scalar):
                raise refusal(key.where, "a key must be a plain name", "Check the brackets and colons on this line.")
            if _is_empty(value):
                if key.after_comma and _join_decimals(pairs, key):
                    continue
                value = replace(value, where=key.where)
                if ":" in key.text:  # {A:0}
                    key, value = (replace(key, text=part.strip()) for part in key.text.split(":", 1))
            if key.text == "<<" and isinstance(value, Table):
                merged += value.pairs
            elif key.text in pairs:
                first, _ = pairs[key.text]
                self.faults.append(repeated(key, first))
            else:
                pairs[key.text] = key, value
        inherited = [(key, value) for key, value in merged if key.text not in pairs]
        return Table((*inherited, *pairs.values()), where)


def _is_empty(item: Item) -> bool:
    return isinstance(item, Scalar) and not item.text


def _join_decimals(pairs: dict[str, tuple[Scalar, Item]], decimals: Scalar) -> bool:
    """YAML takes the 5 of {force: 2,5} for a key. Put it back on the value before it, if there is one."""
    if not pairs:
        return False
    key, value = next(reversed(pairs.values()))
    if not isinstance(value, Scalar):
        return False
    pairs[key.text] = key, replace(value, text=f"{value.text},{decimals.text}")
    return True


def repeated(key: Scalar, first: Scalar) -> Fault:
    lines = f"on lines {first.where.line} and {key.where.line}" if first.where != key.where else "on this line"
    return Fault(key.where, f"{key.text} is given twice, {lines}", "Keep one, or merge the two.")


def scalars(item: Item) -> Iterator[Scalar]:
    """Every value in the tree, without the keys."""
    if isinstance(item, Scalar):
        yield item
    elif isinstance(item, Items):
        for child in item.items:
            yield from scalars(child)
    else:
        for _, value in item.pairs:
            yield from scalars(value)
