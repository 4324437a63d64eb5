"""A table as rows of text, wherever it came from, and a CSV file as one."""

import csv
import io
import re
from dataclasses import dataclass, field
from pathlib import Path

from rcdoc.fields import Misread, Position
from rcdoc.source.files import decode
from rcdoc.source.schedules.headers import DEEPEST_HEADER, find_header

MOST_MEMBERS = 20_000
MOST_ROWS, MOST_COLUMNS = 2 * MOST_MEMBERS, 100
TOO_LARGE = f"a schedule may have {MOST_ROWS:,} rows, {MOST_COLUMNS} columns and 20 MB unpacked at most; split it"
_DELIMITERS = (",", ";", "\t")
_FENCE = re.compile(r"```\w*")
Row = tuple[Position, list[str]]
Address = tuple[int, int]
"""A cell's line, from 1, and its column, from 0."""


@dataclass(frozen=True, slots=True)
class Grid:
    """Text that is struck out stands between `~~`, as in Markdown. Only a workbook fills what follows the delimiter."""

    rows: list[Row]
    delimiter: str
    """`|` for a Markdown table, and empty for a workbook."""
    shown: dict[Address, str] = field(default_factory=dict)
    """The cells that hold numbers and not text, as they are displayed."""
    faults: dict[Address, str] = field(default_factory=dict)
    """Why a cell has no value that could be used."""
    cautions: dict[Address, str] = field(default_factory=dict)
    reach: dict[Address, int] = field(default_factory=dict)
    """The last column of a cell that is merged sideways."""
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


def read_csv(path: Path, content: bytes, kind: str) -> Grid:
    text = decode(content)
    lines = text.split("\n")
    delimiter = next((each for each in _DELIMITERS if _parts_a_header(each, lines, kind)), None)
    if delimiter is None:
        raise Misread(
            f"{path.name} has no header with a 'mark' column, parted from the others by commas, semicolons or tabs"
        )
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t", strict=True)
    rows, start = [], 0
    try:
        for cells in reader:
            if not _FENCE.fullmatch(lines[start].strip()):
                rows.append((Position(str(path), start + 1, lines[start]), [" ".join(cell.split()) for cell in cells]))
            start = reader.line_num
            if len(rows) > MOST_ROWS or len(cells) > MOST_COLUMNS:
                raise Misread(TOO_LARGE)
    except csv.Error:
        raise Misread(
            f"line {start + 1} of {path.name} has a quotation mark out of place; close it, or double it inside quotes"
        ) from None
    return Grid(rows, delimiter)


def _parts_a_header(delimiter: str, lines: list[str], kind: str) -> bool:
    try:
        rows = list(csv.reader(lines[:DEEPEST_HEADER], delimiter=delimiter, skipinitialspace=delimiter != "\t"))
    except csv.Error:
        rows = []
    # A stray quotation mark above the header would swallow it.
    rows += (line.replace('"', "").split(delimiter) for line in lines[:DEEPEST_HEADER])
    return find_header([cells for cells in rows if len(cells) > 1], kind) is not None
