"""A tie for the site: its line in the schedule, its elevation and its notes."""

from functools import partial

from rcdoc.calc.detail import Detail, View
from rcdoc.calc.page.drawing import Drawing
from rcdoc.calc.page.plot import Plot
from rcdoc.calc.units import M
from rcdoc.concrete.posts.cage import Plan
from rcdoc.concrete.posts.figures import CagePicture, box, section_view
from rcdoc.concrete.posts.stem import Stem
from rcdoc.members.tie.building import FIRST_LINK, Built
from rcdoc.members.tie.model import Tie

_LONGEST, _DEEPEST = 150.0, 40.0


def detail_of(tie: Tie, plan: Plan, picture: CagePicture, built: Built | None) -> Detail:
    stem, length, per = picture.stem, tie.length or M.scale, "member" if tie.length else "metre of length"
    amounts = tie.basis.concrete.name, stem.area * length, stem.girth * length
    row = {"Size": plan.size.replace("x", "×"), "Bars": stem.layout.bars.notation(tie.basis.steel.prefix)}
    if built is None:
        return Detail((), *amounts, per, (row,), notes=("No bars are listed: only an area of steel is given.",))
    row |= {"Links": f"{built.links.shape.size} @ {built.links.spacing:g}", "Cover": f"{stem.cover:g}"}
    notes = [f"Main bars: {built.fixing[0].lower()}{built.fixing[1:]}."]
    views = [section_view(picture)]
    if tie.length:
        row["Length"] = f"{length:g}"
        views.insert(0, View("Elevation", partial(_elevation, stem, built, length), 1 / 25))
    else:
        notes.append("No 'length' is given, so the anchorage and any laps are not counted.")
    bars = (*built.bars, built.links, *filter(None, [built.spirals]))
    return Detail(bars, *amounts, per, (row,), tuple(views), tuple(notes))


def _elevation(stem: Stem, built: Built, length: float, scale: float | None) -> Drawing:
    depth, links, each = stem.depth, built.links, built.bars[0].shape.corners[-1][0]
    plot = Plot(scale or min(_LONGEST / (length + 2 * built.anchorage), _DEEPEST / depth))
    plot.concrete(box((0, 0), (length, depth))[:-1])
    first = min(FIRST_LINK, length / 2)
    places = [first + n * (length - 2 * first) / max(links.count - 1, 1) for n in range(links.count)]
    for x in places:
        plot.link(((x, stem.cover), (x, depth - stem.cover)))
    for piece in range(built.pieces):
        start, inward = piece * (each - built.lap) - built.anchorage, piece % 2 * stem.largest
        for y in (stem.inset + inward, depth - stem.inset - inward):
            plot.bar(((start, y), (start + each, y)))
        if piece and built.lap:
            words = f"{{}} lap, spirals ({built.spirals.mark})" if built.spirals else "{} lap"
            plot.dimension((start, depth), (start + built.lap, depth), "above", 3, words)
    plot.dimension((0, 0), (length, 0), "below", 4)
    for start, end in ((-built.anchorage, 0), (length, length + built.anchorage)) if built.anchorage else ():
        plot.dimension((start, 0), (end, 0), "below", 4)
    plot.label((length / 8, depth - stem.inset), built.section, "above", 10)
    plot.label((places[-1], depth - stem.cover), links.callout, "above", 10)
    return plot.finish()
