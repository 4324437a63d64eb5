"""A section through a slab, with its bars."""

from itertools import pairwise

from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.plot import Plot
from rcdoc.calc.page.text import Styled
from rcdoc.members.slab.one_way import OneWay
from rcdoc.members.slab.two_way import TwoWay
from rcdoc.strips.layout import Laid, Layout, callout
from rcdoc.strips.supports import Support

_WIDTH, _DEPTH, _LARGEST_SCALE = 138.0, 9.0, 1 / 15
_STUB, _LAP_SHIFT = 3.0, 0.7
"""On paper."""


def draw_one_way(slab: OneWay, scale: float | None) -> Drawing:
    return _section(slab.layout, slab.layout.laid, 0, slab.supports, slab.tip, scale)


def draw_through(panel: TwoWay, way: int, scale: float | None) -> Drawing:
    """At the middle of the other span."""

    def is_cut(laid: Laid) -> bool:
        extent = [x for x, _ in (laid.seats if laid.way == way else laid.line)]
        return min(extent) <= panel.sides[1 - way] / 2 <= max(extent)

    supports = [edge.support for edge in panel.edges[way]]
    return _section(panel.layout, list(filter(is_cut, panel.layout.laid)), way, supports, None, scale)


def _section(
    layout: Layout, seen: list[Laid], way: int, supports: list[Support], tip: float | None, scale: float | None
) -> Drawing:
    """Along the bars that run this way. On a sheet its depth is stretched, so that the layers can be told apart."""
    along, D = [laid for laid in seen if laid.way == way], layout.thickness
    xs = [supports[0].face(-1), tip or supports[-1].face(1), *(x for laid in along for x, _ in laid.line)]
    left, right = min(xs), max(xs)
    fitted = min(_WIDTH / (right - left), _LARGEST_SCALE)
    lowest = min(0.0, *(y for laid in along for _, y in laid.drawn))
    plot = Plot(scale) if scale else Plot(fitted, min(max(fitted, _DEPTH / D), 5 * _DEPTH / (D - lowest)))
    low = lowest - (3 * _STUB if scale else _STUB) / plot.scales[1]
    soffit = [point for each in supports for point in _stub(each, low)]
    plot.concrete([(left, 0), *soffit, (right, 0), (right, D), (left, D)])
    _draw_along(plot, along, supports, D, low)
    for laid in seen:
        for seat in laid.seats if laid.way != way else ():
            plot.dot(seat, laid.bar.shape.diameter)
    faces = [(a.face(1), b.face(-1)) for a, b in pairwise(supports)] or [(supports[0].face(1), right)]
    for start, end in faces:
        plot.dimension((start, low), (end, low), "below", 2)
    _name(plot, seen, way, faces, D, low)
    plot.dimension((right, 0), (right, D), "right", 3)
    if not scale:
        words = "Section along the span" + (", with its depth stretched" if plot.scales[1] > fitted else "")
        plot.canvas.label((left * fitted, plot.canvas.bounds()[1] - 2), Styled("emph", words), "right")
    return plot.finish()


def _stub(support: Support, low: float) -> list[Point]:
    return [(support.face(-1), 0), (support.face(-1), low), (support.face(1), low), (support.face(1), 0)]


def _draw_along(plot: Plot, along: list[Laid], supports: list[Support], D: float, low: float) -> None:
    """With each lap, and each free end of a top bar from the last face that it passes."""
    laps = {
        index: (after.line[0][0], before.line[-1][0])
        for index, (before, after) in enumerate(pairwise(along), start=1)
        if before.bar.role == after.bar.role and before.line[-1][0] > after.line[0][0]
    }
    shifted = False
    for index, laid in enumerate(along):
        top, shifted = laid.line[0][1] > D / 2, index in laps and not shifted
        shift = shifted * _LAP_SHIFT / plot.scales[1] * (-1 if top else 1)
        plot.bar([(x, y + shift) for x, y in laid.drawn])
        if lap := laps.get(index):
            y = D if top else low - 5 / plot.scales[1]
            plot.dimension((lap[0], y), (lap[1], y), "above" if top else "below", 2, "lap {}")
        passed = [each for each in supports if laid.line[0][0] <= each.centre <= laid.line[-1][0]]
        for at, side, lapped in ((0, -1, index in laps), (-1, 1, index + 1 in laps)) if top and passed else ():
            face, x = passed[at].face(side), laid.line[at][0]
            if side * (x - face) > 0 and not lapped and laid.line[at] == laid.drawn[at]:
                plot.dimension((face, D), (x, D), "above", 2)


def _name(plot: Plot, seen: list[Laid], way: int, faces: list[Point], D: float, low: float) -> None:
    """Each mark is spelt out once."""
    named: set[str] = set()
    for laid in seen:
        if laid.way != way and laid.bar.mark in named:
            continue
        words = f"({laid.bar.mark})" if laid.bar.mark in named else callout(laid.bar)
        named.add(laid.bar.mark)
        (start, y), end = laid.line[0], laid.line[-1][0]
        if laid.way != way:
            x, y = min(laid.seats, key=lambda seat: abs(seat[0] - 0.2 * faces[-1][0] - 0.8 * faces[-1][1]))
        elif y > D / 2:
            x = (start + end) / 2
        else:
            first, last = next((face for face in faces if face[0] >= start), (start, end))
            x = 0.78 * first + 0.22 * last
        if y > D / 2 and laid.way == way:
            plot.label((x, y), words, "above", (D - y) * plot.scales[1] + 7)
        else:
            plot.label((x, y), words, "below", (y - low) * plot.scales[1] + 7)
