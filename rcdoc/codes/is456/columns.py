"""Members in compression and in direct tension (25, 26.5.3, 39, B-2.1.1, B-3, B-4)."""

from math import pi, sin, sqrt

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN, KNM, MM, MM2, MM4, MPA

SLENDER_FROM = 12
PEDESTAL_UP_TO = 3
LEAST_FACTOR, LEAST_SWAY_FACTOR = 0.65, 1.2
LEAST_STEEL, LEAST_IN_PEDESTAL, MOST_LAPPED_STEEL, MOST_STEEL = 0.008, 0.0015, 0.04, 0.06
SMALLEST_BAR = 12
WIDEST_SPACING = 300
COVER, SMALL_COLUMN_COVER = 40, 25
ALTERNATE_BARS_WITHIN = 75
OPEN_TIES_WITHIN = 48
CRANK_SLOPE = 10
"""1 in this, where 26.5.3.3 allows 1 in 6. The flatter crank needs fewer ties."""
HELIX_GAIN = 1.05
HELIX_YIELD_CAP = 415
EXPONENTS = [(0.2, 1.0), (0.8, 2.0)]
"""39.6: Pu/Puz, and αn."""
DIRECT_STRESS = {10: 2.5, 15: 4.0, 20: 5.0, 25: 6.0, 30: 8.0, 35: 9.0, 40: 10.0, 45: 11.0, 50: 12.0}
"""Table 21, σcc."""
DIRECT_TENSION = {10: 1.2, 15: 2.0, 20: 2.8, 25: 3.2, 30: 3.6, 35: 4.0, 40: 4.4, 45: 4.8, 50: 5.2}
"""B-2.1.1."""


@formula("25.4", "Minimum eccentricity", MM)
def minimum_eccentricity(length: float, D: float) -> float:
    e_min = max(length / 500 + D / 30, 20)
    return e_min


@formula("25.3.2", "Greatest length with a free end", MM)
def free_length(b: float, D: float) -> float:
    l_max = 100 * b**2 / D
    return l_max


@formula("", "Gross area", MM2)
def circle_area(D: float) -> float:
    A_g = pi * D**2 / 4
    return A_g


@formula("", "Spacing of the bars", MM)
def face_spacing(h: float, d_prime: float, n: float) -> float:
    s = (h - 2 * d_prime) / (n - 1)
    return s


@formula("", "Spacing of the bars round their ring", MM)
def ring_spacing(D: float, d_prime: float, n: float) -> float:
    s = pi * (D - 2 * d_prime) / n
    return s


@formula()
def ring_chord(D: float, d_prime: float, n: float) -> float:
    s = (D - 2 * d_prime) * sin(pi / n)
    return s


@formula("39.4.1", "Volume of the helix over that of the core")
def helix_ratio(phi_t: float, D_k: float, s_t: float) -> float:
    rho_h = pi * phi_t**2 * (D_k - phi_t) / (D_k**2 * s_t)
    return rho_h


@formula("39.4.1", "The least that lets the helix count")
def least_helix_ratio(D: float, D_k: float, f_ck: float, f_y: float) -> float:
    rho_min = 0.36 * (D**2 / D_k**2 - 1) * (f_ck / f_y)
    return rho_min


@formula("26.5.3.2 (d)", "Greatest pitch of a helix that counts", MM)
def greatest_helix_pitch(D_k: float) -> float:
    s_h_max = min(75, D_k / 6)
    return s_h_max


@formula("26.5.3.2 (d)", "Least pitch of a helix", MM)
def least_helix_pitch(phi_t: float) -> float:
    s_h_min = max(25, 3 * phi_t)
    return s_h_min


@formula("39.3", "Axial capacity", KN)
def axial_load(f_c: float, A_c: float, f_s: float, A_sc: float) -> float:
    P = f_c * A_c + f_s * A_sc
    return P


@formula("39.3", "Steel required", MM2)
def axial_steel(P: float, f_c: float, A_g: float, f_s: float) -> float:
    A_sc_req = max((P - f_c * A_g) / (f_s - f_c), 0)
    return A_sc_req


@formula("26.5.3.1 (b)", "Area that the load needs, with 0.8% of steel", MM2)
def area_for_load(P: float, f_c: float, f_s: float) -> float:
    A_load = P / (0.992 * f_c + 0.008 * f_s)
    return A_load


@formula("Fig. 21", "Peak stress of the concrete", MPA)
def peak_stress(f_ck: float) -> float:
    f_cd = 0.67 * f_ck / 1.5
    return f_cd


