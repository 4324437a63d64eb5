"""A whole cage for sections whose bars are known: its lengths of bar, and its stirrups."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from rcdoc.calc.numbers import round_down, round_up
from rcdoc.codes.is456 import anchorage as code
from rcdoc.codes.is456.materials import bar_area
from rcdoc.concrete.rebar.listing import USUAL_SUPPORT
from rcdoc.concrete.sections.stirrups import COMFORTABLE_SPACING
from rcdoc.members.beam.anchorage import end_gain, leg_room
from rcdoc.members.beam.cage.cutting import first_lengths, settled
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.layout import STEP, Layout, Piece, bay_of, end_of, goes_all_the_way, runs_of
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.cage.sets import HANGER, Stock
from rcdoc.members.beam.cage.shear import Shearing
from rcdoc.members.beam.cage.strength import Runs
from rcdoc.members.beam.kit import FACES, Chain, Extra, Face, Kit
from rcdoc.members.beam.stirrups import Zones, choose_zones
from rcdoc.model import Place
from rcdoc.model.bars import stirrups_in

_FIXITY_REACHES = 0.1
"""Of the span: the hogging of 22.5.2 has ended by there."""


@dataclass(frozen=True)
class Fitted:
    frame: Frame
    layout: Layout
    zones: Zones
    faults: int

    @cached_property
    def runs(self) -> Runs:
        return runs_of(self.frame, self.layout)

    @cached_property
    def shearing(self) -> Shearing:
        return Shearing(self.frame, self.runs)

    @cached_property
    def datums(self) -> dict[tuple[Face, float], float]:
        """For each end of the extra bars, the support's face from which it is measured."""
        return {
            (piece.face, end_of(self.frame, self.layout, piece, right).at): stretch.faces[
                right != piece.place.is_support
            ]
            for piece in self.layout.pieces
            for right in (False, True)
            if (stretch := bay_of(self.frame, piece, right)) and not goes_all_the_way(self.frame, piece, right)
        }

    @property
    def steel(self) -> float:
        """Its volume, roughly."""
        profile = self.frame.outline.profile
        volume = sum(run.kit.area * (run.end - run.start) for face in FACES for run in self.runs[face])
        for stretch, zoning in zip(self.frame.ruler.stretches, self.zones.values(), strict=True):
            ends = min(2 * zoning.length, stretch.clear) if zoning.ends else 0.0
            for zone, length in ((zoning.ends, ends), (zoning.middle, stretch.clear - ends)):
                if zone and zone.spacing and zone.diameter:
                    volume += bar_area(zone.legs or 2, zone.diameter) * (profile.D + profile.b) * length / zone.spacing
        return volume


def simple_ends(frame: Frame) -> Iterator[tuple[Place, Stretch, bool]]:
    for right in (False, True):
        stretch = frame.ruler.last(right)
        if (support := stretch.supports[right]) and support not in frame.sections:
            yield support, stretch, right


def _fixity_bars(frame: Frame, stock: Stock, stretch: Stretch, through: Kit) -> Kit:
    """The least extra top bars for 22.5.2, allowing for what a narrow support can anchor; none if no bars will do."""
    moment = code.partial_fixity(stretch.bay.force(stretch.bay.length), stretch.bay.length)
    straight = (frame.ruler.width or USUAL_SUPPORT) - frame.cover - frame.total("bottom", stretch.bay.place).largest

    def resists(kit: Kit) -> bool:
        anchored = straight + end_gain(frame.bender(kit.largest), leg_room(frame.outline, 0))
        return frame.resisting(stretch, "top", kit).M * min(anchored / frame.development(kit.largest), 1) >= moment

    sizes = {through.largest, *(size for size in stock.sizes if HANGER <= through.largest < size <= stock.thickest)}
    extras = [extra for size in sorted(sizes) for extra in stock.room.additions(through, size) if not extra.layer(2)]
    return next(
        (
            extra
            for extra in sorted(extras, key=lambda extra: stock.room.cost(through + extra))
            if resists(through + extra)
        ),
        Kit(),
    )


