"""The bars of a slab that spans one way, or stands out from one support."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

from rcdoc.calc import Sheet
from rcdoc.calc.numbers import round_up
from rcdoc.codes.is456.anchorage import HOOK_DIAMETERS
from rcdoc.codes.is2502.bends import CUTTING_STEP
from rcdoc.concrete.materials import origin
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.members.slab.model import Slab
from rcdoc.model import Place
from rcdoc.spans.envelope import LENGTH_STEP, Envelope
from rcdoc.strips.actions import held_ends
from rcdoc.strips.ends import STRAIGHT, End, legs_of
from rcdoc.strips.layout import FIRST_BAR, Layout, spread
from rcdoc.strips.model import DISTRIBUTION
from rcdoc.strips.strip import Strip
from rcdoc.strips.summary import bottom_extent
from rcdoc.strips.supports import Support, note_width, support_width
from rcdoc.strips.working import Worked

_RUN_BACK = 1.5
"""Of a cantilever's length. It is an office's rule, and not the Code's."""
_LEAST_GAP = 300
"""Top bars that would end closer than this run through."""


@dataclass(frozen=True, slots=True)
class OneWay:
    layout: Layout
    supports: list[Support]
    tip: float | None = None
    """Of a cantilever."""

    @property
    def length(self) -> float:
        return (self.tip or self.supports[-1].centre) - self.supports[0].centre


def lay_one_way(sheet: Sheet, slab: Slab, worked: Worked) -> OneWay:
    envelope = worked.demand.envelope
    assert envelope is not None
    width, cantilever = support_width(slab, min(bay.length for bay in envelope.bays)), slab.sort == "cantilever"
    breadth = slab.panel.long + (width if slab.spans.clear and not cantilever else 0) if slab.panel else None
    layout = Layout(slab.basis, worked, breadth, notes=note_width(sheet, slab, width))
    if cantilever:
        return _cantilever(sheet, slab, layout, envelope, width)
    lengths = (length + (width if slab.spans.clear else 0) for length in slab.spans.lengths)
    supports = [Support(centre, width) for centre in accumulate(lengths, initial=0.0)]
    bottom, *top = worked.strips
    _bottom(slab, layout, envelope, supports, bottom)
    bands = _top(slab, layout, envelope, supports, top[0]) if top else []
    clear = [(left.face(1), right.face(-1)) for left, right in pairwise(supports)]
    _distribute(layout, bottom, [(start + FIRST_BAR, end - FIRST_BAR) for start, end in clear])
    if top:
        _hold_up(layout, top[0], bands, clear, bottom.mesh.diameter or 0)
    return OneWay(layout, supports)


def _bottom(slab: Slab, layout: Layout, envelope: Envelope, supports: list[Support], strip: Strip) -> None:
    phi, sagging = strip.mesh.diameter or 0, envelope.sagging_supports(slab.spans).split(" and ")
    stops, ends = [], []
    for number, side in ((1, -1), (len(supports), 1)):
        least = strip.L_d if str(Place.support(number)) in sagging else 0.0
        stop, lacking = layout.into(supports[number - 1], side, strip, least)
        stops.append(stop)
        ends.append(layout.end(lacking, phi, top=False))
    level = layout.level(False, phi)
    inner = enumerate(supports[1:-1], start=2)
    joints = [support.centre - stops[0] for number, support in inner if str(Place.support(number)) not in sagging]
    line, across = ((stops[0], level), (stops[1], level)), layout.across_the_width(strip.mesh.spacing or 0)
    layout.add(strip.duty.title, strip.mesh, line, (ends[0], ends[1]), across, L_d=strip.L_d, joints=joints)
    through = f"; with their full tension through {' and '.join(sagging)}, where it can sag" if any(sagging) else ""
    layout.extents[strip.duty.title] = bottom_extent(layout, strip, ends) + through


def _reach(slab: Slab, envelope: Envelope, strip: Strip, width: float) -> float:
    """Past a support's face. One length serves every support, so that no bar can be fixed the wrong way round."""
    reaches = [float(strip.L_d)]
    for index, right in held_ends(slab.spans):
        if envelope.farthest_inflection(index, right):
            bay = envelope.bays[index]
            inset = width / 2 if not bay.clear else bay.length - bay.clear - bay.inset if right else bay.inset
            reaches.append(
                envelope.top_reach(index, right, strip.flexure.profile.d, strip.mesh.diameter or 0, 0) - inset
            )
    return round_up(max(reaches), LENGTH_STEP)


