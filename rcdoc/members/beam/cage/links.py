"""Where a beam's stirrups stand, and the extra ones that hang a load."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rcdoc.calc import Sheet, Value
from rcdoc.calc.detail import Shape
from rcdoc.calc.formula import total
from rcdoc.calc.numbers import NOISE
from rcdoc.calc.units import KN, MM2
from rcdoc.codes.is456.materials import bar_area
from rcdoc.codes.is456.shear import hanger_count
from rcdoc.concrete.rebar.listing import bars_across
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.concrete.sections.placing import Placed
from rcdoc.concrete.sections.stirrups import stirrup_steel
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.stirrups import Zones
from rcdoc.model import Spaced, Zoning
from rcdoc.model.materials import Steel
from rcdoc.spans.loads import Point

FIRST_STIRRUP = 50
"""From a support's face."""
HANGER_SPACING = 50
_STANDS_ON_TOP = re.compile(
    r"(?i)\b(?:columns?|posts?|pillars?|piers?|walls?|parapets?|bearing|bears|on top|wheels?|machines?)\b"
)
_A_BEAM = re.compile(r"(?i)\b(?:beams?|hung|hangs|hanging)\b")


@dataclass(frozen=True, slots=True)
class Row:
    """Stirrups at one spacing. The first and last of a middle zone belong to the end zones."""

    stretch: Stretch
    part: str
    stirrups: Spaced
    start: float
    end: float
    places: tuple[float, ...]


def _row(stretch: Stretch, part: str, stirrups: Spaced | None, start: float, end: float) -> Iterator[Row]:
    if stirrups and stirrups.spacing and end > start:
        gaps = bars_across(end - start, stirrups.spacing) - 1
        places = [start + (end - start) * n / gaps for n in range(gaps + 1)]
        yield Row(stretch, part, stirrups, start, end, tuple(places[1:-1] if part == "middle" else places))


def _rows(frame: Frame, stretch: Stretch, zoning: Zoning) -> Iterator[Row]:
    left, right = (
        min(FIRST_STIRRUP if support else frame.cover + FIRST_STIRRUP, stretch.clear / 3)
        for support in stretch.supports
    )
    first, last = stretch.faces[0] + left, stretch.faces[1] - right
    # An end zone has at least one space clear of the support.
    close = (zoning.ends.spacing if zoning.ends else 0) or 0
    low = max(stretch.origin + zoning.length, first + close)
    high = min(stretch.origin + stretch.bay.length - zoning.length, last - close)
    if not zoning.ends:
        yield from _row(stretch, "", zoning.middle, first, last)
    elif low >= high:
        yield from _row(stretch, "", zoning.ends, first, last)
    else:
        yield from _row(stretch, "ends", zoning.ends, first, low)
        yield from _row(stretch, "middle", zoning.middle, low, high)
        yield from _row(stretch, "ends", zoning.ends, high, last)


def stirrup_rows(frame: Frame, zones: Zones) -> list[Row]:
    pairs = zip(frame.ruler.stretches, zones.values(), strict=True)
    return [row for stretch, zoning in pairs for row in _rows(frame, stretch, zoning)]


def stirrup_set(placed: Placed, steel: Steel, stirrups: Spaced, corner_bar: int) -> list[tuple[str, Shape, int]]:
    """An outer hoop, inner hoops for each further pair of legs, and a cross-tie for an odd one."""
    assert stirrups.diameter is not None
    bender, legs, outside = (
        Bender(steel, stirrups.diameter),
        stirrups.legs or 2,
        placed.surround.thickness - stirrups.diameter,
    )
    width, depth = placed.profile.b - 2 * outside, placed.profile.D - 2 * outside
    round_a_bar = corner_bar + 2 * stirrups.diameter
    inner = round((width - round_a_bar) / max(legs - 1, 1) + round_a_bar)
    shapes = [
        ("Stirrups", bender.link(width, depth), int(legs > 1)),
        ("Inner stirrups", bender.link(inner, depth), max(legs // 2 - 1, 0)),
        ("Cross-ties", bender.cross_tie(depth), legs % 2),
    ]
    return [entry for entry in shapes if entry[2]]


@dataclass(frozen=True, slots=True)
class Hanger:
    row: Row
    x: float
    sheet: Sheet
    """How many the load needs."""


def _hung_loads(frame: Frame, stretch: Stretch) -> dict[float, list[Value]]:
    on_top = {
        item.size.symbol
        for item in frame.context.listed
        if (item.load.wall or _STANDS_ON_TOP.search(f"{item.load.title} {item.load.note}"))
        and not _A_BEAM.search(item.load.note)
    }
    loads: dict[float, list[Value]] = {}
    for load in stretch.bay.loads:
        if isinstance(load, Point) and load.size > 0 and load.size.symbol.removesuffix("_u") not in on_top:
            loads.setdefault(stretch.origin + load.at, []).append(load.size)
    return loads


def hangers(frame: Frame, rows: list[Row]) -> Iterator[Hanger]:
    """Stirrups, beyond those for shear, for the whole of a point load that is not said to stand on the beam."""
    for stretch in frame.ruler.stretches:
        own = [row for row in rows if row.stretch is stretch]
        for x, loads in _hung_loads(frame, stretch).items() if own else ():
            inside = (
                not support or side * (x - face) > 0
                for support, face, side in zip(stretch.supports, stretch.faces, (1, -1), strict=True)
            )
            if not all(inside):
                continue
            sheet, stirrups = Sheet(), min(own, key=lambda row: max(row.start - x, x - row.end)).stirrups
            assert stirrups.diameter is not None
            P = sheet.derive(
                "", f"Load hung in {stretch.bay.place}, {stretch.local(x):.0f} mm along it", "P_h", total(loads), KN
            )
            A_sv = sheet.derive(
                "", "Area of one stirrup's legs", "A_sh", bar_area.of(stirrups.legs or 2, stirrups.diameter), MM2
            )
            needed = sheet.step(hanger_count, P, float(stirrup_steel(Sheet(), frame.context.materials).stress), A_sv)
            count = 2 * math.ceil(needed / 2 - NOISE)
            # They stand on both sides of the load, and all on one side where the beam ends.
            half = (count - 1) * HANGER_SPACING / 2
            start = max(min(x - half, own[-1].end - 2 * half), own[0].start)
            places = tuple(start + n * HANGER_SPACING for n in range(count))
            row = Row(stretch, "hangers", replace(stirrups, spacing=HANGER_SPACING), places[0], places[-1], places)
            yield Hanger(row, x, sheet)
