"""Verifying a PDF of another version, whose pages and choices this one cannot make again.

The pages vouch for the sources and the stored results. Those are then recomputed with the steel that was issued.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from rcdoc.bundle.attachments import Carried
from rcdoc.bundle.pages import Pages, squeezed
from rcdoc.bundle.solving import solved
from rcdoc.bundle.stored import front_faults, sheet_faults, unprinted_values
from rcdoc.calc import Value
from rcdoc.calc.page.text import plain_text
from rcdoc.calc.record import Calculation
from rcdoc.calc.units import KN, KNM
from rcdoc.fields import Findings, Misread
from rcdoc.render.results import MemberResult, member_result
from rcdoc.source.digest import inputs_digest
from rcdoc.source.editing import with_fields
from rcdoc.source.members import Written, read_member
from rcdoc.source.project import Job

_SIZES = ("b_mm", "D_mm", "L_mm", "B_mm", "Ast_mm2")
_ACTIONS = ("M_kNm", "V_kN", "P_kN", "T_kN", "Mx_kNm", "My_kNm", "M_sag_kNm", "M_hog_kNm", "w_kN_m", "q_kN_m2")
_ALWAYS_STORED = ("size", "depth", "thickness", "waist", "bars", "main bars", "short bars", "long bars")
"""Every release stores these for a passing member whose sources leave them out."""
_CUT_TO_LENGTH = ("through ", "extra ")
"""These fields only lay out a beam's stored totals of steel along it, which the first release did not."""
_WITHIN, _PRINTED_WITHIN = 1e-4, 6e-4


@dataclass
class Verdict:
    remarks: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    """Where the PDF, its sources and its stored results disagree."""
    overturned: list[str] = field(default_factory=list)
    """Members that this version judges otherwise."""
    unjudged: list[str] = field(default_factory=list)
    """The marks of members whose verdict could not be compared."""
    same_build: bool = True

    @property
    def conclusion(self) -> str:
        if self.faults:
            return "NOT VERIFIED: the PDF differs from what its sources give."
        if self.overturned:
            return "NOT VERIFIED: this version does not uphold every verdict that was issued."
        if self.same_build:
            return "VERIFIED: the sheets follow from their sources."
        but = f" Those of {', '.join(self.unjudged)} could not be compared." if self.unjudged else ""
        return f"VERIFIED, as far as compared: the sources are those of the sheets, and no verdict is overturned.{but}"


def verify_released(carried: Carried, job: Job, pages: Pages, verdict: Verdict) -> None:
    try:
        members = carried.members()
    except Misread:
        verdict.faults.append("The stored results are damaged.")
        return
    sources = {
        written.member.mark: (written, file)
        for file in job.files
        for written in file.members
        if carried.only in (None, written.member.mark)
    }
    if list(sources) != (marks := [member.id for member in members]):
        verdict.faults += [
            f"{mark} is in the sources, but has no stored result." for mark in sources if mark not in marks
        ]
        verdict.faults += [
            f"{mark} has a stored result, but is not in the sources." for mark in marks if mark not in sources
        ]
        verdict.faults.append("The sources and the stored results do not list the same members.")
        return
    if len(pages.sheets) != len(members):
        verdict.faults.append(f"Members with sheets: {len(pages.sheets)}. Members in the sources: {len(members)}.")
    if carried.results.get("status") != ("pass" if all(each.status == "pass" for each in members) else "fail"):
        verdict.faults.append("The stored verdict of the whole is not that of its members.")
    verdict.faults += front_faults(members, pages, carried.styled)
    alike = 0
    for stored in members:
        written, file = sources[stored.id]
        findings = Findings()
        if (sheet := _sheet_of(written, stored, pages)) is None:
            verdict.faults.append(
                f"{stored.id}: no sheet has the digest of its inputs. Its source has been altered, or this version reads it otherwise."
            )
            continue
        draft = with_fields(written, stored.provided)
        given = read_member(draft, file, written.values.definitions, (file.matter, job.project.matter), findings)
        faults = list(sheet_faults(stored, sheet))
        if given and not findings.error_count and (again := solved(given, findings)):
            now = member_result(again.calculation)
            faults += (*_input_faults(again.calculation, sheet), *_size_faults(given, stored, now))
            if carried.intact is None:
                faults += unprinted_values(stored, now, sheet)
            if _numbers(stored) <= _numbers(now):
                alike += 1
            if not faults:
                _judge(stored, now, verdict)
        else:
            reason = next(d.message for d in findings.found if d.severity == "error")
            verdict.overturned.append(
                f"{stored.id}: this version refuses it with the stored steel and sizes: {reason}."
            )
        verdict.faults += (f"{stored.id}: {fault}." for fault in faults)
    failing = [member.id for member in members if member.status == "fail"]
    verdict.remarks += [
        f"As issued, {len(failing)} FAIL: {', '.join(failing)}." if failing else "As issued, no member fails.",
        f"Took the stored steel and sizes as given. Members whose checks give the stored numbers again: {alike} of {len(members)}.",
        "Compared each member's inputs with its sheet and the digest at its foot; its stored verdict, steel and table of checks "
        "with its sheet; and its sizes, actions and verdict with those recomputed.",
        "Not compared: the rest of the working and of the stored results, the figures, the prose and the title block.",
    ]


