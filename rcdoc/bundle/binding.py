"""Joining typeset chapters into one PDF: page numbers, links, bookmarks and attachments."""

import hashlib
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name

from rcdoc.bundle.cache import Piece
from rcdoc.render.engines import SPILLS
from rcdoc.version import __version__

_CAP_HEIGHT, _DIGIT_WIDTH = 0.7, 0.5
"""In ems: the height of the boxes that sheet.typ leaves for numbers, and the width of a digit."""
_GLYPH = re.compile(rb"<([0-9A-F]{4})> <([0-9A-F]{4})>")


def bind(pieces: Sequence[Piece], title: str, attachments: Mapping[str, bytes]) -> bytes:
    with pikepdf.new() as book:
        binder = _Binder(book)
        for piece in pieces:
            with pikepdf.open(io.BytesIO(piece.pdf)) as part:
                binder.add(piece.anchor, part)
        binder.finish()
        return _saved(book, title, attachments)


def with_attachments(pdf: bytes, title: str, attachments: Mapping[str, bytes]) -> bytes:
    with pikepdf.open(io.BytesIO(pdf)) as book:
        return _saved(book, title, attachments)


def _saved(book: pikepdf.Pdf, title: str, attachments: Mapping[str, bytes]) -> bytes:
    for name, content in attachments.items():
        book.attachments[name] = content
    book.trailer.Info = book.make_indirect(Dictionary(Title=title, Creator=f"rcdoc {__version__}"))
    book.Root.Lang, book.Root.ViewerPreferences = "en", Dictionary(DisplayDocTitle=True)
    packed = pikepdf.ObjectStreamMode.generate
    book.save(
        out := io.BytesIO(),
        deterministic_id=True,
        object_stream_mode=packed,
        min_version="1.7",
        fix_metadata_version=False,
    )
    return out.getvalue()


