"""Writing fields into a source file, and changing no other byte of it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from rcdoc.fields import Misread
from rcdoc.fields.entries import Entry, split_name
from rcdoc.fields.field import key_of
from rcdoc.fields.quantities import split_pair
from rcdoc.fields.scope import split_note
from rcdoc.members.kinds import KINDS
from rcdoc.source.draft import Draft, Schedule
from rcdoc.source.files import encoding_of, read_bytes
from rcdoc.source.members import Written
from rcdoc.source.schedules.headers import is_filled
from rcdoc.source.schedules.numerals import with_decimal_commas
from rcdoc.source.schedules.pairs import plan_columns, renamed, spelt_out

_BULLET = re.compile(r"\s*(?:[^\w\s]|\d+[.)])\s*")
_FIELD = re.compile(r"([^:=]*[:=][*_`]*\s*)(.*?)([*_`]*\s*(?:(?:<!--|%%).*)?)")


@dataclass
class Editor:
    """Lines keep their numbers until the content is asked for."""

    encoding: str
    lines: list[str]
    endings: list[str]
    added: dict[int, list[str]] = field(default_factory=dict)
    columns: dict[int, list[str]] = field(default_factory=dict)
    """For the schedule whose header is at a line, its columns as they now are."""

    @classmethod
    def open(cls, path: Path) -> "Editor":
        content = read_bytes(path)
        parts = re.split(r"(\r\n|\r|\n)", content.decode(encoding := encoding_of(content)))
        return cls(encoding, parts[::2], [*parts[1::2], ""])

    def copy(self) -> "Editor":
        added, columns = ({key: list(items) for key, items in table.items()} for table in (self.added, self.columns))
        return Editor(self.encoding, list(self.lines), self.endings, added, columns)

    def content(self) -> bytes:
        usual = self.endings[0] or "\n"
        whole = (
            (ending or usual).join([line, *self.added.get(index, ())]) + ending
            for index, (line, ending) in enumerate(zip(self.lines, self.endings, strict=True))
        )
        return "".join(whole).encode(self.encoding)

    def write(self, written: Written, fields: Mapping[str, str]) -> None:
        for name, text in fields.items():
            given = {reading.at for reading in written.values.readings(KINDS[written.draft.kind].by_key[key_of(name)])}
            if len([entry for entry in written.draft.entries if entry.at in given]) > len(given):
                raise Misread(f"'{name}' shares its line with another field; give each its own")
            if written.draft.schedule:
                self._write_cell(written, written.draft.schedule, name, text)
            else:
                self._write_field(written, name, text)

    def _write_field(self, written: Written, name: str, text: str) -> None:
        draft, kind = written.draft, KINDS[written.draft.kind]
        declared = kind.by_key[key_of(name)]
        places = {reading.at for reading in written.values.readings(declared)}
        own = [entry.at.line - 1 for entry in draft.entries if entry.at in places]
        if own and not _adds_to(written, name):
            match = _FIELD.fullmatch(self.lines[own[0]])
            if len(own) > 1 or not match:
                raise Misread(f"'{name}' is on several lines; put them on one, parted by semicolons")
            old = match[2].replace("\\(", "(").replace("\\)", ")")
            # A remark that had no brackets gains them.
            old = old if old.endswith(")") else next(e.text for e in draft.entries if e.at in places)
            self.lines[own[0]] = match[1] + _with_note(text, old) + match[3]
        elif not draft.entries:
            self.added.setdefault(draft.cases[-1][1].line - 1, [""]).append(f"- {name}: {text}")
        else:
            last = draft.entries[-1].at.line - 1
            bullets = (_BULLET.match(self.lines[entry.at.line - 1]) for entry in reversed(draft.entries))
            bullet = next((match[0] for match in bullets if match), "- ")
            in_comment = (
                self.lines[last].rfind("<!--") > self.lines[last].rfind("-->") or self.lines[last].count("%%") % 2
            )
            self.added.setdefault(last - 1 if in_comment else last, []).append(
                f"{bullet}{name}: {_with_inherited(written, name, text)}"
            )

    def _write_cell(self, written: Written, schedule: Schedule, name: str, text: str) -> None:
        kind, index = KINDS[written.draft.kind], written.draft.at.line - 1
        header = self.columns.setdefault(schedule.header_line, list(schedule.header))
        names = [spelt_out(kind, split_name(title)) for title in header]
        if name == "size" and (sides := plan_columns(written.draft, names)):
            for column, side in zip(sides, split_pair(text), strict=True):
                self._put(index, schedule, column, side)
            return
        named = [
            None if "eff" in words.lower() else kind.by_key.get(key_of(title))
            for title, words in (renamed(kind, each, names) for each in names)
        ]
        if (declared := kind.by_key[key_of(name)]) not in named:
            self._add_column(schedule, len(header), name)
            header.append(name)
            named.append(declared)
        column = named.index(declared)
        own = _cell(self.lines[index], schedule.delimiter, column)
        if is_filled(own) and _adds_to(written, name):
            text = f"{own}; {text}"
        elif is_filled(own):
            text = _with_note(text, own)
        else:
            text = _with_inherited(written, name, text)
        if re.fullmatch(r"[\d. x]+", text) and name != "bars per face" and column < len(schedule.header):
            text += " mm"  # The column may have another unit.
        self._put(index, schedule, column, text)

    def _put(self, index: int, schedule: Schedule, column: int, text: str) -> None:
        if schedule.decimal_commas:
            text = with_decimal_commas(text)
        if schedule.delimiter != "|":
            text = re.sub(r"^(\d+)-(\d+)$", r"\1#\2", text)  # A spreadsheet would take 4-20 for a date.
        self.lines[index] = _with_cell(self.lines[index], schedule.delimiter, column, text)

    def _add_column(self, schedule: Schedule, column: int, name: str) -> None:
        rule = {schedule.header_line + 1: "---"} if schedule.delimiter == "|" else {}
        for line, text in ({schedule.header_line: name} | rule | dict.fromkeys(schedule.lines, "")).items():
            self.lines[line - 1] = _with_cell(self.lines[line - 1], schedule.delimiter, column, text)


def with_fields(written: Written, fields: Mapping[str, str]) -> Draft:
    """The member as `Editor.write` would leave it, with no file touched."""
    entries = list(written.draft.entries)
    for name, text in fields.items():
        declared = KINDS[written.draft.kind].by_key.get(key_of(name))
        places = {reading.at for reading in written.values.every_reading if reading.field is declared}
        own = [entry for entry in entries if entry.at in places]
        if own and not _adds_to(written, name):
            entries = [entry for entry in entries if entry not in own]
            entries.append(Entry(name, _with_note(text, own[0].text), own[0].at))
        else:
            last = entries[-1] if entries else Entry("", "", written.draft.at)
            entries.append(
                replace(
                    last,
                    name=name,
                    text=_with_inherited(written, name, text),
                    qualifier="",
                    at=replace(last.at, cell=name),
                )
            )
    return replace(written.draft, entries=entries)


def _adds_to(written: Written, name: str) -> bool:
    """Bars that may repeat are chosen for the places that have none, so they stand beside those given."""
    return name.endswith("bars") and KINDS[written.draft.kind].by_key[key_of(name)].repeats


def _with_inherited(written: Written, name: str, text: str) -> str:
    """A member's field replaces a default, so bars that the default gave must be carried over."""
    own = {entry.at for entry in written.draft.entries}
    defaults = [r.text for r in written.values.every_reading if r.field.name == name and r.at not in own]
    return "; ".join([*defaults, text]) if _adds_to(written, name) else text


