"""Whether a PDF follows from the sources that it carries."""

import json
import os
import re
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any

from rcdoc.bundle.attachments import DAMAGED, Carried, carried_by, copy_of
from rcdoc.bundle.building import Options, pdf_of, report_on
from rcdoc.bundle.cache import Piece
from rcdoc.bundle.pages import page_texts, pages_of
from rcdoc.bundle.pieces import Workshop, contents_of, front_chapters
from rcdoc.bundle.released import Verdict, verify_released
from rcdoc.bundle.solving import solved
from rcdoc.fields import Findings, Misread, Position
from rcdoc.fields.diagnostics import InputError
from rcdoc.render import layout
from rcdoc.render.printed import printed_numbers
from rcdoc.source.project import Job, read_jobs
from rcdoc.version import __version__

_MOST_LISTED = 10
_BEFORE_CHECKSUMS = "0.1.0"
_REACH = 20_000
"""How many characters may lie between one number and the next."""


def verify(path: Path) -> Verdict:
    """Raises InputError if there is nothing in the file to verify."""
    try:
        pdf = path.read_bytes()
        carried = carried_by(pdf)
        with copy_of(carried.sources.items(), carried.entry) as folder:
            return _verify(pdf, carried, folder)
    except (Misread, OSError) as error:
        message = f"the file cannot be read: {error.strerror}" if isinstance(error, OSError) else str(error)
        raise InputError([Position(str(path)).diagnostic("error", message)]) from None


def _verify(pdf: bytes, carried: Carried, folder: Path) -> Verdict:
    verdict, findings = Verdict(same_build=carried.same_build), Findings()
    (job,) = read_jobs([folder / carried.start], findings, date=carried.date, as_typed=carried.as_typed)
    job = replace(job, working=carried.working)
    if carried.intact is False or (carried.intact is None and carried.same_build):
        verdict.faults.append("The attachments do not match their checksum: one of them has been altered.")
    if carried.same_build:
        _verify_own(pdf, carried, replace(job, bundle=carried.bundle) if carried.only else job, findings, verdict)
    elif not findings.error_count:
        _verify_other(pdf, carried, job, verdict)
    errors = [f"The sources do not build: {d}" for d in findings.in_order() if d.severity == "error"]
    verdict.faults += (error.replace(f"{folder}{os.sep}", "") for error in errors[:_MOST_LISTED])
    return verdict


def _verify_other(pdf: bytes, carried: Carried, job: Job, verdict: Verdict) -> None:
    pages = pages_of(pdf)
    verdict.remarks.append(f"The version differs: {carried.maker} made this PDF, and this is rcdoc {__version__}.")
    if others := sorted(pages.versions - {carried.version}):
        verdict.faults.append(f"The record names rcdoc {carried.version:.20}, but the sheets name rcdoc {others[0]}.")
    elif carried.intact is None and carried.version != _BEFORE_CHECKSUMS:
        verdict.faults.append("The record has lost its checksum.")
    verify_released(carried, job, pages, verdict)


def _verify_own(pdf: bytes, carried: Carried, job: Job, findings: Findings, verdict: Verdict) -> None:
    if carried.version != __version__:
        verdict.remarks.append(
            f"The record says that {carried.maker} made this PDF, but the rest of it is this build's."
        )
    exact = carried.engine == "typst" and not carried.styled
    options = Options("typst", frozenset(["pdf"] if exact else []))
    pieces = Workshop(job, options.forms, findings, options.threads, alone=bool(carried.only)).make_all(
        only=carried.only
    )
    if findings.error_count:
        return
    report = report_on(pieces)
    if not report.members:
        raise Misread(DAMAGED)
    failing = [member.id for member in report.members if member.status == "fail"]
    outcome = f"{len(failing)} FAIL: {', '.join(failing)}" if failing else "none fails"
    count = f"{len(report.members)} members" if len(report.members) > 1 else "1 member"
    verdict.remarks.append(f"Recomputed {count} from the attached sources: {outcome}.")
    verdict.faults += islice(_differences(carried.results, json.loads(report.to_json()), "results"), _MOST_LISTED)
    if not exact:
        verdict.remarks.append(
            "Compared the stored results, and looked on the pages for the numbers and verdicts in order. Other text was not compared."
        )
        verdict.faults += _missing_numbers(_chapters(job, pieces, carried.only), page_texts(pdf))
        return
    verdict.remarks.append("Compared the stored results, and the text and look of every page.")
    if (again := pdf_of(job, pieces, "typst", carried.only)) != pdf:
        verdict.remarks.append("Another program has saved the file. Annotations and signatures are not compared.")
        changed = list(islice(_changed_pages(page_texts(pdf), page_texts(again)), _MOST_LISTED))
        verdict.faults += changed or islice(_repainted_pages(pdf, again), _MOST_LISTED)


def _repainted_pages(pdf: bytes, expected: bytes) -> Iterator[str]:
    import pypdfium2

    with closing(pypdfium2.PdfDocument(pdf)) as first, closing(pypdfium2.PdfDocument(expected)) as second:
        for number, pages in enumerate(zip(first, second, strict=True), start=1):
            sizes = {tuple(map(round, page.get_size())) for page in pages}
            pictures = (page.render(grayscale=True, draw_annots=False, may_draw_forms=False) for page in pages)
            if len(sizes) > 1 or len({bytes(picture.buffer) for picture in pictures}) > 1:
                yield f"Page {number} has the right text, but does not look as the sources give it."


def _differences(stored: Any, found: Any, where: str) -> Iterator[str]:
    """A key that only the newer results have is no difference."""
    if isinstance(stored, dict) and isinstance(found, dict):
        where = found["id"] if "kind" in found else where
        for key in {
            **stored,
            **dict.fromkeys(key for key in ("status", "members", "checks", "values") if key in found),
        }:
            yield from _differences(stored.get(key), found.get(key), f"{where}, {key}")
    elif isinstance(stored, list) and isinstance(found, list):
        for number, (old, new) in enumerate(zip_longest(stored, found), start=1):
            yield from _differences(old, new, f"{where} {number}")
    elif stored != found:
        yield f"{where}: stored {stored!r:.80}, but the sources give {found!r:.80}."


def _changed_pages(found: list[str], expected: list[str]) -> Iterator[str]:
    if len(found) != len(expected):
        yield f"The PDF has {len(found)} pages, but the sources give {len(expected)}."
    for number, (shown, wanted) in enumerate(zip(found, expected, strict=False), start=1):
        if shown.replace(" ", "") != wanted.replace(" ", ""):
            at = max(next(n for n, pair in enumerate(zip_longest(shown, wanted)) if pair[0] != pair[1]) - 25, 0)
            yield f"Page {number} reads {shown[at : at + 60]!r}, but the sources give {wanted[at : at + 60]!r}."


def _chapters(job: Job, pieces: list[Piece], only: str | None) -> Iterator[layout.Chapter]:
    if job.bundle and not only:
        yield from front_chapters(job, pieces)
    for content in contents_of(job, only, alone=bool(only)):
        if isinstance(content, layout.Chapter):
            yield content
        elif sheet := solved(content.written, Findings()):
            yield content.chapter(sheet)


def _missing_numbers(chapters: Iterator[layout.Chapter], pages: list[str]) -> list[str]:
    text, at = re.sub(r"\s", "", "".join(pages)), 0
    for chapter in chapters:
        for token in printed_numbers(chapter):
            found = text.find(token, at, at + _REACH)
            if found < 0:
                return [
                    f"{chapter.around.heading}: a number is out of place or missing, at or before the {token} that the sources give."
                ]
            at = found + len(token)
    return []
