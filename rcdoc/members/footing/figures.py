"""A footing's plan, with its critical sections, and its section."""

import math
from functools import partial

from rcdoc.calc import Figure, Text, amount, phrase
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.plot import Plot
from rcdoc.calc.page.text import Styled
from rcdoc.members.footing.building import Built
from rcdoc.members.footing.detail import draw_section
from rcdoc.members.footing.model import Footing

_WIDEST, _TALLEST = 54.0, 46.0
_BETWEEN = 22.0


def _draw(footing: Footing, built: Built, punching_depth: float) -> Drawing:
    """Each pair is along the long bars, then along the short."""
    (long, short), round_column = built.layers, len(footing.column) == 1
    size, column, depths = (long.way.L, long.way.B), (long.way.column, short.way.column), (long.d, short.d)
    height = long.deck.D + built.starters.lap.length
    scale = min(_WIDEST / size[0], _TALLEST / max(size[1], height))
    plot = Plot(scale)
    canvas = plot.canvas
    (x, y), (c_x, c_y) = ([length * scale / 2 for length in pair] for pair in (size, column))
    canvas.rectangle((-x, -y), (x, y), "heavy", "light")
    if round_column:
        turns = (2 * math.pi * n / 48 for n in range(48))
        canvas.polygon([(c_x * 2**0.5 * math.cos(t), c_x * 2**0.5 * math.sin(t)) for t in turns], fill="shade")
    canvas.rectangle((-c_x, -c_y), (c_x, c_y), "hairline" if round_column else "normal", "shade")
    reach = punching_depth * scale / 2
    p_x, p_y = min(c_x + reach, x), min(c_y + reach, y)
    canvas.rectangle((-p_x, -p_y), (p_x, p_y), "dashed")
    canvas.dimension((-x, -y - 3), (x, -y - 3), phrase("$L$ = {}", amount(size[0])), "below")
    canvas.dimension((-x - 3, -y), (-x - 3, y), phrase("$B$ = {}", amount(size[1])), "left")
    for name, beyond in (("1", (0.0, 0.0)), ("2", depths)):
        if (at := c_x + beyond[0] * scale) < x:
            canvas.line((at, -y), (at, y + 1.5), stroke="axis")
            canvas.label((at, y + 1.5), name, "above")
        if (at := c_y + beyond[1] * scale) < y:
            canvas.line((-x, at), (x + 1.5, at), stroke="axis")
            canvas.label((x + 1.5, at), name, "right")
    draw_section(plot, built, ((x + _BETWEEN) / scale, -height / 2))
    key: list[Text] = ["1: bending, at the column's face. 2: one-way shear, at d from it. Dashed: punching, at d/2."]
    if footing.bent:
        key.append(f"Moment {'yx'[long.way.index]} bends along L, and moment {'yx'[short.way.index]} along B.")
    left, low, _, _ = canvas.bounds()
    for line in key:
        canvas.label((left, low - 3), Styled("emph", line), "right", towards="below")
    return plot.finish()


def figure(footing: Footing, built: Built, punching_depth: float) -> Figure:
    return Figure(partial(_draw, footing, built, punching_depth))
