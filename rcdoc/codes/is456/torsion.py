"""Torsion (41, B-6, 26.5.1.7). `f_s` is the stirrups' design or permissible stress."""

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN, KNM, MM, MM2


@formula("41.3.1", "Equivalent shear", KN)
def equivalent_shear(V: float, T: float, b: float) -> float:
    V_e = V + 1.6 * (T / b)
    return V_e


@formula("41.4.2", "Moment due to the torsion", KNM)
def torsion_moment(T: float, D: float, b: float) -> float:
    M_t = T * (1 + D / b) / 1.7
    return M_t


@formula("41.4.3", "Width between corner bars", MM)
def corner_width(b: float, c: float, phi: float) -> float:
    b_1 = b - 2 * c - phi
    return b_1


@formula("41.4.3", "Area needed in the two legs of the closed stirrup", MM2)
def hoop_area(T: float, V: float, s_v: float, b_1: float, d_1: float, f_s: float) -> float:
    A_h_req = T * s_v / (b_1 * d_1 * f_s) + V * s_v / (2.5 * d_1 * f_s)
    return A_h_req


@formula("26.5.1.7 (a)", "Greatest spacing of closed stirrups", MM)
def hoop_spacing(x_1: float, y_1: float) -> float:
    s_h_max = min(x_1, y_1, (x_1 + y_1) / 4, 300)
    return s_h_max
