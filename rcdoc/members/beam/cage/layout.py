"""A cage as an office writes it, in through and extra bars, and the runs of bar that it stands for."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from rcdoc.calc.numbers import round_up
from rcdoc.codes.is456 import anchorage as code
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.kit import FACES, Chain, Face, Kit, through_at
from rcdoc.model import Place

STEP = 50
_JOINED_WITHIN = 300
"""Two bars in line whose ends come this close are made one."""
_CHANGE_AT = 0.3
"""Of a clear span: where a support's corner bars give way to the span's."""
_ALL_LAPPED = 1.3
"""The increase where more than half the bars are lapped at one section (26.2.5)."""


@dataclass(frozen=True, slots=True)
class Piece:
    """Extra bars. Their lengths are counted as those of an `Extra`."""

    face: Face
    place: Place
    kit: Kit
    lengths: tuple[float, float]
    given: bool = False
    """Their lengths are the engineer's."""


@dataclass(frozen=True, slots=True)
class Layout:
    through: Mapping[Face, Chain]
    pieces: tuple[Piece, ...]

    def through_at(self, face: Face, place: Place) -> Kit:
        return through_at(self.through[face], place)


@dataclass(frozen=True, slots=True)
class End:
    at: float
    kind: Literal["cut", "lap", "support", "tip"]
    """The last two are at an end of the beam."""
    idle: float = 0.0
    """The length of a lap over which the other bars are counted, and not these."""
    leg: float = 0.0
    supported: bool = False
    """It is of bottom bars, cut over an inner support."""


@dataclass(frozen=True, slots=True)
class Run:
    """Bars that are alike, side by side."""

    face: Face
    layer: int
    diameter: int
    count: int
    ends: tuple[End, End]
    through: bool

    @property
    def start(self) -> float:
        return self.ends[0].at

    @property
    def end(self) -> float:
        return self.ends[1].at

    @property
    def kit(self) -> Kit:
        return Kit.row(self.count, self.diameter, self.layer)

    def with_end(self, right: bool, end: End) -> "Run":
        return replace(self, ends=(self.ends[0], end) if right else (end, self.ends[1]))

    def reach(self, x: float) -> float:
        """From a point to the nearer cut end; negative where the bars are not counted."""
        left, right = self.ends
        after, before = x - left.at, right.at - x
        if (left.kind == "lap" and after < left.idle) or (right.kind == "lap" and before < right.idle):
            return -1.0
        return min(after if left.kind == "cut" else math.inf, before if right.kind == "cut" else math.inf)


def kit_of(runs: list[Run]) -> Kit:
    return Kit.gathered([((run.layer, run.diameter), run.count) for run in runs])


def present(runs: list[Run], x: float, beyond: float = 0.0) -> Kit:
    """The bars that go on for at least a length on both sides of a point."""
    return kit_of([run for run in runs if run.reach(x) >= beyond])


def lap_length(frame: Frame, face: Face, diameter: int, in_tension: bool, staggered: bool) -> float:
    length = code.tension_lap(frame.development(diameter), diameter)
    if in_tension:
        length *= code.lap_factor(face == "top", frame.outline.surround.thickness, diameter)
    return round_up(length * (_ALL_LAPPED if in_tension and not staggered else 1), STEP)


def pulled_between(frame: Frame, face: Face, start: float, end: float) -> bool:
    """Whether the face can be in tension anywhere in a length."""
    if frame.twist:
        return True
    for demand in frame.demands:
        low, high = max(start, demand.stretch.centres[0]), min(end, demand.stretch.centres[1])
        within = (low, high, *(x for x in demand.stations if low < x < high))
        if low <= high and any(demand.in_tension(face, x) for x in within):
            return True
    return False


def bay_of(frame: Frame, piece: Piece, right: bool) -> Stretch | None:
    """In which one end of a piece lies; None beyond an end support."""
    return frame.ruler.beside(piece.place, right) if piece.place.is_support else frame.ruler.of(piece.place)


def goes_all_the_way(frame: Frame, piece: Piece, right: bool) -> bool:
    stretch, length = bay_of(frame, piece, right), piece.lengths[right]
    return stretch is None or (length >= stretch.clear - frame.cover if piece.place.is_support else length <= 0)


