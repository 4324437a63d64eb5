"""CSV and xlsx files as rows of text."""

import csv
import io
import re
import warnings
from dataclasses import dataclass
from datetime import date, time
from pathlib import Path
from typing import Any

from rcdoc.fields import Misread, Position
from rcdoc.fields.diagnostics import one_of
from rcdoc.fields.entries import split_name
from rcdoc.fields.field import key_of
from rcdoc.source.files import cleaned, decode

MOST_MEMBERS = 20_000
UNSAVED_FORMULA = "=?"
_MOST_ROWS, _MOST_COLUMNS = 2 * MOST_MEMBERS, 100
_LARGEST_UNPACKED = 20_000_000
_MOST_CELLS = 1_000_000
_MARK_COLUMNS = re.compile("mark|(?:member|section|beam|slab|column|tie|footing|stair)(?:mark|no|id)")
Row = tuple[Position, list[str]]


@dataclass(frozen=True, slots=True)
class Grid:
    rows: list[Row]
    delimiter: str
    """`|` for a Markdown table, and empty for a workbook."""


def mark_column(cells: list[str]) -> int | None:
    keys = (key_of(split_name(cell[:80])[0]) for cell in cells)
    return next((index for index, key in enumerate(keys) if _MARK_COLUMNS.fullmatch(key)), None)


def read_csv(path: Path, content: bytes) -> Grid:
    text = decode(content)
    lines = text.split("\n")
    for delimiter in ",;\t":
        reader, rows, start = (
            csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t", strict=True),
            [],
            0,
        )
        header = any(
            len(cells := line.replace('"', "").split(delimiter)) > 1 and mark_column(cells) is not None
            for line in lines[:50]
        )
        if not header:
            continue
        try:
            for cells in reader:
                rows.append((Position(str(path), start + 1, lines[start]), [" ".join(cell.split()) for cell in cells]))
                start = reader.line_num
                if len(rows) > _MOST_ROWS or len(cells) > _MOST_COLUMNS:
                    raise Misread(_TOO_LARGE)
        except csv.Error:
            raise Misread(
                f"line {start + 1} of {path.name} has a quotation mark out of place; close it, or double it inside quotes"
            ) from None
        return Grid(rows, delimiter)
    raise Misread(
        f"{path.name} has no header with a 'mark' column, parted from the others by commas, semicolons or tabs"
    )


_TOO_LARGE = f"a schedule may have {_MOST_ROWS:,} rows, {_MOST_COLUMNS} columns and 20 MB unpacked at most; split it"


def read_workbook(path: Path, content: bytes, wanted: str) -> Grid:
    import openpyxl

    try:
        _refuse_if_vast(content)
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), data_only=flag, keep_links=False) for flag in (True, False)
            )
    except Misread:
        raise
    except Exception:  # A damaged workbook raises many kinds.
        raise Misread(f"{path.name} cannot be read as a workbook; save it again as .xlsx or .csv") from None
    sheets = {
        sheet.title: _rows(path, sheet, formulas[sheet.title])
        for sheet in values.worksheets
        if wanted.casefold() in ("", sheet.title.casefold())
    }
    named = [name for name, rows in sheets.items() if any(mark_column(cells) is not None for _, cells in rows[:50])]
    if len(named) != 1:
        sheet = f"sheet '{wanted}'" if wanted else "sheet"
        raise Misread(
            f"{path.name} has schedules on {one_of(named)}; name one, as in 'from: {path.name}#{named[0]}'"
            if named
            else f"{path.name} has no {sheet} with a 'mark' column"
        )
    return Grid(sheets[named[0]], "")


def _refuse_if_vast(content: bytes) -> None:
    import zipfile

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > _LARGEST_UNPACKED:
            raise Misread(_TOO_LARGE)
        # Merged cells are made one by one as the workbook loads, so a few bytes could ask for billions.
        ranges = (found for entry in archive.infolist() for found in _MERGED.findall(archive.read(entry)))
        if sum(26 ** len(column) * (int(last) - int(first) + 1) for first, column, last in ranges) > 10 * _MOST_CELLS:
            raise Misread(_TOO_LARGE)


_MERGED = re.compile(rb"(?:mergeCell|hyperlink) [^<>]{0,200}?ref=.\$?[A-Z]+\$?(\d+):\$?([A-Z]+)\$?(\d+)")


def _rows(path: Path, sheet: Any, formulas: Any) -> list[Row]:
    # A sheet's own extent counts cells that are only formatted, which may lie at its far corner.
    filled = [at for at, cell in formulas._cells.items() if cell.value is not None]
    height, width = (max((at[n] for at in filled), default=1) for n in (0, 1))
    if height > _MOST_ROWS or width > _MOST_COLUMNS or height * width > _MOST_CELLS:
        raise Misread(_TOO_LARGE)
    table = [
        [_text(cell, formulas.cell(cell.row, cell.column)) for cell in row]
        for row in sheet.iter_rows(1, height, 1, width)
    ]
    for merged in (merged for merged in sheet.merged_cells.ranges if merged.min_col <= width):
        # Merged downward, a cell speaks for each of its rows.
        for row in range(merged.min_row, min(merged.max_row, height)):
            table[row][merged.min_col - 1] = table[merged.min_row - 1][merged.min_col - 1]
    return [(Position(str(path), number, " | ".join(cells)), cells) for number, cells in enumerate(table, start=1)]


def _text(cell: Any, written: Any) -> str:
    value = cell.value
    if value is None:
        return UNSAVED_FORMULA if written.data_type == "f" and cell.data_type not in ("s", "str") else ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date | time):
        return value.isoformat()[:10]
    if isinstance(value, int | float):
        # A format such as 0.0" t" shows a unit that the value does not hold.
        shown = "".join(map("".join, re.findall(r'"([^"]*)"|\\(.)', cell.number_format.split(";")[0]))).strip()
        return (
            f"{100 * value:.12g}%"
            if "%" in cell.number_format
            else f"{value:.12g} {shown if re.search('[A-Za-z]', shown) else ''}".strip()
        )
    return " ".join(cleaned(str(value)).split())
