"""The characters that print under every engine."""

import io

from rcdoc.calc.page.maths import GREEK, SIGNS

LATIN = frozenset(map(chr, (*range(0x20, 0x7F), *range(0xA1, 0x17F)))) - set("\u00adĦħĸĿŀŉŦŧ")
_SYMBOLS = (
    "–textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright •textbullet "
    "…ldots €texteuro ₹rcrupee ™texttrademark ‰textperthousand ·textperiodcentered"
)
TEXT_SYMBOLS = {entry[0]: entry[1:] for entry in _SYMBOLS.split()}
"""By their LaTeX names."""
_PRINTABLE = LATIN | {*TEXT_SYMBOLS, *GREEK.values(), *SIGNS, *"⁰¹²³⁴⁵⁶⁷⁸⁹ϕ⌀−√″"}


def unprintable(text: str) -> list[str]:
    return list(dict.fromkeys(c for c in text if c not in _PRINTABLE and not c.isspace()))


def glyphs_of(font: bytes) -> frozenset[str]:
    from fontTools.ttLib import TTFont

    return frozenset(map(chr, TTFont(io.BytesIO(font), lazy=True).getBestCmap()))
