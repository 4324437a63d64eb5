"""The greatest moments and shears of a beam, over its patterns of load."""

from dataclasses import dataclass, field

from rcdoc.calc import Sheet
from rcdoc.calc.numbers import round_up
from rcdoc.calc.units import KNM
from rcdoc.codes.is456.anchorage import past_inflection
from rcdoc.model import Place, Spans
from rcdoc.model.places import THROUGHOUT
from rcdoc.spans.analysis import Bay, solved, support_moments, with_moments
from rcdoc.spans.loading import Loaded

LENGTH_STEP = 50


@dataclass(frozen=True, slots=True)
class Pattern:
    name: str
    bays: list[Bay]
    elastic: list[Bay]
    """Before any redistribution."""


@dataclass(frozen=True, slots=True)
class Inflection:
    """Where a span stops hogging, seen from one end, under one pattern."""

    pattern: str
    bay: Bay
    right: bool
    at: float

    @property
    def reach(self) -> float:
        return self.bay.length - self.at if self.right else self.at

    @property
    def shear(self) -> float:
        left = self.bay.left_shear
        return self.bay.force(self.at) - left if self.right else left - (self.bay.force(self.at) if self.at else 0)


@dataclass
class Envelope:
    """With no patterns, the engineer gave the actions, and they are taken to act all along."""

    bays: list[Bay]
    patterns: list[Pattern]
    moments: dict[Place, float] = field(default_factory=dict)
    """The design moment at each design section, as a magnitude."""
    end_shears: dict[Place, tuple[float, float]] = field(default_factory=dict)
    """The least that a span's ends are designed for: those of Table 13."""
    given_shear: float | None = None
    _inflections: dict[tuple[int, bool], list[Inflection]] = field(default_factory=dict, init=False, repr=False)

    def under_each(self, index: int) -> list[Bay]:
        return [bay for pattern in self.patterns for bay in (pattern.bays[index], pattern.elastic[index])]

    def shear(self, index: int, inset: float = 0.0) -> float | None:
        """The greatest in a bay, leaving out a length at each end."""
        if not self.patterns:
            return self.given_shear
        bay = self.bays[index]
        if ends := self.end_shears.get(bay.place):
            # The coefficients stand for the ends; the shear falls from them no faster than the load.
            falling = max(ends) - bay.force(inset)
            return max(falling, self._analysed(index, inset)) if inset else falling
        return self._analysed(index, inset)

    def _analysed(self, index: int, inset: float) -> float:
        length = self.bays[index].length
        return max(max(bay.shear(inset), -bay.shear(length - inset, after=True), 0.0) for bay in self.under_each(index))

    def end_shear(self, index: int, right: bool) -> float | None:
        if not self.patterns:
            return self.given_shear
        if ends := self.end_shears.get(self.bays[index].place):
            return ends[1] if right else ends[0]
        return max(0.0, *(bay.shear_at_end(right) for bay in self.under_each(index)))

    def inflections(self, index: int, right: bool) -> list[Inflection]:
        """Under each pattern that lets the bay sag. They are kept, as every trial of bars asks for them."""
        if (index, right) not in self._inflections:
            named = {pattern.bays[index]: pattern.name for pattern in self.patterns}
            for pattern in self.patterns:
                named.setdefault(pattern.elastic[index], f"{pattern.name}, before redistribution")
            self._inflections[index, right] = [
                Inflection(name, bay, right, bay.inflection(right))
                for bay, name in named.items()
                if bay.moment(bay.peak) > 0
            ]
        return self._inflections[index, right]

    def inflection_shear(self, index: int, right: bool) -> float:
        if not self.patterns:
            return self.given_shear or 0.0
        return max([0.0, *(point.shear for point in self.inflections(index, right))])

    def farthest_inflection(self, index: int, right: bool) -> Inflection | None:
        """None if the bay can hog all along, or its moments are not known."""
        if self.bays[index].free_end or any(own.moment(own.peak) <= 0 for own in self.under_each(index)):
            return None
        return max(self.inflections(index, right), key=lambda point: round(point.reach, 3), default=None)

    def top_reach(self, index: int, from_right: bool, d: float, diameter: float, anchored: float) -> float:
        """How far top bars run into a bay: past the hogging by 26.2.3.4, and at least `anchored`."""
        length = self.bays[index].length
        if not (point := self.farthest_inflection(index, from_right)):
            return length
        return min(round_up(max(past_inflection(point.reach, d, diameter, length), anchored), LENGTH_STEP), length)

    def sagging_supports(self, spans: Spans, span: Place = THROUGHOUT) -> str:
        """Names the inner supports, of one span or of any, at which some pattern puts the bottom in tension."""
        each = [support_moments(bays) for pattern in self.patterns for bays in (pattern.bays, pattern.elastic)]
        near = (place for place in spans.held_supports if not span or place in (span.end(False), span.end(True)))
        return " and ".join(str(place) for place in near if any(moments[place.number - 1] > 1 for moments in each))

    def greatest(self, hogging: bool) -> float | None:
        """Of the design moments at the supports, or in the spans; None where there is no such section."""
        return max((M for place, M in self.moments.items() if place.is_support == hogging), default=None)

    def hogs_throughout(self, span: Place) -> bool:
        """Under every pattern."""
        each = [bay for pattern in self.patterns for bay in pattern.bays if bay.place == span]
        return not self.moments[span] and any(bay.left or bay.right for bay in each)

    def report_moments(self, sheet: Sheet) -> None:
        sagging, hogging = self.greatest(hogging=False), self.greatest(hogging=True)
        sheet.report(M_sag_kNm=sagging and sagging / KNM.scale, M_hog_kNm=hogging and hogging / KNM.scale)

    def sagging_pattern(self, index: int) -> Pattern:
        return max(self.patterns, key=lambda pattern: round(pattern.bays[index].moment(pattern.bays[index].peak), 3))

    def hogging_pattern(self, support: Place) -> Pattern:
        return min(self.patterns, key=lambda pattern: round(support_moments(pattern.elastic)[support.number - 1], 3))


