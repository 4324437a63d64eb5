"""Shear on the bars that are really there, and where they stop (26.2.3.2)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from rcdoc.calc import Sheet, Value
from rcdoc.calc.numbers import at_most
from rcdoc.codes.is456 import anchorage as code
from rcdoc.codes.is456.materials import bar_area
from rcdoc.codes.is456.shear import STIRRUP_YIELD_CAP
from rcdoc.concrete.sections.stirrups import STRENGTH_CHECKS, Web, work_shear
from rcdoc.members.beam.cage.frame import Frame
from rcdoc.members.beam.cage.layout import kit_of, present
from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.cage.strength import HAIR, Runs
from rcdoc.members.beam.kit import FACES, Face, Kit
from rcdoc.members.beam.stirrups import Zones, webs_of
from rcdoc.model import Place, Spaced


@dataclass(frozen=True, slots=True)
class Spot:
    """A short length in which a face is in tension, with the bars that count for the concrete's strength."""

    start: float
    end: float
    face: Face
    kit: Kit
    place: Place | None
    V: float


@dataclass(frozen=True, slots=True)
class Cut:
    """Where bars stop in a face that can be in tension."""

    face: Face
    stretch: Stretch
    x: float
    stopped: Kit
    spot: Spot


@dataclass(frozen=True, slots=True)
class CutShear:
    cut: Cut
    V: float
    resistance: float
    rule: str
    share: float
    """Of the resistance, which the rule allows."""

    @property
    def ratio(self) -> float:
        return self.V / (self.share * self.resistance)

    @property
    def holds(self) -> bool:
        return at_most(self.ratio, 1.0)


