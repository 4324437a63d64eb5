"""Choosing a column's bars and size."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product

from rcdoc.calc import Sheet
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456.detailing import least_gap
from rcdoc.concrete.governing import shortfall
from rcdoc.concrete.materials import AGGREGATE, bar_sizes
from rcdoc.concrete.posts.cage import Plan
from rcdoc.concrete.posts.model import NOTIONAL_COUNT, Faces, Layout, usual_faces
from rcdoc.concrete.posts.stem import Stem, tie_size, usual_cover
from rcdoc.members.column.design import prepare
from rcdoc.members.column.model import USUAL_STEEL, Column
from rcdoc.members.column.working import is_pedestal, margin, work_loads
from rcdoc.model import Bars, Refusal
from rcdoc.model.bars import Group

SIDES = (230, *range(250, 3001, 25))
_COMFORTABLE_GAP = 40
_MOST_BARS = 100
_SQUASHED = 100
_NEAR_ENOUGH = 0.88
"""A layout this much lighter than one that just passes may pass too, by being better placed."""


def layout_of(column: Column, bars: Bars, width: float, depth: float) -> Layout:
    if column.circular:
        return Layout(bars, None)
    count = Layout(bars, None).count if bars.real else NOTIONAL_COUNT
    faces = column.faces or usual_faces(count, width, depth, bool(column.two_faces))
    return Layout(bars, faces, column.side_bars.groups[0] if column.side_bars else None)


def choose_plan(column: Column) -> Plan:
    if column.width and column.depth:
        plan = _choose_bars(column, column.width, column.depth, code.MOST_STEEL)
        if column.bars or _worked(column, plan).passed:
            return plan
        crowded = _choose_bars(column, column.width, column.depth, code.MOST_STEEL, any_layout=True)
        return min(plan, crowded, key=lambda each: _distance(_worked(column, each)))
    sizes = [(column.width or side, column.depth or side) for side in SIDES]
    start = 0 if column.bars else bisect_left(sizes, True, key=lambda size: _could_carry(column, *size))
    tried: list[tuple[float, Plan]] = []
    for width, depth in sizes[max(min(start, len(sizes)) - 2, 0) :][:40]:
        try:
            plan = _choose_bars(column, width, depth, USUAL_STEEL)
            sheet = _worked(column, plan)
        except Refusal:
            continue
        if sheet.passed:
            return plan
        tried.append((_distance(sheet), plan))
    if not tried:
        raise Refusal("bars", "no size up to 3 m suits these bars and loads; give the size")
    return min(tried, key=lambda each: each[0])[1]


def _worked(column: Column, plan: Plan) -> Sheet:
    sheet = Sheet()
    prepared = prepare(sheet, column, plan, brief=True)
    if column.loaded:
        work_loads(sheet, column, prepared)
    return sheet


def _distance(sheet: Sheet) -> float:
    """Beyond its squash load a column is not checked in bending, and must not seem the nearer for that."""
    return shortfall(sheet) + (_SQUASHED if "squash" in sheet.failed else 0)


def _gross(column: Column, width: float, depth: float) -> float:
    return code.circle_area(depth) if column.circular else width * depth


def _could_carry(column: Column, width: float, depth: float) -> bool:
    area = Bars(stated_area=1.2 * USUAL_STEEL * _gross(column, width, depth))
    try:
        return (
            margin(_worked(column, Plan(width, depth, layout_of(replace(column, faces=None), area, width, depth)))) >= 0
        )
    except Refusal:
        return False


def _choose_bars(column: Column, width: float, depth: float, most: float, any_layout: bool = False) -> Plan:
    """With `any_layout`, bars may be as close as the Code allows, and shared between the faces in any way."""
    if column.bars:
        return Plan(width, depth, layout_of(column, column.bars, width, depth))
    gross = _gross(column, width, depth)
    fewest = code.LEAST_IN_PEDESTAL if column.oversize or is_pedestal(column, min(width, depth)) else code.LEAST_STEEL
    every = sorted(_layouts(column, width, depth, any_layout), key=lambda layout: _cost(column, layout, width, depth))
    if not any_layout:
        every = [layout for layout in every if _can_be_lapped(column, layout, width, depth)] or every
    within = [layout for layout in every if fewest * gross <= layout.bars.area <= most * gross]
    nearest = min(every, key=lambda layout: abs(layout.bars.area - fewest * gross))
    plans = [Plan(width, depth, layout) for layout in within or [nearest]]
    strong = bisect_left(plans, True, key=lambda plan: margin(_worked(column, plan)) >= 0)
    lightest = _NEAR_ENOUGH * plans[min(strong, len(plans) - 1)].layout.bars.area
    best, least = plans[0], math.inf
    for plan in (plan for plan in plans if plan.layout.bars.area >= lightest):
        sheet = Sheet()
        prepared = prepare(sheet, column, plan, brief=True)
        if _distance(sheet) < least:
            work_loads(sheet, column, prepared)
            if _distance(sheet) < least:
                best, least = plan, _distance(sheet)
        if not least:
            break
    return best


def _cost(column: Column, layout: Layout, width: float, depth: float) -> tuple[float, int]:
    """The area, with a little added for whatever is harder to fix. It is the same for a column turned round."""
    unusual = layout.faces not in (None, usual_faces(layout.count, width, depth, bool(column.two_faces)))
    fuss = 0.005 * layout.count + 0.02 * (len(layout.bars.groups) - 1) + (0.01 if unusual else 0)
    return round(layout.bars.area * (1 + fuss), 6), max(layout.faces or (0,))


def _inset(column: Column, size: int) -> float:
    cover = column.basis.cover or usual_cover(column.basis)
    return column.effective_cover or cover + tie_size(column.ties, size) + size / 2


def _can_be_lapped(column: Column, layout: Layout, width: float, depth: float) -> bool:
    size = layout.bars.largest
    stem = Stem(width, depth, layout, _inset(column, size), size, tie_size(column.ties, size))
    return stem.lap_gap >= least_gap(size, column.basis.aggregate or AGGREGATE)


def _layouts(column: Column, width: float, depth: float, any_layout: bool) -> Iterator[Layout]:
    """Those whose bars are neither crowded nor too far apart; failing that, the fewest bars allowed."""
    basis = column.basis
    sizes = bar_sizes(basis, code.SMALLEST_BAR)
    pairs = [(size, size) for size in sizes] + [(b, a) for a, b in pairwise(sizes) if not column.circular]
    for corner, other in pairs:
        inset = _inset(column, corner)
        closest = corner + max(least_gap(corner, basis.aggregate or AGGREGATE), 0 if any_layout else _COMFORTABLE_GAP)
        if column.circular:
            counts = _counts(math.pi * (depth - 2 * inset), closest, 6, 0)
            yield from (Layout(Bars(((Group(n, corner),),)), None) for n in counts if n % 2 == 0 or len(counts) == 1)
            continue
        along_b, along_D = (_counts(side - 2 * inset, closest, 2, 1) for side in (width, depth))
        spacers = column.side_bars.groups[0] if column.side_bars else None
        if column.two_faces and not spacers and along_D[0] > 2:
            spacers = Group(along_D[0] - 2, sizes[0])
        free = any_layout and column.two_faces is None and not column.faces and len(along_b) * len(along_D) < _MOST_BARS
        for faces in product(along_b, along_D) if free else _faces(column, width, depth, along_b, along_D):
            between = 2 * sum(faces) - 8
            if corner == other:
                yield Layout(Bars(((Group(between + 4, corner),),)), faces, spacers)
            elif between:
                yield Layout(Bars(((Group(4, corner), Group(between, other)),)), faces, spacers)


def _counts(length: float, closest: float, fewest: int, extra: int) -> range:
    """`extra` is 1 along a face, which has one more bar than it has spaces."""
    low = max(math.ceil(length / code.WIDEST_SPACING - 1e-9) + extra, fewest)
    high = min(math.floor(length / closest) + extra, _MOST_BARS // 4 + 1 if extra else _MOST_BARS)
    return range(low, max(high, low) + 1)


def _faces(column: Column, width: float, depth: float, along_b: range, along_D: range) -> list[Faces]:
    if column.faces:
        return [column.faces]
    if column.two_faces:
        return [(count, 2) for count in along_b]
    if width == depth:
        return [(count, count) for count in along_b]
    short, long = (along_b, along_D) if width < depth else (along_D, along_b)
    slope = min(width, depth) / max(width, depth)
    pairs = [
        (few, many)
        for many in long
        for few in sorted(
            {many, many - 1, *(() if column.two_faces is False else (short[0], round(slope * (many - 1)) + 1))}
        )
        if few in short
    ] or [(long[0] - 1 if long[0] > 2 else 2, long[0])]
    return pairs if width < depth else [(many, few) for few, many in pairs]
