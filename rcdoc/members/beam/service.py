"""Calculated deflection (Annex C) and crack width (Annex F)."""

from dataclasses import replace

from rcdoc.calc import Sheet, Value, amount
from rcdoc.calc.formula import difference, greatest, least, product, quotient, total
from rcdoc.calc.operations import negative
from rcdoc.calc.units import KNM, MM, MM4, NONE, System
from rcdoc.codes.is456 import serviceability as code
from rcdoc.codes.is456.detailing import steel_percentage
from rcdoc.concrete.bending.cracked import Cracked, analyse_cracked, cracked_inertia
from rcdoc.concrete.governing import restate
from rcdoc.concrete.materials import read_between, steel_modulus
from rcdoc.concrete.sections.uncracked import gross_section
from rcdoc.concrete.sections.working import Bent
from rcdoc.members.beam.context import Context, usual_crack_width
from rcdoc.members.beam.unfactored import Unfactored, unfactored
from rcdoc.model import Place, Refusal, count_of


def _cracked(sheet: Sheet, context: Context, bent: Bent, long_term: bool) -> tuple[Cracked, Value, Value]:
    """The cracked section without its compression bars, which is on the safe side; then Ec and Es."""
    E_s, E_c = steel_modulus(sheet), sheet.step(code.concrete_modulus, context.materials.f_ck)
    title = "Modular ratio, with half the modulus for creep" if long_term else "Short-term modular ratio"
    m = sheet.derive(
        "" if long_term else "6.2.3.1", title, "m_e", quotient.of(E_s, product.of(0.5, E_c) if long_term else E_c), NONE
    )
    if bent.placed.compression:
        sheet.note("", "The compression bars are left out of the cracked section, which is on the safe side.")
    return analyse_cracked(sheet, replace(bent.placed.profile, compression=None), m), E_c, E_s


def check_deflection(sheet: Sheet, context: Context, place: Place, index: int, sections: dict[Place, Bent]) -> None:
    bent, service = sections[place], unfactored(context, "deflection")
    profile, bay = bent.placed.profile, service.envelope.bays[index]
    sheet.part("Deflection")
    if len(service.envelope.bays) > 1:
        sheet.not_checked.append("Upward deflection of an overhang or span when its neighbour is loaded.")
    sheet.assumptions.append(
        "For deflection: loading starts at 28 days, half the live load is permanent, and only the dead load precedes the partitions."
    )
    M = service.show_moment(sheet, place)
    cracked, E_c, _ = _cracked(sheet, context, bent, long_term=False)
    I_r = cracked_inertia(sheet, cracked)
    I_gr, M_r = gross_section(sheet, context.materials.f_ck, bent.placed)
    held = [] if bay.free_end else [end for end in (place.end(False), place.end(True)) if end in sections]
    if held:
        I_r, I_gr, M_r = _weighted(sheet, service, index, [sections[name] for name in held], (I_r, I_gr, M_r))
    b = profile.flange.b_f if profile.flange else profile.b
    if sheet.decide("C-2.1", M, M_r, ("the section is uncracked", "Uncracked"), ("the section is cracked", "Cracked")):
        inertia = I_gr
    else:
        inertia = sheet.step(code.effective_inertia, I_r, I_gr, M_r, M, cracked.x, profile.d, profile.b, b)
    short = []
    loadings = (
        (service, "", inertia),
        (unfactored(context, "deflection", "permanent"), "_p", inertia),
        # The least that can precede the partitions: the dead load, on a section not yet cracked.
        (unfactored(context, "deflection", "dead"), "_d", I_gr),
    )
    for loading, mark, stiffness in loadings:
        K = loading.show_sag(sheet, index, f"K{mark}")
        sag = quotient.of(K, product.of(E_c, stiffness))
        short.append(sheet.derive("C-2.1", f"Short-term deflection, {loading.name} loads", f"a_i{mark}", sag, MM))
    title = "Deflection by creep, with the coefficient of 6.2.5.1"
    creep = sheet.derive("C-4.1", title, "a_cc", product.of(code.CREEP_COEFFICIENT, short[1]), MM)
    p_t = steel_percentage.of(profile.A_st, profile.b, profile.d)
    p_c = steel_percentage.of(profile.compression.area, profile.b, profile.d) if profile.compression else 0
    k_4 = sheet.step(code.shrinkage_factor, 0.72 if p_t - p_c < 1 else 0.65, p_t, p_c)
    k_3 = 0.5 if bay.free_end else code.SHRINKAGE_SPAN_FACTOR[len(held) if context.spans.continuous else 0]
    shrinkage = sheet.step(code.shrinkage_deflection, k_3, k_4, profile.D, bay.length)
    final = sheet.derive("C-1", "Final deflection", "a", total([short[0], creep, shrinkage]), MM)
    limit = sheet.derive("23.2 (a)", "Its limit", "a_max", quotient.of(bay.length, 250), MM)
    sheet.check("deflection", "23.2 (a)", "Final deflection", final, limit, "Deepen the beam.", rated=True)
    later = sheet.derive("23.2 (b)", "The part after partitions are built", "a_2", difference.of(final, short[2]), MM)
    limit = sheet.derive("23.2 (b)", "Its limit", "a_2_max", least(quotient.of(bay.length, 350), 20), MM)
    sheet.check(
        "later-deflection", "23.2 (b)", "Deflection after partitions", later, limit, "Deepen the beam.", rated=True
    )
    sheet.report(deflection_mm=final)


