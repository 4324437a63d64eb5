"""A stair: a one-way slab with a flight of steps."""

from collections.abc import Mapping
from dataclasses import dataclass

from rcdoc.strips.model import Plate


@dataclass(frozen=True, slots=True)
class Flight:
    riser: float
    tread: float
    going: float
    landings: tuple[float, float] | None = None
    """Bottom, then top."""
    across: bool | None = None
    """The landings span across the flight."""
    risers: int | None = None
    treads: int | None = None
    """Either of these gave the going."""


@dataclass(frozen=True, slots=True)
class Stair(Plate):
    thickness_field = "waist"

    flight: Flight

    def layers(self, sizes: Mapping[str, int]) -> list[int]:
        """Past the kink of an upper landing, bars lie at both faces."""
        return Plate.layers(self, sizes) * (2 if self.flight.landings and self.flight.landings[1] else 1)
