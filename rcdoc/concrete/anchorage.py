"""Bond, and the development length that follows from it (26.2.1)."""

from dataclasses import dataclass

from rcdoc.calc import Comparison, Sheet, Value
from rcdoc.calc.formula import product
from rcdoc.calc.numbers import at_most
from rcdoc.calc.units import MPA
from rcdoc.codes.is456 import anchorage as code
from rcdoc.codes.is456.lookup import grade_row
from rcdoc.concrete import permissible
from rcdoc.concrete.bending.method import Bending
from rcdoc.concrete.bending.working_stress import WorkingStress
from rcdoc.concrete.materials import Materials


@dataclass(frozen=True, slots=True)
class Bond:
    """In working stress, bond and steel stresses rise together for wind, so neither is raised here."""

    bending: Bending
    tau_bd: Value

    def in_tension(self, phi: float) -> float:
        bending = self.bending
        stress = bending.ordinary_sigma_st if isinstance(bending, WorkingStress) else bending.steel_stress
        return code.development_length.of(phi, stress, self.tau_bd)

    def in_compression(self, sheet: Sheet, phi: float) -> float:
        materials, stress = self.bending.materials, self.bending.steel_stress
        if materials.working_stress:
            stress = permissible.compression_steel_stress(sheet, materials)
        return code.development_length.of(phi, stress, product.of(code.COMPRESSION_BOND, self.tau_bd))


def fits_in_full(sheet: Sheet, L_d: Value, room: Value) -> bool:
    """Says so only where the bars cannot develop their full stress."""
    if not (fits := at_most(L_d, room)):
        sheet.note("26.2.1", (Comparison(L_d, room), ", so the bars are anchored for the stress that they have."))
    return fits


def has_bond_stress(materials: Materials) -> bool:
    return materials.basis.method != "ultimate" and materials.f_ck >= code.LOWEST_GRADE


def bond_of(sheet: Sheet, bending: Bending) -> Bond:
    return Bond(bending, bond_stress(sheet, bending.materials))


def bond_stress(sheet: Sheet, materials: Materials) -> Value:
    grade, stress = grade_row(
        code.WORKING_BOND_STRESS if materials.working_stress else code.BOND_STRESS, materials.f_ck
    )
    clause = materials.clause("26.2.1.1", "B-2.1.2")
    if grade == code.LOWEST_GRADE and not materials.working_stress:
        sheet.assumptions.append(
            "26.2.1.1 starts at M20. For M15 the bond stress is the 1.0 N/mm² noted by Amendment 4."
        )
    if not materials.basis.steel.deformed:
        return sheet.state(clause, f"Bond stress of plain bars in M{grade}", "tau_bd", stress, MPA)
    title = f"Bond stress of deformed bars in M{grade}: 60% above that of plain bars"
    return sheet.derive(clause, title, "tau_bd", product.of(code.DEFORMED_BOND, stress), MPA)
