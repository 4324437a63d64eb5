"""Estimated widths in ems of Computer Modern, so that lines and labels are placed alike by every engine."""

from functools import lru_cache

from rcdoc.calc.page import maths
from rcdoc.calc.page.maths import Maths
from rcdoc.calc.page.text import InlineMaths, Link, Styled, Text, spans

POINT = 25.4 / 72
_SCRIPT = 0.76
_WIDTHS = {
    **dict.fromkeys("il.,:;!'|′", 0.28),
    **dict.fromkeys(" \u00a0fj-", 0.33),
    **dict.fromkeys("rst()[]I²³⁴", 0.39),
    **dict.fromkeys("cez", 0.45),
    **dict.fromkeys("0123456789ago/", 0.5),
    **dict.fromkeys("bdhknpquvxy", 0.56),
    **dict.fromkeys("mM%", 0.88),
    **dict.fromkeys("W—", 1.03),
}
_SPACED_SIGNS = {**dict.fromkeys("+−×±", 1.23), **dict.fromkeys("=<>≤≥≈", 1.34), ",": 0.45, maths.THIN_SPACE.text: 0.17}


@lru_cache(maxsize=8192)
def string_width(text: str) -> float:
    return sum(_WIDTHS.get(character, 0.76) for character in text)


def text_width(text: Text) -> float:
    """Of its longest line."""
    lines = [0.0]
    for span in spans(text):
        if isinstance(span, str):
            lines[-1] += string_width(span)
        elif isinstance(span, Styled):
            lines[-1] += text_width(span.text) * (1.0 if span.style == "emph" else 1.16)
        elif isinstance(span, Link):
            lines[-1] += text_width(span.text or "00000")
        elif isinstance(span, InlineMaths):
            lines[-1] += maths_width(span.maths)
        else:
            lines.append(0.0)
    return max(lines)


@maths.once_for_symbols
def maths_width(node: Maths | None) -> float:
    match node:
        case None:
            return 0.0
        case maths.Row(items):
            return sum(map(maths_width, items))
        case maths.Fraction(top, bottom):
            return max(maths_width(top), maths_width(bottom)) + 0.24
        case maths.Root(body, _):
            return maths_width(body) + 1.05
        case maths.Scripted(base, below, above):
            return maths_width(base) + _SCRIPT * max(maths_width(below), maths_width(above)) + 0.05
        case maths.Bracketed(body):
            return maths_width(body) + 1.0
        case maths.Barred(body):
            return maths_width(body)
        case maths.Sign(text) if text in _SPACED_SIGNS:
            return _SPACED_SIGNS[text]
        case maths.Letter(text):
            return 0.76 if text.isupper() or text in "mw" else 0.52
        case _:
            return string_width(node.text)
