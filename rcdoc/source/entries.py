"""`name: value`, as it was written."""

import re
from dataclasses import dataclass

from rcdoc.source.diagnostics import Position

_ENTRY = re.compile(r"([^:=]{1,60}?)\s*[:=]\s*(.*)")


@dataclass(frozen=True, slots=True)
class Entry:
    name: str
    text: str
    at: Position
    qualifier: str = ""
    """What stood in brackets after the name: a unit, or a word such as `effective`."""


def split_name(name: str) -> tuple[str, str]:
    """A name and its qualifier, from `span (m)`."""
    name = name.strip(" *`")
    match = re.fullmatch(r"(.+?)[ *]*[(\[](.*)[)\]]", name)
    return (match[1], match[2].strip()) if match else (name, "")


def entry_of(line: str, at: Position) -> Entry | None:
    match = _ENTRY.fullmatch(line.strip())
    if not match:
        return None
    name, qualifier = split_name(match[1])
    text = re.sub(r"^[*_`]+\s*|[*_`]+$|\\(?=[*_#])", "", match[2].strip().removesuffix("\\").strip())
    return Entry(name, text.strip(), at, qualifier)
