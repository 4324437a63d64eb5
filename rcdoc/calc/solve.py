"""Root finding for the few quantities that have no closed form."""

from collections.abc import Callable

_MOST_TRIALS = 200


def root(function: Callable[[float], float], low: float, high: float, tolerance: float = 1e-12) -> float:
    """Where a rising function reaches zero, or the nearer end if it does not. The Illinois method."""
    below, above = function(low), function(high)
    if below >= 0:
        return low
    if above <= 0:
        return high
    side = 0
    for _ in range(_MOST_TRIALS):
        trial = (low * above - high * below) / (above - below)
        value = function(trial)
        if value == 0 or high - low <= tolerance * abs(high):
            return trial
        if value < 0:
            low, below, above, side = trial, value, above / 2 if side < 0 else above, -1
        else:
            high, above, below, side = trial, value, below / 2 if side > 0 else below, 1
    return (low + high) / 2
