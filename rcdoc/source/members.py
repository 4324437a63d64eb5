"""A member as it was written, read with its defaults and held to its own words."""

import hashlib
import re
from dataclasses import dataclass, replace
from typing import Any, Protocol

from rcdoc.calc.page.document import Surroundings
from rcdoc.calc.page.prose import Image
from rcdoc.calc.record import Item, Level
from rcdoc.fields import Field, Findings, Position, Rows, Scope, Values
from rcdoc.fields.common import WORKING
from rcdoc.fields.diagnostics import Doubt
from rcdoc.fields.entries import Entry
from rcdoc.fields.field import key_of
from rcdoc.fields.scope import Definition, with_ancestors
from rcdoc.fields.values import Reading
from rcdoc.members.kind import Kind, Member
from rcdoc.members.kinds import KINDS, why_unknown
from rcdoc.model import Spaced
from rcdoc.source.digest import inputs_digest
from rcdoc.source.draft import Draft
from rcdoc.source.front_matter import FrontMatter
from rcdoc.source.office.restating import restated
from rcdoc.source.schedules.pairs import joined
from rcdoc.wording.cases import obey_factors, obey_signs
from rcdoc.wording.guard import hold_to_account
from rcdoc.wording.parts import combine_parts, parts_among
from rcdoc.wording.prose import unread_loads

_MOST_LINES = 200
_NO_LOAD = re.compile(r"there is no load|(?:[a-z ]*load|tension) is missing")


class TitledFile(Protocol):
    name: str
    title_block: dict[str, str]
    logo: Image | None


@dataclass(frozen=True, slots=True)
class Written:
    """A member, with all that was written round it."""

    member: Member
    surroundings: Surroundings
    arithmetic: tuple[Item, ...]
    warnings: tuple[str, ...]
    fingerprint: str
    """Of all of the above, and so of everything on its sheet."""
    draft: Draft
    values: Values
    """Knows the line of each field."""
    cases: tuple[tuple[str, Values], ...]
    doubts: tuple[Doubt, ...]
    preamble: tuple[Item, ...]
    """How its load cases were combined."""
    literal: "Written | None" = None
    """The same with no note, heading or case's name obeyed, as format 1 read it; None if that is no different."""

    @property
    def working(self) -> Level | None:
        return self.values.get(WORKING)


def _declared(kind: Kind[Any], entries: list[Entry], findings: Findings | None) -> list[tuple[Field[Any], Entry]]:
    """The entries that are fields of the kind. With `findings`, the others are errors."""
    known = []
    for entry in entries:
        if declared := kind.by_key.get(key_of(entry.name)):
            known.append((declared, entry))
        elif findings:
            findings.error(entry.at, why_unknown(kind, entry.name, entry))
    return known


def check_defaults(matter: FrontMatter, findings: Findings) -> None:
    """A wrong default is a mistake even where no member takes it."""
    for kind in KINDS.values():
        for known in (
            _declared(kind, matter.shared, None),
            _declared(kind, matter.by_kind.get(kind.name, []), findings),
        ):
            Values(Position(""), findings).add_level(known, inherited=True)


def read_member(
    draft: Draft,
    file: TitledFile,
    definitions: dict[str, list[Definition]],
    defaults: tuple[FrontMatter, ...],
    findings: Findings,
) -> Written | None:
    if max(len(draft.entries) + len(draft.shared), len(draft.cases)) > _MOST_LINES:
        findings.error(
            draft.at, f"a member may have {_MOST_LINES} fields and {_MOST_LINES} load cases at most; combine some"
        )
        return None
    first, second = Findings(), Findings()
    written = _read_as_meant(draft, file, definitions, defaults, first)
    if first.error_count:
        written = _read_as_meant(restated(draft, definitions, second), file, definitions, defaults, second)
    findings.found += (second if first.error_count else first).found
    return written


def _read_as_meant(
    draft: Draft,
    file: TitledFile,
    definitions: dict[str, list[Definition]],
    defaults: tuple[FrontMatter, ...],
    findings: Findings,
) -> Written | None:
    draft = joined(draft, findings)
    values = Values(draft.at, Findings(), definitions)
    written = _read(draft, file, defaults, values)
    if values.interpreted:
        literal = _read(draft, file, defaults, Values(draft.at, Findings(), definitions, literal=True))
        if written:
            written = replace(written, literal=literal)
        elif literal:
            errors = (d.message for d in values.findings.found if d.severity == "error")
            written, values = as_written(literal, values.interpreted[0], next(errors, "")), literal.values
    findings.found += values.findings.found
    if written:
        report_doubts(written, findings)
    return written


def as_written(literal: Written, at: Position, obstacle: str) -> Written:
    """Where obeying a member's words leads to an error. It built under format 1, so it fails, and still builds."""
    message = f"the words here cannot be obeyed, and the member is worked without them: {obstacle}"
    doubts = (
        Doubt("objection", at, message, "the member"),
        *(doubt for doubt in literal.doubts if doubt.weight != "objection"),
    )
    return replace(literal, doubts=doubts, fingerprint=literal.fingerprint + message)


def report_doubts(written: Written, findings: Findings) -> None:
    for doubt in (doubt for doubt in written.doubts if doubt.weight != "remark"):
        findings.warn(doubt.at, f"{written.draft.mark} fails: {doubt.message}" if doubt.subject else doubt.message)


