"""Reading text and images from the disk, as editors really save them."""

import codecs
import hashlib
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from urllib.parse import unquote

from rcdoc.calc.prose import Image
from rcdoc.source.diagnostics import Misread, Position

LARGEST_FILE = 10_000_000
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000\u2028\u2029\f\v]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a]")
_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpg"}


@dataclass(frozen=True)
class SourceText:
    path: Path
    text: str

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()[:8]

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


def decode(content: bytes) -> str:
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1] or ["utf-8", "cp1252"]
    if len(encodings) > 1 and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
            return unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACES.sub(" ", text))).replace("\u00b5", "μ")
    raise Misread("this is not a text file; save it as plain text, in UTF-8")


def inside(root: Path, folder: Path, reference: str) -> Path:
    """The file that a source in `folder` names, which must lie within the project."""
    if re.match(r"\w{2,}:|//", reference):
        raise Misread(f"'{reference}' is not a local file, and rcdoc fetches nothing; copy it into the project")
    try:
        path = (folder / unquote(reference).replace("\\", "/")).resolve()
    except (OSError, ValueError, RuntimeError):
        raise Misread(f"'{reference}' is not a file name") from None
    if not path.is_relative_to(root.resolve()):
        raise Misread(f"'{reference}' is outside the project's folder; copy it in")
    return path


def read_image(root: Path, folder: Path, reference: str) -> Image:
    path = inside(root, folder, reference)
    try:
        content = read_bytes(path)
    except Misread as error:
        raise Misread(f"image '{unquote(reference)}': {error}") from None
    suffix = next((suffix for mark, suffix in _SIGNATURES.items() if content.startswith(mark)), None)
    if suffix is None:
        raise Misread(f"image '{unquote(reference)}' is not a PNG or JPEG; save it as one")
    return Image(f"image-{hashlib.sha256(content).hexdigest()[:12]}.{suffix}", content)
