"""A column for the site: its line in the schedule, its elevation and its notes."""

from functools import partial
from itertools import pairwise

from rcdoc.calc.detail import Detail, View
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.plot import Plot
from rcdoc.concrete.posts.cage import Plan
from rcdoc.concrete.posts.figures import CagePicture, box, section_view
from rcdoc.concrete.rebar.listing import STOCK_LENGTH
from rcdoc.members.column.building import Built, floors_of
from rcdoc.members.column.lifts import tie_levels
from rcdoc.members.column.model import Column

_TALLEST, _WIDEST = 150.0, 50.0
_FLOOR_LINE = 150


def detail_of(column: Column, plan: Plan, picture: CagePicture, built: Built | None) -> Detail:
    stem, basis, floors = picture.stem, column.basis, floors_of(column)
    amounts = basis.concrete.name, stem.area * floors[-1], stem.girth * floors[-1]
    row = {"Size": plan.size.replace("x", "×"), "Storeys": " + ".join(f"{b - a:g}" for a, b in pairwise((0, *floors)))}
    if built is None:
        row["Bars"] = stem.layout.bars.notation()
        return Detail((), *amounts, rows=(row,), notes=("No bars are listed: only an area of steel is given.",))
    row["Bars"] = stem.bars.notation(basis.steel.prefix)
    row["On the faces"] = " × ".join(map(str, stem.layout.all_faces)) if stem.layout.faces else "ring"
    pitches = sorted({zone.pitch for zone in built.zones}, reverse=True)
    ties = f"{built.ties[0].shape.size} @ {', at laps '.join(f'{pitch:g}' for pitch in pitches)}"
    row["Ties"] = f"{'helix ' if column.helical else ''}{ties}{f'; {built.inner_words}' if built.inner else ''}"
    row |= {"Joints": built.lap.words if built.joined else "none", "Cover": f"{stem.cover:g}"}
    views = View("Elevation", partial(_elevation, built, column.helical), 1 / 25), section_view(picture)
    return Detail((*built.bars, *built.ties), *amounts, rows=(row,), views=views, notes=tuple(_notes(column, built)))


def _notes(column: Column, built: Built) -> list[str]:
    notes = [f"Main bars: {built.joints[0].lower()}{built.joints[1:]}."]
    notes.append(f"{'Helix' if column.helical else 'Ties'}: {built.spacings[0].lower()}{built.spacings[1:]}.")
    if built.joined:
        notes.append(
            f"The bars from below stand {built.lap.length:g} above the foot, and are listed with their own member."
        )
    else:
        notes.append("The lengths are for this height alone: add the anchorage below.")
    if built.joined and built.stem.layout.faces and not built.lap.coupled:
        notes.append("Corner bars are cranked along the diagonal, and the others square to their face.")
    if not column.storeys:
        notes.append("No 'storey height' is given, so the bars and concrete are for the unsupported length alone.")
    if max(bar.shape.length for bar in built.ties) > STOCK_LENGTH:
        notes.append("A tie or helix is longer than a stock bar: make it of lapped pieces, and add the laps.")
    return notes


def _elevation(built: Built, helical: bool, scale: float | None) -> Drawing:
    """Of the face of length D, with the outermost bars."""
    stem, top, lap = built.stem, built.floors[-1], built.lap
    plot, width = Plot(scale or min(_TALLEST / (top + lap.length), _WIDEST / stem.depth)), stem.depth
    plot.concrete(box((0, 0), (width, top))[:-1])
    for low, high in pairwise((0, *built.floors)):
        plot.dimension((0, low), (0, high), "left", 16)
    for level in (0, *built.floors):
        plot.line("grid", ((-_FLOOR_LINE, level), (width + _FLOOR_LINE, level)), "axis")
    sides, levels = (stem.cover, width - stem.cover), tie_levels(built.zones)
    if helical:
        turns = [((sides[0], low), (sides[1], (low + high) / 2)) for low, high in pairwise(levels)]
        plot.link([*(point for turn in turns for point in turn), (sides[0], levels[-1])])
    for level in () if helical else levels:
        plot.link([(x, level) for x in sides])
    for x, inward in ((stem.inset, 1), (width - stem.inset, -1)):
        if built.joined:
            plot.bar(((x, -_FLOOR_LINE), (x, lap.length)), "dashed")
        for lift in built.lifts:
            plot.bar([(x + inward * across, lift.foot + up) for across, up in lift.bars[0].shape.corners])
    for lift in built.lifts if built.joined else ():
        foot = lift.foot - (lap.length if lap.coupled else 0)
        plot.dimension((0, foot), (0, foot + lap.length), "left", 8, "{} to coupler" if lap.coupled else "{} lap")
    if (head := built.lifts[-1].foot + built.lifts[-1].bars[0].shape.corners[-1][1]) > top:
        plot.dimension((0, top), (0, head), "left", 8)
    tie_marks = ", ".join(f"({bar.mark})" for bar in (built.ties[:1] if helical else built.ties))
    for zone in built.zones:
        words = f"{tie_marks} {built.ties[0].shape.size} @ {zone.pitch:g}"
        plot.label((sides[1], zone.levels[len(zone.levels) // 3]), words, "right", 9, "above")
    for lift, until in zip(built.lifts, (*(each.foot for each in built.lifts[1:]), top), strict=True):
        words = " + ".join(bar.callout for bar in lift.bars)
        plot.label((width - stem.inset, 0.15 * lift.foot + 0.85 * until), words, "right", 9, "above")
    plot.dimension((0, 0), (width, 0), "below", 9)
    return plot.finish()
