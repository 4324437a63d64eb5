"""Spans, and the loads on them."""

from dataclasses import dataclass, field
from typing import Literal

from rcdoc.model.places import LEFT_OVERHANG, RIGHT_OVERHANG, THROUGHOUT, Place

Support = Literal["simple", "fixed", "cantilever", "propped", "continuous"]
LoadKind = Literal["dead", "live", "factored"]
Landmark = Literal["end", "centre", "tip", "support", "face", "fixed end", "prop"]
Side = Literal["left", "right", ""]

MASONRY_WEIGHT = 20e-6
"""Of plastered brickwork, as offices take it."""


@dataclass(frozen=True, slots=True)
class Datum:
    """What a distance counts from. Once the member is read, it is the left or right end of a bay, or its centre."""

    landmark: Landmark
    side: Side = ""
    number: int = 0
    """Of a support."""


@dataclass(frozen=True, slots=True)
class Wall:
    thickness: float
    height: float
    stated_unit_weight: float | None = None

    @property
    def unit_weight(self) -> float:
        return self.stated_unit_weight or MASONRY_WEIGHT

    @property
    def weight(self) -> float:
        return self.unit_weight * self.thickness * self.height


@dataclass(frozen=True, slots=True)
class Load:
    shape: Literal["uniform", "point", "partial", "total", "triangular", "trapezoidal", "varying"]
    size: float
    start: float = 0.0
    end: float = 0.0
    """Of a partial or varying load; for a trapezoid, the length of each ramp."""
    place: Place = THROUGHOUT
    kind: LoadKind = "dead"
    note: str = ""
    start_from: Datum | None = None
    end_from: Datum | None = None
    """None counts from the left end of the span as it was written, and may reach onto an overhang."""
    end_size: float | None = None
    """Of a varying load, whose `size` is at its start."""
    wall: Wall | None = None
    """What gave its size."""
    title: str = ""
    """What it is, where its field says more than its kind."""
    source: tuple[str, int] = field(default=("", 0), repr=False, compare=False)
    """Its field, and which of that field's lines it is."""

    @property
    def positioned(self) -> bool:
        """A varying load with no positions covers its whole bay."""
        extent = self.start or self.end or self.start_from or self.end_from
        return self.shape in ("point", "partial") or (self.shape == "varying" and bool(extent))


@dataclass(frozen=True, slots=True)
class Spans:
    lengths: tuple[float, ...]
    """Empty only where the engineer gives the actions."""
    clear: bool = False
    support_width: float | None = None
    stated_support: Support | None = None
    left_overhang: float | None = None
    right_overhang: float | None = None
    coefficients: bool = False
    redistribution: float = 0.0
    """In per cent."""

    @property
    def support(self) -> Support:
        return self.stated_support or "simple"

    @property
    def count(self) -> int:
        return max(len(self.lengths), 1)

    @property
    def continuous(self) -> bool:
        return self.count > 1 or self.support in ("fixed", "propped", "continuous")

    @property
    def bays(self) -> list[Place]:
        left, right = [LEFT_OVERHANG] if self.left_overhang else [], [RIGHT_OVERHANG] if self.right_overhang else []
        return [*left, *(Place.span(n + 1) for n in range(self.count)), *right]

    @property
    def held_supports(self) -> list[Place]:
        """Those over which the member can hog."""
        first = 1 if self.support != "simple" or self.left_overhang else 2
        last = self.count + 1 if self.support in ("fixed", "continuous") or self.right_overhang else self.count
        return [Place.support(number) for number in range(first, last + 1)]

    def free_end(self, bay: Place) -> Side:
        if bay == LEFT_OVERHANG:
            return "left"
        return "right" if bay == RIGHT_OVERHANG or self.support == "cantilever" else ""

    def bay_after(self, support: Place) -> int:
        return support.number if self.left_overhang else support.number - 1

    def bays_at(self, place: Place) -> list[int]:
        """The indices of a span, or of the bays beside a support."""
        if place.is_span:
            return [self.bays.index(place)]
        return [index for index in (self.bay_after(place) - 1, self.bay_after(place)) if 0 <= index < len(self.bays)]

    def can_redistribute(self, support: Place) -> bool:
        """An overhang's moment is fixed by statics."""
        fixed_ends = {"fixed": (1, self.count + 1), "propped": (1,)}.get(self.support, ())
        return 1 < support.number <= self.count or support.number in fixed_ends
