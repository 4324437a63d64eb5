"""A drawing in the making. Labels are kept clear of one another, and the frame fits whatever is drawn."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from rcdoc.calc.page.drawing import (
    LABEL_POINTS,
    Circle,
    Dimension,
    Drawing,
    Fill,
    Label,
    Point,
    Polyline,
    Shape,
    Stroke,
)
from rcdoc.calc.page.metrics import POINT, text_width
from rcdoc.calc.page.text import Text

Side = Literal["above", "below", "left", "right"]
Box = tuple[float, float, float, float]

LABEL_HEIGHT = 3.4
_CLEARANCE = 0.4
_TICK = 0.8
_ARROW_HEAD = (1.9, 0.6)
DIRECTIONS = {"above": (0, 1), "below": (0, -1), "left": (-1, 0), "right": (1, 0)}


def label_width(text: Text) -> float:
    # LaTeX's 8 pt letters are cut wider than its 10 pt ones.
    return text_width(text) * LABEL_POINTS * POINT * 1.07


class Canvas:
    def __init__(self) -> None:
        self.shapes: list[Shape] = []
        self.labels: list[Box] = []

    def line(self, *points: Point, stroke: Stroke = "normal") -> None:
        self.shapes.append(Polyline(points, stroke))

    def polygon(self, points: list[Point], stroke: Stroke = "normal", fill: Fill = "none") -> None:
        self.shapes.append(Polyline(tuple(points), stroke, fill, closed=True))

    def rectangle(self, corner: Point, opposite: Point, stroke: Stroke = "normal", fill: Fill = "none") -> None:
        (left, low), (right, high) = corner, opposite
        self.polygon([(left, low), (right, low), (right, high), (left, high)], stroke, fill)

    def circle(self, centre: Point, radius: float, fill: Fill = "black") -> None:
        self.shapes.append(Circle(centre, radius, fill))

    def arrow(self, tail: Point, tip: Point, stroke: Stroke = "normal") -> None:
        span = math.dist(tail, tip)
        along, across = (tip[0] - tail[0]) / span, (tip[1] - tail[1]) / span
        length, half = _ARROW_HEAD
        x, y = tip[0] - length * along, tip[1] - length * across
        self.line(tail, (x, y), stroke=stroke)
        self.polygon(
            [tip, (x - half * across, y + half * along), (x + half * across, y - half * along)], "none", "black"
        )

    def label(self, at: Point, text: Text, side: Side, turned: bool = False, towards: Side | None = None) -> None:
        """Put text on one side of a point, and move it on (or `towards`) until it touches no other."""
        half_x, half_y = label_width(text) / 2, LABEL_HEIGHT / 2
        if turned:
            half_x, half_y = half_y, half_x
        dx, dy = DIRECTIONS[side]
        x, y = at[0] + dx * (half_x + 2 * _CLEARANCE), at[1] + dy * (half_y + _CLEARANCE)
        dx, dy = DIRECTIONS[towards or side]
        while self.touches(box := (x - half_x, y - half_y, x + half_x, y + half_y)):
            x, y = x + dx * 0.5, y + dy * 0.5
        self.labels.append(box)
        self.shapes.append(Label((x, y), text, turned))

    def touches(self, box: Box) -> bool:
        return any(
            box[0] < other[2] + _CLEARANCE
            and other[0] < box[2] + _CLEARANCE
            and box[1] < other[3]
            and other[1] < box[3]
            for other in self.labels
        )

    def dimension(self, start: Point, end: Point, text: Text, side: Side) -> None:
        """A level or plumb dimension line. A label too long for it overhangs its start, never its end."""
        self.line(start, end, stroke="hairline")
        for x, y in (start, end):
            self.line((x - _TICK, y - _TICK), (x + _TICK, y + _TICK))
        plumb = side in ("left", "right")
        share = max(0.5, (label_width(text) / 2 + _TICK) / max(math.dist(start, end), 0.01)) if plumb else 0.5
        at = end[0] + (start[0] - end[0]) * share, end[1] + (start[1] - end[1]) * share
        self.label(at, text, side, turned=plumb)

    def bounds(self) -> Box:
        boxes = [*self.labels]
        for shape in self.shapes:
            if isinstance(shape, Polyline):
                boxes += [(x, y, x, y) for x, y in shape.points]
            elif isinstance(shape, Circle):
                (x, y), radius = shape.centre, shape.radius
                boxes.append((x - radius, y - radius, x + radius, y + radius))
        lefts, lows, rights, highs = zip(*boxes, strict=True)
        return min(lefts), min(lows), max(rights), max(highs)

    def finish(self, dimensions: Sequence[Dimension] = ()) -> Drawing:
        left, low, right, high = self.bounds()

        def moved(point: Point) -> Point:
            return point[0] - left + _CLEARANCE, point[1] - low + _CLEARANCE

        shapes = tuple(
            replace(shape, points=tuple(map(moved, shape.points)))
            if isinstance(shape, Polyline)
            else replace(shape, centre=moved(shape.centre))
            for shape in self.shapes
        )
        measured = tuple(replace(each, points=tuple(map(moved, each.points))) for each in dimensions)
        return Drawing(right - left + 2 * _CLEARANCE, high - low + 2 * _CLEARANCE, shapes, measured)
