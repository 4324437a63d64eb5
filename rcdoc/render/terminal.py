"""Tables for a terminal."""

from collections.abc import Sequence

from rcdoc.calc.numbers import ratio_text
from rcdoc.render.results import Report


def aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def summary_table(report: Report) -> str:
    rows = [("Member", "Steel", "Governing check", "Ratio", "Verdict")]
    for member in report.members:
        ratios = (check.ratio for check in member.checks if check.title == member.governing)
        ratio = max(filter(lambda ratio: ratio is not None, ratios), default=None, key=lambda ratio: ratio or 0)
        governing, capacity = member.governing, member.values.get("M_cap_kNm", member.values.get("M_lim_kNm"))
        if governing is None:
            governing = f"no action; resists {capacity:.4g} kNm" if capacity else "no action"
        rows.append(
            (member.id, member.steel, governing, "-" if ratio is None else ratio_text(ratio), member.status.upper())
        )
    return aligned(rows)
