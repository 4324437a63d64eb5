"""What the back ends share."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


class OutputError(Exception):
    """The typesetter or the disk failed."""


@dataclass(frozen=True, slots=True)
class Look:
    """What a project brings to its pages, each by a file name."""

    templates: Mapping[str, str] = field(default_factory=dict)
    fonts: Mapping[str, bytes] = field(default_factory=dict)
    images: Mapping[str, bytes] = field(default_factory=dict)

    def template(self, name: str) -> str:
        return self.templates[name] if name in self.templates else built_in(name)


def templates_folder() -> Path:
    """A wheel carries `templates` inside the package; a checkout has it beside the package."""
    folder = _PACKAGE / "templates"
    return folder if folder.is_dir() else _PACKAGE.parent / "templates"


@cache
def built_in(name: str) -> str:
    return (templates_folder() / name).read_text(encoding="utf-8")


def markdown_literal(text: str) -> str:
    """As it must be written for GitHub to show it unchanged."""
    return re.sub(r"[\\`*_\[\]<&|~$#!]|@(?=\w)", r"\\\g<0>", text)


@lru_cache(maxsize=8192)
def length(millimetres: float) -> str:
    return f"{millimetres:z.2f}".rstrip("0").rstrip(".")
