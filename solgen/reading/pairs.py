"""Pairs as people write them: (4, 3), (2,5; 3), (4|3) and (4, 3) m. YAML only knows [4, 3]."""

import json
import re

_INNER = r"(?:[^()\[\]{}]|\((?:[^()]|\([^()]*\))*\))*"
"""Text whose own round brackets are closed."""
_PAIR = rf"(?:\((?P<round>{_INNER})\)|\[(?P<square>{_INNER})\])(?: ?(?P<unit>[^\W\d_]{{1,4}}(?:/[^\W\d_]{{1,2}})?))?"
_AS_A_VALUE = re.compile(rf"(?P<before>(?:[:,\[]|^ *-) *){_PAIR}(?= *(?:[,\]}}#]|$))")
_LONGEST_LINE = 5000


def with_square_brackets(line: str) -> str:
    """A line of YAML, in which each value that is such a pair has become a list."""
    if len(line) > _LONGEST_LINE:
        return line
    done = 0
    while found := _AS_A_VALUE.search(line, done):
        is_plain_list = found["square"] is not None and not found["unit"] and not re.search("[;|]", found["square"])
        is_quoted = line.count('"', 0, found.start()) % 2 == 1 and not re.search(r'\d"', line)
        parts = None if is_plain_list or is_quoted else _parts(found)
        if parts is None:
            done = found.end("before")
            continue
        mended = found["before"] + json.dumps(parts, ensure_ascii=False)
        line, done = line[: found.start()] + mended + line[found.end() :], found.start() + len(mended)
    return line


def parts_of_pair(text: str) -> list[str] | None:
    """Of a pair that stands in quotes, or of 4, 3 without brackets. The blank tells that from the decimal 4,3."""
    found = re.fullmatch(_PAIR, text)
    if found is None and re.search(", |;", text):
        found = re.fullmatch(_PAIR, f"({text})")
    return _parts(found) if found else None


def _parts(found: re.Match[str]) -> list[str] | None:
    inner = found["square"] if found["round"] is None else found["round"]
    separator = "[;|]" if re.search("[;|]", inner) else ","
    # Only a separator that stands in no further bracket counts.
    parts = [part.strip() for part in re.split(rf"{separator}(?![^()]*\))", inner)]
    if len(parts) < 2:
        return None
    return [f"{_bracketed(part)} {found['unit']}" if found["unit"] else part for part in parts]


def _bracketed(part: str) -> str:
    return part if re.fullmatch(r"-?[\d.,]+", part) else f"({part})"
