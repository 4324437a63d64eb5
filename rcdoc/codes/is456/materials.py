"""Properties of concrete and steel (5.6, 6.2, Figs. 21 and 23), and the area of bars."""

from math import pi, sqrt

from rcdoc.calc.formula import formula
from rcdoc.calc.units import MM2, MPA

STEEL_MODULUS = 200_000.0
CRUSHING_STRAIN = 0.0035
PEAK_STRAIN = 0.002
HIGHEST_ORDINARY_GRADE = 60
"""Above this, the note to Table 2 (as amended) doubts the design parameters."""
HIGHEST_TABULATED_STEEL = 500

COLD_WORKED_CURVE = ((0.80, 0.0), (0.85, 0.0001), (0.90, 0.0003), (0.95, 0.0007), (0.975, 0.001), (1.0, 0.002))
"""Fig. 23A: the share of the design yield stress, and the inelastic strain there."""


def steel_curve(design_yield: float, deformed: bool) -> list[tuple[float, float]]:
    """The corners (strain, stress) of Fig. 23. It is flat beyond the last."""
    corners = COLD_WORKED_CURVE if deformed else ((1.0, 0.0),)
    return [(0.0, 0.0)] + [
        (share * design_yield / STEEL_MODULUS + inelastic, share * design_yield) for share, inelastic in corners
    ]


@formula("", "Area of bars", MM2)
def bar_area(n: float, phi: float) -> float:
    A = n * pi * phi**2 / 4
    return A


@formula("6.2.2", "Flexural tensile strength", MPA)
def flexural_strength(f_ck: float) -> float:
    f_cr = 0.7 * sqrt(f_ck)
    return f_cr


@formula("Fig. 21", "Stress in the concrete there", MPA)
def parabolic_stress(f_max: float, epsilon: float) -> float:
    f_cc = f_max * (2 * (epsilon / 0.002) - (epsilon / 0.002) ** 2)
    return f_cc


def concrete_stress(peak: float, strain: float) -> float:
    return parabolic_stress(peak, min(max(strain, 0.0), PEAK_STRAIN))
