"""A sheet of an xlsx or xlsm workbook, with all that its reader sees and its cells' values leave out."""

import io
import re
import warnings
from dataclasses import dataclass
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any

from rcdoc.fields import Findings, Misread, Position
from rcdoc.fields.diagnostics import one_of
from rcdoc.source.files import cleaned
from rcdoc.source.schedules import formats
from rcdoc.source.schedules.grids import MOST_COLUMNS, MOST_ROWS, TOO_LARGE, Grid
from rcdoc.source.schedules.headers import DEEPEST_HEADER, count_fields, find_header

_LARGEST_UNPACKED = 20_000_000
_MOST_CELLS = 1_000_000
_MERGED = re.compile(rb"(?:mergeCell|hyperlink) [^<>]{0,200}?ref=.\$?[A-Z]+\$?(\d+):\$?([A-Z]+)\$?(\d+)")
# Read from the XML, since openpyxl reports fullCalcOnLoad as true wherever it is absent.
_TO_BE_CALCULATED = re.compile(rb"calcPr\s[^<>]{0,500}?fullCalcOnLoad=.(?:1|true)")
_SAVED_UNFINISHED = re.compile(rb"calcPr\s[^<>]{0,500}?(?:calcCompleted|calcOnSave)=.(?:0|false)")
_RECALCULATE = "open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it"


@dataclass(frozen=True, slots=True)
class _Calculation:
    awaited: bool
    """A program that cannot calculate saves each formula as 0, and leaves the work to whoever opens the file."""
    unfinished: bool


def read_workbook(path: Path, content: bytes, wanted: str, kind: str, at: Position, findings: Findings) -> Grid:
    """`at` is the line that names the workbook."""
    import openpyxl

    try:
        calculation = _surveyed(content)
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), data_only=flag, rich_text=flag, keep_links=False)
                for flag in (True, False)
            )
    except Misread:
        raise
    except Exception:  # A damaged workbook raises many kinds.
        raise Misread(f"{path.name} cannot be read as a workbook; save it again as .xlsx or .csv") from None
    sheets = [sheet for sheet in values.worksheets if wanted.casefold() in ("", sheet.title.strip().casefold())]
    if not sheets:
        raise Misread(f"{path.name} has no sheet '{wanted}'; name {one_of(values.sheetnames)}")
    sheet = _chosen(path.name, sheets, wanted, kind)
    for other in (other for other in sheets if other is not sheet):
        if any(count_fields(cells, kind) > 1 for cells in _top(other)):
            why = "has no 'mark' column" if other.sheet_state == "visible" else "is hidden"
            advice = f"write 'from: {path.name}#{sheet.title}' if that is meant"
            findings.warn(at, f"the sheet '{other.title}' {why}, so only '{sheet.title}' is read; {advice}")
    rules = (rule for ranges in sheet.conditional_formatting for rule in ranges.rules if rule.dxf)
    if any((rule.dxf.font and rule.dxf.font.strike) or rule.dxf.numFmt for rule in rules):
        findings.warn(
            at, f"conditional formats on '{sheet.title}' strike out or reformat cells, and rcdoc does not apply them"
        )
    return _grid(path, sheet, formulas[sheet.title], calculation)


def _surveyed(content: bytes) -> _Calculation:
    """Refuses a workbook that is too large, before it is loaded."""
    import zipfile

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > _LARGEST_UNPACKED:
            raise Misread(TOO_LARGE)
        parts = [archive.read(entry) for entry in archive.infolist()]
    # Merged cells are made one by one as the workbook loads, so a few bytes could ask for billions.
    ranges = (found for part in parts for found in _MERGED.findall(part))
    if sum(26 ** len(column) * (int(last) - int(first) + 1) for first, column, last in ranges) > 10 * _MOST_CELLS:
        raise Misread(TOO_LARGE)
    return _Calculation(any(map(_TO_BE_CALCULATED.search, parts)), any(map(_SAVED_UNFINISHED.search, parts)))


def _top(sheet: Any) -> list[list[str]]:
    """Where the header may be."""
    rows = sheet.iter_rows(1, DEEPEST_HEADER, 1, MOST_COLUMNS, values_only=True)
    return [[_tidy(str(value)) for value in row if value is not None] for row in rows]


def _chosen(file: str, sheets: list[Any], wanted: str, kind: str) -> Any:
    """A hidden sheet is read only by name."""
    headed = [sheet for sheet in sheets if find_header(_top(sheet), kind)]
    visible = [sheet for sheet in headed if wanted or sheet.sheet_state == "visible"]
    marked = [sheet for sheet in visible if find_header(_top(sheet))] or visible
    if len(marked) == 1:
        return marked[0]
    if marked:
        names = [sheet.title for sheet in marked]
        raise Misread(f"{file} has schedules on {one_of(names)}; name one, as in 'from: {file}#{names[0]}'")
    if headed:
        raise Misread(
            f"{file} has a 'mark' column only on the hidden sheet '{headed[0].title}'; head a column 'mark' "
            f"on the sheet that you mean, or write 'from: {file}#{headed[0].title}'"
        )
    sheet = f"sheet '{wanted}'" if wanted else "sheet"
    raise Misread(f"{file} has no {sheet} with a 'mark' column")


