"""A cage in elevation."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from rcdoc.calc.detail import Bar, View
from rcdoc.calc.page.canvas import Box, Side, label_width
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.plot import Plot
from rcdoc.members.beam.cage.built import Built
from rcdoc.members.beam.cage.layout import Run
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.kit import FACES, Face

_WIDTH, _SHALLOWEST, _DEEPEST = 160.0, 16.0, 24.0
_LONGEST_VIEW, _MOST_BAYS = 12500, 3
_TIER, _STUB, _APART = 5.0, 3.0, 0.9
"""On paper: between rows of dimensions, of a support's stub, and between bars that are drawn side by side."""
_ELEVATION_SCALE = 1 / 25


@dataclass
class _Tiers:
    """Hands out the first row in which a length of paper is free."""

    rows: list[list[tuple[float, float]]]

    def free(self, low: float, high: float) -> int:
        clear = (all(high <= start + 1e-6 or low >= end - 1e-6 for start, end in row) for row in self.rows)
        return next((n for n, is_clear in enumerate(clear) if is_clear), len(self.rows))

    def take(self, low: float, high: float) -> int:
        if (index := self.free(low, high)) == len(self.rows):
            self.rows.append([])
        self.rows[index].append((low, high))
        return index


@dataclass
class _Elevation:
    built: Built
    stretches: tuple[Stretch, ...]
    scale: float | None

    def __post_init__(self) -> None:
        ruler, (left, right) = self.built.frame.ruler, self.built.extent
        margin = ruler.width / 2 + 150
        self.low = left if self.stretches[0] is ruler.last(False) else self.stretches[0].centres[0] - margin
        self.high = right if self.stretches[-1] is ruler.last(True) else self.stretches[-1].centres[1] + margin
        self.D = float(self.built.frame.outline.profile.D)
        for lap in self.built.laps:
            # A lap is shown whole, in each view that it touches.
            if lap.start < self.high and self.low < lap.end:
                self.low, self.high = min(self.low, lap.start - 100), max(self.high, lap.end + 100)
        across = self.scale or min(_WIDTH / (self.high - self.low), _DEEPEST / self.D)
        self.plot = Plot(across, self.scale or max(across, _SHALLOWEST / self.D))
        self.runs = [(run, bar) for run, bar in self.built.main if run.end > self.low and run.start < self.high]

    def draw(self) -> Drawing:
        self._concrete()
        for row, _ in self.built.links:
            cover = self.built.frame.cover
            # On the sheet, a few at each end of a zone stand for it.
            drawn = row.places if self.scale or len(row.places) < 8 else (*row.places[:3], *row.places[-3:])
            for x in drawn if row.stretch in self.stretches else ():
                self.plot.link(((x, cover), (x, self.D - cover)), "normal" if row.part == "hangers" else "hairline")
        self._sides()
        for face in FACES:
            self._face(face)
        self._zones()
        self._spans()
        return self.plot.finish()

    def _supports(self) -> Iterator[tuple[int, float, float]]:
        ruler = self.built.frame.ruler
        for support in dict.fromkeys(support for each in self.stretches for support in each.supports if support):
            centre = ruler.centre(support)
            ends = (
                bearing.faces
                for right, bearing in self.built.bearings.items()
                if ruler.last(right).supports[right] == support
            )
            yield support.number, *next(ends, (centre - ruler.width / 2, centre + ruler.width / 2))

    def _concrete(self) -> None:
        plot, stub = self.plot, _STUB / self.plot.scales[1]
        longest = max((end.leg for run, _ in self.runs for end in run.ends), default=0.0)
        for _, left, right in self._supports():
            low = min(-stub, self.D - longest - 100) if left <= self.low + 1 or right >= self.high - 1 else -stub
            if right > left:
                plot.concrete(((left, 0), (right, 0), (right, low), (left, low)), "shade", "hairline")
            else:
                half = _STUB / 2 / plot.scales[0]
                plot.concrete(((left, 0), (left - half, -stub), (left + half, -stub)), "shade", "hairline")
        plot.concrete(((self.low, 0), (self.high, 0), (self.high, self.D), (self.low, self.D)))

    def _height(self, face: Face, inward: float) -> float:
        return inward if face == "bottom" else self.D - inward

    def _within(self, start: float, end: float) -> tuple[float, float]:
        return max(start, self.low), min(end, self.high)

    def _sides(self) -> None:
        for bar in self.built.sides:
            assert bar.along is not None
            start, end = self._within(bar.along.start, bar.along.end)
            for n in range(bar.count // 2) if start < end else ():
                y = self.D * (n + 1) / (bar.count // 2 + 1)
                self.plot.bar(((start, y), (end, y)), "dashed")
            if end >= self.high - self.built.frame.cover - 1 > start:
                self.plot.label((self.high, self.D / 2), f"({bar.mark})", "right")

    def _face(self, face: Face) -> None:
        plot, outside, lanes = self.plot, self.built.frame.outline.surround.thickness, _Tiers([])
        inward, levels = (1 if face == "bottom" else -1), []
        for run, bar in ((run, bar) for run, bar in self.runs if run.face == face):
            # Bars side by side are drawn apart, so that each end can be seen.
            y = self._height(
                face, outside + run.diameter / 2 + lanes.take(run.start - 1, run.end + 1) * _APART / plot.scales[1]
            )
            tick = 0.9 / plot.scales[1]
            ends: list[list[Point]] = []
            for end, x, inner in zip(run.ends, self._within(run.start, run.end), (1, -1), strict=True):
                turn = (
                    (x, y + inward * (end.leg - abs(y - self._height(face, outside))))
                    if end.leg
                    else (x - inner * 0.9 / plot.scales[0], y + inward * tick)
                )
                ends.append([turn] if x == end.at and (end.leg or end.kind in ("cut", "lap")) else [])
                ends[-1].insert(len(ends[-1]) if inner > 0 else 0, (x, y))
            plot.bar([*ends[0], *ends[1]])
            levels.append((run, bar, y))
        self._cut_offs(face)
        self._callouts(face, levels)

    def _callouts(self, face: Face, levels: list[tuple[Run, Bar, float]]) -> None:
        """Each takes the lowest free place that is nearest the middle of its bar, and whose leader crosses no text."""
        plot, (across, up), base, tiers = self.plot, self.plot.scales, self._beyond(face) + 1.0, _Tiers([])
        outward = -1 if face == "bottom" else 1
        shares = sorted((n / 40 for n in range(1, 40)), key=lambda share: abs(share - 0.5))
        for run, bar, y in sorted(levels, key=lambda level: level[0].end - level[0].start):
            (start, end), half = self._within(run.start, run.end), label_width(bar.callout) / 2 + 1
            texts = [box for box in plot.canvas.labels if outward * (box[1] - y * up) > 0]
            others = [each for each, *_ in levels if each.end - each.start < run.end - run.start]

            def drawbacks(
                x: float, half: float = half, texts: list[Box] = texts, others: list[Run] = others
            ) -> tuple[bool, bool, int, int]:
                crossing = any(box[0] - 0.5 < x * across < box[2] + 0.5 for box in texts)
                outside = not self.low * across + half - 4 <= x * across <= self.high * across - half + 4
                return (
                    crossing,
                    outside,
                    tiers.free(x * across - half, x * across + half),
                    sum(each.start - 3 / across <= x <= each.end + 3 / across for each in others),
                )

            x = min((start + (end - start) * share for share in shares), key=drawbacks)
            tier = tiers.take(x * across - half, x * across + half)
            for row in tiers.rows[:tier]:
                row.append((x * across - 0.3, x * across + 0.3))
            offset = abs(y - self._height(face, 0)) * up + base + 3.4 * tier
            plot.label((x, y), bar.callout, "below" if face == "bottom" else "above", offset)

    def _beyond(self, face: Face) -> float:
        """How far the drawing already reaches from a face, on paper."""
        _, low, _, high = self.plot.canvas.bounds()
        return -low if face == "bottom" else high - self.D * self.plot.scales[1]

    def _dimensions(self, face: Face, lengths: list[tuple[float, float, str]], witness: float = 1.8) -> None:
        tiers, base, scale = _Tiers([]), self._beyond(face) + 1.5, self.plot.scales[0]
        y = self._height(face, 0)
        for start, end, text in sorted(lengths, key=lambda each: each[1] - each[0]):
            middle, half = (start + end) / 2 * scale, label_width(text.replace("{}", f"{end - start:.0f}")) / 2 + 0.4
            tier = tiers.take(min(start * scale, middle - half), max(end * scale, middle + half))
            side: Side = "below" if face == "bottom" else "above"
            self.plot.dimension((start, y), (end, y), side, base + _TIER * tier, text, witness)

    def _cut_offs(self, face: Face) -> None:
        ruler, lengths = self.built.frame.ruler, set()
        laps = [lap for lap in self.built.laps if lap.face == face and self.low <= lap.start and lap.end <= self.high]
        stops = [end.at for run, _ in self.runs if run.face == face for end in run.ends if end.kind == "cut"]
        for x in (*stops, *(lap.start for lap in laps)):
            stretch = ruler.at(x)
            faces = [at for at, support in zip(stretch.faces, stretch.supports, strict=True) if support]
            datum = self.built.fitted.datums.get((face, x), min(faces, key=lambda at: abs(at - x)))
            if (
                self.low <= min(x, datum)
                and max(x, datum) <= self.high
                and stretch.faces[0] + 1 < x < stretch.faces[1] - 1
            ):
                lengths.add((min(x, datum), max(x, datum), "{}"))
        lengths |= {(lap.start, lap.end, "lap {}") for lap in laps if lap.length}
        self._dimensions(face, sorted(lengths), math.inf)

    def _zones(self) -> None:
        zones = []
        for row, bars in self.built.links:
            if row.stretch in self.stretches and bars:
                marks, spacing = ", ".join(bar.mark for bar in bars), row.stirrups.spacing
                zones.append((row.start, row.end, f"({marks}) {len(row.places)} @ {spacing:g}"))
        self._dimensions("top", zones)

    def _spans(self) -> None:
        words = "{} clear" if self.built.frame.ruler.width else "{}"
        self._dimensions("bottom", [(*stretch.faces, words) for stretch in self.stretches])
        foot = -(self._beyond("bottom") - 3.4) / self.plot.scales[1]
        for number, left, right in self._supports():
            self.plot.label(((left + right) / 2, foot), str(number), "below")


def _draw_elevation(built: Built, stretches: tuple[Stretch, ...], scale: float | None) -> Drawing:
    return _Elevation(built, stretches, scale).draw()


def elevations(built: Built) -> list[View]:
    every, groups = built.frame.ruler.stretches, [[built.frame.ruler.stretches[0]]]
    for stretch in every[1:]:
        spans = sum(not each.bay.free_end for each in groups[-1])
        if (
            not stretch.bay.free_end
            and spans
            and (spans == _MOST_BAYS or stretch.centres[1] - groups[-1][0].centres[0] > _LONGEST_VIEW)
        ):
            groups.append([])
        groups[-1].append(stretch)
    titles = ["Elevation" if len(groups) == 1 else f"Elevation from {group[0].bay.place}" for group in groups]
    return [
        View(title, partial(_draw_elevation, built, tuple(group)), _ELEVATION_SCALE)
        for title, group in zip(titles, groups, strict=True)
    ]