def _with_note(text: str, old: str) -> str:
    value, note = split_note(old)
    return text + old[len(value) :] if note else text


def _spans(line: str, delimiter: str) -> list[tuple[int, int]]:
    """Where each cell starts and ends."""
    if delimiter == "|":
        bars = [match.start() for match in re.finditer(r"<!--.*?-->|%%.*?%%|(?<!\\)\|", line) if match[0] == "|"]
        edges = bars if line.lstrip().startswith("|") else [-1, *bars]
        if re.sub(r"(?:<!--|%%).*", "", line[edges[-1] + 1 :]).strip():
            edges.append(len(line.rstrip()))
    elif line.count('"') % 2 and re.search(rf'(?:^|{delimiter}) *"(?:[^"]|"")*$', line):
        raise Misread("a cell of its schedule runs over two lines")
    else:
        edges, cell = [-1], re.compile(rf'\ufeff? *"(?:[^"]|"")*"|[^{delimiter}]*')
        while edges[-1] < len(line):
            match = cell.match(line, edges[-1] + 1)
            edges.append(match.end() if match else len(line))
    return [(start + 1, end) for start, end in pairwise(edges)]


def _cell(line: str, delimiter: str, column: int) -> str:
    spans = _spans(line, delimiter)
    text = line[slice(*spans[column])].strip() if column < len(spans) else ""
    if delimiter == "|":
        text = re.sub(r"\\(?=[^\w|*])|<!--.*?-->|%%.*?%%", "", text)
    return (text[1:-1].replace('""', '"') if text.startswith('"') else text).strip("-–— ")


def _with_cell(line: str, delimiter: str, column: int, text: str) -> str:
    while column >= len(spans := _spans(line, delimiter)):
        end = spans[-1][1]
        if delimiter != "|":
            line += delimiter
        else:
            line = line[:end] + ("|  " if line[end : end + 1] == "|" else " |  |") + line[end:]
    start, end = spans[column]
    if delimiter == "|":
        comments = re.findall("<!--.*?-->|%%.*?%%", line[start:end])
        text = f" {' '.join([text, *comments])} ".ljust(end - start)
    elif delimiter in text or '"' in text:
        text = '"' + text.replace('"', '""') + '"'
    return line[:start] + text + line[end:]
