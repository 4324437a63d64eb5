"""Choosing a section's bars. Every candidate is put through the checks that the sheet will print."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from rcdoc.calc import Sheet
from rcdoc.calc.numbers import at_most
from rcdoc.concrete.bending.flexure import Flexure
from rcdoc.concrete.bending.method import Bending
from rcdoc.concrete.cover import nominal_cover
from rcdoc.concrete.governing import shortfall
from rcdoc.concrete.materials import Materials, bar_sizes
from rcdoc.concrete.sections.arrangements import arrangements, cost
from rcdoc.concrete.sections.placing import Cage
from rcdoc.model import Bars, bars_of
from rcdoc.model.basis import SMALLEST_MAIN_BAR

COVER_CHECKS = frozenset({"cover", "tension-cover", "compression-cover"})
OTHER_FACE = "other-face-"
"""Begins the id of a check made with the moment reversed."""
GAP_CHECKS = frozenset({"greatest-gap", f"{OTHER_FACE}greatest-gap"})
_CONCESSIONS = (frozenset[str](), COVER_CHECKS - {"cover"}, COVER_CHECKS, COVER_CHECKS | GAP_CHECKS)
"""When no bars pass, these checks are left to fail, so that the sheet shows the real obstacle."""
_TRIES_AT_A_FACE = 30
_TRIES_FOR_THE_NEAREST = 60
_SLACK = 0.92
"""The steel needed shifts a little with the size of the bars."""


@dataclass(frozen=True, slots=True)
class Trial:
    """How one cage fared."""

    failed: frozenset[str]
    tension_wanted: float
    compression_wanted: float
    doubly: bool
    """The moment is above the balanced one."""
    shortfall: float

    def accepts(self, cage: Cage, excused: frozenset[str]) -> bool:
        compression = cage.compression.area if cage.compression else 0.0
        enough = at_most(self.tension_wanted, cage.tension.area) and at_most(self.compression_wanted, compression)
        return enough and self.failed <= excused


IMPOSSIBLE = Trial(frozenset({"fit"}), 0.0, 0.0, False, math.inf)


def judged(sheet: Sheet, bending: Bending, flexure: Flexure, compression_wanted: float = 0.0) -> Trial:
    failed = sheet.failed
    least = float(sheet.values.get("Ast_min_mm2", 0.0))
    if flexure.need is None:
        return Trial(failed | {"above-balanced"}, flexure.limit.A_st, compression_wanted, True, shortfall(sheet))
    wanted = max(flexure.need.A_sc, bending.compression_wanted(flexure.profile, flexure.limit), compression_wanted)
    return Trial(failed, max(flexure.need.A_st, least), wanted, flexure.need.A_sc > 0, shortfall(sheet))


def candidates(materials: Materials, width: float, link: int, element: str, thickest: int = 0) -> tuple[Bars, ...]:
    sizes = bar_sizes(materials.basis, SMALLEST_MAIN_BAR)
    edge = nominal_cover(Sheet(), materials, thickest, element).nominal
    return arrangements(width, float(edge), link, float(materials.h_agg), sizes) or (bars_of(2, sizes[0]),)


def with_notional_layers(bars: Bars | None, options: Sequence[Bars]) -> Bars | None:
    """Give steel that is only an area the bars that could supply it, to place it in the section."""
    if bars is None or bars.layers:
        return bars
    enough = (option for option in options if option.area >= bars.area)
    return replace(bars, layers=next(enough, max(options, key=lambda option: option.area)).layers)


@dataclass(frozen=True, slots=True)
class Search:
    trial: Callable[[Cage], Trial]
    options: Sequence[Bars]
    width: float
    link: int
    most_area: float
    compression: Bars | None = None
    """Given by the engineer."""
    both_faces: bool = False
    singly_only: bool = False

    def best(self) -> Cage | None:
        options = [bars for bars in self.options if bars.area <= self.most_area]
        if not options:
            return None
        opposite = self.compression or (options[0] if self.both_faces else None)
        first = self.trial(Cage(options[0], opposite, self.link))
        if first.doubly and not opposite and not self.singly_only:
            first = self.trial(Cage(options[0], options[0], self.link))
        if first.doubly and self.singly_only:
            return None
        # The thinnest bars have the greatest lever arm, so no others need much less steel for strength.
        tensions = [bars for bars in options if bars.area >= _SLACK * first.tension_wanted]
        for excused in _CONCESSIONS:
            if "cover" in first.failed and "cover" not in excused:
                continue
            if cage := self._within(tensions, options, first.doubly, excused):
                return cage
        return None

    def with_more_steel(self, cage: Cage, or_less: bool) -> Cage:
        """The cage, or if it fails, the first that passes with up to half as much tension steel again; or else the nearest.

        With `or_less`, a rule that the cage was chosen to meet is lifted, so cheaper bars are tried first.
        """
        least = _SLACK * self.trial(cage).tension_wanted if or_less else cage.tension.area / 1.2
        near = [bars for bars in self.options if least <= bars.area <= 1.5 * cage.tension.area]
        tensions = [*near, cage.tension] if or_less else [cage.tension, *near]
        if passing := self._first(tensions, cage.compression, frozenset()):
            return passing
        own = self.trial(cage)

        def no_worse(other: Cage) -> bool:
            trial = self.trial(other)
            return trial.failed <= own.failed and (own.doubly or not trial.doubly)

        return self._least_short(filter(no_worse, (replace(cage, tension=bars) for bars in (cage.tension, *near))))

    def nearest(self) -> Cage:
        """With no cage that passes. From the most steel that fits, each face in turn takes the bars that come nearest."""
        allowed = [bars for bars in self.options if bars.area <= self.most_area] or [self.options[0]]
        ordered = sorted(allowed, key=lambda bars: -bars.area)
        cages = (Cage(bars, self.compression or bars, self.link) for bars in ordered)
        cage = next(
            (cage for cage in cages if "fit" not in self.trial(cage).failed),
            Cage(ordered[-1], self.compression, self.link),
        )
        some = {*ordered[: _TRIES_FOR_THE_NEAREST // 2], *ordered[:: 1 + len(ordered) // _TRIES_FOR_THE_NEAREST]}
        tensions = [bars for bars in allowed if bars in some]
        opposites = [self.compression] if self.compression else tensions if self.both_faces else [None, *tensions]
        for _ in range(2):
            cage = self._least_short([*(replace(cage, tension=bars) for bars in tensions), cage])
            cage = self._least_short([*(replace(cage, compression=bars) for bars in opposites), cage])
        return cage

    def _least_short(self, cages: Iterable[Cage]) -> Cage:
        return min(cages, key=lambda cage: self.trial(cage).shortfall)

    def _within(self, tensions: list[Bars], options: list[Bars], doubly: bool, excused: frozenset[str]) -> Cage | None:
        if self.compression:
            return self._first(tensions, self.compression, excused)
        if not self.both_faces and not doubly and (cage := self._first(tensions, None, excused)):
            return cage
        if self.singly_only and not self.both_faces:
            return None
        best, lowest = None, float("inf")
        for tension in tensions:
            spare = lowest - cost(tension, self.width)
            if spare <= cost(options[0], self.width):
                break
            if cage := self._opposite(tension, options, spare, excused):
                assert cage.compression is not None
                best, lowest = cage, cost(tension, self.width) + cost(cage.compression, self.width)
        return best

    def _first(self, tensions: Iterable[Bars], compression: Bars | None, excused: frozenset[str]) -> Cage | None:
        for tension in tensions:
            cage = Cage(tension, compression, self.link)
            trial = self.trial(cage)
            # Given compression bars may be fewer than a balanced design would use, and still pass.
            trial = replace(trial, compression_wanted=0.0) if self.compression else trial
            if trial.accepts(cage, excused) and not (self.singly_only and trial.doubly):
                return cage
        return None

    def _opposite(self, tension: Bars, options: list[Bars], budget: float, excused: frozenset[str]) -> Cage | None:
        """The cheapest bars for the other face."""
        wanted, tries = 0.0, 0
        for bars in options:
            if bars.area < wanted:
                continue
            if tries == _TRIES_AT_A_FACE or cost(bars, self.width) >= budget:
                break
            cage, tries = Cage(tension, bars, self.link), tries + 1
            trial = self.trial(cage)
            if trial.accepts(cage, excused) and not (self.singly_only and trial.doubly):
                return cage
            hopeless = trial.failed & _TENSION_FACE_CHECKS - excused
            if hopeless or (tries == 1 and tension.area < _SLACK * trial.tension_wanted):
                break
            wanted = max(wanted, _SLACK * trial.compression_wanted)
        return None


_TENSION_FACE_CHECKS = frozenset({"minimum-steel", "greatest-gap", "tension-cover", "maximum-steel"})
