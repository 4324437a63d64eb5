"""Tables for a terminal."""

from collections.abc import Sequence

from rcdoc.calc.numbers import plain, ratio_text
from rcdoc.render.results import MemberResult, Report


def aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _unloaded(member: MemberResult) -> str:
    keys = (key for key in ("P_cap_kN", "T_cap_kN", "M_cap_kNm", "M_lim_kNm") if key in member.values)
    return next((f"no action; resists {plain(float(member.values[k]))} {k.split('_')[-1]}" for k in keys), "no action")


def summary_table(report: Report) -> str:
    rows = [("Member", "Steel", "Governing check", "Ratio", "Verdict")]
    for member in report.members:
        ratios = (check.ratio for check in member.checks if check.title == member.governing)
        ratio = max(filter(lambda ratio: ratio is not None, ratios), default=None, key=lambda ratio: ratio or 0)
        governing = member.governing or _unloaded(member)
        rows.append(
            (member.id, member.steel, governing, "-" if ratio is None else ratio_text(ratio), member.status.upper())
        )
    return aligned(rows)
