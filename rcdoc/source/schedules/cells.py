"""A grid's rows, sorted into header, members and the rest. Whatever is left out or cannot be seen is reported."""

import re
from dataclasses import dataclass, field, replace
from typing import Any

from rcdoc.fields import Findings, Position
from rcdoc.fields.diagnostics import Doubt
from rcdoc.fields.units import narrowed, parted, typed, unit_of
from rcdoc.members.kind import Kind
from rcdoc.members.kinds import why_unknown
from rcdoc.source.files import Shelf
from rcdoc.source.schedules import headers
from rcdoc.source.schedules.grids import Grid, Row
from rcdoc.source.schedules.headers import Column, Role, is_filled

_OTHER_UNITS = re.compile(r"(?i)\b(?:tonnes?|tons?|mt|in t|kgf?|kips?|feet|ft|inch(?:es)?|cm|unfactored)\b")
_UNFACTORED = re.compile(
    r"(?i)\b(?:service|working|characteristic) (?:\w+ )?(?:loads?|moments?|forces|actions|reactions|values)\b|\bsls\b"
)
_ERROR_VALUE = re.compile(r"#(?:[A-Z][A-Z/0_]+[!?]|N/A|NV|GETTING_DATA|#+)|Err:\d{3}")
_STRUCK = re.compile(r"~~.*?~~")
_TOTAL = re.compile(r"(?i)(?:[a-z0-9 ]+[ -])?(?:sub)?totals?\b.*|sum(?: of .*)?:?|[σ∑]")
_FIGURE = re.compile(r"[-+−(]?[\d.,' ]+\)?(?: ?[A-Za-z][A-Za-z/.²-]*2?)?|\?")
_FLOOR = re.compile(r"(?i).*\w (?:floor|storey|level)\b.*|(?:floor|storey|level) \S+")
_FOOTNOTE = re.compile(r"(?i)(?:notes?|n\.?b\.?|(?:prepared|designed|checked|approved) by|all \w+ (?:are )?in)\b.*")


@dataclass
class Line:
    """A row that is a member, or one of its load cases."""

    at: Position
    mark: str
    band: str
    """The row above, if any, that heads a run of members."""
    cells: list[tuple[Column, str]] = field(default_factory=list)
    """Those that are filled."""
    numbers: set[int] = field(default_factory=set)
    """The columns in which a workbook holds a number, and not text."""
    doubts: list[Doubt] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def of(self, role: Role) -> list[tuple[Column, str]]:
        return [(column, text) for column, text in self.cells if column.role == role]

    def cell(self, column: Column) -> Position:
        return replace(self.at, cell=f"{self.at.cell}, column '{column.title}'")


@dataclass
class Table:
    grid: Grid
    header: Position
    titles: tuple[str, ...]
    line_numbers: tuple[int, ...]
    """Of every row below the header that is not blank."""
    lines: list[Line]


def read_table(kind: Kind[Any], grid: Grid, heading: Position, shelf: Shelf, findings: Findings) -> Table | None:
    rows = [(at, cells) for at, cells in grid.rows if any(map(is_filled, cells))]
    found = headers.find_header([cells for _, cells in rows], kind.name)
    if found is None:
        findings.error(heading, "this schedule has no header with a 'mark' column; add one")
        return None
    start, mark = found
    reader = _Reader(kind, grid, shelf, findings, mark, *rows[start])
    above, body = rows[:start], rows[start + 1 :]
    line_numbers = tuple(at.line for at, _ in body)
    reader.read_header(above, body)
    if not body:
        findings.error(heading, "this schedule has no rows; add one, or remove it")
    for at, cells in above:
        reader.heed(at, " ".join(cells))
    for number, (at, cells) in enumerate(body, start=1):
        reader.read_row(replace(at, cell=f"row {number if grid.delimiter == '|' else at.line}"), cells)
    for line in reader.lines:
        line.doubts += (doubt for column, doubt in reader.unheeded if any(column is own for own, _ in line.cells))
    return Table(grid, reader.header, tuple(reader.titles), line_numbers, reader.lines)


