"""A column's section, and its interaction curves."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rcdoc.calc import amount, phrase
from rcdoc.calc.page.canvas import Canvas
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.text import Styled
from rcdoc.calc.units import KN, KNM
from rcdoc.concrete.posts.cage import Cage
from rcdoc.concrete.posts.model import Layout

_SECTION = 38.0
_CHART = (28.0, 40.0)
_GAP = 13.0


@dataclass(frozen=True, slots=True)
class CagePicture:
    b: float
    D: float
    layout: Layout
    inset: float
    phi: float
    phi_t: float
    held: tuple[tuple[int, ...], tuple[int, ...]]
    label: str


@dataclass(frozen=True, slots=True)
class Curve:
    title: str
    points: list[tuple[float, float]]
    """Loads and moments."""
    load: float
    moment: float
    capacity: float | None
    x_u: float | None


def draw_column(cage: CagePicture, curves: Sequence[Curve]) -> Drawing:
    canvas, scale = Canvas(), _SECTION / max(cage.b, cage.D)
    width, height = cage.b * scale, cage.D * scale
    if cage.layout.faces:
        _rectangle(canvas, cage, scale)
        canvas.dimension((-3, 0), (-3, height), phrase("$D$ = {}", amount(cage.D)), "left")
        canvas.dimension((0, height + 3), (width, height + 3), phrase("$b$ = {}", amount(cage.b)), "above")
    else:
        _circle(canvas, cage, scale)
        canvas.dimension((0, height + 3), (width, height + 3), phrase("$D$ = {}", amount(cage.D)), "above")
    if curves and curves[0].x_u and curves[0].x_u < cage.D:
        level = height - curves[0].x_u * scale
        canvas.line((-1, level), (width + 1.5, level), stroke="axis")
        canvas.label((width + 1, level), "N.A., x" if cage.layout.faces else "N.A.", "right")
    if len(curves) > 1 and curves[1].x_u and curves[1].x_u < cage.b:
        across = curves[1].x_u * scale
        canvas.line((across, -1), (across, height + 1), stroke="axis")
        canvas.label((across, -1), "N.A., y", "below")
    canvas.label((width / 2, -1), cage.label, "below")
    for curve in curves:
        _chart(canvas, canvas.bounds()[2] + _GAP, curve)
    return canvas.finish()


def _rectangle(canvas: Canvas, cage: CagePicture, scale: float) -> None:
    layout, width, height, inset = cage.layout, cage.b * scale, cage.D * scale, cage.inset * scale
    canvas.rectangle((0, 0), (width, height), fill="light")
    clear = (cage.phi + cage.phi_t) / 2 * scale
    tie = max(inset - clear, 0.2)
    canvas.rectangle((tie, tie), (width - tie, height - tie))
    xs, ys = (
        [inset + n * (side - 2 * inset) / (count - 1) for n in range(count)]
        for side, count in zip((width, height), layout.all_faces, strict=True)
    )
    for index in cage.held[0]:
        canvas.line((xs[index] + clear, tie), (xs[index] + clear, height - tie))
    for index in cage.held[1]:
        canvas.line((tie, ys[index] + clear), (width - tie, ys[index] + clear))
    other = layout.bars.smallest if layout.bars.real else cage.phi
    bars = [(x, y, cage.phi if x in (xs[0], xs[-1]) else other) for x in xs for y in (ys[0], ys[-1])]
    bars += [(x, y, layout.spacers.diameter if layout.spacers else other) for x in (xs[0], xs[-1]) for y in ys[1:-1]]
    for x, y, size in bars:
        canvas.circle((x, y), max(size * scale / 2, 0.3))


def _circle(canvas: Canvas, cage: CagePicture, scale: float) -> None:
    radius, ring = cage.D * scale / 2, (cage.D / 2 - cage.inset) * scale

    def round_it(distance: float, count: int) -> list[Point]:
        angles = (2 * math.pi * n / count for n in range(count))
        return [(radius + distance * math.sin(angle), radius + distance * math.cos(angle)) for angle in angles]

    canvas.polygon(round_it(radius, 72), fill="light")
    canvas.polygon(round_it(ring + (cage.phi + cage.phi_t) / 2 * scale, 72))
    for centre in round_it(ring, cage.layout.count):
        canvas.circle(centre, max(cage.phi * scale / 2, 0.3))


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


def picture_of(cage: Cage, prefix: str, held: tuple[tuple[int, ...], tuple[int, ...]] = ((), ())) -> CagePicture:
    return CagePicture(
        cage.b, cage.D, cage.layout, cage.d_prime, cage.phi, cage.phi_t, held, cage.layout.bars.notation(prefix)
    )