def _sheet_of(written: Written, stored: MemberResult, pages: Pages) -> str | None:
    """The digest covers the reader's warnings as they then were. They open the stored ones, which drop repeats."""
    repeated = tuple(warning for warning in written.warnings if warning in stored.warnings)
    tried = (repeated, *(stored.warnings[:count] for count in range(len(stored.warnings) + 1)))
    readings = (written, written.literal) if written.literal else (written,)
    digests = (inputs_digest(each.member, each.arithmetic, warnings) for each in readings for warnings in tried)
    return next((pages.sheets[digest] for digest in digests if digest in pages.sheets), None)


def _input_faults(calculation: Calculation, sheet: str) -> Iterator[str]:
    """An input that the sheet lists under other words is left to the digest."""
    for each in calculation.inputs:
        value = each.value
        # Only the governing case's actions are listed, and another may govern now.
        if each.origin != "given" or not isinstance(value, Value) or (calculation.sections and value.unit in (KN, KNM)):
            continue
        name, symbol = squeezed(each.name.partition(",")[0]), squeezed(plain_text(value).partition("=")[0])
        row = rf"{re.escape(name)}[^=]{{0,30}}?{re.escape(symbol)}=-?(\d+(?:\.\d+)?){re.escape(squeezed(value.unit.label))}(?:given|chosen)"
        printed = re.findall(row, sheet)
        if printed and not any(math.isclose(float(n), abs(value.shown), rel_tol=_PRINTED_WITHIN) for n in printed):
            yield f"its sheet gives {printed[0]} for '{each.name}', but its sources and stored sizes give {value.shown:g}"


def _size_faults(given: Written, stored: MemberResult, now: MemberResult) -> Iterator[str]:
    if (stored.kind, stored.method) != (now.kind, now.method):
        yield f"it is stored as a {stored.kind} by {stored.method}, but its sources give a {now.kind} by {now.method}"
    stated = {reading.field.name for reading in given.values.every_reading}
    if stored.status == "pass" and (lost := [n for n in now.provided if n in _ALWAYS_STORED and n not in stated]):
        yield f"neither its sources nor its stored results give its {lost[0]}"
    elif stored.status == "pass" or stored.provided:
        yield from (f"with the stored steel and sizes, {words}" for words in _moved(stored, now, _SIZES))


def _moved(stored: MemberResult, now: MemberResult, keys: Sequence[str]) -> Iterator[str]:
    """Place by place where there are several, as another may govern now."""
    before, after = _by_place(stored), _by_place(now)
    for place, values in before.items():
        for key in keys:
            old, new = values.get(key), after.get(place, {}).get(key)
            if isinstance(old, int | float) and isinstance(new, float) and not math.isclose(old, new, rel_tol=_WITHIN):
                yield f"{key}{place} is {new:g}, where {old:g} is stored"


def _by_place(member: MemberResult) -> dict[str, Mapping[str, float | str]]:
    places = {f" ({each.get('place', number)})": each for number, each in enumerate(member.sections, start=1)}
    return places or {"": member.values}


def _numbers(member: MemberResult) -> set[tuple[str, float, float]]:
    return {(check.id, check.demand, check.capacity) for check in member.checks}


def _failures(member: MemberResult) -> str:
    return ", ".join(dict.fromkeys(f"'{check.title}'" for check in member.checks if check.status == "fail"))


def _judge(stored: MemberResult, now: MemberResult, verdict: Verdict) -> None:
    added = {name: text for name, text in now.provided.items() if not name.startswith(_CUT_TO_LENGTH)}
    mark, chosen = stored.id, "; ".join(f"{name}: {text}" for name, text in added.items())
    failed, failing = ({check.id for check in each.checks if check.status == "fail"} for each in (stored, now))
    if moved := list(_moved(stored, now, _ACTIONS)):
        verdict.remarks.append(
            f"{mark}: from the same inputs, this version finds other actions: {'; '.join(moved[:3])}."
        )
    if failing and not failed:
        verdict.overturned.append(f"{mark}: issued as PASS, but this version FAILS it in {_failures(now)}.")
    elif failed and not failing and chosen:
        verdict.unjudged.append(mark)
        verdict.remarks.append(
            f"{mark}: issued as FAIL, with steel that is not stored. This version passes it with {chosen}."
        )
    elif failed and not failing:
        verdict.overturned.append(f"{mark}: issued as FAIL in {_failures(stored)}, but this version PASSES it.")
    elif failed != failing:
        verdict.remarks.append(
            f"{mark}: still fails, now in {_failures(now)}; it was issued failing in {_failures(stored)}."
        )
    elif chosen and not failed:
        verdict.unjudged.append(mark)
        verdict.remarks.append(f"{mark}: this version passes it with steel that the PDF does not store: {chosen}.")
