"""Choosing where extra bars stop: first from the moments, and then farther until every rule is met."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rcdoc.calc.numbers import round_down, round_up
from rcdoc.members.beam.cage import rules
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.layout import STEP, Layout, Piece, bay_of, end_of, goes_all_the_way, runs_of
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.cage.shear import Shearing
from rcdoc.members.beam.cage.strength import stations
from rcdoc.members.beam.kit import OPPOSITE, Face, Kit, tension_face
from rcdoc.members.beam.stirrups import Zones, try_zones
from rcdoc.model import Place

_NOT_WORTH_CUTTING = 250
"""A bar that would stop this near the end of its bay goes all the way."""
_FINE_ROUNDS = 4
"""After so many, bars grow by steps twice as long."""


@dataclass(frozen=True, slots=True)
class Fault:
    face: Face
    x: float | None
    """Where more bars are wanted; None if longer ones would not mend it."""
    strength: bool = False
    near: bool = False
    """The bars may need to come only part of the way."""


def _length_to(frame: Frame, piece: Piece, right: bool, x: float) -> float:
    """The length that takes one end of a piece to a point, or just past it."""
    stretch, outward = bay_of(frame, piece, right), 1 if right else -1
    assert stretch is not None
    if (short := outward * (stretch.faces[right] - x)) < _NOT_WORTH_CUTTING + STEP:
        return math.inf if piece.place.is_support else 0.0
    return round_up(stretch.clear - short, STEP) if piece.place.is_support else round_down(short, STEP)


def _needed(frame: Frame, piece: Piece, through: Kit, stretch: Stretch, x: float) -> bool:
    face, place = piece.face, piece.place
    if not through:
        return True
    counted = frame.counted(place) if face == tension_face(place) else Kit()
    if frame.moment(stretch, face, x) > frame.resisting(stretch, face, through, counted).M:
        return True
    if face == tension_face(place):
        return False
    other = OPPOSITE[face]
    return (
        frame.moment(stretch, other, x)
        > frame.resisting(stretch, other, frame.total(other, place), through & frame.counted(place)).M
    )


def first_lengths(frame: Frame, face: Face, place: Place, kit: Kit, through: Kit) -> tuple[float, float]:
    """Past the last point where the bars are needed (26.2.3.1), and a development length from the peak (26.2.1)."""
    piece, found = Piece(face, place, kit, (0, 0)), []
    for right, outward in ((False, -1), (True, 1)):
        if not (stretch := bay_of(frame, piece, right)):
            found.append(0.0)
            continue
        demand = frame.demands[stretch.index]
        peak = last = stretch.faces[not right] if place.is_support else demand.peak
        for x in (x for x in demand.stations[::outward] if outward * (x - peak) > 0):
            if _needed(frame, piece, through, stretch, x):
                last = x
            elif place.is_support:
                break
        reach = max(abs(last - peak) + frame.past_need(kit.largest), frame.development(kit.largest))
        found.append(_length_to(frame, piece, right, peak + outward * reach))
    return found[0], found[1]


def faults(frame: Frame, layout: Layout, zones: Zones | None) -> Iterator[Fault]:
    """Those that come of the cage, and that its sections would not have uncut. Shear waits for the stirrups."""
    runs = runs_of(frame, layout)
    yield from (Fault(each.face, each.x, True) for each in stations(frame, runs) if not each.holds)
    for length in rules.lengths(frame, runs):
        if length.sheet.failed & {"minimum-steel", "greatest-gap"}:
            yield from (Fault(length.face, x) for x in length.pulled)
        elif not length.sheet.passed:
            yield Fault(length.face, None)
    yield from (Fault(share.face, share.x) for share in rules.shares(frame, runs) if not share.sheet.passed)
    yield from (Fault("bottom", x) for x in rules.unanchored(frame, runs))
    shearing = Shearing(frame, runs)
    if frame.context.beam.crack_width and not frame.twist and any(not piece.given for piece in layout.pieces):
        # The crack width is calculated only at the design sections.
        yield from (Fault(cut.face, cut.x) for cut in shearing.cuts if cut.x not in cut.stretch.centres)
    if zones:
        yield from (Fault(each.cut.face, each.cut.x) for each in shearing.at_cuts(zones) if not each.holds)
        for tried in (each for zone in try_zones(frame.context, shearing.webs, zones) for each in zone):
            if not tried.sheet.passed:
                bars = "top" if tried.web.placed.hogging else "bottom", Kit.of(tried.web.placed.tension.bars)
                spots = (spot for spot in shearing.spots[tried.index] if (spot.face, spot.kit) == bars)
                spot = max(spots, key=lambda spot: spot.V)
                whole = spot.place and frame.total(spot.face, spot.place) <= spot.kit
                if not whole and "shear" in tried.sheet.failed:
                    yield Fault(spot.face, spot.start, near=True)


def _lengthened(frame: Frame, layout: Layout, found: list[Fault], step: float) -> Layout:
    lengths = {(n, right): piece.lengths[right] for n, piece in enumerate(layout.pieces) for right in (False, True)}
    loose = {
        (n, right): end_of(frame, layout, piece, right).at
        for n, piece in enumerate(layout.pieces)
        for right in (False, True)
        if not piece.given and not goes_all_the_way(frame, piece, right)
    }
    for fault, x in ((fault, fault.x) for fault in found if fault.x is not None):
        for face in (fault.face, OPPOSITE[fault.face]) if fault.strength else (fault.face,):
            near = [key for key in loose if _may_mend(frame, layout.pieces[key[0]], key[1], face, fault.face, x)]
            if not near:
                continue
            n, right = min(near, key=lambda key: abs(loose[key] - x))
            piece, outward = layout.pieces[n], 1 if right else -1
            farther = loose[n, right] + outward * step
            length = _length_to(
                frame, piece, right, farther if fault.near else outward * max(outward * x, outward * farther)
            )
            lengths[n, right] = (max if piece.place.is_support else min)(lengths[n, right], length)
    pieces = (replace(piece, lengths=(lengths[n, False], lengths[n, True])) for n, piece in enumerate(layout.pieces))
    return replace(layout, pieces=tuple(pieces))


def _may_mend(frame: Frame, piece: Piece, right: bool, face: Face, pulled: Face, x: float) -> bool:
    """Bars of the other face help only as the compression steel of a section that has this one in tension."""
    stretch = bay_of(frame, piece, right)
    within = stretch is not None and stretch.centres[0] - frame.d <= x <= stretch.centres[1] + frame.d
    return (
        within
        and piece.face == face
        and (face == pulled or (piece.place in frame.sections and tension_face(piece.place) == pulled))
    )


def settled(frame: Frame, layout: Layout, zones: Zones | None) -> tuple[Layout, int]:
    """The layout with its bars as long as they need be, and how many faults no length mends."""
    rounds = 0
    while True:
        found = list(faults(frame, layout, zones))
        longer = _lengthened(frame, layout, found, STEP * 2 ** (rounds // _FINE_ROUNDS))
        if longer == layout:
            return layout, len(found)
        layout, rounds = longer, rounds + 1
