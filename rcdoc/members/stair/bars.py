"""The bars of a stair. None bends round the soffit's upper kink, where its pull would burst the cover (26.2.2.6)."""

from dataclasses import dataclass
from itertools import pairwise

from rcdoc.calc import Sheet
from rcdoc.calc.numbers import round_up
from rcdoc.calc.page.drawing import Point
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.members.stair.model import Stair
from rcdoc.members.stair.profile import Profile
from rcdoc.strips.ends import STRAIGHT, End, Line, length_of, part_of
from rcdoc.strips.layout import FIRST_BAR, Layout, spread
from rcdoc.strips.model import DISTRIBUTION
from rcdoc.strips.strip import Strip
from rcdoc.strips.summary import bottom_extent
from rcdoc.strips.supports import Support, note_width, support_width
from rcdoc.strips.working import Worked

LANDING_BARS = "Landing bars, bottom"
_LANDING_BEARING = 1000
"""33.1 (b): the most of a landing that counts in the span."""


@dataclass(frozen=True, slots=True)
class Flighted:
    layout: Layout
    profile: Profile
    crossing: Point | None
    """Of the flight's bars and the landing's, if the kink is in the span."""


def _profile(stair: Stair, layout: Layout, width: float, bender: Bender) -> Profile:
    flight, supports, limits = stair.flight, [], []
    for side, riser, landing in zip((-1, 1), (0.0, flight.going), flight.landings or (0.0, 0.0), strict=True):
        if flight.across and landing:
            half = min(landing / 2, _LANDING_BEARING)
            supports.append(Support(riser + side * half, 2 * half))
            limits.append(riser + side * landing)
        else:
            supports.append(Support(riser + side * (landing + (stair.spans.support_width or 0) / 2), width))
            limits.append(supports[-1].face(side))
    level = layout.cover + 2 * bender.least_leg
    return Profile(flight, layout.thickness, (supports[0], supports[1]), (limits[0], limits[1]), level)


def lay_stair(sheet: Sheet, stair: Stair, worked: Worked) -> Flighted:
    flight, (strip,) = stair.flight, worked.strips
    width = stair.spans.support_width or support_width(stair, flight.going)
    on_landings = flight.across and all(flight.landings or (0,))
    layout = Layout(stair.basis, worked, notes=[] if on_landings else note_width(sheet, stair, width))
    bender = Bender(stair.basis.steel, phi := strip.mesh.diameter or 0)
    profile, inset = _profile(stair, layout, width, bender), layout.inset(phi)
    depth, across = layout.thickness - inset, layout.across_the_width(strip.mesh.spacing or 0)
    # A sloping bar's corner stands proud of its centre line.
    first, last = profile.limits[0] + layout.cover + phi / 2, profile.limits[1] - layout.cover - phi / 2
    under = profile.underside(inset, first, last)
    kink = profile.where(profile.floor - depth, depth), profile.floor - depth
    crossing = kink if kink[0] < profile.supports[1].centre else None

    def ended(line: Line, lacking: float, top: bool) -> End:
        """A bend at the end of a sloping leg lies flat."""
        return layout.end(lacking, phi, top) if _is_level(line[-2:]) else End(lacking)

    def in_support(line: Line, side: int) -> End:
        """For the end of a line that runs towards it."""
        support = profile.supports[side > 0]
        needs = (support.face(-side), strip.L_d / 3), (support.centre, strip.L_0)
        return ended(line, max(needed - _past(line, x, side) for x, needed in needs), line[-1][1] > kink[1] + 1)

    def past_crossing(route: list[Point], side: int, down: bool) -> tuple[Line, End]:
        line = _stopped(route, round_up(strip.L_d, 10) + length_of(route) - _past(route, kink[0], side), bender)
        lacking = strip.L_d - _past(line, kink[0], side)
        return line, ended(line, lacking, down) if lacking > 0 else STRAIGHT

    rising = [point for point in under[:-1] if point[0] < kink[0]]
    route = [*rising, *_up_to_the_top(profile, depth, inset, last)]
    if crossing:
        line, upper = past_crossing(route, 1, down=True)
    else:
        line = _stopped(route, length_of(route), bender)
        upper = in_support(line, 1)
    ends = [in_support(line[::-1], -1), upper]
    layout.add(strip.duty.title, strip.mesh, line, (ends[0], upper), across, L_d=strip.L_d)
    layout.extents[strip.duty.title] = bottom_extent(layout, strip, ends)
    tails = []
    if crossing:
        back, lower = past_crossing([under[-1], *_down_the_waist(profile, kink[1], inset, first)], -1, down=False)
        outer = in_support(back[::-1], 1)
        layout.add(LANDING_BARS, strip.mesh, back[::-1], (lower, outer), across, L_d=strip.L_d)
        _word_crossing(layout, strip)
        tails = [leg for leg in (line[-2:], back[1:3]) if len(leg) > 1 and _on_top(profile, leg, inset)]
    _distribute(layout, profile, strip, tails)
    return Flighted(layout, profile, crossing)


