"""Choosing a tie's size and bars."""

import math

from rcdoc.calc import Sheet
from rcdoc.codes.is456 import columns as code
from rcdoc.concrete.governing import shortfall
from rcdoc.concrete.materials import bar_sizes
from rcdoc.concrete.posts.cage import Plan
from rcdoc.concrete.posts.model import Layout, usual_faces
from rcdoc.members.tie.design import work_tie
from rcdoc.members.tie.model import Tie
from rcdoc.model import Bars, Refusal, bars_of
from rcdoc.model.basis import SMALLEST_MAIN_BAR

_MOST_BARS = 60
_SIDES = (150, 175, 200, 230, *range(250, 2001, 25))


def choose_plan(tie: Tie) -> Plan:
    """The least size, and in it the lightest bars, that pass or else come nearest."""
    sizes = dict.fromkeys((tie.width or side, tie.depth or side) for side in _SIDES)
    every = [bars_of(n, size) for n in range(4, _MOST_BARS + 1, 2) for size in bar_sizes(tie.basis, SMALLEST_MAIN_BAR)]
    options = [tie.bars] if tie.bars else sorted(every, key=lambda bars: bars.area * (1 + 0.005 * bars.groups[0].count))
    tried: list[tuple[float, Plan]] = []
    refusal = Refusal("width", "no bars fit in this size; enlarge it")
    for width, depth in sizes:
        most = code.MOST_LAPPED_STEEL * width * depth if len(sizes) > 1 else math.inf
        for bars in (bars for bars in options if bars.area <= most):
            plan, sheet = _plan(bars, width, depth), Sheet()
            try:
                work_tie(sheet, tie, plan)
            except Refusal as error:
                refusal = error
                continue
            if sheet.passed:
                return plan
            tried.append((shortfall(sheet), plan))
            if len(sizes) > 1 and sheet.checks[-1].id == "concrete-tension" and sheet.checks[-1].ratio > 1.5:
                break
    if not tried:
        raise refusal
    return min(tried, key=lambda each: each[0])[1]


def _plan(bars: Bars, width: float, depth: float) -> Plan:
    return Plan(width, depth, Layout(bars, usual_faces(Layout(bars, None).count, width, depth, False)))
