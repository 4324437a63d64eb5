"""Where the bars of a column or a tie lie."""

from dataclasses import dataclass

from rcdoc.model import Bars
from rcdoc.model.bars import Group

NOTIONAL_COUNT = 20
"""An area of steel stands for this many equal bars, as in the charts of SP 16."""
Faces = tuple[int, int]
"""How many bars lie along b and along D. A corner bar counts in both."""


@dataclass(frozen=True, slots=True)
class Layout:
    """Longitudinal bars in their places: the largest at the corners, and the rest evenly between."""

    bars: Bars
    faces: Faces | None
    """None for a ring."""
    spacers: Group | None = None
    """On each face of length D, only to keep the spacing; they are not counted for strength."""

    @property
    def count(self) -> int:
        return sum(group.count for group in self.bars.groups) if self.bars.real else NOTIONAL_COUNT

    @property
    def shares(self) -> tuple[float, float]:
        """Of the whole area, in a corner bar and in another."""
        if not self.bars.real:
            return 1 / self.count, 1 / self.count
        return Group(1, self.bars.largest).area / self.bars.area, Group(1, self.bars.smallest).area / self.bars.area

    @property
    def all_faces(self) -> Faces:
        assert self.faces is not None
        return self.faces[0], self.faces[1] + (self.spacers.count if self.spacers else 0)


def usual_faces(count: int, width: float, depth: float, two_faces: bool) -> Faces:
    """Equal numbers on four faces, with any odd pair on the longer ones; or all on the two of width b."""
    if two_faces:
        return count // 2, 2
    each, odd = count // 4 + 1, count % 4 // 2
    return (each, each + odd) if depth > width else (each + odd, each)


@dataclass(frozen=True, slots=True)
class StatedLap:
    """A length, or so many diameters."""

    length: float = 0.0
    diameters: float = 0.0

    def of(self, diameter: int) -> float:
        return self.length or self.diameters * diameter
