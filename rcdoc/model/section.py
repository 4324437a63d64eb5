"""A cross-section under given actions."""

from dataclasses import dataclass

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
class Action:
    """A design action, a service action for a load factor to multiply, or both. Hogging is negative."""

    design: float | None = None
    service: float | None = None

    def __bool__(self) -> bool:
        return self.design is not None or self.service is not None

    @property
    def signed(self) -> float:
        return self.design if self.design is not None else self.service or 0.0


NO_ACTION = Action()


@dataclass(frozen=True, slots=True)
class LoadCase:
    name: str = ""
    moment: Action = NO_ACTION
    shear: Action = NO_ACTION
    torsion: Action = NO_ACTION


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
