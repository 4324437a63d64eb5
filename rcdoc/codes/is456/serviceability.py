"""Span/depth (23.2.1), deflection (Annex C) and crack width (Annex F)."""

from math import log10, sqrt

from rcdoc.calc.formula import formula
from rcdoc.calc.units import MM, MM4, MPA, System, Unit

KNM3 = Unit("kNm³", 1, 3, 1e12)
BASIC_RATIO = {"cantilever": 7, "simply supported": 20, "continuous": 26}
CRACK_WIDTH = {"mild": 0.3, "moderate": 0.2, "severe": 0.2, "very severe": 0.1, "extreme": 0.1}
"""35.3.2, after Amendment 4."""
LONG_SPAN = 10_000
CREEP_COEFFICIENT = 1.6
"""6.2.5.1, for loading at 28 days."""
SHRINKAGE_SPAN_FACTOR = {0: 0.125, 1: 0.086, 2: 0.063}
"""k3 of C-3.1, by the number of continuous ends. A cantilever's is 0.5."""
_K_1 = (0.0, 0.03, 0.08, 0.16, 0.3, 0.5, 0.73, 0.91, 0.97, 1.0)
SUPPORT_WEIGHT = [(tenths / 10, k_1) for tenths, k_1 in enumerate(_K_1, start=5)]
"""Table 25: k2, and k1."""


@formula("Fig. 4", "Service stress, no lower than the figure's curves", MPA)
def service_stress(f_y: float, A_st_req: float, A_st: float) -> float:
    f_s = max(0.58 * f_y * A_st_req / A_st, 120)
    return f_s


@formula("Fig. 4", "Factor for tension steel, by the curve fit credited to SP 24; at most 2")
def tension_factor(f_s: float, p_t: float) -> float:
    k_t = 1 / max(0.225 + 0.00322 * f_s + 0.625 * log10(p_t), 0.5)
    return k_t


@formula("Fig. 5", "Factor for compression steel, by the curve fit of BS 8110")
def compression_factor(p_c: float) -> float:
    k_c = min(1 + p_c / (3 + p_c), 1.5)
    return k_c


@formula("Fig. 6", "Factor for the flange, by a straight-line fit")
def flange_factor(b: float, b_f: float) -> float:
    k_f = max(0.8, 0.8 + 0.2 * (b / b_f - 0.3) / 0.7)
    return k_f


@formula("6.2.3.1", "Modulus of concrete", MPA)
def concrete_modulus(f_ck: float) -> float:
    E_c = 5000 * sqrt(f_ck)
    return E_c


@formula("C-2.1", "Weighted between the supports and the span")
def weighted(k_1: float, X_1: float, X_2: float, X_0: float) -> float:
    X = k_1 * (X_1 + X_2) / 2 + (1 - k_1) * X_0
    return X


@formula("C-2.1", "Effective second moment of area, between the cracked and the gross", MM4)
def effective_inertia(I_r: float, I_gr: float, M_r: float, M: float, x: float, d: float, b_w: float, b: float) -> float:
    I_eff = min(I_r / min(1.2 - M_r / M * (1 - x / (3 * d)) * (1 - x / d) * (b_w / b), 1), max(I_gr, I_r))
    return I_eff


@formula("C-2.1", "Stiffness times deflection", KNM3, System.KN_M)
def uniform_sag(w: float, span: float) -> float:
    K = 5 * w * span**4 / 384
    return K


@formula("C-3.1", "Factor for the steel")
def shrinkage_factor(k: float, p_t: float, p_c: float) -> float:
    k_4 = min(k * max(p_t - p_c, 0.25) / sqrt(p_t), 1)
    return k_4


@formula("C-3.1", "Deflection by shrinkage", MM)
def shrinkage_deflection(k_3: float, k_4: float, D: float, span: float) -> float:
    a_cs = k_3 * k_4 * (0.0003 / D) * span**2
    return a_cs


@formula("Annex F", "Strain at the tension face, with no stiffening by the concrete")
def face_strain(epsilon_s: float, D: float, d: float, x: float) -> float:
    epsilon_1 = epsilon_s * (D - x) / (d - x)
    return epsilon_1


@formula("Annex F", "Mean strain there")
def mean_strain(epsilon_1: float, b: float, D: float, d: float, x: float, E_s: float, A_st: float) -> float:
    epsilon_m = max(epsilon_1 - b * (D - x) ** 2 / (3 * E_s * A_st * (d - x)), 0)
    return epsilon_m


@formula("Annex F", "From the face to the nearest bar", MM)
def distance_to_bar(across: float, c_b: float, phi: float) -> float:
    a_cr = sqrt(across**2 + (c_b + phi / 2) ** 2) - phi / 2
    return a_cr


@formula("Annex F", "Width of crack", MM)
def crack_width(a_cr: float, epsilon_m: float, c_b: float, D: float, x: float) -> float:
    w_cr = 3 * a_cr * epsilon_m / (1 + 2 * (a_cr - c_b) / (D - x))
    return w_cr
