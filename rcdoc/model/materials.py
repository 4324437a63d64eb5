"""Grades of concrete and steel."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class Concrete:
    fck: int

    @property
    def name(self) -> str:
        return f"M{self.fck}"


@dataclass(frozen=True, slots=True)
class Steel:
    name: str
    fy: int
    kind: Literal["mild", "medium", "deformed"]

    @property
    def deformed(self) -> bool:
        return self.kind == "deformed"

    def yield_stress(self, diameter: float) -> int:
        """IS 432 (Part 1) guarantees less for thick bars of medium tensile steel."""
        if self.kind == "medium" and diameter > 20:
            return 340 if diameter <= 40 else 320
        return self.fy

    @property
    def prefix(self) -> str:
        """What stands before a diameter on a drawing."""
        return "T" if self.deformed else "Ø"


MILD = Steel("Fe250", 250, "mild")
MEDIUM_TENSILE = Steel("medium tensile", 350, "medium")
