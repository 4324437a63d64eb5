"""Whether the results that a PDF stores are those that it prints. Nothing is recomputed.

This reads pages as they were issued. A release that changes what it looks for must go on reading the older ones.
"""

import math
import re
from collections.abc import Iterator, Sequence

from rcdoc.bundle.pages import Pages, squeezed
from rcdoc.calc.numbers import FIGURES, digits, ratio_text
from rcdoc.render.results import CheckResult, MemberResult

_STORED_FIGURES, _STORED_WITHIN = 6, 2e-5
_NUDGES = (1 - 5e-6, 1, 1 + 5e-6)
"""A stored number has been rounded once already, so it may have printed as its neighbour would."""
_STAMP = re.compile(r"(PASS|FAIL)·(\d+\.\d\d|noload|inf)")
_SUMMARY_HEAD, _SUMMARY_ROW = "GoverningcheckRatioVerdict", re.compile(r"(?:\d\.\d\d|-)(PASS|FAIL)")
_BARS = re.compile(r"(?:\d+L-)?\d+ @ [\d.]+|\d+-\d+|[\d.]+")
_NOT_ALWAYS_PRINTED = ("w_kN_m", "fsc_MPa", "interaction", "deflection_mm", "crack_mm", "safe_load_kN_m")
_FORCE = re.compile(r"(?<=_)kNm?$")
_TABLED_BY_PLACE = ("M_kNm", "V_kN", "P_kN", "Mx_kNm", "My_kNm")


def _number_pattern(number: float) -> str:
    every = range(FIGURES, _STORED_FIGURES + 1)
    forms = {digits(abs(number) * nudge, figures) for nudge in _NUDGES for figures in every}
    spelt = (
        re.escape(text) + (r"\d*" if len(text) > _STORED_FIGURES else "") + (f"×10{power}" if power else "")
        for text, power in forms
    )
    return f"(?:{'|'.join(spelt)})"


def front_faults(members: Sequence[MemberResult], pages: Pages, styled: bool) -> Iterator[str]:
    count = len(pages.every)
    # An office's own title block need not number the sheets.
    if not styled or all(re.search(r"\dof\d", text) for text in pages.every):
        misplaced = (n for n, text in enumerate(pages.every, start=1) if f"{n}of{count}" not in text)
        if number := next(misplaced, None):
            yield f"Page {number} is not numbered {number} of {count}: pages have been added, removed or moved."
    front = "".join(pages.others)
    if _SUMMARY_HEAD not in front:
        return
    printed = _SUMMARY_ROW.findall(front.partition(_SUMMARY_HEAD)[2])
    for member, verdict in zip(members, [*printed, *["nothing"] * len(members)], strict=False):
        if verdict != member.status.upper():
            yield f"{member.id}: the summary prints {verdict}, but {member.status.upper()} is stored."
    failing = sum(member.status == "fail" for member in members)
    finding = f"{failing}FAIL" if failing else "Everycheckthatwasmadepasses"
    if not re.search(rf"{len(members)}members?\.{finding}", pages.others[0]):
        yield "The cover does not give the count of members and failures that is stored."


def sheet_faults(member: MemberResult, sheet: str) -> Iterator[str]:
    yield from _contradictions(member)
    verdict, stamps = member.status.upper(), _STAMP.findall(sheet)
    # Only FAIL is ever stamped with no ratio.
    for word, ratio in stamps or [("FAIL" if "FAIL" in sheet else "no verdict", "")]:
        if word != verdict:
            yield f"its sheet prints {word}, but {verdict} is stored"
        elif ratio and not re.fullmatch(_ratio_pattern(member.utilisation), ratio):
            yield f"its sheet prints a utilisation of {ratio}, but {member.utilisation} is stored"
    for alike in _tabled(member.checks):
        if not any(_has_row(check, sheet) or _is_gathered(check, sheet) for check in alike):
            yield f"its sheet does not print the check '{alike[0].title}' as it is stored"
    for title in dict.fromkeys(check.title.partition(", ")[0] for check in member.checks):
        worked = re.findall(re.escape(squeezed(title)) + r":[^≤>:]{1,60}([≤>])[^:]{1,60}?\.(OK|FAIL)", sheet)
        if ("≤", "FAIL") in worked or any(sign == ">" and word == "OK" for sign, word in worked):
            yield f"the working of '{title}' prints a verdict that its numbers do not give"
    bare = re.sub(r"[TØ∅](?=\d)", "", sheet)
    for words in (member.steel, *member.provided.values()):
        if absent := [bars for bars in _BARS.findall(words) if squeezed(bars) not in bare]:
            yield f"its sheet does not print the {absent[0]} of the stored '{words}'"


