"""Blocks of a document: the engineer's own prose, and rcdoc's tables."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.maths import Maths
from rcdoc.calc.page.text import LineBreak, Text, phrase

Alignment = Literal["left", "center", "right"]


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Text


@dataclass(frozen=True, slots=True)
class Heading:
    text: Text


@dataclass(frozen=True, slots=True)
class ItemList:
    items: tuple[tuple[Block, ...], ...]
    start: int | None = None
    """The first number, or None for bullets."""


@dataclass(frozen=True, slots=True)
class Quotation:
    blocks: tuple[Block, ...]


@dataclass(frozen=True, slots=True)
class Listing:
    code: str


@dataclass(frozen=True, slots=True)
class Equation:
    maths: Maths


@dataclass(frozen=True, slots=True)
class Rule:
    pass


@dataclass(frozen=True, slots=True)
class Table:
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    alignments: tuple[Alignment, ...]
    full_width: bool = False
    sketches: tuple[Drawing, ...] = ()
    """One for the last cell of each row, in a PDF."""
    fits: dict[float, tuple[Table, list[float]]] = field(default_factory=dict, init=False, repr=False, compare=False)
    """How it fits each width, found once for all the back ends."""


@dataclass(frozen=True, slots=True)
class Image:
    name: str
    """A file name made from the content, safe in any output."""
    content: bytes = field(repr=False)
    caption: Text = ""
    width: float | None = None
    """In mm, where the writer asked for one. It still shrinks to fit the page."""


Block = Paragraph | Heading | ItemList | Quotation | Listing | Equation | Rule | Table | Image


def table(header: list[str], rows: list[list[Text]], left: int = 1) -> Table:
    """A table whose first `left` columns are words and whose others are numbers.

    A heading is one of rcdoc's own phrases; `|` in it starts the line for its unit.
    """
    alignments: list[Alignment] = ["left" if index < left else "right" for index in range(len(header))]
    headings = (heading.partition("|") for heading in header)
    cells = tuple((phrase(name), LineBreak(), phrase(unit)) if unit else phrase(name) for name, _, unit in headings)
    return Table(cells, tuple(map(tuple, rows)), tuple(alignments))
