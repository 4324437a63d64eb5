"""Results for a CI server: JUnit XML, and GitHub's annotations and job summary."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from pathlib import PurePath

from rcdoc.calc.numbers import plain
from rcdoc.render.output import markdown_literal
from rcdoc.render.results import MemberResult

_MOST_SHOWN = 10
"""GitHub drops a step's further annotations of each severity."""
_SUMMARY_BYTES = 900_000
"""GitHub drops the whole of a step's summary that passes 1 MiB."""


def failures(member: MemberResult) -> list[str]:
    return [
        f"{check.title} ({check.clause}): {plain(check.demand, 6)} against {plain(check.capacity, 6)} {check.unit}".strip()
        for check in member.checks
        if check.status == "fail"
    ]


@dataclass(frozen=True, slots=True)
class Annotation:
    severity: str
    path: str
    line: int
    message: str

    @property
    def command(self) -> str:
        def data(text: str) -> str:
            return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

        file = data(PurePath(self.path).as_posix()).replace(":", "%3A").replace(",", "%2C")
        return f"::{self.severity} file={file},line={max(self.line, 1)}::{data(self.message)}"

    @property
    def row(self) -> str:
        cells = (self.severity, f"{PurePath(self.path).as_posix()}:{max(self.line, 1)}", self.message)
        return f"| {' | '.join(markdown_literal(_legal(cell)) for cell in cells)} |\n"


def hidden_count(notes: Iterable[Annotation]) -> int:
    return sum(max(count - _MOST_SHOWN, 0) for count in Counter(note.severity for note in notes).values())


def job_summary(notes: Sequence[Annotation]) -> str:
    """All of them, errors first, as far as there is room."""
    rows = [note.row for note in sorted(notes, key=lambda note: note.severity)]
    sizes = accumulate(len(row.encode()) for row in rows)
    kept = [row for row, size in zip(rows, sizes, strict=True) if size <= _SUMMARY_BYTES]
    rest = f"\n{len(rows) - len(kept)} more are in this step's log.\n" if len(kept) < len(rows) else ""
    return f"\n### rcdoc check\n\n| Severity | Where | What |\n|---|---|---|\n{''.join(kept)}{rest}\n"


@dataclass(frozen=True, slots=True)
class TestCase:
    """A member, or something found in the input."""

    path: str
    line: int
    name: str
    failures: Sequence[str] = ()
    error: str = ""


def junit(cases: Iterable[TestCase]) -> str:
    from xml.etree import ElementTree

    suite = ElementTree.Element("testsuite", name="rcdoc")
    uses: Counter[str] = Counter()
    for case in cases:
        file, name = _legal(PurePath(case.path).as_posix()), _legal(case.name)
        # Servers keep only one of the cases that share a name.
        while uses[name]:
            uses[name] += 1
            name = f"{name} ({uses[name]})"
        uses[name] = 1
        test = ElementTree.SubElement(suite, "testcase", classname=file, name=name, file=file, line=str(case.line))
        if failed := list(map(_legal, case.failures)):
            ElementTree.SubElement(test, "failure", message=failed[0]).text = "\n".join(failed)
        if case.error:
            ElementTree.SubElement(test, "error", message=_legal(case.error))
    counts = {
        name: str(len(suite.findall(tag)))
        for name, tag in (("tests", "*"), ("failures", "*/failure"), ("errors", "*/error"))
    }
    suite.attrib |= counts
    root = ElementTree.Element("testsuites", counts)
    root.append(suite)
    ElementTree.indent(root)
    # In ASCII, so that no console or shell can spoil it.
    return '<?xml version="1.0"?>\n' + bytes(ElementTree.tostring(root, "us-ascii")).decode()


def _legal(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)
