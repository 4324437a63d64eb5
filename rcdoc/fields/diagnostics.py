"""Mistakes in the input, each at its line."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

_LONGEST_QUOTE = 160


@dataclass(frozen=True, slots=True)
class Position:
    path: str
    line: int = 0
    """From 1; 0 means the file as a whole."""
    quote: str = ""
    cell: str = ""
    """The row and column, in a schedule."""

    def diagnostic(self, severity: Literal["error", "warning"], message: str) -> "Diagnostic":
        words = f"{self.cell}: {message}" if self.cell else message
        return Diagnostic(self.path, self.line, severity, words, self.quote.strip())


@dataclass(frozen=True, slots=True)
class Diagnostic:
    path: str
    line: int
    severity: Literal["error", "warning"]
    message: str
    quote: str = ""

    def __str__(self) -> str:
        where = f"{self.path}:{self.line}" if self.line else self.path
        quote = self.quote if len(self.quote) <= _LONGEST_QUOTE else self.quote[:_LONGEST_QUOTE] + "…"
        text = f"{where}: {self.severity}: {self.message}" + (f"\n    {quote}" if quote else "")
        return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


class InputError(Exception):
    """The input is wrong. `diagnostics` holds every mistake that was found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


class Misread(Exception):
    """A value that cannot be read. The message says what to write instead."""


@dataclass(frozen=True, slots=True)
class Doubt:
    """Something about how a member was read, which stands on its sheet. None of them stops the build."""

    weight: Literal["objection", "warning", "remark"]
    """An objection fails the member. A remark is only listed among its assumptions."""
    at: Position
    message: str
    subject: str = ""
    """Of an objection: whose wording is at fault."""

    @property
    def sentence(self) -> str:
        return f"{self.message[0].upper()}{self.message[1:]}."


@dataclass
class Findings:
    found: list[Diagnostic] = field(default_factory=list)

    def error(self, at: Position, message: str) -> None:
        self.found.append(at.diagnostic("error", message))

    def warn(self, at: Position, message: str) -> None:
        self.found.append(at.diagnostic("warning", message))

    @property
    def error_count(self) -> int:
        return sum(diagnostic.severity == "error" for diagnostic in self.found)

    def in_order(self) -> tuple[Diagnostic, ...]:
        """By file and line. A default that many members share is reported once."""
        files = {path: index for index, path in enumerate(dict.fromkeys(d.path for d in self.found))}
        return tuple(sorted(dict.fromkeys(self.found), key=lambda d: (files[d.path], d.line)))

    def raise_errors(self) -> None:
        if self.error_count:
            raise InputError(self.in_order())


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.0) -> str | None:
    return next(iter(difflib.get_close_matches(word[:80], list(choices), 1, cutoff)), None)


def misspelling_of(word: str, choices: Iterable[str]) -> str | None:
    """The choice that it is a slip of the fingers for. In a symbol, every letter counts."""

    def is_near(choice: str) -> bool:
        edits = difflib.SequenceMatcher(None, word, choice).get_opcodes()
        count = sum(max(to - start, end - begin) for tag, start, to, begin, end in edits if tag != "equal")
        return count == 1 or (count == 2 and word[0] == choice[0] and (len(word) > 9 or sorted(word) == sorted(choice)))

    return (
        nearest(word, filter(is_near, (choice for choice in choices if len(choice) > 3)))
        if 3 < len(word) < 80
        else None
    )


def one_of(choices: Iterable[str]) -> str:
    *others, last = choices
    return f"{', '.join(others)} or {last}" if others else last
