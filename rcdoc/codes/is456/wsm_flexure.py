"""Flexure by working stress (Annex B, with the closed forms of SP 16 chapter 6)."""

from math import sqrt

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN, KNM, MM, MM2, MM4, MPA, PERCENT, Unit

MM3 = Unit("mm³", 0, 3)

BENDING_STRESS = {10: 3.0, 15: 5.0, 20: 7.0, 25: 8.5, 30: 10.0, 35: 11.5, 40: 13.0, 45: 14.5, 50: 16.0}
"""Table 21, σcbc."""
MILD_TENSION = 140.0
THICK_MILD_TENSION = 130.0
THICK_ABOVE = 20
FE415_TENSION = 230.0
PLAIN_COMPRESSION = 130.0
DEFORMED_COMPRESSION = 190.0
OUTER_LAYER_EXCESS = 1.1


@formula("Table 22", "Permissible stress in tension", MPA)
def fe500_tension(f_y: float) -> float:
    sigma_st = 0.55 * f_y
    return sigma_st


@formula("Table 22", "Permissible stress in tension", MPA)
def medium_tension(f_y: float) -> float:
    sigma_st = min(f_y / 2, 190)
    return sigma_st


@formula("B-2.3", "Raised for wind or earthquake", MPA)
def raised(sigma_0: float) -> float:
    sigma = 4 * sigma_0 / 3
    return sigma


@formula("B-2.3", "This case may raise the stresses by a third; its equal at the ordinary ones", KNM)
def at_ordinary_stresses(action: float) -> float:
    equal = 3 * action / 4
    return equal


@formula("B-1.3 (d)", "Modular ratio")
def modular_ratio(sigma_cbc: float) -> float:
    m = 280 / (3 * sigma_cbc)
    return m


@formula("B-1.3", "Balanced neutral axis factor")
def balanced_k(m: float, sigma_cbc: float, sigma_st: float) -> float:
    k = m * sigma_cbc / (m * sigma_cbc + sigma_st)
    return k


@formula("B-1.3", "Balanced lever arm factor")
def balanced_j(k: float) -> float:
    j = 1 - k / 3
    return j


@formula("B-1.3", "Balanced factor of a rectangle", MPA)
def balanced_r(sigma_cbc: float, k: float, j: float) -> float:
    R = sigma_cbc * k * j / 2
    return R


@formula("B-1.3", "Balanced steel in a rectangle", PERCENT)
def balanced_percentage(k: float, sigma_cbc: float, sigma_st: float) -> float:
    p_t_bal = 50 * k * sigma_cbc / sigma_st
    return p_t_bal


@formula("B-1.3", "Balanced moment", KNM)
def balanced_moment(R: float, b: float, d: float) -> float:
    M_bal = R * b * d**2
    return M_bal


@formula("B-1.3", "Effective depth at which the moment is the balanced one", MM)
def depth_required(M: float, R: float, b: float) -> float:
    d_req = sqrt(M / (R * b))
    return d_req


@formula("B-1.3", "Tension steel required", MM2)
def steel_required(M: float, sigma_st: float, j: float, d: float) -> float:
    A_st_req = M / (sigma_st * j * d)
    return A_st_req


@formula("SP 16, 6.1.3", "Tension steel for the excess moment", MM2)
def excess_steel(M: float, M_bal: float, sigma_st: float, d: float, d_prime: float) -> float:
    A_st2 = (M - M_bal) / (sigma_st * (d - d_prime))
    return A_st2


@formula("SP 16, 6.1.3", "Ratio of compression steel to the added tension steel")
def steel_ratio(sigma_st: float, sigma_cbc: float, m: float, d_prime: float, x_bal: float) -> float:
    r = sigma_st / (sigma_cbc * (1.5 * m - 1) * (1 - d_prime / x_bal))
    return r


@formula("Table 22", "Ratio of compression steel, held to its permissible stress, to the added tension steel")
def capped_steel_ratio(sigma_st: float, sigma_sc: float, m: float) -> float:
    r = sigma_st / (sigma_sc * (1 - 1 / (1.5 * m)))
    return r


@formula("B-1.3", "Neutral axis, from equal first moments of concrete and transformed steel", MM)
def neutral_axis(m: float, A_st: float, b: float, d: float) -> float:
    x = (sqrt((m * A_st) ** 2 + 2 * b * m * A_st * d) - m * A_st) / b
    return x


