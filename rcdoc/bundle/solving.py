"""From what was written to calculations."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from rcdoc.calc import Sheet, Value, amount
from rcdoc.calc.numbers import plain
from rcdoc.calc.page.document import MemberSheet
from rcdoc.calc.record import Check, Note
from rcdoc.calc.typed import typed_in
from rcdoc.fields import Findings
from rcdoc.fields.diagnostics import Diagnostic, Doubt
from rcdoc.members.kinds import KINDS
from rcdoc.model import Refusal
from rcdoc.render.results import MemberResult, Report, member_result, report_of
from rcdoc.source.members import Written, as_written, report_doubts
from rcdoc.source.project import read_jobs


@dataclass(frozen=True)
class Solution:
    members: tuple[tuple[Written, MemberResult], ...] = ()
    diagnostics: tuple[Diagnostic, ...] = ()
    files: tuple[Path, ...] = ()
    """What a build wrote."""

    @property
    def report(self) -> Report:
        return replace(report_of((result for _, result in self.members), self.diagnostics), files=self.files)

    @cached_property
    def names(self) -> list[str]:
        """Each member's mark, with its file where another report has the same mark."""
        uses = Counter(result.id for _, result in self.members)
        return [
            f"{result.id} ({written.draft.at.path})" if uses[result.id] > 1 else result.id
            for written, result in self.members
        ]

    @cached_property
    def sheet_warnings(self) -> list[list[str]]:
        """Each member's warnings, but for those that the diagnostics give at their lines."""
        return [
            [warning for warning in result.warnings if warning not in _read_warnings(written)]
            for written, result in self.members
        ]


def _read_warnings(written: Written) -> set[str]:
    return {*written.warnings, *(doubt.sentence for doubt in written.doubts if doubt.weight != "remark")}


def solve(paths: Sequence[Path]) -> Solution:
    """Raises InputError with every mistake in all of them."""
    findings = Findings()
    members = tuple(
        (written, member_result(sheet.calculation))
        for job in read_jobs(paths, findings)
        for written in job.members
        if (sheet := solved(written, findings))
    )
    findings.raise_errors()
    return Solution(members, findings.in_order())


def solved(written: Written, findings: Findings) -> MemberSheet | None:
    sheet = Sheet(warnings=list(written.warnings))
    if written.arithmetic:
        sheet.part("Engineer's arithmetic")
        sheet.working += written.arithmetic
        sheet.checks += [item for item in written.arithmetic if isinstance(item, Check)]
    _list_doubts(sheet, written.doubts)
    sheet.working += written.preamble
    try:
        with typed_in(_typed(written)):
            return MemberSheet(KINDS[written.draft.kind].calculate(sheet, written.member), written.surroundings)
    except Refusal as refusal:
        if written.literal and solved(written.literal, Findings()):
            written = as_written(written.literal, written.values.interpreted[0], str(refusal))
            report_doubts(written, findings)
            return solved(written, findings)
        findings.error(written.values.position(refusal.field, refusal.index), str(refusal))
        return None


def _typed(written: Written) -> Iterator[str]:
    """The text of its fields, and the plain numbers that its arithmetic names."""
    for values in (written.values, *(values for _, values in written.cases)):
        yield from (reading.text for reading in values.every_reading)
    for item in written.arithmetic:
        if isinstance(item, Note) and isinstance(item.output, Value):
            yield plain(item.output.shown, item.output.figures)


def _list_doubts(sheet: Sheet, doubts: Sequence[Doubt]) -> None:
    if objections := [doubt for doubt in doubts if doubt.weight == "objection"]:
        sheet.part("Wording")
    for doubt in objections:
        sheet.check("wording", "", f"Wording of {doubt.subject}", amount(1), amount(0), doubt.sentence)
    for doubt in doubts:
        (sheet.assumptions if doubt.weight == "remark" else sheet.warnings).append(doubt.sentence)
