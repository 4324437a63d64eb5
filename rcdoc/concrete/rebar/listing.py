"""A member's list of bars, and the habits by which an office counts and spaces them."""

import math
from dataclasses import dataclass, field, replace

from rcdoc.calc.detail import Along, Bar, Shape
from rcdoc.calc.numbers import NOISE, round_down, round_up
from rcdoc.codes.is2502.bends import CUTTING_STEP
from rcdoc.model import Basis

STOCK_LENGTH = 12000
USUAL_SUPPORT = 230
"""The width for which bars are cut where none is given."""
_LETTERS = "abcdefghjkmnpqrstuvwxyz"
"""Without those that read as digits."""
_SPACING_STEP, _CLOSE_STEP, _CLOSE = 25, 10, 100


@dataclass
class BarList:
    bars: list[Bar] = field(default_factory=list)

    def add(self, role: str, shape: Shape, count: int, spacing: float | None = None, along: Along | None = None) -> Bar:
        """Bars that are alike in everything join one mark."""
        for index, bar in enumerate(self.bars):
            if (bar.role, bar.shape, bar.spacing, bar.along) == (role, shape, spacing, along):
                self.bars[index] = replace(bar, count=bar.count + count)
                return replace(bar, count=count)
        rounds, letter = divmod(len(self.bars), len(_LETTERS))
        self.bars.append(Bar(f"{_LETTERS[letter]}{rounds + 1 if rounds else ''}", role, shape, count, spacing, along))
        return self.bars[-1]


def bars_across(length: float, spacing: float) -> int:
    """With one at each end of the length, and none farther apart than the spacing."""
    return max(math.ceil(length / spacing - NOISE), 0) + 1


def stock_pieces(length: float, lap: float) -> tuple[int, float]:
    """How many equal bars, lapped, make up a straight run, and the length of each."""
    if length <= STOCK_LENGTH:
        return 1, length
    count = math.ceil((length - lap) / (STOCK_LENGTH - lap) - NOISE)
    return count, round_up((length + (count - 1) * lap) / count, CUTTING_STEP)


def office_spacing(basis: Basis, widest: float) -> float:
    """The widest spacing within a limit that an office would write."""
    step = basis.spacing_step or _SPACING_STEP
    return max(round_down(widest, step), round_down(min(widest, _CLOSE), min(step, _CLOSE_STEP)))


def office_spacings(basis: Basis, closest: float, widest: float) -> list[float]:
    spacings = {office_spacing(basis, limit) for limit in range(int(closest), int(widest) + 1)}
    return sorted(spacing for spacing in spacings if spacing >= closest)
