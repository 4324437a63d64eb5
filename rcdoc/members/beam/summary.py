"""A beam's first page: the answer in words, the bars to provide, and the steel that was given."""

from rcdoc.calc import Sheet, Table, Text, amount, phrase, strong, table
from rcdoc.calc.numbers import round_up
from rcdoc.calc.units import KN_M, KNM
from rcdoc.codes.is456.anchorage import LARGEST_LAPPED_BAR, lap_factor, tension_lap
from rcdoc.concrete.governing import governing_words, nearest_words, rise_words
from rcdoc.concrete.materials import bar_sizes, list_bar_sizes
from rcdoc.concrete.sections.figures import described
from rcdoc.concrete.sections.placing import Placed
from rcdoc.members.beam.model import Beam
from rcdoc.members.beam.top_bars import reaches
from rcdoc.members.beam.working import Worked
from rcdoc.model import Place
from rcdoc.model.basis import SMALLEST_MAIN_BAR

_HANGER = 12


def summary(sheet: Sheet, worked: Worked) -> Text:
    plan, main, beam = worked.plan, worked.main, worked.context.beam
    bent, M = worked.sections[main], amount(worked.context.envelope.moments[main], KNM)
    opening: Text = ""
    if plan.safe_load is not None:
        opening = phrase("The safe superimposed service load is {}. ", strong(amount(plan.safe_load, KN_M)))
    elif not plan.found:
        opening = strong("No bars will do: enlarge the beam."), " Those that come nearest are worked below. "
    where = f"{'hogging at' if bent.placed.hogging else 'sagging in'} {main}"
    moment = phrase("The greatest moment is {}, {}, whose section is drawn below: it is ", strong(M), where)
    return (
        described(worked.context.materials, bent.placed),
        opening,
        moment,
        bent.flexure.resistance.words,
        rise_words(worked.context.materials),
        nearest_words(sheet, plan.found and len(beam.tension) < len(beam.places)),
        governing_words(sheet),
    )


def list_steel(sheet: Sheet, beam: Beam) -> None:
    basis, prefix = beam.basis, beam.basis.steel.prefix
    for place, bars in beam.tension.items():
        sheet.describe(f"Tension bars, {place}", bars.notation(prefix), note=basis.note("bars"))
    for place, bars in beam.compression.items():
        sheet.describe(f"Compression bars, {place}", bars.notation(prefix), note=basis.note("compression bars"))
    if beam.side:
        sheet.describe("Side bars, each face", beam.side.notation(prefix), note=basis.note("side bars"))
    if given := [zone.notation() for zoning in beam.stirrups.values() for zone in (zoning.ends, zoning.middle) if zone]:
        sheet.describe("Stirrups", "; ".join(dict.fromkeys(given)), note=basis.note("stirrups"))
    if len(beam.tension) < len(beam.places):
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_MAIN_BAR))


def provide_table(worked: Worked) -> Table:
    beam = worked.context.beam
    prefix, links = beam.basis.steel.prefix, beam.basis.link_steel.prefix
    rows: list[list[Text]] = []
    for place, bent in worked.sections.items():
        placed, L_d = bent.placed, float(worked.values[place].get("Ld_mm", 0.0))
        extent = (_top_extent if placed.hogging else _bottom_extent)(worked, place, round_up(L_d, 10))
        faces = ("top", "bottom") if placed.hogging else ("bottom", "top")
        rows.append([f"{place.title}, {faces[0]}", placed.tension.bars.notation(prefix), extent + _lap(placed, L_d)])
        if placed.compression:
            role = ", anchored and lapped as tension bars" if bent.other_face else "; counted in compression"
            rows.append(
                [f"{place.title}, {faces[1]}", placed.compression.bars.notation(prefix), f"The same extent{role}"]
            )
    stirruped = any(zone.ends or not (zone.middle and zone.middle.omitted) for zone in worked.zones.values())
    if stirruped and any(not bent.placed.compression for bent in worked.sections.values()):
        rows.append(["Hangers", f"2-{prefix}{_HANGER}", "Wherever a face has no other bars; not counted in the design"])
    if worked.side:
        rows.append(["Each side face", worked.side.notation(prefix), "The whole length, evenly spaced"])
    for bay, zoning in worked.zones.items():
        name, rest = f"{bay.title}, {'closed stirrups' if beam.twisted else 'stirrups'}", "Throughout"
        if zoning.ends:
            rows.append([name, zoning.ends.notation(links), f"For {zoning.length:g} mm from each end"])
            name, rest = "", "Between"
        if zoning.middle:
            rows.append([name, zoning.middle.notation(links), rest])
    return table(["Provide", "Bars", "Extent"], rows, left=3)


def _bottom_extent(worked: Worked, place: Place, L_d: float) -> str:
    extent = "The whole span, uncut, to the centre of each support"
    if beyond := round_up(float(worked.values[place].get("L0_mm", 0.0)), 10):
        extent += f" and {beyond:g} mm beyond it at a simple end"
    if L_d:
        extent += f"; at least {round_up(L_d / 3, 10):g} mm past each face, bent up if need be"
    if sagging := worked.context.envelope.sagging_supports(worked.context.spans, place):
        extent += f"; fully anchored in tension through {sagging}, where the beam can sag"
    return extent


def _top_extent(worked: Worked, place: Place, L_d: float) -> str:
    if not (bays := worked.context.envelope.bays):
        return "Over the support, as far as your own analysis needs"
    sides = [
        f"{reach:.0f} mm {side}" for reach, side in zip(reaches(worked, place), ("left", "right"), strict=True) if reach
    ]
    extent, cover = f"From the support's centre, {' and '.join(sides)}", worked.sections[place].placed.surround.cover
    if len(sides) == 1 and L_d:
        extent += f"; {L_d:g} mm into the support"
    free = [bays[n].length - cover.nominal for n in worked.context.spans.bays_at(place) if bays[n].free_end]
    if (missing := L_d - min(free, default=L_d)) > 0:
        fits = missing <= worked.sections[place].placed.profile.d - cover.nominal
        extent += "; bent down at the free end" + (f" to make {L_d:g} mm" if fits else ", as far as the cover allows")
    return extent


def _lap(placed: Placed, L_d: float) -> str:
    if not L_d:
        return ""
    if (phi := placed.tension.bars.largest) > LARGEST_LAPPED_BAR:
        return ". Not to be lapped"
    lap = round_up(lap_factor(placed.hogging, placed.surround.thickness, phi) * tension_lap(L_d, phi), 10)
    return f". Any lap {lap:g} mm" + (
        " (increased for thin cover, 26.2.5.1 c)" if lap > 1.3 * round_up(L_d, 10) else ""
    )
