"""Whether a section cracks under its service moment, and its stresses then."""

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import difference, product, quotient, total
from rcdoc.calc.units import MM, MM2
from rcdoc.codes.is456 import uncracked as code
from rcdoc.codes.is456.wsm_flexure import outstand_area
from rcdoc.concrete import permissible
from rcdoc.concrete.bending.cracked import analyse_cracked
from rcdoc.concrete.bending.working_stress import WorkingStress
from rcdoc.concrete.sections.placing import Placed
from rcdoc.concrete.sections.uncracked import gross_section
from rcdoc.concrete.sections.working import Setting


def work_service(sheet: Sheet, setting: Setting, placed: Placed) -> None:
    bending, materials = setting.bending, setting.materials
    same_sense = (case for case in setting.cases if case.hogging == setting.section.hogging)
    M = max((case.service_moment for case in same_sense if case.service_moment is not None), key=float, default=None)
    if not (materials.working_stress or (M is not None and materials.basis.method == "lsm")):
        return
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
