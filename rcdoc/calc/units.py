"""Units for printing. Every number is held in N and mm."""

from dataclasses import dataclass
from enum import Enum
from functools import cache


@dataclass(frozen=True, slots=True)
class Unit:
    label: str
    force: int = 0
    length: int = 0
    scale: float = 1.0
    """One of this unit, in N and mm."""

    @property
    def dimension(self) -> tuple[int, int]:
        return self.force, self.length


NONE = Unit("")
PERCENT = Unit("%")
MM = Unit("mm", 0, 1)
M = Unit("m", 0, 1, 1e3)
MM2 = Unit("mm²", 0, 2)
MM4 = Unit("mm⁴", 0, 4)
MPA = Unit("N/mm²", 1, -2)
KN = Unit("kN", 1, 0, 1e3)
KNM = Unit("kNm", 1, 1, 1e6)
KN_M = Unit("kN/m", 1, -1)
KN_M2 = Unit("kN/m²", 1, -2, 1e-3)
KN_M3 = Unit("kN/m³", 1, -3, 1e-6)

_POWERS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class System(Enum):
    """The consistent units in which a formula's numbers are printed."""

    N_MM = ("N", "mm", 1.0)
    KN_M = ("kN", "m", 1e3)
    AS_WRITTEN = ("", "", 0.0)
    """Each number carries its own unit."""

    @cache
    def unit_for(self, unit: Unit) -> Unit:
        """The unit of this system that has the dimension of `unit`."""
        if self is System.AS_WRITTEN or unit.dimension == (0, 0):
            return unit
        force, length, scale = self.value
        powers = ((force, unit.force), (length, unit.length))
        above = "".join(_raised(name, power) for name, power in powers if power > 0)
        below = "".join(_raised(name, -power) for name, power in powers if power < 0)
        label = f"{above or 1}/{below}" if below else above
        return Unit(label, unit.force, unit.length, scale ** (unit.force + unit.length))


def _raised(name: str, power: int) -> str:
    return name if power == 1 else name + str(power).translate(_POWERS)
