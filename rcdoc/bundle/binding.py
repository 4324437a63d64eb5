"""Joining typeset chapters into one PDF: page numbers, links, bookmarks and attachments."""

import hashlib
import io
import re
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from itertools import accumulate, pairwise
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name

from rcdoc.bundle.cache import Piece
from rcdoc.version import __version__

_CAP_HEIGHT, _DIGIT_WIDTH = 0.7, 0.5
"""In ems: the height of the boxes that sheet.typ leaves for numbers, and the width of a digit."""


def bind(pieces: Sequence[Piece], title: str, attachments: Mapping[str, bytes]) -> bytes:
    with ExitStack() as stack:
        book = stack.enter_context(pikepdf.new())
        parts = [stack.enter_context(pikepdf.open(io.BytesIO(piece.pdf))) for piece in pieces]
        # The first page of each only holds the glyphs.
        leaves = [list(part.pages)[1:] for part in parts]
        starts = dict(zip((piece.anchor for piece in pieces), accumulate(map(len, leaves), initial=0), strict=False))
        numberer = _Numberer(book, parts[0].pages[0].obj, starts)
        shared: dict[bytes, Any] = {}
        for each in leaves:
            own: dict[tuple[int, int], Any] = {}
            for leaf in each:
                book.pages.append(leaf)
                numberer.pages.append(page := book.copy_foreign(leaf.obj))
                _share_resources(page.Resources, own, shared)
        numberer.fill_in()
        _join_outlines(book, parts)
        return _saved(book, title, attachments)


def with_attachments(pdf: bytes, title: str, attachments: Mapping[str, bytes]) -> bytes:
    with pikepdf.open(io.BytesIO(pdf)) as book:
        return _saved(book, title, attachments)


def _saved(book: pikepdf.Pdf, title: str, attachments: Mapping[str, bytes]) -> bytes:
    for name, content in attachments.items():
        book.attachments[name] = content
    book.trailer.Info = book.make_indirect(Dictionary(Title=title, Creator=f"rcdoc {__version__}"))
    book.Root.Lang = "en"
    packed = pikepdf.ObjectStreamMode.generate
    book.save(
        out := io.BytesIO(),
        deterministic_id=True,
        object_stream_mode=packed,
        min_version="1.7",
        fix_metadata_version=False,
    )
    return out.getvalue()


def _share_resources(resources: Any, own: dict[tuple[int, int], Any], shared: dict[bytes, Any]) -> None:
    """Point a page at the first copy of each font, image and colour profile. The other copies are then not saved."""
    for kind in ("/Font", "/XObject", "/ColorSpace"):
        entries = resources.get(kind, {})
        for name, entry in list(entries.items()):
            if entry.is_indirect:
                if entry.objgen not in own:
                    own[entry.objgen] = shared.setdefault(_digest(entry), entry)
                entries[name] = own[entry.objgen]


def _digest(thing: Any) -> bytes:
    if isinstance(thing, pikepdf.Stream):
        return hashlib.sha256(thing.read_raw_bytes() + _digest(thing.stream_dict)).digest()
    if isinstance(thing, Dictionary):
        # A font's widths follow from its program, and are slow to read.
        return hashlib.sha256(
            b"".join(key.encode() + _digest(value) for key, value in thing.items() if key != "/W")
        ).digest()
    if isinstance(thing, Array):
        return b",".join(map(_digest, thing))
    return thing.unparse() if isinstance(thing, pikepdf.Object) else str(thing).encode()


class _Numberer:
    """Fills the boxes and links that the chapters left, in the font of the glyph page."""

    def __init__(self, book: pikepdf.Pdf, glyphs: Any, starts: Mapping[str, int]) -> None:
        font = glyphs.Resources.Font["/f0"]
        pairs = re.findall(
            r"<([0-9A-F]{4})> <([0-9A-F]{4})>", font.ToUnicode.read_bytes().decode().partition("beginbfchar")[2]
        )
        self.codes = {chr(int(character, 16)): code for code, character in reversed(pairs)}
        self.book, self.font, self.starts = book, book.copy_foreign(font), starts
        self.pages: list[Any] = []

    def fill_in(self) -> None:
        opening = self.book.make_stream(b"q\n")
        for number, page in enumerate(self.pages, start=1):
            kept, stamps = [], ["\nQ"]
            for link in page.get("/Annots", ()):
                kind, _, anchor = str(link.get("/A", {}).get("/URI", "")).partition("/")
                if kind == "rcdoc:sheet":
                    stamps.append(self._stamp(link.Rect, f"{number} of {len(self.pages)}", right=False))
                    continue
                if kind == "rcdoc:page":
                    stamps.append(self._stamp(link.Rect, str(self.starts[anchor] + 1), right=True))
                if kind.startswith("rcdoc:"):
                    del link["/A"]
                    link.Dest = [self.pages[self.starts[anchor]], Name.XYZ, None, None, None]
                    link.Contents = f"Sheet {self.starts[anchor] + 1}"
                kept.append(link)
            page.Annots = Array(kept)
            page.Resources.Font["/rcdoc"] = self.font
            page.Contents = Array([opening, page.Contents, self.book.make_stream("\n".join(stamps).encode())])

    def _stamp(self, box: Any, text: str, right: bool) -> str:
        x_1, y_1, x_2, y_2 = map(float, box)
        size = abs(y_2 - y_1) / _CAP_HEIGHT
        x = x_2 - _DIGIT_WIDTH * size * len(text) if right else x_1
        return f"BT /rcdoc {size:.2f} Tf {x:.2f} {min(y_1, y_2):.2f} Td <{''.join(self.codes[c] for c in text)}> Tj ET"


def _join_outlines(book: pikepdf.Pdf, parts: Sequence[pikepdf.Pdf]) -> None:
    items = []
    for part in parts:
        item = book.copy_foreign(part.Root.Outlines).get("/First")
        while item is not None:
            items.append(item)
            item = item.get("/Next")
    root = book.Root.Outlines = book.make_indirect(
        Dictionary(Type=Name.Outlines, First=items[0], Last=items[-1], Count=len(items))
    )
    for item in items:
        item.Parent = root
    for before, after in pairwise(items):
        before.Next, after.Prev = after, before
    book.Root.PageMode = Name.UseOutlines
