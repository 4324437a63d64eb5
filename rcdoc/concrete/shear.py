"""The shear that concrete can carry (Tables 19, 20, 23 and 24)."""

from rcdoc.calc import Sheet, Value
from rcdoc.calc.units import MPA
from rcdoc.codes.is456 import detailing
from rcdoc.codes.is456 import shear as code
from rcdoc.concrete import permissible
from rcdoc.concrete.materials import Materials, read_between
from rcdoc.model import Refusal


def _refuse_weak_concrete(materials: Materials) -> None:
    if materials.f_ck < code.LOWEST_GRADE:
        raise Refusal("concrete", "the Code gives no shear strength below M15; use a higher grade")


def concrete_strength(sheet: Sheet, materials: Materials, b: Value, d: Value, A_st: Value) -> Value:
    _refuse_weak_concrete(materials)
    p_t = sheet.step(detailing.steel_percentage, A_st, b, d, clause=materials.clause("40.2.1", "B-5.2.1"))
    grade, column = code.concrete_strengths(materials.f_ck, materials.working_stress)
    table, title = materials.clause("Table 19", "Table 23"), f"Shear strength of M{grade}"
    tau_c = read_between(sheet, table, title, permissible.unraised(materials, "tau_c"), MPA, column, p_t)
    return permissible.raised(sheet, materials, tau_c)


def greatest_stress(sheet: Sheet, materials: Materials) -> Value:
    _refuse_weak_concrete(materials)
    grade, stress = code.greatest_stress(materials.f_ck, materials.working_stress)
    return sheet.state(
        materials.clause("Table 20", "Table 24"), f"Greatest shear stress in M{grade}", "tau_c_max", stress, MPA
    )
