"""A schedule: one member a row."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

from rcdoc.calc.page.prose import Paragraph
from rcdoc.fields import Findings, Misread, Position
from rcdoc.fields.diagnostics import Doubt
from rcdoc.fields.entries import Entry, unwrapped
from rcdoc.fields.field import key_of
from rcdoc.members.kind import Kind
from rcdoc.members.kinds import KINDS
from rcdoc.source.draft import LONGEST_HEADING, Draft, Schedule
from rcdoc.source.files import WORKBOOK_SUFFIXES, Shelf, decode
from rcdoc.source.schedules.cells import Line, Table, read_table
from rcdoc.source.schedules.grids import Grid, read_csv
from rcdoc.source.schedules.headers import Column
from rcdoc.source.schedules.numerals import Numerals, in_factors
from rcdoc.source.schedules.workbooks import read_workbook

_KINDS = "|".join(KINDS)
_HEADING = re.compile(rf"(?i)({_KINDS})s\b.*|[^:]*\b({_KINDS})(?:s| schedule)(?: ?[:(,].*| [-–—] .*)?")
_REFERENCE = re.compile(rf"(?i)(.*?(?:{'|'.join(map(re.escape, WORKBOOK_SUFFIXES))})) ?#(.*)")
_NAMES_ITSELF = re.compile(r"(?i)floor|level|stor[e]?y|roof|terrace|plinth|basement|podium|^[glu]?f$|^[fst]f$")


def scheduled_kind(heading: str) -> str | None:
    match = _HEADING.fullmatch(heading[:LONGEST_HEADING])
    return (match[1] or match[2]).lower() if match else None


def grid_from(entry: Entry, kind: str, shelf: Shelf, findings: Findings) -> Grid:
    reference = entry.text.strip("\"'")
    reference, sheet = named.groups() if (named := _REFERENCE.fullmatch(reference)) else (reference, "")
    path, content = shelf.fetch(reference)
    if reference.lower().endswith(WORKBOOK_SUFFIXES):
        return read_workbook(path, content, sheet.strip(" \"'"), kind, entry.at, findings)
    if not reference.lower().endswith((".csv", ".tsv", ".txt")):
        raise Misread(f"'{reference}' is not a .csv, .xlsx or .xlsm file; save it as one")
    shelf.used[shelf.name_of(path)] = decode(content).encode()
    return read_csv(path, content, kind)


@dataclass
class _Scheduled:
    """A member, while its rows are gathered."""

    draft: Draft
    floor: str
    titles: list[str]


@dataclass
class ScheduleReader:
    kind: Kind[Any]
    table: Table
    findings: Findings
    below_line: int = 0
    members: list[_Scheduled] = field(default_factory=list)
    by_place: dict[tuple[str, str], _Scheduled] = field(default_factory=dict)

    def read(self) -> list[_Scheduled]:
        table = self.table
        typed_cells = (
            (column, text)
            for line in table.lines
            for column, text in line.of("field")
            if column.index not in line.numbers
        )
        numerals = Numerals.of(table.grid.delimiter, typed_cells if table.grid.delimiter != "|" else ())
        schedule = Schedule(
            table.grid.delimiter, table.titles, table.header.line, table.line_numbers, numerals.writes_commas
        )
        serials = [text.rstrip(".") for line in table.lines for _, text in line.of("serial")]
        counts_rows = serials == [str(number) for number in range(1, len(serials) + 1)]
        last: _Scheduled | None = None
        for line in table.lines:
            last = self._member(line, last, counts_rows)
            if last:
                last.draft.schedule = schedule
                self._add(last.draft, line, numerals)
        return self.members

    def _member(self, line: Line, last: _Scheduled | None, counts_rows: bool) -> _Scheduled | None:
        """The one that a row begins, or to which it adds a load case."""
        above = last if last and last.draft.cases and line.of("case") else None
        # Saved as CSV, a cell that was merged downward is left only in its first row.
        mark = line.mark or (above.draft.mark if above else "")
        if not mark:
            self.findings.error(line.at, "this row has no mark; give it one, or remove the row")
            return None
        floor = " ".join(text for _, text in line.of("floor")) or line.band
        if above and above.draft.mark == mark:
            floor = floor or above.floor
        member = self.by_place.get((mark, floor.casefold()))
        if not (member and member.draft.cases and line.of("case")):
            member = _Scheduled(Draft(self.kind.name, mark, "", line.at, 6), floor, [])
            self.by_place.setdefault((mark, floor.casefold()), member)
            self.members.append(member)
        labels = [*line.of("floor"), *line.of("label"), *(() if counts_rows or member.titles else line.of("serial"))]
        where = ", ".join(filter(None, (line.band, *(_labelled(*cell) for cell in labels))))
        member.titles += filter(None, (*(text for _, text in line.of("title")), where))
        # A floor's name, such as `3 m level`, says nothing of the member.
        said = (member.draft.title, line.band, *(text for _, text in (*line.of("title"), *line.of("label"))))
        member.draft.title = "; ".join(dict.fromkeys(filter(None, said)))
        return member

    def _add(self, draft: Draft, line: Line, numerals: Numerals) -> None:
        is_first = draft.at is line.at
        draft.doubts += line.doubts
        draft.remarks += map(Paragraph, line.remarks)
        entries = [(column, self._entry(column, text, line, numerals)) for column, text in line.of("field")]
        if case := ": ".join(text for _, text in line.of("case")):
            actions = [entry for column, entry in entries if column.declared in self.kind.case_fields]
            draft.cases.append((in_factors(case) if numerals.delimiter != "|" else case, line.at, actions))
            entries = [(column, entry) for column, entry in entries if entry not in actions]
        if is_first:
            draft.entries = [entry for _, entry in entries]
        said = {(entry.name, entry.qualifier, entry.text) for entry in draft.entries}
        for entry in (entry for _, entry in entries if (entry.name, entry.qualifier, entry.text) not in said):
            self.findings.error(entry.at, "only actions may vary by load case; give this in the member's first row")

    def _entry(self, column: Column, text: str, line: Line, numerals: Numerals) -> Entry:
        at = line.cell(column)
        try:
            if numerals.delimiter != "|" and column.index not in line.numbers:
                text = numerals.usual(column, text)
        except Misread as error:
            self.findings.error(at, str(error))
        if column.qualifier == "%":
            return Entry(column.name, text.removesuffix("%") + "%", at, "", self.below_line)
        return Entry(column.name, unwrapped(text), at, column.qualifier, self.below_line)


def _labelled(column: Column, text: str) -> str:
    """`first floor`, `level 2`, `grid A/1-2`."""
    name = "no." if column.role == "serial" else column.name.lower()
    if name in text.lower() or (column.role == "floor" and _NAMES_ITSELF.search(text)):
        return text
    if column.role == "floor" and re.fullmatch(r"(?i)[a-z ]{4,}|\d+(?:st|nd|rd|th)", text):
        return f"{text} {name}"
    return f"{name} {text}"


def _name(members: list[_Scheduled], findings: Findings) -> None:
    """A mark that is used on several floors takes its floor, as in `C1@first`."""
    places = {(member.draft.mark.casefold(), member.floor.casefold()) for member in members}
    floors = Counter(mark for mark, _ in places)
    for member in members:
        draft = member.draft
        if member.floor and floors[draft.mark.casefold()] > 1:
            draft.mark += "@" + re.sub(r"(?i) floor$", "", member.floor).replace(" ", "-")
        name, titles = f"{draft.kind.capitalize()} {draft.mark}", list(dict.fromkeys(member.titles))
        draft.heading = f"{name}: {'; '.join(titles)}" if titles else name
        if len(draft.heading) > LONGEST_HEADING:
            message = f"a mark and its title may have {LONGEST_HEADING} characters at most"
            if len(titles) > 1 and len(name) < LONGEST_HEADING:
                draft.doubts.append(Doubt("warning", draft.at, f"{message}, so the title is cut short"))
                draft.heading = draft.heading[: LONGEST_HEADING - 1] + "…"
            else:
                findings.error(draft.at, message)


def read_schedule(
    kind: str, heading: Position, fields: list[Entry], tables: list[Grid], shelf: Shelf, findings: Findings
) -> list[Draft]:
    """`fields` stand above the table, and may name a file that holds it."""
    shared = [entry for entry in fields if key_of(entry.name) != "from"]
    grids = [(grid, 0) for grid in tables]
    for entry in (entry for entry in fields if entry not in shared):
        try:
            grids.append((grid_from(entry, kind, shelf, findings), entry.at.line))
        except Misread as error:
            findings.error(entry.at, str(error))
    if not tables and len(shared) == len(fields):
        findings.error(heading, "this schedule has no table; add one with a 'mark' column, or '- from: beams.csv'")
    members: list[_Scheduled] = []
    for grid, below_line in grids:
        if table := read_table(KINDS[kind], grid, heading, shelf, findings):
            members += ScheduleReader(KINDS[kind], table, findings, below_line).read()
    _name(members, findings)
    return [replace(member.draft, shared=shared) for member in members]
