"""The first page of a slab or a stair: the answer in words, and the bars to provide."""

from collections.abc import Iterable

from rcdoc.calc import Sheet, Table, Text, amount, phrase, strong, table
from rcdoc.calc.units import KNM, MM
from rcdoc.concrete.governing import governing_words, nearest_words
from rcdoc.concrete.materials import bar_sizes, list_bar_sizes
from rcdoc.concrete.rebar.shapes import Bender
from rcdoc.strips.ends import End, legs_of
from rcdoc.strips.layout import Layout, mesh_words
from rcdoc.strips.model import DISTRIBUTION, Plate
from rcdoc.strips.results import chosen_meshes
from rcdoc.strips.strip import Strip
from rcdoc.strips.working import Plan, Worked


def bottom_extent(layout: Layout, strip: Strip, ends: Iterable[End]) -> str:
    bender = Bender(layout.basis.steel, strip.mesh.diameter or 0)
    legs = max((legs_of(bender, end) for end in ends), key=lambda legs: (len(legs), legs))
    bent = f", with {'a U that returns' if len(legs) > 1 else 'a leg of'} {legs[-1]:g} mm" if legs else ""
    return f"Into every support; at an end one, to its far side{bent if bender.steel.deformed else ', and hooked'}"


def summary(sheet: Sheet, slab: Plate, worked: Worked, what: str) -> Text:
    deck, main = worked.deck, worked.main
    size = phrase("{} {} thick, {}, cover {}. ", what, strong(amount(deck.D, MM)), slab.basis.grades, amount(deck.c))
    moment = phrase("The greatest moment is {} a metre, on the {}. ", strong(amount(main.duty.M, KNM)), main.duty.field)
    figure = "The figure shows two of those bars, with the forces on a metre. The section is "
    nearest = nearest_words(sheet, bool(chosen_meshes(slab, worked.plan).keys() - {DISTRIBUTION}) or not slab.thickness)
    return size, moment, figure, main.flexure.resistance.words, nearest, governing_words(sheet)


def list_steel(sheet: Sheet, slab: Plate, plan: Plan) -> None:
    for name, mesh in slab.meshes.items():
        sheet.describe(name.capitalize(), mesh.notation(slab.basis.steel.prefix), note=slab.basis.note(name))
    if chosen_meshes(slab, plan):
        list_bar_sizes(sheet, slab.basis, bar_sizes(slab.basis, 0))


def provide_table(layout: Layout) -> Table:
    rows: list[list[Text]] = []
    for role, extent in layout.extents.items():
        bars = layout.of(role)
        rows.append([role, mesh_words(bars[0]), extent, ", ".join(bar.mark for bar in bars)])
    return table(["Provide", "Bars", "Extent", "Marks"], rows, left=4)
