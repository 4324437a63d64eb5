"""From paths to the files of a build."""

import hashlib
import json
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from rcdoc.bundle.attachments import attachments_of
from rcdoc.bundle.cache import Cache, Piece
from rcdoc.bundle.pieces import Progress, Workshop, look_digest, look_of, shares_fonts, title_of
from rcdoc.bundle.solving import Solution
from rcdoc.bundle.writing import replace_all
from rcdoc.calc.record import Level
from rcdoc.fields import Findings, Position
from rcdoc.render.engines import latex_pdf, typst_version
from rcdoc.render.results import Report, report_of
from rcdoc.source.project import CACHE_FOLDER, Job, read_jobs


@dataclass(frozen=True, slots=True)
class Options:
    engine: str
    formats: frozenset[str]
    split: bool = False
    jobs: int | None = None
    cache: bool = True
    working: Level | None = None

    @property
    def forms(self) -> frozenset[str]:
        """What each chapter must be spelt in."""
        for_pdf = {"typst" if self.engine == "typst" else "tex"} if "pdf" in self.formats or self.split else set()
        return frozenset(for_pdf | self.formats & {"tex", "html"})

    @property
    def threads(self) -> int:
        return self.jobs or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def jobs_to_write(paths: Sequence[Path], out: Path, findings: Findings) -> list[Job]:
    jobs = read_jobs(paths, findings, out)
    names: dict[str, Job] = {}
    for job in jobs:
        if (first := names.setdefault(job.name.casefold(), job)) is not job:
            findings.error(
                Position(str(job.path)),
                f"its outputs would overwrite those of {first.path}; rename one, or build them into different folders",
            )
    return jobs


def build_paths(paths: Sequence[Path], out: Path, options: Options, progress: Progress | None = None) -> Solution:
    findings = Findings()
    jobs = [replace(job, working=options.working) for job in jobs_to_write(paths, out, findings)]
    shops = [Workshop(job, options.forms, findings, options.threads, _cache(job, out, options)) for job in jobs]
    made = [shop.make_all(progress) for shop in shops]
    findings.raise_errors()
    files = {
        name: content
        for shop, pieces in zip(shops, made, strict=True)
        for name, content in _files(shop, pieces, options)
    }
    written = replace_all(out, files)
    for shop in shops:
        shop.cache.save()
        if options.split:
            _remove_stale(out / shop.job.name, written)
    results = report_on([piece for pieces in made for piece in pieces]).members
    members = zip((member for job in jobs for member in job.members), results, strict=True)
    return Solution(tuple(members), findings.in_order(), written)


def _cache(job: Job, out: Path, options: Options) -> Cache:
    """One member alone gains nothing from it."""
    if not (options.cache and options.forms and shares_fonts(job)):
        return Cache()
    settings = sorted(options.forms), look_digest(look_of(job)), typst_version() if "typst" in options.forms else ""
    return Cache(out / CACHE_FOLDER / job.name, settings)


def report_on(pieces: Sequence[Piece]) -> Report:
    return report_of(piece.result for piece in pieces if piece.result)


def pdf_of(job: Job, pieces: Sequence[Piece], engine: str, only: str | None = None) -> bytes:
    files = [file for file in job.files if only is None or any(mark == only for mark, _ in file.marks)]
    attachments = attachments_of(job, files, report_on(pieces), engine, only)
    return bound(job, pieces, engine, only or title_of(job), attachments)


def bound(job: Job, pieces: Sequence[Piece], engine: str, title: str, attachments: Mapping[str, bytes]) -> bytes:
    from rcdoc.bundle import binding

    if engine == "typst":
        return binding.bind(pieces, title, attachments)
    from rcdoc.render.latex.writer import latex_document

    return binding.with_attachments(
        latex_pdf(*latex_document(title, [piece.tex for piece in pieces], look_of(job))), title, attachments
    )


def _files(shop: Workshop, pieces: list[Piece], options: Options) -> Iterator[tuple[str, bytes]]:
    job = shop.job
    formats, title, look = options.formats, title_of(job), look_of(job)
    if "pdf" in formats:
        yield f"{job.name}.pdf", pdf_of(job, pieces, options.engine)
    if "tex" in formats:
        from rcdoc.render.latex.writer import latex_document

        text, needed = latex_document(title, [piece.tex for piece in pieces], look)
        yield from ((f"{job.name}.tex", text), *needed.items())
    if "html" in formats:
        from rcdoc.render.html.writer import html_document

        yield f"{job.name}.html", html_document(title, [piece.html for piece in pieces], look).encode()
    if "json" in formats:
        yield f"{job.name}.json", (report_on(pieces).to_json() + "\n").encode()
    if options.split:
        if job.bundle:  # Its sheets cite the design basis, which a member's own PDF does not hold.
            forms = replace(options, formats=frozenset(["pdf"])).forms
            pieces = Workshop(job, forms, Findings(), options.threads, shop.cache, alone=True).make_all()
        members = {piece.result.id: piece for piece in pieces if piece.result}
        with ThreadPoolExecutor(options.threads if options.engine == "latex" else 1) as pool:
            pdfs = pool.map(lambda mark: pdf_of(job, [members[mark]], options.engine, mark), members)
            yield from zip((f"{job.name}/{name}.pdf" for name in _file_names(list(members))), pdfs, strict=True)


def _file_names(marks: list[str]) -> list[str]:
    """Distinct, and legal on every system."""
    names: dict[str, str] = {}
    for mark in marks:
        name = re.sub(r"[^\w.+-]+", "_", mark).strip(".")[:60]
        if not name or re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)", name):
            name = "_" + name
        while name.casefold() in names:
            name += f"-{len(names) + 1}"
        names[name.casefold()] = name
    return list(names.values())


def _remove_stale(folder: Path, written: Sequence[Path]) -> None:
    """The sheet of a member that is gone must not lie among the current ones. Only what rcdoc last wrote is touched."""

    def digest(path: Path) -> str:
        return hashlib.sha256(path.read_bytes()).hexdigest()

    record, current = folder / ".rcdoc-split", {path.name: digest(path) for path in written if path.parent == folder}
    with suppress(OSError, ValueError, TypeError):
        before = json.loads(record.read_bytes())
        for path in folder.glob("*.pdf"):
            if path.name not in current and path.name in before and before[path.name] == digest(path):
                path.unlink()
    with suppress(OSError):
        record.write_text(json.dumps(current))
