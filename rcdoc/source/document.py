"""A source file, read whole."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rcdoc.calc.page.document import Arithmetic, Surroundings
from rcdoc.calc.page.prose import Block, Heading, Image
from rcdoc.calc.page.text import plain_text
from rcdoc.calc.record import Check, Item
from rcdoc.fields import Field, Findings, Misread, Position, Scope, Values
from rcdoc.fields.diagnostics import Doubt
from rcdoc.fields.entries import Entry
from rcdoc.fields.field import key_of
from rcdoc.fields.scope import Definition, with_ancestors
from rcdoc.fields.words import YES_OR_NO
from rcdoc.members.kind import Kind, Member
from rcdoc.members.kinds import KINDS, why_unknown
from rcdoc.model import Spaced
from rcdoc.source.digest import inputs_digest
from rcdoc.source.draft import LONGEST_HEADING, Draft
from rcdoc.source.files import Shelf, read_text
from rcdoc.source.front_matter import FrontMatter, date_text, read_front_matter
from rcdoc.source.markdown.outline import Outliner
from rcdoc.source.markdown.parsing import parse_body, within_limits, without_comments
from rcdoc.source.markdown.prose import ProseReader
from rcdoc.source.notes import refuse_unmet_claims
from rcdoc.source.schedules.grids import MOST_MEMBERS

_MOST_LINES = 200
TOO_MANY_MEMBERS = f"a build may have {MOST_MEMBERS:,} members at most; split the project"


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


@dataclass
class SourceFile:
    shelf: Shelf
    name: str = ""
    """Its path from the project's root."""
    matter: FrontMatter = field(default_factory=FrontMatter)
    title_block: dict[str, str] = field(default_factory=dict)
    logo: Image | None = None
    members: list[Written] = field(default_factory=list)
    marks: list[tuple[str, Position]] = field(default_factory=list)
    """Of every member, including those with mistakes."""
    prose: tuple[Block | Arithmetic, ...] = ()
    """Of a file with no members."""
    title: str = ""
    attaches: bool = True


def read_file(path: Path, project: SourceFile, findings: Findings) -> SourceFile:
    shelf = Shelf(project.shelf.root, path.parent, project.shelf.glyphs)
    file = SourceFile(
        shelf, shelf.name_of(path), title_block=dict(project.title_block), logo=project.logo, attaches=project.attaches
    )
    try:
        source = without_comments(read_text(path), findings)
    except Misread as error:
        findings.error(Position(str(path)), str(error))
        return file
    if not within_limits(source, findings):
        return file
    shelf.used[file.name] = source.text.encode()
    for index, line in enumerate(source.lines):
        if not line.isprintable() or not line.isascii():
            shelf.warn_of_glyphs(line, source.at(index), findings)
    file.matter = read_front_matter(source, findings)
    for name, entry in file.matter.title.items():
        try:
            _read_title_field(file, name, entry.text)
        except Misread as error:
            findings.error(entry.at, str(error))
    _check_defaults(file.matter, findings)
    outliner = Outliner(ProseReader(source, shelf, findings))
    outliner.read(parse_body(source, file.matter.lines, findings))
    opening = outliner.drafts[0].preface if outliner.drafts else outliner.loose
    file.title = plain_text(opening[0].text)[:LONGEST_HEADING] if opening and isinstance(opening[0], Heading) else ""
    if not outliner.drafts:
        file.prose = tuple(outliner.in_order)
        for definition in outliner.loose_arithmetic:
            if any(isinstance(item, Check) and not item.passed for item in definition.items):
                findings.error(
                    source.at(definition.line - 1),
                    "this comparison is false, and there is no member in the file for it to fail",
                )
    if len(outliner.drafts) > MOST_MEMBERS:
        findings.error(outliner.drafts[MOST_MEMBERS].at, TOO_MANY_MEMBERS)
        return file
    for draft in outliner.drafts:
        file.marks.append((draft.mark, draft.at))
        own = Findings()
        written = read_member(draft, file, outliner.definitions, (file.matter, project.matter), own)
        findings.found += own.found
        if written and not own.error_count:
            file.members.append(written)
    return file


def _read_title_field(file: SourceFile, name: str, text: str) -> None:
    if len(text) > LONGEST_HEADING:
        raise Misread(f"'{name}' may have {LONGEST_HEADING} characters at most")
    if name == "attach sources":
        file.attaches = YES_OR_NO(text, Scope(label=name))
    elif name == "logo":
        file.logo = file.shelf.image(text) if text else file.logo
    elif name != "date":
        file.title_block[name] = text
    elif text:
        file.title_block[name] = date_text(text)


def _declared(kind: Kind[Any], entries: list[Entry], findings: Findings | None) -> list[tuple[Field[Any], Entry]]:
    """The entries that are fields of the kind. With `findings`, the others are errors."""
    known = []
    for entry in entries:
        if declared := kind.by_key.get(key_of(entry.name)):
            known.append((declared, entry))
        elif findings:
            findings.error(entry.at, why_unknown(kind, entry.name))
    return known


