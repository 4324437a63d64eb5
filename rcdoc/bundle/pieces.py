"""Making the chapters of a job: solved and laid out here, and typeset on every core meanwhile."""

import hashlib
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field, replace

from rcdoc.bundle.cache import Cache, Piece
from rcdoc.bundle.sharing import Order, orders_of, shared_arithmetic
from rcdoc.bundle.solving import solved
from rcdoc.calc.page.document import Surroundings
from rcdoc.calc.record import Item, Part
from rcdoc.fields import Findings
from rcdoc.render import front, layout
from rcdoc.render.constants import constant_of
from rcdoc.render.engines import WARM_UP, typesetter
from rcdoc.render.output import Look
from rcdoc.render.results import MemberResult, member_result
from rcdoc.source.document import SourceFile
from rcdoc.source.project import Job

Progress = Callable[[int, int], None]
_FRONT_CHAPTERS = 4


def look_of(job: Job) -> Look:
    images = {name: image for file in (job.project, *job.files) for name, image in file.shelf.images.items()}
    return Look(job.templates, job.fonts, images)


def look_digest(look: Look) -> object:
    """Images are named by their content where they are used, so only the rest is needed."""
    return sorted(look.templates.items()), [hashlib.sha256(font).hexdigest() for font in look.fonts.values()]


def shares_fonts(job: Job) -> bool:
    return job.bundle or len(job.files[0].members) > 1


def title_of(job: Job) -> str:
    return _leading(job).title_block.get("project") or (front.SUBJECT if job.bundle else job.name)


def _leading(job: Job) -> SourceFile:
    return job.project if job.bundle and job.project.name else job.files[0]


def surroundings_of(job: Job, source: str) -> Surroundings:
    """Of pages that speak for the whole job."""
    lead = _leading(job)
    return Surroundings("", lead.title_block, lead.logo, source)


def contents_of(job: Job, only: str | None, alone: bool) -> Iterator[layout.Chapter | Order]:
    """The files of prose and the members, in order; or only the member with one mark. `alone` is for a PDF each."""
    for file in job.files:
        if file.prose and not alone:
            around = Surroundings(file.title or file.name, file.title_block, file.logo, file.name, file.prose)
            yield front.prose_chapter(layout.anchor_of("/" + file.name), around)
        orders = orders_of(file, job.working, cites=job.bundle and not alone)
        yield from (order for order in orders if only in (None, order.written.member.mark))


def front_chapters(job: Job, pieces: Sequence[Piece]) -> list[layout.Chapter]:
    found = [(piece.result, piece) for piece in pieces if piece.result]
    listed = []
    for (result, piece), written in zip(found, job.members, strict=True):
        grades = written.member.basis
        links = f"; {grades.stirrup_steel.name} links" if grades.stirrup_steel else ""
        materials = f"{grades.concrete.name} concrete, {grades.steel.name} steel{links}"
        listed.append(front.Listed(result, piece.basis, materials, piece.constants))
    divisions, arithmetic = [], list[Item]()
    for file in job.files:
        if any(order.arithmetic for order in orders_of(file, job.working, cites=True)):
            arithmetic += Part(file.title or file.name), *shared_arithmetic(file)
        marks = tuple(written.member.mark for written in file.members)
        if marks or file.prose:
            anchor = layout.anchor_of(marks[0] if marks else "/" + file.name)
            divisions.append(front.Division(file.title or file.name, anchor, marks))
    around = replace(surroundings_of(job, job.project.name), preface=job.project.prose)
    return front.front_chapters(around, listed, divisions, arithmetic)


@dataclass
class Workshop:
    job: Job
    forms: frozenset[str]
    """Of `typst`, `tex` and `html`."""
    findings: Findings
    threads: int
    cache: Cache = field(default_factory=Cache)
    alone: bool = False
    """Each member is for a PDF of its own, with no front to cite."""
    stack: ExitStack = field(default_factory=ExitStack)
    waiting: deque[tuple[Piece, Future[bytes]]] = field(default_factory=deque)
    submit: Callable[[dict[str, str]], Future[bytes]] | None = None

    def make_all(self, progress: Progress | None = None, only: str | None = None) -> list[Piece]:
        """Mistakes are left in the findings, and then nothing more is typeset."""
        with self.stack:
            if "typst" in self.forms and not self.cache.folder:
                self._typeset(WARM_UP)  # Its fonts load on another core while the first member is solved.
            contents, pieces = list(contents_of(self.job, only, self.alone)), []
            chapters = len(contents) + _FRONT_CHAPTERS if self.job.bundle else len(contents)
            for content in contents:
                if piece := self._piece(content):
                    pieces.append(piece)
                if progress:
                    progress(len(pieces), chapters)
            if self.job.bundle and not self.alone and self.forms and not self.findings.error_count:
                pieces[:0] = filter(None, map(self._piece, front_chapters(self.job, pieces)))
            if self.waiting:
                import rcdoc.bundle.binding  # noqa: F401 - it is wanted next, and the typesetter is still busy.
            self._collect(0)
            return pieces

    def make(self, chapter: layout.Chapter) -> Piece:
        with self.stack:
            piece = self._spelt(chapter)
            self._collect(0)
            return piece

    def _piece(self, content: layout.Chapter | Order) -> Piece | None:
        fingerprint = content.fingerprint if isinstance(content, Order) else repr(content)
        if piece := self.cache.get(fingerprint):
            return piece
        if piece := self._member(content) if isinstance(content, Order) else self._spelt(content):
            self.cache.add(fingerprint, piece)
        return piece

    def _member(self, order: Order) -> Piece | None:
        if (sheet := solved(order.written, self.findings)) is None:
            return None
        result = member_result(sheet.calculation)
        if self.findings.error_count:
            return Piece("", sheet.calculation.basis, result)
        piece = Piece("", sheet.calculation.basis, result)
        if self.forms:
            # A web page saves no paper, and folds the whole working away instead.
            folds = "html" in self.forms and order.level == "standard"
            piece = self._spelt(order.chapter(sheet), result, layout.member_chapter(sheet) if folds else None)
        piece.constants = list(dict.fromkeys(map(constant_of, order.constants(sheet.calculation))))
        return piece

    def _spelt(
        self, chapter: layout.Chapter, result: MemberResult | None = None, for_html: layout.Chapter | None = None
    ) -> Piece:
        # Each writer loads only when it is wanted, which keeps start-up short.
        piece = Piece(chapter.anchor, chapter.basis, result)
        if "typst" in self.forms and not self.findings.error_count:
            from rcdoc.render.typst.writer import typst_markup

            self._collect(2 * self.threads)
            self.waiting.append((piece, self._typeset(typst_markup(chapter, shares_fonts(self.job)))))
        if "tex" in self.forms:
            from rcdoc.render.latex.writer import latex_chapter

            piece.tex = latex_chapter(chapter)
        if "html" in self.forms:
            from rcdoc.render.html.writer import html_chapter

            piece.html = html_chapter(for_html or chapter)
        return piece

    def _typeset(self, markup: dict[str, str]) -> Future[bytes]:
        if self.submit is None:
            # Typst lets go of the interpreter while it works, so threads are enough.
            typeset, pool = self.stack.enter_context(typesetter(look_of(self.job))), ThreadPoolExecutor(self.threads)
            self.stack.callback(pool.shutdown, cancel_futures=True)
            self.submit = lambda markup: pool.submit(typeset, markup)
        return self.submit(markup)

    def _collect(self, left: int) -> None:
        while len(self.waiting) > left:
            piece, future = self.waiting.popleft()
            piece.pdf = future.result()
