"""From what was written to calculations."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rcdoc.calc import Sheet, amount
from rcdoc.calc.page.document import MemberSheet
from rcdoc.calc.record import Check
from rcdoc.fields import Findings
from rcdoc.fields.diagnostics import Diagnostic, Doubt
from rcdoc.members.kinds import KINDS
from rcdoc.model import Refusal
from rcdoc.render.results import MemberResult, Report, member_result, report_of
from rcdoc.source.document import Written
from rcdoc.source.project import read_jobs


@dataclass(frozen=True, slots=True)
class Solution:
    members: tuple[tuple[Written, MemberResult], ...] = ()
    diagnostics: tuple[Diagnostic, ...] = ()

    @property
    def report(self) -> Report:
        return report_of((result for _, result in self.members), self.diagnostics)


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
    try:
        return MemberSheet(KINDS[written.draft.kind].calculate(sheet, written.member), written.surroundings)
    except Refusal as refusal:
        findings.error(written.values.position(refusal.field), str(refusal))
        return None


def _list_doubts(sheet: Sheet, doubts: Sequence[Doubt]) -> None:
    if objections := [doubt for doubt in doubts if doubt.weight == "objection"]:
        sheet.part("Wording")
    for doubt in objections:
        sheet.check("wording", "", f"Wording of {doubt.subject}", amount(1), amount(0), doubt.sentence)
    for doubt in doubts:
        (sheet.assumptions if doubt.weight == "remark" else sheet.warnings).append(doubt.sentence)
