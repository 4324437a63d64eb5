"""From a path to all that it brings: its project, its files in order, its templates and fonts."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from rcdoc.calc.page.glyphs import glyphs_of
from rcdoc.calc.record import Level
from rcdoc.fields import Findings, Misread, Position
from rcdoc.source.document import TOO_MANY_MEMBERS, SourceFile, read_file
from rcdoc.source.files import WORKBOOK_SUFFIXES, Shelf, decode
from rcdoc.source.front_matter import day_text
from rcdoc.source.members import Written
from rcdoc.source.paths import on_disk
from rcdoc.source.schedules.grids import MOST_MEMBERS

PROJECT_FILE = "project.md"
CACHE_FOLDER = ".rcdoc-cache"
OVERRIDES = ("title-block.typ", "title-block.tex", "style.css")
SOURCE_SUFFIXES = (".md", ".markdown", ".csv", ".tsv", ".txt", *WORKBOOK_SUFFIXES, ".png", ".jpg", ".jpeg")
NO_MEMBER = (
    "there is no member here; write a heading such as '# Section S1' over a list of fields, or run 'rcdoc new section'"
)
_DEEPEST = 3
_NOT_SHEETS = (PROJECT_FILE, "readme.md")
_NOT_SOURCES = ("build", "templates", "fonts", "node_modules")


@dataclass(frozen=True, slots=True)
class Job:
    """What one path on the command line gives."""

    path: Path
    name: str
    entry: str
    """That path, from the project's root."""
    bundle: bool
    date: str
    """For a title block that has none of its own."""
    project: SourceFile
    files: tuple[SourceFile, ...]
    templates: dict[str, str]
    fonts: dict[str, bytes]
    working: Level | None = None
    """What was asked for in place of the sources' own levels."""

    @property
    def members(self) -> list[Written]:
        return [written for file in self.files for written in file.members]


def read_jobs(
    paths: Sequence[Path], findings: Findings, out: Path | None = None, date: str | None = None, as_typed: bool = False
) -> list[Job]:
    """Each is a report of its own. `out` is a folder that is not an input."""
    date = _epoch_date(findings) if date is None else date
    jobs = []
    for path in dict.fromkeys(paths):
        errors, job = findings.error_count, _job(path, out, date, as_typed, findings)
        if any(file.marks for file in job.files) or findings.error_count > errors:
            jobs.append(job)
        # A wildcard brings these along with the sheets.
        elif path.name.lower() not in _NOT_SHEETS or all(each.name.lower() in _NOT_SHEETS for each in paths):
            findings.error(Position(str(path), 0 if job.bundle else 1), NO_MEMBER)
            jobs.append(job)
    for job in jobs:
        _refuse_repeated_marks(job, findings)
    marks = [at for job in jobs for file in job.files for _, at in file.marks]
    if len(marks) > MOST_MEMBERS:
        findings.error(marks[MOST_MEMBERS], TOO_MANY_MEMBERS)
        findings.raise_errors()
    return jobs


def _refuse_repeated_marks(job: Job, findings: Findings) -> None:
    marks: dict[str, Position] = {}
    for mark, at in (mark for file in job.files for mark in file.marks):
        if (first := marks.setdefault(mark.casefold(), at)) is not at:
            findings.error(
                at, f"the mark '{mark}' is already used at {first.path}:{first.line}; give this member another"
            )


def _epoch_date(findings: Findings) -> str:
    seconds = os.environ.get("SOURCE_DATE_EPOCH", "")
    try:
        return day_text(datetime.fromtimestamp(int(seconds), UTC)) if seconds else ""
    except (ValueError, OverflowError, OSError):
        findings.error(Position("SOURCE_DATE_EPOCH"), "this must be a whole number of seconds since 1970, or unset")
        return ""


def _project_file(folder: Path) -> Path | None:
    path = on_disk(Path(PROJECT_FILE), folder)
    return path if path.is_file() else None


def root_of(path: Path) -> Path:
    """The nearest folder with a project.md, a few levels up at most and within the repository; or else its own."""
    own = folder = path if path.is_dir() else path.parent
    for _ in range(_DEEPEST + 1):
        if _project_file(folder):
            return folder
        if (folder / ".git").exists():
            break
        folder = Path(os.path.normpath(folder / ".."))
    return own