@formula("B-1.3", "Neutral axis, where the first moments of the transformed section balance", MM)
def general_neutral_axis(A_t: float, S_t: float, b: float) -> float:
    x = (sqrt(A_t**2 + 2 * b * S_t) - A_t) / b
    return x


@formula("Table 22", "Transformed compression steel", MM2)
def transformed_compression_steel(m: float, A_sc: float) -> float:
    A = (1.5 * m - 1) * A_sc
    return A


@formula("", "Area of the outstands", MM2)
def outstand_area(b_f: float, b: float, D_f: float) -> float:
    A = (b_f - b) * D_f
    return A


@formula("", "Second moment of a rectangle about its edge", MM4)
def edge_inertia(b: float, x: float) -> float:
    I_c = b * x**3 / 3
    return I_c


@formula("", "Second moment of a flanged compression zone about the neutral axis", MM4)
def flanged_inertia(b_f: float, b: float, x: float, D_f: float) -> float:
    I_c = (b_f * x**3 - (b_f - b) * (x - D_f) ** 3) / 3
    return I_c


@formula("", "First moment of a flanged compression zone about the neutral axis", MM3)
def flanged_first_moment(b_f: float, b: float, x: float, D_f: float) -> float:
    Q = (b_f * x**2 - (b_f - b) * (x - D_f) ** 2) / 2
    return Q


@formula("", "Second moment of an area about an axis", MM4)
def offset_inertia(A: float, far: float, near: float) -> float:
    I_s = A * (far - near) ** 2
    return I_s


@formula("B-1.3", "Balanced moment", KNM)
def flanged_balanced_moment(sigma_cbc: float, x: float, I_c: float, Q: float, d: float) -> float:
    M_bal = sigma_cbc / x * (I_c + Q * (d - x))
    return M_bal


@formula("B-1.3", "Balanced steel", MM2)
def flanged_balanced_steel(sigma_cbc: float, Q: float, x: float, sigma_st: float) -> float:
    A_st_bal = sigma_cbc * Q / (x * sigma_st)
    return A_st_bal


@formula("B-1.3", "Lever arm", MM)
def lever_arm(d: float, x: float) -> float:
    z = d - x / 3
    return z


@formula("B-1.3", "Moment by the concrete", KNM)
def concrete_moment(sigma_cbc: float, b: float, x: float, z: float) -> float:
    M_c = sigma_cbc * b * x * z / 2
    return M_c


@formula("B-1.3", "Moment by the steel", KNM)
def steel_moment(sigma_st: float, A_st: float, z: float) -> float:
    M_s = sigma_st * A_st * z
    return M_s


@formula("B-1.3", "Stress in the concrete", MPA)
def concrete_stress(M: float, b: float, x: float, z: float) -> float:
    f_c = 2 * M / (b * x * z)
    return f_c


@formula("B-1.3", "Stress in the tension steel", MPA)
def steel_stress(M: float, A_st: float, z: float) -> float:
    f_st = M / (A_st * z)
    return f_st


@formula("B-1.3", "Moment at which a fibre reaches a stress", KNM)
def elastic_moment(sigma: float, I_cr: float, y: float) -> float:
    M = sigma * I_cr / y
    return M


@formula("B-1.3", "Stress at a fibre", MPA)
def elastic_stress(M: float, y: float, I_cr: float) -> float:
    f = M * y / I_cr
    return f


@formula("B-1.3", "Stress in steel at another depth", MPA)
def layer_stress(f_st: float, d_1: float, d: float, x: float) -> float:
    f_st1 = f_st * ((d_1 - x) / (d - x))
    return f_st1


@formula("Table 22", "Stress in compression steel", MPA)
def compression_steel_stress(m: float, f_c: float, x: float, d_prime: float) -> float:
    f_sc = 1.5 * m * f_c * ((x - d_prime) / x)
    return f_sc


@formula("B-1.3", "Force in the tension steel", KN)
def tension(f_st: float, A_st: float) -> float:
    T = f_st * A_st
    return T


@formula("Table 22", "Force in compression steel", KN)
def net_compression_force(m: float, A_sc: float, f_c: float, x: float, d_prime: float) -> float:
    C_s = (1.5 * m - 1) * A_sc * f_c * ((x - d_prime) / x)
    return C_s


@formula("B-1.3", "Strain in the concrete")
def concrete_strain(epsilon_st: float, x: float, d: float) -> float:
    epsilon_c = epsilon_st * x / (d - x)
    return epsilon_c
