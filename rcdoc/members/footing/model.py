"""An isolated pad footing."""

from dataclasses import dataclass, replace

from rcdoc.concrete.posts.model import StatedLap
from rcdoc.concrete.posts.stem import Stem
from rcdoc.model import Bars, Basis, ColumnCase, Concrete, Spaced

Mat = Spaced | Bars
"""Bars at a spacing, or a number of them."""


@dataclass(frozen=True, slots=True)
class Allowance:
    """The weight of the footing and its fill: a share of the load, or a force."""

    share: float = 0.0
    force: float = 0.0


@dataclass(frozen=True, slots=True)
class Footing:
    """The moment about x bends along the second of each pair of lengths."""

    mark: str
    basis: Basis
    column: tuple[float, ...]
    """Two sides, or a diameter."""
    column_concrete: Concrete | None
    cases: tuple[ColumnCase, ...]
    bearing_capacity: float
    self_weight: Allowance | None
    size: tuple[float, float] | None
    thickness: float | None
    effective_depth: float | None
    long_bars: Mat | None
    short_bars: Mat | None
    bent_ends: bool
    dowels: Bars | None
    end_legs: float | None = None
    stem: Stem | None = None
    """The column's bars in their places, where they are known."""
    lap: StatedLap | None = None

    def under(self, stem: Stem, concrete: Concrete | None, lap: StatedLap | None) -> "Footing":
        """Beneath a known column, whose bars the dowels then follow. A designed Column has `Cage.stem` for this."""
        sides = (stem.width, stem.depth) if stem.layout.faces else (stem.depth,)
        return replace(self, column=sides, column_concrete=concrete, stem=stem, lap=lap)

    @property
    def bent(self) -> bool:
        return any(case.bent for case in self.cases)