def _grid(path: Path, sheet: Any, formulas: Any, calculation: _Calculation) -> Grid:
    # A sheet's own extent counts cells that are only formatted, which may lie at its far corner.
    filled = {at: cell for at, cell in formulas._cells.items() if cell.value is not None}
    height, width = (max((at[n] for at in filled), default=1) for n in (0, 1))
    if height > MOST_ROWS or width > MOST_COLUMNS or height * width > _MOST_CELLS:
        raise Misread(TOO_LARGE)
    grid, table = Grid([], ""), [[""] * width for _ in range(height)]
    calculated = _calculated(filled, height, width)
    # LibreOffice keeps such zeros unless it is told to recalculate, and saves them without the flag.
    if all(sheet.cell(*at).value == 0 for at in calculated):
        caution = f"every formula on the sheet is 0, as if it had never been calculated; {_RECALCULATE}"
        grid.cautions.update({(row, column - 1): caution for row, column in calculated})
    for row, column in filled.keys() | calculated:
        cell, address = sheet.cell(row, column), (row, column - 1)
        try:
            if (row, column) in calculated and (caution := _staleness(cell, calculation)):
                grid.cautions[address] = caution
            table[row - 1][column - 1], shown = _contents(cell)
            if shown:
                grid.shown[address] = shown
        except Misread as error:
            table[row - 1][column - 1], grid.faults[address] = "?", f"{cell.coordinate} cannot be used: {error}"
    for merged in (each for each in sheet.merged_cells.ranges if each.min_col <= width and each.min_row <= height):
        _spread(merged, table, grid)
    grid.hidden_rows.update(n for n, row in sheet.row_dimensions.items() if row.hidden or row.height == 0)
    for columns in (each for each in sheet.column_dimensions.values() if each.hidden or each.width == 0):
        grid.hidden_columns.update(range(columns.min - 1, min(columns.max or columns.min, width)))
    grid.rows.extend((Position(str(path), n, " | ".join(cells)), cells) for n, cells in enumerate(table, start=1))
    return grid


def _calculated(filled: dict[tuple[int, int], Any], height: int, width: int) -> set[tuple[int, int]]:
    """The cells that formulas fill. An array's formula is kept only in its first."""
    from openpyxl.utils import range_boundaries

    found = {at for at, cell in filled.items() if cell.data_type == "f"}
    room = _MOST_CELLS
    for reference in [getattr(filled[at].value, "ref", None) or "" for at in found]:
        if re.fullmatch(r"[A-Z]{1,3}[1-9]\d*:[A-Z]{1,3}[1-9]\d*", reference):
            left, top, right, bottom = (edge or 1 for edge in range_boundaries(reference))
            rows, columns = range(top, min(bottom, height) + 1), range(left, min(right, width) + 1)
            if (room := room - len(rows) * len(columns)) < 0:
                raise Misread(TOO_LARGE)
            found.update((row, column) for row in rows for column in columns)
    return found


def _staleness(cell: Any, calculation: _Calculation) -> str:
    """Why a formula's saved value may be out of date. One that is surely no result is refused."""
    if cell.value is None and (calculation.awaited or cell.data_type not in ("s", "str")):
        raise Misread(f"this formula has no saved value; {_RECALCULATE}")
    if calculation.awaited and cell.value in (0, "0"):
        raise Misread(f"this formula was saved as 0 without being calculated; {_RECALCULATE}")
    if calculation.awaited or calculation.unfinished:
        return f"the workbook was saved without being calculated, so its formulas may be out of date; {_RECALCULATE}"
    return ""


def _spread(merged: Any, table: list[list[str]], grid: Grid) -> None:
    """Merged downward, a cell speaks for each of its rows. What it means sideways depends on the columns."""
    first, column = merged.min_row, merged.min_col - 1
    for row in range(first, min(merged.max_row, len(table)) + 1):
        table[row - 1][column] = table[first - 1][column]
        for facts in (facts for facts in (grid.shown, grid.faults, grid.cautions) if (first, column) in facts):
            facts[row, column] = facts[first, column]
        if merged.max_col > merged.min_col:
            grid.reach[row, column] = merged.max_col - 1


def _contents(cell: Any) -> tuple[str, str]:
    """Its text and, for a number or a date, how it is displayed."""
    value, code, shown = cell.value, cell.number_format, ""
    if value is None:
        return "", ""
    if isinstance(value, bool):
        text = "yes" if value else "no"
    elif isinstance(value, date | time | timedelta):
        if formats.has_digits(code):
            raise Misread(f"the letters in its format, {code}, make it a date; put the unit in quotation marks")
        text = shown = value.isoformat()[:10] if isinstance(value, date) else str(value)
    elif isinstance(value, int | float):
        text, shown = map(_tidy, formats.read_number(value, code))
    elif isinstance(value, str):
        text = _tidy(value if cell.data_type == "e" or not value.strip() else formats.read_text(value, code))
    else:
        return _tidy("".join(_run(run, cell.font) for run in value).replace("~~~~", "")), ""
    return (f"~~{text}~~" if text and cell.font.strike else text), shown


def _run(run: Any, usual: Any) -> str:
    """A stretch of a cell's text, which may have a font of its own."""
    text, font = str(run), getattr(run, "font", usual)
    if font.vertAlign == "superscript":
        text = text.translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"~~{text}~~" if font.strike and text.strip() else text


def _tidy(text: str) -> str:
    # Control characters, such as the carriage return of a pasted line, are stored as _x000D_.
    return " ".join(cleaned(re.sub(r"_x00[01][0-9A-F]_", " ", text)).split())
