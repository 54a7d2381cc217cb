"""Characters that no font has, and that would print as empty boxes."""

import re
from functools import cache

from solgen.maths import typst as spelling
from solgen.maths.glyphs import SIGNS
from solgen.outputs.pdf.engines import fonts_for

_ALWAYS_THERE = re.compile("[\0-\u017f\u0391-\u03a1\u03a3-\u03c9\u0400-\u045f\u2000-\u201e\u202f\u2060-\u2069]")


def without_a_glyph(source: str) -> list[str]:
    unusual = [char for char in dict.fromkeys(_ALWAYS_THERE.sub("", source)) if char not in SIGNS]
    if not unusual or _can_set("".join(unusual)):
        return []
    return [char for char in unusual if not _can_set(char)]


@cache
def _can_set(characters: str) -> bool:
    """An archival PDF may hold no missing glyph, so Typst refuses to make one."""
    import typst

    source = f'#set text(font: "New Computer Modern")\n#{spelling.text(characters)}'
    try:
        typst.compile(source.encode(), font_paths=fonts_for(characters), pdf_standards="a-2b")
    except typst.TypstError:
        return False
    return True
