"""One design section of a beam, with the checks that depend on the span as well as on its bars."""

from collections.abc import Callable

from rcdoc.calc import Sheet, Value, phrase
from rcdoc.calc.formula import difference, greatest, least, product, quotient, total
from rcdoc.calc.units import KN, KNM, MM, System
from rcdoc.codes.is456 import anchorage, serviceability, spans
from rcdoc.concrete.anchorage import bond_of, has_bond_stress
from rcdoc.concrete.governing import restate
from rcdoc.concrete.sections.working import Bent, Setting
from rcdoc.concrete.wind import at_ordinary
from rcdoc.members.beam.context import Context, Loading
from rcdoc.model import Place
from rcdoc.spans.analysis import Bay
from rcdoc.spans.checks import check_free_end, end_anchorage, span_depth
from rcdoc.spans.envelope import Envelope
from rcdoc.spans.working import show_inflection_shear


def calculates_deflection(context: Context, bay: Bay) -> bool:
    return context.beam.calculate_deflection or (bool(bay.free_end) and bay.length > serviceability.LONG_SPAN)


def bays_judged_at(context: Context, place: Place) -> list[int]:
    """A span's stiffness is judged at midspan, and an overhang's at its root."""
    bays = context.envelope.bays
    return [index for index in context.spans.bays_at(place) if bays and bool(bays[index].free_end) == place.is_support]


def check_along(sheet: Sheet, context: Context, place: Place, setting: Setting, bent: Bent) -> None:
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
        _check_anchorage(sheet, context, place, setting, bent)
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


def _given_inflection_shear(sheet: Sheet, envelope: Envelope, index: int, shear: float) -> Value:
    sagging, hogging = envelope.greatest(hogging=False), envelope.greatest(hogging=True)
    if not (sagging and hogging):
        return sheet.state("26.2.3.3", "The shear given, taken at a point of inflection", "V_i", shear, KN)
    sheet.assumptions.append(
        "For the shear at a point of inflection (26.2.3.3), the load is spread evenly. "
        "Point loads can keep it as high as at the support: for those, give the loads."
    )
    V, M_sag, M_hog = Value(shear, "V_max", KN), Value(sagging, "M_sag", KNM), Value(hogging, "M_hog", KNM)
    sheet.note("", phrase("The actions given are {}, {} and {}.", V, M_sag, M_hog))
    term: float = anchorage.inflection_shear.of(V, M_sag, M_hog)
    if envelope.bays:
        term = least(greatest(term, anchorage.inflection_shear_on_span.of(V, M_sag, envelope.bays[index].length)), V)
    return sheet.derive("26.2.3.3", anchorage.inflection_shear.title, "V_i", term, KN, System.KN_M)


def _worst_shear(sheet: Sheet, context: Context, find: Callable[[Sheet, Envelope], Value | None]) -> Value | None:
    def worked(own: Sheet, loading: Loading) -> Value | None:
        V = find(own, loading.envelope)
        return at_ordinary(own, V) if V and loading.eased else V

    first, *others = context.loadings
    return worked(sheet, max(first, *others, key=lambda each: worked(Sheet(), each) or 0.0) if others else first)


def _check_anchorage(sheet: Sheet, context: Context, place: Place, setting: Setting, bent: Bent) -> None:
    placed, beam, envelope = bent.placed, context.beam, context.envelope
    phi = max((phi for layer in placed.tension.layers for _, phi in layer), key=float)
    L_d = sheet.derive("26.2.1", "Development length", "L_d", bond_of(sheet, setting.bending).in_tension(phi), MM)
    sheet.report(Ld_mm=L_d)
    c, d = placed.surround.cover.nominal, placed.profile.d
    turned = difference.of(d, c)
    if placed.hogging:
        for bay in (envelope.bays[index] for index in bays_judged_at(context, place)):
            title = "Length to the free end, and bent down within the depth"
            room = sheet.derive("26.2.1", title, "L_max", total([difference.of(bay.length, c), turned]), MM)
            # A torsion stresses the bars right to the tip.
            check_free_end(sheet, L_d, room, turned, bent.flexure, None if beam.twisted else bent.moment)
        return
    (index,) = context.spans.bays_at(place)
    held = {right: place.end(right) in beam.places for right in (False, True)}
    M_1, remedy = bent.flexure.resistance.M, "Use more bars of a smaller size, or deepen the beam."

    def at_simple_end(own: Sheet, envelope: Envelope) -> Value | None:
        shear = max((envelope.end_shear(index, right) or 0 for right in held if not held[right]), default=0)
        words = "Greatest shear at a simple end, where every bar runs on"
        return own.state("26.2.3.3", words, "V_end", shear, KN) if shear else None

    def at_inflection(own: Sheet, envelope: Envelope) -> Value | None:
        if not (shear := max((envelope.inflection_shear(index, right) for right in held if held[right]), default=0)):
            return None
        if points := [point for right in held if held[right] for point in envelope.inflections(index, right)]:
            return show_inflection_shear(own, max(points, key=lambda point: round(point.shear, 3)))
        return _given_inflection_shear(own, envelope, index, shear)

    if V := _worst_shear(sheet, context, at_simple_end):
        b_s = Value(beam.spans.support_width, "b_s", MM) if beam.spans.support_width else None
        L_0 = end_anchorage(sheet, L_d, M_1, V, b_s)
        length = total([difference.of(quotient.of(b_s, 2), c), turned]) if b_s else turned
        room = sheet.derive("26.2.3.3", "Room for it, with the bars bent up", "L_0_max", length, MM)
        sheet.check("end-anchorage", "26.2.3.3", "Anchorage at a simple support", L_0, room, remedy)
    if V := _worst_shear(sheet, context, at_inflection):
        length = total([quotient.of(M_1, V), greatest(d, product.of(12, phi))])
        room = sheet.derive("26.2.3.3 (c)", "Longest development length allowed", "L_d_max", length, MM)
        sheet.check("inflection-anchorage", "26.2.3.3", "Anchorage at a point of inflection", L_d, room, remedy)
