"""Shear (40, B-5, 26.5.1.5, 26.5.1.6). `f_s` is the stirrups' design or permissible stress."""

from rcdoc.calc.formula import formula
from rcdoc.calc.units import KN, MM, MPA, NONE
from rcdoc.codes.is456.lookup import Point, grade_row

STIRRUP_YIELD_CAP = 415
STIRRUP_STRESS_CAP = 230.0
LOWEST_GRADE = 15

STEEL_PERCENTAGES = (0.15, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 2.75, 3.0)
_TABLE_19 = {
    15: (0.28, 0.35, 0.46, 0.54, 0.60, 0.64, 0.68, 0.71, 0.71, 0.71, 0.71, 0.71, 0.71),
    20: (0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82),
    25: (0.29, 0.36, 0.49, 0.57, 0.64, 0.70, 0.74, 0.78, 0.82, 0.85, 0.88, 0.90, 0.92),
    30: (0.29, 0.37, 0.50, 0.59, 0.66, 0.71, 0.76, 0.80, 0.84, 0.88, 0.91, 0.94, 0.96),
    35: (0.29, 0.37, 0.50, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.90, 0.93, 0.96, 0.99),
    40: (0.30, 0.38, 0.51, 0.60, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01),
}
_TABLE_23 = {
    15: (0.18, 0.22, 0.29, 0.34, 0.37, 0.40, 0.42, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44),
    20: (0.18, 0.22, 0.30, 0.35, 0.39, 0.42, 0.45, 0.47, 0.49, 0.51, 0.51, 0.51, 0.51),
    25: (0.19, 0.23, 0.31, 0.36, 0.40, 0.44, 0.46, 0.49, 0.51, 0.53, 0.55, 0.56, 0.57),
    30: (0.20, 0.23, 0.31, 0.37, 0.41, 0.45, 0.48, 0.50, 0.53, 0.55, 0.57, 0.58, 0.60),
    35: (0.20, 0.23, 0.31, 0.37, 0.42, 0.45, 0.49, 0.52, 0.54, 0.56, 0.58, 0.60, 0.62),
    40: (0.20, 0.23, 0.32, 0.38, 0.42, 0.46, 0.49, 0.52, 0.55, 0.57, 0.60, 0.62, 0.63),
}
_TABLE_20 = {15: 2.5, 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}
_TABLE_24 = {15: 1.6, 20: 1.8, 25: 1.9, 30: 2.2, 35: 2.3, 40: 2.5}


def concrete_strengths(fck: float, working_stress: bool) -> tuple[int, list[Point]]:
    """The column of Table 19 or 23 as (pt, τc), and the grade that heads it."""
    grade, column = grade_row(_TABLE_23 if working_stress else _TABLE_19, fck)
    return grade, list(zip(STEEL_PERCENTAGES, column, strict=True))


def greatest_stress(fck: float, working_stress: bool) -> tuple[int, float]:
    return grade_row(_TABLE_24 if working_stress else _TABLE_20, fck)


@formula("40.1", "Nominal shear stress", MPA)
def nominal_stress(V: float, b: float, d: float) -> float:
    tau_v = V / (b * d)
    return tau_v


@formula("40.4", "Shear carried by the concrete", KN)
def concrete_shear(tau_c: float, b: float, d: float) -> float:
    V_c = tau_c * b * d
    return V_c


@formula("40.4 (a)", "Shear carried by the stirrups", KN)
def stirrup_shear(f_s: float, A_sv: float, d: float, s_v: float) -> float:
    V_s = f_s * A_sv * d / s_v
    return V_s


@formula("40.4 (a)", "Spacing for the shear", MM)
def spacing_required(f_s: float, A_sv: float, d: float, V_s: float) -> float:
    s_v_req = f_s * A_sv * d / V_s
    return s_v_req


@formula("26.5.1.6", "Spacing for minimum stirrups", MM)
def minimum_steel_spacing(f_y: float, A_sv: float, b: float) -> float:
    s_v_nom = 0.87 * f_y * A_sv / (0.4 * b)
    return s_v_nom


@formula("26.5.1.5", "Greatest spacing of stirrups", MM)
def greatest_spacing(d: float) -> float:
    s_v_max = min(0.75 * d, 300)
    return s_v_max


@formula("26.5.1", "Stirrups that hang a load from the top of the beam", NONE)
def hanger_count(P: float, sigma_sv: float, A_sv: float) -> float:
    n_h = P / (sigma_sv * A_sv)
    return n_h