@dataclass(frozen=True)
class Shearing:
    frame: Frame
    runs: Runs

    def _spot(self, stretch: Stretch, face: Face, start: float, end: float) -> Spot:
        frame, demand, middle = self.frame, self.frame.demands[stretch.index], (start + end) / 2
        V = max(demand.shear(start, end), demand.shear(end, start)) if frame.analysed else math.inf
        # Table 19 counts only the steel that goes on for an effective depth.
        kit = present(self.runs[face], middle, frame.d)
        return Spot(start, end, face, kit, frame.place_for(stretch, face, middle), V)

    @cached_property
    def spots(self) -> list[list[Spot]]:
        """By bay."""
        found, d = [], self.frame.d
        for demand in self.frame.demands:
            stretch, spots = demand.stretch, []
            for face in FACES:
                ends = [(end, inward) for run in self.runs[face] for end, inward in zip(run.ends, (1, -1), strict=True)]
                changes = {end.at + inward * (d if end.kind == "cut" else end.idle) for end, inward in ends}
                points = {*demand.stations, *(x for x in changes if stretch.centres[0] < x < stretch.centres[1])}
                spots += [
                    self._spot(stretch, face, start, end)
                    for start, end in pairwise(sorted(points))
                    if end - start > HAIR and (demand.in_tension(face, start) or demand.in_tension(face, end))
                ]
            found.append(spots or [self._spot(stretch, "top" if stretch.bay.free_end else "bottom", *stretch.centres)])
        return found

    def _webs(self, stretch: Stretch, spot: Spot, inset: float) -> list[Web]:
        frame = self.frame
        placed = frame.resisting(stretch, spot.face, spot.kit, frame.counted(spot.place)).placed
        return webs_of(
            frame.context, stretch.index, inset, placed, frame.sections[spot.place] if spot.place else None, spot.V
        )

    def governing(self, index: int, inset: float) -> list[Spot]:
        """For each set of bars, where it has its greatest shear."""
        stretch, worst = self.frame.ruler.stretches[index], {}
        low, high = stretch.origin + inset, stretch.origin + stretch.bay.length - inset
        within = [spot for spot in self.spots[index] if not inset or (spot.end >= low and spot.start <= high)]
        for spot in sorted(within or self.spots[index], key=lambda spot: spot.V):
            worst[spot.face, spot.kit, self.frame.counted(spot.place)] = spot
        return list(worst.values())

    def webs(self, index: int, inset: float) -> list[tuple[str, Web]]:
        stretch = self.frame.ruler.stretches[index]
        return [
            (self._name(stretch, spot), web)
            for spot in self.governing(index, inset)
            for web in self._webs(stretch, spot, inset)
        ]

    def _name(self, stretch: Stretch, spot: Spot) -> str:
        if spot.place and spot.kit == self.frame.total(spot.face, spot.place):
            return str(spot.place)
        return f"{stretch.bay.place}, where the {spot.face} has {spot.kit.bars.notation()}"

    def webs_with_cuts(self, index: int, inset: float) -> list[tuple[str, Web]]:
        """Stirrups chosen for these let every bar stop where it does."""
        stretch, webs = self.frame.ruler.stretches[index], self.webs(index, inset)
        clear = inset - code.EXCESS_STIRRUPS_OVER * self.frame.d
        for cut in self.cuts:
            if cut.stretch is stretch and clear <= stretch.local(cut.x) <= stretch.bay.length - clear:
                for web in self._webs(stretch, cut.spot, 0.0):
                    V, T = (
                        Value(size / code.SHEAR_AT_A_CUT["a"], size.symbol, size.unit) if size else None
                        for size in (web.V, web.T)
                    )
                    webs.append(("", replace(web, V=V, T=T)))
        return webs

    @cached_property
    def cuts(self) -> list[Cut]:
        frame, found = self.frame, []
        for face in FACES if frame.analysed else ():
            runs = self.runs[face]
            for x in sorted({end.at for run in runs for end in run.ends if end.kind == "cut" and not end.supported}):
                stretch = frame.ruler.at(x)
                if frame.twist or frame.demands[stretch.index].in_tension(face, x):
                    stopped = kit_of([run for run in runs if x in (run.start, run.end)])
                    found.append(Cut(face, stretch, x, stopped, self._spot(stretch, face, x - HAIR, x + HAIR)))
        return found

    def at_cuts(self, zones: Zones) -> Iterator[CutShear]:
        for cut in self.cuts:
            zoning, at = zones[cut.stretch.bay.place], cut.stretch.local(cut.x)
            from_end, around = min(at, cut.stretch.bay.length - at), code.EXCESS_STIRRUPS_OVER * self.frame.d
            near = (
                zoning.ends if from_end - around < zoning.length else None,
                zoning.middle if not zoning.ends or from_end + around > zoning.length else None,
            )
            yield max((self._at_cut(cut, stirrups) for stirrups in near if stirrups), key=lambda each: each.ratio)

    def _at_cut(self, cut: Cut, stirrups: Spaced) -> CutShear:
        (web,) = self._webs(cut.stretch, cut.spot, 0.0)
        work_shear(trial := Sheet(), web, stirrups)
        checks = [check for check in trial.checks if check.id in STRENGTH_CHECKS]
        shear = next(check for check in checks if check.id == "shear")
        V, ratio = float(shear.demand), max(check.ratio for check in checks)
        resistance = V / ratio if ratio else float(shear.capacity)
        rule = "a"
        if ratio > code.SHEAR_AT_A_CUT["a"] and self._twice_the_steel(cut):
            rule = "c"
        if ratio > code.SHEAR_AT_A_CUT[rule] and _has_excess_stirrups(cut, web, stirrups):
            rule = "b"
        return CutShear(cut, V, resistance, rule, code.SHEAR_AT_A_CUT[rule])

    def _twice_the_steel(self, cut: Cut) -> bool:
        """Half the bars resist at least half the moment, so twice the resistance means twice the steel."""
        resistance = self.frame.resisting(cut.stretch, cut.face, cut.spot.kit).M
        thin = max(cut.stopped.largest, cut.spot.kit.largest) <= code.LARGEST_BAR_CUT_BY_AREA
        return thin and at_most(2 * self.frame.moment(cut.stretch, cut.face, cut.x), resistance)


def _has_excess_stirrups(cut: Cut, web: Web, stirrups: Spaced) -> bool:
    """What is left of them, with the excess set aside, must do for the shear and torsion."""
    if not (stirrups.spacing and stirrups.legs and stirrups.diameter):
        return False
    profile, f_y = web.placed.profile, min(web.materials.basis.link_steel.fy, STIRRUP_YIELD_CAP)
    stopped = cut.stopped.area / (cut.stopped.area + cut.spot.kit.area)
    left = 1 - code.excess_stirrups(profile.b, stirrups.spacing, f_y) / bar_area(stirrups.legs, stirrups.diameter)
    if left <= 0 or not at_most(stirrups.spacing, code.spacing_at_a_cut(profile.d, stopped)):
        return False
    work_shear(trial := Sheet(), web, replace(stirrups, spacing=stirrups.spacing / left))
    return not trial.failed & {*STRENGTH_CHECKS, "minimum-stirrups"}
