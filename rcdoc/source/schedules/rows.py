"""A schedule: one member a row."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from rcdoc.fields import Findings, Misread, Position
from rcdoc.fields.entries import Entry, split_name, unwrapped
from rcdoc.fields.field import key_of
from rcdoc.fields.units import typed, unit_of
from rcdoc.members.kind import Kind
from rcdoc.members.kinds import KINDS, why_unknown
from rcdoc.source.draft import CASE_COLUMNS, LONGEST_HEADING, Draft, Schedule
from rcdoc.source.files import Shelf, decode
from rcdoc.source.schedules.grids import UNSAVED_FORMULA, Grid, Row, mark_column, read_csv, read_workbook

_TITLE_COLUMNS = ("title", "description", "remarks", "remark", "notes", "note", "location")
_COUNTING_COLUMNS = ("sno", "slno", "srno", "serialno")
_KINDS = "|".join(KINDS)
_HEADING = re.compile(rf"(?i)({_KINDS})s\b.*|[^:]*\b({_KINDS})(?:s| schedule)(?: ?[:(,].*| [-–—] .*)?")
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(\d+),(\d+)(?![\d.]|,\d)")
_OTHER_UNITS = re.compile(r"(?i)\b(?:tonnes?|tons?|mt|in t|kgf?|kips?|feet|ft|inch(?:es)?|cm|unfactored)\b")
_THREE_PLACES = r"(?<![\d,.])[1-9]\d{0,2}%s\d{3}(?![\d,.])"


def scheduled_kind(heading: str) -> str | None:
    match = _HEADING.fullmatch(heading[:LONGEST_HEADING])
    return (match[1] or match[2]).lower() if match else None


def grid_from(entry: Entry, shelf: Shelf) -> Grid:
    reference, _, sheet = (
        entry.text.strip("\"'").partition("#") if ".xlsx#" in entry.text.lower() else (entry.text.strip("\"'"), "", "")
    )
    if not reference.lower().endswith((".csv", ".tsv", ".txt", ".xlsx")):
        shelf.fetch(reference)
        raise Misread(f"'{reference}' is not a .csv or .xlsx file; save it as one")
    path, content = shelf.fetch(reference)
    if path.suffix.lower() == ".xlsx":
        return read_workbook(path, content, sheet.strip())
    shelf.used[shelf.name_of(path)] = decode(content).encode()
    return read_csv(path, content)


@dataclass(frozen=True, slots=True)
class _Column:
    index: int
    title: str
    name: str
    unit: str

    @property
    def key(self) -> str:
        return key_of(self.name)


@dataclass
class ScheduleReader:
    kind: Kind[Any]
    grid: Grid
    shelf: Shelf
    findings: Findings
    below_line: int = 0
    decimal_commas: bool = False

    def drafts(self, heading: Position) -> list[Draft]:
        rows = [(at, cells) for at, cells in self.grid.rows if any(map(_filled, cells))]
        start, mark = next((n, found) for n, (_, cells) in enumerate(rows) if (found := mark_column(cells)) is not None)
        (header_at, header), body = rows[start], rows[start + 1 :]
        schedule = Schedule(self.grid.delimiter, tuple(header), header_at.line, tuple(at.line for at, _ in body))
        for at, cells in rows[:start]:
            if unit := _OTHER_UNITS.search(" ".join(cells)):
                self.findings.error(
                    at,
                    f"a title is not read, so '{unit[0]}' would be ignored; put each unit in its column's heading, and reword this",
                )
        units = body.pop(0)[1] if body and _is_units(body[0][1], mark) else []
        columns = list(self._columns(header_at, header, units, mark))
        if not body:
            self.findings.error(heading, "this schedule has no rows; add one, or remove it")
        self.decimal_commas = self.grid.delimiter in (";", "\t") and any(
            _DECIMAL_COMMA.search(c) for _, cells in body for c in cells
        )
        drafts: list[Draft] = []
        by_mark: dict[str, Draft] = {}
        for number, row in enumerate(body, start=1):
            if draft := self._row(row, number if self.grid.delimiter == "|" else row[0].line, mark, header, columns):
                first = by_mark.setdefault(draft.mark, draft)
                if first is not draft and first.cases and draft.cases:
                    self._add_case(first, draft)
                else:
                    drafts.append(draft)
                    draft.schedule = schedule
        return drafts

    def _columns(self, at: Position, header: list[str], units: list[str], mark: int) -> Iterator[_Column]:
        for index, title in enumerate(header):
            name, unit = split_name(title) if len(title) < LONGEST_HEADING else (title, "")
            below = units[index].strip("()[] ") if index < len(units) and _filled(units[index]) else ""
            column = _Column(index, title, name, unit or (below if unit_of(typed(below)) or below == "%" else ""))
            here = replace(at, cell=f"column '{title}'")
            if index == mark or not title or column.key in _COUNTING_COLUMNS:
                continue
            if unit and below and unit_of(typed(unit)) != unit_of(typed(below)):
                self.findings.error(here, f"the header says {unit} and the row below says {below}; keep one of them")
            elif column.key in (*self.kind.by_key, *_TITLE_COLUMNS, *CASE_COLUMNS):
                yield column
            else:
                self.findings.error(here, why_unknown(self.kind, name))

    def _row(self, row: Row, number: int, mark_at: int, header: list[str], columns: list[_Column]) -> Draft | None:
        place, cells = row
        cells = cells + [""] * (len(header) - len(cells))
        mark = cells[mark_at].strip("*` ")
        at = replace(place, cell=f"row {number}" + (f" ({mark[:40]})" if mark else ""))
        if self.grid.delimiter != "|":
            self.shelf.warn_of_glyphs(" ".join(cells), at, self.findings)
        if any(_filled(cell) and (n >= len(header) or not header[n]) for n, cell in enumerate(cells)):
            hint = "; a value with a comma in it needs quotes" if self.grid.delimiter == "," else ""
            self.findings.error(at, f"a cell stands under no heading; remove it, or name its column{hint}")
            return None
        if self.grid.delimiter in (",", ";", "\t") and any(header[len(row[1]) :]):
            self.findings.warn(at, "this row has fewer cells than the header, so its last fields are left out")
        if not mark or mark == UNSAVED_FORMULA:
            self.findings.error(at, "this row has no mark; give it one, or remove the row")
            return None
        filled = [(column, cells[column.index]) for column in columns if _filled(cells[column.index])]
        title = "; ".join(text for column, text in filled if column.key in _TITLE_COLUMNS)
        draft = Draft(
            self.kind.name, mark, f"{self.kind.name.capitalize()} {mark}" + (f": {title}" if title else ""), at, 6
        )
        if len(draft.heading) > LONGEST_HEADING:
            self.findings.error(at, f"a mark and its title may have {LONGEST_HEADING} characters at most")
        entries = [self._entry(column, text, at) for column, text in filled if column.key in self.kind.by_key]
        if case := next((text for column, text in filled if column.key in CASE_COLUMNS), ""):
            actions = [entry for entry in entries if self.kind.by_key[key_of(entry.name)] in self.kind.case_fields]
            draft.cases.append((case, at, actions))
            entries = [entry for entry in entries if entry not in actions]
        draft.entries = entries
        return draft

    def _entry(self, column: _Column, text: str, row: Position) -> Entry:
        at = replace(row, cell=f"{row.cell}, column '{column.title}'")
        if text == UNSAVED_FORMULA:
            self.findings.error(at, "this formula has no saved value; open the workbook in a spreadsheet and save it")
        elif self.decimal_commas and (found := re.search(_THREE_PLACES % "[.,]", text)):
            self.findings.error(
                at,
                f"'{found[0]}' could be a decimal or a thousand; write it with no separator, or with 2 or 4 decimals",
            )
        if self.decimal_commas:
            text = _DECIMAL_COMMA.sub(r"\1.\2", text)
        if column.unit == "%":
            return Entry(column.name, text.removesuffix("%") + "%", at, "", self.below_line)
        return Entry(column.name, unwrapped(text), at, column.unit, self.below_line)

    def _add_case(self, first: Draft, later: Draft) -> None:
        first.cases += later.cases
        said = {(entry.name, entry.text) for entry in first.entries}
        for entry in (entry for entry in later.entries if (entry.name, entry.text) not in said):
            self.findings.error(entry.at, "only actions may vary by load case; give this in the member's first row")


def _filled(cell: str) -> bool:
    return cell.strip("-–— ").lower() not in ("", "nil")


def _is_units(cells: list[str], mark: int) -> bool:
    words = [cell.strip("()[]*_ ") for n, cell in enumerate(cells) if n != mark and _filled(cell)]
    first = key_of(cells[mark].strip("()[]")) if mark < len(cells) else ""
    return (
        first in ("", "unit", "units", "–", "—")
        and any(unit_of(typed(word)) for word in words)
        and all(
            unit_of(typed(word)) or word.lower() in ("%", "no", "no.", "nos", "nos.", "h", "hours") for word in words
        )
    )


def read_schedule(
    kind: str, heading: Position, fields: list[Entry], tables: list[Grid], shelf: Shelf, findings: Findings
) -> list[Draft]:
    """`fields` stand above the table, and may name a file that holds it."""
    shared = [entry for entry in fields if key_of(entry.name) != "from"]
    readers = [ScheduleReader(KINDS[kind], grid, shelf, findings) for grid in tables]
    for entry in (entry for entry in fields if entry not in shared):
        try:
            readers.append(ScheduleReader(KINDS[kind], grid_from(entry, shelf), shelf, findings, entry.at.line))
        except Misread as error:
            findings.error(entry.at, str(error))
    if not tables and len(shared) == len(fields):
        findings.error(heading, "this schedule has no table; add one with a 'mark' column, or '- from: beams.csv'")
    drafts = [draft for reader in readers for draft in reader.drafts(heading)]
    for draft in drafts:
        draft.shared = shared
    return drafts
