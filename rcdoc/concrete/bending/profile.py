"""A section with its bars in place, as it is seen from the compression face."""

from dataclasses import dataclass

from rcdoc.calc import Value
from rcdoc.model import Bars


@dataclass(frozen=True, slots=True)
class Flange:
    b_f: Value
    D_f: Value


@dataclass(frozen=True, slots=True)
class Level:
    """One layer of bars."""

    depth: float
    area: float


@dataclass(frozen=True, slots=True)
class Face:
    """The steel at one face. Depths are from the compression face; levels run from the outside in."""

    bars: Bars
    area: Value
    depth: Value
    levels: tuple[Level, ...]


@dataclass(frozen=True, slots=True)
class Profile:
    b: Value
    D: Value
    flange: Flange | None
    """Only a flange that is in compression."""
    tension: Face
    compression: Face | None

    @property
    def d(self) -> Value:
        return self.tension.depth

    @property
    def A_st(self) -> Value:
        return self.tension.area


@dataclass(frozen=True, slots=True)
class Limit:
    """The balanced, singly reinforced section."""

    x: Value
    M: Value
    A_st: Value


@dataclass(frozen=True, slots=True)
class Need:
    """Steel for strength alone."""

    A_st: float
    A_sc: float = 0.0
