"""The results as typed objects, and as JSON."""

import json
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from rcdoc.calc.detail import Bar, Detail
from rcdoc.calc.numbers import plain, ratio_text
from rcdoc.calc.page.text import plain_text
from rcdoc.calc.record import Calculation, Check, Values

SCHEMA = 1
Status = Literal["pass", "fail"]


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckResult:
    id: str
    title: str
    clause: str
    demand: float
    capacity: float
    unit: str
    ratio: float | None
    """None where there is no capacity at all."""
    status: Status


@dataclass(frozen=True, slots=True, kw_only=True)
class MemberResult:
    id: str
    kind: str
    method: str
    status: Status
    utilisation: float | None
    governing: str | None
    """The title of the check that governs."""
    steel: str
    provided: Mapping[str, str]
    values: Mapping[str, float | str]
    sections: tuple[Mapping[str, float | str], ...]
    checks: tuple[CheckResult, ...]
    not_checked: tuple[str, ...]
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    reading: str = ""
    """The member as it was understood, in plain words."""
    count: int = 1
    """How many alike there are. The bars and quantities are for one."""
    bars: tuple[Mapping[str, float | str], ...] = ()
    quantities: Mapping[str, float | str] | None = None
    """None for a Section."""
    reactions: tuple[Mapping[str, float | str], ...] = ()
    """At each support of a member that was analysed along its span."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Report:
    status: Status
    members: tuple[MemberResult, ...]
    warnings: tuple[str, ...] = ()
    """About the source, as `file:line: warning: …`."""
    files: tuple[Path, ...] = ()
    """What `build` wrote."""

    def to_json(self) -> str:
        return report_json(self, indent=1)


def report_json(report: Report, indent: int | None) -> str:
    members = list(map(member_json, report.members))
    return json.dumps({"schema": SCHEMA, "status": report.status, "members": members}, indent=indent, allow_nan=False)


def member_json(member: MemberResult) -> dict[str, Any]:
    absent = [*([] if member.sections else ["sections"]), *([] if member.quantities else ["bars", "quantities"])]
    absent += [] if member.reactions else ["reactions"]
    whole = {name: getattr(member, name) for name in member.__slots__ if name not in absent}
    return whole | {"checks": [{name: getattr(check, name) for name in check.__slots__} for check in member.checks]}


def report_of(members: Iterable[MemberResult], warnings: Iterable[object] = ()) -> Report:
    members = tuple(members)
    status = _status(all(member.status == "pass" for member in members))
    return Report(status=status, members=members, warnings=tuple(map(str, warnings)))


def member_from_json(fields: dict[str, Any]) -> MemberResult:
    whole: dict[str, Any] = {"sections": ()}
    whole |= {name: tuple(value) if isinstance(value, list) else value for name, value in fields.items()}
    whole["checks"] = tuple(CheckResult(**check) for check in fields["checks"])
    return MemberResult(**whole)


def governing_words(member: MemberResult) -> str:
    keys = (key for key in ("P_cap_kN", "T_cap_kN", "M_cap_kNm", "M_lim_kNm") if key in member.values)
    idle = (f"no action; resists {plain(float(member.values[key]))} {key.split('_')[-1]}" for key in keys)
    return member.governing or next(idle, "no action")


def governing_ratio(member: MemberResult) -> str:
    ratios = [check.ratio for check in member.checks if check.title == member.governing and check.ratio is not None]
    return ratio_text(max(ratios)) if ratios else "-"


def _status(passed: bool) -> Status:
    return "pass" if passed else "fail"


def _figures(number: float) -> float:
    return float(f"{number:.6g}")


def _ratio(ratio: float | None) -> float | None:
    if ratio is None or not math.isfinite(ratio):
        return None
    # A failing ratio must not round down to 1.
    return 1.00001 if 1 + 1e-9 < ratio < 1.00001 else _figures(ratio)


def _values(values: Values) -> dict[str, float | str]:
    return {key: value if isinstance(value, str) else _figures(value) for key, value in values.items()}


def _check(check: Check) -> CheckResult:
    return CheckResult(
        id=check.id,
        title=check.label,
        clause=check.clause,
        demand=_figures(check.demand.shown),
        capacity=_figures(check.capacity / check.demand.unit.scale),
        unit=check.demand.unit.label.replace("²", "2"),
        ratio=_ratio(check.ratio),
        status=_status(check.passed),
    )


def _bar(bar: Bar) -> dict[str, float | str]:
    shape = bar.shape
    fields: dict[str, float | str] = {
        "mark": bar.mark,
        "role": bar.role,
        "shape": shape.name,
        "diameter_mm": shape.diameter,
        "count": bar.count,
        "length_mm": _figures(shape.length),
    }
    if bar.spacing:
        fields["spacing_mm"] = _figures(bar.spacing)
    if at := bar.along:
        fields |= {"face": at.face, "layer": at.layer, "from_mm": _figures(at.start), "to_mm": _figures(at.end)}
    return fields


def _quantities(detail: Detail) -> dict[str, float | str]:
    amounts = {"steel_kg": detail.kilograms, "concrete_m3": detail.concrete / 1e9, "formwork_m2": detail.formwork / 1e6}
    return _values({**amounts, "per": detail.per})


def member_result(calculation: Calculation) -> MemberResult:
    assumed = [f"{i.name}: {plain_text(i.value)}" for i in calculation.inputs if i.origin == "assumed"]
    detail = calculation.detail
    return MemberResult(
        id=calculation.mark,
        kind=calculation.kind,
        method=calculation.method,
        status=_status(calculation.passed),
        utilisation=_ratio(calculation.utilisation),
        governing=calculation.governing.label if calculation.governing else None,
        steel=calculation.steel,
        reading=calculation.reading,
        provided=dict(calculation.provided),
        values=_values(calculation.values),
        sections=tuple(map(_values, calculation.sections)),
        checks=tuple(map(_check, calculation.checks)),
        not_checked=tuple(map(plain_text, calculation.not_checked)),
        assumptions=(*assumed, *map(plain_text, calculation.assumptions)),
        warnings=tuple(map(plain_text, calculation.warnings)),
        count=calculation.count,
        bars=tuple(map(_bar, detail.bars)) if detail else (),
        quantities=_quantities(detail) if detail else None,
        reactions=tuple(map(_values, calculation.reactions)),
    )
