"""The bars as one table of CSV."""

import csv
import io
import re

from rcdoc.render.bars import takeoff as named
from rcdoc.render.bars.grid import Cell, Column, Row
from rcdoc.render.bars.takeoff import Takeoff, notes_on

_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_NOT_TEXT = re.compile(
    rf"(?i)\s*[=+\-@#].*|true|false|(?=.*\d)(?:[\d\s.,:/%()$₹-]|(?<=\d)(?:e\+?\d|\s?[ap]m$)|{_MONTH})+"
)
"""What a spreadsheet would take for a formula, a number or a date."""


def schedule_csv(takeoff: Takeoff) -> bytes:
    """A line for each bar, and for each member that has none. Its columns of totals can be added up as they stand."""
    first, *others = takeoff.bars.columns
    columns = [first, named.TITLE, named.KIND, *others, named.NOTE]
    writer = csv.writer(out := io.StringIO())
    writer.writerow(column.heading for column in columns)
    for entry in takeoff.entries:
        notes = list(notes_on(entry))
        for cells in [_cells(row) for row in takeoff.rows_of[entry.result.id]] or [{}]:
            row = Row(entry.named | {named.NUMBER: Cell(entry.result.count)} | cells)
            row.cells[named.NOTE] = Cell(" ".join([str(row[named.NOTE].value), *notes]).strip())
            writer.writerow(_spelt(row[column]) for column in columns)
            notes = []
    return out.getvalue().encode("utf-8-sig")  # Without the mark, Excel reads the system's code page.


def _cells(row: Row) -> dict[Column, Cell]:
    if named.PER not in row.cells:
        return row.cells
    note = f"For a {row[named.PER].value}, and in no total: {row[named.WEIGHT].number:.2f} kg."
    return row.cells | {named.LENGTH: Cell(), named.WEIGHT: Cell(), named.NOTE: Cell(note)}


def _spelt(cell: Cell) -> str:
    if not isinstance(cell.value, str):
        return f"{cell.value:.3f}".rstrip("0").rstrip(".")
    return f"'{cell.value}" if _NOT_TEXT.fullmatch(cell.value) else cell.value
