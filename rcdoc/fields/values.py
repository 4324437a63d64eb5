"""A member's fields, read and merged with the defaults above it."""

import dataclasses
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from rcdoc.calc.units import KN
from rcdoc.fields.arithmetic import NUMBER
from rcdoc.fields.diagnostics import Doubt, Findings, Misread, Position
from rcdoc.fields.entries import Entry
from rcdoc.fields.field import Field, Read
from rcdoc.fields.notes import meant, obeyed
from rcdoc.fields.quantities import Measure, split_pair
from rcdoc.fields.scope import Definition, Scope, Unreadable, split_note
from rcdoc.fields.units import parted, typed

_PER_METRE = re.compile(r"(?i)(?:(?<=nm)|(?<=n[-.· ]m)|(?<=[cm]m2)) ?(?:/|per )m(?: width)?$")
"""Of a moment or an area, which is then for a strip a metre wide."""
_FORCE_PER_METRE = re.compile(r"(?i)(?:(?<=kn)|(?<=\bn)|(?<=\bt)|(?<=\d[nt])) ?(?:/|per )m(?:etre)?(?: width| run)?$")
_ODD_UNIT = re.compile(
    r"(?i)(?:in )?(?:kips?|lbs?f?|ps[if]|ks[if]|plf|quintals?|yards?|yds?|[sc]ft|rft|(?:kn|kg|t|mt|ton\w*|n|kips?|lbs?) ?(?:/|per |-) ?[a-z.]+[23]?)"
)


@dataclass(frozen=True, slots=True)
class Reading:
    field: Field[Any]
    value: Any
    """None if it could not be read."""
    at: Position
    note: str
    inherited: bool
    text: str = ""
    written_as: Field[Any] | None = None
    """The field that was named, before any note changed it."""
    per_metre: bool = False
    scope: Scope = dataclasses.field(default_factory=Scope)
    """What reading it gave rise to."""
    words: str = ""
    """The note as it was typed."""