def unprinted_values(stored: MemberResult, now: MemberResult, sheet: str) -> Iterator[str]:
    """For 0.1.0, which has no checksum. A value that is not found again must at least be on the sheet."""
    found = [*now.values.items(), *(pair for section in now.sections for pair in section.items())]
    values = [
        (key, value, _FORCE.findall(key)) for key, value in stored.values.items() if key not in _NOT_ALWAYS_PRINTED
    ]
    values += ((key, each[key], []) for each in stored.sections for key in _TABLED_BY_PLACE if key in each)
    for key, value, unit in values:
        if isinstance(value, str) or (key, value) in found:
            continue
        if not re.search(_number_pattern(value) + "".join(unit), sheet):
            yield f"its sheet does not print the stored {key}, {value:g}"
    for check in now.checks:
        if all(check.id != each.id and check.title != each.title for each in stored.checks):
            row = squeezed(check.title + check.clause)
            if re.search(rf"(?:Ratio|OK|FAIL){re.escape(row)}", sheet) and _has_row(check, sheet):
                yield f"its sheet prints the check '{check.title}', which is not stored"


def _contradictions(member: MemberResult) -> Iterator[str]:
    if not member.checks or (member.status == "pass") != all(check.status == "pass" for check in member.checks):
        yield f"its stored checks do not give its stored verdict, {member.status.upper()}"
    if member.utilisation not in (None, *(check.ratio for check in member.checks)):
        yield "its stored utilisation is the ratio of none of its checks"
    if member.governing not in (None, *(check.title for check in member.checks)):
        yield "its stored governing check is none of its checks"
    for check in member.checks:
        close = math.isclose(check.demand, check.capacity, rel_tol=_STORED_WITHIN)
        judged = close or (check.demand < check.capacity) == (check.status == "pass")
        ratio = check.demand / check.capacity if check.capacity > 0 else check.ratio or 0
        if not judged or not math.isclose(ratio, check.ratio or 0, rel_tol=_STORED_WITHIN):
            yield f"the stored demand and capacity of '{check.title}' do not give its stored ratio and verdict"


def _ratio_pattern(ratio: float | None) -> str:
    return "noload|inf" if ratio is None else "|".join(re.escape(ratio_text(ratio * nudge)) for nudge in _NUDGES)


def _tabled(checks: Sequence[CheckResult]) -> Iterator[list[CheckResult]]:
    """For each row of the table of checks, those that it may be: a failure, or one of the worst of its id."""
    yield from ([check] for check in checks if check.status == "fail")
    for name in dict.fromkeys(check.id for check in checks):
        alike = [check for check in checks if check.id == name]
        if all(check.status == "pass" for check in alike):
            worst = max(check.ratio or 0 for check in alike)
            yield [check for check in alike if (check.ratio or 0) == worst]


def _printed_pair(check: CheckResult) -> tuple[str, str]:
    # Two numbers that differ only beyond the stored figures are printed with more.
    if math.isclose(check.demand, check.capacity, rel_tol=_STORED_WITHIN):
        return r"[\d.×-]+", r"[\d.×-]+"
    return _number_pattern(check.demand), _number_pattern(check.capacity)


def _has_row(check: CheckResult, sheet: str) -> bool:
    demand, capacity = _printed_pair(check)
    clause, unit = re.escape(squeezed(check.clause)), re.escape(squeezed(check.unit))
    word = "OK" if check.status == "pass" else "FAIL"
    return bool(re.search(f"{clause}-?{demand}{unit}-?{capacity}{unit}(?:{_ratio_pattern(check.ratio)})?{word}", sheet))


def _is_gathered(check: CheckResult, sheet: str) -> bool:
    """Among the rules that are met, which had rows of their own in 0.1.0."""
    demand, capacity = _printed_pair(check)
    # A hyphen that ends a line is read as a mark of its own, or not at all.
    clause = r"\W?".join(map(re.escape, squeezed(check.clause).split("-")))
    words = rf"\({clause}\):-?{demand}≤-?{capacity}{re.escape(squeezed(check.unit))}[;.]"
    return check.status == "pass" and bool(re.search(words, sheet))
