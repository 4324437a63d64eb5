"""The dowels as bars: their foot on the mesh, their lap above the pad, and the ties that hold them (34.4)."""

import math
from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value, amount, phrase
from rcdoc.calc.detail import Bar
from rcdoc.calc.formula import total
from rcdoc.calc.numbers import at_most, round_down, round_up
from rcdoc.calc.units import MM
from rcdoc.codes.is456.anchorage import bend_anchorage
from rcdoc.concrete.posts.laps import Lap, leg_to_anchor, work_lap
from rcdoc.concrete.posts.stem import Stem, outer_tie, usual_cover, usual_stem
from rcdoc.concrete.rebar.listing import BarList, bars_across
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.members.footing.mat import size_of
from rcdoc.members.footing.model import Footing
from rcdoc.members.footing.working import Pad, Plan
from rcdoc.model import Bars, bars_of

_USUAL_FOOT = 450
_TIE_PITCH, _TOP_TIE = 300, 50


@dataclass(frozen=True, slots=True)
class Starters:
    stem: Stem
    lap: Lap
    bars: tuple[Bar, ...]
    seat: float
    """The level of the top of the mesh."""
    foot: float
    outward: bool
    ties: Bar | None
    tie_levels: tuple[float, ...]

    @property
    def fixing(self) -> str:
        joint = ", to couplers" if self.lap.coupled else ""
        way = "outward" if self.outward else "inward"
        return (
            f"A foot of {self.foot:g} lies {way} on the mesh, and they stand {self.lap.length:g} above the pad{joint}"
        )


def set_starters(sheet: Sheet, listed: BarList, footing: Footing, pad: Pad, plan: Plan) -> Starters:
    sheet.part("Lap and foot of the dowels")
    basis, deck, dowels = footing.basis, pad.decks[0], plan.dowels
    stem = footing.stem or _notional_stem(footing, dowels)
    if footing.stem:
        _describe(sheet, footing, stem)
    materials = replace(deck.materials, f_ck=pad.seat.f_ck)
    lap = work_lap(sheet, materials, stem, footing.lap, footing.bent, dowels.largest)
    seat, bender = deck.c + sum(map(size_of, plan.mats)), Bender(basis.steel, dowels.largest)
    depth, least = plan.thickness - seat, round_up(bender.least_leg, 25)
    L_d = float(pad.bond.in_tension(dowels.largest))
    wanted = max(_USUAL_FOOT, leg_to_anchor(bender, L_d, depth) if footing.bent else least)
    sides = zip(plan.size, (stem.width, stem.depth), strict=True)
    room = min((side - column) / 2 for side, column in sides) + stem.inset - deck.c
    if not (outward := room >= least):
        room += min(stem.width, stem.depth) - 2 * stem.inset
    foot = max(min(wanted, round_down(room, 25)), least)
    if footing.bent:
        _anchor_in_tension(sheet, bender, L_d, depth, foot)
    for group in dowels.groups:
        corners = (foot, 0), (0, 0), (0, depth + lap.length)
        listed.add("Dowels", Bender(basis.steel, group.diameter).bent(corners, "L", math.inf), group.count)
    bars = tuple(bar for bar in listed.bars if bar.role == "Dowels")
    low, high = seat + bender.radius + bender.diameter, plan.thickness - _TOP_TIE
    number = bars_across(high - low, _TIE_PITCH) if high - low >= _TOP_TIE else int(high > seat)
    levels = tuple(high - n * (high - low) / max(number - 1, 1) for n in range(number))
    tie = outer_tie(stem, Bender(basis.link_steel, stem.tie), lap.tie_lap)
    ties = listed.add("Ties round dowels", tie, number) if number else None
    return Starters(stem, lap, bars, seat, foot, outward, ties, levels)


def _notional_stem(footing: Footing, dowels: Bars) -> Stem:
    """The column is taken to have bars like the dowels, in an even number."""
    count = max(round_up(sum(group.count for group in dowels.groups), 2), 4)
    cover = min(usual_cover(footing.basis), min(footing.column) / 5)
    return usual_stem(footing.column, bars_of(int(count), dowels.largest), cover)


def _describe(sheet: Sheet, footing: Footing, stem: Stem) -> None:
    basis, faces = footing.basis, stem.layout.faces and stem.layout.all_faces
    lying = f", {faces[0]} × {faces[1]} on the faces" if faces else ""
    bars = f"{stem.bars.notation(basis.steel.prefix)}{lying}, cover {stem.cover:g} mm"
    sheet.describe("Column's bars", bars, note=basis.note("column bars"))


def _anchor_in_tension(sheet: Sheet, bender: Bender, L_d: float, depth: float, foot: float) -> None:
    """The dowels' stress under the moment is not known here, so a shortfall is no failure."""
    l_v = sheet.state("", "Foot of the dowels", "l_v", foot, MM)
    bend = bend_anchorage.of(l_v, amount(bender.radius, MM), amount(bender.diameter, MM))
    L_a = sheet.derive("26.2.2.1", "Their anchorage in tension", "L_a", total([Value(depth, "L_v", MM), bend]), MM)
    if not at_most(L_d, L_a):
        words = (
            "The pad anchors {} of the {} that the dowels need at full tension. Check their stress under the moment."
        )
        sheet.warnings.append(phrase(words, amount(L_a, MM), amount(L_d, MM)))
