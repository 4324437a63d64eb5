"""The section before it cracks (6.2.2, C-2.1)."""

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KNM, MM, MM2, MM4


@formula("C-2.1", "Gross second moment of area", MM4)
def rectangle_inertia(b: float, D: float) -> float:
    I_gr = b * D**3 / 12
    return I_gr


@formula("", "Centroid of the gross section, from the top", MM)
def flanged_centroid(b: float, D: float, b_f: float, D_f: float) -> float:
    y_g = (b * D**2 + (b_f - b) * D_f**2) / (2 * (b * D + (b_f - b) * D_f))
    return y_g


@formula("C-2.1", "Gross second moment of area", MM4)
def flanged_inertia(b: float, D: float, b_f: float, D_f: float, y_g: float) -> float:
    I_gr = (b * D**3 + (b_f - b) * D_f**3) / 3 - (b * D + (b_f - b) * D_f) * y_g**2
    return I_gr


@formula("C-2.1", "Cracking moment", KNM)
def cracking_moment(f_cr: float, I_gr: float, y_t: float) -> float:
    M_cr = f_cr * I_gr / y_t
    return M_cr


@formula("", "Transformed steel, less the concrete that it displaces", MM2)
def transformed_steel(m: float, A_s: float) -> float:
    A = (m - 1) * A_s
    return A
