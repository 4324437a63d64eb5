"""Permissible stresses and the modular ratio (Tables 21 and 22, B-1.3, B-2.3)."""

from rcdoc.calc import Sheet, Value, phrase
from rcdoc.calc.formula import Term
from rcdoc.calc.units import MPA, NONE
from rcdoc.codes.is456 import wsm_flexure as code
from rcdoc.codes.is456.columns import DIRECT_STRESS
from rcdoc.codes.is456.lookup import grade_row
from rcdoc.codes.is456.materials import HIGHEST_TABULATED_STEEL
from rcdoc.concrete.materials import Materials
from rcdoc.model import Steel


def unraised(materials: Materials, symbol: str) -> str:
    """A stress that is about to be raised is told apart from the raised one."""
    return f"{symbol}_0" if materials.raised else symbol


def _override(
    sheet: Sheet, materials: Materials, field: str, name: str, symbol: str, stated: float, usual: float
) -> Value:
    unit = NONE if symbol == "m" else MPA
    remark = materials.basis.note(field)
    note = phrase("override: Annex B gives {}{}", Value(usual, "", unit), f"; {remark}" if remark else "")
    if unit is MPA and stated > usual:
        sheet.warnings.append(
            phrase("The override {} is above the Code's {}.", Value(stated, symbol, MPA), Value(usual, "", MPA))
        )
    return sheet.given(name, symbol, stated, unit, note=note)


def concrete_stress(sheet: Sheet, materials: Materials) -> Value:
    """σcbc, before any rise for wind or earthquake."""
    basis, symbol = materials.basis, unraised(materials, "sigma_cbc")
    grade, stress = grade_row(code.BENDING_STRESS, materials.f_ck)
    if basis.sigma_cbc:
        return _override(sheet, materials, "sigma cbc", "Permissible bending stress", symbol, basis.sigma_cbc, stress)
    if grade < materials.f_ck:
        sheet.warnings.append(
            f"Table 21 is held here up to M{grade}, whose stresses are used for {basis.concrete.name}."
        )
    return sheet.state("Table 21", f"Permissible bending compression in M{grade} concrete", symbol, stress, MPA)


def modular_ratio(sheet: Sheet, materials: Materials, sigma_cbc: Value) -> Value:
    if stated := materials.basis.modular_ratio:
        return _override(sheet, materials, "modular ratio", "Modular ratio", "m", stated, code.modular_ratio(sigma_cbc))
    return sheet.step(code.modular_ratio, sigma_cbc)


def tabulated_tension(steel: Steel, f_y: Value, diameter: float) -> tuple[float, str]:
    """The stress of Table 22, and the steel that it is for."""
    if steel.kind == "mild":
        if diameter > code.THICK_ABOVE:
            return code.THICK_MILD_TENSION, "mild steel bars over 20 mm"
        return code.MILD_TENSION, "mild steel bars up to 20 mm"
    if steel.kind == "medium":
        return code.medium_tension.of(f_y), "medium tensile steel"
    if steel.fy < HIGHEST_TABULATED_STEEL:
        return code.FE415_TENSION, "Fe415"
    return code.fe500_tension.of(f_y if steel.fy == HIGHEST_TABULATED_STEEL else HIGHEST_TABULATED_STEEL), "Fe500"


def steel_stress(sheet: Sheet, materials: Materials) -> Value:
    """σst, before any rise for wind or earthquake."""
    basis, symbol = materials.basis, unraised(materials, "sigma_st")
    stress, steel = tabulated_tension(basis.steel, materials.f_y, materials.largest_bar)
    if basis.sigma_st:
        return _override(sheet, materials, "sigma st", "Permissible steel tension", symbol, basis.sigma_st, stress)
    if isinstance(stress, Term):
        return sheet.derive("Table 22", f"Permissible tension in {steel}", symbol, stress, MPA)
    return sheet.state("Table 22", f"Permissible tension in {steel}", symbol, stress, MPA)


def compression_steel_stress(sheet: Sheet, materials: Materials) -> Value:
    """σsc, before any rise for wind or earthquake."""
    stress = code.DEFORMED_COMPRESSION if materials.basis.steel.deformed else code.PLAIN_COMPRESSION
    return sheet.state("Table 22", "Permissible compression in the steel", unraised(materials, "sigma_sc"), stress, MPA)


def raised(sheet: Sheet, materials: Materials, stress: Value) -> Value:
    if not materials.raised:
        return stress
    return sheet.step(code.raised, stress, symbol=stress.symbol.removesuffix("_0"))


def direct_stresses(sheet: Sheet, materials: Materials) -> tuple[Value, Value]:
    """σcc and σsc."""
    grade, stress = grade_row(DIRECT_STRESS, materials.f_ck)
    symbol = unraised(materials, "sigma_cc")
    concrete = sheet.state("Table 21", f"Permissible direct compression in M{grade} concrete", symbol, stress, MPA)
    steel = compression_steel_stress(sheet, materials)
    return raised(sheet, materials, concrete), raised(sheet, materials, steel)
