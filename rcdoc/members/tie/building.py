"""A tie's real bars, with their anchorage and laps, and its links."""

import math
from dataclasses import dataclass, replace

from rcdoc.calc import Sheet
from rcdoc.calc.detail import Bar
from rcdoc.calc.numbers import NOISE, round_up
from rcdoc.calc.units import MM, M
from rcdoc.codes.is456.detailing import tie_pitch
from rcdoc.codes.is2502.bends import CUTTING_STEP, LINK_RADIUS
from rcdoc.concrete.materials import Materials
from rcdoc.concrete.posts.laps import warn_of_crowding
from rcdoc.concrete.posts.stem import Stem, marks
from rcdoc.concrete.rebar.listing import BarList, bars_across, office_spacing, stock_pieces
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.members.tie.model import Tie
from rcdoc.model import Spaced

FIRST_LINK = 50
_SPIRAL_PITCH = 100
_LONGEST_LAP = 6000


@dataclass(frozen=True, slots=True)
class Built:
    length: float | None
    """None for a metre of it."""
    bars: tuple[Bar, ...]
    links: Bar
    spirals: Bar | None
    anchorage: float
    pieces: int
    lap: float
    fixing: str

    @property
    def section(self) -> str:
        return marks(replace(bar, count=bar.count // self.pieces) for bar in self.bars)

    @property
    def callouts(self) -> tuple[str, ...]:
        return self.section, f"({self.links.mark}) {self.links.shape.size} @ {self.links.spacing:g}"


def build(sheet: Sheet, tie: Tie, materials: Materials, stem: Stem) -> Built | None:
    """None where only an area of steel is given."""
    basis, listed, stated = tie.basis, BarList(), tie.links.spacing if tie.links else None
    if not stem.layout.bars.real:
        return None
    pitch = stated or office_spacing(basis, tie_pitch(min(stem.width, stem.depth), math.inf))
    label = Spaced(stem.tie, pitch).notation(basis.link_steel.prefix)
    sheet.describe("Links", label, "given" if stated else "chosen", basis.note("links"))
    anchorage, lap = (round_up(float(sheet.values.get(key, 0)), CUTTING_STEP) for key in ("Ld_mm", "lap_mm"))
    lap = lap if lap <= _LONGEST_LAP else 0
    pieces, each = 1, M.scale
    if tie.length:
        sheet.given("Length", "l", tie.length, MM, note=basis.note("length"))
        hooks = Bender(basis.steel, stem.largest).straight(0).length
        pieces, each = stock_pieces(tie.length + 2 * anchorage + hooks, lap + hooks)
        each -= hooks
    for size, number in stem.sizes:
        listed.add("Main bars", Bender(basis.steel, size).straight(each, in_tension=bool(tie.length)), number * pieces)
    bars, bender = tuple(listed.bars), Bender(basis.link_steel, stem.tie)
    number = bars_across(tie.length - 2 * FIRST_LINK, pitch) if tie.length else math.ceil(M.scale / pitch - NOISE)
    links, spirals = listed.add("Links", bender.link(*stem.core), number, pitch), None
    if pieces > 1 and lap:
        outside = 2 * max(stem.largest, LINK_RADIUS * stem.tie) + 2 * stem.tie
        spiral = bender.helix(outside, lap, _SPIRAL_PITCH)
        spirals = listed.add("Spirals round laps", spiral, stem.layout.count * (pieces - 1), _SPIRAL_PITCH)
        warn_of_crowding(sheet, materials, stem)
    elif pieces > 1:
        sheet.not_checked.append("The couplers or welds that join the bars (26.2.5.2).")
    return Built(tie.length, bars, links, spirals, anchorage, pieces, lap, _fixing(tie, anchorage, pieces, lap))


def _fixing(tie: Tie, anchorage: float, pieces: int, lap: float) -> str:
    ends = f"Run {anchorage:g} past the face at each end" if anchorage else "The anchorage at the ends is not designed"
    if not tie.length or pieces == 1:
        return ends
    return f"{ends}; each bar is {pieces} pieces, {f'lapped {lap:g}' if lap else 'coupled or welded'}"
