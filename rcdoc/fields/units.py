"""Units as engineers write them."""

import re
from functools import lru_cache

from rcdoc.calc.units import Unit

_GRAVITY = 9.80665
_FORCES = {
    "kN": (1e3, "kn|kilonewtons?"),
    "MN": (1e6, "mn"),
    "N": (1.0, "n|newtons?"),
    "kg": (_GRAVITY, "kgf|kgs?"),
    "t": (1e3 * _GRAVITY, r"tonnes?|tons?|m\.?t|tf|t"),
}
_LENGTHS = {
    "mm": (1.0, "millimet(?:re|er)s?|mm"),
    "cm": (10.0, "centimet(?:re|er)s?|cm"),
    "m": (1e3, "met(?:re|er)s?|mtrs?|rmt|rm|m"),
    "ft": (304.8, "feet|foot|ft|'"),
    "in": (25.4, 'inch(?:es)?|in|"'),
}
_NAMED = {"mpa": Unit("MPa", 1, -2), "gpa": Unit("GPa", 1, -2, 1e3), "kpa": Unit("kPa", 1, -2, 1e-3)}
_FORCE = "|".join(spelling for _, spelling in _FORCES.values())
_LENGTH = "|".join(spelling for _, spelling in _LENGTHS.values())
_POWERED = rf"(?:(sq|square|cu|cubic)[. ]*)?({_LENGTH})(?:\^?([234]))?\.?"
_UNIT = re.compile(rf"(?:({_FORCE})\.?)?(?:[-.·* ]*{_POWERED})?(?: *(?:/|per ) *{_POWERED})?(?: run)?")
_RAISED = {1: "", 2: "²", 3: "³", 4: "⁴"}

_TYPOGRAPHY = str.maketrans(
    {"²": "2", "³": "3", "⁴": "4", "㎡": "m2", "㎥": "m3", "㎜": "mm", "㎝": "cm", "⋅": "·", "•": "·", "\t": " "}
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("“”″", '"')
    | dict.fromkeys("‘’′", "'")
)


_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


def narrowed(text: str) -> str:
    """With ordinary digits, letters and signs for the full-width ones of an East Asian keyboard."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


def typed(text: str) -> str:
    """What a word processor made of it, back as it was typed."""
    # A power after a digit is an exponent, and must not become another digit.
    text = re.sub(r"(?<=[\d)])([²³⁴⁵⁶⁷⁸⁹])", lambda m: f"^{'²³⁴⁵⁶⁷⁸⁹'.index(m[1]) + 2}", narrowed(text))
    return " ".join(text.translate(_TYPOGRAPHY).replace("''", '"').split())


@lru_cache(maxsize=512)
def unit_of(text: str) -> Unit | None:
    """The unit that all of the text names, with its label in the usual form."""
    text = text.strip().lower()
    if text in _NAMED:
        return _NAMED[text]
    match = _UNIT.fullmatch(text)
    if not match or not (match[1] or match[3]):
        return None
    force, force_scale = _find(_FORCES, match[1])
    above, above_scale, above_power = _length(*match.group(2, 3, 4))
    below, below_scale, below_power = _length(*match.group(5, 6, 7))
    label = force + above + (f"/{below}" if below else "")
    return Unit(label, 1 if force else 0, above_power - below_power, force_scale * above_scale / below_scale)


def _find(table: dict[str, tuple[float, str]], text: str | None) -> tuple[str, float]:
    found = ((label, scale) for label, (scale, spelling) in table.items() if text and re.fullmatch(spelling, text))
    return next(found, ("", 1.0))


def _length(word: str | None, name: str | None, digit: str | None) -> tuple[str, float, int]:
    if name is None:
        return "", 1.0, 0
    label, scale = _find(_LENGTHS, name)
    power = (2 if word.startswith("sq") else 3) if word else int(digit or 1)
    return label + _RAISED[power], scale**power, power


def parted(words: str) -> tuple[Unit | None, str]:
    """The unit among words in brackets, as in `clear, in feet`, and the other words."""
    parts = [part.strip() for part in words.split(",")]
    units = [unit_of(re.sub(r"(?i)^(?:all )?in (?=\S)", "", typed(part))) for part in parts]
    return next(filter(None, units), None), ", ".join(part for part, unit in zip(parts, units, strict=True) if not unit)
