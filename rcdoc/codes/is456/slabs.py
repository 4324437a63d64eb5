"""Solid slabs and stairs (24, 26.3.3, 26.5.2, 33, 40.2.1.1, Annex D)."""

from dataclasses import dataclass
from math import pi, sqrt

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN_M, KNM, MM, MM2, System

DEPTH_FACTOR = [(150.0, 1.3), (175.0, 1.25), (200.0, 1.2), (225.0, 1.15), (250.0, 1.1), (275.0, 1.05), (300.0, 1.0)]
"""40.2.1.1 and B-5.2.1.1: the overall depth, and k."""
LEAST_STEEL = {True: 0.0012, False: 0.0015}
"""Of the gross area, by whether the bars are deformed."""


@dataclass(frozen=True, slots=True)
class Edges:
    """How many of a panel's edges are discontinuous."""

    short: int = 2
    long: int = 2


@dataclass(frozen=True, slots=True)
class Case:
    """A row of Table 26, in thousandths. Empty or 0 where an edge is discontinuous."""

    number: int
    x_positive: tuple[int, ...]
    x_negative: tuple[int, ...]
    y_positive: int
    y_negative: int


RATIOS = (1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0)
TABLE_26 = {
    Edges(0, 0): Case(1, (24, 28, 32, 36, 39, 41, 45, 49), (32, 37, 43, 47, 51, 53, 60, 65), 24, 32),
    Edges(1, 0): Case(2, (28, 32, 36, 39, 41, 44, 48, 52), (37, 43, 48, 51, 55, 57, 64, 68), 28, 37),
    Edges(0, 1): Case(3, (28, 33, 39, 44, 47, 51, 59, 65), (37, 44, 52, 57, 63, 67, 77, 85), 28, 37),
    Edges(1, 1): Case(4, (35, 40, 45, 49, 53, 56, 63, 69), (47, 53, 60, 65, 71, 75, 84, 91), 35, 47),
    Edges(2, 0): Case(5, (35, 37, 40, 43, 44, 45, 49, 52), (45, 49, 52, 56, 59, 60, 65, 69), 35, 0),
    Edges(0, 2): Case(6, (35, 43, 51, 57, 63, 68, 80, 88), (), 35, 45),
    Edges(2, 1): Case(7, (43, 48, 53, 57, 60, 64, 69, 73), (57, 64, 71, 76, 80, 84, 91, 97), 43, 0),
    Edges(1, 2): Case(8, (43, 51, 59, 65, 71, 76, 87, 96), (), 43, 57),
    Edges(2, 2): Case(9, (56, 64, 72, 79, 85, 89, 100, 107), (), 56, 0),
}
TABLE_27_X = (62, 74, 84, 93, 99, 104, 113, 118)
TABLE_27_Y = (62, 61, 59, 55, 51, 46, 37, 29)


def coefficients(thousandths: tuple[int, ...]) -> list[tuple[float, float]]:
    return [(ratio, cell / 1000) for ratio, cell in zip(RATIOS, thousandths, strict=True)]


@formula("D-1.1", "Moment", KNM, System.KN_M)
def panel_moment(alpha: float, w: float, l_x: float) -> float:
    M = alpha * w * l_x**2
    return M


@formula("", "Area in a metre", MM2)
def mesh_area(b: float, phi: float, s: float) -> float:
    A_st = b * pi * phi**2 / (4 * s)
    return A_st


@formula("26.5.2.1", "Minimum steel, each way", MM2)
def minimum_steel(share: float, b: float, D: float) -> float:
    A_min = share * b * D
    return A_min


@formula("26.3.3 (b)", "Greatest spacing", MM)
def greatest_spacing(multiple: float, d: float) -> float:
    """3 d for main bars and 5 d for distribution bars; 300 for both, after Amendment 3."""
    s_max = min(multiple * d, 300)
    return s_max


@formula("33.3", "Waist, on plan", KN_M, System.KN_M)
def waist_weight(gamma_c: float, b: float, D: float, R: float, T_r: float) -> float:
    g_w = gamma_c * b * D * (sqrt(R**2 + T_r**2) / T_r)
    return g_w


@formula("19.2.1", "Steps, on plan", KN_M, System.KN_M)
def steps_weight(gamma_c: float, b: float, R: float) -> float:
    g_s = gamma_c * b * R / 2
    return g_s
