"""Where along a member something is."""

from dataclasses import dataclass
from typing import Literal, Self


@dataclass(frozen=True, slots=True)
class Place:
    """A span, a support or an overhang. Spans and supports count from 1, at the left."""

    kind: Literal["span", "support", "left overhang", "right overhang", "overhang", ""]
    number: int = 0

    @classmethod
    def span(cls, number: int) -> Self:
        return cls("span", number)

    @classmethod
    def support(cls, number: int) -> Self:
        return cls("support", number)

    @property
    def is_span(self) -> bool:
        return self.kind == "span"

    @property
    def is_support(self) -> bool:
        return self.kind == "support"

    def end(self, right: bool) -> Self:
        """The support at one end of a span."""
        return self.support(self.number + 1 if right else self.number)

    @property
    def title(self) -> str:
        return str(self).capitalize()

    def __bool__(self) -> bool:
        return bool(self.kind)

    def __str__(self) -> str:
        return f"{self.kind} {self.number}" if self.kind in ("span", "support") else self.kind

    def __repr__(self) -> str:
        return repr(str(self))


THROUGHOUT = Place("")
OVERHANGS = LEFT_OVERHANG, RIGHT_OVERHANG = Place("left overhang"), Place("right overhang")
AN_OVERHANG = Place("overhang")
"""Whichever the member has."""
