"""The profile of a stair."""

import math

from rcdoc.calc import amount
from rcdoc.calc.page.canvas import Canvas
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.text import Styled
from rcdoc.members.stair.model import Flight

_WIDTH, _HEIGHT = 130.0, 46.0


def draw_flight(flight: Flight, waist: float, label: str) -> Drawing:
    canvas, (bottom, top) = Canvas(), flight.landings or (0.0, 0.0)
    slope, treads = flight.riser / flight.tread, max(round(flight.going / flight.tread), 1)
    rise, drop = flight.going * slope, waist * math.hypot(1, slope)
    scale = min(_WIDTH / (bottom + flight.going + top), _HEIGHT / (rise + flight.riser + drop))
    riser, tread, end = rise / treads, flight.going / treads, bottom + flight.going
    upper = [(0.0, 0.0)]
    for n in range(treads):
        upper += [(bottom + (n + on) * tread, (n + up) * riser) for on, up in ((0, 0), (0, 1), (1, 1))]
    level = rise + (riser if top else 0)
    upper += [(end, level), (end + top, level)]

    def soffit(cover: float) -> list[Point]:
        depth, plumb = waist - cover, drop * (1 - cover / waist)
        foot, head = bottom + (plumb - depth) / slope, min(bottom + (level - depth + plumb) / slope, end + top)
        points = [(0.0, -depth), (foot, -depth), (head, (head - bottom) * slope - plumb)]
        return [*points, (end + top, points[-1][1])]

    def scaled(points: list[Point]) -> list[Point]:
        return [(x * scale, y * scale) for x, y in points]

    canvas.polygon(scaled([*upper, *reversed(soffit(0))]), fill="light")
    # At the upper kink the bars cross, as one bent round it would pull out of the cover.
    first, knee, kink, last = soffit(0.18 * waist)
    over = min(0.6 * waist / slope, last[0] - kink[0])
    canvas.line(*scaled([first, knee, (kink[0] + over, kink[1] + over * slope)]), stroke="heavy")
    if over > 0:
        canvas.line(*scaled([(kink[0] - over, kink[1]), last]), stroke="heavy")
    middle = (bottom + 0.55 * flight.going) * scale
    canvas.label((middle + 3, (0.55 * rise - drop) * scale - 1), ("Waist ", amount(waist), f"; {label}"), "right")
    canvas.label(
        (middle - 6, (0.55 * rise + riser) * scale + 1),
        ("Riser ", amount(flight.riser), ", tread ", amount(flight.tread)),
        "left",
    )
    canvas.label((0, (rise + riser) * scale), Styled("emph", "Bars are shown without their anchorages"), "right")
    foot = canvas.bounds()[1] - 2
    for start, length in ((0.0, bottom), (bottom, flight.going), (end, top)):
        if length:
            canvas.dimension((start * scale, foot), ((start + length) * scale, foot), amount(length), "below")
    return canvas.finish()
