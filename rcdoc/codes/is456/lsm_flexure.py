"""Limit state of collapse in flexure (38.1, Annex G).

The stress block's coefficients and the steel's design stress `f_s` are arguments, so that the
ultimate load method can use the same formulas without material factors.
"""

from dataclasses import dataclass
from math import sqrt

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN, KNM, MM, MM2, MPA, PERCENT


@dataclass(frozen=True, slots=True)
class Block:
    """Stresses as shares of fck, and of fy for the steel."""

    mean: float
    flange: float
    peak: float
    steel: float


DESIGN_BLOCK = Block(0.36, 0.45, 0.446, 0.87)
UNFACTORED_BLOCK = Block(0.54, 0.675, 0.67, 1.0)

LIMITING_DEPTH_RATIO = {250: 0.53, 415: 0.48, 500: 0.46}


@formula("38.1 (f)", "Limiting depth of neutral axis, as a share of the effective depth")
def limiting_ratio(f_s: float, E_s: float) -> float:
    k_max = 0.0035 / (0.0055 + f_s / E_s)
    return k_max


@formula("G-1.1 (a)", "Depth of the neutral axis", MM)
def neutral_axis(f_s: float, A_st: float, k: float, f_ck: float, b: float) -> float:
    x_u = f_s * A_st / (k * f_ck * b)
    return x_u


@formula("G-2.3", "Neutral axis in the web, with the whole depth of the flange counted", MM)
def neutral_axis_thin_flange(T: float, k: float, k_f: float, f_ck: float, b: float, b_f: float, D_f: float) -> float:
    x_u = (T - k_f * f_ck * (b_f - b) * D_f) / (k * f_ck * b)
    return x_u


@formula("G-2.3", "Neutral axis in the web, with a reduced depth of flange", MM)
def neutral_axis_thick_flange(T: float, k: float, k_f: float, f_ck: float, b: float, b_f: float, D_f: float) -> float:
    x_u = (T - k_f * f_ck * (b_f - b) * 0.65 * D_f) / (k * f_ck * b + k_f * f_ck * (b_f - b) * 0.15)
    return x_u


@formula("G-2.2.1", "Equivalent depth of flange", MM)
def flange_depth(x_u: float, D_f: float) -> float:
    y_f = min(0.15 * x_u + 0.65 * D_f, D_f)
    return y_f


@formula("38.1 (c)", "Compression in the concrete", KN)
def block_force(k: float, f_ck: float, b: float, x_u: float) -> float:
    C = k * f_ck * b * x_u
    return C


@formula("G-1.1 (c)", "Moment of the stress block", KNM)
def block_moment(k: float, f_ck: float, b: float, x_u: float, d: float) -> float:
    M = k * f_ck * b * x_u * (d - 0.42 * x_u)
    return M


@formula("G-2.2", "Compression in the outstands", KN)
def flange_force(k_f: float, f_ck: float, b_f: float, b: float, y_f: float) -> float:
    C_f = k_f * f_ck * (b_f - b) * y_f
    return C_f


@formula("G-2.2", "Moment of the outstands", KNM)
def flange_moment(C_f: float, d: float, y_f: float) -> float:
    M_f = C_f * (d - y_f / 2)
    return M_f


@formula("38.1 (c)", "Lever arm", MM)
def lever_arm(d: float, x_u: float) -> float:
    z = d - 0.42 * x_u
    return z


@formula("G-1.1 (b)", "Moment of resistance", KNM)
def moment_of_resistance(f_y: float, A_st: float, d: float, b: float, f_ck: float) -> float:
    M_u_R = 0.87 * f_y * A_st * d * (1 - A_st * f_y / (b * d * f_ck))
    return M_u_R


@formula("G-1.1 (b)", "Tension steel required", MM2)
def steel_required(M_u: float, f_ck: float, f_y: float, b: float, d: float) -> float:
    """The exact inverse of `moment_of_resistance`."""
    A_st_req = f_ck / (2 * f_y) * (1 - sqrt(1 - 4 * M_u / (0.87 * f_ck * b * d**2))) * b * d
    return A_st_req


@formula("38.1 (c)", "Neutral axis at which the stress block carries the moment", MM)
def neutral_axis_for(M_u: float, k: float, f_ck: float, b: float, d: float) -> float:
    x_req = d / 0.84 * (1 - sqrt(1 - 1.68 * M_u / (k * f_ck * b * d**2)))
    return x_req


@formula("G-1.1 (c)", "Effective depth at which the moment is the balanced one", MM)
def depth_required(M_u: float, k: float, k_max: float, f_ck: float, b: float) -> float:
    d_req = sqrt(M_u / (k * k_max * (1 - 0.42 * k_max) * f_ck * b))
    return d_req


@formula("G-1.1 (a)", "Limiting percentage of steel", PERCENT)
def limiting_percentage(k: float, f_ck: float, k_max: float, f_s: float) -> float:
    p_t_lim = 100 * (k * f_ck * k_max / f_s)
    return p_t_lim


@formula("38.1 (a), (b)", "Strain in the tension steel")
def tension_strain(x_u: float, d: float) -> float:
    epsilon_st = 0.0035 * (d - x_u) / x_u
    return epsilon_st


@formula("G-1.2", "Strain in compression steel")
def compression_strain(x_u: float, d_prime: float) -> float:
    epsilon_sc = 0.0035 * (x_u - d_prime) / x_u
    return epsilon_sc


@formula("G-1.2", "Force in compression steel, less the concrete that it displaces", KN)
def compression_steel_force(f_sc: float, f_cc: float, A_sc: float) -> float:
    C_s = (f_sc - f_cc) * A_sc
    return C_s


@formula("G-1.2", "Compression steel required", MM2)
def compression_steel_required(M_u: float, M_u_lim: float, f_sc: float, f_cc: float, d: float, d_prime: float) -> float:
    A_sc_req = (M_u - M_u_lim) / ((f_sc - f_cc) * (d - d_prime))
    return A_sc_req


@formula("G-1.2", "Tension steel to balance it", MM2)
def balancing_steel(A_sc: float, f_sc: float, f_cc: float, f_s: float) -> float:
    A_st2 = A_sc * (f_sc - f_cc) / f_s
    return A_st2


@formula("38.1 (c)", "Peak stress of the block", MPA)
def peak_stress(k_peak: float, f_ck: float) -> float:
    f_cd = k_peak * f_ck
    return f_cd
