"""The envelope of moment and shear at any point of a bay."""

from dataclasses import dataclass, field
from functools import cached_property

from rcdoc.members.beam.cage.ruler import Stretch
from rcdoc.members.beam.kit import Face
from rcdoc.spans.analysis import Bay
from rcdoc.spans.envelope import Envelope
from rcdoc.spans.loads import Point

_INTERVALS = 32
_NO_MOMENT = 1e3


@dataclass(frozen=True)
class Demand:
    """The analysis gives its shape. Its peaks are the design moments, which coefficients may raise and redistribution lower."""

    envelope: Envelope
    stretch: Stretch
    _known: dict[float, tuple[float, float]] = field(default_factory=dict)
    _moments: dict[tuple[Face, float], float] = field(default_factory=dict)
    _shears: dict[tuple[float, tuple[bool, ...]], float] = field(default_factory=dict)
    """These three are kept, as every trial of lengths asks for them."""

    @cached_property
    def _bays(self) -> list[Bay]:
        return list(dict.fromkeys(self.envelope.under_each(self.stretch.index)))

    @cached_property
    def stations(self) -> list[float]:
        """Evenly along the bay, and wherever a moment has a peak."""
        stretch = self.stretch
        along = [stretch.bay.length * n / _INTERVALS for n in range(_INTERVALS + 1)]
        along += [bay.peak for bay in self._bays if not bay.free_end]
        along += [float(load.at) for load in stretch.bay.loads if isinstance(load, Point)]
        low, high = stretch.centres
        return sorted({round(min(max(stretch.origin + x, low), high), 3) for x in along} | {low, high})

    def _extremes(self, x: float) -> tuple[float, float]:
        if x not in self._known:
            moments = [bay.moment(self.stretch.local(x)) for bay in self._bays]
            self._known[x] = max(moments), -min(moments)
        return self._known[x]

    @cached_property
    def peak(self) -> float:
        """Where it sags most."""
        return max(self.stations, key=lambda x: self._extremes(x)[0]) if self._bays else self.stretch.middle

    @cached_property
    def _trough(self) -> float:
        return min(self.stations, key=lambda x: self._extremes(x)[1])

    def bending(self, face: Face, x: float) -> float:
        """The moment that puts a face in tension; negative where none does."""
        if (face, x) not in self._moments:
            self._moments[face, x] = self._bending(face, x)
        return self._moments[face, x]

    def _bending(self, face: Face, x: float) -> float:
        stretch, top, right = self.stretch, face == "top", x > self._trough
        moment = self._extremes(x)[top]
        place = stretch.supports[right] if top else stretch.bay.place
        if place is None or place not in self.envelope.moments or moment <= 0:
            return moment
        design, most = self.envelope.moments[place], self._extremes(stretch.centres[right] if top else self.peak)[top]
        return min(moment * max(design / max(most, moment), 1.0), design)

    def in_tension(self, face: Face, x: float) -> bool:
        if self._bays:
            return self.bending(face, x) > _NO_MOMENT
        # With only the greatest actions known, the top is taken to be in tension for a quarter of the span.
        stretch = self.stretch
        if face == "bottom" or stretch.bay.free_end:
            return (face == "top") == bool(stretch.bay.free_end)
        near = stretch.supports[x > stretch.middle]
        return near in self.envelope.moments and abs(x - stretch.middle) >= stretch.clear / 4

    def shear(self, x: float, towards: float | None = None) -> float:
        """At a point load it is the greater of the two sides, or that of the side `towards` another point."""
        bay, at = self.stretch.bay, self.stretch.local(x)
        sides = (False, True) if towards is None or at in (0, bay.length) else (towards > x,)
        if (at, sides) not in self._shears:
            self._shears[at, sides] = self._shear(at, sides)
        return self._shears[at, sides]

    def _shear(self, at: float, sides: tuple[bool, ...]) -> float:
        bay = self.stretch.bay
        most = max(abs(each.shear(at, after)) for each in self._bays for after in sides)
        if ends := self.envelope.end_shears.get(bay.place):
            most = max(most, ends[0] - bay.force(at), ends[1] - (bay.force(bay.length) - bay.force(at)))
        return most