@dataclass
class Values:
    at: Position
    """The member's heading."""
    findings: Findings
    definitions: dict[str, list[Definition]] = field(default_factory=dict)
    slots: dict[str, list[Reading]] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    interpreted: list[Position] = field(default_factory=list)
    """Where a note, a heading or a case's name was obeyed. It and the doubts are shared with the rows of its table."""
    unused: set[Field[Any]] = field(default_factory=set)
    """The fields that this member has no use for."""
    rows: list["Values"] = field(default_factory=list)
    literal: bool = False
    """None of them is to be obeyed, as in format 1."""
    name: str = ""
    """Of a row."""
    signed: bool = False
    factor: float | None = None
    """Of a row: what its name says that its actions were multiplied by."""
    in_service: bool = True
    """False for a factored row that an unfactored one stands for in the service checks."""

    def add_level(self, entries: Sequence[tuple[Field[Any], Entry]], inherited: bool) -> None:
        """Take what one place gives, except where a nearer place has already spoken."""
        level: dict[str, list[Reading]] = {}
        for declared, entry in entries:
            for reading in self._read(declared, entry, inherited):
                earlier = level.setdefault(reading.field.slot, [])
                if earlier and not reading.field.repeats:
                    first = earlier[0]
                    said = "is already given" if first.field is reading.field else f"contradicts '{first.field.name}'"
                    self.findings.error(
                        entry.at, f"'{reading.field.name}' {said} on line {first.at.line}; keep one of them"
                    )
                else:
                    earlier.append(reading)
        for slot, readings in level.items():
            if self.slots.setdefault(slot, readings) is not readings:
                for lost in (reading for reading in readings if reading.field.adds):
                    self.remark(lost.at, f"the default '{lost.field.name}: {lost.text}' gives way to a nearer one")
            elif readings[0].note:
                self.notes[readings[0].field.name] = self.notes[slot] = readings[0].note

    def _read(self, declared: Field[Any], entry: Entry, inherited: bool) -> list[Reading]:
        text, note = split_note(" ".join(entry.text.split()))
        for_a_metre = (
            _FORCE_PER_METRE if isinstance(declared.read, Measure) and declared.read.unit is KN else _PER_METRE
        )
        (text, in_text), (qualifier, in_header) = (
            for_a_metre.subn("", typed(each)) for each in (text, entry.qualifier)
        )
        (unit, words), bracketed = parted(qualifier), parted(note)[0]
        stray_unit = bracketed and (
            NUMBER.fullmatch(text.lstrip("-")) or note == "m" or (len(note) > 1 and "," not in note)
        )
        typed_note, note = note, ", ".join(filter(None, (note, words)))
        targets = list(declared.sides or (declared,))
        try:
            if not text:
                raise Misread(
                    f"{declared.name} has no value; write '{declared.name}: {declared.example}', or remove the line"
                )
            if bracketed and stray_unit:
                raise Misread(
                    f"the unit is in brackets, where it would be taken for a note; write {text} {bracketed.label}"
                )
            if unknown := next(filter(None, map(_ODD_UNIT.fullmatch, (words, typed_note))), None):
                raise Misread(
                    f"'{unknown[0]}' looks like a unit, but not one that rcdoc knows; use kN, m, mm or the like"
                )
            texts = split_pair(text) if declared.sides else [text]
            if len(texts) != len(targets):
                raise Misread(
                    f"{declared.name} is two lengths; write '{declared.name}: {declared.example}'"
                    + (" or, for a round column, 'diameter'" if "dia" in text else "")
                )
            targets[-1] = meant(targets[-1], note)
            readings, line = [], 0 if inherited else entry.below_line or entry.at.line
            for target, part in zip(targets, texts, strict=True):
                scope = Scope(self.definitions, line, unit, target.name, signed=self.signed, note=note)
                if note and not self.literal and (meant_text := obeyed(target, part, note, scope)) != part:
                    part = meant_text
                    self.interpreted.append(entry.at)
                value = target.read(part, scope)
                remark = "; ".join(filter(None, (note, f"written {part}" if scope.converted else "")))
                where = "".join(f", {words}" for words in (getattr(value, "place", ""), note) if words)
                scope.steps = [replace(step, title=(step.title, where)) for step in scope.steps]
                per_metre = bool(in_text or in_header)
                readings.append(
                    Reading(target, value, entry.at, remark, inherited, part, declared, per_metre, scope, note)
                )
            return readings
        except Misread as error:
            self.findings.error(entry.at, str(error))
        except Unreadable:
            pass
        return [Reading(target, None, entry.at, note, inherited) for target in targets]

    def readings(self, declared: Field[Any]) -> list[Reading]:
        return [reading for reading in self.slots.get(declared.slot, ()) if reading.field is declared]

    @property
    def every_reading(self) -> list[Reading]:
        return [reading for readings in self.slots.values() for reading in readings]

    @property
    def with_rows(self) -> list[Reading]:
        return [reading for each in (self, *self.rows) for reading in each.every_reading]

    @property
    def unreadable(self) -> bool:
        return any(reading.value is None for reading in self.every_reading)

    def has(self, *fields: Field[Any]) -> bool:
        return any(self.readings(declared) for declared in fields)

    def get(self, declared: Field[Read]) -> Read | None:
        return next((reading.value for reading in self.readings(declared)), None)

    def require(self, declared: Field[Read]) -> Read | None:
        if not self.has(declared):
            self.findings.error(self.at, f"{declared.name} is missing; add '- {declared.name}: {declared.example}'")
        return self.get(declared)

    def position(self, name: str, index: int = 0) -> Position:
        """The line of a field or slot, or else of the heading."""
        lines = [r.at for r in self.every_reading if name in (r.field.name, r.field.slot)]
        return lines[index] if lines else self.at

    def refuse(self, declared: Field[Any], message: str) -> None:
        self.findings.error(self.position(declared.name), message)

    def object(self, at: Position, subject: str, message: str) -> None:
        """Fail the member, and still make its sheet. The message gives the line to write instead."""
        self.doubts.append(Doubt("objection", at, message, subject))

    def warn(self, at: Position, message: str) -> None:
        self.doubts.append(Doubt("warning", at, message))

    def remark(self, at: Position, message: str) -> None:
        self.doubts.append(Doubt("remark", at, message))

    def discard(self, reason: str, *fields: Field[Any]) -> None:
        """Drop fields that the member has no use for: an error, unless they are only defaults."""
        self.unused.update(fields)
        for declared in fields:
            for reading in self.readings(declared):
                self.slots[declared.slot].remove(reading)
                unused = f"the default '{declared.name}: {reading.text}' is not used"
                if not reading.inherited:
                    self.findings.error(reading.at, f"'{declared.name}' does not apply here: {reason}")
                elif declared.shared:
                    self.remark(reading.at, f"{unused}: {reason.partition(';')[0]}")
                else:
                    self.warn(self.at, f"{unused}: {reason}")

    def put(self, declared: Field[Any], value: Any, like: Reading) -> None:
        """Give a field a value that follows from another reading."""
        self.slots[declared.slot] = [replace(like, field=declared, value=value)]

    def child(self, name: str, at: Position, signed: bool = False) -> "Values":
        """For a row of a table under the member."""
        return replace(self, name=name, at=at, signed=signed, slots={}, notes={}, rows=[])


def can_read(declared: Field[Any], entry: Entry, definitions: dict[str, list[Definition]] | None = None) -> bool:
    (trial := Values(entry.at, Findings(), definitions or {})).add_level([(declared, entry)], inherited=False)
    return not trial.unreadable


Rows = list[tuple[str, Values]]
"""The load cases of a member's table, by name."""
