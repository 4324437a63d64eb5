"""The section of a stair, with its bars."""

from rcdoc.calc import amount
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.plot import Plot
from rcdoc.members.stair.bars import LANDING_BARS, Flighted
from rcdoc.strips.ends import length_of, part_of
from rcdoc.strips.layout import callout

_WIDTH, _HEIGHT, _STUB = 130.0, 62.0, 3.0


def draw_flight(stair: Flighted, scale: float | None) -> Drawing:
    layout, profile, flight = stair.layout, stair.profile, stair.profile.flight
    left, right = profile.limits
    plot = Plot(scale or min(_WIDTH / (right - left), _HEIGHT / (profile.floor + 2 * profile.waist)))
    stub = _STUB / plot.scales[0]
    for support, landing in zip(profile.supports, flight.landings or (0, 0), strict=True):
        if not (flight.across and landing):
            under = profile.underside(0, support.face(-1), support.face(1))
            low = under[0][1] - stub
            plot.concrete([*under, (support.face(1), low), (support.face(-1), low)], "shade", "hairline")
    plot.concrete(profile.outline(left, right))
    steps = "Riser ", amount(flight.riser), ", tread ", amount(flight.tread), ", waist ", amount(profile.waist)
    plot.label((0.6 * flight.going, 0.6 * profile.floor + 2 * flight.riser), steps, "left")
    gap = 3 + 2 * layout.cover * plot.scales[0]
    for laid in layout.laid:
        if laid.way:
            for seat in laid.seats:
                plot.dot(seat, laid.bar.shape.diameter)
            seat = min(laid.seats, key=lambda seat: abs(seat[0] - 0.35 * flight.going))
            plot.label(seat, callout(laid.bar), "right", gap + _run(stair, plot))
            continue
        plot.bar(laid.drawn)
        if laid.bar.role == LANDING_BARS:
            x, y = laid.line[-1]
            plot.label(((x + laid.line[-2][0]) / 2, y), callout(laid.bar), "below", gap + _STUB + 2)
        else:
            at = part_of(laid.line, 0, 0.65 * length_of(laid.line))[-1]
            plot.label(at, callout(laid.bar), "right", gap + _run(stair, plot))
    if stair.crossing:
        main, *_, landing_bars = (laid for laid in layout.laid if not laid.way)
        top = (flight.going, profile.floor)
        tip = max(x for laid in layout.laid if laid.bar.role == main.bar.role for x, _ in laid.line)
        plot.dimension(top, (tip, profile.floor), "above", 3)
        plot.dimension((landing_bars.line[0][0], profile.floor), top, "above", 3)
    foot = min(y for _, y in profile.underside(0, left, right)) - stub
    lower, upper = flight.landings or (0.0, 0.0)
    for start, length in ((-lower, lower), (0.0, flight.going), (flight.going, upper)):
        if length:
            plot.dimension((start, foot), (start + length, foot), "below", 3)
    return plot.finish()


def _run(stair: Flighted, plot: Plot) -> float:
    """On paper: how far to the right of the soffit a label clears it."""
    return min(2 / stair.profile.slope, 8)
