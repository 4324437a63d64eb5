"""Text and mathematics in Typst's notation. Text is only ever written inside a string literal."""

from functools import lru_cache

from rcdoc.calc import Text
from rcdoc.calc.page import maths
from rcdoc.calc.page.maths import Maths
from rcdoc.calc.page.text import InlineMaths, LineBreak, Link, Span, Styled, spans
from rcdoc.render.tables import BREAK_HERE, breakable

_SIGNS = {maths.THIN_SPACE.text: "#h(0.15em);"}
_LETTERS = {"φ": "phi.alt"}


@lru_cache(maxsize=8192)
def string(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + "".join(c if c >= " " else f"\\u{{{ord(c):x}}}" for c in escaped) + '"'


def content(text: Text) -> str:
    spelt, after_literal = "[", False
    for span in filter(None, spans(text)):
        # Neighbouring strings are joined, as each one costs Typst an element.
        piece, literal = _span(span), isinstance(span, str)
        spelt = spelt[:-1] + piece[2:] if literal and after_literal and piece else spelt + piece
        after_literal = literal and (after_literal or bool(piece))
    return spelt + "]"


def _span(span: Span) -> str:
    match span:
        case str():
            return _literal(span)
        case Styled(style, inner):
            return f"#{style}({content(inner)})"
        case InlineMaths(inner):
            return f"${formula(inner)}$"
        case Link(anchor, inner):
            return f'#goto("{anchor}", {content(inner)})' if inner else f'#page-of("{anchor}")'
        case LineBreak():
            return "#linebreak()"


@lru_cache(maxsize=8192)
def _literal(text: str) -> str:
    # An empty box allows a break. A zero-width space would too, but would spoil the PDF's searchable text.
    return "#box()".join(f"#{string(piece)}" for piece in breakable(text).split(BREAK_HERE) if piece)


@maths.once_for_symbols
def formula(node: Maths) -> str:
    match node:
        case maths.Row(items):
            return _row(items)
        case maths.Letter(text):
            return _LETTERS.get(text, text)
        case maths.Number(text):
            return f'class("normal", −) {text[1:]}' if text[0] == "−" else text
        case maths.Word(text):
            return f"word({string(text)})"
        case maths.Sign(text):
            return _SIGNS.get(text, f"\\{text}" if text.isascii() and text != "+" else text)
        case maths.Fraction(top, bottom):
            return f"frac({formula(top)}, {formula(bottom)})"
        case maths.Root(body, index):
            return f"root({formula(index)}, {formula(body)})" if index else f"sqrt({formula(body)})"
        case maths.Scripted(base, below, above):
            scripts = "".join(f", {at}: {formula(part)}" for at, part in (("br", below), ("tr", above)) if part)
            if above == maths.PRIME:
                scripts = scripts.replace("tr: ′", "tr: primes(#1)")
            return f"attach({formula(base)}{scripts})"
        case maths.Bracketed(body, opening, closing):
            brackets = (maths.Sign(opening), body, maths.Sign(closing))
            return f"lr({_row(tuple(part for part in brackets if part != maths.Sign('')))})"
        case maths.Barred(body):
            return f"overline({formula(body)})"


def _row(items: tuple[Maths, ...]) -> str:
    """Typst prints a space that stands beside a word, so there is one only where names would run together."""
    text = ""
    for part in map(formula, items):
        text += f" {part}" if text[-1:].isalnum() and part[:1].isalnum() else part
    return text or '""'
