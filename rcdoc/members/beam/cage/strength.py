"""The moment that a face resists at each point, with the bars that are there and developed."""

from collections.abc import Iterator
from dataclasses import dataclass

from rcdoc.calc.numbers import at_most
from rcdoc.members.beam.anchorage import end_gain, layer_inset, leg_room
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.layout import Run, kit_of
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.kit import FACES, OPPOSITE, Face, Kit, tension_face

HAIR = 0.01
_NEARLY = 20
"""Compression bars count in full from this much short of the tension development length, which is more than they need."""
Runs = dict[Face, list[Run]]


@dataclass(frozen=True, slots=True)
class Station:
    face: Face
    stretch: Stretch
    x: float
    moment: float
    parts: tuple[tuple[Kit, float, float], ...]
    """Ever more bars; the share of full stress that the last of them can take, and the resistance of them all."""

    @property
    def resistance(self) -> float:
        """Bars that are partly developed add that share of what they would add in full."""
        added = zip(self.parts, (0.0, *(M for *_, M in self.parts)), strict=False)
        return sum(share * (M - before) for (_, share, M), before in added)

    @property
    def holds(self) -> bool:
        return at_most(self.moment, self.resistance)


def _developed(frame: Frame, run: Run, x: float) -> float:
    """A bar counts for nothing near a cut (26.2.3.1), and beyond that for its share of a development length."""
    reach = run.reach(x)
    if reach < frame.past_need(run.diameter):
        return 0.0
    for end in run.ends:
        if end.kind == "tip" and not frame.twist and abs(end.at - x) < frame.development(run.diameter) + frame.cover:
            inset = max(layer_inset(bent.placed) for bent in frame.sections.values()) if run.layer > 1 else 0.0
            gain = end_gain(frame.bender(run.diameter), leg_room(frame.outline, inset)) - inset
            reach = min(reach, max(abs(end.at - x) - frame.cover, 0.0) + gain)
    return min(reach / frame.development(run.diameter), 1.0)


def _points(frame: Frame, runs: Runs, stretch: Stretch) -> list[float]:
    points = set(frame.demands[stretch.index].stations)
    for run in (*runs["top"], *runs["bottom"]):
        for end, inward in zip(run.ends, (1, -1), strict=True):
            if end.kind == "cut":
                L_d = frame.development(run.diameter)
                lengths = frame.past_need(run.diameter) - HAIR, L_d - _NEARLY - HAIR, L_d + HAIR
                points |= {end.at + inward * length for length in lengths}
            elif end.kind == "lap":
                points |= {end.at + inward * HAIR, end.at + inward * (end.idle - HAIR)}
    return sorted(x for x in points if stretch.centres[0] <= x <= stretch.centres[1])


def _station(frame: Frame, runs: Runs, stretch: Stretch, face: Face, x: float, moment: float) -> Station | None:
    """None where nothing pulls the face, or a design section has shown the same bars to resist more."""
    if not moment:
        return None
    place = frame.place_for(stretch, face, x)
    counted = frame.counted(place)
    opposite = counted and counted & kit_of(
        [run for run in runs[OPPOSITE[face]] if run.reach(x) >= frame.development(run.diameter) - _NEARLY]
    )
    shares = [(run, _developed(frame, run, x)) for run in runs[face]]
    whole = kit_of([run for run, share in shares if share == 1])
    if place and opposite == counted and frame.total(face, place) <= whole:
        return None
    other = frame.counted(frame.place_for(stretch, OPPOSITE[face], x))
    if other and other <= whole and moment <= frame.twist:
        return None
    parts = []
    for level in sorted({share for _, share in shares if share}, reverse=True):
        kit = kit_of([run for run, share in shares if share >= level])
        # Bars of an inner layer alone would be placed as if they were outermost.
        if kit.layer(1):
            parts.append((kit, level, float(frame.resisting(stretch, face, kit, opposite).M)))
    return Station(face, stretch, x, moment, tuple(parts))


def _moments(frame: Frame, runs: Runs, stretch: Stretch) -> Iterator[tuple[Face, float, float]]:
    """With no envelope, only the design moments are known: at midspan, and at the supports' faces."""
    if frame.analysed:
        yield from ((face, x, frame.moment(stretch, face, x)) for x in _points(frame, runs, stretch) for face in FACES)
        return
    for place, x in zip((stretch.bay.place, *stretch.supports), (stretch.middle, *stretch.faces), strict=True):
        if place and place in frame.sections:
            yield tension_face(place), x, frame.sections[place].moment or 0.0


def stations(frame: Frame, runs: Runs) -> Iterator[Station]:
    for stretch in frame.ruler.stretches:
        yield from filter(None, (_station(frame, runs, stretch, *each) for each in _moments(frame, runs, stretch)))