def _check_defaults(matter: FrontMatter, findings: Findings) -> None:
    """A wrong default is a mistake even where no member takes it."""
    for kind in KINDS.values():
        for known in (
            _declared(kind, matter.shared, None),
            _declared(kind, matter.by_kind.get(kind.name, []), findings),
        ):
            Values(Position(""), findings).add_level(known, inherited=True)


def read_member(
    draft: Draft,
    file: SourceFile,
    definitions: dict[str, list[Definition]],
    defaults: tuple[FrontMatter, ...],
    findings: Findings,
) -> Written | None:
    kind = KINDS[draft.kind]
    if max(len(draft.entries) + len(draft.shared), len(draft.cases)) > _MOST_LINES:
        findings.error(
            draft.at, f"a member may have {_MOST_LINES} fields and {_MOST_LINES} load cases at most; combine some"
        )
        return None
    values = Values(draft.at, findings, definitions)
    shared = _declared(kind, draft.shared, findings)
    # A load above a schedule acts on every row, and adds to the row's own; any other field yields to the row.
    values.add_level(
        [*(pair for pair in shared if pair[0].adds), *_declared(kind, draft.entries, findings)], inherited=False
    )
    values.add_level([pair for pair in shared if not pair[0].adds], inherited=False)
    _add_implied(kind, draft, values)
    for matter in defaults:
        for entries in (matter.by_kind.get(kind.name, []), matter.shared):
            values.add_level(_declared(kind, entries, None), inherited=True)
    rows = _read_cases(kind, draft, values)
    member = kind.read(draft.mark, values, rows)
    readings = [r for each in (values, *(row for _, row in rows)) for r in each.every_reading]
    if member is None or any(reading.value is None for reading in readings):
        return None
    refuse_unmet_claims(draft, values, readings)
    for reading in readings if not findings.error_count else ():
        if reading.field not in kind.fields and not reading.inherited:
            findings.error(
                reading.at,
                f"the note makes this '{reading.field.name}', which a {kind.name.capitalize()} does not take",
            )
    for reading in (reading for reading in readings if reading.per_metre):
        strip = kind.may_be_strip and any(r.value == 1000 for r in values.slots.get("width", ()))
        if not (strip or isinstance(reading.value, Spaced)):
            findings.error(
                reading.at, "this is for a metre's width; give it for the whole member, or use a Section 1000 mm wide"
            )
    for reading in readings:
        for warning in reading.warnings:
            findings.warn(reading.at, warning)
        for objection in reading.objections:
            values.object(reading.at, f"'{reading.field.name}'", objection)
    doubts = tuple(dict.fromkeys(values.doubts))
    for doubt in (doubt for doubt in doubts if doubt.weight != "remark"):
        findings.warn(doubt.at, f"{draft.mark} fails: {doubt.message}" if doubt.subject else doubt.message)
    lines = with_ancestors([*draft.arithmetic, *(definition for reading in readings for definition in reading.used)])
    arithmetic = (*(item for line in lines for item in line.items), *(step for r in readings for step in r.steps))
    warnings = tuple(f"The {warning}." for reading in readings for warning in reading.warnings)
    digest = inputs_digest(member, arithmetic, warnings)
    prose = map(tuple, (draft.preface, draft.lead, draft.remarks, draft.appendix))
    around = Surroundings(draft.heading, file.title_block, file.logo, f"{file.name} · inputs {digest}", *prose)
    said = [(doubt.weight, doubt.message, doubt.subject) for doubt in doubts]
    fingerprint = hashlib.sha256(repr((member, arithmetic, warnings, around, said)).encode()).hexdigest()
    return Written(member, around, arithmetic, warnings, fingerprint, draft, values, tuple(rows), doubts)


def _read_cases(kind: Kind[Any], draft: Draft, values: Values) -> list[tuple[str, Values]]:
    rows: dict[str, Values] = {}
    for name, at, entries in draft.cases:
        if not name and not entries:
            continue
        if not name or name in rows or not entries:
            values.findings.error(at, "give each load case a name of its own, and at least one action")
        known = _declared(kind, entries, values.findings)
        for declared, entry in known:
            if declared not in kind.case_fields:
                values.findings.error(
                    entry.at, f"'{entry.name}' is not an action, so it cannot vary by load case; make it a field"
                )
        rows[name] = values.child(at)
        rows[name].add_level(known, inherited=False)
    return list(rows.items())


def _add_implied(kind: Kind[Any], draft: Draft, values: Values) -> None:
    """What the heading or another field gives beats a default, and must agree with the member's own field."""
    by_fields = [(r.at, pair) for r in values.every_reading for pair in r.implied]
    for at, (name, text) in [*((draft.at, pair) for pair in draft.implied), *by_fields]:
        declared = kind.by_key[key_of(name)]
        if (own := values.get(declared)) is not None and own != declared.read(text, Scope()):
            values.object(at, f"'{name}'", f"this line means '{name}: {text}', which another contradicts; keep one")
        values.add_level([(declared, Entry(name, text, at))], inherited=False)
