"""Positions, gaps and limits of the bars in a beam (23.0, 26.3, 26.5.1)."""

from rcdoc.calc.formula import formula
from rcdoc.calc.units import MM, MM2, PERCENT

GREATEST_GAP = {250: 300, 415: 180, 500: 150}
"""Table 15, with no redistribution."""
REDUCED_GAP = {250: (260, 215), 415: (155, 125), 500: (130, 105)}
"""The same, where 15% and 30% of the moment is redistributed away."""
SIDE_BARS_ABOVE = 750
SIDE_BARS_IN_TORSION_ABOVE = 450
MOST_STEEL = 0.04


@formula("Table 15", "Greatest clear gap", MM)
def extended_greatest_gap(f_y: float) -> float:
    """For grades that Table 15 lacks. This curve passes through its three rows."""
    s_max = 75000 / f_y
    return s_max


@formula("26.3.2 (a)", "Least clear gap", MM)
def least_gap(phi: float, h_agg: float) -> float:
    s_min = max(phi, h_agg + 5)
    return s_min


@formula("26.3.2 (c)", "Clear gap between layers", MM)
def layer_gap(phi: float, h_agg: float) -> float:
    g = max(15, 2 * h_agg / 3, phi)
    return g


@formula("26.3.2", "Clear gap between bars", MM)
def clear_gap(b: float, c: float, widths: float, gaps: float) -> float:
    s = (b - 2 * c - widths) / gaps
    return s


@formula("26.3.2", "Width that the bars need", MM)
def width_needed(c: float, widths: float, gaps: float, s_min: float) -> float:
    b_req = 2 * c + widths + gaps * s_min
    return b_req


@formula()
def bar_weight(n: float, phi: float) -> float:
    """Proportional to the area of a group of bars."""
    w = n * phi**2
    return w


@formula("26.5.1.1 (a)", "Minimum tension steel", MM2)
def minimum_steel(b: float, d: float, f_y: float) -> float:
    A_st_min = 0.85 * b * d / f_y
    return A_st_min


@formula("26.5.1.1 (b)", "Maximum steel at a face", MM2)
def maximum_steel(b: float, D: float) -> float:
    A_max = 0.04 * b * D
    return A_max


@formula("", "Percentage of tension steel", PERCENT)
def steel_percentage(A_st: float, b: float, d: float) -> float:
    p_t = 100 * A_st / (b * d)
    return p_t


@formula("", "Area of steel", MM2)
def steel_from_percentage(p_t: float, b: float, d: float) -> float:
    A_st = p_t * b * d / 100
    return A_st


@formula("26.5.1.3", "Side-face steel, both faces", MM2)
def side_face_steel(b: float, h_w: float) -> float:
    A_side_req = 0.001 * b * h_w
    return A_side_req


@formula("26.5.1.3", "Greatest spacing of side bars", MM)
def side_bar_limit(b: float) -> float:
    s_side_max = min(300, b)
    return s_side_max


@formula("26.5.1.3", "Spacing of side bars", MM)
def side_bar_spacing(height: float, n: float) -> float:
    s_side = height / (n + 1)
    return s_side


@formula("26.5.3.2 (c)", "Greatest pitch of ties", MM)
def tie_pitch(b: float, phi: float) -> float:
    s_tie_max = min(b, 16 * phi, 300)
    return s_tie_max


@formula("26.5.3.2 (c)", "Least diameter of ties", MM)
def tie_diameter(phi: float) -> float:
    phi_v_min = max(phi / 4, 6)
    return phi_v_min
