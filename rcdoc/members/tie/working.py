"""The strength of a tie's steel and of its concrete."""

from rcdoc.calc import Sheet, Value
from rcdoc.calc.formula import difference, product, quotient
from rcdoc.calc.units import KN, MM2, MPA
from rcdoc.codes.is456 import anchorage
from rcdoc.codes.is456 import columns as code
from rcdoc.codes.is456.lookup import grade_row
from rcdoc.codes.is456.lsm_flexure import DESIGN_BLOCK
from rcdoc.concrete import permissible
from rcdoc.concrete.actions import Naming, list_action
from rcdoc.concrete.anchorage import bond_stress, has_bond_stress
from rcdoc.concrete.materials import Materials, service_factor
from rcdoc.concrete.posts.cage import Cage
from rcdoc.members.tie.model import Tie


def work_tension(sheet: Sheet, tie: Tie, materials: Materials, cage: Cage) -> Value:
    sheet.part("Tension")
    wsm, clause = materials.working_stress, materials.clause("38.1 (d), (e)", "B-2.1.1")
    factor = service_factor(sheet, tie.basis) if not wsm and tie.tension and tie.tension.design is None else None
    T, _ = list_action(sheet, materials, tie.tension, Naming("tension", "F", KN), factor)
    ordinary = permissible.steel_stress(sheet, materials) if wsm else product.of(DESIGN_BLOCK.steel, materials.f_y)
    stress = permissible.raised(sheet, materials, ordinary) if isinstance(ordinary, Value) else ordinary
    if T is not None:
        needed = sheet.derive(clause, "Steel required, to carry it all", "A_st_req", quotient.of(T, stress), MM2)
        sheet.report(T_kN=T, Ast_req_mm2=needed)
    T_cap = sheet.derive(clause, "Tension that the steel can carry", "F_cap", product.of(stress, cage.A_s), KN)
    sheet.report(T_cap_kN=T_cap)
    if T is not None:
        sheet.check("tension", clause, "Tension in the steel", T, T_cap, "Add steel.", rated=True)
    if cage.layout.bars.real and has_bond_stress(materials):
        L_d = sheet.step(anchorage.development_length, cage.phi, ordinary, bond_stress(sheet, materials))
        sheet.report(Ld_mm=L_d)
        if cage.phi <= anchorage.LARGEST_LAPPED_BAR:
            sheet.report(lap_mm=sheet.step(code.direct_tension_lap, L_d, cage.phi))
    if wsm:
        _concrete(sheet, materials, cage, T, T_cap)
    return T_cap


def _concrete(sheet: Sheet, materials: Materials, cage: Cage, T: Value | None, T_cap: Value) -> None:
    """With no tension given, the concrete must stand that which the steel can carry."""
    m = permissible.modular_ratio(sheet, materials, permissible.concrete_stress(sheet, materials))
    A_c = sheet.derive("", "Area of concrete", "A_c", difference.of(cage.A_g, cage.A_s), MM2)
    f_t = sheet.step(code.tensile_stress, T_cap if T is None else T, A_c, m, cage.A_s)
    grade, limit = grade_row(code.DIRECT_TENSION, materials.f_ck)
    sigma_t = sheet.state("B-2.1.1", f"Permissible direct tension in M{grade}", "sigma_t", limit, MPA)
    remedy = (
        "Enlarge the tie, or use stronger concrete." if T is not None else "The concrete governs; give the tension."
    )
    sheet.check("concrete-tension", "B-2.1.1", "Tension in the concrete", f_t, sigma_t, remedy, rated=T is not None)
    sheet.report(m=m, ft_MPa=f_t)
