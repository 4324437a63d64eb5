"""Tables and a progress bar for a terminal."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from rcdoc.render.results import Report, governing_ratio, governing_words

_BAR = 30


def aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    return "\n".join(line if line.isprintable() else ascii(line)[1:-1] for line in lines)


def summary_table(report: Report) -> str:
    rows = [("Member", "Steel", "Governing check", "Ratio", "Verdict")]
    rows += [(m.id, m.steel, governing_words(m), governing_ratio(m), m.status.upper()) for m in report.members]
    return aligned(rows)


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    """Drawn on standard error, if that is a terminal."""

    def draw(text: str) -> None:
        if sys.stderr.isatty():
            print(f"\r{text}", end="", file=sys.stderr, flush=True)

    try:
        yield lambda done, total: draw(f"[{'#' * (_BAR * done // total):<{_BAR}}] {done}/{total}")
    finally:
        draw(" " * (_BAR + 16) + "\r")
