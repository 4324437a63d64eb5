"""The ways in which bars can be laid in a width, cheapest first."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from rcdoc.codes.is456.detailing import least_gap
from rcdoc.model import Bars, count_of
from rcdoc.model.bars import Group, Layer

# A simpler arrangement is worth this much more steel.
_MIXED_SIZES = 0.03
_SECOND_LAYER = 0.1
_SECOND_LAYER_OF_THIN_BARS = 0.25
_EACH_BAR_IN_300_MM = 0.03

_FEW = 4
"""In a long row of mixed bars, one size has at most this many."""
_NEARLY_FULL = 1
"""A second layer is begun only when the first is within this many bars of full."""


def cost(bars: Bars, width: float) -> float:
    """The area, weighted against what is harder to draw and fix."""
    mixed = _MIXED_SIZES if bars.largest != bars.smallest else 0
    layered = (len(bars.layers) - 1) * (_SECOND_LAYER if bars.largest >= 20 else _SECOND_LAYER_OF_THIN_BARS)
    crowding = _EACH_BAR_IN_300_MM * count_of(bars.groups) * 300 / max(width, 300)
    return bars.area * (1 + mixed + layered + crowding)


@lru_cache(maxsize=256)
def arrangements(width: float, edge: float, link: float, aggregate: float, sizes: tuple[int, ...]) -> tuple[Bars, ...]:
    """Symmetrical bars in one or two layers, of one size or two neighbouring ones.

    `edge` is the side cover; it is never less than the bar's diameter.
    """
    found: list[Bars] = []
    for small, large in [*zip(sizes, sizes, strict=True), *pairwise(sizes)]:
        found += _of_sizes(small, large, width - 2 * (max(edge, large) + link), least_gap(large, aggregate))
    return tuple(sorted(found, key=lambda bars: (cost(bars, width), bars.notation())))


def _of_sizes(small: int, large: int, room: float, gap: float) -> Iterator[Bars]:
    def fits(layer: Layer) -> bool:
        return sum(g.count * g.diameter for g in layer) + (count_of(layer) - 1) * gap <= room + 1e-9

    most = int((room + gap) / (large + gap) + 1e-9)
    if small == large:
        yield from (Bars(((Group(count, large),),)) for count in range(2, most + 1))
    else:
        yield from (Bars((layer,)) for layer in _mixed(small, large, int((room + gap) / (small + gap))) if fits(layer))
    for outer in range(max(2, most - _NEARLY_FULL), most + 1):
        for inner in range(2, outer + 1):
            # Inner bars stand over outer ones, so an odd one needs a bar on the centre line.
            if outer + inner > most and (outer % 2 or not inner % 2):
                yield Bars(((Group(outer, large),), (Group(inner, small),)))


def _mixed(small: int, large: int, most: int) -> Iterator[Layer]:
    """The large bars take the corners, and only one size can have a bar on the centre line."""
    for larger in range(2, most):
        for smaller in range(1, most - larger + 1):
            if min(larger, smaller) <= _FEW and not (larger % 2 and smaller % 2):
                yield Group(larger, large), Group(smaller, small)
