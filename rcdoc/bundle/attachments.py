"""The sources and results that a PDF carries."""

import io
import json
import re
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rcdoc.bundle.cache import program_digest
from rcdoc.fields.diagnostics import Misread
from rcdoc.render.results import Report, report_json
from rcdoc.source.document import SourceFile
from rcdoc.source.files import LARGEST_FILE
from rcdoc.source.project import SOURCE_SUFFIXES, Job
from rcdoc.version import __version__

FORMAT = 1
MANIFEST, RESULTS = "rcdoc.json", "results.json"
DAMAGED = "the record that this PDF carries is damaged"
_LARGEST_UNPACKED = 50 * LARGEST_FILE
_UNSAFE = re.compile(r"(?i)^[. ]*$|[\\\x00-\x1f]|^\w:|^\.git$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)")


@dataclass(frozen=True, slots=True)
class Carried:
    version: str
    program: str
    engine: str
    entry: str
    date: str
    only: str | None
    """The mark, in one member's PDF."""
    styled: bool
    """The project's own templates or fonts were used. They are not carried."""
    bundle: bool
    sources: dict[str, bytes]
    results: Any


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
        "styled": bool(job.templates or job.fonts),
    }
    return {
        MANIFEST: json.dumps(manifest, indent=1).encode(),
        RESULTS: report_json(report, indent=None).encode(),
        **dict(sorted(sources.items())),
    }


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
        manifest, results = json.loads(files.pop(MANIFEST)), json.loads(files.pop(RESULTS))
        if manifest["format"] != FORMAT:
            raise Misread(
                f"this PDF was made by rcdoc {manifest['version']!s:.20}, in a newer format; upgrade to read it"
            )
        version, program, engine, entry, date = (
            str(manifest[key]) for key in ("version", "program", "engine", "entry", "date")
        )
        return Carried(
            version,
            program,
            engine,
            entry,
            date,
            manifest["only"] and str(manifest["only"]),
            bool(manifest["styled"]),
            bool(manifest["bundle"]),
            files,
            results,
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
