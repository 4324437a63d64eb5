"""Reinforcement."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50)


@dataclass(frozen=True, slots=True)
class Group:
    count: int
    diameter: int

    @property
    def area(self) -> float:
        return self.count * math.pi * self.diameter**2 / 4


Layer = tuple[Group, ...]


def count_of(layer: Layer) -> int:
    return sum(group.count for group in layer)


def largest_of(layer: Layer) -> int:
    return max(group.diameter for group in layer)


@dataclass(frozen=True)
class Bars:
    """The bars at one face, outer layer first. With a stated area, any layers are only notional."""

    layers: tuple[Layer, ...] = ()
    stated_area: float | None = None

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        return tuple(group for layer in self.layers for group in layer)

    @cached_property
    def area(self) -> float:
        return self.stated_area or sum(group.area for group in self.groups)

    @cached_property
    def largest(self) -> int:
        return largest_of(self.groups)

    @property
    def smallest(self) -> int:
        return min(group.diameter for group in self.groups)

    @property
    def real(self) -> bool:
        return self.stated_area is None

    def notation(self, prefix: str = "") -> str:
        """As the member language writes them."""
        if self.stated_area:
            return f"{self.stated_area:.7g} mm²"
        layers = (" + ".join(f"{g.count}-{prefix}{g.diameter}" for g in layer) for layer in self.layers)
        return " / ".join(layers)


def bars_of(count: int, diameter: int) -> Bars:
    return Bars(((Group(count, diameter),),))


@dataclass(frozen=True, slots=True)
class Spaced:
    """Stirrups, ties or a mesh. Whatever is None is left to be designed."""

    diameter: int | None = None
    spacing: float | None = None
    legs: int | None = None
    omitted: bool = False
    """The engineer wrote `none`."""

    def notation(self, prefix: str = "") -> str:
        if self.omitted:
            return "none"
        legs = f"{self.legs}L-" if self.legs else ""
        return f"{legs}{prefix}{self.diameter}" + (f" @ {self.spacing:g}" if self.spacing else "")


@dataclass(frozen=True, slots=True)
class Zoning:
    """The stirrups of one span: throughout, and closer for a length at each end."""

    middle: Spaced | None = None
    ends: Spaced | None = None
    length: float = 0.0


def stirrups_in(zonings: Iterable[Zoning]) -> list[Spaced]:
    return [zone for zoning in zonings for zone in (zoning.ends, zoning.middle) if zone]
