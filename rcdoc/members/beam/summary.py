"""A beam's first page: the answer in words, the bars to provide, and the steel that was given."""

from rcdoc.calc import Sheet, Text, amount, phrase, strong
from rcdoc.calc.units import KN_M, KNM
from rcdoc.concrete.governing import governing_words, nearest_words, rise_words
from rcdoc.concrete.materials import bar_sizes, list_bar_sizes
from rcdoc.concrete.sections.figures import described
from rcdoc.members.beam.model import Beam
from rcdoc.members.beam.working import Worked
from rcdoc.model.bars import stirrups_in
from rcdoc.model.basis import SMALLEST_MAIN_BAR


def summary(sheet: Sheet, worked: Worked) -> Text:
    plan, main, beam = worked.plan, worked.main, worked.context.beam
    bent, M = worked.sections[main], amount(worked.context.envelope.moments[main], KNM)
    opening: Text = ""
    if plan.safe_load is not None:
        opening = phrase("The safe superimposed service load is {}. ", strong(amount(plan.safe_load, KN_M)))
    elif not plan.found:
        opening = strong("No bars will do: enlarge the beam."), " Those that come nearest are worked below. "
    where = f"{'hogging at' if bent.placed.hogging else 'sagging in'} {main}"
    twisted = (
        phrase(" ({} with the torsion)", amount(bent.moment, KNM)) if _adds_torsion(worked) and bent.moment else ""
    )
    moment = phrase("The greatest moment is {}{}, {}, whose section is drawn below: it is ", strong(M), twisted, where)
    return (
        described(worked.context.materials, bent.placed),
        opening,
        moment,
        bent.flexure.resistance.words,
        rise_words(worked.context.materials),
        nearest_words(sheet, plan.found and len(beam.tension) < len(beam.places)),
        governing_words(sheet),
    )


def _adds_torsion(worked: Worked) -> bool:
    """To the greatest moment itself: cases with wind are taken apart from the rest."""
    return bool(worked.context.T) and len(worked.context.loadings) == 1


def list_steel(sheet: Sheet, beam: Beam) -> None:
    basis, prefix = beam.basis, beam.basis.steel.prefix
    for place, bars in beam.tension.items():
        sheet.describe(f"Tension bars, {place}", bars.notation(prefix), note=basis.note("bars"))
    for place, bars in beam.compression.items():
        sheet.describe(f"Compression bars, {place}", bars.notation(prefix), note=basis.note("compression bars"))
    for face, chain in beam.through.items():
        through = "; ".join(dict.fromkeys(kit.bars.notation(prefix) for _, kit in chain))
        sheet.describe(f"Through bars, {face}", through, note=basis.note(f"through {face} bars"))
    if beam.supported_on:
        sheet.describe("Supported on", beam.supported_on, note=basis.note("supported on"))
    if beam.side:
        sheet.describe("Side bars, each face", beam.side.notation(prefix), note=basis.note("side bars"))
    if given := [zone.notation() for zone in stirrups_in(beam.stirrups.values())]:
        sheet.describe("Stirrups", "; ".join(dict.fromkeys(given)), note=basis.note("stirrups"))
    if len(beam.tension) < len(beam.places):
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_MAIN_BAR))
