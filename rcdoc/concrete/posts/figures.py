"""A column's section, and its interaction curves."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from rcdoc.calc import amount, phrase
from rcdoc.calc.detail import View
from rcdoc.calc.page.canvas import Canvas
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.plot import Plot
from rcdoc.calc.page.text import Styled
from rcdoc.calc.units import KN, KNM
from rcdoc.concrete.posts.stem import Inner, Stem

_SECTION = 38.0
_CHART = (28.0, 40.0)
_GAP = 13.0


@dataclass(frozen=True, slots=True)
class CagePicture:
    stem: Stem
    inner: tuple[Inner, ...]
    labels: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Curve:
    title: str
    points: list[tuple[float, float]]
    """Loads and moments."""
    load: float
    moment: float
    capacity: float | None
    x_u: float | None


def draw_column(cage: CagePicture, curves: Sequence[Curve], scale: float | None = None) -> Drawing:
    stem = cage.stem
    scale = scale or _SECTION / max(stem.width, stem.depth)
    plot, width, height = Plot(scale), stem.width * scale, stem.depth * scale
    canvas = plot.canvas
    _section(plot, stem, cage.inner)
    if stem.layout.faces:
        plot.dimension((0, 0), (0, stem.depth), "left", 3, "D = {}")
    plot.dimension((0, stem.depth), (stem.width, stem.depth), "above", 3, "b = {}" if stem.layout.faces else "D = {}")
    if curves and curves[0].x_u and curves[0].x_u < stem.depth:
        level = height - curves[0].x_u * scale
        canvas.line((-1, level), (width + 1.5, level), stroke="axis")
        canvas.label((width + 1, level), "N.A., x" if stem.layout.faces else "N.A.", "right")
    if len(curves) > 1 and curves[1].x_u and curves[1].x_u < stem.width:
        across = curves[1].x_u * scale
        canvas.line((across, -1), (across, height + 1), stroke="axis")
        canvas.label((across, -1), "N.A., y", "below")
    with plot.on("text"):
        for label in cage.labels:
            canvas.label((width / 2, -1), label, "below")
    for curve in curves:
        _chart(canvas, canvas.bounds()[2] + _GAP, curve)
    return plot.finish()


def section_view(cage: CagePicture) -> View:
    return View("Section", partial(draw_column, cage, ()), 1 / 10)


def box(start: Point, end: Point) -> list[Point]:
    """Its corners, and the first again."""
    return [start, (end[0], start[1]), end, (start[0], end[1]), start]


def _section(plot: Plot, stem: Stem, inner: Sequence[Inner]) -> None:
    edge, half = stem.cover + stem.tie / 2, stem.depth / 2
    if stem.layout.faces:
        plot.concrete(box((0, 0), (stem.width, stem.depth))[:-1])
        plot.link(box((edge, edge), (stem.width - edge, stem.depth - edge)), "normal")
    else:
        turns = [(math.sin(math.tau * n / 72), math.cos(math.tau * n / 72)) for n in range(73)]
        plot.concrete([(half * (1 + x), half * (1 + y)) for x, y in turns[:-1]])
        plot.link([(half + (half - edge) * x, half + (half - edge) * y) for x, y in turns], "normal")
    for tie in inner:
        plot.link(_tie_line(tie, stem), "normal")
    for centre, size in stem.places:
        plot.dot(centre, size)


def _tie_line(tie: Inner, stem: Stem) -> list[Point]:
    """Along its centre line. A cross-tie is hooked round the bar at each end."""
    start, end, half = complex(*tie.start), complex(*tie.end), stem.tie / 2
    if tie.closed:
        return box((start.real + half, start.imag + half), (end.real - half, end.imag - half))
    along = (end - start) / abs(end - start)
    across, hook = -complex(along.imag, along.real), stem.largest + stem.tie
    start, end = start + half * (along + across), end + half * (across - along)
    points = [start + hook * (across + 1.5 * along), start + hook * across, start]
    points += [end, end + hook * across, end + hook * (across - 1.5 * along)]
    return [(point.real, point.imag) for point in points]


def _chart(canvas: Canvas, left: float, curve: Curve) -> None:
    (width, height), squash = _CHART, curve.points[-1][0]
    most_load, most_moment = max(squash, curve.load), max(curve.moment, *(moment for _, moment in curve.points))

    def at(load: float, moment: float) -> Point:
        return left + width * max(moment, 0) / most_moment, height * max(load, 0) / most_load

    canvas.polygon([at(0, 0), *(at(*point) for point in curve.points), at(squash, 0)], fill="light")
    canvas.arrow((left, 0), (left, height + 4), "hairline")
    canvas.arrow((left, 0), (left + width + 4, 0), "hairline")
    canvas.label((left, height + 4), phrase("$P_u$, kN"), "above")
    canvas.label(at(curve.load, 0), amount(curve.load / KN.scale), "left")
    canvas.label(at(squash, 0), amount(squash / KN.scale), "left", towards="above" if squash > curve.load else "below")
    point = at(curve.load, curve.moment)
    if curve.capacity:
        limit = at(curve.load, curve.capacity)
        canvas.line(at(curve.load, 0), max(point, limit), stroke="dashed")
        for place, moment in ((point, curve.moment), (limit, curve.capacity)):
            canvas.line(place, (place[0], 0), stroke="dashed")
            canvas.label((place[0], -0.5), amount(round(moment / KNM.scale, 2)), "below")
        canvas.circle(limit, 0.7, "white")
    canvas.circle(point, 0.9)
    canvas.label((left + width / 2, -8), (Styled("emph", f"{curve.title}: "), phrase("$M_u$, kNm")), "below")
