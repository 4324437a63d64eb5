"""Bond, development length, hooks and laps (26.2, B-2.1.2)."""

from math import sqrt

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN, KNM, MM, MM2, System

BOND_STRESS = {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
"""26.2.1.1, plain bars in tension. The clause starts at M20; Amendment 4 notes 1.0 for M15."""
WORKING_BOND_STRESS = {15: 0.6, 20: 0.8, 25: 0.9, 30: 1.0, 35: 1.1, 40: 1.2, 45: 1.3, 50: 1.4}
"""Table 21."""
LOWEST_GRADE = 15
DEFORMED_BOND = 1.6
COMPRESSION_BOND = 1.25
BEND_DIAMETERS = 8
"""The anchorage value of a 90° bend."""
HOOK_DIAMETERS = 16
LARGEST_LAPPED_BAR = 32
"""26.2.5.1 (a), after Amendment 3."""


def lap_factor(top: bool, cover: float, diameter: float) -> float:
    """26.2.5.1 (c), for a corner bar with this cover to its own surface."""
    if cover >= 2 * diameter:
        return 1.0
    return 2.0 if top else 1.4


@formula("26.2.1", "Development length", MM)
def development_length(phi: float, sigma_s: float, tau_bd: float) -> float:
    L_d = phi * sigma_s / (4 * tau_bd)
    return L_d


@formula("26.2.1", "Development length for the stress that the bars have", MM)
def length_at_stress(L_d: float, demand: float, capacity: float) -> float:
    L_ds = L_d * min(demand / capacity, 1)
    return L_ds


@formula("26.2.3.3", "Shear at a point of inflection, under a load spread evenly", KN, System.KN_M)
def inflection_shear(V: float, M_sag: float, M_hog: float) -> float:
    V_i = V * sqrt(M_sag / (M_sag + M_hog))
    return V_i


@formula("26.2.3.3", "The same, from the heaviest even load that the shear allows", KN, System.KN_M)
def inflection_shear_on_span(V: float, M_sag: float, span: float) -> float:
    """It holds where the greatest moments come from different loadings: V_i² = 2 w M, and w is at most 2 V / l."""
    V_i = sqrt(4 * V * M_sag / span)
    return V_i


@formula("26.2.5.1 (c)", "Lap in flexural tension", MM)
def tension_lap(L_d: float, phi: float) -> float:
    L_lap = max(L_d, 30 * phi)
    return L_lap


@formula("26.2.5.1 (d)", "Lap in compression", MM)
def compression_lap(L_dc: float, phi: float) -> float:
    L_lap_c = max(L_dc, 24 * phi)
    return L_lap_c


@formula("26.2.3.4", "Length of top bar, to pass the point of inflection", MM)
def past_inflection(l_h: float, d: float, phi: float, span: float) -> float:
    L_top = l_h + max(d, 12 * phi, span / 16)
    return L_top


@formula("26.2.2.1", "Anchorage added by a bend and its leg", MM)
def bend_anchorage(l_v: float, r: float, phi: float) -> float:
    """To a length measured to the outside of the leg. The bend with a tail of four diameters is worth eight."""
    L_b = l_v - 2 * (r + phi) + 4 * phi
    return L_b


def leg_to_add(L_b: float, r: float, phi: float) -> float:
    """The inverse of `bend_anchorage`. It may be too short to bend."""
    return L_b - bend_anchorage(0, r, phi)


@formula("26.2.2.1", "Anchorage added by a hook", MM)
def hook_anchorage(r: float, phi: float) -> float:
    """To a length measured to the outside of the hook."""
    L_h = 16 * phi - (r + phi)
    return L_h


@formula("26.2.3.3 (c)", "Longest development length allowed", MM)
def longest_at_inflection(M_1: float, V: float, d: float, phi: float) -> float:
    L_d_max = M_1 / V + max(d, 12 * phi)
    return L_d_max


@formula("26.2.3.1", "Length beyond the point where a bar is not needed", MM)
def past_need(d: float, phi: float) -> float:
    L_x = max(d, 12 * phi)
    return L_x


@formula("22.5.2", "Hogging from partial fixity at a simple end", KNM, System.KN_M)
def partial_fixity(W: float, span: float) -> float:
    M_f = W * span / 24
    return M_f


INTO_SUPPORT = {False: 3, True: 4}
"""26.2.3.3 (a): one part in so many of the sagging steel, by whether the member is continuous."""
SHEAR_AT_A_CUT = {"a": 2 / 3, "b": 1.0, "c": 3 / 4}
"""26.2.3.2: the share of the resistance that the shear may be where bars stop in tension, by the rule that is met."""
LARGEST_BAR_CUT_BY_AREA = 36
EXCESS_STIRRUPS_OVER = 0.75
"""In effective depths from the cut."""


@formula("26.2.3.2 (b)", "Excess area of stirrups at a cut", MM2)
def excess_stirrups(b: float, s_v: float, f_y: float) -> float:
    A_x = 0.4 * b * s_v / f_y
    return A_x


@formula("26.2.3.2 (b)", "Greatest spacing of stirrups at a cut", MM)
def spacing_at_a_cut(d: float, beta_b: float) -> float:
    s_x = d / (8 * beta_b)
    return s_x
