"""Spans, and the loads on them."""

from dataclasses import dataclass
from typing import Literal

Support = Literal["simple", "fixed", "cantilever", "propped", "continuous"]
LoadKind = Literal["dead", "live", "factored"]
LEFT_OVERHANG, RIGHT_OVERHANG = "left overhang", "right overhang"


@dataclass(frozen=True, slots=True)
class Load:
    shape: Literal["uniform", "point", "partial", "total", "triangular", "trapezoidal"]
    size: float
    start: float = 0.0
    end: float = 0.0
    """Of a partial load; for a trapezoid, the length of each ramp."""
    place: str = ""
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
    def bays(self) -> list[str]:
        spans = [f"span {number + 1}" for number in range(self.count)]
        return [*[LEFT_OVERHANG] * bool(self.left_overhang), *spans, *[RIGHT_OVERHANG] * bool(self.right_overhang)]

    @property
    def held_supports(self) -> list[int]:
        """Those over which the beam can hog, counted from 1."""
        both = self.support in ("fixed", "continuous")
        first = both or self.support in ("cantilever", "propped") or self.left_overhang
        last = both or self.right_overhang
        return [*[1] * bool(first), *range(2, self.count + 1), *[self.count + 1] * bool(last)]
