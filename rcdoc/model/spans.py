"""Spans, and the loads on them."""

from dataclasses import dataclass
from typing import Literal

from rcdoc.model.places import LEFT_OVERHANG, RIGHT_OVERHANG, THROUGHOUT, Place

Support = Literal["simple", "fixed", "cantilever", "propped", "continuous"]
LoadKind = Literal["dead", "live", "factored"]


@dataclass(frozen=True, slots=True)
class Load:
    shape: Literal["uniform", "point", "partial", "total", "triangular", "trapezoidal"]
    size: float
    start: float = 0.0
    end: float = 0.0
    """Of a partial load; for a trapezoid, the length of each ramp."""
    place: Place = THROUGHOUT
    kind: LoadKind = "dead"
    note: str = ""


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
