"""Whether a section cracks under its service moment, and its stresses then."""

from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.sheet import Sheet
from rcdoc.calc.units import MM, MM2
from rcdoc.calc.value import Value
from rcdoc.codes.is456 import uncracked as code
from rcdoc.codes.is456.materials import flexural_strength
from rcdoc.codes.is456.wsm_flexure import outstand_area
from rcdoc.concrete import permissible
from rcdoc.concrete.bending.cracked import analyse_cracked
from rcdoc.concrete.bending.method import Bending
from rcdoc.concrete.bending.working_stress import WorkingStress
from rcdoc.concrete.sections.placing import Placed


def work_service(sheet: Sheet, bending: Bending, placed: Placed, M: Value | None) -> None:
    materials = bending.materials
    sheet.part("Uncracked or cracked")
    if isinstance(bending, WorkingStress):
        m = bending.m
    else:
        m = permissible.modular_ratio(sheet, materials, permissible.concrete_stress(sheet, materials))
    _, M_cr = gross_section(sheet, materials.f_ck, placed)
    sheet.report(m=m, M_cr_kNm=M_cr, x_uncracked_mm=_uncracked_axis(sheet, placed, m))
    if M is None:
        return
    within = ("the section is uncracked in service; it is still designed as cracked", "Uncracked")
    uncracked = sheet.decide("C-2.1", M, M_cr, within, ("the section is cracked in service", "Cracked"))
    sheet.report(service_state="uncracked" if uncracked else "cracked")
    if not materials.working_stress:
        sheet.note("B-1.3", "Service stresses on the cracked section follow, for information: no limit applies.")
        cracked = analyse_cracked(sheet, placed.profile, m)
        f_c, f_st = cracked.stresses(sheet, M)
        sheet.report(M_service_kNm=M, x_service_mm=cracked.x, fc_MPa=f_c, fst_MPa=f_st)


def gross_section(sheet: Sheet, f_ck: Value, placed: Placed) -> tuple[Value, Value]:
    """The gross second moment of area, and the cracking moment."""
    b, D, flange = placed.profile.b, placed.profile.D, placed.shape.flange
    f_cr = sheet.step(flexural_strength, f_ck)
    if flange:
        y_g = sheet.step(code.flanged_centroid, b, D, flange.b_f, flange.D_f)
        I_gr = sheet.step(code.flanged_inertia, b, D, flange.b_f, flange.D_f, y_g)
        y_t: float = y_g if placed.hogging else difference.of(D, y_g)
    else:
        I_gr, y_t = sheet.step(code.rectangle_inertia, b, D), product.of(0.5, D)
    return I_gr, sheet.step(code.cracking_moment, f_cr, I_gr, y_t)


def _uncracked_axis(sheet: Sheet, placed: Placed, m: Value) -> Value:
    profile, flange = placed.profile, placed.shape.flange
    areas: list[tuple[float, float]] = [(product.of(profile.b, profile.D), product.of(0.5, profile.D))]
    if flange:
        middle = product.of(0.5, flange.D_f)
        depth = difference.of(profile.D, middle) if placed.hogging else middle
        areas.append((outstand_area.of(flange.b_f, profile.b, flange.D_f), depth))
    faces = (face for face in (profile.tension, profile.compression) if face)
    areas += [(code.transformed_steel.of(m, face.area), face.depth) for face in faces]
    A_un = sheet.derive("B-1.3", "Transformed area, uncracked", "A_un", total(area for area, _ in areas), MM2)
    moment = total(product.of(area, depth) for area, depth in areas)
    title = "Its neutral axis, from the compression face"
    return sheet.derive("B-1.3", title, "x_un", quotient.of(moment, A_un), MM)
