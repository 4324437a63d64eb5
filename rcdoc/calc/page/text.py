"""Running text. A `str` is always literal, so a user's words can never become markup."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from rcdoc.calc.numbers import at_most, digits, figures_to_tell_apart
from rcdoc.calc.page import maths
from rcdoc.calc.page.maths import Maths
from rcdoc.calc.value import Value

NO_BREAK = "\u00a0"


@dataclass(frozen=True, slots=True)
class Styled:
    style: Literal["strong", "emph", "code", "strike", "alarm"]
    text: Text


@dataclass(frozen=True, slots=True)
class InlineMaths:
    maths: Maths


@dataclass(frozen=True, slots=True)
class LineBreak:
    pass


@dataclass(frozen=True, slots=True)
class Link:
    """To another chapter of a bundle. With no text, it is that chapter's page number."""

    anchor: str
    text: Text = ""


@dataclass(frozen=True, slots=True)
class Comparison:
    """Prints two values with whichever of ≤ and > is true of them."""

    left: Value
    right: Value


@dataclass(frozen=True, slots=True)
class Phrase:
    """One of rcdoc's own sentences: `$x_u$` is a symbol, and each `{}` takes an argument."""

    template: str
    arguments: tuple[Text, ...]


Span = str | Styled | InlineMaths | LineBreak | Link
Text = Span | Value | Comparison | Phrase | tuple["Text", ...]


def phrase(template: str, *arguments: Text) -> Phrase:
    return Phrase(template, arguments)


def strong(text: Text) -> Styled:
    return Styled("strong", text)


def joined(separator: str, texts: list[Text]) -> Text:
    return tuple(part for text in texts for part in (separator, text))[1:]


def spans(text: Text) -> list[Span]:
    """The pieces that a renderer writes."""
    if isinstance(text, str):
        return [text]
    if isinstance(text, tuple):
        return [span for part in text for span in spans(part)]
    if isinstance(text, Value):
        return spans(quoted(text, text.figures))
    if isinstance(text, Phrase):
        remaining = iter(text.arguments)
        return [
            span for piece in _pieces(text.template) for span in (spans(next(remaining)) if piece is None else (piece,))
        ]
    if isinstance(text, Comparison):
        left, right = text.left, text.right
        figures = figures_to_tell_apart(left.shown, right.shown)
        sign = " ", InlineMaths(maths.Sign("≤" if at_most(left, right) else ">")), " "
        return spans((quoted(left, figures), sign, quoted(right, figures)))
    return [text]


def quoted(value: Value, figures: int, with_symbol: bool = True) -> Text:
    """`symbol = number unit`, kept on one line."""
    text, power = digits(value.shown, figures)
    number = InlineMaths(maths.number(value.shown, figures)) if power else text
    unit = NO_BREAK + value.unit.label if value.unit.label else ""
    if value.symbol and with_symbol:
        return InlineMaths(maths.symbol(value.symbol)), f"{NO_BREAK}={NO_BREAK}", number, unit
    return number, unit


@cache
def _pieces(template: str) -> tuple[Span | None, ...]:
    parts = [part for part in re.split(r"(\{\}|\$\w+\$)", template) if part]
    return tuple(
        None if part == "{}" else InlineMaths(maths.symbol(part[1:-1])) if part[0] == "$" else part for part in parts
    )


def plain_text(text: Text) -> str:
    """The text for a terminal, a bookmark or JSON."""
    return "".join(map(_plain_span, spans(text))).replace(NO_BREAK, " ")


def _plain_span(span: Span) -> str:
    match span:
        case Styled(_, inner) | Link(_, inner):
            return plain_text(inner)
        case InlineMaths(inner):
            return _plain_maths(inner)
        case LineBreak():
            return " "
        case _:
            return span


def _plain_maths(node: Maths | None) -> str:
    match node:
        case None:
            return ""
        case maths.Row(items):
            return "".join(map(_plain_maths, items))
        case maths.Fraction(top, bottom):
            return f"({_plain_maths(top)})/({_plain_maths(bottom)})"
        case maths.Root(body, index):
            return f"{_plain_maths(index)}√({_plain_maths(body)})"
        case maths.Scripted(base, below, above):
            raised = "" if above in (None, maths.PRIME) else "^"
            return _plain_maths(base) + _plain_maths(below) + raised + _plain_maths(above)
        case maths.Bracketed(body, opening, closing):
            return opening + _plain_maths(body) + closing
        case maths.Barred(body):
            return _plain_maths(body)
        case _:
            return node.text
