"""A cage in section."""

from functools import partial

from rcdoc.calc.detail import Bar, View
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.plot import Plot
from rcdoc.codes.is456.detailing import layer_gap
from rcdoc.members.beam.cage.built import Built
from rcdoc.members.beam.cage.layout import Run, kit_of
from rcdoc.members.beam.kit import FACES, Kit

_SECTION_SCALE = 1 / 10


def _across(there: list[tuple[Run, Bar]]) -> list[tuple[Run, Bar]]:
    """One entry a bar, from left to right: the through bars evenly spread from corner to corner, and the rest between."""
    each = [
        entry
        for entry in sorted(there, key=lambda entry: (not entry[0].through, -entry[0].diameter))
        for _ in range(entry[0].count)
    ]
    first = sum(run.through and run.diameter == each[0][0].diameter for run, _ in each) or len(each)
    slots = {round(n * (len(each) - 1) / max(first - 1, 1)) for n in range(first)}
    rest = sorted(set(range(len(each))) - slots, key=lambda slot: -abs(slot - (len(each) - 1) / 2))
    return [entry for _, entry in sorted(zip((*sorted(slots), *rest), each, strict=True), key=lambda pair: pair[0])]


def _draw_section(built: Built, x: float, scale: float | None) -> Drawing:
    frame, placed = built.frame, built.frame.outline
    b, D, c, outside = float(placed.profile.b), float(placed.profile.D), frame.cover, float(placed.surround.thickness)
    plot = Plot(scale or min(_SECTION_SCALE, 60 / D, 60 / b))
    plot.concrete(((0, 0), (b, 0), (b, D), (0, D)))
    rows = [(row, bars) for row, bars in built.links if bars and row.part != "hangers"]
    for row, links in sorted(rows, key=lambda entry: max(entry[0].start - x, x - entry[0].end))[:1]:
        plot.link(((c, c), (b - c, c), (b - c, D - c), (c, D - c), (c, c)), "normal")
        legs = row.stirrups.legs or 2
        for leg in (c + (b - 2 * c) * n / (legs - 1) for n in range(1, legs - 1)):
            plot.link(((leg, c), (leg, D - c)), "normal")
        plot.label(
            (b - c, D * 0.4),
            f"({', '.join(bar.mark for bar in links)}) {row.stirrups.notation(links[0].shape.prefix)}",
            "right",
            4,
        )
    for face in FACES:
        there = [(run, bar) for run, bar in built.main if run.face == face and run.start <= x < run.end]
        inward = outside
        for layer in sorted({run.layer for run, _ in there}):
            bars = _across([entry for entry in there if entry[0].layer == layer])
            edge, named = outside + bars[0][0].diameter / 2, {}
            for n, (run, bar) in enumerate(bars):
                y = inward + run.diameter / 2
                at = (
                    edge + (b - 2 * edge) * n / (len(bars) - 1) if len(bars) > 1 else b / 2,
                    y if face == "bottom" else D - y,
                )
                plot.dot(at, run.diameter)
                named[bar.callout] = at
            for callout, at in named.items():
                if layer == 1:
                    plot.label(
                        at, callout, "below" if face == "bottom" else "above", (inward + 10) * plot.scales[0] + 1.5
                    )
                else:
                    plot.label(at, callout, "right", (b - at[0]) * plot.scales[0] + 2)
            largest = max(run.diameter for run, _ in bars)
            inward += largest + layer_gap(largest, frame.context.materials.h_agg)
    for bar in [bar for bar in built.sides if bar.along and bar.along.start <= x < bar.along.end][:1]:
        heights = [outside + (D - 2 * outside) * (n + 1) / (bar.count // 2 + 1) for n in range(bar.count // 2)]
        for y in heights:
            for at_x in (outside + bar.shape.diameter / 2, b - outside - bar.shape.diameter / 2):
                plot.dot((at_x, y), bar.shape.diameter)
        plot.label((b - outside, heights[-1]), bar.callout, "right", 5, "above")
    plot.dimension((0, 0), (0, D), "left", 4)
    plot.dimension((0, 0), (b, 0), "below", 1.5 - plot.canvas.bounds()[1], witness=1.8)
    return plot.finish()


def cross_sections(built: Built) -> list[View]:
    """At each design section whose bars differ from those already drawn."""
    views: dict[tuple[Kit, ...], View] = {}
    ruler = built.frame.ruler
    for place in built.frame.sections:
        x = min(max(ruler.centre(place), ruler.limit(False) + 1), ruler.limit(True) - 1)
        bars = tuple(
            kit_of([run for run, _ in built.main if run.face == face and run.start <= x < run.end]) for face in FACES
        )
        title = f"Section {'at' if place.is_support else 'in'} {place}"
        views.setdefault(bars, View(title, partial(_draw_section, built, x), _SECTION_SCALE))
    return list(views.values())
