"""Choosing bars that run through a beam, and extras that go with them, in place of each section's own."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain

from rcdoc.calc.numbers import at_most
from rcdoc.concrete.sections.placing import Cage
from rcdoc.concrete.sections.search import Trial
from rcdoc.members.beam.cage.sets import HANGER, Cages, Stock, is_given, totals, with_bars
from rcdoc.members.beam.kit import FACES, Face, Kit, tension_face
from rcdoc.model import Place

_SLACK = {False: 0.98, True: 0.92}
"""Other bars may need this share of the steel, by whether the section's own lie in layers."""
_OF_ITS_OWN = 0.85
_MOST_STEEL = 1.7
"""Times that of the bars chosen for a section alone."""
_EACH_EXTRA, _EACH_SIZE = 0.03, 0.02
"""What one more bar to cut, or size to order, is worth in steel."""
_OPTIONS_TRIED, _BARS_TRIED = 10, 6


@dataclass(frozen=True)
class Matcher:
    """Chooses, for each face, one set of through bars and one size of extra bar that do for every section."""

    stock: Stock
    trial: Callable[[Place, Cage], Trial]
    singly_only: bool
    own: Cages
    """The bars chosen for each section alone."""
    failing: bool
    """Those do not pass."""
    freely: bool = False
    """Extra bars may differ in size from place to place, and compression bars be fewer than would balance."""

    def matched(self) -> tuple[Cages, dict[Face, Kit]] | None:
        """A face that finds no bars is tried again once the other has its own, which may be more in compression."""
        beam, cages = self.stock.context.beam, self.own
        waiting = [face for face in FACES if any(not is_given(beam, face, place) for place in totals(cages, face))]
        through: dict[Face, Kit] = {}
        for face in (*waiting, *waiting[:-1]):
            if face not in through and (best := self._best(cages, face, {kit.largest for kit in through.values()})):
                through[face], kits = best
                cages = cages | {place: with_bars(cages[place], place, face, kit) for place, kit in kits.items()}
        return (cages, through) if len(through) == len(waiting) else None

    def _accepts(self, cages: Cages, face: Face, place: Place, kit: Kit) -> bool:
        """A section that fails with any bars may take others that leave it no worse."""
        beam, cage = self.stock.context.beam, with_bars(cages[place], place, face, kit)
        trial, own = self.trial(place, cage), self.trial(place, self.own[place])
        if own.failed and self.failing:
            return trial.failed <= own.failed and at_most(trial.shortfall, own.shortfall)
        if self.freely or place in beam.compression:
            trial = replace(trial, compression_wanted=0.0)
        if place in beam.tension:
            trial = replace(trial, tension_wanted=0.0)
        return trial.accepts(cage, frozenset()) and not (self.singly_only and trial.doubly)

    def _choices(self, through: Kit, given: bool) -> Iterator[list[Kit]]:
        """The totals that through bars can be made up to, cheapest first."""
        stock = self.stock
        each = [
            [through + extra for extra in stock.room.additions(through, size)]
            for size in (stock.sizes if given else stock.partners(through))
        ]
        yield from [sorted(dict.fromkeys(chain(*each)), key=stock.room.cost)] if self.freely else each

    def _best(self, cages: Cages, face: Face, in_use: set[int]) -> tuple[Kit, dict[Place, Kit]] | None:
        own = totals(cages, face)
        fixed = {place: kit for place, kit in own.items() if is_given(self.stock.context.beam, face, place)}
        trials = {place: self.trial(place, cages[place]) for place in own if place not in fixed}
        # A section's own bars also tell of what its other checks want.
        wanted = {
            place: max(
                trial.tension_wanted if tension_face(place) == face else trial.compression_wanted,
                _OF_ITS_OWN * own[place].area,
            )
            for place, trial in trials.items()
        }
        given = {kit for _, kit in self.stock.context.beam.through.get(face, ())}
        if not wanted or len(given) > 1:
            return None
        options = []
        for through in given or (
            kit
            for kit in self.stock.throughs(max(kit.area for kit in own.values()))
            if all(kit <= each for each in fixed.values())
        ):
            for every in self._choices(through, bool(given)):
                lists = {
                    place: [
                        kit
                        for kit in every
                        if kit.area >= _SLACK[len(own[place].bars.layers) > 1] * area
                        and (kit == through or kit.area <= _MOST_STEEL * max(own[place].area, through.area))
                    ]
                    for place, area in wanted.items()
                }
                if all(lists.values()):
                    hoped = fixed | {place: kits[0] for place, kits in lists.items()}
                    options.append((self._cost(face, through, hoped, in_use), through, lists))
        best, lowest = None, math.inf
        for tried, (hope, through, lists) in enumerate(sorted(options, key=lambda option: option[0])):
            if hope >= lowest or tried >= _OPTIONS_TRIED * (1 if best else 3):
                break
            kits = dict(fixed)
            for place, choices in lists.items():
                if not (
                    kit := next((kit for kit in choices[:_BARS_TRIED] if self._accepts(cages, face, place, kit)), None)
                ):
                    break
                kits[place] = kit
            else:
                if (price := self._cost(face, through, kits, in_use)) < lowest:
                    best, lowest = (through, kits), price
        return best

    def _cost(self, face: Face, through: Kit, kits: Mapping[Place, Kit], in_use: set[int]) -> float:
        stock, context = self.stock, self.stock.context
        spans = [float(bay.length) for bay in context.envelope.bays] or [1.0] * len(context.spans.bays)
        price = stock.room.cost(through) * sum(spans)
        for place, kit in kits.items():
            if kit == through:
                continue
            for index in context.spans.bays_at(place):
                share = (
                    self._share(place, through, kit, index) if context.envelope.patterns else 1 / (1 + place.is_support)
                )
                price += (
                    (stock.room.cost(kit) - stock.room.cost(through)) * share + _EACH_EXTRA * kit.area * min(share, 0.5)
                ) * spans[index]
        sizes = {group.diameter for kit in (through, *kits.values()) for group in kit.bars.groups}
        return price * (1 + _EACH_SIZE * len(sizes - in_use - {HANGER}))

    def _share(self, place: Place, through: Kit, kit: Kit, index: int) -> float:
        """Roughly, how much of a bay the extra bars will cover."""
        bay, d = self.stock.context.envelope.bays[index], self.stock.outline.profile.d
        cut = 1 - through.area / kit.area
        alone = self.stock.serves_alone(through) and cut <= 2 / 3
        if place.is_span:
            return min(math.sqrt(cut) + 2 * d / bay.length, 1.0) if alone else 1.0
        reach = (cut if alone else 1.0) * bay.length * (0.7 if bay.free_end else 0.3) + d
        return min(max(reach, 50 * kit.largest) / bay.length, 1.0)
