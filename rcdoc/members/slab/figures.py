"""Plans of slabs."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import accumulate

from rcdoc.calc import Figure, amount
from rcdoc.calc.page.canvas import Canvas
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.text import Styled
from rcdoc.codes.is456.slabs import Edges
from rcdoc.members.slab.model import Slab
from rcdoc.model import Place, Spans
from rcdoc.strips.working import Worked

_PLAN_HEIGHT = 46.0
_WIDTH = 130.0
_STRIP_HEIGHT = 24.0


def _hatch(canvas: Canvas, start: Point, end: Point, outward: Point) -> None:
    """Marks an edge as continuous or fixed."""
    count = int(math.dist(start, end) / 2)
    for n in range(count + 1):
        x, y = start[0] + (end[0] - start[0]) * n / count, start[1] + (end[1] - start[1]) * n / count
        canvas.line(
            (x, y), (x + 1.5 * (outward[0] + outward[1]), y + 1.5 * (outward[0] + outward[1])), stroke="hairline"
        )


def _spanning(canvas: Canvas, start: Point, end: Point) -> None:
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    canvas.arrow(middle, start)
    canvas.arrow(middle, end)


def _key(canvas: Canvas, x: float, y: float, lines: Sequence[str]) -> None:
    for line in lines:
        canvas.label((x, y), line, "right", towards="below")


def draw_panel(sides: tuple[float, float], edges: Edges, held_down: bool, labels: Mapping[str, str]) -> Drawing:
    canvas, height = Canvas(), _PLAN_HEIGHT
    width, corner = height * sides[1] / sides[0], height / 5
    # Discontinuous edges are taken from the foot and the left first.
    across = ((0.0, edges.long > 0, -1), (height, edges.long > 1, 1))
    upright = ((0.0, edges.short > 0, -1), (width, edges.short > 1, 1))
    for y, free_y, up in across if held_down else ():
        for x, free_x, right in upright:
            if free_x or free_y:
                canvas.rectangle((x, y), (x - right * corner, y - up * corner), "hairline", "shade")
    canvas.rectangle((0, 0), (width, height), "heavy")
    for y, free, up in across:
        if not free:
            _hatch(canvas, (0, y), (width, y), (0, up))
    for x, free, right in upright:
        if not free:
            _hatch(canvas, (x, 0), (x, height), (right, 0))
    for share in (1 / 8, 7 / 8) if held_down else ():
        canvas.line((0, share * height), (width, share * height), stroke="dashed")
        canvas.line((share * width, 0), (share * width, height), stroke="dashed")
    _spanning(canvas, (0.32 * width, 1), (0.32 * width, height - 1))
    _spanning(canvas, (1, 0.3 * height), (width - 1, 0.3 * height))
    canvas.label((0.32 * width, 0.6 * height), labels["short bars"], "right", turned=True)
    canvas.label((0.65 * width, 0.3 * height), labels["long bars"], "above")
    canvas.dimension((0, -4), (width, -4), amount(sides[1]), "below")
    canvas.dimension((-4, 0), (-4, height), amount(sides[0]), "left")
    shown = {
        "Arrows: bottom bars": True,
        "Hatched edge: continuous": edges != Edges(),
        "Dashed: edge strips": held_down,
        "Shaded: corner steel": held_down and edges != Edges(0, 0),
    }
    key = [line for line, applies in shown.items() if applies]
    key += [
        f"{labels[name]} over {side} edges"
        for name, side in (("short top bars", "long"), ("long top bars", "short"))
        if name in labels
    ]
    _key(canvas, width + 5, height - 2, key)
    return canvas.finish()


def draw_one_way(lengths: Sequence[float], spans: Spans, labels: Mapping[str, str]) -> Drawing:
    canvas, height = Canvas(), _STRIP_HEIGHT
    scale = min(_WIDTH, 60.0 * len(lengths)) / sum(lengths)
    ends = [0.0, *accumulate(length * scale for length in lengths)]
    canvas.rectangle((0, 0), (ends[-1], height), "dashed", "light")
    for number, x in enumerate(ends[:1] if spans.support == "cantilever" else ends, start=1):
        canvas.line((x, -1), (x, height + 1), stroke="heavy")
        if Place.support(number) in spans.held_supports and number in (1, len(ends)):
            _hatch(canvas, (x, 0), (x, height), (-1 if number == 1 else 1, 0))
    for length, start, end in zip(lengths, ends, ends[1:], strict=False):
        _spanning(canvas, (start + 0.5, 0.35 * height), (end - 0.5, 0.35 * height))
        canvas.dimension((start, -4), (end, -4), amount(length), "below")
    canvas.line((0.15 * ends[1], 1), (0.15 * ends[1], height - 1))
    words = "; ".join(f"{name} {label}" for name, label in labels.items())
    canvas.label((ends[-1] / 2, height + 1), words.capitalize()[0] + words[1:], "above")
    canvas.label(
        (ends[-1] / 2, canvas.bounds()[1]),
        Styled("emph", "Part plan. Heavy or hatched lines are supports; arrows are the main bars"),
        "below",
    )
    return canvas.finish()


def plan_figure(slab: Slab, worked: Worked) -> Figure:
    labels = {name: mesh.notation(slab.basis.steel.prefix) for name, mesh in worked.plan.meshes.items()}
    if slab.panel and worked.demand.sides:
        return Figure(partial(draw_panel, worked.demand.sides, slab.panel.edges, not slab.panel.corners_free, labels))
    assert worked.demand.envelope is not None
    return Figure(partial(draw_one_way, [bay.length for bay in worked.demand.envelope.bays], slab.spans, labels))