def _weighted(
    sheet: Sheet, service: Unfactored, index: int, supports: list[Bent], midspan: tuple[Value, Value, Value]
) -> list[Value]:
    """A continuous span shares its stiffness with its supports. A simple end counts as the span."""
    context, bay = service.context, service.envelope.sagging_pattern(index).bays[index]
    fixed = service.show_fixed_end_moments(sheet, bay)
    hogging = negative.of(total([amount(bay.left, KNM), amount(bay.right, KNM)]))
    ends = sheet.derive("C-2.1", "Sum of its support moments", "M_E", hogging, KNM, System.KN_M)
    k_2 = sheet.derive("C-2.1", "Their ratio", "k_2", quotient.of(ends, fixed) if fixed else 0, NONE)
    k_1 = read_between(sheet, "Table 25", "Weight of the supports", "k_1", NONE, code.SUPPORT_WEIGHT, k_2)
    sides = []
    for number, bent in enumerate(supports, start=1):
        cracked, _, _ = _cracked(Sheet(), context, bent, long_term=False)
        own = cracked_inertia(Sheet(), cracked), *gross_section(Sheet(), context.materials.f_ck, bent.placed)
        sides.append([Value(value, f"{value.symbol}_{number}", value.unit) for value in own])
        restate(sheet, "a support, likewise", *sides[-1])
    first, second = sides[0], sides[1] if len(sides) > 1 else midspan
    terms = (code.weighted.of(k_1, *three) for three in zip(first, second, midspan, strict=True))
    return [
        sheet.derive("C-2.1", "Weighted", f"{X.symbol}_e", term, unit)
        for X, term, unit in zip(midspan, terms, (MM4, MM4, KNM), strict=True)
    ]


def check_crack_width(sheet: Sheet, context: Context, place: Place, bent: Bent) -> None:
    placed, profile, beam = bent.placed, bent.placed.profile, context.beam
    if not placed.tension.bars.real:
        raise Refusal(
            "crack width", "the crack width depends on the bars' positions; give them as bars, not as an area"
        )
    sheet.part("Crack width")
    if beam.analysed_elsewhere:
        cases = (case for case in context.given if case.M and case.in_service)
        moments = [case.service_moment for case in cases if case.hogging == placed.hogging]
        if None in moments:
            raise Refusal("crack width", "the crack width is found from the service moment; give that too")
        moment = max((moment or 0.0 for moment in moments), default=0.0)
        M = sheet.state("Annex F", "Greatest moment under service loads", "M_ser", moment, KNM)
    else:
        M = unfactored(context, "crack width").show_moment(sheet, place)
    limit = sheet.given("Limit of crack width", "w_max", beam.crack_width or 0, MM, note=beam.basis.note("crack width"))
    if limit > (usual := usual_crack_width(beam.basis)):
        sheet.warnings.append(
            f"The limit of crack width is above the {usual} mm that 35.3.2 suggests for this exposure, so Table 15 still applies."
        )
    cracked, _, E_s = _cracked(sheet, context, bent, long_term=True)
    _, f_st = cracked.stresses(sheet, M)
    title = "Highest stress for which the formula holds"
    valid = sheet.derive("Annex F", title, "f_st_max", product.of(0.8, context.materials.f_y), f_st.unit)
    sheet.check("crack-formula", "Annex F", "Service stress in the steel", f_st, valid, "Add tension steel.")
    strain = sheet.step(code.face_strain, quotient.of(f_st, E_s), profile.D, profile.d, cracked.x)
    mean = sheet.step(code.mean_strain, strain, profile.b, profile.D, profile.d, cracked.x, E_s, profile.A_st)
    layer = placed.tension.bars.layers[0]
    phi, count = amount(min(group.diameter for group in layer), MM), count_of(layer)
    outside = difference.of(difference.of(profile.D, profile.d), placed.tension.centroid)
    c_b = sheet.derive("Annex F", "Cover to the bars", "c_b", outside, MM)
    corner = total([*placed.surround.parts, quotient.of(phi, 2)])
    between = quotient.of(difference.of(profile.b, product.of(2, corner)), product.of(2, count - 1) if count > 1 else 2)
    title = "Farthest from a bar across the face: midway between two, or at a corner"
    farthest = greatest(between, corner) if count > 1 else quotient.of(profile.b, 2)
    across = sheet.derive("Annex F", title, "s_x", farthest, MM)
    width = sheet.step(
        code.crack_width, sheet.step(code.distance_to_bar, across, c_b, phi), mean, c_b, profile.D, cracked.x
    )
    sheet.check("crack-width", "35.3.2", "Crack width", width, limit, "Use more bars, closer together.", rated=True)
    sheet.report(crack_mm=width)
    sheet.not_checked.append("The width of cracks on the side faces (Annex F).")
