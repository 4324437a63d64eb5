"""One design section of a beam, with the checks that depend on the span as well as on its bars."""

from rcdoc.calc import Sheet, Value
from rcdoc.codes.is456 import serviceability, spans
from rcdoc.concrete.anchorage import bond_of, has_bond_stress
from rcdoc.concrete.governing import restate
from rcdoc.concrete.sections.working import Bent, Setting
from rcdoc.members.beam.anchorage import Arriving, anchoring
from rcdoc.members.beam.context import Context
from rcdoc.model import Place
from rcdoc.spans.analysis import Bay
from rcdoc.spans.checks import span_depth


def calculates_deflection(context: Context, bay: Bay) -> bool:
    return context.beam.calculate_deflection or (bool(bay.free_end) and bay.length > serviceability.LONG_SPAN)


def bays_judged_at(context: Context, place: Place) -> list[int]:
    """A span's stiffness is judged at midspan, and an overhang's at its root."""
    bays = context.envelope.bays
    return [index for index in context.spans.bays_at(place) if bays and bool(bays[index].free_end) == place.is_support]


def check_along(
    sheet: Sheet, context: Context, place: Place, setting: Setting, bent: Bent, arriving: Arriving | None = None
) -> None:
    """Without `arriving`, every bottom bar is taken to run the whole span."""
    sheet.place = setting.place or ""
    if bent.other_face:
        need = bent.flexure.need.A_st if bent.flexure.need else None
        restate(sheet, "the main face again", need if isinstance(need, Value) else None, bent.flexure.resistance.M)
    if judged := bays_judged_at(context, place):
        sheet.part("Span/depth and lateral stability")
    for bay in (context.envelope.bays[index] for index in judged):
        _check_span_depth(sheet, context, bay, bent)
        _check_lateral(sheet, context, bay, bent)
    if bent.placed.tension.bars.real and has_bond_stress(setting.materials):
        sheet.part("Anchorage")
        anchoring(sheet, context, place, bent, bond_of(sheet, setting.bending)).check(arriving)
    else:
        sheet.not_checked.append("Anchorage (26.2): only an area of steel is given.")


def _check_span_depth(sheet: Sheet, context: Context, bay: Bay, bent: Bent) -> None:
    kind = "cantilever" if bay.free_end else "continuous" if context.spans.continuous else "simply supported"
    ratio, allowed = span_depth(
        sheet, context.materials, bent.flexure, bay.length, serviceability.BASIC_RATIO[kind], kind
    )
    if calculates_deflection(context, bay):
        sheet.note("23.2", "The deflection is calculated, in place of this check.")
    else:
        remedy = "Deepen the beam, or calculate the deflection."
        sheet.check("span-depth", "23.2.1", "Span/depth", ratio, allowed, remedy, rated=True)


def _check_lateral(sheet: Sheet, context: Context, bay: Bay, bent: Bent) -> None:
    profile = bent.placed.profile
    b = profile.flange.b_f if profile.flange and len(context.beam.places) == 1 else profile.b
    limit = sheet.step(spans.lateral_limit, *((25, 100) if bay.free_end else (60, 250)), b, profile.d)
    sheet.check("lateral-stability", "23.3", "Length between lateral restraints", bay.length, limit, "Widen the beam.")
    sheet.assumptions.append("The beam is restrained sideways at each support.")
