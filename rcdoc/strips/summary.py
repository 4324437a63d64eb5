"""The first page of a slab or a stair: the answer in words, and the bars to provide."""

from collections.abc import Iterable

from rcdoc.calc import Sheet, Table, Text, amount, phrase, strong, table
from rcdoc.calc.numbers import round_up
from rcdoc.calc.units import KNM, MM
from rcdoc.concrete.governing import governing_words, nearest_words
from rcdoc.concrete.materials import bar_sizes, list_bar_sizes
from rcdoc.spans.envelope import LENGTH_STEP
from rcdoc.strips.actions import held_ends
from rcdoc.strips.model import DISTRIBUTION, Plate
from rcdoc.strips.results import chosen_meshes
from rcdoc.strips.strip import Strip
from rcdoc.strips.working import Plan, Worked


def _extent(slab: Plate, worked: Worked, strip: Strip) -> str:
    duty, envelope, L_d = strip.duty, worked.demand.envelope, round_up(strip.L_d, 10)
    if not duty.top:
        beyond = f" and {round_up(strip.L_0, 10):g} mm beyond it at a simple one" if strip.L_0 else ""
        if envelope and (sagging := envelope.sagging_supports(slab.spans)):
            beyond += f"; with no joint, or a full tension lap, over {sagging}, where it can sag"
        return f"Uncut, to each support's centre{beyond}; at least {round_up(L_d / 3, 10):g} mm past each face, hooked if need be"
    anchored = L_d + (slab.spans.support_width or 0) / 2
    if worked.demand.sides:
        span = worked.demand.sides[1 if "long" in duty.field else 0]
        return f"{round_up(max(0.3 * span, anchored), LENGTH_STEP):g} mm each side of the support's centre: 0.3 of the span or more (D-1.5)"
    assert envelope is not None
    if duty.span:
        hooked = "; hooked at the tip" if duty.span - worked.deck.c < L_d else ""
        return f"The whole cantilever, and {L_d:g} mm into the support{hooked}"
    reach = max(
        envelope.top_reach(index, right, strip.flexure.profile.d, strip.mesh.diameter or 0, anchored)
        for index, right in held_ends(slab.spans)
    )
    return f"{reach:.0f} mm from each support's centre into the spans beside it, and {L_d:g} mm into a fixed end"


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


def provide_table(slab: Plate, worked: Worked, by_rule: Iterable[list[Text]] = ()) -> Table:
    prefix = slab.basis.steel.prefix
    rows: list[list[Text]] = [[s.duty.title, s.mesh.notation(prefix), _extent(slab, worked, s)] for s in worked.strips]
    if mesh := worked.plan.meshes.get(DISTRIBUTION):
        rows.append(["Distribution bars", mesh.notation(prefix), "Across the other bars, and inside them"])
    return table(["Provide", "Bars", "Extent"], [*rows, *by_rule], left=3)
