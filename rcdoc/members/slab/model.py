"""Slabs and stairs, which are designed as strips a metre wide."""

from collections.abc import Mapping
from dataclasses import dataclass

from rcdoc.codes.is456.slabs import Edges
from rcdoc.model.bars import Spaced
from rcdoc.model.basis import Basis
from rcdoc.model.spans import Load, Spans


@dataclass(frozen=True, slots=True)
class Panel:
    short: float
    long: float
    stated_edges: Edges | None = None
    corners_free: bool | None = None

    @property
    def edges(self) -> Edges:
        return self.stated_edges or Edges()

    @property
    def two_way(self) -> bool:
        return self.long <= 2 * self.short


@dataclass(frozen=True, slots=True)
class Flight:
    riser: float
    tread: float
    going: float
    landings: tuple[float, float] | None = None
    """Bottom, then top."""
    across: bool | None = None
    """The landings span across the flight."""


@dataclass(frozen=True, slots=True)
class Slab:
    """A stair is a one-way slab with a flight. Its loads are per metre of width."""

    mark: str
    basis: Basis
    thickness: float | None
    effective_depth: float | None
    spans: Spans
    loads: tuple[Load, ...]
    self_weight: bool | None
    meshes: Mapping[str, Spaced]
    """By the name of the field."""
    panel: Panel | None = None
    flight: Flight | None = None

    @property
    def two_way(self) -> bool:
        return self.panel is not None and self.panel.two_way
