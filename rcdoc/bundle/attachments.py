"""The sources and results that a PDF carries."""

import hashlib
import io
import json
import math
import re
import tempfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from rcdoc.bundle.cache import program_digest
from rcdoc.calc.record import LEVELS, Level
from rcdoc.fields import Misread
from rcdoc.render.results import CheckResult, MemberResult, Report, member_from_json, report_json
from rcdoc.source.document import SourceFile
from rcdoc.source.files import LARGEST_FILE
from rcdoc.source.project import PROJECT_FILE, SOURCE_SUFFIXES, Job
from rcdoc.version import __version__

FORMAT = 1
MANIFEST, RESULTS = "rcdoc.json", "results.json"
DAMAGED = "the record that this PDF carries is damaged"
_LARGEST_UNPACKED = 50 * LARGEST_FILE
_UNSAFE = re.compile(r"(?i)^[. ]*$|[\\\x00-\x1f]|^\w:|^\.git$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)")


@dataclass(frozen=True, slots=True)
class Carried:
    version: str
    engine: str
    entry: str
    date: str
    only: str | None
    """The mark, in one member's PDF."""
    styled: bool
    """The project's own templates or fonts were used. They are not carried."""
    bundle: bool
    as_typed: bool
    """Its maker knew nothing of notes apps, so a field in a `%%` comment was read, and an escape in a mark was kept."""
    sources: dict[str, bytes]
    results: Any
    intact: bool | None
    """Whether the attachments match their checksum. None if there is none, as before version 0.2.0."""
    same_build: bool
    working: Level | None = None
    """What the build asked for, in place of the sources' own levels."""

    @property
    def maker(self) -> str:
        return f"rcdoc {self.version:.20}" if self.version != __version__ else "another build"

    @property
    def start(self) -> str:
        """What to read. With no project.md to mark its root, a member of a bundle is read from the bundle's folder."""
        rootless = self.bundle and self.only and PROJECT_FILE not in map(str.lower, self.sources)
        return "." if rootless else self.entry

    def members(self) -> list[MemberResult]:
        """As they were issued. Keys that this version does not know are dropped."""
        try:
            members = [
                member_from_json(
                    _known(each, MemberResult) | {"checks": [_known(c, CheckResult) for c in each["checks"]]}
                )
                for each in self.results["members"]
            ]
            if members and all(map(_well_typed, members)):
                return members
        except (KeyError, TypeError, AttributeError, OverflowError):
            pass
        raise Misread(DAMAGED)


def _known(stored: dict[str, Any], kind: Any) -> dict[str, Any]:
    return {each.name: stored[each.name] for each in fields(kind) if each.name in stored}


def _well_typed(member: MemberResult) -> bool:
    words = [member.id, member.kind, member.steel, member.governing or "", *member.provided.values(), *member.warnings]
    numbers = [member.utilisation or 0]
    numbers += (v for values in (member.values, *member.sections) for v in values.values() if not isinstance(v, str))
    for check in member.checks:
        words += check.id, check.title, check.clause, check.unit
        numbers += check.demand, check.capacity, check.ratio or 0
    verdicts = {member.status, *(check.status for check in member.checks)}
    return verdicts <= {"pass", "fail"} and all(isinstance(w, str) for w in words) and all(map(math.isfinite, numbers))


def _checksum(manifest: Mapping[str, Any], files: Mapping[str, bytes]) -> str:
    """It is no signature: it shows an attachment that was changed alone. The program's digest covers its version."""
    facts = {key: value for key, value in manifest.items() if key not in ("version", "checksum")}
    digests = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    return hashlib.sha256(json.dumps([facts, digests], sort_keys=True).encode()).hexdigest()


def attachments_of(
    job: Job, files: Iterable[SourceFile], report: Report, engine: str, only: str | None
) -> dict[str, bytes]:
    files = (job.project, *files)
    if not all(file.attaches for file in files):
        return {}
    sources = {name: content for file in files if file.name for name, content in file.shelf.used.items()}
    manifest = {
        "format": FORMAT,
        "version": __version__,
        "program": program_digest(),
        "engine": engine,
        "entry": files[-1].name if only else job.entry,
        "date": job.date,
        "only": only,
        "bundle": job.bundle,
        "notes apps": True,
        "styled": bool(job.templates or job.fonts),
        "working": job.working,
    }
    attached = {RESULTS: report_json(report, indent=None).encode(), **dict(sorted(sources.items()))}
    return {MANIFEST: json.dumps(manifest | {"checksum": _checksum(manifest, attached)}, indent=1).encode(), **attached}


def carried_by(pdf: bytes) -> Carried:
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(pdf)) as book:
            files, room = {}, _LARGEST_UNPACKED
            for name, attached in book.attachments.items():
                files[name] = _unpacked(attached.get_file().obj, room)
                room -= len(files[name])
    except (pikepdf.PdfError, pikepdf.PasswordError, zlib.error, ValueError, RuntimeError, KeyError, AttributeError):
        raise Misread("this cannot be read as a PDF") from None
    if MANIFEST not in files or RESULTS not in files:
        raise Misread(
            "this PDF carries no sources; rcdoc did not make it, they were turned off, or another program removed them"
        )
    try:
        manifest = json.loads(files.pop(MANIFEST))
        if manifest["format"] != FORMAT:
            raise Misread(
                f"this PDF was made by rcdoc {manifest['version']!s:.20}, in a newer format; upgrade to read it"
            )
        # This build knows its own checksum, whichever program the record names.
        ours = manifest.get("checksum") == _checksum(manifest | {"program": program_digest()}, files)
        intact = ours or manifest["checksum"] == _checksum(manifest, files) if "checksum" in manifest else None
        return Carried(
            **{key: str(manifest[key]) for key in ("version", "engine", "entry", "date")},
            only=manifest["only"] and str(manifest["only"]),
            styled=bool(manifest["styled"]),
            bundle=bool(manifest["bundle"]),
            as_typed=not manifest.get("notes apps"),
            results=json.loads(files.pop(RESULTS)),
            sources=files,
            intact=intact,
            same_build=ours or manifest["program"] == program_digest(),
            working=next((level for level in LEVELS if level == manifest.get("working")), None),
        )
    except (ValueError, KeyError, TypeError, RecursionError):
        raise Misread(DAMAGED) from None


def _unpacked(stream: Any, room: int) -> bytes:
    content = stream.read_raw_bytes()
    if "/Filter" in stream:
        content = zlib.decompressobj().decompress(content, room + 1)
    if len(content) > room:
        raise Misread(f"its attachments unpack to more than {_LARGEST_UNPACKED // 10**6} MB")
    return bytes(content)


@contextmanager
def copy_of(files: Iterable[tuple[str, bytes]], entry: str) -> Iterator[Path]:
    """A temporary folder of these sources. No name may lead out of it, and no template among them is obeyed."""
    with tempfile.TemporaryDirectory(prefix="rcdoc-") as name:
        folder = Path(name)
        # Marks the top, so that no project.md above the folder is taken for this project's.
        (folder / ".git").mkdir()
        if entry != ".":
            _refuse_unsafe(entry)
        for file, content in files:
            _refuse_unsafe(file)
            if file.lower().endswith(SOURCE_SUFFIXES) or (file == entry and "/" not in file):
                (folder / file).parent.mkdir(parents=True, exist_ok=True)
                (folder / file).write_bytes(content)
        yield folder


def _refuse_unsafe(name: str) -> None:
    if any(_UNSAFE.search(part) for part in name.split("/")):
        raise Misread(f"it holds a file with the unsafe name {name[:80]!r}, and is not trusted")
