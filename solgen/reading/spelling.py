"""An expression as it was typed or pasted, brought to plain characters."""

import re

from solgen.exact import Exact
from solgen.maths.glyphs import GREEK


class ExpressionError(ValueError):
    def __init__(self, cause: str, mend: str) -> None:
        super().__init__(cause, mend)
        self.cause, self.mend = cause, mend


_PASTED = str.maketrans(
    {
        **dict.fromkeys("−–—‑‐‒", "-"),
        **dict.fromkeys("×·⋅∙•∗", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("′’‘´", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("\u00a0\u2009\u202f\t\n", " "),
        **dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True)),
        **{letter: name for name, letter in GREEK.items()},
        **{"φ": "phi", "ε": "epsilon", "ϑ": "theta", "µ": "mu", "∆": "Delta", "ℓ": "l"},
        **{"℃": "°C", "℉": "°F", "√": " sqrt ", "≤": "<=", "≥": ">="},
    }
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_VULGAR = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_CYRILLIC_UNITS = {"кНм": "kNm", "кН": "kN", "МН": "MN", "Н": "N", "мм": "mm", "см": "cm", "м": "m"} | {
    f"{prefix}Па": f"{latin}Pa" for prefix, latin in (("Г", "G"), ("М", "M"), ("к", "k"), ("", ""))
}
_MIXED_NUMBER = re.compile(rf"""(?P<whole>\d*) ?(?P<part>[{"".join(_VULGAR)}])(?= ?(?P<inches>"|in\b))?""")
_DECIMAL = r"\d+(?:\.\d+)?"
_FEET_AND_INCHES = re.compile(
    rf"""(?P<feet>{_DECIMAL})\s*(?:'\s*-?|ft\b-?)\s*(?P<inches>{_DECIMAL})?(?:[ -]?(?P<part>\d+/\d+))?\s*(?:"|in\b)"""
)


def plain_spelling(typed: str) -> str:
    # a² → a^2
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda found: "^" + found[0].translate(_RAISED) + " ", typed)
    text = text.translate(_PASTED)
    # кН → kN
    text = re.sub("[А-я]+", lambda found: _CYRILLIC_UNITS.get(found[0], found[0]), text)
    text = text.replace("**", "^").replace("''", '"')
    # L_{AB} → L_AB
    text = re.sub(r"_\{(\w+)\}", r"_\1 ", text)
    # 2,5 → 2.5
    text = re.sub(r"(?<![\w.,])\d[\d.]*(?:,\d[\d.]*)+", lambda found: _without_comma(found[0]), text)
    # 2½ → 5/2
    text = _MIXED_NUMBER.sub(_fraction, text)
    # 5'-6" → (5 ft + 6 in + 0 in)
    text = _FEET_AND_INCHES.sub(lambda f: f"({f['feet']} ft + {f['inches'] or 0} in + {f['part'] or 0} in)", text)
    return text.strip()


def file_spelling(value: Exact) -> str:
    """For a message that says what to type. A file's angles are in degrees, where `repr` has radians."""
    text = repr(value)
    for atom in sorted(value.atoms, key=len, reverse=True):
        if atom.argument is not None:
            text = text.replace(atom, f"{atom.kind}({file_spelling(atom.argument)})")
    return text


def _fraction(found: re.Match[str]) -> str:
    part = _VULGAR[found["part"]]
    if found["whole"]:
        above, below = map(int, part.split("/"))
        return f"{int(found['whole']) * below + above}/{below}"
    # ½ql is (1/2)*ql, where 1/2ql could be read in two ways.
    is_factor = not found["inches"] and re.match(r" ?[A-Za-z(]", found.string[found.end() :])
    return f"({part})*" if is_factor else part


def _without_comma(number: str) -> str:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", number):  # 1,500
        thousands, decimal = number.replace(",", ""), number.replace(",", ".").rstrip("0").rstrip(".")
        raise ExpressionError(
            f"{number} is ambiguous: it could be {thousands} or {decimal}", f"Write {thousands} or {decimal}."
        )
    if re.fullmatch(r"\d+,\d+", number):  # 2,5
        return number.replace(",", ".")
    if re.fullmatch(r"\d{1,3}(,\d{3})+(\.\d+)?", number):  # 1,500,000.5
        return number.replace(",", "")
    if re.fullmatch(r"\d{1,3}(\.\d{3})+,\d+", number):  # 1.500.000,5
        return number.replace(".", "").replace(",", ".")
    raise ExpressionError(f"{number} is not a number", "Write it with one decimal point and no separators.")