@dataclass
class _Binder:
    """Copies by value, so that each chapter can be closed at once; qpdf's own copying would keep them all in memory."""

    book: pikepdf.Pdf
    pages: list[tuple[Any, list[tuple[str, list[float]]]]] = field(default_factory=list)
    """Each with its links: the address and the box."""
    starts: dict[str, int] = field(default_factory=dict)
    bookmarks: list[Any] = field(default_factory=list)
    shared: dict[bytes, Any] = field(default_factory=dict)
    digits: tuple[Any, dict[str, str]] | None = None
    """The font of the glyph page, and its code for each character."""

    def add(self, anchor: str, part: pikepdf.Pdf) -> None:
        glyphs, *leaves = (page.obj for page in part.pages)
        known: dict[tuple[int, int], Any] = {}
        if self.digits is None:
            font = glyphs.Resources.Font["/f0"]
            pairs = reversed(_GLYPH.findall(font.ToUnicode.read_bytes().partition(b"beginbfchar")[2]))
            codes = {chr(int(character, 16)): code.decode() for code, character in pairs}
            self.digits = self._resource(font, known), codes
        self.starts[anchor] = len(self.pages)
        for leaf in leaves:
            resources = {
                kind: Dictionary({name: self._resource(entry, known) for name, entry in entries.items()})
                for kind, entries in leaf.Resources.items()
                if kind != "/ProcSet"
            }
            page = Dictionary(
                Type=Name.Page, MediaBox=list(leaf.MediaBox), Resources=resources, Contents=self._copy(leaf.Contents)
            )
            links = [
                (str(link.A.URI), list(map(float, link.Rect)))
                for link in leaf.get("/Annots", ())
                if "/URI" in link.get("/A", ())
            ]
            known[leaf.objgen] = self.book.make_indirect(page)
            self.pages.append((known[leaf.objgen], links))
        self.bookmarks += self._bookmarks(part.Root.Outlines, known)

    def _resource(self, entry: Any, known: dict[tuple[int, int], Any]) -> Any:
        """The book's one copy of a font, an image or a colour profile."""
        if not entry.is_indirect:
            return self._copy(entry)
        if entry.objgen not in known:
            if (digest := _digest(entry)) not in self.shared:
                self.shared[digest] = self.book.make_indirect(self._copy(entry))
            known[entry.objgen] = self.shared[digest]
        return known[entry.objgen]

    def _copy(self, thing: Any) -> Any:
        if isinstance(thing, pikepdf.Stream):
            fields = {key: self._copy(value) for key, value in thing.stream_dict.items() if key != "/Length"}
            return self.book.make_stream(thing.read_raw_bytes(), fields)
        if not isinstance(thing, pikepdf.Object):
            return thing
        if not isinstance(thing, Array | Dictionary) or b" 0 R" not in thing.unparse(resolved=True):
            return pikepdf.Object.parse(thing.unparse(resolved=True))
        if isinstance(thing, Array):
            return Array(list(map(self._copy, thing)))
        copy = Dictionary({key: self._copy(value) for key, value in thing.items()})
        return self.book.make_indirect(copy) if thing.is_indirect else copy

    def _bookmarks(self, parent: Any, known: dict[tuple[int, int], Any]) -> list[Any]:
        items, item = [], parent.get("/First")
        while item is not None:
            page, _, left, top, _ = item.Dest
            place = [known[page.objgen], Name.XYZ, left, top, None]
            items.append(self.book.make_indirect(Dictionary(Title=str(item.Title), Dest=place)))
            if "/First" in item:
                _adopt(items[-1], self._bookmarks(item, known), shown=False)
            item = item.get("/Next")
        return items

    def finish(self) -> None:
        assert self.digits is not None
        book, opening = self.book, self.book.make_stream(b"q\n")
        for number, (page, links) in enumerate(self.pages, start=1):
            stamps, annotations = ["\nQ"], []
            for address, box in links:
                kind, _, anchor = address.partition("/")
                if kind == SPILLS:
                    continue
                if kind == "rcdoc:sheet":
                    stamps.append(self._stamp(box, f"{number} of {len(self.pages)}", right=False))
                    continue
                link = Dictionary(Type=Name.Annot, Subtype=Name.Link, Rect=box, Border=[0, 0, 0])
                if kind in ("rcdoc:goto", "rcdoc:page"):
                    link.Dest = [self.pages[self.starts[anchor]][0], Name.XYZ, None, None, None]
                    if kind == "rcdoc:page":
                        stamps.append(self._stamp(box, str(self.starts[anchor] + 1), right=True))
                else:
                    link.A = Dictionary(S=Name.URI, URI=address)
                annotations.append(book.make_indirect(link))
            if annotations:
                page.Annots = annotations
            page.Resources.Font["/rcdoc"] = self.digits[0]
            page.Contents = [opening, page.Contents, book.make_stream("\n".join(stamps).encode())]
            book.pages.append(pikepdf.Page(page))
        book.Root.Outlines, book.Root.PageMode = book.make_indirect(Dictionary(Type=Name.Outlines)), Name.UseOutlines
        _adopt(book.Root.Outlines, self.bookmarks, shown=True)

    def _stamp(self, box: list[float], text: str, right: bool) -> str:
        assert self.digits is not None
        size, codes = abs(box[3] - box[1]) / _CAP_HEIGHT, "".join(self.digits[1][character] for character in text)
        x = box[2] - _DIGIT_WIDTH * size * len(text) if right else box[0]
        return f"BT /rcdoc {size:.2f} Tf {x:.2f} {min(box[1], box[3]):.2f} Td <{codes}> Tj ET"


def _adopt(parent: Any, items: list[Any], shown: bool) -> None:
    parent.First, parent.Last, parent.Count = items[0], items[-1], len(items) if shown else -len(items)
    for item in items:
        item.Parent = parent
    for before, after in pairwise(items):
        before.Next, after.Prev = after, before


def _digest(thing: Any) -> bytes:
    if isinstance(thing, pikepdf.Stream):
        return hashlib.sha256(thing.read_raw_bytes() + _digest(thing.stream_dict)).digest()
    if not isinstance(thing, pikepdf.Object):
        return str(thing).encode()
    if isinstance(thing, Dictionary) and "/DescendantFonts" in thing:
        # All else about a font follows from its program and its characters.
        program = thing.DescendantFonts[0].FontDescriptor
        return _digest(program.get("/FontFile3", program.get("/FontFile2"))) + _digest(thing.get("/ToUnicode"))
    if b" 0 R" not in (text := thing.unparse(resolved=True)) or not isinstance(thing, Array | Dictionary):
        return text
    parts = (
        map(_digest, thing)
        if isinstance(thing, Array)
        else (key.encode() + _digest(value) for key, value in thing.items())
    )
    return b",".join(parts)
