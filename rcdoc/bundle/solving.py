"""From paths to calculations."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rcdoc.calc.document import MemberSheet
from rcdoc.calc.record import Check
from rcdoc.calc.sheet import Sheet
from rcdoc.design.member import design
from rcdoc.model.basis import Refusal
from rcdoc.source.diagnostics import Diagnostic, Findings, Position
from rcdoc.source.document import SourceFile, Written, read_file

PROJECT_FILE = "project.md"


@dataclass(frozen=True, slots=True)
class Job:
    """What one path on the command line gives."""

    name: str
    members: tuple[MemberSheet, ...]


def solve(paths: Sequence[Path]) -> tuple[list[Job], tuple[Diagnostic, ...]]:
    """The jobs and their warnings. Raises InputError with every mistake in all of them."""
    findings = Findings()
    marks: dict[str, Position] = {}
    jobs = [_job(path, marks, findings) for path in paths]
    findings.raise_errors()
    return jobs, findings.in_order()


def _job(path: Path, marks: dict[str, Position], findings: Findings) -> Job:
    errors, folder = findings.error_count, path.is_dir()
    root = path if folder else path.parent
    project = SourceFile()
    if (root / PROJECT_FILE).is_file() and (folder or path.name != PROJECT_FILE):
        project = read_file(root / PROJECT_FILE, root, SourceFile(), findings)
    files = [read_file(each, root, project, findings) for each in (_sources(path) if folder else [path])]
    members: list[MemberSheet] = []
    waiting = project.prose if folder else ()
    for file in [project, *files] if folder else files:
        _claim_marks(file, marks, findings)
        waiting += file.prose if file is not project else ()
        for written in file.members:
            if member := _solved(written, findings):
                around = replace(member.surroundings, preface=(*waiting, *member.surroundings.preface))
                members.append(replace(member, surroundings=around))
                waiting = ()
    if members and waiting:
        around = members[-1].surroundings
        members[-1] = replace(members[-1], surroundings=replace(around, appendix=(*around.appendix, *waiting)))
    if not members and findings.error_count == errors:
        message = "there is no member here; write a heading such as '# Section S1' over a list of fields, or run 'rcdoc new section'"
        findings.error(Position(str(path), 0 if folder else 1), message)
    return Job(path.resolve().name if folder else path.stem, tuple(members))


def _sources(folder: Path) -> list[Path]:
    def natural(path: Path) -> list[str]:
        return [
            re.sub(r"\d+", lambda digits: digits[0].zfill(12), part.casefold())
            for part in (*path.parts[:-1], path.stem)
        ]

    skipped = (PROJECT_FILE, "readme.md")
    files = (file for file in folder.iterdir() if file.suffix.lower() == ".md" and file.name.lower() not in skipped)
    return sorted((file for file in files if not file.name.startswith(".")), key=natural)


def _claim_marks(file: SourceFile, marks: dict[str, Position], findings: Findings) -> None:
    for mark, at in file.marks:
        first = marks.setdefault(mark.casefold(), at)
        if first is not at:
            findings.error(
                at, f"the mark '{mark}' is already used at {first.path}:{first.line}; give this member another"
            )


def _solved(written: Written, findings: Findings) -> MemberSheet | None:
    sheet = Sheet(warnings=list(written.warnings))
    if written.arithmetic:
        sheet.part("Engineer's arithmetic")
        sheet.working += written.arithmetic
        sheet.checks += [item for item in written.arithmetic if isinstance(item, Check)]
    try:
        return MemberSheet(design(sheet, written.member), written.surroundings)
    except Refusal as refusal:
        findings.error(written.values.position(refusal.field), str(refusal))
        return None
