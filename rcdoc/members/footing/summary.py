"""A footing's first page: the answer in words, and the bars to provide."""

from collections.abc import Mapping

from rcdoc.calc import Sheet, Table, Text, amount, phrase, strong, table
from rcdoc.calc.detail import Bar
from rcdoc.calc.units import KN_M2, MM
from rcdoc.codes.is456 import footings as code
from rcdoc.concrete.governing import governing_words, nearest_words
from rcdoc.concrete.materials import bar_sizes, list_bar_sizes
from rcdoc.concrete.posts.stem import marks
from rcdoc.members.footing.building import Built
from rcdoc.members.footing.mat import Laid
from rcdoc.members.footing.model import Footing
from rcdoc.members.footing.working import SMALLEST_MAT_BAR, Pad, Plan, matches
from rcdoc.model import Basis


def _row(layer: Laid, bars: tuple[Bar, ...]) -> list[Text]:
    place = "Lowest" if layer.way.name == "long" else "On the long bars"
    ends = f"; ends bent up {layer.leg:g}" if layer.leg else ""
    where = phrase("{}, along {}, spread over the whole width at no more than that spacing{}", place, layer.way.L, ends)
    return [layer.way.field.capitalize(), marks(bars), where]


def summary(sheet: Sheet, footing: Footing, plan: Plan, pad: Pad, chosen: bool) -> Text:
    size, cover = strong(plan.words.replace("x", "×")), amount(pad.decks[0].c, MM)
    pressure = strong(amount(max(check.demand for check in sheet.checks if check.id == "soil"), KN_M2))
    at_most = " at most" if footing.bent or len(footing.cases) > 1 else ""
    soil = phrase(
        "It presses on the soil with {}{}, against {}.", pressure, at_most, amount(footing.bearing_capacity, KN_M2)
    )
    nearest = nearest_words(sheet, chosen and sheet.failed != {"soil"})
    return phrase("A pad {}, {}, cover {}. ", size, footing.basis.grades, cover), soil, nearest, governing_words(sheet)


def list_steel(sheet: Sheet, basis: Basis, layers: list[Laid], provided: Mapping[str, str]) -> None:
    for layer in layers:
        name, label = layer.way.field, layer.mat.notation(basis.steel.prefix)
        sheet.describe(name.capitalize(), label, "chosen" if name in provided else "given", basis.note(name))
    if provided.keys() - {"size", "thickness"}:
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_MAT_BAR))


def provide_table(footing: Footing, plan: Plan, built: Built) -> Table:
    rows, starters = list(map(_row, built.layers, built.mats)), built.starters
    which = "One for each of the column's bars. " if matches(footing, plan.dowels) else ""
    if not footing.stem:
        carried = "all of the column's bars, as it bends" if footing.bent else "these, or the column's own bars"
        which = f"The least: take {carried}. "
    rows.append(["Dowels", marks(starters.bars), which + starters.fixing])
    if starters.ties:
        rows.append(["Ties", starters.ties.callout, "Round the dowels, within the pad"])
    if built.skin:
        mesh = f"{built.skin[0].shape.size} @ {built.skin[0].spacing:g}"
        rows.append(["Top and sides", mesh, f"For the {code.SKIN_STEEL} mm² a metre of 34.5.2: {marks(built.skin)}"])
    return table(["Provide", "Bars", "Where"], rows, left=3)
