"""A column, and its ends."""

from dataclasses import dataclass

from rcdoc.concrete.posts.model import Faces, StatedLap
from rcdoc.model import Bars, Basis, ColumnCase, Spaced

USUAL_STEEL = 0.03
"""The most that a size chosen by rcdoc may need."""


@dataclass(frozen=True, slots=True)
class Ends:
    """A row of Table 28."""

    name: str
    factor: float

    @property
    def sway(self) -> bool:
        return self.factor > 1


PINNED = Ends("pinned-pinned", 1.0)


@dataclass(frozen=True, slots=True)
class Column:
    """Pairs are for bending about x, with D as the depth, and then about y."""

    mark: str
    basis: Basis
    width: float | None
    depth: float | None
    circular: bool
    length: float
    effective_lengths: tuple[float, float] | None
    ends: tuple[Ends, Ends] | None
    braced: bool | None
    cases: tuple[ColumnCase, ...]
    bars: Bars | None
    two_faces: bool | None
    faces: Faces | None
    side_bars: Bars | None
    effective_cover: float | None
    ties: Spaced | None
    helical: bool
    oversize: bool
    length_y: float | None = None
    """Where it differs from `length`, which is then for bending about x."""
    storeys: tuple[float, ...] | None = None
    """From floor to floor, the lowest first."""
    continues: bool | None = None
    lap: StatedLap | None = None

    @property
    def lengths(self) -> tuple[float, float]:
        return self.length, self.length_y or self.length

    @property
    def loaded(self) -> bool:
        return bool(self.cases[0].load)
