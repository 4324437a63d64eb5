"""Chapters that are already made, kept by their content."""

import hashlib
import json
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from rcdoc.render.constants import Constant
from rcdoc.render.output import templates_folder
from rcdoc.render.results import MemberResult, member_from_json, member_json
from rcdoc.version import __version__


@dataclass
class Piece:
    """A chapter, in each form that is wanted."""

    anchor: str
    basis: str = ""
    result: MemberResult | None = None
    tex: str = ""
    html: str = ""
    pdf: bytes = b""
    constants: Sequence[Constant] = ()
    """What its sheet leaves to the design basis."""


@cache
def program_digest() -> str:
    """Of rcdoc's own files, since an install from git changes without a new version number."""
    package, digest = Path(__file__).resolve().parent.parent, hashlib.sha256(__version__.encode())
    for paths in (package.rglob("*.py"), templates_folder().glob("*.*")):
        for path in sorted(paths, key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


class Cache:
    """Whatever cannot be read or written is simply made again. With no folder it keeps nothing."""

    def __init__(self, folder: Path | None = None, settings: object = None) -> None:
        self.folder = folder
        self.salt = repr((program_digest(), settings)) if folder else ""
        self.used: set[str] = set()
        self.fresh: dict[str, Piece] = {}

    def _name(self, fingerprint: str) -> str:
        name = hashlib.sha256((self.salt + fingerprint).encode()).hexdigest()[:40]
        self.used.add(name)
        return name

    def get(self, fingerprint: str) -> Piece | None:
        if self.folder is None:
            return None
        name = self._name(fingerprint)
        with suppress(OSError, ValueError):
            checksum, header, pdf = (self.folder / name).read_bytes().split(b"\n", 2)
            if checksum == _checksum(name, header, pdf):
                fields = json.loads(header)
                fields["constants"] = [Constant(*each) for each in fields["constants"]]
                return Piece(**fields | {"result": fields["result"] and member_from_json(fields["result"]), "pdf": pdf})
        return None

    def add(self, fingerprint: str, piece: Piece) -> None:
        self.fresh[self._name(fingerprint)] = piece

    def save(self) -> None:
        """Keeps only what this build used, so that it cannot grow without end."""
        if self.folder is None:
            return
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            (self.folder.parent / ".gitignore").write_text("*\n")
            for path in self.folder.iterdir():
                if path.name not in self.used and re.fullmatch("[0-9a-f]{40}", path.name):
                    path.unlink()
            for name, piece in self.fresh.items():
                fields = {"anchor": piece.anchor, "basis": piece.basis, "tex": piece.tex, "html": piece.html}
                header = json.dumps(
                    fields | {"constants": piece.constants, "result": piece.result and member_json(piece.result)}
                ).encode()
                (self.folder / name).write_bytes(b"\n".join((_checksum(name, header, piece.pdf), header, piece.pdf)))


def _checksum(name: str, header: bytes, pdf: bytes) -> bytes:
    return hashlib.sha256(name.encode() + header + pdf).hexdigest().encode()
