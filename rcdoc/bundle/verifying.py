"""Whether a PDF follows from the sources that it carries."""

import json
import os
import re
import unicodedata
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any

from rcdoc.bundle.attachments import DAMAGED, Carried, carried_by, copy_of
from rcdoc.bundle.building import Options, pdf_of, report_on
from rcdoc.bundle.cache import Piece, program_digest
from rcdoc.bundle.pieces import Workshop, contents_of, front_chapters
from rcdoc.bundle.solving import solved
from rcdoc.fields.diagnostics import Findings, InputError, Misread, Position
from rcdoc.render import layout
from rcdoc.render.printed import printed_numbers
from rcdoc.source.project import Job, read_jobs
from rcdoc.version import __version__

_MOST_LISTED = 10
_REACH = 20_000
"""How many characters may lie between one number and the next."""


@dataclass
class Verdict:
    remarks: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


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
    verdict, findings = Verdict(), Findings()
    same_program = carried.version == __version__ and carried.program == program_digest()
    if not same_program:
        maker = f"rcdoc {carried.version:.20}" if carried.version != __version__ else "another build"
        verdict.remarks.append(
            f"The version differs: {maker} made this PDF, and this is rcdoc {__version__}. A difference may come from that."
        )
    exact = carried.engine == "typst" and not carried.styled and same_program
    (job,) = read_jobs([folder / carried.entry], findings, date=carried.date)
    job = replace(job, bundle=carried.bundle) if carried.only else job
    options = Options("typst", frozenset(["pdf"] * exact))
    pieces = Workshop(job, options.forms, findings, options.threads).make_all(only=carried.only)
    if findings.error_count:
        errors = (d for d in findings.in_order() if d.severity == "error")
        verdict.faults += [f"The sources do not build: {error}".replace(f"{folder}{os.sep}", "") for error in errors][
            :_MOST_LISTED
        ]
        return verdict
    report = report_on(pieces)
    if not report.members:
        raise Misread(DAMAGED)
    failing = [member.id for member in report.members if member.status == "fail"]
    outcome = f"{len(failing)} FAIL: {', '.join(failing)}" if failing else "none fails"
    verdict.remarks.append(
        f"Recomputed {len(report.members)} member{'s' * (len(report.members) > 1)} from the attached sources: {outcome}."
    )
    verdict.faults += islice(_differences(carried.results, json.loads(report.to_json()), "results"), _MOST_LISTED)
    if not exact:
        verdict.remarks.append(
            "Compared the stored results, and looked on the pages for the numbers and verdicts in order. Other text was not compared."
        )
        verdict.faults += _missing_numbers(_chapters(job, pieces, carried.only), _pages(pdf))
        return verdict
    verdict.remarks.append("Compared the stored results, and the text and look of every page.")
    if (again := pdf_of(job, pieces, "typst", carried.only)) != pdf:
        verdict.remarks.append("Another program has saved the file. Annotations and signatures are not compared.")
        verdict.faults += list(islice(_changed_pages(_pages(pdf), _pages(again)), _MOST_LISTED)) or islice(
            _repainted_pages(pdf, again), _MOST_LISTED
        )
    return verdict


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


def _pages(pdf: bytes) -> list[str]:
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(pdf)) as document:
            return [
                " ".join(unicodedata.normalize("NFKC", page.get_textpage().get_text_bounded()).split())
                for page in document
            ]
    except pypdfium2.PdfiumError:
        raise Misread("its pages cannot be read") from None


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
    for content in contents_of(job, only):
        if isinstance(content, layout.Chapter):
            yield content
        elif sheet := solved(content, Findings()):
            yield layout.member_chapter(sheet)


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
