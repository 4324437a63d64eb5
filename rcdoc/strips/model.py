"""What a slab and a stair share."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from rcdoc.model import Basis, Load, Spaced, Spans

DISTRIBUTION = "distribution bars"


@dataclass(frozen=True, slots=True)
class Plate:
    """Its loads are for a metre's width."""

    thickness_field: ClassVar[str] = "thickness"

    mark: str
    basis: Basis
    thickness: float | None
    effective_depth: float | None
    spans: Spans
    loads: tuple[Load, ...]
    self_weight: bool | None
    meshes: Mapping[str, Spaced]
    """By the name of the field."""

    @property
    def continuous(self) -> bool:
        return self.spans.continuous

    def layers(self, sizes: Mapping[str, int]) -> list[int]:
        """The diameters of all the bars that meet at one point."""
        return [size for name in sizes if name != DISTRIBUTION for size in (sizes[name], sizes[DISTRIBUTION])]
