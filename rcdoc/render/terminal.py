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


def summary_table(report: Report, names: Sequence[str], readings: bool = False) -> str:
    rows = [("Member", "Steel", "Governing check", "Ratio", "Verdict")]
    for name, member in zip(names, report.members, strict=True):
        rows.append((name, member.steel, governing_words(member), governing_ratio(member), member.status.upper()))
    header, *lines = aligned(rows).split("\n")
    if readings:
        lines = [
            f"{line}\n{aligned([(f'  read as: {m.reading}',)])}" for line, m in zip(lines, report.members, strict=True)
        ]
    return "\n".join([header, *lines])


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
