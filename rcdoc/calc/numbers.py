"""How numbers are rounded for print."""

import math
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

FIGURES = 4
GIVEN_FIGURES = 7
"""An input prints as it was typed."""
MOST_FIGURES = 12
NOISE = 1e-9
"""Relative error of floating point that must not decide a check."""


def at_most(value: float, limit: float) -> bool:
    return value <= limit + NOISE * abs(limit)


@lru_cache(maxsize=8192)
def rounded(value: float, figures: int = FIGURES) -> Decimal:
    """Round as a person does, halves upward, and keep the units digit of anything below a million."""
    exact = Decimal(f"{value:.{MOST_FIGURES}g}")
    if not exact:
        return Decimal(0)
    place = exact.adjusted() - figures + 1
    if abs(exact) < 10**6:
        place = min(place, 0)
    return exact.quantize(Decimal(1).scaleb(place), ROUND_HALF_UP).normalize()


@lru_cache(maxsize=8192)
def digits(value: float, figures: int = FIGURES) -> tuple[str, int]:
    """The printed digits, and a power of ten that is 0 unless the number is very large or small."""
    number = rounded(value, figures)
    power = 0 if not number or -5 < number.adjusted() < 6 else 3 * math.floor(number.adjusted() / 3)
    return f"{number.scaleb(-power):f}".replace("-", "−"), power


def plain(value: float, figures: int = FIGURES) -> str:
    """The number in ordinary digits, for a sentence or a terminal."""
    return f"{rounded(value, figures):f}"


def figures_to_tell_apart(first: float, second: float) -> int:
    """Enough figures that two different numbers do not print alike."""
    if math.isclose(first, second, rel_tol=NOISE):
        return FIGURES
    differing = (n for n in range(FIGURES, MOST_FIGURES) if rounded(first, n) != rounded(second, n))
    return next(differing, MOST_FIGURES)


def ratio_text(ratio: float) -> str:
    """Two decimals; a failing ratio never prints as 1.00."""
    return f"{ratio if at_most(ratio, 1) else max(ratio, 1.01):.2f}"


def round_up(value: float, step: float) -> float:
    return step * math.ceil(value / step - NOISE)


def round_down(value: float, step: float) -> float:
    return step * math.floor(value / step + NOISE)
