"""Choosing a footing's plan, thickness, bars and dowels."""

from bisect import bisect_left
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import islice, product

from rcdoc.calc import Sheet, Value
from rcdoc.calc.numbers import round_up
from rcdoc.codes.is456.anchorage import BEND_DIAMETERS
from rcdoc.codes.is456.columns import MOST_STEEL, SMALLEST_BAR
from rcdoc.codes.is456.footings import COVER, LEAST_DOWEL_SHARE, LEAST_THICKNESS
from rcdoc.concrete.governing import shortfall
from rcdoc.concrete.materials import bar_sizes
from rcdoc.concrete.rebar.listing import office_spacings
from rcdoc.members.footing.column import check_bearing, check_punching
from rcdoc.members.footing.design import work_footing
from rcdoc.members.footing.mat import size_of, work_way
from rcdoc.members.footing.model import Footing, Mat
from rcdoc.members.footing.soil import Pressures, work_pressures
from rcdoc.members.footing.working import (
    PLAN_STEP,
    SMALLEST_MAT_BAR,
    THICKNESS_STEP,
    Pad,
    Plan,
    fix_dowels,
    lay_bars,
    set_out,
)
from rcdoc.model import Bars, Refusal, Spaced, bars_of

_LONGEST, _THICKEST = 20_000, 3000
_CLOSEST, _WIDEST = 80, 300
_HANDY_SPACING = 100
_FUSS = 1.1
"""What a close spacing, or a second size of bar, is worth in steel."""
_MORE_THICKNESSES = 24
_WHATEVER_THE_THICKNESS = {
    "soil",
    "contact",
    "factored-contact",
    "grade",
    "cover",
    "dowel-area",
    "most-dowels",
    "dowel-count",
    "dowel-size",
    "dowel-match",
    "end-legs",
}
_WANT_OF_STEEL = frozenset(("flexure", "shear", "central-band", "minimum-steel", "greatest-spacing"))


@dataclass(frozen=True, slots=True)
class _Trial:
    failed: frozenset[str]
    shortfall: float
    partly_anchored: bool
    weight: float


def choose_plan(footing: Footing) -> Plan:
    if footing.size:
        return _at_size(footing, footing.size)
    smallest = max(_sizes(footing, mat)[0] for mat in (footing.long_bars, footing.short_bars))
    plan = _at_size(footing, _plan_size(footing, smallest))
    # A pad of given thickness may need thicker bars than its plan was made to anchor.
    for bar in (bar for bar in _sizes(footing, None) if bar > smallest):
        if _anchored(footing, plan):
            break
        if (size := _plan_size(footing, bar)) != plan.size and _anchored(footing, larger := _at_size(footing, size)):
            return larger
    return plan


def _anchored(footing: Footing, plan: Plan) -> bool:
    work_footing(sheet := Sheet(), footing, plan)
    return "anchorage" not in sheet.failed


def _at_size(footing: Footing, size: tuple[float, float]) -> Plan:
    given = footing.thickness
    d = footing.effective_depth
    thinnest = round_up(d + (footing.basis.cover or COVER), THICKNESS_STEP) if d else 0
    thicknesses = [given] if given else range(max(int(thinnest), LEAST_THICKNESS), _THICKEST + 1, THICKNESS_STEP)
    start = 0 if d else bisect_left(thicknesses, True, key=partial(_resists_punching, footing, size))
    tried: list[tuple[float, Plan]] = []
    refusal = Refusal("thickness", f"no thickness up to {_THICKEST} mm suits this footing")
    for thickness in islice(thicknesses, min(start, len(thicknesses) - 1), start + _MORE_THICKNESSES):
        try:
            plan, sheet = _reinforced(footing, size, thickness), Sheet()
            work_footing(sheet, footing, plan)
        except Refusal as error:
            refusal = error
            continue
        if sheet.failed <= _WHATEVER_THE_THICKNESS:
            return plan
        tried.append((shortfall(sheet), plan))
    if not tried:
        raise refusal
    return min(tried, key=lambda each: each[0])[1]


def _sizes(footing: Footing, stated: Mat | None) -> tuple[int, ...]:
    return (size_of(stated),) if stated else bar_sizes(footing.basis, SMALLEST_MAT_BAR)


def _pressures(sheet: Sheet, footing: Footing, pad: Pad) -> list[Pressures]:
    return [work_pressures(sheet, pad.ground, case) for case in footing.cases]


def _plan_size(footing: Footing, bar: int) -> tuple[float, float]:
    """The least with about equal projections that the soil can bear, and in which the bars can be anchored."""
    column = footing.column[0], footing.column[-1]
    sizes = [
        (round_up(column[0] + overhang, PLAN_STEP), round_up(column[1] + overhang, PLAN_STEP))
        for overhang in range(6 * PLAN_STEP, _LONGEST - int(max(column)), PLAN_STEP)
    ]

    def suffices(size: tuple[float, float]) -> bool:
        pad, sheet = set_out(Sheet(), footing, size, _THICKEST, bar), Sheet()
        _pressures(sheet, footing, pad)
        needed = pad.bond.in_tension(bar) + pad.decks[0].c - (BEND_DIAMETERS * bar if footing.bent_ends else 0)
        return sheet.passed and all((way.L - way.column) / 2 >= needed for way in pad.ways)

    index = bisect_left(sizes, True, key=suffices)
    if index == len(sizes):
        raise Refusal("bearing capacity", "no pad up to 20 m suits these actions; check them and the bearing capacity")
    return sizes[index]


