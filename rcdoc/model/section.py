"""A cross-section under given actions."""

from dataclasses import dataclass

from rcdoc.model.actions import LoadCase
from rcdoc.model.bars import Bars, Spaced
from rcdoc.model.basis import Basis


@dataclass(frozen=True, slots=True)
class Outline:
    width: float
    depth: float | None = None
    effective_depth: float | None = None
    effective_cover: float | None = None
    compression_cover: float | None = None
    flange_width: float | None = None
    flange_thickness: float | None = None


@dataclass(frozen=True, slots=True)
class Section:
    mark: str
    basis: Basis
    outline: Outline
    cases: tuple[LoadCase, ...]
    hogging: bool
    """The largest moment puts the top in tension."""
    tension: Bars | None = None
    compression: Bars | None = None
    side: Bars | None = None
    stirrups: Spaced | None = None

    @property
    def reverses(self) -> bool:
        return any(case.moment.signed and (case.moment.signed < 0) != self.hogging for case in self.cases)

    @property
    def bent(self) -> bool:
        return any(case.moment or case.torsion for case in self.cases)

    @property
    def sheared(self) -> bool:
        return any(case.shear or case.torsion for case in self.cases)

    @property
    def twisted(self) -> bool:
        return any(case.torsion.signed for case in self.cases)
