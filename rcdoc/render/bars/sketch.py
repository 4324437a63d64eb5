"""A bar's shape for the bender: a dimensioned sketch, not to scale, and the same in words."""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, count, pairwise

from rcdoc.calc.detail import Shape
from rcdoc.calc.page.canvas import LABEL_HEIGHT, Canvas, label_width
from rcdoc.calc.page.drawing import Drawing, Label

_WIDTH, _LINK_WIDTH, _TIE_WIDTH = 32.0, 15.0, 11.0
_STEP_HEIGHT, _LINK_HEIGHT = 4.2, 7.5
_HOOK, _RING, _COILS = 1.8, 3.5, 5
_GAP = 0.5
_ROUND = ("ring", "helix")


def bend_radius(shape: Shape) -> float | None:
    return shape.radius if shape.name not in _ROUND and (len(shape.corners) > 2 or shape.hook) else None


def in_words(shape: Shape) -> str:
    if shape.name in _ROUND:
        return "; ".join(_round_words(shape))
    corners = _lying(shape)
    legs = [_leg_words(leg) for leg in _legs(corners)]
    turns = _turns(corners)
    both_ways = min(turns, default=0) < 0 < max(turns, default=0)
    bends = ["bends " + ", ".join(f"{turn:+.0f}°" for turn in turns)] if both_ways else _bend_words(shape, corners)
    return "; ".join([f"{'legs' if turns else 'length'} {' + '.join(legs)}", *bends, *_hook_words(shape)])


@lru_cache(maxsize=1024)
def sketch(shape: Shape) -> Drawing:
    canvas = Canvas()
    if shape.name in _ROUND:
        _draw(canvas, _ring() if shape.name == "ring" else _coil())
        _caption(canvas, _round_words(shape), beside=True)
        return canvas.finish()
    corners = _lying(shape)
    closed, small = _closed(corners), shape.name == "cross-tie"
    width = _LINK_WIDTH if closed else _TIE_WIDTH if small else _WIDTH
    points = _schematic(corners, width, _LINK_HEIGHT if closed else None)
    lines = [points, *(_hooks(points, shape.hook) if shape.hook else ())]
    for line in lines:
        _draw(canvas, line)
    ink = [a + (b - a) * step / 40 for line in lines for a, b in pairwise(line) for step in range(41)]
    middle, named = sum(points[closed:]) / len(points[closed:]), set()
    # A link's hooks are at its first corner, so its last legs but one have the most room.
    legs = list(zip(_legs(corners), pairwise(points), strict=True))
    for leg, (start, end) in [*legs[1:], legs[0]] if closed else legs:
        words = f"{abs(leg):.0f}" if closed else _leg_words(leg)
        if not (closed and (words, abs(leg.imag) < _GAP) in named):
            named.add((words, abs(leg.imag) < _GAP))
            _dimension(canvas, start, end, middle, words, ink)
    _caption(canvas, [*_bend_words(shape, corners), *_hook_words(shape)], beside=closed or small)
    return canvas.finish()


def _lying(shape: Shape) -> list[complex]:
    """With its longer way across the page."""
    corners = [complex(*corner) for corner in shape.corners]
    across, up = _extent(corners)
    return [complex(corner.imag, corner.real) for corner in corners] if up > across else corners


def _extent(corners: Sequence[complex]) -> tuple[float, float]:
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    return max(xs) - min(xs), max(ys) - min(ys)


def _closed(corners: Sequence[complex]) -> bool:
    return corners[0] == corners[-1]


def _legs(corners: Sequence[complex]) -> list[complex]:
    return [end - start for start, end in pairwise(corners)]


def _turns(corners: Sequence[complex]) -> list[float]:
    return [math.degrees(cmath.phase(after / before)) for before, after in pairwise(_legs(corners))]


def _leg_words(leg: complex) -> str:
    sloping = min(abs(leg.real), abs(leg.imag)) >= _GAP
    return f"{abs(leg):.0f} ({abs(leg.imag):.0f})" if sloping else f"{abs(leg):.0f}"


def _bend_words(shape: Shape, corners: Sequence[complex]) -> list[str]:
    """Nothing where all are square."""
    if shape.name == "diamond":
        return ["corners {:.0f} × {:.0f}".format(*_extent(corners))]
    angles = [f"{abs(turn):.0f}°" for turn in _turns(corners)]
    if set(angles) <= {"90°"}:
        return []
    return [f"{'bends' if len(angles) > 1 else 'bend'} {', '.join(angles if len(set(angles)) > 1 else angles[:1])}"]