@formula("39.1 (b)", "Strain at the more compressed face, with 0.002 at three sevenths of the depth")
def face_strain(x_u: float, D: float) -> float:
    epsilon_c = 0.002 * x_u / (x_u - 3 * D / 7)
    return epsilon_c


@formula("Fig. 21", "Compression in the concrete", KN)
def block_force(f_cd: float, b: float, x_u: float) -> float:
    C_c = 17 * f_cd * b * x_u / 21
    return C_c


@formula("Fig. 21", "Its depth", MM)
def block_depth(x_u: float) -> float:
    y_c = 99 * x_u / 238
    return y_c


@formula("Fig. 21", "Share by which the stress at the far face falls short of the peak")
def shortfall(x_u: float, D: float) -> float:
    g = (4 * D / (7 * x_u - 3 * D)) ** 2
    return g


@formula("Fig. 21", "Compression in the concrete", KN)
def whole_block_force(f_cd: float, b: float, D: float, g: float) -> float:
    C_c = f_cd * b * D * (1 - 4 * g / 21)
    return C_c


@formula("Fig. 21", "Its depth", MM)
def whole_block_depth(D: float, g: float) -> float:
    y_c = D * ((0.5 - 8 * g / 49) / (1 - 4 * g / 21))
    return y_c


@formula("39.5", "Moment of resistance at this load", KNM)
def moment_capacity(C_c: float, D: float, y_c: float, M_s: float) -> float:
    M_u1 = C_c * (D / 2 - y_c) + M_s
    return M_u1


@formula("39.6", "Interaction")
def interaction(M_ux: float, M_ux1: float, M_uy: float, M_uy1: float, alpha_n: float) -> float:
    r: float = (M_ux / M_ux1) ** alpha_n + (M_uy / M_uy1) ** alpha_n
    return r


@formula("39.6", "Resultant moment, as a circle bends alike about every axis", KNM)
def resultant(M_x: float, M_y: float) -> float:
    M_r = sqrt(M_x**2 + M_y**2)
    return M_r


@formula("39.7.1", "Additional moment", KNM)
def additional_moment(P_u: float, D: float, l_e: float) -> float:
    M_a = P_u * D / 2000 * (l_e / D) ** 2
    return M_a


@formula("39.7.1, note 2", "Initial moment", KNM)
def initial_moment(M_1: float, M_2: float) -> float:
    M_i = max(0.4 * M_1 + 0.6 * M_2, 0.4 * M_2)
    return M_i


@formula("39.7.1.1", "Neutral axis at strains of 0.0035 in the concrete and 0.002 in the outermost bars", MM)
def balanced_depth(d: float) -> float:
    x_b = 0.0035 * d / 0.0055
    return x_b


@formula("39.7.1.1", "Its reduction")
def reduction(P_uz: float, P_u: float, P_b: float) -> float:
    k = min(max((P_uz - P_u) / (P_uz - P_b), 0), 1)
    return k


@formula("B-3.3", "Reduction for a long column")
def long_column(slenderness: float) -> float:
    C_r = max(1.25 - slenderness / 48, 0)
    return C_r


@formula("B-4.1", "Direct stress", MPA)
def direct_stress(P: float, A_c: float, m: float, A_sc: float) -> float:
    f_cc = P / (A_c + 1.5 * m * A_sc)
    return f_cc


@formula()
def rectangle_inertia(b: float, D: float) -> float:
    I_g = b * D**3 / 12
    return I_g


@formula()
def circle_inertia(D: float) -> float:
    I_g = pi * D**4 / 64
    return I_g


@formula("B-4.1", "Second moment of the transformed section", MM4)
def transformed_inertia(I_g: float, m: float, I_s: float) -> float:
    I_t = I_g + (1.5 * m - 1) * I_s
    return I_t


@formula("B-2.1.1", "Tensile stress in the concrete", MPA)
def tensile_stress(T: float, A_c: float, m: float, A_st: float) -> float:
    f_t = T / (A_c + m * A_st)
    return f_t


@formula("26.5.3.3", "Sets of ties at a crank, for one and a half times its thrust")
def crank_ties(k: float, phi: float, f_y: float, slope: float, phi_t: float, f_yt: float) -> float:
    """Each leg of a tie holds `k` bars."""
    n_t = 1.5 * k * phi**2 * f_y / (slope * phi_t**2 * f_yt)
    return n_t


@formula("26.2.5.1 (c)", "Lap in direct tension", MM)
def direct_tension_lap(L_d: float, phi: float) -> float:
    L_lap = max(2 * L_d, 30 * phi)
    return L_lap
