"""One design section of a beam, with the checks that depend on the span as well as on its bars."""

from functools import reduce

from rcdoc.calc.formula import difference, greatest, product, quotient, total
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.units import KN, MM, NONE
from rcdoc.calc.value import Value
from rcdoc.design.anchorage import bond_of, has_bond_stress
from rcdoc.design.beam_context import Context, restate
from rcdoc.design.section_working import Bent, Setting
from rcdoc.is456 import serviceability, spans
from rcdoc.is456.detailing import steel_percentage
from rcdoc.statics.analysis import Bay


def calculates_deflection(context: Context, bay: Bay) -> bool:
    return context.beam.calculate_deflection or (bool(bay.free_end) and bay.length > serviceability.LONG_SPAN)


def bays_judged_at(context: Context, place: str) -> list[int]:
    """A span's stiffness is judged at midspan, and an overhang's at its root."""
    bays = context.envelope.bays
    return [
        index for index in context.bays_of(place) if bays and bool(bays[index].free_end) == place.startswith("support")
    ]


def check_along(sheet: Sheet, context: Context, place: str, setting: Setting, bent: Bent) -> None:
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
    profile, need = bent.placed.profile, bent.flexure.need
    kind = "cantilever" if bay.free_end else "continuous" if context.beam.spans.continuous else "simply supported"
    b = profile.flange.b_f if profile.flange else profile.b
    factors: list[float] = [serviceability.BASIC_RATIO[kind]]
    if bay.length > serviceability.LONG_SPAN:
        factors.append(quotient.of(serviceability.LONG_SPAN, bay.length))
    p_t = sheet.step(steel_percentage, profile.A_st, b, profile.d, clause="23.2.1")
    f_s = sheet.step(
        serviceability.service_stress, context.materials.f_y, need.A_st if need else profile.A_st, profile.A_st
    )
    factors.append(sheet.step(serviceability.tension_factor, f_s, p_t))
    if face := profile.compression:
        p_c = sheet.step(
            steel_percentage, face.area, b, profile.d, symbol="p_c", title="Of compression steel", clause="23.2.1"
        )
        factors.append(sheet.step(serviceability.compression_factor, p_c))
    if profile.flange:
        factors.append(sheet.step(serviceability.flange_factor, profile.b, b))
    allowed = sheet.derive("23.2.1", f"Span/depth allowed, {kind}", "r_max", reduce(product.of, factors), NONE)
    ratio = sheet.derive("23.2.1", "Span/depth", "r", quotient.of(bay.length, profile.d), NONE)
    sheet.report(span_depth=ratio, span_depth_max=allowed)
    if calculates_deflection(context, bay):
        sheet.note("23.2", "The deflection is calculated, in place of this check.")
    else:
        sheet.check(
            "span-depth",
            "23.2.1",
            "Span/depth",
            ratio,
            allowed,
            "Deepen the beam, or calculate the deflection.",
            rated=True,
        )


def _check_lateral(sheet: Sheet, context: Context, bay: Bay, bent: Bent) -> None:
    profile = bent.placed.profile
    b = profile.flange.b_f if profile.flange and len(context.beam.places) == 1 else profile.b
    limit = sheet.step(spans.lateral_limit, *((25, 100) if bay.free_end else (60, 250)), b, profile.d)
    sheet.check("lateral-stability", "23.3", "Length between lateral restraints", bay.length, limit, "Widen the beam.")
    sheet.assumptions.append("The beam is restrained sideways at each support.")


def _check_anchorage(sheet: Sheet, context: Context, place: str, setting: Setting, bent: Bent) -> None:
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
            sheet.check(
                "free-end-anchorage", "26.2.1", "Anchorage towards the free end", L_d, room, "Use thinner bars."
            )
        return
    (index,), number = context.bays_of(place), int(place.split()[1])
    held = {right: f"support {number + right}" in beam.places for right in (False, True)}
    M_1, remedy = bent.flexure.resistance.M, "Use more bars of a smaller size, or deepen the beam."
    if shear := max((envelope.end_shear(index, right) or 0 for right in held if not held[right]), default=0):
        V = sheet.state("26.2.3.3", "Greatest shear at a simple end, where every bar runs on", "V_end", shear, KN)
        b_s = Value(beam.spans.support_width, "b_s", MM) if beam.spans.support_width else None
        into = [difference.of(quotient.of(L_d, 3), quotient.of(b_s, 2))] if b_s else []
        if not b_s:
            sheet.not_checked.append(
                "That a simple support has room for a third of the development length (26.2.3.3 a): no width is given."
            )
        needed = greatest(difference.of(L_d, product.of(1.3, quotient.of(M_1, V))), *into, 0)
        L_0 = sheet.derive("26.2.3.3", "Anchorage needed beyond the support's centre", "L_0", needed, MM)
        length = total([difference.of(quotient.of(b_s, 2), c), turned]) if b_s else turned
        room = sheet.derive("26.2.3.3", "Room for it, with the bars bent up", "L_0_max", length, MM)
        sheet.check("end-anchorage", "26.2.3.3", "Anchorage at a simple support", L_0, room, remedy)
        sheet.report(L0_mm=L_0)
        sheet.assumptions.append(
            "At a simple end the beam rests on its support, whose reaction confines the bars (26.2.3.3)."
        )
    if shear := max((_inflection_shear(context, index, right) for right in held if held[right]), default=0):
        V = sheet.state("26.2.3.3", "Greatest shear at a point of inflection", "V_i", shear, KN)
        length = total([quotient.of(M_1, V), greatest(d, product.of(12, phi))])
        room = sheet.derive("26.2.3.3 (c)", "Longest development length allowed", "L_d_max", length, MM)
        sheet.check("inflection-anchorage", "26.2.3.3", "Anchorage at a point of inflection", L_d, room, remedy)


def _inflection_shear(context: Context, index: int, right: bool) -> float:
    envelope = context.envelope
    if not envelope.patterns:
        return envelope.given_shear or 0.0
    shears = [0.0]
    for bay in (bay for bay in envelope.under_each(index) if bay.moment(bay.peak) > 0):
        reach = bay.hogging_reach(right)
        shears.append(-bay.shear(bay.length - reach, after=True) if right else bay.shear(reach))
    return max(shears)