def end_of(frame: Frame, layout: Layout, piece: Piece, right: bool) -> End:
    stretch, outward, length = bay_of(frame, piece, right), 1 if right else -1, piece.lengths[right]
    if stretch and not goes_all_the_way(frame, piece, right):
        if piece.place.is_support:
            return End(stretch.faces[not right] + outward * length, "cut")
        return End(stretch.faces[right] - outward * length, "cut")
    if stretch is None or stretch is frame.ruler.last(right):
        return _beam_end(frame, right)
    into = frame.ruler.width / 2
    through = layout.through_at(piece.face, piece.place)
    if piece.face == "bottom" and piece.place.is_span:
        share = code.INTO_SUPPORT[frame.context.spans.continuous]
        if through.area * share < (through + piece.kit).area:
            into = max(into, round_up(frame.development(piece.kit.largest) / 3, 10))
    return End(stretch.faces[right] + outward * into, "cut", supported=piece.face == "bottom")


def _beam_end(frame: Frame, right: bool) -> End:
    return End(frame.ruler.limit(right), "support" if frame.ruler.last(right).supports[right] else "tip")


def _runs(face: Face, kit: Kit, left: End, right: End, through: bool) -> Iterator[Run]:
    return (Run(face, layer, diameter, count, (left, right), through) for (layer, diameter), count in kit.counts)


def _junction(frame: Frame, before: Place, after: Place) -> float:
    ruler = frame.ruler
    if before.is_span and after.is_span:
        return ruler.of(before).centres[1]
    if before.is_support and after.is_support:
        return (ruler.centre(before) + ruler.centre(after)) / 2
    stretch = ruler.of(before if before.is_span else after)
    return stretch.faces[0] + stretch.clear * (1 - _CHANGE_AT if before.is_span else _CHANGE_AT)


def _through_runs(frame: Frame, face: Face, chain: Chain) -> Iterator[Run]:
    left = _beam_end(frame, False)
    for (before, kit), (after, following) in pairwise(chain):
        if kit == following:
            continue
        at, diameter = round(_junction(frame, before, after)), max(kit.largest, following.largest)
        lap = lap_length(frame, face, diameter, False, False)
        lap = lap_length(frame, face, diameter, pulled_between(frame, face, at - lap / 2, at + lap / 2), False)
        stronger = kit.area > following.area
        yield from _runs(face, kit, left, End(at + lap / 2, "lap", lap if stronger else 0.0), True)
        left = End(at - lap / 2, "lap", 0.0 if stronger else lap)
    yield from _runs(face, chain[-1][1], left, _beam_end(frame, True), True)


def _joined(runs: list[Run]) -> list[Run]:
    """Bars of one size and layer that meet or overlap run on as one, as far as their numbers allow."""
    done: list[Run] = []
    for run in sorted(runs, key=lambda run: (run.start, run.end)):
        for index, earlier in reversed(list(enumerate(done))):
            alike = (earlier.layer, earlier.diameter) == (run.layer, run.diameter)
            if run.count and alike and earlier.count and run.start - earlier.end <= _JOINED_WITHIN:
                count = min(run.count, earlier.count)
                done[index], run = replace(earlier, count=earlier.count - count), replace(run, count=run.count - count)
                done.append(
                    replace(earlier, count=count).with_end(True, max(run, earlier, key=lambda each: each.end).ends[1])
                )
        done.append(run)
    return [run for run in done if run.count]


def _merged(runs: list[Run]) -> list[Run]:
    counts: dict[Run, int] = {}
    for run in runs:
        whole = replace(run, count=0, through=run.through or all(end.kind != "cut" for end in run.ends))
        counts[whole] = counts.get(whole, 0) + run.count
    return [replace(run, count=count) for run, count in counts.items()]


def runs_of(frame: Frame, layout: Layout) -> dict[Face, list[Run]]:
    """The through bars come first."""
    found = {}
    for face in FACES:
        extras = [
            run
            for piece in layout.pieces
            if piece.face == face
            for run in _runs(
                face, piece.kit, end_of(frame, layout, piece, False), end_of(frame, layout, piece, True), False
            )
        ]
        found[face] = _merged([*_through_runs(frame, face, layout.through[face]), *_joined(extras)])
    return found
