"""An expression as it was typed or pasted, brought to plain characters."""

import re

from solgen.exact import Exact
from solgen.maths.glyphs import GREEK
from solgen.reading.look_alikes import in_latin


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
_CYRILLIC_UNITS = {
    **{"кНм": "kNm", "кН": "kN", "кн": "kN", "МН": "MN", "даН": "daN", "Нм": "Nm", "рад": "rad"},
    **{"тс": "tf", "тсм": "tfm", "тм": "tfm", "т": "t", "кгс": "kgf", "кг": "kg", "мм": "mm", "см": "cm", "м": "m"},
    **{"ГПа": "GPa", "МПа": "MPa", "кПа": "kPa", "Па": "Pa"},
}
_UNIT_WITH_A_POINT = re.compile(r"(?<![A-Za-z])(in|ft|lbs?|kips?)\.(?![A-Za-z])")
_US_UNIT = re.compile(r" ?(lbs?|lbf|kips?|k|ft|in|[kp]si|[kp][ls]f)\b")
_MIXED_NUMBER = re.compile(rf"""(?P<whole>\d*) ?(?P<part>[{"".join(_VULGAR)}])(?= ?(?P<inches>"|in\b))?""")
_DECIMAL = r"\d+(?:\.\d+)?"
_FEET_AND_INCHES = re.compile(
    rf"""(?P<feet>{_DECIMAL})\s*(?:'\s*-?|ft\b-?)\s*(?P<inches>{_DECIMAL})?(?:[ -]?(?P<part>\d+/\d+))?\s*(?:"|in\b)"""
)


def plain_spelling(typed: str, is_customary: bool = False) -> str:
    """In a file with US units, `is_customary`, a comma before three digits groups them."""
    # a² → a^2
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda found: "^" + found[0].translate(_RAISED) + " ", typed)
    text = text.translate(_PASTED)
    # кН → kN. A Cyrillic Н is the newton after a number, and else a look-alike of H.
    text = re.sub("[А-я]+", lambda found: _CYRILLIC_UNITS.get(found[0], found[0]), text)
    text = in_latin(re.sub(r"(?<=[\d)])( ?)Н(?![А-я])", r"\1N", text))
    text = text.replace("**", "^").replace("''", '"')
    # 2.10^4 → 2*10^4, with the point as a times sign
    text = re.sub(r"(?<![\d.])(\d+(?:,\d+)?)\.10\^", r"\1*10^", text)
    # 2-1/2 and 2 1/2 → 5/2
    text = re.sub(r"^(\d+)[- ](\d)/(\d\d?)\b(?! ?[*/])", _mixed_number, text)
    # 20-kip → 20 kip, kN per m → kN/m, and the running metre m' → m
    text = re.sub(r"(?<=\d)-(?=(kips?|lb|kN|ft)\b)", " ", text).replace(" per ", "/").replace("/m'", "/m")
    # 30°30' → (30 + 30/60)°
    text = re.sub(r"(\d+)° ?(\d+)'", r"(\1 + \2/60)°", text)
    # 12'-6 → 12'-6"
    text = re.sub(r"^(\d+'-\d+)$", r'\1"', text)
    # in.^4 → in^4
    text = _UNIT_WITH_A_POINT.sub(r"\1", text)
    # 29 x 10^6 → 29*10^6
    text = re.sub(r"(?<=[\d)]) *x *(?=\d)| +x +(?=\d)|(?<=\d) *X *(?=10\^)", "*", text)
    # Before a unit of length, k and t can only be units: 20 k/ft, 5 t*m.
    text = re.sub(r"(?<=[\d)]) ?[kK](?= ?[-/*. ] ?(ft|in)[234]?\b)", " kip", text)
    text = re.sub(r"(?<=[\d)]) t(?= ?[-*. ] ?c?m[234]?\b| ?/ ?c?m\^?2)", " tf", text)
    # pi/6 rad → pi/6, since pi says as much
    text = re.sub(r"(pi\b[ */\d.]*\)?) ?rad(ians?)?\b", r"\1", text)
    # L_{AB} → L_AB
    text = re.sub(r"_\{(\w+)\}", r"_\1 ", text)
    # 90 000 → 90000, and likewise 90'000
    text = re.sub(r"(?<![\w.,^])\d{1,3}(?:[ ']\d{3})+(?![\d/])", lambda found: re.sub("[ ']", "", found[0]), text)
    # 2,5 → 2.5
    text = re.sub(r"(?<![\w.,])\d[\d.]*(?:,\d[\d.]*)+", lambda found: _without_comma(found, is_customary), text)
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


def _mixed_number(found: re.Match[str]) -> str:
    whole, above, below = map(int, found.groups())
    return f"{whole * below + above}/{below}" if above < below else found[0]


def _fraction(found: re.Match[str]) -> str:
    part = _VULGAR[found["part"]]
    if found["whole"]:
        above, below = map(int, part.split("/"))
        return f"{int(found['whole']) * below + above}/{below}"
    # ½ql is (1/2)*ql, where 1/2ql could be read in two ways.
    is_factor = not found["inches"] and re.match(r" ?[A-Za-z(]", found.string[found.end() :])
    return f"({part})*" if is_factor else part


def _without_comma(found: re.Match[str], is_customary: bool) -> str:
    number = found[0]
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", number):  # 1,500
        thousands, decimal = number.replace(",", ""), number.replace(",", ".").rstrip("0").rstrip(".")
        if is_customary or _US_UNIT.match(found.string, found.end()):
            return thousands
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
