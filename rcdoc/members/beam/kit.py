"""Sets of bars that can be added and taken from one another, and those that an engineer gives along a beam."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from operator import and_
from typing import Literal

from rcdoc.model import Bars, Place
from rcdoc.model.bars import Group

Face = Literal["top", "bottom"]
FACES: tuple[Face, Face] = ("bottom", "top")
OPPOSITE: dict[Face, Face] = {"top": "bottom", "bottom": "top"}
Slot = tuple[int, int]
"""A layer, of which 1 is outermost, and a diameter."""


def tension_face(place: Place) -> Face:
    return "top" if place.is_support else "bottom"


@dataclass(frozen=True)
class Kit:
    """Bars at one face."""

    counts: tuple[tuple[Slot, int], ...] = ()

    @staticmethod
    def gathered(counts: Iterable[tuple[Slot, int]]) -> "Kit":
        return _gathered(tuple(counts))

    @classmethod
    def of(cls, bars: Bars | None, first_layer: int = 1) -> "Kit":
        layers = enumerate(bars.layers if bars else (), first_layer)
        return cls.gathered(((number, group.diameter), group.count) for number, layer in layers for group in layer)

    @classmethod
    def row(cls, count: int, diameter: int, layer: int = 1) -> "Kit":
        return cls.gathered([((layer, diameter), count)])

    def __bool__(self) -> bool:
        return bool(self.counts)

    def __add__(self, other: "Kit") -> "Kit":
        return self.gathered((*self.counts, *other.counts))

    def __sub__(self, other: "Kit") -> "Kit":
        return self.gathered((*self.counts, *((slot, -count) for slot, count in other.counts)))

    def __and__(self, other: "Kit") -> "Kit":
        return self.gathered((Counter(dict(self.counts)) & Counter(dict(other.counts))).items())

    def __le__(self, other: "Kit") -> bool:
        return not self - other

    def layer(self, number: int) -> "Kit":
        return self.gathered(entry for entry in self.counts if entry[0][0] == number)

    @property
    def count(self) -> int:
        return sum(count for _, count in self.counts)

    @cached_property
    def bars(self) -> Bars:
        numbers = dict.fromkeys(layer for (layer, _), _ in self.counts)
        return Bars(
            tuple(
                tuple(Group(count, diameter) for (layer, diameter), count in self.counts if layer == number)
                for number in numbers
            )
        )

    @property
    def area(self) -> float:
        return self.bars.area

    @property
    def largest(self) -> int:
        return self.bars.largest


@lru_cache(maxsize=4096)
def _gathered(counts: tuple[tuple[Slot, int], ...]) -> Kit:
    """A search meets the same few sets again and again."""
    summed: dict[Slot, int] = {}
    for slot, count in counts:
        summed[slot] = summed.get(slot, 0) + count
    kept = (entry for entry in summed.items() if entry[1] > 0)
    return Kit(tuple(sorted(kept, key=lambda entry: (entry[0][0], -entry[0][1]))))


@dataclass(frozen=True, slots=True)
class Extra:
    """Bars added to the through bars at one place. Whatever is None is left to be designed.

    At a support, `left` and `right` are how far they run from its faces, which is infinite for the whole bay.
    In a span, they are how far short of the faces they stop, which is 0 for bars that go into the support.
    """

    kit: Kit | None = None
    left: float | None = None
    right: float | None = None
    central: float | None = None
    """In place of those, a length in the middle of a span."""


Chain = tuple[tuple[Place, Kit], ...]
"""A face's through bars, from left to right. There are several only where its sections have no corner bars in common."""


def order_along(place: Place) -> int:
    return 2 * place.number + place.is_span


def through_at(chain: Chain, place: Place) -> Kit:
    """Between two sets, only what they share is sure to be there."""
    distances = {each: abs(order_along(each) - order_along(place)) for each, _ in chain}
    return reduce(and_, (kit for each, kit in chain if distances[each] == min(distances.values())))