def _hook_words(shape: Shape) -> list[str]:
    return [f"{shape.hook:g}° hooks", f"tails {shape.tail:.0f}"] if shape.hook else []


def _round_words(shape: Shape) -> list[str]:
    outside = f"outside diameter {abs(complex(*shape.corners[1]) - complex(*shape.corners[0])):.0f}"
    if shape.name == "ring":
        return [outside, f"lap {shape.tail:.0f}"]
    return [outside, f"height {abs(shape.corners[2][1] - shape.corners[1][1]):.0f}, {shape.turns:.1f} turns"]


def _schematic(corners: Sequence[complex], width: float, height: float | None) -> list[complex]:
    """Corners keep their order each way, and short legs grow until they can be seen."""

    def spread(values: list[float], whole: float | None) -> list[float]:
        levels = sorted({round(value) for value in values})
        gaps = [(high - low) ** 0.4 for low, high in pairwise(levels)]
        room = whole or _STEP_HEIGHT * math.sqrt(len(gaps))
        places = dict(zip(levels, accumulate((room * gap / sum(gaps) for gap in gaps), initial=0.0), strict=True))
        return [places[round(value)] for value in values]

    xs, ys = spread([c.real for c in corners], width), spread([c.imag for c in corners], height)
    return list(map(complex, xs, ys))


def _hooks(points: Sequence[complex], angle: float) -> list[list[complex]]:
    if _closed(points):
        sides = [(point - points[0]) / abs(point - points[0]) for point in (points[1], points[-2])]
        inward = sum(sides) / abs(sum(sides))
        return [[points[0] + side, points[0] + side + _HOOK * inward] for side in sides]
    hooks = []
    for end, before, hand in ((points[0], points[1], -1), (points[-1], points[-2], 1)):
        along = (end - before) / abs(end - before)
        centre, sweep = end + 0.6j * hand * along, hand * math.radians(angle)
        curve = [centre + (end - centre) * cmath.rect(1, sweep * step / 6) for step in range(7)]
        hooks.append([*curve, curve[-1] + _HOOK * along * cmath.rect(1, sweep)])
    return hooks


def _ring() -> list[complex]:
    return [cmath.rect(_RING - step / 60, step * math.tau / 36) for step in range(46)]


def _coil() -> list[complex]:
    return [complex(_RING * (-1) ** step, step * _RING / _COILS) for step in range(2 * _COILS + 1)]


def _draw(canvas: Canvas, points: Sequence[complex]) -> None:
    canvas.line(*((point.real, point.imag) for point in points), stroke="heavy")


def _dimension(canvas: Canvas, start: complex, end: complex, middle: complex, words: str, ink: list[complex]) -> None:
    """As near its leg as it can stand clear: within the shape if the leg is level, which keeps the row low."""
    at, normal = (start + end) / 2, 1j * (end - start) / abs(end - start)
    inward = ((middle - at) / normal).real
    if abs(inward) > 1e-6 and (inward > 0) != (start.imag == end.imag):
        normal = -normal
    half_x, half_y = label_width(words) / 2 + _GAP / 2, LABEL_HEIGHT / 2
    reach = abs(normal.real) * half_x + abs(normal.imag) * half_y + _GAP / 2
    for centre in (at + side * normal * (reach + step * _GAP) for step in count() for side in (1, -1)):
        box = centre.real - half_x, centre.imag - half_y, centre.real + half_x, centre.imag + half_y
        if not canvas.touches(box) and not any(box[0] < p.real < box[2] and box[1] < p.imag < box[3] for p in ink):
            canvas.labels.append(box)
            canvas.shapes.append(Label((centre.real, centre.imag), words))
            return


def _caption(canvas: Canvas, lines: list[str], beside: bool) -> None:
    left, low, right, high = canvas.bounds()
    if not beside and lines:
        canvas.label(((left + right) / 2, low), ", ".join(lines), "below")
        return
    for index, line in enumerate(lines):
        level = (low + high) / 2 + ((len(lines) - 1) / 2 - index) * (LABEL_HEIGHT + 0.01)
        canvas.label((right + _GAP, level), line, "right")