def _top(slab: Slab, layout: Layout, envelope: Envelope, supports: list[Support], strip: Strip) -> list[list[float]]:
    """Gives where each set of bars starts and ends."""
    phi, held = strip.mesh.diameter or 0, [supports[place.number - 1] for place in slab.spans.held_supports]
    reach = layout.reaches[strip.duty.title] = _reach(slab, envelope, strip, supports[0].width)
    first, last = supports[0].face(-1) + layout.cover, supports[-1].face(1) - layout.cover
    through = {index for index, right in held_ends(slab.spans) if not envelope.farthest_inflection(index, right)}
    needs = [(support.face(-1) - reach, support.face(1) + reach) for support in held]
    needs += [(supports[index].centre, supports[index + 1].centre) for index in through]
    bands: list[list[float]] = []
    for start, end in sorted(needs):
        start, end = first if start <= supports[0].face(1) else start, last if end >= supports[-1].face(-1) else end
        if bands and start < bands[-1][1] + _LEAST_GAP:
            bands[-1][1] = max(bands[-1][1], end)
        else:
            bands.append([start, end])

    def end_in(support: Support, stop: float, beside: Support) -> End:
        if support in held:
            return _down_into(layout, strip, support)
        lacking = strip.L_d - (abs(beside.centre - stop) - beside.width / 2)
        return layout.end(lacking, phi, top=True, bent=True)

    left, right = end_in(supports[0], first, supports[1]), end_in(supports[-1], last, supports[-2])
    level, across = layout.level(True, phi), layout.across_the_width(strip.mesh.spacing or 0)
    for start, end in bands:
        ends = left if start == first else STRAIGHT, right if end == last else STRAIGHT
        layout.add(strip.duty.title, strip.mesh, ((start, level), (end, level)), ends, across, L_d=strip.L_d)
    words = f"{reach:g} mm past each face"
    spans = enumerate(pairwise(supports), start=1)
    if whole := [str(n) for n, (a, b) in spans if any(x <= a.face(1) and b.face(-1) <= y for x, y in bands)]:
        words += f", and right through span{'s' if len(whole) > 1 else ''} {', '.join(whole)}"
    if supports[0] in held:
        words += f"; anchored {round_up(strip.L_d, 10):g} mm in a fixed end{_depth_needed(layout, strip, left)}"
    layout.extents[strip.duty.title] = words
    return bands


def _down_into(layout: Layout, strip: Strip, support: Support) -> End:
    return End(strip.L_d - (support.width - layout.cover), math.inf, down=True)


def _depth_needed(layout: Layout, strip: Strip, end: End) -> str:
    """Words for the table, and a note for the site."""
    phi = strip.mesh.diameter or 0
    if not (legs := legs_of(Bender(layout.basis.steel, phi), end)):
        return ""
    depth = round_up(layout.inset(phi) + legs[0] + CUTTING_STEP + layout.cover, LENGTH_STEP)
    layout.notes.append(f"The support that fixes the slab must be at least {depth:g} deep, for the top bars' leg.")
    return f", which must be {depth:g} mm deep for their leg"


def _distribute(layout: Layout, strip: Strip, stretches: list[tuple[float, float]]) -> None:
    mesh = layout.worked.plan.meshes[DISTRIBUTION]
    level = layout.level(strip.duty.top, mesh.diameter or 0, strip.mesh.diameter or 0)
    layout.add_distribution(mesh, [(x, level) for ends in stretches for x in spread(*ends, mesh.spacing or 0)])


def _hold_up(
    layout: Layout, strip: Strip, bands: list[list[float]], clear: list[tuple[float, float]], beneath: int
) -> None:
    """Distribution bars and chairs, wherever top bars are clear of the supports."""
    shared = ((max(start, left), min(end, right)) for start, end in bands for left, right in clear)
    stretches = [(start + FIRST_BAR, end - FIRST_BAR) for start, end in shared if end > start]
    _distribute(layout, strip, stretches)
    phi, size = strip.mesh.diameter or 0, layout.worked.plan.meshes[DISTRIBUTION].diameter or 0
    foot = layout.inset(beneath) + beneath / 2 if beneath else layout.cover
    areas = [(max(end - start, 1), layout.width or 1) for start, end in stretches]
    layout.add_chairs(size, layout.level(True, phi) - phi / 2 - foot, areas)


def _cantilever(sheet: Sheet, slab: Slab, layout: Layout, envelope: Envelope, width: float) -> OneWay:
    (bay,), (strip,) = envelope.bays, layout.worked.strips
    support, phi = Support(0.0, width), strip.mesh.diameter or 0
    tip = support.face(1) + bay.clear if bay.clear else float(bay.length)
    if not bay.clear:
        sheet.assumptions.append(f"The bars are cut for a tip {tip:g} mm from the support's centre.")
    behind, clear = slab.slab_behind is not False, [(support.face(1), tip)]
    sheet.describe("Slab behind", "yes" if behind else "no", origin(slab.slab_behind), slab.basis.note("slab behind"))
    if behind:
        back = round_up(max(_RUN_BACK * (tip - support.face(1)), strip.L_d), LENGTH_STEP)
        layout.reaches[strip.duty.title] = back
        start, root, words = support.face(-1) - back, STRAIGHT, f"{back:g} mm into the span behind"
        clear.append((start, support.face(-1)))
        layout.notes.append("The top bars run back into the next span, and must not be cut at the support.")
        sheet.not_checked.append(f"That the span behind stops hogging within the {back:g} mm that the top bars cover.")
    else:
        start, root = support.face(-1) + layout.cover, _down_into(layout, strip, support)
        words = f"anchored {round_up(strip.L_d, 10):g} mm in the support{_depth_needed(layout, strip, root)}"
    lacking = min(strip.L_d - (tip - support.face(1) - layout.cover), HOOK_DIAMETERS * phi)
    ends, level = (root, layout.end(lacking, phi, top=True, bent=True)), layout.level(True, phi)
    line, across = ((start, level), (tip - layout.cover, level)), layout.across_the_width(strip.mesh.spacing or 0)
    layout.add(strip.duty.title, strip.mesh, line, ends, across, L_d=strip.L_d)
    layout.extents[strip.duty.title] = f"Turned down at the tip, and {words}"
    _hold_up(layout, strip, [[start, tip]], sorted(clear), 0)
    return OneWay(layout, [support], tip)
