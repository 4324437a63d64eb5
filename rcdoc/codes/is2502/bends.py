"""The radii of bends, and what they do to a bar's length along its centre line."""

import math

_RADII = {"mild": (2, 3), "medium": (3, 4), "deformed": (4, 6)}
"""Inside, in diameters: up to 25 mm, and above."""
LINK_RADIUS = 2
CUTTING_STEP = 25
_DENSITY = 7.85e-6


def inside_radius(kind: str, phi: float) -> float:
    return _RADII[kind][phi > 25] * phi


def least_leg(r: float, phi: float) -> float:
    """The outside dimension of a standard bend: the curve, and a straight of 4 diameters or 50 mm."""
    return r + phi + max(4 * phi, 50)


def square_deduction(r: float, phi: float) -> float:
    """What a right angle takes off the sum of the outside dimensions."""
    return 2 * (r + phi) - math.pi / 2 * (r + phi / 2)


def skew_deduction(angle: float, r: float, phi: float) -> float:
    """What any other bend takes off the sum of the dimensions along the centre line."""
    return (r + phi / 2) * (2 * math.tan(angle / 2) - angle)


def hook_allowance(angle: float, tail: float, r: float, phi: float) -> float:
    """What a hook adds to a dimension that is taken to its outside."""
    return angle * (r + phi / 2) + tail - (r + phi)


def link_tail(phi: float) -> float:
    """After 135°. It is that of IS 13920, which covers the 6 diameters of IS 456, 26.2.2.4."""
    return max(8 * phi, 75)


def kilograms(phi: float, length: float) -> float:
    return _DENSITY * math.pi * phi**2 / 4 * length
