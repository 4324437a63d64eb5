"""Combinations of loads (Table 18)."""

from typing import NamedTuple


class Factors(NamedTuple):
    dead: float
    live: float
    lateral: float
    """On wind or earthquake, which acts in one direction at a time, in either sense."""


GRAVITY = Factors(1.5, 1.5, 0)
WITH_LATERAL = (Factors(1.2, 1.2, 1.2), Factors(1.5, 0, 1.5))
REVERSAL = Factors(0.9, 0, 1.5)