@dataclass
class _Reader:
    kind: Kind[Any]
    grid: Grid
    shelf: Shelf
    findings: Findings
    mark: int
    header: Position
    titles: list[str]
    columns: list[Column] = field(default_factory=list)
    """All but the marks'."""
    header_rows: list[list[str]] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    unheeded: list[tuple[Column, Doubt]] = field(default_factory=list)
    band: str = ""

    def read_header(self, above: list[Row], body: list[Row]) -> None:
        """Takes from the rows above and below it those that belong to it."""
        self.header_rows.append(self.titles)
        if body and self._continues(body[0]) and not headers.are_units(self._own(body[0]), self.mark):
            self._stack(self.titles, body[0][1], body, 0)
        elif above and any(column.role == "unknown" for column in self._columns()):
            self._stack(above[-1][1], self.titles, above, -1)
        units: list[str] = []
        if body and headers.are_units(self._own(body[0]), self.mark):
            units = self._own(body[0])
            self.header_rows.append(body.pop(0)[1])
        for column in self._columns():
            at = replace(self.header, cell=f"column '{column.title}'")
            below = units[column.index] if column.index < len(units) else ""
            if column.role == "unknown":
                struck = _STRUCK.search(column.title) and "this heading is struck out; delete the column, or restore it"
                fault = self.grid.faults.get((self.header.line, column.index))
                self.findings.error(at, struck or fault or why_unknown(self.kind, column.name))
            elif whole := headers.with_unit(column, below):
                self.columns.append(whole)
            else:
                message = f"the header says {column.qualifier} and the row below says {below}; keep one of them"
                self.findings.error(at, message)

    def _columns(self) -> list[Column]:
        titled = ((n, title) for n, title in enumerate(self.titles) if title and n != self.mark)
        return [headers.column_of(self.kind, index, title) for index, title in titled]

    def _continues(self, row: Row) -> bool:
        return row[1][self.mark : self.mark + 1] in ([""], [self.titles[self.mark]])

    def _stack(self, upper: list[str], lower: list[str], rows: list[Row], taken: int) -> None:
        if titles := headers.stacked(self.kind, upper, lower):
            self.titles = titles
            self.header_rows.append(rows.pop(taken)[1])

    def _own(self, row: Row) -> list[str]:
        """A row under the header, less the titles merged down into it. A unit merged sideways serves each column."""
        at, cells = row
        own = [
            "" if any(cell in titles[n : n + 1] for titles in self.header_rows) else cell
            for n, cell in enumerate(cells)
        ]
        for first in range(len(own)):
            for index in range(first + 1, min(self.grid.reach.get((at.line, first), 0) + 1, len(own))):
                own[index] = own[first]
        return own

    def heed(self, at: Position, words: str) -> None:
        """Words round the table are not read, so they must not be all that says how to read a column."""
        if unit := _OTHER_UNITS.search(words):
            advice = "put each unit in its column's heading, and reword this"
            self.findings.error(at, f"a title is not read, so '{unit[0]}' would be ignored; {advice}")
        named = (unit_of(typed(text)) for text in re.findall(r"(?:[(\[]|\b[Ii]n )([^ ()\[\],;]{1,15})", words))
        force = next((u for u in named if u and u.dimension[0] and not u.label.startswith("kN")), None)
        unfactored = _UNFACTORED.search(words)
        for column in self.columns:
            declared, (own_unit, own_words) = column.declared, parted(column.qualifier)
            if not declared or not (declared.adds or declared in self.kind.case_fields):
                continue
            if force and not own_unit and force.label != "N":
                message = (
                    f"'{force.label}' outside the header is not read; put the unit in the heading '{column.title}'"
                )
                self.unheeded.append((column, Doubt("objection", at, message, "the schedule's title")))
            if unfactored and declared.becomes.get("service") and not re.search("(?i)service|work|factor", own_words):
                message = f"'{unfactored[0]}' outside the header is not read; head the column '{column.name} (service)'"
                self.unheeded.append((column, Doubt("objection", at, message, "the schedule's title")))

    def read_row(self, at: Position, written: list[str]) -> None:
        cells = written + [""] * (len(self.titles) - len(written))
        label = self._label(at, self.mark, cells[self.mark]).strip("*` ")
        mark = _STRUCK.sub("", label).strip()
        named = replace(at, cell=f"{at.cell} ({(mark or label.strip('~'))[:40]})") if label else at
        if self.grid.delimiter != "|":
            self.shelf.warn_of_glyphs(narrowed(" ".join(cells)), named, self.findings)
        if written in self.header_rows or self._is_set_aside(named, cells, label):
            return
        if any(is_filled(cell) and (n >= len(self.titles) or not self.titles[n]) for n, cell in enumerate(cells)):
            hint = "; a value with a comma in it needs quotes" if self.grid.delimiter == "," else ""
            self.findings.error(named, f"a cell stands under no heading; remove it, or name its column{hint}")
            return
        if self.grid.delimiter in (",", ";", "\t") and any(self.titles[len(written) :]):
            self.findings.warn(named, "this row has fewer cells than the header, so its last fields are left out")
        line = Line(named, mark if self.grid.delimiter == "|" else narrowed(mark), self.band)
        marks = Column(self.mark, self.titles[self.mark], "mark", "", "unknown", None)
        if at.line in self.grid.hidden_rows:
            message = "this row is hidden, and is designed all the same; show it, or strike it out or delete it"
            line.doubts.append(Doubt("warning", named, message))
        filled = [column for column in (marks, *self.columns) if is_filled(cells[column.index])]
        taken = [self._take(line, column, cells[column.index]) for column in filled]
        if all(taken):
            self.lines.append(line)

    def _label(self, at: Position, index: int, text: str) -> str:
        """A mark or a title is read as it is displayed."""
        return text if _STRUCK.fullmatch(text) else self.grid.shown.get((at.line, index), text)

    def _is_set_aside(self, at: Position, cells: list[str], label: str) -> bool:
        """Whether the row is struck out, a total, or a lone cell that is no mark."""
        filled = {index: cell.strip("*_ ") for index, cell in enumerate(cells) if is_filled(cell)}
        values = self._under(filled, "field", "case")
        is_struck_through = all(map(_is_struck, values)) and len(values) > (1 if label else 0)
        if _is_struck(label) or is_struck_through:
            self.findings.warn(at, "this row is struck out, so it is left out; delete it, or restore it")
            return True
        if self.lines and (total := self._total(filled, label)):
            self.lines[-1].remarks.append(f"The row '{total}' below this member in its schedule is not designed.")
            return True
        return len(filled) == 1 and self._is_aside(at, *filled.popitem())

    def _under(self, filled: dict[int, str], *roles: Role) -> list[str]:
        return [filled[column.index] for column in self.columns if column.role in roles and column.index in filled]

    def _total(self, filled: dict[int, str], label: str) -> str:
        """The word that makes it a row of totals. One that has a size, bars or a case is a member, whatever its name."""
        word = next(filter(_TOTAL.fullmatch, [label.strip("_")] if label else filled.values()), "")
        others = (value for value in self._under(filled, "field") if value != word)
        only_sums = all(_FIGURE.fullmatch(value) or _ERROR_VALUE.fullmatch(value) for value in others)
        return word if only_sums and not self._under(filled, "case") else ""

    def _is_aside(self, at: Position, index: int, words: str) -> bool:
        """Whether a row's only cell is a spare serial number, a note, or a heading over the rows below."""
        if self._under({index: words}, "serial") and words.rstrip(".").isdigit():
            return True
        if index > self.mark or (at.line, index) in self.grid.faults:
            return False
        reach = self.grid.reach.get((at.line, index), index)
        is_across = any(column.role == "field" and index < column.index <= reach for column in self.columns)
        if " " in words and _FOOTNOTE.fullmatch(words):
            self.findings.warn(at, "this note is not read; put it in the Markdown file, or in a column of remarks")
        elif is_across and (index != self.mark or not re.fullmatch(r"\S*\d\S*", words)):
            self.band = words
        elif _FLOOR.fullmatch(words):
            self.band = words
            if index == self.mark:
                self.findings.warn(at, "this row is taken as a heading over the rows below, and not as a member")
        else:
            return False
        self.heed(at, words)
        return True

    def _take(self, line: Line, column: Column, text: str) -> bool:
        """False if the cell is refused, and its row with it."""
        address, at, grid = (line.at.line, column.index), line.cell(column), self.grid
        is_read = column.index == self.mark or column.role in ("field", "case")
        if fault := self._fault(line, column, text):
            # In Markdown, any text has always served as a mark.
            if address in grid.reach or column.role == "field" or (is_read and grid.delimiter != "|"):
                self.findings.error(at, fault)
                return False
            line.doubts.append(Doubt("warning", at, fault))
        if is_read and address in grid.cautions:
            line.doubts.append(Doubt("warning", self.header, grid.cautions[address]))
        if is_read and column.index in grid.hidden_columns:
            message = "this column is hidden, and is read all the same; show it, or delete it"
            line.doubts.append(Doubt("warning", replace(self.header, cell=f"column '{column.title}'"), message))
        if struck := _STRUCK.search(text):
            line.doubts.append(Doubt("warning", at, f"'{struck[0].strip('~ ')}' is struck out, so it is left out"))
            text = " ".join(_STRUCK.sub("", text).split())
        if address in grid.shown:
            line.numbers.add(column.index)
        if text and column.index != self.mark and address not in grid.faults:
            is_value = column.role == "field"
            line.cells.append((column, narrowed(text) if is_value else self._label(at, column.index, text)))
        return True

    def _fault(self, line: Line, column: Column, text: str) -> str:
        address = (line.at.line, column.index)
        if address in self.grid.faults:
            return self.grid.faults[address]
        if _ERROR_VALUE.fullmatch(text):
            return f"{text} is a spreadsheet's error, and not a value; mend the formula or widen the column"
        if _is_struck(text) and column.role in ("field", "case"):
            return "this cell is struck out, but the rest of its row is not; clear it, or restore it"
        if column.index == self.mark and address in self.grid.shown and re.fullmatch(r"\d{4}-\d\d-\d\d", text):
            return f"the spreadsheet has made this mark a date, {text}; type it again after an apostrophe"
        covered = [c for c in self.columns if column.index < c.index <= self.grid.reach.get(address, 0)]
        if lost := [c for c in covered if {c.role, column.role} & {"field", "case"}]:
            return f"this cell is merged across '{lost[-1].title}'; unmerge it, and give each column its own value"
        return ""


def _is_struck(text: str) -> bool:
    return bool(text) and not _STRUCK.sub("", text).strip("*_ ")
