"""A drawing of real things to a scale. It serves the sheet, and as it keeps its layers and dimensions, CAD too."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from rcdoc.calc.page.canvas import DIRECTIONS, Canvas, Side
from rcdoc.calc.page.drawing import Dimension, Drawing, Fill, Label, Layer, Point, Stroke
from rcdoc.calc.page.text import Text

_LEAST_DOT = 0.35
_WITNESS_GAP = 0.8


class Plot:
    """Points are in millimetres of concrete, and offsets in millimetres of paper."""

    def __init__(self, scale: float, depth_scale: float | None = None) -> None:
        self.scales = scale, depth_scale or scale
        self.canvas = Canvas()
        self.dimensions: list[Dimension] = []

    def paper(self, point: Point) -> Point:
        return point[0] * self.scales[0], point[1] * self.scales[1]

    @contextmanager
    def on(self, layer: Layer) -> Iterator[Canvas]:
        """For drawing straight on the paper."""
        shapes, first = self.canvas.shapes, len(self.canvas.shapes)
        yield self.canvas
        shapes[first:] = [replace(shape, layer=layer) for shape in shapes[first:]]

    def concrete(self, points: Sequence[Point], fill: Fill = "light", stroke: Stroke = "normal") -> None:
        with self.on("concrete") as canvas:
            canvas.polygon(list(map(self.paper, points)), stroke, fill)

    def line(self, layer: Layer, points: Sequence[Point], stroke: Stroke) -> None:
        with self.on(layer) as canvas:
            canvas.line(*map(self.paper, points), stroke=stroke)

    def bar(self, points: Sequence[Point], stroke: Stroke = "heavy") -> None:
        self.line("bars", points, stroke)

    def link(self, points: Sequence[Point], stroke: Stroke = "hairline") -> None:
        self.line("links", points, stroke)

    def dot(self, centre: Point, diameter: float) -> None:
        """A bar that is cut by the section."""
        with self.on("bars") as canvas:
            canvas.circle(self.paper(centre), max(diameter / 2 * self.scales[0], _LEAST_DOT))

    def label(self, at: Point, text: Text, side: Side, offset: float = 0.0, towards: Side | None = None) -> None:
        """With an offset, a leader joins the text to the point."""
        start = self.paper(at)
        with self.on("text") as canvas:
            canvas.label(_moved(start, side, offset), text, side, towards=towards)
            if offset:
                left, low, right, high = canvas.labels[-1]
                canvas.line(start, (min(max(start[0], left), right), min(max(start[1], low), high)), stroke="hairline")

    def dimension(
        self, start: Point, end: Point, side: Side, offset: float, text: str = "", witness: float = math.inf
    ) -> None:
        """Level if it stands above or below, and plumb if to a side; `offset` from the farther point.

        The text is the distance, which `{}` stands for in other words. `witness` shortens the lines that lead to it.
        """
        plumb = side in ("left", "right")
        size = abs(end[plumb] - start[plumb])
        first, second = self.paper(start), self.paper(end)
        level = _moved(
            (max if side in ("above", "right") else min)(first, second, key=lambda p: p[not plumb]), side, offset
        )
        ends = [(level[0], y) if plumb else (x, level[1]) for x, y in (first, second)]
        words = text or "{}"
        with self.on("dimensions") as canvas:
            for point, foot in zip((first, second), ends, strict=True):
                if offset > _WITNESS_GAP:
                    canvas.line(
                        _moved(foot, side, -min(math.dist(point, foot) - _WITNESS_GAP, witness)),
                        foot,
                        stroke="hairline",
                    )
            canvas.dimension(ends[0], ends[1], words.replace("{}", f"{size:.0f}"), side)
        label = canvas.shapes[-1]
        assert isinstance(label, Label)
        self.dimensions.append(Dimension((first, second, level, label.centre), plumb, words))

    def finish(self) -> Drawing:
        return self.canvas.finish(self.dimensions)


def _moved(point: Point, side: Side, by: float) -> Point:
    across, up = DIRECTIONS[side]
    return point[0] + across * by, point[1] + up * by
