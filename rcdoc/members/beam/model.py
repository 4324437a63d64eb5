"""A Section with a span."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from rcdoc.members.beam.kit import Chain, Extra, Face
from rcdoc.model import Bars, Basis, Load, LoadCase, Place, Spans, Zoning
from rcdoc.model.section import Outline


@dataclass(frozen=True, slots=True)
class Beam:
    mark: str
    basis: Basis
    outline: Outline
    spans: Spans
    loads: tuple[Load, ...]
    self_weight: bool | None
    cases: tuple[LoadCase, ...]
    """The engineer's own actions. Beside loads, only a torsion."""
    places: tuple[Place, ...]
    """The design sections."""
    tension: Mapping[Place, Bars]
    compression: Mapping[Place, Bars]
    stirrups: Mapping[Place, Zoning]
    side: Bars | None = None
    shape: str | None = None
    beam_spacing: float | None = None
    actual_flange_width: float | None = None
    calculate_deflection: bool = False
    crack_width: float | None = None
    through: Mapping[Face, Chain] = field(default_factory=dict)
    extras: Mapping[tuple[Face, Place], Extra] = field(default_factory=dict)
    """Like the through bars, they are counted in the totals above."""
    supported_on: str | None = None

    @property
    def analysed_elsewhere(self) -> bool:
        return any(case.moment or case.shear for case in self.cases)

    @property
    def case_names(self) -> list[str]:
        return [case.given_name for case in self.cases] if self.analysed_elsewhere else []

    @property
    def twisted(self) -> bool:
        return any(case.torsion.signed for case in self.cases)
