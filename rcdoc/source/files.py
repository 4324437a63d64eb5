"""Reading text and images from the disk, as editors really save them."""

import codecs
import hashlib
import os
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from urllib.parse import unquote

from rcdoc.calc.page.glyphs import unprintable
from rcdoc.calc.page.prose import Image
from rcdoc.fields import Findings, Misread, Position
from rcdoc.source.paths import files_below, folded, on_disk
from rcdoc.source.photographs import printable

LARGEST_FILE = 10_000_000
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000\u2028\u2029\f\v]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a]|\x1b\\[[0-9;]*m")
_IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg")
_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpg"}


@dataclass(frozen=True)
class SourceText:
    path: Path
    text: str

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def at(self, index: int) -> Position:
        """The position of a line counted from 0."""
        return Position(str(self.path), index + 1, self.lines[min(index, len(self.lines) - 1)])


def read_bytes(path: Path) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise Misread("this is not a file")
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except FileNotFoundError:
        raise Misread("there is no such file; check its name and folder") from None
    except (OSError, ValueError) as error:
        raise Misread(f"the file cannot be read: {getattr(error, 'strerror', None) or error}") from None
    if len(content) > LARGEST_FILE:
        raise Misread(f"the file is larger than {LARGEST_FILE // 10**6} MB; split it")
    return content


def read_text(path: Path) -> SourceText:
    return SourceText(path, decode(read_bytes(path)))


def encoding_of(content: bytes) -> str:
    """One that gives back the same bytes, byte order mark and all."""
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1] or ["utf-8", "cp1252"]
    if len(encodings) > 1 and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings:
        with suppress(UnicodeDecodeError):
            if "\0" not in content.decode(encoding):
                return encoding
    raise Misread("this is not a text file; save it as plain text, in UTF-8")


def decode(content: bytes) -> str:
    return cleaned(content.decode(encoding_of(content)).replace("\r\n", "\n").replace("\r", "\n"))


def cleaned(text: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACES.sub(" ", text))).replace("\u00b5", "μ")


@dataclass
class Shelf:
    """The files that one source draws on, which must all lie within its project."""

    root: Path
    folder: Path
    glyphs: frozenset[str] = frozenset()
    """Those that the project's own fonts add."""
    used: dict[str, bytes] = field(default_factory=dict)
    """By their paths from the root."""
    images: dict[str, bytes] = field(default_factory=dict)

    def name_of(self, path: Path) -> str:
        return unicodedata.normalize("NFC", Path(os.path.relpath(path, self.root)).as_posix())

    def _path(self, reference: str) -> Path:
        path = Path(os.path.normpath(self.folder / reference.replace("\\", "/")))
        return path if self.name_of(path).startswith("../") else on_disk(Path(self.name_of(path)), self.root)

    def fetch(self, reference: str) -> tuple[Path, bytes]:
        if re.match(r"\w{2,}:|//|\\\\", reference):
            raise Misread(f"'{reference}' is not a local file, and rcdoc fetches nothing; copy it into the project")
        try:
            path = self._path(reference)
            # A backslash parts folders on Windows, but a notes app writes one before a sign.
            if not os.path.lexists(path) and os.path.lexists(plain := self._path(re.sub(r"\\(?=\W)", "", reference))):
                path = plain
            within = path.resolve().is_relative_to(self.root.resolve()) and not self.name_of(path).startswith("../")
        except (OSError, ValueError, RuntimeError):
            raise Misread(f"'{reference}' is not a file name") from None
        if not within:
            raise Misread(f"'{reference}' is outside the project's folder; copy it in")
        if re.match(r"[/\\]|\w:", reference):
            raise Misread(f"'{reference}' would not be found on another machine; write its path from this file")
        try:
            content = self.used[self.name_of(path)] = read_bytes(path)
        except Misread as error:
            raise Misread(f"'{reference}': {error}") from None
        return path, content

    def image(self, reference: str) -> Image:
        return self._image(unquote(reference))

    def embedded(self, name: str) -> Image:
        """As a notes app finds it: by its path from the project's root, or else by the end of its path, the nearest first."""
        if not name.lower().endswith(_IMAGE_SUFFIXES):
            raise Misread("only a PNG or JPEG image can be embedded, and no field is read from another note")
        if name.startswith(("./", "../")):
            return self._image(name)
        ending, here = "/" + folded(name).lstrip("/"), self.name_of(self.folder) + "/"
        found = [each for each in self._every_image if folded("/" + each).endswith(ending)]
        if not found:
            raise Misread(f"there is no '{name}' in the project's folder; copy it in")

        def distance(each: str) -> tuple[bool, bool, int, bool]:
            return folded("/" + each) != ending, not each.startswith(here), each.count("/"), not each.endswith(name)

        return self._image(os.path.relpath(self.root / min(found, key=distance), self.folder))

    @cached_property
    def _every_image(self) -> list[str]:
        return [self.name_of(path) for path in files_below(self.root) if path.suffix.lower() in _IMAGE_SUFFIXES]

    def _image(self, reference: str) -> Image:
        _, content = self.fetch(reference)
        suffix = next((suffix for mark, suffix in _SIGNATURES.items() if content.startswith(mark)), None)
        if suffix is None or (upright := printable(content)) is None:
            raise Misread(f"image '{reference}' is not a whole PNG or JPEG of at most 40 megapixels; save it again")
        name = f"image-{hashlib.sha256(content).hexdigest()[:12]}.{suffix}"
        self.images[name] = upright
        return Image(name, upright)

    def warn_of_glyphs(self, text: str, at: Position, findings: Findings) -> None:
        # A bullet pasted from Word is never printed.
        found = [] if text.isascii() and text.isprintable() else unprintable(text.lstrip(" \t◦▪▫‣●○■\uf0b7\uf0a7"))
        if missing := [character for character in found if character not in self.glyphs]:
            listed = ", ".join(f"U+{ord(character):04X}" for character in missing[:5])
            findings.warn(
                at,
                f"the sheet's fonts may have no glyph for {listed}; reword it, or put a font that has in the folder 'fonts'",
            )
