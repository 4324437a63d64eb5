"""Where a beam's supports and bays really lie. Distances are from the centre of the first support."""

from dataclasses import dataclass

from rcdoc.model import Place, Spans
from rcdoc.spans.analysis import Bay


@dataclass(frozen=True, slots=True)
class Stretch:
    """One bay. Each pair is its left and right."""

    index: int
    bay: Bay
    centres: tuple[float, float]
    """Of its supports, or its free end."""
    faces: tuple[float, float]
    origin: float
    """Where the analysis has its left end."""
    supports: tuple[Place | None, Place | None]

    @property
    def clear(self) -> float:
        return self.faces[1] - self.faces[0]

    @property
    def middle(self) -> float:
        return sum(self.faces) / 2

    def local(self, x: float) -> float:
        return min(max(x - self.origin, 0.0), self.bay.length)


@dataclass(frozen=True, slots=True)
class Ruler:
    stretches: tuple[Stretch, ...]
    width: float
    """Of the supports. With none given it is 0, and their faces are the ends of the effective spans."""

    def at(self, x: float) -> Stretch:
        return next((each for each in self.stretches if x <= each.centres[1]), self.stretches[-1])

    def of(self, place: Place) -> Stretch:
        return next(each for each in self.stretches if each.bay.place == place)

    def beside(self, support: Place, right: bool) -> Stretch | None:
        return next((each for each in self.stretches if each.supports[not right] == support), None)

    def centre(self, place: Place) -> float:
        if not place.is_support:
            return self.of(place).middle
        return next(each.centres[n] for each in self.stretches for n in (0, 1) if each.supports[n] == place)

    def last(self, right: bool) -> Stretch:
        return self.stretches[-1 if right else 0]

    def limit(self, right: bool) -> float:
        """The face of an end support, or a free end."""
        return self.last(right).faces[right]

    @property
    def datum(self) -> str:
        return "face" if self.width else "centre"


def ruler_of(spans: Spans, bays: list[Bay]) -> Ruler:
    width, stretches = spans.support_width or 0.0, []
    start, number = (-float(bays[0].length), 0) if bays[0].free_end == "left" else (0.0, 1)
    for index, bay in enumerate(bays):
        left, right = (0.0 if bay.free_end == side else width / 2 for side in ("left", "right"))
        end = start + (left + bay.clear + right if bay.clear else bay.length)
        # A support wider than a short bay leaves it a sliver.
        left, right = (min(half, 0.45 * (end - start)) for half in (left, right))
        supports = (
            None if bay.free_end == "left" else Place.support(number),
            None if bay.free_end == "right" else Place.support(number + 1),
        )
        origin = start + left - bay.inset if bay.clear else start
        stretches.append(Stretch(index, bay, (start, end), (start + left, end - right), origin, supports))
        start, number = end, number + 1
    return Ruler(tuple(stretches), width)
