"""Fitting tables and long words to the page."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from rcdoc.calc import Table, Text, Value, strong
from rcdoc.calc.page.metrics import POINT, string_width, text_width
from rcdoc.calc.page.text import Link, Styled, spans

TABLE_POINTS = 8.5
PADDING = 1.4
"""Each side of a cell, in mm."""
BREAK_HERE = "\u200b"
_LONGEST_WORD = 14.0
_EM = TABLE_POINTS * POINT * 1.04


@lru_cache(maxsize=8192)
def breakable(text: str, ems: float = _LONGEST_WORD) -> str:
    """The text, with leave to break inside any word wider than `ems`."""
    if len(text) < ems:
        return text
    return "".join(_broken(word) if string_width(word) > ems else word for word in re.split("( +)", text))


def _broken(word: str) -> str:
    """A mark stays with its letter, and a conjunct stays whole."""
    return word[0] + "".join(
        letter if unicodedata.category(letter)[0] == "M" or unicodedata.combining(before) else BREAK_HERE + letter
        for before, letter in pairwise(word)
    )


def fitted(table: Table, available: float) -> tuple[Table, list[float]]:
    """The table with its column widths in mm, padding included."""
    if available not in table.fits:
        table.fits[available] = _fitted(table, available)
    return table.fits[available]


def _fitted(table: Table, available: float) -> tuple[Table, list[float]]:
    header = tuple(map(strong, table.header))
    columns = list(zip(header, *table.rows, strict=True))
    room = (available - 2 * PADDING * len(columns)) / _EM
    full = [max(1.0, *map(text_width, column)) for column in columns]
    sketched = max((sketch.width / _EM for sketch in table.sketches), default=0.0)
    full[-1] = max(full[-1], sketched)
    if sum(full) <= room:
        ems = [em + (room - sum(full)) / len(full) for em in full] if table.full_width else full
    else:
        least = [max([1.0, *(width for cell in column for width in _word_widths(cell))]) for column in columns]
        least[-1], floors = max(least[-1], sketched), [*[0.0] * (len(least) - 1), sketched]
        ems = _levelled(least, full, room) if sum(least) <= room else _levelled(floors, least, room)
    rows = [tuple(map(_confined, cells, ems)) for cells in (header, *table.rows)]
    confined = Table(rows[0], tuple(rows[1:]), table.alignments, sketches=table.sketches)
    return confined, [em * _EM + 2 * PADDING for em in ems]


def _levelled(least: list[float], full: list[float], room: float) -> list[float]:
    """Narrow columns get all that they need, and the wide ones share what is left."""
    low, high = 0.0, max(full)
    for _ in range(30):
        cap = (low + high) / 2
        widths = [max(floor, min(wanted, cap)) for floor, wanted in zip(least, full, strict=True)]
        low, high = (cap, high) if sum(widths) < room else (low, cap)
    return widths


def _word_widths(text: Text) -> Iterator[float]:
    if isinstance(text, Value):
        yield text_width(text)
        return
    for span in spans(text):
        if isinstance(span, Styled):
            yield from (1.16 * width for width in _word_widths(span.text))
        elif isinstance(span, Link) and span.text:
            yield from _word_widths(span.text)
        elif isinstance(span, str):
            yield from (min(string_width(word), _LONGEST_WORD) for word in span.split(" "))
        else:
            yield text_width(span)


def _confined(text: Text, ems: float) -> Text:
    return tuple(
        breakable(span, ems + 0.01)
        if isinstance(span, str)
        else Styled(span.style, _confined(span.text, ems / 1.16))
        if isinstance(span, Styled)
        else span
        for span in spans(text)
    )
