"""Laps, which bring every bar within the length that is sold."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from rcdoc.calc.numbers import at_most, round_down
from rcdoc.codes.is456 import detailing
from rcdoc.codes.is456.anchorage import LARGEST_LAPPED_BAR
from rcdoc.concrete.rebar.listing import STOCK_LENGTH
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.layout import STEP, End, Run, kit_of, lap_length, present, pulled_between
from rcdoc.members.beam.cage.strength import Runs
from rcdoc.members.beam.kit import FACES, Face, Kit

_STEP = 250
_SHORTEST_PIECE = 2500
_STAGGER = 1.3
"""Laps whose centres are so many laps apart count as staggered (26.2.5.1 b)."""
_LIGHTLY_STRESSED = 0.5


@dataclass(frozen=True, slots=True)
class Lap:
    face: Face
    kit: Kit
    start: float
    end: float
    way: Literal["beside", "over", "coupler"]
    """Side by side, one over the other, or end to end."""
    stress: float = 0.0
    """The greatest moment there, as a share of the resistance."""

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass
class _Lapper:
    frame: Frame
    face: Face
    runs: list[Run]
    laps: list[Lap] = field(default_factory=list)

    def _points(self, start: float, end: float) -> list[float]:
        edges = (edge.at + side for run in self.runs for edge in run.ends for side in (-1, 1))
        inner = (x for demand in self.frame.demands for x in demand.stations)
        return [start + 1, end - 1, *(x for x in (*edges, *inner) if start < x < end)]

    def _room(self, kit: Kit, start: float, end: float) -> tuple[bool, bool]:
        """Whether more bars can lie beside those that they lap, and over them."""
        placed, beside, over = self.frame.outline, True, True
        room, ((layer, _), _) = placed.profile.b - 2 * placed.surround.thickness, kit.counts[0]
        lapped = sum((lap.kit for lap in self.laps if lap.way == "beside" and lap.start < end and start < lap.end), kit)
        doubled = sum(size * count for (_, size), count in lapped.layer(layer).counts)
        for there in {present(self.runs, x) for x in self._points(start, end)}:
            if row := there.layer(layer):
                gaps = (row.count - 1) * detailing.least_gap(row.largest, self.frame.context.materials.h_agg)
                beside &= at_most(doubled + gaps + sum(size * count for (_, size), count in row.counts), room)
            over &= not there.layer(layer + 1)
        return beside, over

    def _stress(self, start: float, end: float) -> float:
        frame, worst = self.frame, 0.0
        for x in self._points(start, end):
            stretch = frame.ruler.at(x)
            if not frame.analysed:
                # The moments are not known, but are least far from where they peak.
                away = abs(x - stretch.middle) / (stretch.clear / 2)
                worst = max(worst, min(away if self.face == "top" else 1 - away**2, 1.0))
            elif moment := frame.moment(stretch, self.face, x):
                worst = max(worst, moment / frame.resisting(stretch, self.face, present(self.runs, x, frame.d)).M)
        return worst

    def lap(self, kit: Kit, start: float, end: float) -> Lap:
        beside, over = self._room(kit, start, end)
        stress = self._stress(start, end) if pulled_between(self.frame, self.face, start, end) else 0.0
        # A bar laid over another loses some lever arm, which only a light stress can spare.
        if kit.largest > LARGEST_LAPPED_BAR or not (beside or (over and stress <= _LIGHTLY_STRESSED)):
            return Lap(self.face, kit, end, end, "coupler")
        return Lap(self.face, kit, start, end, "beside" if beside else "over", stress)

    def _ending_at(self, kit: Kit, end: float) -> Lap:
        frame, face, size = self.frame, self.face, kit.largest
        length = lap_length(frame, face, size, False, True)
        if pulled_between(frame, face, end - length, end):
            length = lap_length(frame, face, size, True, True)
            near = (
                lap
                for lap in self.laps
                if abs(lap.start + lap.end - 2 * end + length) / 2 < _STAGGER * max(length, lap.length)
            )
            lapped = kit.count + sum(lap.kit.count for lap in near)
            if 2 * lapped > present(self.runs, end - length / 2).count + 1:
                length = lap_length(frame, face, size, True, False)
        return self.lap(kit, end - length, end)

    def _length(self, run: Run) -> float:
        """As cut, with room to round it up."""
        left, right = run.ends
        return (
            self.frame.bender(run.diameter).with_legs(run.end - run.start, left.leg, right.leg, spare=math.inf).length
        )

    def _next_lap(self, run: Run) -> Lap:
        spare = STOCK_LENGTH - (self._length(run.with_end(True, End(run.start + 1000, "lap"))) - 1000)
        farthest = int(round_down(min(run.start + spare, run.end - _SHORTEST_PIECE / 2), STEP))
        options = [self._ending_at(run.kit, end) for end in range(farthest, int(run.start + _SHORTEST_PIECE), -_STEP)]

        def drawbacks(lap: Lap) -> tuple[float, ...]:
            left = math.ceil(self._length(run.with_end(False, End(lap.start, "lap"))) / STOCK_LENGTH)
            behind = lap.start < run.start + _SHORTEST_PIECE / 2
            return (
                behind,
                lap.way == "coupler",
                max(round(lap.stress, 1), _LIGHTLY_STRESSED),
                left,
                lap.way == "over",
                lap.length,
                round(lap.stress, 1),
            )

        return min(options, key=drawbacks)

    def pieces(self, run: Run) -> Iterator[Run]:
        if self._length(run) <= STOCK_LENGTH:
            yield run
            return
        lap = self._next_lap(run)
        if (lap.stress or lap.way == "coupler") and run.count > 1 and run.diameter <= LARGEST_LAPPED_BAR:
            # In tension, or short of room, half the bars are lapped at a time.
            for count in (run.count // 2, run.count - run.count // 2):
                yield from self._split(replace(run, count=count))
        else:
            yield from self._split(run)

    def _split(self, run: Run) -> Iterator[Run]:
        while self._length(run) > STOCK_LENGTH:
            self.laps.append(lap := self._next_lap(run))
            yield run.with_end(True, End(lap.end, "lap"))
            run = run.with_end(False, End(lap.start, "lap"))
        yield run


def lapped(frame: Frame, runs: Runs, ended: Runs) -> tuple[Runs, list[Lap]]:
    """`ended` are the runs at their true lengths."""
    pieces, laps = {}, []
    for face in FACES:
        lapper, own = _Lapper(frame, face, runs[face]), ended[face]
        for end in sorted({run.end for run in own if run.ends[1].kind == "lap"}):
            # Here the through bars change.
            start = max(run.start for run in own if run.ends[0].kind == "lap" and run.start < end)
            both = ([run for run in own if run.end == end], [run for run in own if run.start == start])
            kit = max(map(kit_of, both), key=lambda kit: kit.area)
            if (lap := lapper.lap(kit, start, end)).way == "coupler":
                lap = replace(lap, start=(start + end) / 2, end=(start + end) / 2)
            lapper.laps.append(lap)
            own = [run.with_end(True, End(lap.end, "lap")) if run in both[0] else run for run in own]
            own = [run.with_end(False, End(lap.start, "lap")) if run.start == start else run for run in own]
        pieces[face] = [piece for run in own for piece in lapper.pieces(run)]
        laps += lapper.laps
    return pieces, laps
