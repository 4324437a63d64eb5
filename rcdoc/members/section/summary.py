"""A Section's first page: the answer in words, and the steel that was given."""

from collections.abc import Mapping

from rcdoc.calc import Sheet, Text, amount, joined, phrase, strong
from rcdoc.calc.units import KNM
from rcdoc.concrete.governing import governing_words, nearest_words, rise_words
from rcdoc.concrete.materials import bar_sizes, list_bar_sizes
from rcdoc.concrete.sections.figures import described
from rcdoc.concrete.sections.working import Bent, Setting
from rcdoc.members.section.results import steel_words
from rcdoc.members.section.working import Plan
from rcdoc.model import Bars, Section
from rcdoc.model.basis import SMALLEST_MAIN_BAR


def list_steel(sheet: Sheet, section: Section) -> None:
    basis, prefix = section.basis, section.basis.steel.prefix
    given = (("Tension bars", "bars", section.tension), ("Compression bars", "compression bars", section.compression))
    for name, field, bars in (*given, ("Side bars, each face", "side bars", section.side)):
        if bars:
            sheet.describe(name, bars.notation(prefix), note=basis.note(field))
    if section.stirrups:
        notation = section.stirrups.notation(basis.link_steel.prefix)
        sheet.describe("Stirrups", notation, note=basis.note("stirrups"))
    if section.tension is None:
        list_bar_sizes(sheet, basis, bar_sizes(basis, SMALLEST_MAIN_BAR))


def summary(
    sheet: Sheet, setting: Setting, bent: Bent, plan: Plan, side: Bars | None, provided: Mapping[str, str]
) -> Text:
    words = steel_words(setting.section, plan, side, True)
    steel = joined(", ", [(strong(notation), where) for notation, where in words])
    nearest = nearest_words(sheet, plan.found and bool(provided.keys() - {"depth"}))
    if plan.found:
        opening = phrase("Provide {}. " if provided.keys() - {"depth"} and sheet.passed else "Steel: {}. ", steel)
    else:
        opening = phrase(
            "{} The nearest, {}, is worked below. ", strong("No bars will do: enlarge the section."), steel
        )
    resistance = bent.flexure.resistance
    finding = (", ", resistance.finding) if resistance.finding else ""
    other_face = (", and reversed ", amount(bent.other_face.resistance.M, KNM)) if bent.other_face else ""
    resists = strong(amount(resistance.M, KNM)), other_face
    template = "The neutral axis is at {} and the section is {}{}. It resists {}."
    state = phrase(template, resistance.x, resistance.state, finding, resists)
    return (
        described(setting.materials, bent.placed),
        opening,
        state,
        rise_words(setting.materials),
        nearest,
        governing_words(sheet),
    )