def _given_lengths(frame: Frame, place: Place, extra: Extra) -> tuple[float, float] | None:
    if extra.central is not None:
        short = max((frame.ruler.of(place).clear - extra.central) / 2, 0.0)
        return short, short
    return None if extra.left is None or extra.right is None else (extra.left, extra.right)


def _uncut_lengths(frame: Frame, face: Face, place: Place, kits: Mapping[Place, Kit]) -> tuple[float, float]:
    """Bars from two supports that cannot run on as one meet at midspan."""
    if place.is_span:
        return 0.0, 0.0
    found = []
    for right in (False, True):
        stretch = frame.ruler.beside(place, right)
        far = stretch and stretch.supports[right]
        slots = [{slot for slot, _ in kits.get(each, Kit()).counts} for each in (place, far) if each]
        alike = len(slots) < 2 or slots[0] <= slots[1] or slots[1] <= slots[0]
        found.append(0.0 if not stretch else math.inf if alike else round_down(stretch.clear / 2, STEP))
    return found[0], found[1]


def first_layout(frame: Frame, stock: Stock, through: Mapping[Face, Chain], cut_in_spans: bool) -> Layout:
    layout, given = Layout(through, ()), frame.context.beam.extras
    pieces = []
    for face in FACES:
        kits = {place: frame.total(face, place) - layout.through_at(face, place) for place in frame.sections}
        for place, kit in kits.items():
            lengths = _given_lengths(frame, place, given.get((face, place), Extra()))
            if kit and lengths:
                pieces.append(Piece(face, place, kit, lengths, given=True))
            elif kit and frame.analysed and (cut_in_spans or place.is_support):
                pieces.append(
                    Piece(face, place, kit, first_lengths(frame, face, place, kit, layout.through_at(face, place)))
                )
            elif kit:
                pieces.append(Piece(face, place, kit, _uncut_lengths(frame, face, place, kits), not frame.analysed))
    for support, stretch, right in simple_ends(frame):
        for face in FACES:
            extra, own = given.get((face, support), Extra()), through[face][-1 if right else 0][1]
            chosen = face == "top" and frame.analysed and extra.kit is None
            if kit := _fixity_bars(frame, stock, stretch, own) if chosen else extra.kit or Kit():
                past = _FIXITY_REACHES * stretch.bay.length + frame.past_need(kit.largest)
                reach = round_up(max(past, frame.development(kit.largest)), STEP)
                lengths = _given_lengths(frame, support, extra)
                pieces.append(
                    Piece(face, support, kit, lengths or ((reach, 0.0) if right else (0.0, reach)), bool(lengths))
                )
    return replace(layout, pieces=tuple(pieces))


def fittings(frame: Frame, layout: Layout, like: Zones) -> Iterator[Fitted]:
    """Bars that stop in tension need shear to spare: they are lengthened until it is, or else the stirrups close up."""
    if not all(piece.given for piece in layout.pieces):
        layout, _ = settled(frame, layout, None)
    shearing = Shearing(frame, runs_of(frame, layout))
    zones = choose_zones(frame.context, shearing.webs, frame.link, like)
    longer, faults = settled(frame, layout, zones)
    yield Fitted(frame, longer, zones, faults)
    if shearing.cuts and (longer != layout or faults):
        closer = choose_zones(frame.context, shearing.webs_with_cuts, frame.link, like)
        if closer != zones and (faults or _closest(closer) >= min(_closest(zones), COMFORTABLE_SPACING)):
            longer, faults = settled(frame, layout, closer)
            yield Fitted(frame, longer, closer, faults)


def _closest(zones: Zones) -> float:
    return min((zone.spacing or 0 for zone in stirrups_in(zones.values())), default=0)
