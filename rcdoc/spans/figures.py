"""A member's supports and loads, and its envelopes of moment and shear."""

from collections.abc import Callable, Sequence
from itertools import accumulate

from rcdoc.calc import amount
from rcdoc.calc.page.canvas import Canvas, label_width
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.text import Styled, Text
from rcdoc.calc.units import KN, KNM
from rcdoc.model import Spans
from rcdoc.spans import loads
from rcdoc.spans.analysis import Bay, at_supports
from rcdoc.spans.envelope import Envelope

WIDTH = 138.0
_DIAGRAM = 17.0
_LOAD_HEIGHT = 7.0
_STATIONS = 24


def starts_of(bays: Sequence[Bay], scale: float) -> list[float]:
    return [0.0, *accumulate(bay.length * scale for bay in bays)]


def draw_supports(canvas: Canvas, bays: Sequence[Bay], support: str, starts: list[float], depth: float) -> None:
    """Under a beam whose soffit is at 0, with the lengths dimensioned."""
    ends = at_supports(bays, starts)
    for number, x in enumerate(ends):
        left = number == 0 and support in ("fixed", "propped", "cantilever", "continuous")
        if left or (number == len(ends) - 1 and support in ("fixed", "continuous")):
            canvas.rectangle((x, -2.5), (x + (-2 if left else 2), depth + 2.5), fill="shade")
        else:
            canvas.polygon([(x, 0), (x - 1.5, -2.5), (x + 1.5, -2.5)], fill="shade")
        if len(ends) > 1:
            canvas.label((x, -2.6), Styled("emph", str(number + 1)), "below")
    foot = canvas.bounds()[1] - 1.5
    for bay, start, end in zip(bays, starts, starts[1:], strict=False):
        canvas.dimension((start, foot), (end, foot), amount(bay.length), "below")


def _outline(load: loads.Acting, length: float) -> list[Point]:
    match load:
        case loads.Patch(size, start, end):
            return [(start, 0), (start, size), (end, size), (end, 0)]
        case loads.Slope(first, last, start, end):
            return [(start, 0), (start, first), (end, last), (end, 0)]
        case loads.Trapezoid(size, ramp, _):
            return [(0, 0), (ramp, size), (length - ramp, size), (length, 0)]
    return [(0, 0), (0, load.size), (length, load.size), (length, 0)]


def _label_load(canvas: Canvas, load: loads.Acting, shape: list[Point]) -> None:
    (_, base), left, right, _ = shape
    x, y = (left[0] + right[0]) / 2, (base + max(left[1], right[1])) / 2
    words: Text = amount(load.size, load.size.unit)
    if isinstance(load, loads.Slope):
        words = (amount(load.first.shown), " to ", amount(load.last, load.size.unit))
        inset = min(label_width(words) / 2 + 1, x - left[0])
        x, y = left[0] + inset if left[1] > right[1] else right[0] - inset, base + 1.8
    elif isinstance(load, loads.Trapezoid):  # Its sloping sides would cross the words.
        half = label_width(words) / 2
        canvas.rectangle((x - half, y - 1.3), (x + half, y + 1.3), "none", "light")
    canvas.label((x, y - 2.1), words, "above")


def _draw_loads(canvas: Canvas, bays: Sequence[Bay], starts: list[float], scale: float) -> None:
    """Each distributed load stands on the one before, labelled with its peak."""
    heaviest = (
        max((load.size for bay in bays for load in bay.loads if not isinstance(load, loads.Point)), default=0.0) or 1.0
    )
    points = []
    for bay, start in zip(bays, starts, strict=False):
        base = 0.5
        for load in bay.loads[:8]:
            if isinstance(load, loads.Point):
                points.append((start + load.at * scale, load))
            elif load.size:
                rise = max(_LOAD_HEIGHT * load.size / heaviest, 6.0 if isinstance(load, loads.Slope) else 4.0)
                shape = [(start + x * scale, base + rise * y / load.size) for x, y in _outline(load, bay.length)]
                canvas.polygon(shape, "hairline", "light")
                _label_load(canvas, load, shape)
                base += rise
    top = canvas.bounds()[3] + 4
    for x, load in points:
        canvas.arrow((x, top), (x, 0.3))
        canvas.label((x, top), amount(load.size, KN), "above")


def _draw_envelope(
    canvas: Canvas,
    patterns: list[list[Bay]],
    starts: list[float],
    scale: float,
    effect: Callable[[Bay, float, bool], float],
    caption: str,
) -> None:
    """Drawn below all that is there, with `effect` upward and its peaks in each bay labelled."""
    curves: list[list[tuple[float, float, float]]] = []
    for index, bay in enumerate(patterns[0]):
        each = [pattern[index] for pattern in patterns]
        stations = {*(bay.length * n / _STATIONS for n in range(_STATIONS + 1)), *(own.peak for own in each)}
        stations |= {float(load.at) for own in each for load in own.loads if isinstance(load, loads.Point)}
        values = [(x, [effect(own, x, after) for own in each]) for x in sorted(stations) for after in (False, True)]
        curves.append([(starts[index] + x * scale, max(0.0, *found), min(0.0, *found)) for x, found in values])
    points = [point for curve in curves for point in curve]
    highest, lowest = max(point[1] for point in points), min(point[2] for point in points)
    per_unit = _DIAGRAM / (highest - lowest or 1.0)
    axis = canvas.bounds()[1] - highest * per_unit - (5 if highest > 0.01 * -lowest else 2)
    for side in (1, 2):
        outline = [(0.0, axis), *((point[0], axis + point[side] * per_unit) for point in points), (starts[-1], axis)]
        canvas.polygon(list(dict.fromkeys(outline)), "normal", "shade")
        peaks = {
            (round(peak[0], 1), round(peak[side], 2)): peak
            for peak in (max(curve, key=lambda point: abs(point[side])) for curve in curves)
        }
        for peak in peaks.values():
            if abs(peak[side]) > 0.002 * (highest - lowest):
                canvas.label(
                    (peak[0], axis + peak[side] * per_unit), amount(abs(peak[side])), "above" if side == 1 else "below"
                )
    canvas.label((-5, axis), Styled("emph", caption), "left")


def draw_actions(envelope: Envelope, spans: Spans, kind: str) -> Drawing:
    bays, patterns = envelope.bays, [pattern.bays for pattern in envelope.patterns]
    elastic = [pattern.elastic for pattern in envelope.patterns]
    canvas, scale = Canvas(), WIDTH / sum(bay.length for bay in bays)
    starts = starts_of(bays, scale)
    canvas.line((0, 0), (starts[-1], 0), stroke="heavy")
    _draw_loads(canvas, bays, starts, scale)
    draw_supports(canvas, bays, spans.support, starts, 0)
    canvas.label((-5, 3), Styled("emph", f"{kind} loads"), "left")
    _draw_envelope(canvas, patterns, starts, scale, lambda bay, x, _: -bay.moment(x) / KNM.scale, "Moment, kNm")
    _draw_envelope(
        canvas, patterns + elastic, starts, scale, lambda bay, x, after: bay.shear(x, after) / KN.scale, "Shear, kN"
    )
    if spans.coefficients:
        words = "These elastic envelopes set how far the bars run. The design actions are from the tables, below."
        canvas.label((WIDTH / 2, canvas.bounds()[1]), Styled("emph", words), "below")
    return canvas.finish()