def _up_to_the_top(profile: Profile, depth: float, inset: float, last: float) -> list[Point]:
    """The flight's bars keep their slope as far as the top of the landing, and follow that."""
    level = profile.floor - inset
    turn = profile.where(level, depth)
    return [(turn, level), (last, level)] if turn < last else [(last, profile.on_slope(last, depth))]


def _down_the_waist(profile: Profile, level: float, inset: float, first: float) -> list[Point]:
    """The landing's bars stay level as far as the top of the waist, and follow that."""
    foot = max(profile.where(inset - profile.waist, inset), first)
    return [(profile.where(level, inset), level), (foot, profile.on_slope(foot, inset))]


def _is_level(leg: Line) -> bool:
    return abs(leg[0][1] - leg[1][1]) < 1


def _on_top(profile: Profile, leg: Line, inset: float) -> bool:
    return all(abs(y - min(profile.on_slope(x, inset), profile.floor - inset)) < 1 for x, y in leg)


def _stopped(route: list[Point], length: float, bender: Bender) -> Line:
    """As far as is wanted, with a last leg long enough to bend and hook, or else without it."""
    shortest = bender.least_leg + bender.radius
    line = part_of(route, 0, length)
    if len(line) > 2 and (leg := length_of(line[-2:])) < shortest:
        longer = part_of(route, 0, length_of(line) - leg + shortest)
        return longer if length_of(longer[-2:]) > shortest - 1 else line[:-1]
    return line


def _past(line: Line | list[Point], x: float, side: int) -> float:
    """The length of a line beyond x, on this side; negative if it stops short."""
    points = [(side * (at - x), y) for at, y in line]
    length = min(points[-1][0], 0.0)
    for start, end in pairwise(points):
        if end[0] > max(start[0], 0):
            length += length_of((start, end)) * min(end[0] / (end[0] - start[0]), 1)
    return length


def _word_crossing(layout: Layout, strip: Strip) -> None:
    past = f"anchored {round_up(strip.L_d, 10):g} mm past the crossing"
    layout.extents[strip.duty.title] = (
        f"From the far side of the lower support, straight on past the upper kink, and {past}"
    )
    layout.extents[LANDING_BARS] = f"From the far side of the upper support, straight on past the kink, and {past}"
    layout.notes.append("At the upper kink the two sets of bars cross, side by side. Never bend a bar round it.")


def _distribute(layout: Layout, profile: Profile, strip: Strip, tails: list[Line]) -> None:
    """On the bottom bars between the supports, and under those that rise to the top."""
    mesh = layout.worked.plan.meshes[DISTRIBUTION]
    phi, spacing = strip.mesh.diameter or 0, mesh.spacing or 0
    lower, upper = profile.supports
    start, end = (lower.face(1), upper.face(-1)) if not profile.flight.across else (lower.centre, upper.centre)
    inset = layout.inset(mesh.diameter or 0, phi)
    lines = [tuple(profile.underside(inset, start + FIRST_BAR, end - FIRST_BAR))]
    for leg in tails:
        xs = sorted(x for x, _ in leg)
        level = _is_level(leg)
        lines.append(tuple((x, profile.floor - inset if level else profile.on_slope(x, inset)) for x in xs))
    seats = []
    for index, line in enumerate(lines):
        margin = FIRST_BAR if index else 1
        seats += [part_of(line, 0, at)[-1] for at in spread(margin, length_of(line) - margin, spacing)]
    layout.add_distribution(mesh, seats)
