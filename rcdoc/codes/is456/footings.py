"""Pad footings (31.6, 34). `L` lies along the bending and `B` across it."""

from math import sqrt

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN, KN_M2, KNM, MM, MM4, MPA, System

COVER = 50
LEAST_THICKNESS = 150
SKIN_STEEL_ABOVE, SKIN_STEEL = 1000, 360
LEAST_DOWELS, LEAST_DOWEL_SHARE = 4, 0.005
DOWEL_EXCESS = 3
"""The most by which a dowel may be thicker than the column's bars."""
PUNCHING = {"lsm": 0.25, "wsm": 0.16}
BEARING = {"lsm": 0.45, "wsm": 0.25}


@formula("34.2.2", "Side of the square inscribed in the column", MM)
def inscribed_square(D_c: float) -> float:
    c_s = D_c / sqrt(2)
    return c_s


@formula("Statics", "Pressure from the load", KN_M2, System.KN_M)
def mean_pressure(P: float, L: float, B: float) -> float:
    q = P / (L * B)
    return q


@formula("Statics", "Pressure at the edge from the moment", KN_M2, System.KN_M)
def edge_pressure(M: float, L: float, B: float) -> float:
    q = 6 * M / (B * L**2)
    return q


@formula("Statics", "Mean pressure along a cut", KN_M2, System.KN_M)
def pressure_inside(q_0: float, q_m: float, L: float, a: float) -> float:
    q = q_0 + q_m * (1 - 2 * a / L)
    return q


@formula("34.2.3.2", "Projection from the column's face", MM)
def projection(L: float, c: float) -> float:
    a = (L - c) / 2
    return a


@formula("34.2.3.1", "Moment at the face, on the whole width", KNM, System.KN_M)
def uniform_moment(q: float, B: float, a: float) -> float:
    M = q * B * a**2 / 2
    return M


@formula()
def mean_for_moment(q_f: float, q_e: float) -> float:
    """The uniform pressure that has the moment of a trapezium about its lower end."""
    q = (q_f + 2 * q_e) / 3
    return q


@formula("34.2.4.1 (a)", "Shear there, on the whole width", KN, System.KN_M)
def strip_shear(q: float, B: float, a_v: float) -> float:
    V = q * B * a_v
    return V


@formula("34.3.1 (c)", "Steel that the central band needs")
def band_steel(A_req: float, L: float, B: float) -> float:
    A_band_req = 2 * A_req / (L / B + 1)
    return A_band_req


@formula("31.6.2.1", "Shear on the perimeter", KN, System.KN_M)
def punching_force(P: float, q_0: float, a_1: float, a_2: float) -> float:
    V_p = P - q_0 * a_1 * a_2
    return V_p


@formula("31.3.3", "Share of the moment that shear transfers")
def shear_share(a_1: float, a_2: float) -> float:
    gamma_v = 1 - 1 / (1 + 2 / 3 * sqrt(a_1 / a_2))
    return gamma_v


@formula("31.6.2.2", "Polar moment of the perimeter", MM4)
def polar_moment(a_1: float, a_2: float, d: float) -> float:
    J = d * a_1**3 / 6 + a_1 * d**3 / 6 + d * a_2 * a_1**2 / 2
    return J


@formula("31.6.2.2", "Stress from the moment", MPA)
def moment_shear(gamma_v: float, M: float, a_1: float, J: float) -> float:
    tau_m = gamma_v * M * a_1 / (2 * J)
    return tau_m


@formula("31.6.3.1", "Factor for the column's shape")
def shape_factor(short: float, long: float) -> float:
    k_s = min(0.5 + short / long, 1)
    return k_s


@formula("31.6.3.1", "Punching strength", MPA)
def punching_strength(k_s: float, factor: float, f_ck: float) -> float:
    tau_p_max = k_s * factor * sqrt(f_ck)
    return tau_p_max


@formula("34.4", "Root of the supporting area over the loaded one, within the pad and a spread of 1 in 2")
def bearing_gain(L: float, c_1: float, B: float, c_2: float, D: float, c_max: float) -> float:
    k_b = min(L / c_1, B / c_2, 1 + 4 * D / c_max, 2)
    return k_b


@formula()
def anchored_stress(tau_bd: float, length: float, phi: float) -> float:
    """The inverse of the development length."""
    f_s = 4 * tau_bd * length / phi
    return f_s
