"""A panel's bars in plan. The long span lies across the page."""

import math

from rcdoc.calc.page.canvas import Side
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.plot import Plot
from rcdoc.calc.page.text import Styled
from rcdoc.members.slab.edges import CORNERS
from rcdoc.members.slab.two_way import TwoWay
from rcdoc.strips.layout import Laid, callout

_WIDTH, _HEIGHT, _BETWEEN, _HATCH = 66.0, 56.0, 10.0, 0.75
"""On paper."""
_INWARD: dict[tuple[int, bool], Side] = {
    (0, True): "above",
    (0, False): "below",
    (1, True): "right",
    (1, False): "left",
}
"""By the way of looking, and whether from the first edge."""


def draw_plans(panel: TwoWay, scale: float | None) -> Drawing:
    """The bottom bars, and beside them the top, with one bar of each set."""
    every, half = panel.layout.laid, panel.edges[0][0].support.width / 2
    top_bars = [laid for laid in every if laid.line[0][1] > panel.layout.thickness / 2]
    reach = [[x for laid in every if laid.way == way for x, _ in laid.line] for way in (0, 1)]
    height, width = (max(*each, side + half) - min(*each, -half) for each, side in zip(reach, panel.sides, strict=True))
    plot = Plot(scale or min(_WIDTH / width, _HEIGHT / height))
    _Plan(plot, panel, 0.0).draw([laid for laid in every if laid not in top_bars], "Bottom bars")
    plot.dimension((0, -half), (panel.sides[1], -half), "below", 3)
    plot.dimension((-half, 0), (-half, panel.sides[0]), "left", 3)
    if top_bars:
        _Plan(plot, panel, width + _BETWEEN / plot.scales[0]).draw(top_bars, "Top bars")
    key = ["One bar of each set is drawn"]
    key += ["a hatched edge is continuous"] * any(edge.continuous for pair in panel.edges for edge in pair)
    key += ["squares are corner steel"] * bool(panel.layout.of(*CORNERS.values()))
    with plot.on("text") as canvas:
        canvas.label((0, canvas.bounds()[1] - 2), Styled("emph", "; ".join(key)), "right")
    return plot.finish()


class _Plan:
    def __init__(self, plot: Plot, panel: TwoWay, origin: float) -> None:
        self.plot, self.panel, self.origin = plot, panel, origin
        self.half = panel.edges[0][0].support.width / 2

    def at(self, way: int, along: float, across: float) -> Point:
        return (self.origin + along, across) if way else (self.origin + across, along)

    def box(self, left: float, low: float, right: float, high: float) -> list[Point]:
        return [self.at(1, *corner) for corner in ((left, low), (right, low), (right, high), (left, high))]

    def draw(self, bars: list[Laid], title: str) -> None:
        plot, half, (short, long) = self.plot, self.half, self.panel.sides
        plot.concrete(self.box(-half, -half, long + half, short + half), "light")
        plot.concrete(self.box(half, half, long - half, short - half), "white", "hairline")
        for way, pair in enumerate(self.panel.edges):
            for edge in (edge for edge in pair if edge.continuous):
                self._hatch(way, edge.support.centre)
        for laid in bars:
            if laid.bar.role in CORNERS.values() and not laid.way:
                self._corner(laid)
        for laid in bars:
            if laid.bar.role not in CORNERS.values():
                self._one_of(laid)
        above = max(short + half, *(laid.line[-1][0] for laid in self.panel.layout.laid if not laid.way))
        plot.label(self.at(1, long / 2, above + 1 / plot.scales[0]), Styled("emph", title), "above")

    def _hatch(self, way: int, along: float) -> None:
        length, scale = self.panel.sides[1 - way], self.plot.scales[0]
        count, slant = math.ceil(length * scale / 2), _HATCH / scale
        for x, y in (self.at(way, along, length * n / count) for n in range(1, count)):
            self.plot.line("grid", [(x - slant, y - slant), (x + slant, y + slant)], "hairline")

    def _corner(self, laid: Laid) -> None:
        (short, long), half = self.panel.sides, self.half
        low, high = (min(max(y, half), short - half) for y, _ in laid.line)
        left, right = (half, laid.seats[-1][0]) if laid.seats[0][0] < long / 2 else (laid.seats[0][0], long - half)
        self.plot.concrete(self.box(left, low, right, high), "shade", "hairline")
        self.plot.label(self.at(1, (left + right) / 2, (low + high) / 2), f"({laid.bar.mark})", _INWARD[0, low <= half])

    def _one_of(self, laid: Laid) -> None:
        plot, way, mark = self.plot, laid.way, f"({laid.bar.mark})"
        start, end, first, last = laid.line[0][0], laid.line[-1][0], laid.seats[0][0], laid.seats[-1][0]
        length, breadth = self.panel.sides[way], self.panel.sides[1 - way]
        central = first < breadth / 2 < last
        across = first + (last - first) * ((0.36 if way else 0.42) if central else first > breadth / 2)
        plot.bar([self.at(way, start, across), self.at(way, end, across)], "heavy" if central else "normal")
        if not central:
            plot.label(self.at(way, start + 0.7 * (end - start), across), mark, _INWARD[1 - way, across < breadth / 2])
        elif start < length / 2 < end:
            with plot.on("text") as canvas:
                place = plot.paper(self.at(way, start + (0.64 if way else 0.62) * (end - start), across))
                canvas.label(place, callout(laid.bar), "below" if way else "left", turned=not way)
        else:
            near = end < length / 2
            tip, face = end if near else start, self.panel.edges[way][not near].inside(0)
            plot.label(self.at(way, tip, across), mark, _INWARD[way, near])
            outside = -self.half if way else breadth + self.half
            plot.dimension(self.at(way, face, outside), self.at(way, tip, outside), "below" if way else "right", 3)