def _resists_punching(footing: Footing, size: tuple[float, float], thickness: float) -> bool:
    """With the thinnest bars, and so the greatest depth."""
    bar = min(_sizes(footing, mat)[0] for mat in (footing.long_bars, footing.short_bars))
    pad, sheet = set_out(Sheet(), footing, size, thickness, bar), Sheet()
    d = thickness - pad.decks[0].c - bar
    for pressures in _pressures(Sheet(), footing, pad) if d > 0 else ():
        check_punching(sheet, pad.ground.materials, pad.seat, pad.ground.sides, Value(d), pressures)
    return d > 0 and sheet.passed


def _reinforced(footing: Footing, size: tuple[float, float], thickness: float) -> Plan:
    pads: dict[int, Pad] = {}

    def pad_for(bar: int) -> Pad:
        return pads.get(bar) or pads.setdefault(bar, set_out(Sheet(), footing, size, thickness, bar))

    cases = _pressures(Sheet(), footing, pad_for(SMALLEST_MAT_BAR))

    def trial(mats: tuple[Mat, Mat], layers: tuple[int, ...]) -> _Trial:
        sheet, pad = Sheet(), pad_for(max(map(size_of, mats)))
        laid = [lay_bars(sheet, footing, pad, mats, index) for index in layers]
        for layer, pressures in product(laid, cases):
            work_way(sheet, layer, pressures)
        weight = laid[0].count * size_of(laid[0].mat) ** 2
        return _Trial(sheet.failed, shortfall(sheet), any(layer.short_of for layer in laid), weight)

    if size[0] == size[1] and footing.long_bars == footing.short_bars:
        # Alike both ways, so that a square pad cannot be built turned round.
        long = short = _mat(footing, footing.long_bars, lambda mat: trial((mat, mat), (0, 1)))
    else:
        beside = footing.short_bars
        long = _mat(footing, footing.long_bars, lambda mat: trial((mat, beside or mat), (0,)))
        short = _mat(footing, beside, lambda mat: trial((long, mat), (1,)), size_of(long))
    plan = Plan(size, thickness, (long, short), footing.dowels or bars_of(4, SMALLEST_BAR))
    pad = pad_for(max(map(size_of, plan.mats)))
    heaviest = max((pressures.P for pressures in cases), key=float)
    return plan if footing.dowels else replace(plan, dowels=_dowels(footing, pad, plan, heaviest))


def _mat(footing: Footing, stated: Mat | None, trial: Callable[[Mat], _Trial], beneath: int = 0) -> Mat:
    """The lightest that passes, of bars that are anchored in full if any are; or else the nearest."""
    if isinstance(stated, Bars) or (stated and stated.spacing):
        return stated
    tried, spacings = cache(trial), office_spacings(footing.basis, _CLOSEST, _WIDEST)[::-1]

    def widest(size: int, wants: frozenset[str]) -> Spaced:
        index = bisect_left(spacings, True, key=lambda spacing: not tried(Spaced(size, spacing)).failed & wants)
        return Spaced(size, spacings[min(index, len(spacings) - 1)])

    def rank(mat: Spaced) -> tuple[float, bool, float, float]:
        spacing = mat.spacing or 1
        fuss = _FUSS ** ((spacing < _HANDY_SPACING) + (beneath not in (0, size_of(mat))))
        return tried(mat).shortfall, tried(mat).partly_anchored, tried(mat).weight * fuss, spacing

    options: list[Spaced] = []
    for size in _sizes(footing, stated):
        with suppress(Refusal):
            options += [widest(size, _WANT_OF_STEEL), widest(size, _WANT_OF_STEEL | {"anchorage"})]
    if not options:
        raise Refusal("thickness", "the cover and bars do not fit in this thickness; thicken the footing")
    if footing.thickness and all(tried(mat).failed for mat in options):
        options = [Spaced(size, spacing) for size in sorted(set(map(size_of, options))) for spacing in spacings]
    return min(options, key=rank)


def _dowels(footing: Footing, pad: Pad, plan: Plan, P: Value) -> Bars:
    every = [bars_of(count, size) for count in range(4, 41, 2) for size in bar_sizes(footing.basis, SMALLEST_BAR)]
    every.sort(key=lambda bars: bars.area * (1 + 0.01 * bars.groups[0].count))
    options = [bars for bars in every if bars.area <= MOST_STEEL * pad.seat.area] or every[:1]
    if stem := footing.stem:
        # More than the column's own bars only where those are too few, or the pad can be no thicker.
        more = footing.thickness or stem.bars.area < LEAST_DOWEL_SHARE * pad.seat.area
        others = (bars for bars in options if more and bars.area > stem.bars.area and bars.largest <= stem.largest)
        options = [stem.bars, *others]
    tried: dict[Bars, float] = {}
    for bars in options:
        sheet = Sheet()
        dowels = fix_dowels(sheet, footing, pad, plan.mats, bars)
        check_bearing(sheet, pad.ground.materials, pad.seat, pad.ground.sides, pad.decks[0].D, dowels, P)
        if sheet.passed:
            return bars
        tried[bars] = shortfall(sheet)
    return min(tried, key=tried.__getitem__)
