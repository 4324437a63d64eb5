"""A member's fields, read and merged with the defaults above it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from rcdoc.calc.record import Item
from rcdoc.fields.arithmetic import NUMBER
from rcdoc.fields.diagnostics import Doubt, Findings, Misread, Position
from rcdoc.fields.entries import Entry
from rcdoc.fields.field import Field, Read
from rcdoc.fields.quantities import split_pair
from rcdoc.fields.scope import Definition, Scope, Unreadable, split_note
from rcdoc.fields.units import parted, typed

_NOUNS = r"(?: (?:load|loads|moment|shear|value|span|depth|cover|size))?"
_PER_METRE = re.compile(r"(?i)(?:(?<=nm)|(?<=n[-.· ]m)|(?<=[cm]m2)) ?(?:/|per )m(?: width)?$")
"""Of a moment or an area, which is then for a strip a metre wide."""
_ODD_UNIT = re.compile(
    r"(?i)(?:in )?(?:kips?|lbs?f?|ps[if]|ks[if]|plf|quintals?|yards?|yds?|[sc]ft|rft|(?:kn|kg|t|mt|ton\w*|n|kips?|lbs?) ?(?:/|per |-) ?[a-z.]+[23]?)"
)
_LOADED_WORDS = {
    "service": rf"\bun-?factored\b|\bnot factored\b|(?:^|[,;] ?)(?:service|working|characteristic|sls){_NOUNS}(?:$|[,;])"
    r"|\b(?:service|working) (?:moment|shear|torsion|torque|loads?)\b",
    "factored": r"(?<!un)(?<!un-)(?<!not )\bfactored\b|\bultimate\b|\buls\b",
    "effective": rf"(?:^|[,;] ?)(?:effective|eff\.?){_NOUNS}(?:$|[,;])",
    "clear": rf"(?:^|[,;] ?)clear{_NOUNS}(?:$|[,;])",
}


@dataclass(frozen=True, slots=True)
class Reading:
    field: Field[Any]
    value: Any
    """None if it could not be read."""
    at: Position
    note: str
    inherited: bool
    used: tuple[Definition, ...] = ()
    steps: tuple[Item, ...] = ()
    warnings: tuple[str, ...] = ()
    text: str = ""
    written_as: Field[Any] | None = None
    """The field that was named, before any note changed it."""
    per_metre: bool = False
    objections: tuple[str, ...] = ()
    implied: tuple[tuple[str, str], ...] = ()


@dataclass
class Values:
    at: Position
    """The member's heading."""
    findings: Findings
    definitions: dict[str, list[Definition]] = field(default_factory=dict)
    slots: dict[str, list[Reading]] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    """Shared with the rows of its table."""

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
            if self.slots.setdefault(slot, readings) is readings and readings[0].note:
                self.notes[readings[0].field.name] = self.notes[slot] = readings[0].note

    def _read(self, declared: Field[Any], entry: Entry, inherited: bool) -> list[Reading]:
        text, note = split_note(" ".join(entry.text.split()))
        (text, in_text), (qualifier, in_header) = (_PER_METRE.subn("", typed(each)) for each in (text, entry.qualifier))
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
            targets[-1] = _meant(targets[-1], note)
            readings = []
            for target, part in zip(targets, texts, strict=True):
                scope = Scope(
                    self.definitions, 0 if inherited else entry.below_line or entry.at.line, unit, target.name
                )
                scope.note = note
                value = target.read(part, scope)
                remark = "; ".join(filter(None, (note, f"written {part}" if scope.converted else "")))
                where = "".join(f", {words}" for words in (getattr(value, "place", ""), note) if words)
                steps = (replace(step, title=(step.title, where)) for step in scope.steps)
                found = (tuple(scope.used), tuple(steps), tuple(scope.warnings), part)
                more = declared, bool(in_text or in_header), tuple(scope.objections), tuple(scope.implied)
                readings.append(Reading(target, value, entry.at, remark, inherited, *found, *more))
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
        for declared in fields:
            for reading in self.readings(declared):
                self.slots[declared.slot].remove(reading)
                if not reading.inherited:
                    self.findings.error(reading.at, f"'{declared.name}' does not apply here: {reason}")

    def child(self, at: Position) -> "Values":
        """For a row of a table under the member."""
        return replace(self, at=at, slots={}, notes={})


def _meant(declared: Field[Any], note: str) -> Field[Any]:
    """The field that a note such as `(factored)` turns this one into."""
    for word, pattern in _LOADED_WORDS.items():
        if re.search(pattern, note.lower()) and not declared.name.startswith(word):
            if word in declared.becomes:
                return declared.becomes[word] or declared
            if declared.becomes:
                raise Misread(f"the note '{note}' contradicts '{declared.name}'; use the field that you mean")
    return declared


Rows = list[tuple[str, Values]]
"""The load cases of a member's table, by name."""
