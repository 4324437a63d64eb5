"""The record of what is to be built: real bars, concrete and formwork. Schedules and drawings are made from it alone."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from rcdoc.calc.page.drawing import Drawing, Point

ShapeName = Literal["straight", "L", "U", "bent", "crank", "chair", "stirrup", "diamond", "cross-tie", "ring", "helix"]
Face = Literal["top", "bottom", "side"]


@dataclass(frozen=True, slots=True)
class Shape:
    """A bar as it leaves the bending yard."""

    name: ShapeName
    grade: str
    prefix: str
    """What stands before its diameter on a drawing."""
    diameter: int
    corners: tuple[Point, ...]
    """In its own plane. Each leg is an outside dimension, but a sloping one is on the centre line.

    A closed link ends where it began. A ring has the two ends of its outside diameter; a helix, those and then its height.
    """
    radius: float
    """Inside its bends."""
    length: float
    """As cut."""
    kilograms: float
    hook: float = 0.0
    """In degrees, at both ends."""
    tail: float = 0.0
    """The straight after each hook, or a ring's lap."""
    turns: float = 0.0
    """Of a helix."""

    @property
    def size(self) -> str:
        return f"{self.prefix}{self.diameter}"


@dataclass(frozen=True, slots=True)
class Along:
    """Where a beam's longitudinal bar lies. Distances are from the centre of the first support."""

    face: Face
    layer: int
    start: float
    end: float


@dataclass(frozen=True, slots=True)
class Bar:
    mark: str
    """Within its member."""
    role: str
    shape: Shape
    count: int
    spacing: float | None = None
    along: Along | None = None

    @property
    def kilograms(self) -> float:
        return self.count * self.shape.kilograms

    @property
    def callout(self) -> str:
        """As a drawing names it."""
        bars = f"{self.count}-{self.shape.size}"
        return f"({self.mark}) {bars} @ {self.spacing:g}" if self.spacing else f"({self.mark}) {bars}"


@dataclass(frozen=True, slots=True)
class View:
    title: str
    draw: Callable[[float | None], Drawing]
    """At a scale of paper to concrete, or with None to suit the sheet."""
    scale: float
    """That of a drawing for the site."""


@dataclass(frozen=True, slots=True)
class Detail:
    """One member, or a length of it."""

    bars: tuple[Bar, ...]
    grade: str
    concrete: float
    formwork: float
    """These two in mm³ and mm²."""
    per: str = "member"
    """What the quantities are for, such as `metre of width`."""
    rows: tuple[Mapping[str, str], ...] = ()
    """Its lines in the schedule of its kind on a drawing, by column, without its mark."""
    views: tuple[View, ...] = ()
    notes: tuple[str, ...] = ()
    """What the site must know, and what the list of bars leaves out."""

    @property
    def kilograms(self) -> float:
        return sum(bar.kilograms for bar in self.bars)
