"""`name: value`, as it was written."""

import re
from dataclasses import dataclass

from rcdoc.fields.diagnostics import Position
from rcdoc.fields.units import narrowed, typed, unit_of

_ENTRY = re.compile(r"([^:=]{1,60}?)\s*[:=]\s*(.*)")


@dataclass(frozen=True, slots=True)
class Entry:
    name: str
    text: str
    at: Position
    qualifier: str = ""
    """What stood in brackets after the name: a unit, or a word such as `effective`."""
    below_line: int = 0
    """For a cell read from another file: the line that names that file, above which calc blocks count."""


def split_name(name: str) -> tuple[str, str]:
    """A name and its qualifier, from `span (m)`."""
    name = narrowed(name).strip(" *`")
    match = re.fullmatch(r"(.+?)[ *]*[(\[](.*)[)\]]", name)
    if match:
        return match[1], re.sub(r"[)\]] *[(\[]", ", ", match[2].strip())
    match = re.fullmatch(r"(?i)(.+?)(?:, *| in )(.{1,15})", name)
    return (match[1], match[2]) if match and unit_of(typed(match[2])) else (name, "")


def entry_of(line: str, at: Position) -> Entry | None:
    match = _ENTRY.fullmatch(line.strip())
    if not match:
        return None
    name, qualifier = split_name(match[1])
    return Entry(name, unwrapped(match[2]), at, qualifier)


def unwrapped(text: str) -> str:
    """A value without Markdown's emphasis and escapes."""
    return re.sub(r"\\(?=[*_#])", "", text.strip().removesuffix("\\").strip().strip("*_`")).strip()
