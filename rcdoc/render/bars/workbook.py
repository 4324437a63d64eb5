"""The schedule as a workbook: a sheet for each table, with live formulas and their saved values."""

import io
import math
import re
import zipfile
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from rcdoc.render.bars.grid import Cell, Grid
from rcdoc.render.bars.takeoff import CONVENTIONS, Takeoff
from rcdoc.version import __version__

_HEADER_ROW = 4
_NO_DATE = datetime(1980, 1, 1)
_WIDEST, _WIDEST_NOTE, _LINE_POINTS = 48, 110, 15
_BOLD, _ALARM = Font(name="Calibri", size=11, bold=True), Font(name="Calibri", size=11, bold=True, color="A61C1C")
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_FORMULA_CELL = re.compile(rb'(<c r="([A-Z]+\d+)"[^>]*><f>[^<]*</f>)<v\s*(?:/>|></v>)')
Place = tuple[str, int, int]
"""A sheet, a row and a column."""


def schedule_workbook(takeoff: Takeoff) -> bytes:
    book = Workbook()
    book.remove(book.active)
    about = book.properties
    about.title, about.creator, about.created, about.modified = (
        takeoff.title,
        f"rcdoc {__version__}",
        _NO_DATE,
        _NO_DATE,
    )
    places = {
        row[column]: (grid.name, down, across)
        for grid in takeoff.grids
        for down, row in enumerate(grid.rows, _HEADER_ROW + 1)
        for across, column in enumerate(grid.columns, 1)
    }
    values = {}
    for number, grid in enumerate(takeoff.grids, 1):
        sheet = book.create_sheet(grid.name)
        _text(sheet.cell(1, 1), " · ".join([takeoff.title, grid.title, *takeoff.issue])).font = _BOLD
        _text(sheet.cell(2, 1), takeoff.alarm).font = _ALARM
        _text(sheet.cell(3, 1), " ".join(filter(None, [grid.remark, CONVENTIONS if grid.rows[0].shape else ""])))
        values[f"xl/worksheets/sheet{number}.xml"] = _fill(sheet, grid, places)
        _arrange(sheet, grid)
    # Workbook.save would stamp it with the time.
    ExcelWriter(book, zipfile.ZipFile(written := io.BytesIO(), "w")).save()
    return _repacked(written, values)


def _text(target: Any, words: str) -> Any:
    if words:
        target.value = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", words)
        target.data_type = "s"
        if words[0] in "=+-@":
            target.quotePrefix = True  # So that it is still text after an edit.
    return target


def _fill(sheet: Any, grid: Grid, places: Mapping[Cell, Place]) -> dict[str, float]:
    """Gives the value of each formula, by its address."""
    values = {}
    for across, column in enumerate(grid.columns, 1):
        head = _text(sheet.cell(_HEADER_ROW, across), column.heading)
        head.font, head.fill, head.border = _BOLD, PatternFill("solid", "EEF1F5"), Border(bottom=Side("thin"))
        head.alignment = Alignment("left" if column.decimals is None else "right", "top", wrap_text=True)
        number_format = f"{0:.{column.decimals or 0}f}"
        for down, row in enumerate(grid.rows, _HEADER_ROW + 1):
            cell, target = row[column], sheet.cell(down, across)
            target.alignment = _WRAPPED
            if row.failed or row.is_total:
                target.font = _ALARM if row.failed else _BOLD
            if isinstance(cell.value, str):
                _text(target, cell.value)
                continue
            target.value, target.number_format = cell.value, number_format
            if cell.formula:
                target.value = "=" + cell.formula.format(*(_ranges(each, places, grid.name) for each in cell.operands))
                values[target.coordinate] = cell.value
    return values


def _ranges(cells: Sequence[Cell], places: Mapping[Cell, Place], here: str) -> str:
    """Neighbours join into one range."""
    runs: list[list[Place]] = []
    for place in (places[cell] for cell in cells):
        name, down, across = place
        if runs and runs[-1][-1] in ((name, down - 1, across), (name, down, across - 1)):
            runs[-1][1:] = [place]
        else:
            runs.append([place])
    return ",".join(
        ("" if run[0][0] == here else f"'{run[0][0]}'!")
        + ":".join(f"{get_column_letter(across)}{down}" for _, down, across in run)
        for run in runs
    )


def _arrange(sheet: Any, grid: Grid) -> None:
    lines = 1
    for across, column in enumerate(grid.columns, 1):
        longest = max(*map(len, column.heading.split()), *(len(column.spelt(row[column])) for row in grid.rows))
        width = min(longest + 3, _WIDEST if len(grid.columns) > 2 or across == 1 else _WIDEST_NOTE)
        sheet.column_dimensions[get_column_letter(across)].width = width
        lines = max(lines, min(len(column.heading.split()), math.ceil(1.5 * len(column.heading) / width)))
    sheet.row_dimensions[_HEADER_ROW].height = lines * _LINE_POINTS
    sheet.freeze_panes = sheet.cell(_HEADER_ROW + 1, 2)
    sheet.print_title_rows = f"{_HEADER_ROW}:{_HEADER_ROW}"
    sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", 9, 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True


def _repacked(written: io.BytesIO, values: Mapping[str, Mapping[str, float]]) -> bytes:
    """With no dates, and with the formulas' values, which openpyxl cannot save and a previewer cannot work out."""
    with zipfile.ZipFile(written) as source, zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, _with_values(source.read(name), values.get(name, {})), zipfile.ZIP_DEFLATED)
    return out.getvalue()


def _with_values(part: bytes, values: Mapping[str, float]) -> bytes:
    return _FORMULA_CELL.sub(lambda cell: b"%s<v>%.15g</v>" % (cell[1], values[cell[2].decode()]), part)