def elastic_patterns(spans: Spans, loaded: list[Loaded]) -> dict[str, list[Bay]]:
    fixed = spans.support in ("fixed", "propped"), spans.support == "fixed"
    return {
        name: solved([bay.under(index in live) for index, bay in enumerate(loaded)], *fixed)
        for name, live in _arrangements(loaded).items()
    }


def analyse(spans: Spans, loaded: list[Loaded]) -> Envelope:
    elastic = elastic_patterns(spans, loaded)
    worst = [min(column) for column in zip(*map(support_moments, elastic.values()), strict=True)]
    kept = 1 - spans.redistribution / 100
    share = [kept if spans.can_redistribute(Place.support(n + 1)) else 1.0 for n in range(len(worst))]

    def eased(bays: list[Bay]) -> list[Bay]:
        moments = (
            max(M, most * kept) if kept < 1 and most < 0 else M
            for M, most, kept in zip(support_moments(bays), worst, share, strict=True)
        )
        return with_moments(bays, list(moments)) if spans.redistribution else bays

    envelope = Envelope(
        [bay.bay for bay in loaded], [Pattern(name, eased(bays), bays) for name, bays in elastic.items()]
    )
    for index, bay in enumerate(envelope.bays):
        if not bay.free_end:
            sagging = envelope.sagging_pattern(index).bays[index]
            envelope.moments[bay.place] = max(sagging.moment(sagging.peak), 0.0)
    for place in spans.held_supports:
        envelope.moments[place] = max(-worst[place.number - 1] * share[place.number - 1], 0.0)
    return envelope


def _arrangements(loaded: list[Loaded]) -> dict[str, frozenset[int]]:
    """The bays that carry live load in each pattern of 22.4.1."""
    every = range(len(loaded))
    live = frozenset(index for index in every if loaded[index].always != loaded[index].bay.loads)
    if len(loaded) == 1 or not live:
        return {"all loads": frozenset(every)}
    overhangs = [index for index in every if loaded[index].bay.free_end]
    choices = [
        every[::2],
        every[1::2],
        *(every[index : index + 2] for index in every[:-1]),
        every,
        overhangs,
        set(every) - set(overhangs),
    ]
    patterns = [live.intersection(choice) for choice in choices if choice]

    def name(bays: frozenset[int]) -> str:
        names = ", ".join(str(loaded[index].bay.place) for index in sorted(bays)).replace(", span", ",")
        return f"live load on {names}" if bays else "no live load"

    return {name(bays): bays for bays in patterns}
