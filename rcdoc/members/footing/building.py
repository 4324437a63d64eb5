"""A footing's real bars: the mesh, the dowels, and the skin of a thick pad."""

from dataclasses import dataclass

from rcdoc.calc import Sheet
from rcdoc.calc.detail import Bar
from rcdoc.calc.numbers import round_down, round_up
from rcdoc.codes.is456.anchorage import tension_lap
from rcdoc.codes.is456.footings import SKIN_STEEL_ABOVE
from rcdoc.codes.is2502.bends import CUTTING_STEP
from rcdoc.concrete.rebar.listing import BarList, bars_across, stock_pieces
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.members.footing.mat import Laid, size_of
from rcdoc.members.footing.model import Footing
from rcdoc.members.footing.starters import Starters, set_starters
from rcdoc.members.footing.working import Pad, Plan
from rcdoc.model import Spaced

SKIN_BAR, SKIN_SPACING = 12, 300
"""377 mm² a metre."""
_ALL_LAPPED_AT_ONCE = 1.4


@dataclass(frozen=True, slots=True)
class Built:
    layers: list[Laid]
    mats: tuple[tuple[Bar, ...], ...]
    """Of each layer: more than one mark only where a bar is in pieces."""
    starters: Starters
    skin: tuple[Bar, ...]
    skin_leg: float
    bars: tuple[Bar, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Yard:
    """Cuts the bars that cross a pad."""

    pad: Pad
    listed: BarList
    notes: list[str]

    def across(
        self, role: str, size: int, side: float, leg: float, spare: float, number: int, spacing: float | None
    ) -> tuple[Bar, ...]:
        """From cover to cover, with a leg at each end; in lapped pieces if that is longer than the stock."""
        deck = self.pad.decks[0]
        bender, length, first = Bender(deck.materials.basis.steel, size), side - 2 * deck.c, len(self.listed.bars)
        lap = round_up(_ALL_LAPPED_AT_ONCE * tension_lap(self.pad.bond.in_tension(size), size), CUTTING_STEP)
        hooks = bender.straight(0).length
        pieces, _ = stock_pieces(length + 2 * abs(leg) + hooks, lap + hooks + abs(leg))
        if pieces == 1:
            self.listed.add(role, bender.with_legs(length, leg, leg, spare), number, spacing)
        else:
            each = round_up((length + (pieces - 1) * lap) / pieces, CUTTING_STEP)
            for piece in range(pieces):
                end = leg if piece in (0, pieces - 1) else 0
                self.listed.add(role, bender.with_legs(each, end, 0, spare), number, spacing)
            self.notes.append(f"{role}: each is {pieces} pieces, lapped {lap:g} or more.")
        return tuple(self.listed.bars[first:])


def build(sheet: Sheet, footing: Footing, pad: Pad, plan: Plan, layers: list[Laid]) -> Built:
    yard, cover, mats = _Yard(pad, BarList(), []), pad.decks[0].c, []
    for layer in layers:
        size, spacing = size_of(layer.mat), layer.mat.spacing if isinstance(layer.mat, Spaced) else None
        spare = max(layer.d + size / 2 - cover - layer.leg, 0)
        role = layer.way.field.capitalize()
        mats.append(yard.across(role, size, layer.way.L, layer.leg, spare, layer.count, spacing))
    if yard.notes:
        sheet.not_checked.append("The laps in bars that are longer than the stock (26.2.5).")
    starters = set_starters(sheet, yard.listed, footing, pad, plan)
    first, leg = len(yard.listed.bars), 0.0
    if plan.thickness > SKIN_STEEL_ABOVE:
        leg = round_down(plan.thickness - cover - SKIN_BAR - starters.seat, CUTTING_STEP) - CUTTING_STEP
        levels = bars_across(plan.thickness - 2 * cover, SKIN_SPACING) - 2
        for way in pad.ways:
            number = bars_across(way.B - 2 * cover - SKIN_BAR, SKIN_SPACING)
            yard.across(f"Top and sides, {way.name}", SKIN_BAR, way.L, -leg, CUTTING_STEP, number, SKIN_SPACING)
        for way in pad.ways:
            yard.across(f"Level in the sides, {way.name}", SKIN_BAR, way.L, 0, 0, 2 * levels, SKIN_SPACING)
    bars = tuple(yard.listed.bars)
    return Built(layers, tuple(mats), starters, bars[first:], leg, bars, tuple(yard.notes))
