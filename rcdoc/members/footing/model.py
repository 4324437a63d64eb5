"""An isolated pad footing."""

from dataclasses import dataclass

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

    @property
    def bent(self) -> bool:
        return any(case.bent for case in self.cases)