def _job(path: Path, out: Path | None, date: str, as_typed: bool, findings: Findings) -> Job:
    bundle, root = path.is_dir(), root_of(path)
    shelf = Shelf(root, root)
    templates, fonts = _templates(shelf, findings), _fonts(shelf, findings)
    project = SourceFile(shelf, title_block={"date": date}, as_typed=as_typed)
    if found := _project_file(root):
        project = read_file(found, project, findings)
    entry = shelf.name_of(path)
    files = [project] if entry == project.name or (entry == "." and project.marks) else []
    if entry != project.name:
        sources = _sources(path, out, findings, len(Path(entry).parts)) if bundle else [path]
        files += [read_file(source, project, findings) for source in sources]
    return Job(
        path,
        (path.resolve().name or "report") if bundle else path.stem,
        entry,
        bundle,
        date,
        project,
        tuple(files),
        templates,
        fonts,
    )


def _natural(path: Path) -> tuple[str, str]:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), path.name.casefold().removesuffix(".md")), path.name


def is_source_folder(folder: Path, out: Path | None) -> bool:
    made = (
        (folder / CACHE_FOLDER).exists()
        or (folder / "pyvenv.cfg").exists()
        or (out and folder.resolve() == out.resolve())
    )
    return not (made or folder.name.startswith(".") or folder.name in _NOT_SOURCES or folder.is_symlink())


def _sources(folder: Path, out: Path | None, findings: Findings, depth: int) -> Iterator[Path]:
    try:
        paths = sorted(folder.iterdir(), key=_natural)
    except OSError as error:
        findings.error(Position(str(folder)), f"the folder cannot be read: {error.strerror}")
        return
    for path in paths:
        if path.is_dir():
            if _project_file(path) and is_source_folder(path, out):
                findings.warn(Position(str(path)), "this is a project of its own, and is left out; build it apart")
            elif is_source_folder(path, out):
                yield from _sources(path, out, findings, depth + 1)
        elif (
            path.suffix.lower() in (".md", ".markdown")
            and path.name.lower() not in _NOT_SHEETS
            and path.name[0] not in ".~"
        ):
            if depth > _DEEPEST:
                findings.error(
                    Position(str(path)), f"a source may lie {_DEEPEST} folders below its project at most; move it up"
                )
            yield path
        elif path.name.lower().endswith(".md.txt"):
            findings.warn(Position(str(path)), "this is left out, as its name ends in .txt; rename it to end in .md")


def _listed(shelf: Shelf, name: str) -> list[Path]:
    return sorted((path for path in on_disk(Path(name), shelf.root).glob("*") if path.is_file()), key=_natural)


def _templates(shelf: Shelf, findings: Findings) -> dict[str, str]:
    templates = {}
    for path in _listed(shelf, "templates"):
        try:
            if path.name in OVERRIDES:
                text = templates[path.name] = decode(shelf.fetch(f"templates/{path.name}")[1])
                if re.search(r'"@\w+/', text):
                    raise Misread("a template may not import a package, as rcdoc fetches nothing")
            elif path.suffix in (".typ", ".tex", ".css"):
                findings.warn(Position(str(path)), f"this is not used; a project may supply {', '.join(OVERRIDES)}")
        except Misread as error:
            findings.error(Position(str(path)), str(error))
    return templates


def _fonts(shelf: Shelf, findings: Findings) -> dict[str, bytes]:
    """Also tells the shelf which glyphs they add."""
    fonts = {}
    for path in (path for path in _listed(shelf, "fonts") if path.suffix.lower() in (".ttf", ".otf")):
        try:
            content = shelf.fetch(f"fonts/{path.name}")[1]
            shelf.glyphs |= glyphs_of(content)
            fonts[path.name] = content
        except Misread as error:
            findings.error(Position(str(path)), str(error))
        except Exception:  # A damaged font raises many kinds.
            findings.error(Position(str(path)), "this cannot be read as a TrueType or OpenType font")
    return fonts
