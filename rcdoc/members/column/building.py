"""A column's real bars: each lift with its crank and lap, and the sets of ties (26.2.5, 26.5.3.3)."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import accumulate, pairwise

from rcdoc.calc import Sheet, amount
from rcdoc.calc.detail import Bar, Shape, ShapeName
from rcdoc.calc.numbers import NOISE, plain, round_up
from rcdoc.calc.page.drawing import Point
from rcdoc.calc.units import MPA
from rcdoc.codes.is456 import columns as code
from rcdoc.concrete.materials import origin
from rcdoc.concrete.posts.laps import Lap, leg_to_anchor, work_lap
from rcdoc.concrete.posts.stem import Inner, Stem, inner_ties, outer_tie
from rcdoc.concrete.rebar.listing import STOCK_LENGTH, BarList, office_spacing
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.members.column.lifts import Zone, joint_levels, tie_levels, tie_zones
from rcdoc.members.column.model import Column
from rcdoc.members.column.strength import Post

_PITCH_AT_LAPS = 150
_THINNEST_FLOOR = 100
_NEAR_BOTH_BENDS = 2 * 8 - code.CRANK_SLOPE
"""In diameters: the stretch of a crank that is within 8 of both its bends."""


@dataclass(frozen=True, slots=True)
class Lift:
    """The bars from one joint to the next."""

    foot: float
    bars: tuple[Bar, ...]


@dataclass(frozen=True, slots=True)
class Built:
    stem: Stem
    floors: tuple[float, ...]
    lap: Lap
    lifts: tuple[Lift, ...]
    bars: tuple[Bar, ...]
    ties: tuple[Bar, ...]
    inner: tuple[Inner, ...]
    zones: tuple[Zone, ...]
    joined: bool
    """The column is tall enough to be joined to the bars below."""
    joints: str
    spacings: str
    """These two say how the bars and the ties are fixed."""

    @property
    def callouts(self) -> tuple[str, ...]:
        """Of one section."""
        lowest = " + ".join(bar.callout for bar in self.lifts[0].bars)
        return lowest, f"{', '.join(f'({bar.mark})' for bar in self.ties)} {self.ties[0].shape.size}"

    @property
    def inner_words(self) -> str:
        number = len(self.inner)
        return f"{number} {'inner loop' if self.inner[0].closed else 'cross-tie'}{'s' if number > 1 else ''}"


def floors_of(column: Column) -> tuple[float, ...]:
    return tuple(accumulate(column.storeys or (max(column.lengths),)))


def column_lap(sheet: Sheet, column: Column, post: Post) -> Lap:
    bends = not post.nearly_concentric or any(case.bent for case in column.cases)
    return work_lap(sheet, post.materials, post.cage.stem, column.lap, bends)


def build(sheet: Sheet, column: Column, post: Post) -> Built | None:
    """None where only an area of steel is given."""
    stem, binding, note = post.cage.stem, post.binding, column.basis.note
    if not (stem.layout.bars.real and binding.ties and binding.ties.spacing):
        return None
    floors, pitch = floors_of(column), binding.ties.spacing
    heights = ", ".join(plain(height, 7) for height in column.storeys or floors)
    remark = note("storey height") if column.storeys else "as the unsupported length"
    name = "Storey height" if column.storeys else "Height scheduled"
    sheet.describe(name, f"{heights} mm", origin(column.storeys), remark)
    goes_on = column.continues is not False
    sheet.describe("Continues above", "yes" if goes_on else "no", origin(column.continues), note("continues"))
    sheet.part("Laps")
    lap = column_lap(sheet, column, post)
    run = 0 if lap.coupled else round_up(code.CRANK_SLOPE * stem.largest, 25)
    feet = joint_levels(floors, lap.length + run, max(lap.length, lap.L_d))
    laps, listed = feet if run else [], BarList()
    lifts = _lifts(listed, column, stem, lap, run, feet)
    upright = len(listed.bars)
    sets = _crank_sets(sheet, post) if laps else 0
    inner = inner_ties(stem, binding.held, binding.closed)
    close = pitch if column.helical else min(pitch, office_spacing(column.basis, _PITCH_AT_LAPS))
    zones = tie_zones(floors[-1], laps if not column.helical else [], lap.length + run / 2, close, pitch)
    bender = Bender(column.basis.link_steel, stem.tie)
    if column.helical:
        extra = max(sets - math.floor(_NEAR_BOTH_BENDS * stem.largest / pitch), 0)
        spacings = _add_helix(listed, bender, stem, lap, zones[0])
        if extra:
            listed.add("Rings at cranks", outer_tie(stem, bender, lap.tie_lap), extra * len(laps))
            spacings += f"; {extra} ring{'s' if extra > 1 else ''} at the middle of each crank"
    else:
        number = len(tie_levels(zones)) + (sets - 1) * len(laps)
        even = pitch if not laps or (close == pitch and sets == 1) else None
        listed.add("Ties", outer_tie(stem, bender, lap.tie_lap), number, even)
        for shape, alike in Counter(tie.shape(bender) for tie in inner).items():
            listed.add("Inner loops" if binding.closed else "Cross-ties", shape, alike * number, even)
        spacings = f"{number} sets, at {pitch:g}" + (" through the floors too" if column.storeys else "")
        spacings += f"; at {close:g} over each lap" if laps and close < pitch else ""
        spacings += f"; {sets} sets together at the middle of each crank" if sets > 1 else ""
    bars, ties = tuple(listed.bars[:upright]), tuple(listed.bars[upright:])
    joints = _joint_words(lap, feet, floors, goes_on, lifts[-1])
    return Built(stem, floors, lap, lifts, bars, ties, inner, tuple(zones), bool(feet), joints, spacings)


def _lifts(listed: BarList, column: Column, stem: Stem, lap: Lap, run: float, feet: list[float]) -> tuple[Lift, ...]:
    """The upper bar is the one cranked, so that at a floor the working bars stand where the design has them."""
    top, lifts = floors_of(column)[-1], []
    floor_depth = column.storeys[-1] - max(column.lengths) if column.storeys else 0
    cover = min(round_up(stem.cover + stem.tie, 5), top / 4)
    for foot, head in pairwise([*(feet or [0.0]), top]):
        ends = head == top and column.continues is False
        start = foot + (lap.length if lap.coupled and feet else 0)
        height = head - start + (-cover if ends else lap.length)
        bars = []
        for size, number in stem.sizes:
            bender = Bender(column.basis.steel, size)
            cranked = bool(run and feet)
            corners: list[Point] = [(size, 0), (size, lap.length), (0, lap.length + run)] if cranked else [(0, 0)]
            corners.append((0, height))
            if bent := ends and floor_depth >= max(_THINNEST_FLOOR, cover + size):
                corners.append((leg_to_anchor(bender, lap.L_d * size / lap.diameter, floor_depth - cover), height))
            name: ShapeName = ("bent" if cranked else "L") if bent else "crank" if cranked else "straight"
            shape = bender.bent(corners, name, spare=0 if ends and not bent else math.inf)
            bars.append(listed.add("Main bars, top lift" if ends and foot else "Main bars", shape, number))
        lifts.append(Lift(start, tuple(bars)))
    return tuple(lifts)


def _crank_sets(sheet: Sheet, post: Post) -> int:
    cage, layout, steel = post.cage, post.cage.layout, post.materials.basis.link_steel
    if layout.faces is None:
        share = round_up(layout.count / math.tau, 0.01)
    else:
        share = 1 if 2 * sum(map(len, post.binding.held)) + 4 == 2 * sum(layout.all_faces) - 4 else 2
    words = f"The cranks slope at 1 in {code.CRANK_SLOPE} or less. Bars whose thrust one leg of a tie takes"
    k = sheet.state("26.5.3.3", words, "k_t", share)
    f_y, yields = post.materials.f_y, steel.yield_stress(cage.phi_t)
    f_yt = f_y if yields == float(f_y) else amount(yields, MPA)
    needed = sheet.step(code.crank_ties, k, cage.phi, f_y, code.CRANK_SLOPE, cage.phi_t, f_yt)
    return math.ceil(needed - NOISE)


def _add_helix(listed: BarList, bender: Bender, stem: Stem, lap: Lap, zone: Zone) -> str:
    def piece(pieces: int) -> Shape:
        return bender.helix(stem.core[1], zone.end - zone.start, zone.pitch, pieces, lap.tie_lap)

    pieces = next((n for n in range(1, len(zone.levels)) if piece(n).length <= STOCK_LENGTH), 1)
    listed.add("Helix", piece(pieces), pieces, zone.pitch)
    return f"In {pieces} pieces, lapped {lap.tie_lap:g}" if pieces > 1 else "In one piece"


def _joint_words(lap: Lap, feet: list[float], floors: tuple[float, ...], goes_on: bool, last: Lift) -> str:
    if not feet:
        foot = "Too short for a joint: make these one with the bars below"
    else:
        where = "each floor" if feet == [0, *floors[:-1]] else f"the levels {', '.join(f'{z:g}' for z in feet)}"
        where = "the foot" if len(feet) == 1 else where
        lapped = f"Lapped {lap.length:g} above {where}, cranked inside the bars below"
        foot = f"Coupled or welded {lap.length:g} above {where}" if lap.coupled else lapped
    if goes_on:
        return f"{foot}; they stand {lap.length:g} above the top"
    bent = last.bars[0].shape.name in ("bent", "L")
    return f"{foot}; they {'turn into the top slab or beam' if bent else 'end straight, under the cover'}"
