"""A source file, read whole."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rcdoc.calc.document import Surroundings
from rcdoc.calc.glyphs import unprintable
from rcdoc.calc.prose import Block, Image
from rcdoc.calc.record import Item
from rcdoc.model.member import Member
from rcdoc.source.diagnostics import Findings, Misread, Position
from rcdoc.source.entries import Entry
from rcdoc.source.field import Field, key_of
from rcdoc.source.files import SourceText, read_image, read_text
from rcdoc.source.front_matter import FrontMatter, date_text, read_front_matter
from rcdoc.source.kinds import KINDS, Kind
from rcdoc.source.markdown import parse_body, without_comments
from rcdoc.source.outline import Draft, Outliner
from rcdoc.source.prose import ProseReader
from rcdoc.source.scope import Definition, with_ancestors
from rcdoc.source.values import Values


@dataclass(frozen=True, slots=True)
class Written:
    """A member, with all that was written round it."""

    member: Member
    surroundings: Surroundings
    arithmetic: tuple[Item, ...]
    warnings: tuple[str, ...]
    values: Values
    """Knows the line of each field."""


@dataclass
class SourceFile:
    matter: FrontMatter = field(default_factory=FrontMatter)
    title_block: dict[str, str] = field(default_factory=dict)
    logo: Image | None = None
    members: list[Written] = field(default_factory=list)
    marks: list[tuple[str, Position]] = field(default_factory=list)
    """Of every member, including those with mistakes."""
    prose: tuple[Block, ...] = ()
    """Of a file with no members."""


def read_file(path: Path, root: Path, project: SourceFile, findings: Findings) -> SourceFile:
    try:
        source = without_comments(read_text(path), findings)
    except Misread as error:
        findings.error(Position(str(path)), str(error))
        return SourceFile()
    _warn_of_glyphs(source, findings)
    file = SourceFile(read_front_matter(source, findings), dict(project.title_block), project.logo)
    _read_title_block(file, source, root, findings)
    _check_defaults(file.matter, findings)
    outliner = Outliner(ProseReader(source, root, findings))
    outliner.read(parse_body(source, file.matter.lines, findings))
    file.prose = () if outliner.drafts else tuple(outliner.loose)
    for draft in outliner.drafts:
        file.marks.append((draft.mark, draft.at))
        around = Surroundings(
            draft.heading,
            file.title_block,
            file.logo,
            f"{path.name} · source {source.digest}",
            *map(tuple, (draft.preface, draft.lead, draft.remarks, draft.appendix)),
        )
        own = Findings()
        written = _read_member(draft, around, outliner.definitions, (file.matter, project.matter), own)
        findings.found += own.found
        if written and not own.error_count:
            file.members.append(written)
    return file


def _warn_of_glyphs(source: SourceText, findings: Findings) -> None:
    for index, line in enumerate(source.lines):
        # A bullet pasted from Word is never printed.
        if not line.isascii() and (missing := unprintable(line.lstrip(" \t◦▪▫‣●○■\uf0b7\uf0a7"))):
            listed = ", ".join(f"U+{ord(character):04X}" for character in missing[:5])
            findings.warn(
                source.at(index), f"the sheet's fonts may have no glyph for {listed}; check the page, or reword it"
            )


def _read_title_block(file: SourceFile, source: SourceText, root: Path, findings: Findings) -> None:
    for name, entry in file.matter.title.items():
        if name != "logo":
            file.title_block[name] = date_text(entry.text) if name == "date" else entry.text
        elif entry.text:
            try:
                file.logo = read_image(root, source.path.parent, entry.text)
            except Misread as error:
                findings.error(entry.at, str(error))


def _declared(kind: Kind, entries: list[Entry], findings: Findings | None) -> list[tuple[Field[Any], Entry]]:
    """The entries that are fields of the kind. With `findings`, the others are errors."""
    known = []
    for entry in entries:
        if declared := kind.by_key.get(key_of(entry.name)):
            known.append((declared, entry))
        elif findings:
            findings.error(entry.at, kind.unknown(entry.name))
    return known


def _check_defaults(matter: FrontMatter, findings: Findings) -> None:
    """A wrong default is a mistake even where no member takes it."""
    for kind in KINDS.values():
        for known in (
            _declared(kind, matter.shared, None),
            _declared(kind, matter.by_kind.get(kind.name, []), findings),
        ):
            Values(Position(""), findings).add_level(known, inherited=True)


def _read_member(
    draft: Draft,
    around: Surroundings,
    definitions: dict[str, list[Definition]],
    defaults: tuple[FrontMatter, ...],
    findings: Findings,
) -> Written | None:
    kind = KINDS[draft.kind]
    values = Values(draft.at, findings, definitions)
    values.add_level(_declared(kind, draft.entries, findings), inherited=False)
    for matter in defaults:
        for entries in (matter.by_kind.get(kind.name, []), matter.shared):
            values.add_level(_declared(kind, entries, None), inherited=True)
    rows = _read_cases(kind, draft, values)
    member = kind.read(draft.mark, values, rows)
    readings = [r for each in (values, *(row for _, row in rows)) for slot in each.slots.values() for r in slot]
    if member is None or any(reading.value is None for reading in readings):
        return None
    for reading in readings:
        for warning in reading.warnings:
            findings.warn(reading.at, warning)
    lines = with_ancestors([*draft.arithmetic, *(definition for reading in readings for definition in reading.used)])
    arithmetic = (*(item for line in lines for item in line.items), *(step for r in readings for step in r.steps))
    warnings = tuple(f"The {warning}." for reading in readings for warning in reading.warnings)
    return Written(member, around, arithmetic, warnings, values)


def _read_cases(kind: Kind, draft: Draft, values: Values) -> list[tuple[str, Values]]:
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
