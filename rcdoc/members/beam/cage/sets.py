"""Parting the bars of a beam's sections into through bars and extras."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, reduce
from operator import and_

from rcdoc.codes.is456 import detailing
from rcdoc.concrete.materials import bar_sizes
from rcdoc.concrete.sections.arrangements import cost
from rcdoc.concrete.sections.placing import Cage, Placed
from rcdoc.members.beam.context import Context
from rcdoc.members.beam.kit import FACES, Chain, Face, Kit, order_along, tension_face
from rcdoc.members.beam.model import Beam
from rcdoc.model import Place
from rcdoc.model.basis import SMALLEST_MAIN_BAR
from rcdoc.model.places import THROUGHOUT

Cages = dict[Place, Cage]

HANGER = 12


def totals(cages: Cages, face: Face) -> dict[Place, Kit]:
    """From left to right, where the sections have bars at this face."""
    ordered = sorted(cages, key=order_along)
    kits = {
        place: Kit.of(cages[place].tension if tension_face(place) == face else cages[place].compression)
        for place in ordered
    }
    return {place: kit for place, kit in kits.items() if kit}


def with_bars(cage: Cage, place: Place, face: Face, kit: Kit) -> Cage:
    return replace(cage, tension=kit.bars) if tension_face(place) == face else replace(cage, compression=kit.bars)


@dataclass(frozen=True, slots=True)
class Room:
    """The width in which bars are laid."""

    width: float
    cover: float
    link: float
    aggregate: float

    def fits(self, layer: Kit) -> bool:
        widths = sum(diameter * count for (_, diameter), count in layer.counts)
        gaps = (layer.count - 1) * detailing.least_gap(layer.largest, self.aggregate)
        cover = max(self.cover, layer.largest) + self.link
        return widths + gaps <= self.width - 2 * cover + 1e-9

    @lru_cache(maxsize=1024)  # noqa: B019 (a job has few widths, and they are small)
    def additions(self, through: Kit, size: int) -> tuple[Kit, ...]:
        """Cheapest first, from none. Each gap between the through bars takes as many, so that all stay evenly spaced."""
        outer = through.layer(1)
        step, rows = max(outer.count - 1, 1), [Kit()]
        while self.fits(outer + (row := Kit.row(rows[-1].count + step, size))):
            rows.append(row)
        layer = len(through.bars.layers) + 1
        found = list(rows)
        for row in rows[-2:]:
            below = outer.count + row.count
            # Inner bars stand over outer ones, so an odd one needs a bar on the centre line.
            inner = (Kit.row(count, size, layer) for count in range(2, below + 1) if below % 2 or not count % 2)
            found += [row + each for each in inner if self.fits(each) and row.count + each.count > rows[-1].count]

        def tidy(extra: Kit) -> bool:
            smaller, larger = (extra, through) if size < through.largest else (through, extra)
            return size == through.largest or not extra or smaller.count <= larger.count

        return tuple(sorted(filter(tidy, found), key=lambda extra: self.cost(through + extra)))

    def cost(self, kit: Kit) -> float:
        return cost(kit.bars, self.width)


@dataclass(frozen=True)
class Stock:
    """The bars that may be used, and the room for them."""

    context: Context
    outline: Placed
    thickest: int
    legs: int

    @cached_property
    def room(self) -> Room:
        surround = self.outline.surround
        sizes = self.outline.profile.b, surround.cover.nominal, surround.link or 0, self.context.materials.h_agg
        return Room(*map(float, sizes))

    @cached_property
    def sizes(self) -> list[int]:
        allowed = [
            size for size in bar_sizes(self.context.beam.basis, SMALLEST_MAIN_BAR) if size <= max(self.thickest, 20)
        ]
        return [size for size in allowed if size >= min(HANGER, self.thickest)] or allowed or [self.thickest]

    def throughs(self, enough: float) -> Iterator[Kit]:
        """Of each size, up to the first that has so much area and serves alone."""
        for size in self.sizes:
            count = max(self.legs, 2)
            while self.room.fits(kit := Kit.row(count, size)):
                yield kit
                if kit.area >= enough and self.serves_alone(kit):
                    break
                count += 1

    def partners(self, through: Kit) -> list[int]:
        """The sizes of extra bars that go with these: their own, and the next either way."""
        size, sizes = through.largest, self.sizes
        others = [*[each for each in sizes if each < size][-1:], *[each for each in sizes if each > size][:1]]
        return [size, *(each for each in others if min(each, size) >= HANGER and through.bars.smallest == size)]

    def serves_alone(self, kit: Kit) -> bool:
        """Roughly, whether the bars meet the least steel and greatest gap with no others."""
        profile, f_y, outer = self.outline.profile, self.context.materials.f_y, kit.layer(1)
        gap = (profile.b - 2 * self.outline.surround.thickness - outer.count * outer.largest) / max(outer.count - 1, 1)
        widest = detailing.GREATEST_GAP.get(int(f_y)) or detailing.extended_greatest_gap(f_y)
        return gap <= widest and kit.area >= detailing.minimum_steel(profile.b, profile.d, f_y)

    def hangers(self, face: Face, cages: Cages) -> Kit:
        """For a face that no section needs. Under a cantilever they are a quarter of the top steel."""
        sizes = [size for size in self.sizes if size <= self.thickest] or [self.thickest]
        least = max(cage.tension.area for cage in cages.values()) / 4 if face == "bottom" else 0.0
        rows = [Kit.row(max(self.legs, 2), size) for size in sizes]
        return next((row for row in rows if row.area >= least), rows[-1])


def _corners(kit: Kit, others: list[Kit], legs: int) -> Kit:
    """The fewest bars of one size that hold the stirrups and leave the rest evenly spaced."""
    outer = kit.layer(1)
    for (_, size), most in outer.counts:
        for count in range(max(legs, 2), most + 1):
            if not any((other.layer(1).count - 1) % (count - 1) for other in others):
                return Kit.row(count, size)
    return outer


def _holds_corners(common: Kit, kits: list[Kit]) -> bool:
    pairs = any(count >= 2 for _, count in common.layer(1).counts)
    return pairs or all(kit.layer(1) == common.layer(1) for kit in kits)


def chains(stock: Stock, cages: Cages, face: Face) -> list[Chain]:
    """The ways to run bars through sections whose totals are fixed. Only top bars beside a span are then cut short."""
    context, own = stock.context, totals(cages, face)
    if given := context.beam.through.get(face):
        return [given]
    if not own:
        return [((THROUGHOUT, stock.hangers(face, cages)),)]
    cut = face == "top" and bool(context.envelope.patterns) and context.spans.support != "cantilever"

    def chain(kits: dict[Place, Kit]) -> Chain:
        every, short = list(kits.values()), cut and all(place.is_support for place in kits)
        if _holds_corners(common := reduce(and_, every), every):
            return ((THROUGHOUT, _corners(common, every, stock.legs) if short else common),)
        return tuple(
            (place, _corners(kit, [kit], stock.legs) if face == "top" and place.is_support else kit)
            for place, kit in kits.items()
        )

    pulled = {place: kit for place, kit in own.items() if tension_face(place) == face}
    whole = chain(own)
    # Compression bars unlike the rest may be added to the through bars, or else take their place.
    return [chain(pulled), whole] if len(whole) > 1 and pulled and pulled != own else [whole]


def is_given(beam: Beam, face: Face, place: Place) -> bool:
    return place in (beam.tension if tension_face(place) == face else beam.compression)


def heaviest_throughout(beam: Beam, cages: Cages) -> Cages:
    """Each face takes the most bars that it needs anywhere, so that none need be cut or pass another."""
    for face in FACES:
        own = totals(cages, face)
        counted = any(tension_face(place) != face for place in own)
        # Heavier tension bars may need the other face's bars to balance them.
        places = [place for place in cages if place in own or (counted and place not in beam.tension)]
        for place in (place for place in places if not is_given(beam, face, place)):
            heaviest = max(own.values(), key=lambda kit: kit.area)
            cages = cages | {place: with_bars(cages[place], place, face, heaviest)}
    return cages
