"""Effective spans, flanges, and the coefficients of continuous beams (22, 23.1.2, 23.3, 29.1, 37.1.1)."""

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN, KN_M, KNM, MM, System

CONCRETE_WEIGHT = 25e-6
DEEP_BELOW = {False: 2.0, True: 2.5}
"""Span over depth, by whether the beam is continuous."""
SPANS_WITHIN = 0.15

# Tables 12 and 13, as (dead or fixed, not fixed). The moments' are divisors.
END_SPAN, INNER_SPAN = (12, 10), (16, 12)
FIRST_INNER_SUPPORT, OTHER_SUPPORT = (10, 9), (12, 9)
END_SHEAR, OUTER_SHEAR, INNER_SHEAR, OTHER_SHEAR = (0.4, 0.45), (0.6, 0.6), (0.55, 0.6), (0.5, 0.6)


def wide_support(width: float, clear_span: float) -> bool:
    """22.2 (b). Where its two conditions overlap or leave a gap, the longer span of (a) is taken."""
    return width > clear_span / 12


@formula("22.2 (a)", "Effective span", MM)
def simple_span(l_n: float, d: float, b_s: float) -> float:
    l_e = min(l_n + d, l_n + b_s)
    return l_e


@formula("22.2 (b)", "Effective span, on wide supports", MM)
def end_span(l_n: float, d: float, b_s: float) -> float:
    l_e = l_n + min(d / 2, b_s / 2)
    return l_e


@formula("22.2 (c)", "Effective length of the cantilever", MM)
def cantilever_span(l_n: float, d: float) -> float:
    l_e = l_n + d / 2
    return l_e


@formula("19.2.1", "Self weight", KN_M, System.KN_M)
def self_weight(gamma_c: float, area: float) -> float:
    g_0 = gamma_c * area
    return g_0


@formula("19.2", "Weight of wall", KN_M, System.KN_M)
def wall_weight(gamma_m: float, t: float, h: float) -> float:
    g = gamma_m * t * h
    return g


@formula("23.1.2 (a)", "Effective width of flange", MM)
def t_flange(l_0: float, b: float, D_f: float, b_a: float) -> float:
    b_f = min(l_0 / 6 + b + 6 * D_f, b_a)
    return b_f


@formula("23.1.2 (b)", "Effective width of flange", MM)
def l_flange(l_0: float, b: float, D_f: float, b_a: float) -> float:
    b_f = min(l_0 / 12 + b + 3 * D_f, b_a)
    return b_f


@formula("23.1.2", "The web and half the clear distance to the next beam", MM)
def edge_width(b: float, s_b: float) -> float:
    b_a = b + (s_b - b) / 2
    return b_a


@formula("23.1.2 (c)", "Effective width of flange", MM)
def isolated_flange(reach: float, l_0: float, b: float, b_a: float) -> float:
    """`reach` is l0 for a T, and half of it for an L."""
    b_f = min(reach / (l_0 / b_a + 4) + b, b_a)
    return b_f


@formula("", "Moment at midspan", KNM, System.KN_M)
def uniform_moment(w: float, span: float) -> float:
    M = w * span**2 / 8
    return M


@formula("Table 12", "Moment", KNM, System.KN_M)
def coefficient_moment(w_d: float, w_l: float, span: float, n_d: float, n_l: float) -> float:
    M = (w_d / n_d + w_l / n_l) * span**2
    return M


@formula("Table 13", "Shear", KN, System.KN_M)
def coefficient_shear(w_d: float, w_l: float, span: float, k_d: float, k_l: float) -> float:
    V = (k_d * w_d + k_l * w_l) * span
    return V


@formula("37.1.1", "Moment after redistribution", KNM, System.KN_M)
def redistributed(M_e: float, delta: float) -> float:
    M = M_e * (1 - delta / 100)
    return M


@formula("37.1.1 (d)", "Deepest neutral axis for the redistribution", MM)
def rotation_limit(d: float, delta: float) -> float:
    x_red = d * (0.6 - delta / 100)
    return x_red


@formula("23.3", "Longest length between lateral restraints", MM)
def lateral_limit(k_1: float, k_2: float, b: float, d: float) -> float:
    l_max = min(k_1 * b, k_2 * b**2 / d)
    return l_max
