"""The section of a column or a tie as it is built: where each bar stands, and the set of ties that holds them."""

import cmath
import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from rcdoc.calc.detail import Bar, Shape
from rcdoc.calc.numbers import round_up
from rcdoc.calc.page.drawing import Point
from rcdoc.codes.is456.columns import COVER
from rcdoc.codes.is456.detailing import tie_diameter
from rcdoc.codes.is456.durability import EXPOSURE_COVER
from rcdoc.concrete.posts.model import Faces, Layout, usual_faces
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.model import Bars, Basis, Spaced
from rcdoc.model.bars import Group

Held = tuple[tuple[int, ...], tuple[int, ...]]
"""Which bars along b and along D, counted from a corner, have a cross-tie."""


def tie_size(ties: Spaced | None, largest: float) -> int:
    usual = next(size for size in (8, 10, 12, 16) if size >= tie_diameter(largest))
    return (ties and ties.diameter) or usual


@dataclass(frozen=True, slots=True)
class Stem:
    """Points are from the corner of the section. A circle has both sizes equal."""

    width: float
    depth: float
    layout: Layout
    inset: float
    """From a face to the bars' centres."""
    largest: int
    tie: int

    @property
    def cover(self) -> float:
        """To the ties."""
        return self.inset - self.largest / 2 - self.tie

    @property
    def core(self) -> tuple[float, float]:
        """To the outside of the ties."""
        return self.width - 2 * self.cover, self.depth - 2 * self.cover

    @property
    def area(self) -> float:
        return self.width * self.depth * (1 if self.layout.faces else math.pi / 4)

    @property
    def girth(self) -> float:
        return 2 * (self.width + self.depth) if self.layout.faces else math.pi * self.depth

    @property
    def lines(self) -> list[list[float]]:
        """Where the bars of a rectangle stand, along b and along D."""
        return [
            [self.inset + n * (side - 2 * self.inset) / (count - 1) for n in range(count)]
            for side, count in zip((self.width, self.depth), self.layout.all_faces, strict=True)
        ]

    @property
    def places(self) -> list[tuple[Point, int]]:
        """Each bar's centre and diameter."""
        layout, bars, spacers = self.layout, self.layout.bars, self.layout.spacers
        corner, other = (bars.largest, bars.smallest) if bars.real else (self.largest, self.largest)
        if layout.faces is None:
            radius = self.depth / 2
            ring = (cmath.rect(radius - self.inset, math.tau * n / layout.count) for n in range(layout.count))
            return [((radius + at.imag, radius + at.real), corner) for at in ring]
        xs, ys = self.lines
        sides = [other] * (layout.faces[1] - 2) + ([spacers.diameter] * spacers.count if spacers else [])
        ends = [((x, y), corner if x in (xs[0], xs[-1]) else other) for x in xs for y in (ys[0], ys[-1])]
        return ends + [((x, y), size) for x in (xs[0], xs[-1]) for y, size in zip(ys[1:-1], sides, strict=True)]

    @property
    def sizes(self) -> list[tuple[int, int]]:
        """Each diameter and its number of bars, the largest first."""
        return sorted(Counter(size for _, size in self.places).items(), reverse=True)

    @property
    def bars(self) -> Bars:
        """All of them, with any side bars."""
        return Bars((tuple(Group(number, size) for size, number in self.sizes),))

    @property
    def lap_gap(self) -> float:
        """No more than the clear gap between laps, when each bar has its partner just inside it."""
        phi, spans = self.largest, (self.width - 2 * self.inset, self.depth - 2 * self.inset)
        if self.layout.faces is None:
            return (spans[1] - 2 * phi) * math.sin(math.pi / self.layout.count) - phi
        counts = self.layout.all_faces
        # A corner bar's partner lies on the diagonal, so it comes nearer along both faces.
        along = (span / (n - 1) - phi * math.sqrt(2 if n == 2 else 0.5) for span, n in zip(spans, counts, strict=True))
        across = (span - 2 * phi for span, n in zip(spans, reversed(counts), strict=True) if n > 2)
        return min(*along, *across) - phi


def usual_cover(basis: Basis) -> float:
    return max(COVER, EXPOSURE_COVER[basis.exposure or "mild"])


def usual_stem(sides: tuple[float, ...], bars: Bars, cover: float, faces: Faces | None = None) -> Stem:
    """As a Column has it, of which no more is said. One side is a diameter."""
    width, depth, size = sides[0], sides[-1], bars.largest
    if len(sides) > 1:
        faces = faces or usual_faces(Layout(bars, None).count, width, depth, False)
    tie = tie_size(None, size)
    return Stem(width, depth, Layout(bars, faces), cover + tie + size / 2, size, tie)


@dataclass(frozen=True, slots=True)
class Inner:
    """A cross-tie, between the outside of its hooks; or an inner loop, between opposite outside corners."""

    start: Point
    end: Point
    closed: bool

    def shape(self, bender: Bender) -> Shape:
        short, long = sorted(round(abs(b - a), 6) for a, b in zip(self.start, self.end, strict=True))
        return bender.link(short, long) if self.closed else bender.cross_tie(long)


def inner_ties(stem: Stem, held: Held, closed: bool) -> tuple[Inner, ...]:
    """A loop takes the held bars in pairs, and an odd one with the corner."""
    if not any(held):
        return ()
    found, reach = [], stem.largest / 2 + stem.tie
    for axis, (line, indices, side) in enumerate(zip(stem.lines, held, (stem.depth, stem.width), strict=True)):
        spans = [(line[index] + reach,) * 2 for index in indices]
        if closed:
            pairs = zip(indices[::2], (*indices[1::2], -1), strict=False)
            spans = [(line[b] + reach - round_up(line[b] - line[a] + 2 * reach, 5), line[b] + reach) for a, b in pairs]
        for low, high in spans:
            start, end = (low, stem.cover), (high, side - stem.cover)
            found.append(Inner(start[::-1], end[::-1], closed) if axis else Inner(start, end, closed))
    return tuple(found)


def outer_tie(stem: Stem, bender: Bender, lap: float) -> Shape:
    """Only a ring is lapped."""
    return bender.link(*stem.core) if stem.layout.faces else bender.ring(stem.core[1], lap)


def marks(bars: Iterable[Bar]) -> str:
    return ", ".join(bar.callout for bar in bars)