def _read(draft: Draft, file: TitledFile, defaults: tuple[FrontMatter, ...], values: Values) -> Written | None:
    kind, findings = KINDS[draft.kind], values.findings
    _add_levels(kind, draft, defaults, values)
    rows = given = _read_cases(kind, draft, values)
    values.rows = [row for _, row in given]
    preamble: list[Item] = []
    if not (values.literal or findings.error_count or any(r.value is None for r in values.with_rows)):
        obey_signs(kind, values, given)
        others, combined, preamble = combine_parts(kind, values, given)
        rows = combined + obey_factors(kind, values, others)
    member, readings = kind.read(draft.mark, values, rows), values.with_rows
    if any(reading.value is None for reading in readings):
        return None
    _hear_prose(kind, draft, values)
    if member is None:
        return None
    _refuse_misplaced(kind, values)
    if findings.error_count:
        return None
    for reading in readings:
        for warning in reading.scope.warnings:
            findings.warn(reading.at, warning)
        for objection in reading.scope.objections:
            values.object(reading.at, f"'{reading.field.name}'", objection)
    hold_to_account(kind, member, values, given, draft.title)
    lines = with_ancestors([*draft.arithmetic, *(line for reading in readings for line in reading.scope.used)])
    arithmetic = (
        *(item for line in lines for item in line.items),
        *(step for scope in _scopes(readings) for step in scope.steps),
    )
    warnings = tuple(f"The {warning}." for scope in _scopes(readings) for warning in scope.warnings)
    prose = map(tuple, (draft.preface, draft.lead, draft.remarks, draft.appendix))
    source = f"{file.name} · inputs {inputs_digest(member, arithmetic, warnings)}"
    around = Surroundings(draft.heading, file.title_block, file.logo, source, *prose)
    doubts = tuple(dict.fromkeys([*draft.doubts, *values.doubts]))
    said = [(doubt.weight, doubt.message, doubt.subject) for doubt in doubts]
    fingerprint = hashlib.sha256(repr((member, arithmetic, warnings, around, said, preamble)).encode()).hexdigest()
    return Written(
        member, around, arithmetic, warnings, fingerprint, draft, values, tuple(given), doubts, tuple(preamble)
    )


def _hear_prose(kind: Kind[Any], draft: Draft, values: Values) -> None:
    found = values.findings.found
    for at, message in unread_loads(kind, values, draft.passages):
        values.warn(at, message)
        for index, error in enumerate(found):
            if _NO_LOAD.match(error.message):
                found[index] = replace(error, message=f"no load is given. On line {at.line}, {message}")


def _scopes(readings: list[Reading]) -> list[Scope]:
    """A value that serves two fields was read once."""
    return list({id(reading.scope): reading.scope for reading in readings}.values())


def _add_levels(kind: Kind[Any], draft: Draft, defaults: tuple[FrontMatter, ...], values: Values) -> None:
    shared, own = (_declared(kind, entries, values.findings) for entries in (draft.shared, draft.entries))
    # A load above a schedule acts on every row, and adds to the row's own; any other field yields to the row.
    values.add_level([*(pair for pair in shared if pair[0].adds), *own], inherited=False)
    values.add_level([pair for pair in shared if not pair[0].adds], inherited=False)
    _add_implied(kind, draft, values)
    for matter in defaults:
        for entries in (matter.by_kind.get(kind.name, []), matter.shared):
            values.add_level(_declared(kind, entries, None), inherited=True)
    _add_implied(kind, None, values)


def _refuse_misplaced(kind: Kind[Any], values: Values) -> None:
    for reading in values.with_rows if not values.findings.error_count else ():
        if reading.field not in kind.fields and not reading.inherited:
            message = f"the note makes this '{reading.field.name}', which a {kind.name.capitalize()} does not take"
            values.findings.error(reading.at, message)
    for reading in (reading for reading in values.with_rows if reading.per_metre):
        strip = kind.may_be_strip and any(r.value == 1000 for r in values.slots.get("width", ()))
        if not (strip or isinstance(reading.value, Spaced)):
            message = "this is for a metre's width; give it for the whole member, or use a Section 1000 mm wide"
            values.findings.error(reading.at, message)


def _read_cases(kind: Kind[Any], draft: Draft, values: Values) -> Rows:
    rows: dict[str, Values] = {}
    parts = {} if values.literal else parts_among(name for name, _, _ in draft.cases)
    for name, at, entries in draft.cases:
        if not name and not entries:
            continue
        if not name or name in rows or not entries:
            values.findings.error(at, "give each load case a name of its own, and at least one action")
        known = _declared(kind, entries, values.findings)
        for declared, entry in known:
            if declared not in kind.case_fields:
                message = f"'{entry.name}' is not an action, so it cannot vary by load case; make it a field"
                values.findings.error(entry.at, message)
        rows[name] = values.child(name, at, signed=name in parts and parts[name].nature != "dead")
        rows[name].add_level(known, inherited=False)
    return list(rows.items())


def _add_implied(kind: Kind[Any], draft: Draft | None, values: Values) -> None:
    """What the heading or another field gives must agree with any field of that name that is as near to the member."""
    implied = [(r.at, pair) for r in values.every_reading if r.inherited == (draft is None) for pair in r.scope.implied]
    # A beam with an overhang is often called a cantilever beam.
    if draft and draft.implied and not values.literal and not any("overhang" in slot for slot in values.slots):
        implied += [(draft.at, pair) for pair in draft.implied]
        values.interpreted.append(draft.at)
    for at, (name, text) in implied:
        declared = kind.by_key[key_of(name)]
        if (own := values.get(declared)) is not None and own != declared.read(text, Scope()):
            values.object(at, f"'{name}'", f"this line means '{name}: {text}', which another contradicts; keep one")
        values.add_level([(declared, Entry(name, text, at))], inherited=draft is None)
