"""A flight's section, with x from its first riser and y from the lower floor."""

import math
from dataclasses import dataclass
from itertools import pairwise

from rcdoc.calc.page.drawing import Point
from rcdoc.members.stair.model import Flight
from rcdoc.strips.supports import Support


@dataclass(frozen=True, slots=True)
class Profile:
    flight: Flight
    waist: float
    supports: tuple[Support, Support]
    limits: tuple[float, float]
    """The two ends of the concrete."""
    shortest_level: float
    """Of the lower soffit. Where it would be shorter, the slope runs on into the support."""

    @property
    def slope(self) -> float:
        return self.flight.riser / self.flight.tread

    @property
    def floor(self) -> float:
        """The upper one, a riser above the last tread."""
        return self.flight.going * self.slope + self.flight.riser

    def on_slope(self, x: float, depth: float) -> float:
        """The height of a line this far inside the top of the waist, square to it."""
        return x * self.slope - depth * math.hypot(1, self.slope)

    def where(self, y: float, depth: float) -> float:
        """Where that line has this height."""
        return (y - self.on_slope(0, depth)) / self.slope

    @property
    def has_knee(self) -> bool:
        return self.where(-self.waist, self.waist) - self.limits[0] >= self.shortest_level

    def underside(self, inset: float, start: float, end: float) -> list[Point]:
        """The soffit, or a line this far inside it."""
        depth = self.waist - inset
        knee, kink = self.where(-depth, depth) if self.has_knee else -math.inf, self.where(self.floor - depth, depth)
        xs = [start, *(x for x in (knee, kink) if start < x < end), end]
        return [(x, self.on_slope(min(max(x, knee), kink), depth)) for x in xs]

    def steps(self, start: float, end: float) -> list[Point]:
        going = self.flight.going
        treads = max(round(going / self.flight.tread), 1)
        tread, riser = going / treads, going * self.slope / treads
        corners = [((n + on) * tread, (n + up) * riser) for n in range(treads) for on, up in ((0, 0), (0, 1))]
        return [(start, 0), *corners, (going, treads * riser), (going, self.floor), (end, self.floor)]

    def outline(self, start: float, end: float) -> list[Point]:
        return [*self.steps(start, end), *reversed(self.underside(0, start, end))]

    def area(self, start: float, end: float) -> float:
        points = self.outline(start, end)
        return abs(sum(x * to_y - to_x * y for (x, y), (to_x, to_y) in pairwise([*points, points[0]]))) / 2
