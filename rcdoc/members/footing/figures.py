"""A footing's plan, with its critical sections, and its section."""

import math
from dataclasses import dataclass
from functools import partial

from rcdoc.calc import Figure, Text, amount, phrase
from rcdoc.calc.page.canvas import Canvas
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.text import Styled
from rcdoc.members.footing.mat import Laid
from rcdoc.members.footing.model import Footing
from rcdoc.members.footing.working import Plan

_WIDEST, _TALLEST = 62.0, 50.0


@dataclass(frozen=True, slots=True)
class PadPicture:
    """Each pair is along the long bars, then along the short."""

    size: tuple[float, float]
    thickness: float
    column: tuple[float, float]
    round_column: bool
    depths: tuple[float, float]
    punching_depth: float
    labels: tuple[str, str]
    axes: tuple[str, str] | None
    """The moment that bends along each side."""
    dowels: str
    bent_ends: bool


def draw_footing(pad: PadPicture) -> Drawing:
    canvas, scale = Canvas(), min(_WIDEST / pad.size[0], _TALLEST / max(pad.size[1], pad.thickness))
    (x, y), (c_x, c_y) = ([length * scale / 2 for length in pair] for pair in (pad.size, pad.column))
    canvas.rectangle((-x, -y), (x, y), "heavy", "light")
    if pad.round_column:
        turns = (2 * math.pi * n / 48 for n in range(48))
        canvas.polygon([(c_x * 2**0.5 * math.cos(t), c_x * 2**0.5 * math.sin(t)) for t in turns], fill="shade")
    canvas.rectangle((-c_x, -c_y), (c_x, c_y), "hairline" if pad.round_column else "normal", "shade")
    reach = pad.punching_depth * scale / 2
    p_x, p_y = min(c_x + reach, x), min(c_y + reach, y)
    canvas.rectangle((-p_x, -p_y), (p_x, p_y), "dashed")
    canvas.dimension((-x, -y - 3), (x, -y - 3), phrase("$L$ = {}", amount(pad.size[0])), "below")
    canvas.dimension((-x - 3, -y), (-x - 3, y), phrase("$B$ = {}", amount(pad.size[1])), "left")
    for name, beyond in (("1", (0.0, 0.0)), ("2", pad.depths)):
        if (at := c_x + beyond[0] * scale) < x:
            canvas.line((at, -y), (at, y + 1.5), stroke="axis")
            canvas.label((at, y + 1.5), name, "above")
        if (at := c_y + beyond[1] * scale) < y:
            canvas.line((-x, at), (x + 1.5, at), stroke="axis")
            canvas.label((x + 1.5, at), name, "right")
    left, depth = x + 20, pad.thickness * scale
    top = y - 6
    half = c_x * 2**0.5 if pad.round_column else c_x
    canvas.rectangle((left + x - half, top), (left + x + half, top + 6), fill="shade")
    canvas.rectangle((left, top - depth), (left + 2 * x, top), "heavy", "light")
    level = top - pad.depths[0] * scale
    ends = [(left + 1, level), (left + 2 * x - 1, level)]
    tips = [(end, (level + top) / 2) for end, _ in ends if pad.bent_ends]
    canvas.line(*tips[:1], *ends, *tips[1:], stroke="heavy")
    foot = min(level + 0.7, top)
    for side in (-1, 1):
        dowel = left + x + side * 0.7 * half
        canvas.line((dowel, top + 6), (dowel, foot), (dowel + side * min(3, x - half), foot))
    canvas.label((left + x + half, top + 3), f"Dowels {pad.dowels}", "right")
    canvas.dimension((left - 3, top - depth), (left - 3, top), amount(pad.thickness), "left")
    key: list[Text] = [
        f"{pad.labels[0]} along L; {pad.labels[1]} along B",
        Styled("emph", "1: bending, at the column's face"),
        Styled("emph", "2: one-way shear, at d from it"),
        Styled("emph", "Dashed: punching, at d/2 from it"),
        *(
            [Styled("emph", f"Moment {pad.axes[0]} bends along L, and moment {pad.axes[1]} along B")]
            if pad.axes
            else []
        ),
    ]
    for line in key:
        canvas.label((left - 1, top - depth - 5), line, "right", towards="below")
    return canvas.finish()


def figure(footing: Footing, plan: Plan, layers: list[Laid], punching_depth: float) -> Figure:
    (long, short), prefix = layers, footing.basis.steel.prefix
    picture = PadPicture(
        size=(long.way.L, long.way.B),
        thickness=plan.thickness,
        column=(long.way.column, short.way.column),
        round_column=len(footing.column) == 1,
        depths=(long.d, short.d),
        punching_depth=punching_depth,
        labels=(long.mat.notation(prefix), short.mat.notation(prefix)),
        axes=("yx"[long.way.index], "yx"[short.way.index]) if footing.bent else None,
        dowels=plan.dowels.notation(prefix),
        bent_ends=footing.bent_ends,
    )
    return Figure(partial(draw_footing, picture))
