"""A footing for the site: its line in the schedule, its plan and section, and its notes."""

import math
from functools import partial

from rcdoc.calc.detail import Detail, View
from rcdoc.calc.page.drawing import Drawing, Point
from rcdoc.calc.page.plot import Plot
from rcdoc.concrete.posts.figures import box
from rcdoc.concrete.posts.stem import marks
from rcdoc.members.footing.building import Built
from rcdoc.members.footing.mat import Laid, size_of
from rcdoc.members.footing.model import Footing
from rcdoc.members.footing.working import Plan
from rcdoc.model import Bars

_ON_A_SHEET = 90.0


def detail_of(footing: Footing, plan: Plan, built: Built) -> Detail:
    long, prefix, starters = built.layers[0], footing.basis.steel.prefix, built.starters
    L, B, D = float(long.way.L), float(long.way.B), plan.thickness
    sides = " × ".join(f"{side:g}" for side in footing.column) + (" dia" if len(footing.column) == 1 else "")
    row = {"Size": plan.words.replace("x", "×"), "Column": sides}
    row |= {layer.way.field.capitalize(): _mesh_words(layer, prefix) for layer in built.layers}
    row["End legs"] = ", ".join(dict.fromkeys(f"{layer.leg:g}" for layer in built.layers)) if long.leg else "none"
    row |= {
        "Dowels": plan.dowels.notation(prefix),
        "Foot": f"{starters.foot:g}",
        "Above pad": f"{starters.lap.length:g}",
    }
    notes = [f"The long bars lie lowest, with {long.deck.c:g} of cover. Blinding and excavation are not measured."]
    if not footing.stem:
        notes.append(
            "No 'column bars' are given, so the dowels are the least. Match them to the column before cutting."
        )
    views = View("Plan", partial(_plan, built), 1 / 25), View("Section", partial(_section, built), 1 / 25)
    amounts = footing.basis.concrete.name, L * B * D, 2 * (L + B) * D
    return Detail(built.bars, *amounts, rows=(row,), views=views, notes=(*notes, *built.notes))


def _mesh_words(layer: Laid, prefix: str) -> str:
    return ("" if isinstance(layer.mat, Bars) else f"{layer.count}-") + layer.mat.notation(prefix)


def _spread(layer: Laid) -> list[float]:
    edge = layer.deck.c + size_of(layer.mat) / 2
    return [edge + n * (layer.way.B - 2 * edge) / (layer.count - 1) for n in range(layer.count)]


def _plan(built: Built, scale: float | None) -> Drawing:
    (long, short), stem = built.layers, built.starters.stem
    L, B, c = long.way.L, long.way.B, long.deck.c
    plot = Plot(scale or _ON_A_SHEET / L)
    plot.concrete(box((0, 0), (L, B))[:-1])
    for y in _spread(long):
        plot.bar(((c, y), (L - c, y)), "normal")
    for x in _spread(short):
        plot.bar(((x, c), (x, B - c)), "normal")

    def on_pad(point: Point) -> Point:
        offsets = point[0] - stem.width / 2, point[1] - stem.depth / 2
        return L / 2 + offsets[long.way.index], B / 2 + offsets[short.way.index]

    turns, half = (math.tau * n / 48 for n in range(48)), stem.depth / 2
    ring = [(half * (1 + math.cos(turn)), half * (1 + math.sin(turn))) for turn in turns]
    plot.concrete(list(map(on_pad, box((0, 0), (stem.width, stem.depth))[:-1] if stem.layout.faces else ring)), "shade")
    if sum(bar.count for bar in built.starters.bars) == len(stem.places):
        for centre, size in stem.places:
            plot.dot(on_pad(centre), size)
    plot.dimension((0, 0), (L, 0), "below", 4)
    plot.dimension((0, 0), (0, B), "left", 4)
    plot.label((L - c, _spread(long)[1]), marks(built.mats[0]), "right", 6)
    plot.label((_spread(short)[1], B - c), marks(built.mats[1]), "above", 6)
    return plot.finish()


def _section(built: Built, scale: float | None) -> Drawing:
    long = built.layers[0]
    plot = Plot(scale or _ON_A_SHEET / max(long.way.L, long.deck.D + built.starters.lap.length))
    draw_section(plot, built, (0, 0))
    return plot.finish()


def draw_section(plot: Plot, built: Built, origin: Point) -> None:
    """Along the long bars."""
    (long, short), starters = built.layers, built.starters
    L, D, c, stem, lap = long.way.L, long.deck.D, long.deck.c, starters.stem, starters.lap.length
    half = (stem.width, stem.depth)[long.way.index] / 2

    def at(x: float, y: float) -> Point:
        return origin[0] + x, origin[1] + y

    plot.concrete(box(at(L / 2 - half, D), at(L / 2 + half, D + lap))[:-1], "none", "dashed")
    plot.concrete(box(at(0, 0), at(L, D))[:-1])
    level, inset, places = D - long.d, c + size_of(long.mat) / 2, _spread(short)
    tips = [at(x, level - size_of(long.mat) / 2 + long.leg) for x in (inset, L - inset) if long.leg]
    plot.bar([*tips[:1], at(inset, level), at(L - inset, level), *tips[1:]])
    for x in places:
        plot.dot(at(x, D - short.d), size_of(short.mat))
    reach, seat = half - stem.inset, starters.seat + starters.bars[0].shape.diameter / 2
    for side in (-1, 1):
        x = L / 2 + side * reach
        plot.bar((at(x + side * starters.foot * (1 if starters.outward else -1), seat), at(x, seat), at(x, D + lap)))
    for y in starters.tie_levels:
        plot.link((at(L / 2 - half + stem.cover, y), at(L / 2 + half - stem.cover, y)), "normal")
    plot.dimension(at(0, 0), at(0, D), "left", 3)
    plot.dimension(at(L / 2 - half, D), at(L / 2 - half, D + lap), "left", 3)
    if built.skin:
        low = D - c - built.skin_leg
        plot.bar((at(c, low), at(c, D - c), at(L - c, D - c), at(L - c, low)), "normal")
        plot.label(at(L - c, D / 3), f"({built.skin[0].mark}) to ({built.skin[-1].mark})", "right", 3)
    aside = half * plot.scales[0] + 2
    if starters.ties:
        start = at(L / 2, starters.tie_levels[0])
        plot.label(start, starters.ties.callout, "right", L / 2 * plot.scales[0] + 2, "above")
    for bar in reversed(starters.bars):
        plot.label(at(L / 2 + reach, D + 0.7 * lap), bar.callout, "right", aside, "above")
    below = (D - short.d) * plot.scales[1] + 2
    plot.label(at((places[0] + places[1]) / 2, level), marks(built.mats[0]), "below", below)
    plot.label(at(places[-2], D - short.d), marks(built.mats[1]), "below", below)
