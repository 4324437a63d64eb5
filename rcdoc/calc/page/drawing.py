"""A figure as neutral shapes, in millimetres of paper with y upward."""

from dataclasses import dataclass
from typing import Literal

from rcdoc.calc.page.text import Text

LABEL_POINTS = 8.0

Point = tuple[float, float]
Stroke = Literal["none", "hairline", "normal", "heavy", "dashed", "axis"]
Fill = Literal["none", "white", "light", "shade", "black"]
Layer = Literal["", "concrete", "bars", "links", "text", "dimensions", "grid"]


@dataclass(frozen=True, slots=True)
class Polyline:
    points: tuple[Point, ...]
    stroke: Stroke = "normal"
    fill: Fill = "none"
    closed: bool = False
    layer: Layer = ""


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    fill: Fill = "black"
    layer: Layer = ""


@dataclass(frozen=True, slots=True)
class Label:
    """Text centred on a point; upright, or turned to read from the right."""

    centre: Point
    text: Text
    turned: bool = False
    layer: Layer = ""


Shape = Polyline | Circle | Label


@dataclass(frozen=True, slots=True)
class Dimension:
    """What CAD draws in place of the shapes on the layer of dimensions."""

    points: tuple[Point, ...]
    """The two that are measured, one on the dimension line, and the centre of the text."""
    plumb: bool
    text: str
    """`{}` stands for the distance."""


@dataclass(frozen=True, slots=True)
class Drawing:
    """Shapes within the frame from (0, 0) to (width, height)."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    dimensions: tuple[Dimension, ...] = ()
