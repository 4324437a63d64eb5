"""Up a column's height: where its bars are joined, and where its ties stand."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from rcdoc.calc.numbers import round_down
from rcdoc.concrete.rebar.listing import STOCK_LENGTH, bars_across

FIRST_TIE = 50
"""From a floor."""
_PAST_CRANK = 400
"""The least bar above a crank, which leaves room for a bend."""


@dataclass(frozen=True, slots=True)
class Zone:
    """Ties from one level to another, both included."""

    start: float
    end: float
    pitch: float

    @property
    def levels(self) -> list[float]:
        spaces = max(bars_across(self.end - self.start, self.pitch) - 1, 1)
        return [self.start + n * (self.end - self.start) / spaces for n in range(spaces + 1)]


def joint_levels(floors: Sequence[float], splice: float, beyond: float) -> list[float]:
    """The feet of the lifts of bars: every floor with room for a splice, and between floors to suit the stock.

    `beyond` is the most that a bar runs past its lift. There are none if the whole column is too short.
    """
    top, room = floors[-1], splice + _PAST_CRANK
    if top < room:
        return []
    feet = [0.0]
    for floor in floors[:-1]:
        if min(floor - feet[-1], top - floor) >= room:
            feet.append(floor)
    levels = []
    for foot, head in pairwise([*feet, top]):
        pieces = math.ceil((head - foot) / (STOCK_LENGTH - beyond - _PAST_CRANK))
        levels += [foot + round_down(n * (head - foot) / pieces, 25) for n in range(pieces)]
    return levels


def tie_zones(top: float, laps: Sequence[float], length: float, close: float, pitch: float) -> list[Zone]:
    """Closer over each lap. Zones that meet share a tie."""
    first = min(FIRST_TIE, top / 4)
    edges = [edge for foot in laps for edge in (foot + first, foot + length)] or [first]
    spans = pairwise([*edges, top - first])
    return [Zone(start, end, close if laps and not n % 2 else pitch) for n, (start, end) in enumerate(spans)]


def tie_levels(zones: Sequence[Zone]) -> list[float]:
    return [zones[0].start, *(level for zone in zones for level in zone.levels[1:])]
