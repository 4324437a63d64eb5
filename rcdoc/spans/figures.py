"""A beam's loads, its envelopes of moment and shear, and its elevation."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from rcdoc.calc.canvas import Canvas, label_width
from rcdoc.calc.drawing import Drawing, Point
from rcdoc.calc.text import Styled
from rcdoc.calc.units import KN, KNM
from rcdoc.calc.value import amount
from rcdoc.spans import loads
from rcdoc.spans.analysis import Bay

_WIDTH = 138.0
_DEEPEST = 22.0
_DIAGRAM = 17.0
_LOAD_HEIGHT = 7.0
_STATIONS = 24
_TIER = 5.5


@dataclass(frozen=True, slots=True)
class Run:
    start: float
    end: float
    top: bool
    label: str
    at: float | None = None
    """The support from which it runs."""


def _starts(bays: Sequence[Bay], scale: float) -> list[float]:
    return [0.0, *accumulate(bay.length * scale for bay in bays)]


def _supports(canvas: Canvas, bays: Sequence[Bay], support: str, starts: list[float], depth: float) -> None:
    """Under a beam whose soffit is at 0, with the lengths dimensioned."""
    ends = starts[bays[0].free_end == "left" : len(starts) - (bays[-1].free_end == "right")]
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


def draw_elevation(
    bays: Sequence[Bay], support: str, depth: float, runs: list[Run], zones: list[tuple[float, float, float]]
) -> Drawing:
    canvas = Canvas()
    scale = min(_WIDTH / sum(bay.length for bay in bays), _DEEPEST / depth)
    starts, height = _starts(bays, scale), depth * scale
    inset = max(0.1 * height, 0.4)
    canvas.rectangle((0, 0), (starts[-1], height), fill="light")
    for start, end, spacing in zones:
        count = max(round((end - start) / spacing), 1)
        for x in ((start + (end - start) * (n + 0.5) / count) * scale for n in range(count) if spacing * scale > 0.4):
            canvas.line((x, inset), (x, height - inset), stroke="hairline")
    for y in (inset, height - inset):
        canvas.line((0.5, y), (starts[-1] - 0.5, y), stroke="hairline")
    for run in runs:
        y = height - inset if run.top else inset
        canvas.line((max(run.start * scale, 0.5), y), (min(run.end * scale, starts[-1] - 0.5), y), stroke="heavy")
        middle = run.at if run.at is not None and run.start < run.at < run.end else (run.start + run.end) / 2
        canvas.label((middle * scale, height if run.top else 0), run.label, "above" if run.top else "below")
    _supports(canvas, bays, support, starts, height)
    top = max(canvas.bounds()[3], height + 2.5) + 1.5
    level, reached = top, 0.0
    for run in sorted((run for run in runs if run.top), key=lambda run: run.start):
        if run.at is None:
            continue
        # Bars from two supports may overlap, and their dimensions must not.
        level, reached = top + _TIER if level == top and run.start < reached else top, run.end
        for end in (run.start, run.end):
            if all(abs(end * scale - x) > 1e-6 for x in starts):
                canvas.dimension((run.at * scale, level), (end * scale, level), amount(abs(end - run.at)), "above")
    top = canvas.bounds()[3] + 1.5
    for start, end, spacing in zones:
        canvas.dimension((start * scale, top), (end * scale, top), f"@ {spacing:g}", "above")
    return canvas.finish()


def _outline(load: loads.Acting, length: float) -> list[Point]:
    match load:
        case loads.Patch(size, start, end):
            return [(start, 0), (start, size), (end, size), (end, 0)]
        case loads.Trapezoid(size, ramp, _):
            return [(0, 0), (ramp, size), (length - ramp, size), (length, 0)]
    return [(0, 0), (0, load.size), (length, load.size), (length, 0)]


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
                rise = max(_LOAD_HEIGHT * load.size / heaviest, 4.0)
                shape = [(start + x * scale, base + rise * (y > 0)) for x, y in _outline(load, bay.length)]
                canvas.polygon(shape, "hairline", "light")
                middle, words = ((shape[1][0] + shape[2][0]) / 2, base + rise / 2), amount(load.size, load.size.unit)
                if isinstance(load, loads.Trapezoid):  # Its sloping sides would cross the words.
                    half = label_width(words) / 2
                    canvas.rectangle(
                        (middle[0] - half, middle[1] - 1.3), (middle[0] + half, middle[1] + 1.3), "none", "light"
                    )
                canvas.label((middle[0], middle[1] - 2.1), words, "above")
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


def draw_actions(
    bays: Sequence[Bay],
    support: str,
    patterns: list[list[Bay]],
    elastic: list[list[Bay]],
    kind: str,
    coefficients: bool,
) -> Drawing:
    canvas, scale = Canvas(), _WIDTH / sum(bay.length for bay in bays)
    starts = _starts(bays, scale)
    canvas.line((0, 0), (starts[-1], 0), stroke="heavy")
    _draw_loads(canvas, bays, starts, scale)
    _supports(canvas, bays, support, starts, 0)
    canvas.label((-5, 3), Styled("emph", f"{kind} loads"), "left")
    _draw_envelope(canvas, patterns, starts, scale, lambda bay, x, _: -bay.moment(x) / KNM.scale, "Moment, kNm")
    _draw_envelope(
        canvas, patterns + elastic, starts, scale, lambda bay, x, after: bay.shear(x, after) / KN.scale, "Shear, kN"
    )
    if coefficients:
        words = "These elastic envelopes set how far the bars run. The design actions are from the tables, below."
        canvas.label((_WIDTH / 2, canvas.bounds()[1]), Styled("emph", words), "below")
    return canvas.finish()
